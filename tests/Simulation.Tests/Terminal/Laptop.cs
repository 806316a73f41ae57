using System.Text;
using System.Text.RegularExpressions;

namespace BoilerController.Simulation.Tests;

/// <summary>A technician's laptop on the console of a simulated boiler.</summary>
internal sealed partial class Laptop
{
    internal const string Pin = "4711";

    private readonly bool _interactive;

    internal Laptop(bool interactive = false, Rig? rig = null, int transmitCapacity = int.MaxValue)
    {
        _interactive = interactive;
        Rig = rig ?? new Rig();
        Port = new MemoryPort(transmitCapacity);
        Rig.Attach(firmware => firmware.AttachConsole(Port, interactive));
        Listen(1);
    }

    internal Rig Rig { get; }

    internal MemoryPort Port { get; }

    internal Controller Controller => Rig.Controller;

    internal static ConsoleCommand[] Commands { get; } =
        [.. new ServiceConsole(new Rig().Controller, new MemoryPort(), false).Commands.Rows.OfType<ConsoleCommand>()];

    /// <summary>Switched off and cold, past the guard's wait after power-up.</summary>
    internal static Laptop AtRest(bool interactive = false, Rig? rig = null)
    {
        rig ??= new Rig();
        rig.Set("boiler.enabled", "off");
        Laptop laptop = new(interactive, rig);
        laptop.Listen(40);
        return laptop;
    }

    internal static Laptop Unlocked(bool interactive = false, Rig? rig = null)
    {
        Laptop laptop = AtRest(interactive, rig);
        laptop.Do($"pin new {Pin} {Pin}");
        return laptop;
    }

    /// <summary>The whole reply, which must end within 4 s.</summary>
    internal string Ask(string line)
    {
        Port.SendLine(line);
        return ReadReply();
    }

    /// <summary>The lines of a reply that must end in ok, without that one.</summary>
    internal string[] Do(string line)
    {
        string[] lines = Ask(line).Split("\r\n")[..^1];
        Assert.Equal("ok", lines[^1]);
        return lines[..^1];
    }

    /// <summary>The cause in a reply that must end in an error.</summary>
    internal string Refusal(string line)
    {
        string last = Ask(line).Split("\r\n")[^2];
        Assert.StartsWith("error: ", last, StringComparison.Ordinal);
        return last["error: ".Length..];
    }

    /// <summary>A setting's value without its unit.</summary>
    internal string Get(string name) => Do("get " + name)[_interactive ? 1 : 0].Split(' ')[0];

    internal string ReadReply(double limitS = 4)
    {
        string text = "";
        Assert.True(Rig.RunUntil(_ => LastLine().IsMatch(text += Port.TakeText()), TimeSpan.FromSeconds(limitS)), $"The reply has not ended: {text}");
        return text;
    }

    /// <summary>Presses keys, and returns what is printed in the next seconds.</summary>
    internal string Type(string keys, double seconds = 4)
    {
        Port.Send(Encoding.Latin1.GetBytes(keys));
        return Listen(seconds);
    }

    internal string Listen(double seconds)
    {
        Rig.Run(TimeSpan.FromSeconds(seconds));
        return Port.TakeText();
    }

    internal void CyclePower()
    {
        Rig.CutPower();
        Rig.RestorePower();
        Listen(1);
    }

    [GeneratedRegex(@"(^|\n)(ok|error: [^\r]+)\r\n")]
    internal static partial Regex LastLine();

}
