namespace BoilerController;

/// <summary>Bounds the retries after a failed ignition or a lost flame, and says how much fuel each attempt may add.</summary>
internal sealed class Attempts(Settings settings, Pot pot, ActiveFaults faults)
{
    private const int LossesMax = 3;
    private const int ForgivenAfterS = 3600;

    private int _failedIgnitions;
    private int _losses;
    private int _steadyS;
    private bool _charged;

    /// <summary>The count that this attempt's charge brings the pot to.</summary>
    internal int PlanChargeMg()
    {
        // Fuel that is on the count may be in the pot, or may have burnt or never come. So the first attempt tries
        // what is there, and the next lays a whole charge. The limit holds either way.
        int chargeMg = settings.Values[BurnerSetting.ChargeG] * 1000;
        int addMg = _failedIgnitions == 0 ? (pot.BedWasAlight ? chargeMg : Fixed.Max(chargeMg - pot.UnlitMg, 0))
            : _charged ? chargeMg * 3 / 10
            : chargeMg;
        _charged = (_failedIgnitions > 0 && _charged) || addMg > chargeMg / 2;
        return Fixed.Min(pot.UnlitMg + addMg, pot.LimitMg);
    }

    internal void IgnitionFailed()
    {
        bool last = ++_failedIgnitions >= settings.Values[BurnerSetting.IgnitionAttempts];
        faults.Set(Fault.IgnitionRetry, !last);
        if (last)
        {
            faults.Set(Fault.IgnitionFailed, true);
            if (_losses > 0)
            {
                faults.Set(Fault.FlameFailed, true);
            }
        }
    }

    internal void Lit()
    {
        _failedIgnitions = 0;
        faults.Set(Fault.IgnitionRetry, false);
    }

    /// <summary>The fire failed while it was being fed, for the reason given.</summary>
    internal void FireFailed(Fault fault)
    {
        _steadyS = 0;
        faults.Set(fault, true);
        if (++_losses >= LossesMax)
        {
            faults.Set(Fault.FlameFailed, true);
        }
    }

    internal void BurntOneSecond()
    {
        if (++_steadyS == ForgivenAfterS)
        {
            _losses = 0;
        }
    }

    internal void AllowRetry()
    {
        faults.Set(Fault.FlameLost, false);
        faults.Set(Fault.O2Starved, false);
    }

    internal void Reset()
    {
        _losses = 0;
        Lit();
        AllowRetry();
    }
}
