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

    internal bool FeederIsWarm => FeederReaches((settings.Values[BurnerSetting.FeederMaxC] * 10) - FeederCooledDeciK);

    internal void Step()
    {
        _feederHotS = FeederReaches(settings.Values[BurnerSetting.FeederMaxC] * 10) ? _feederHotS + 1 : 0;
        if (_feederHotS >= FeederHotS)
        {
            faults.Set(Fault.BackBurn, true);
        }

        // A sensor that fails while the flue is too hot has probably burnt, so its last verdict stands.
        if (status.Qualities[BoilerValue.FlueDeciC] == Quality.Absent)
        {
            return;
        }

        int flueDeciC = status.Values[BoilerValue.FlueDeciC];
        int stopDeciC = settings.Values[BurnerSetting.FlueMaxC] * 10;
        int cutDeciC = stopDeciC - CutBackDeciK;
        if (flueDeciC <= cutDeciC && faults.Gravest == Fault.None)
        {
            return;
        }

        bool[] active = faults.Active;
        OutputCapPermille = Fixed.Ramp(flueDeciC, cutDeciC, 1000, stopDeciC - FlueCooledDeciK, 0);
        faults.Set(Fault.FlueHot, flueDeciC > (active[(int)Fault.FlueHot] ? cutDeciC - FlueCooledDeciK : cutDeciC));
        faults.Set(Fault.FlueOverheat, flueDeciC >= (active[(int)Fault.FlueOverheat] ? cutDeciC - CutBackDeciK : stopDeciC));
    }

    private bool FeederReaches(int deciC) => status.Values[BoilerValue.FeederDeciC] >= deciC && status.Has(BoilerValue.FeederDeciC);
}
