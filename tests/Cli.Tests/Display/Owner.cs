using BoilerController.Display;
using BoilerController.Simulation;

namespace BoilerController.Cli.Tests.Display;

/// <summary>Someone standing at the boiler, who sees only the screen and presses only the buttons.</summary>
internal sealed class Owner
{
    private readonly bool _live;
    private Buttons _held;

    /// <param name="live">If false the controller stands still, so that a test can stage what it shows.</param>
    internal Owner(bool live = true)
    {
        _live = live;
        Panel = new Panel(Rig.Controller, Screen);
    }

    internal Rig Rig { get; } = new();

    internal FakeScreen Screen { get; } = new();

    internal Panel Panel { get; }

    internal Controller Controller => Rig.Controller;

    internal byte[] Picture => [.. Screen.Pixels];

    internal Owner Wait(double seconds)
    {
        for (int tick = 0; tick < Math.Round(seconds * 1000 / Firmware.TickMs); tick++)
        {
            if (_live)
            {
                Rig.Tick();
            }

            Controller.Readings.Buttons = _held;
            int sent = Screen.PagesSent;
            _ = Panel.Poll(Firmware.TickMs) && !Panel.Pressed && Panel.Draw();
            Assert.True(Screen.PagesSent - sent <= 1);
        }

        return this;
    }

    /// <summary>Lets the picture be finished, with no time passing.</summary>
    internal Owner Settle()
    {
        Assert.True(Enumerable.Range(0, 30).Any(_ => !Panel.Draw()), "The panel never comes to rest.");
        return this;
    }

    internal Owner Hold(Buttons buttons, double seconds)
    {
        _held |= buttons;
        Wait(seconds);
        _held &= ~buttons;
        return this;
    }

    /// <summary>Presses each in turn, and waits for its picture.</summary>
    internal Owner Press(params IEnumerable<Buttons> buttons)
    {
        foreach (Buttons button in buttons)
        {
            Hold(button, 0.2).Wait(1.3);
        }

        return this;
    }

    internal Owner Press(Buttons button, int times) => Press(Enumerable.Repeat(button, times));

    /// <summary>From Home, with the menu opening at its top.</summary>
    internal Owner Choose(Command command) => Press(Buttons.Ok).Press(Buttons.Down, (int)command).Press(Buttons.Ok);

    internal Owner SayYes() => Press(Buttons.Up, Buttons.Ok);

    internal Owner Set(string name, string value)
    {
        Rig.Set(name, value);
        return this;
    }

    internal Owner Show(int id, int value, Quality quality = Quality.Measured)
    {
        Controller.Status.Set(id, value, quality);
        return this;
    }

    /// <summary>Raises faults, and waits for their picture.</summary>
    internal Owner Raise(params Fault[] faults)
    {
        Array.ForEach(faults, fault => Controller.Faults.Set(fault, true));
        return Wait(4.9);
    }
}
