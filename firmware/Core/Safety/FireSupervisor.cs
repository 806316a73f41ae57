namespace BoilerController;

/// <summary>Fire where it should not be, or hotter than it should be: the feeder and the flue.</summary>
internal sealed class FireSupervisor(Settings settings, Status status, ActiveFaults faults)
{
    internal const int CutBackDeciK = 400;
    internal const int FlueCooledDeciK = 100;
    internal const int FeederCooledDeciK = 100;

    // One wrong sample must not lock a house out.
    internal const int FeederHotS = 3;

    /// <summary>The most output that the flue allows.</summary>
    internal int OutputCapPermille = 1000;

    private int _feederHotS;

    internal bool FeederIsWarm => status.Values[BoilerValue.FeederDeciC] >= (settings.Values[BurnerSetting.FeederMaxC] * 10) - FeederCooledDeciK;

    internal bool FeederIsKnown => status.Has(BoilerValue.FeederDeciC);

    internal void Step()
    {
        int[] values = status.Values;
        int[] limits = settings.Values;
        if (values[BoilerValue.FeederDeciC] < limits[BurnerSetting.FeederMaxC] * 10 || !FeederIsKnown)
        {
            _feederHotS = 0;
        }
        else if (++_feederHotS >= FeederHotS)
        {
            faults.Set(Fault.BackBurn, true);
        }

        // A sensor that fails while the flue is too hot has probably burnt, so its last verdict stands.
        int flueDeciC = values[BoilerValue.FlueDeciC];
        int cutDeciC = (limits[BurnerSetting.FlueMaxC] * 10) - CutBackDeciK;
        if ((flueDeciC <= cutDeciC && faults.Gravest == Fault.None) || !status.Has(BoilerValue.FlueDeciC))
        {
            return;
        }

        int stopDeciC = cutDeciC + CutBackDeciK;
        bool[] active = faults.Active;
        OutputCapPermille = Fixed.Ramp(flueDeciC, cutDeciC, 1000, stopDeciC - FlueCooledDeciK, 0);
        faults.Set(Fault.FlueHot, flueDeciC > (active[(int)Fault.FlueHot] ? cutDeciC - FlueCooledDeciK : cutDeciC));
        faults.Set(Fault.FlueOverheat, flueDeciC >= (active[(int)Fault.FlueOverheat] ? cutDeciC - CutBackDeciK : stopDeciC));
    }
}
