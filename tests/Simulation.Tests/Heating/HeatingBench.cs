namespace BoilerController.Simulation.Tests;

/// <summary>The heating system alone, with its inputs set by hand: a warm boiler in standby, and a call for heat.</summary>
internal sealed class HeatingBench
{
    private readonly Settings _settings = new(new SettingTable());

    internal HeatingBench(params string[] settings)
    {
        Faults = new ActiveFaults(new FaultLog(new StoredRecord(RecordKind.FaultLog, FaultLog.RecordWords), Status, Readings));
        Heating = new HeatingSystem(_settings, Readings, Status, Faults);
        Water(700, 600);
        Buffer(600, 400);
        Readings.TankDeciC.Set(600);
        Readings.OutdoorDeciC.Set(0);
        Status.Set(BoilerValue.O2DryCentiPct, 800);
        Set(settings);
    }

    internal Readings Readings { get; } = new() { Demand = true, LimiterOk = true, DoorClosed = true };

    internal Status Status { get; } = new();

    internal Outputs Outputs { get; } = new();

    internal ActiveFaults Faults { get; }

    internal HeatingSystem Heating { get; }

    /// <summary>Each as "name=value".</summary>
    internal void Set(params string[] settings) => Assert.All(settings, setting => Assert.Null(_settings.TrySet(setting.Split('=')[0], setting.Split('=')[1])));

    internal void Water(int waterDeciC, int returnDeciC)
    {
        Status.Set(BoilerValue.WaterDeciC, waterDeciC);
        Status.Set(BoilerValue.ReturnDeciC, returnDeciC);
    }

    internal void Buffer(int topDeciC, int bottomDeciC)
    {
        Readings.BufferTopDeciC.Set(topDeciC);
        Readings.BufferBottomDeciC.Set(bottomDeciC);
    }

    internal void Enter(Phase phase, Cause cause = Cause.HeatWanted)
    {
        Status.Set(BoilerValue.Phase, (int)phase);
        Status.Set(BoilerValue.Cause, (int)cause);
        Status.Set(BoilerValue.PhaseS, 0);
    }

    /// <summary>Long enough for a new setting or reading to reach every output.</summary>
    internal void Settle() => Run((2 * HeatingSystem.RoundS) + 1);

    /// <summary>Lets seconds pass, and returns in how many of them a condition held.</summary>
    internal int Run(int seconds, Func<bool>? counted = null)
    {
        int count = 0;
        for (int s = 0; s < seconds; s++)
        {
            Status.Values[BoilerValue.PhaseS]++;
            Heating.Step(Outputs, fired: (Phase)Status.Values[BoilerValue.Phase] is >= Phase.Charge and <= Phase.BurnOut);
            count += counted?.Invoke() == true ? 1 : 0;
        }

        return count;
    }
}
