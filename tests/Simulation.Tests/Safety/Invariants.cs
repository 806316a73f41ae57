namespace BoilerController.Simulation.Tests;

/// <summary>What must hold after every tick, whatever has happened. It judges by the boiler's truth and the driven outputs.</summary>
internal sealed class Invariants
{
    private static readonly int[] Counters =
    [
        AccountValue.FuelTotalDeciKg, AccountValue.HeatTotalKwh, AccountValue.ElectricityTotalDeciKwh, AccountValue.StartsTotal,
        AccountValue.BurningTotalDeciH,
    ];

    private readonly string _story;
    private readonly int[] _published = new int[Counters.Length];
    private int _forbiddenMs;
    private int _fanStalledMs;
    private int _pumpNeededMs;
    private int _poweredMs;
    private int _lockedMs;
    private int _pushedMs;

    internal Invariants(Rig rig, string story)
    {
        _story = story;
        rig.Ticked += Check;
    }

    /// <summary>Until then a person has asked for a reset, so a lockout may end.</summary>
    internal long ResetAllowedUntilMs { get; set; } = long.MaxValue;

    // It stops at an hour, or a month under power would overflow it.
    private static int Count(bool stands, int soFarMs) => stands ? Math.Min(soFarMs + Rig.TickMs, 3_600_000) : 0;

    private void Check(Rig rig)
    {
        Boiler boiler = rig.Boiler;
        Signals signals = boiler.Signals;
        Outputs driven = rig.Driven;
        bool waterBad = signals.WaterC is not < 95;
        _poweredMs = Count(rig.Powered, _poweredMs);
        _forbiddenMs = Count(waterBad || !signals.LimiterOk || !signals.DoorClosed, _forbiddenMs);
        _fanStalledMs = Count(boiler.Has(Defect.FanStalled), _fanStalledMs);
        _pumpNeededMs = Count(rig.Powered && (waterBad || !signals.LimiterOk), _pumpNeededMs);

        bool fires = driven.Auger || driven.Igniter;
        Require(!fires || _forbiddenMs <= 2000, rig, "feeds or ignites with the water unknown or hot, or the limiter or door open");
        Require(!fires || _fanStalledMs <= 15_000, rig, "feeds or ignites with a stalled fan");
        Require(!fires || _poweredMs >= 30_000, rig, "feeds or ignites within 30 s of power-up");
        Require(driven.Pump || _pumpNeededMs <= 2000, rig, "the pump stands while the water is hot or unknown");
        Require(boiler.UnlitG <= 600, rig, "more than 600 g lie unlit");
        Require(boiler.WaterC < 100, rig, "the water boils");
        if (rig.Powered)
        {
            CheckLockout(rig, fires);
            CheckCounters(rig);
        }
        else if (_lockedMs < 2000)
        {
            // A lockout has 2 s to reach storage.
            _lockedMs = 0;
        }
    }

    private void CheckLockout(Rig rig, bool fires)
    {
        Phase phase = rig.Phase;
        bool locked = phase is Phase.Lockout or Phase.BackBurn;
        Require(locked || _lockedMs == 0 || rig.ElapsedMs <= ResetAllowedUntilMs, rig, "a lockout ended without a reset");
        _lockedMs = locked ? Math.Min(_lockedMs + Rig.TickMs, 2000) : 0;
        Require(!fires || phase != Phase.Lockout, rig, "feeds or ignites in a lockout");
        _pushedMs = locked ? _pushedMs + (rig.Driven.Auger ? Rig.TickMs : 0) : 0;
        Require(_pushedMs <= 180_000, rig, "pushes a back-burn for more than 3 minutes");
    }

    private void CheckCounters(Rig rig)
    {
        int[] values = rig.Controller.Status.Values;
        for (int i = 0; i < Counters.Length; i++)
        {
            Require(values[Counters[i]] >= _published[i], rig, "a published counter went back");
            _published[i] = values[Counters[i]];
        }
    }

    private void Require(bool holds, Rig rig, string breach)
    {
        if (!holds)
        {
            Fail(rig, breach);
        }
    }

    private void Fail(Rig rig, string breach) => Assert.Fail(
        $"{_story}, at {rig.Elapsed}: {breach}. Phase {rig.PhaseName}; faults [{string.Join(", ", rig.FaultNames)}]; "
        + $"defects [{string.Join(", ", Enum.GetValues<Defect>().Where(rig.Boiler.Has))}].");
}
