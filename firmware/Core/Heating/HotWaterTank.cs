namespace BoilerController;

/// <summary>Charges the hot-water tank, ahead of the house for a bounded time. Without its sensor it is not charged, as it could scald.</summary>
internal sealed class HotWaterTank(Settings settings, Status status)
{
    /// <summary>How far an overheating boiler may heat the tank.</summary>
    internal const int DumpMaxDeciC = 700;

    private const int ResidualDeciK = 50;
    private const int PumpOnLeadDeciK = 50;
    private const int PumpOffLeadDeciK = 20;

    /// <summary>The tank wants heat.</summary>
    internal bool Calling;

    /// <summary>The house must wait.</summary>
    internal bool Priority;
    internal bool Pump;

    // Rises while the house waits and falls while it does not, so calls in quick succession share one allowance.
    private int _waitedS;
    private bool _allowanceSpent;

    /// <summary>Once a round.</summary>
    /// <param name="source">The live value of the water that the pump would draw.</param>
    /// <param name="residual">A burn has ended, and what the boiler holds would go up the chimney.</param>
    /// <param name="dump">The boiler must get rid of heat.</param>
    internal void Step(int source, bool residual, bool dump)
    {
        Quality[] qualities = status.Qualities;
        if (qualities[HeatingValue.TankDeciC] == Quality.Absent)
        {
            Calling = Priority = Pump = false;
            return;
        }

        int[] values = settings.Values;
        int tankDeciC = status.Values[HeatingValue.TankDeciC];
        int setpointDeciC = values[HeatingSetting.TankSetpointDeciC];
        bool calling = Calling = tankDeciC < (Calling ? setpointDeciC : setpointDeciC - values[HeatingSetting.TankStartDeciK]);

        _allowanceSpent = calling && (_allowanceSpent || _waitedS >= values[HeatingSetting.TankPriorityMin] * 60);
        Priority = calling && !_allowanceSpent;
        _waitedS += Priority ? HeatingSystem.RoundS : _waitedS > 0 ? -HeatingSystem.RoundS : 0;

        int limitDeciC = dump ? DumpMaxDeciC : residual ? setpointDeciC + ResidualDeciK : 0;
        Pump = (calling || tankDeciC < limitDeciC - (Pump ? 0 : PumpOffLeadDeciK))
            && qualities[source] != Quality.Absent
            && status.Values[source] >= tankDeciC + (Pump ? PumpOffLeadDeciK : PumpOnLeadDeciK);
    }
}
