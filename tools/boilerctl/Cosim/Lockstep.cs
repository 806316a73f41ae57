using BoilerController.Simulation;

namespace BoilerController.Cli.Cosim;

/// <summary>The board under the firmware when an outside rig gives the readings and the time.</summary>
internal sealed class Lockstep : IBoard
{
    private const long TickUs = Rig.TickMs * 1000;

    private readonly Signals _signals = new();
    private readonly MemoryPort _console = new();
    private readonly Firmware _firmware;
    private readonly uint _uptimeMs;

    internal Lockstep(Controller controller, uint uptimeMs)
    {
        Controller = controller;
        _uptimeMs = uptimeMs;
        _firmware = new Firmware(this, controller);
        _firmware.AttachConsole(_console, interactive: false);
    }

    internal Controller Controller { get; }

    /// <summary>As the last tick left them.</summary>
    internal Outputs Driven { get; private set; } = new();

    internal long ElapsedUs { get; private set; }

    /// <summary>The share of the last step that the auger ran.</summary>
    internal double AugerShare { get; private set; }

    /// <summary>What the console printed in the last step.</summary>
    internal string Printed { get; private set; } = "";

    public void Read(int elapsedMs, Readings readings) => Transducer.Convert(_signals, readings);

    public void Write(Outputs outputs) => Driven = outputs;

    public void KickWatchdog()
    {
        // Time moves only between ticks here, so the firmware cannot be late.
    }

    public void MakeSafe() => Driven = new Outputs { Pump = true };

    /// <summary>The readings hold for the whole step. The firmware ticks at every multiple of 100 ms, wherever steps begin and end.</summary>
    internal void Step(StepRequest request)
    {
        request.ApplyTo(_signals);
        if (request.ConsoleLine != null)
        {
            _console.SendLine(request.ConsoleLine);
        }

        long augerUs = 0;
        for (long endUs = ElapsedUs + request.StepUs; ElapsedUs < endUs;)
        {
            long spanUs = Math.Min(endUs - ElapsedUs, TickUs - (ElapsedUs % TickUs));
            augerUs += Driven.Auger ? spanUs : 0;
            ElapsedUs += spanUs;
            if (ElapsedUs % TickUs == 0)
            {
                _firmware.Tick((uint)(_uptimeMs + (ElapsedUs / 1000)));
            }
        }

        AugerShare = augerUs == 0 ? 0 : (double)augerUs / request.StepUs;
        Printed = _console.TakeText().Replace("\r\n", "\n", StringComparison.Ordinal);
    }
}
