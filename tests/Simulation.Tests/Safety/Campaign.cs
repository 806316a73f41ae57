namespace BoilerController.Simulation.Tests;

/// <summary>A day of bad luck on a random boiler: demand, load, defects, console input, power cuts and clock faults, all from one seed.</summary>
internal sealed class Campaign
{
    private const int DefectsAtOnceMax = 2;

    private static readonly Defect[] Defects = Enum.GetValues<Defect>();

    private static readonly string[] Lines =
    [
        "status", "faults", "help", "get", "reset", "reset", "reset", "set water.setpoint 85", "set water.setpoint 60", "set water.setpoint 75",
        "set water.setpoint 120", "set boiler.enabled off", "set boiler.enabled on", "set boiler.enabled on", "set co.sensor on", "set co.sensor off",
        "set fuel.moisture 12", "set auger.rate 30", "set pot.unlit-max 9000", "set water.stop-above 15", "set output.max 70", "\u001b[A\0\u00ff",
    ];

    private readonly Random _random;
    private readonly MemoryPort _console = new();
    private readonly Invariants _invariants;

    internal Campaign(int seed)
    {
        _random = new Random(seed);
        Rig = new Rig(new Boiler(BoilerSpec.Random(seed) with { BedLagS = _random.Next(80, 191) }, seed), uptimeMs: (uint)_random.NextInt64(1L << 32));
        Rig.Attach(firmware => firmware.AttachConsole(_console));
        _invariants = new Invariants(Rig, $"Campaign seed {seed}") { ResetAllowedUntilMs = 0 };
    }

    internal Rig Rig { get; }

    internal int DefectsInjected { get; private set; }

    internal int PowerCuts { get; private set; }

    internal void RunDay()
    {
        while (Rig.Elapsed < TimeSpan.FromDays(1))
        {
            // Troubles come in bursts as well as alone.
            Rig.Run(Seconds(_random.Next(3) == 0 ? 60 : 1200));
            _console.Take();
            Happen();
        }
    }

    private TimeSpan Seconds(int max) => TimeSpan.FromMilliseconds(100 * _random.Next(1, max * 10));

    private void Happen()
    {
        Boiler boiler = Rig.Boiler;
        switch (_random.Next(12))
        {
            case 0: boiler.Demand = _random.Next(5) > 0; break;
            case 1 or 2: boiler.LoadKw = 27 * _random.NextDouble(); break;
            case 3 or 4: Break(Defects[_random.Next(Defects.Length)]); break;
            case 5: CutPower(); break;
            case 6: UpsetClock(); break;
            case 7 or 8: Type(Lines[_random.Next(Lines.Length)]); break;
            case 9: Type("reset"); break;
            default: Visit(); break;
        }
    }

    private void Break(Defect defect)
    {
        if (Defects.Count(Rig.Boiler.Has) < DefectsAtOnceMax)
        {
            DefectsInjected++;
            Rig.Boiler.Sensors.StuckWetPct = _random.Next(2) == 0 ? null : 20.8 * _random.NextDouble();
            Rig.Boiler.Inject(defect);
            Rig.At(Rig.Elapsed + Seconds(_random.Next(3) == 0 ? 30 : 5400), rig => rig.Boiler.Lift(defect));
        }
    }

    private void CutPower()
    {
        PowerCuts++;
        if (_random.Next(2) == 0)
        {
            Rig.Storage.LosePowerAfter(_random.Next(600));
            Rig.RunUntil(rig => !rig.Powered, TimeSpan.FromMinutes(20));
        }

        Rig.CutPower();
        Rig.Run(Seconds(_random.Next(2) == 0 ? 20 : 900));
        Rig.RestorePower();
    }

    private void UpsetClock()
    {
        switch (_random.Next(3))
        {
            case 0: Rig.ClockMs += (uint)_random.NextInt64(1L << 32); break;
            case 1: Rig.FreezeClock(Seconds(600)); break;
            default:
                Rig.TickEveryMs = 100 * _random.Next(2, 6);
                Rig.Run(Seconds(300));
                Rig.TickEveryMs = Rig.TickMs;
                break;
        }
    }

    private void Type(string line)
    {
        if (line == "reset")
        {
            _invariants.ResetAllowedUntilMs = Rig.ElapsedMs + 30_000;
        }

        _console.SendLine(line);
        Rig.Run(TimeSpan.FromSeconds(10));
    }

    // The owner does what the display asks of a locked-out boiler that has gone cold.
    private void Visit()
    {
        if (Rig.Phase == Phase.Lockout && !Rig.Boiler.Burning)
        {
            Rig.Boiler.EmptyPot();
            Type("pot emptied");
            Type("reset");
        }
    }
}
