namespace BoilerController.Simulation.Tests;

public class ConsoleFuzzTests
{
    private static readonly string[] Harmless =
        ["help", "status", "watch", "values", "csv", "faults", "log 1", "phases", "get", "get fuel", "export", "stats day", "season", "advice", "unlock 1234"];

    private static readonly string[] Keys =
        ["\e[D", "\e[D\e[D", "\e[C", "\e[H", "\e[4~", "\e[3~", "\r", "\n", "\r\n", "\t", "\b", " ", ".", "\e", "\e[", "\e[A", "\e[B", "\u0003", "\u0015", "\0", "\u00ff"];

    [Theory]
    [InlineData(true, 1)]
    [InlineData(true, 2)]
    [InlineData(false, 3)]
    public void NoiseThroughAStartAndABurnChangesNoOutputAndLeavesTheConsoleAnswering(bool interactive, int seed)
    {
        Random random = new(seed);
        Laptop noisy = new(interactive, transmitCapacity: 512);
        Laptop quiet = new(interactive);
        for (int tick = 0; tick < 30 * 600; tick++)
        {
            if (noisy.Port.Unread == 0 && random.Next(8) == 0)
            {
                noisy.Port.Send(Noise(random));
            }

            if (random.Next(3) == 0)
            {
                Assert.DoesNotContain(noisy.Port.Take(), sent => sent is 0 or > 126);
            }

            noisy.Rig.Tick();
            quiet.Rig.Tick();
            Assert.Equal(Driven(quiet), Driven(noisy));
        }

        for (int tick = 0; tick < 10 * 600; tick++)
        {
            noisy.Type(tick % 600 == 0 ? "\n" : "", 0.1);
        }

        Assert.Equal(Phase.Run, quiet.Rig.Phase);
        Assert.Equal(quiet.Controller.Settings.Values, noisy.Controller.Settings.Values);
        Assert.Equal("75.0", noisy.Get("water.setpoint"));
    }

    [Theory]
    [InlineData(true, 4)]
    [InlineData(false, 5)]
    public void EveryCommandWithAnyArgumentsGetsExactlyOneLastLine(bool interactive, int seed)
    {
        Random random = new(seed);
        Laptop laptop = Laptop.Unlocked(interactive);
        string[] names = [.. laptop.Controller.Settings.Table.Rows.OfType<SettingInfo>().Select(row => row.Name)];
        string[] words = ["0", "1", "-1", "12", "50", "70,5", "180", "2147483648", "99999.9", "-", ".", "..", "~", "on", "auto", "fan", "auger", "day", "months", Laptop.Pin];
        string[] commands = [.. Laptop.Commands.Select(command => command.Name).Except(["watch", "csv", "pin forgot"]), .. words, .. names[..5]];
        for (int i = 0; i < 2500; i++)
        {
            string line = string.Join(' ', [Any(random, commands), .. Enumerable.Range(0, random.Next(3)).Select(_ => Any(random, random.Next(3) == 0 ? names : words))]);

            string reply = laptop.Ask(line);

            Assert.True(Laptop.LastLine().Count(reply) == 1, $"{line}: {reply}");
        }
    }

    [Fact]
    public void AnIdleConsoleAllocatesNothingAndReportsNoWork()
    {
        Controller controller = new Rig().Controller;
        InterfaceScheduler scheduler = new(controller.Readings);
        scheduler.Attach(new ServiceConsole(controller, new MemoryPort(), true));
        scheduler.Step(100);
        Assert.True(scheduler.Worked);
        scheduler.Worked = false;

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int step = 0; step < 1000; step++)
        {
            scheduler.Step(100);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.False(scheduler.Worked);
    }

    private static string Any(Random random, string[] choices) => choices[random.Next(choices.Length)];

    private static (bool, bool, int, bool, bool) Driven(Laptop laptop) =>
        (laptop.Rig.Driven.Auger, laptop.Rig.Driven.Igniter, laptop.Rig.Driven.FanPermille, laptop.Rig.Driven.Pump, laptop.Rig.Driven.ProbeHeater);

    private static byte[] Noise(Random random)
    {
        byte[] bytes = new byte[random.Next(20) == 0 ? random.Next(300) : random.Next(4)];
        random.NextBytes(bytes);
        string text = random.Next(4) switch
        {
            0 => "\n" + Any(random, Harmless) + Any(random, Keys),
            1 => Any(random, Keys) + Any(random, Keys),
            2 => Any(random, Harmless)[..random.Next(3)] + "\t",
            _ => "",
        };
        return text.Length == 0 ? bytes : System.Text.Encoding.Latin1.GetBytes(text);
    }
}
