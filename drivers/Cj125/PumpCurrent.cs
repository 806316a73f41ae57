namespace BoilerController.Drivers;

/// <summary>From UA above its zero point, in counts of 250 uV, to oxygen. The gain is 17 and the shunt 61.9 ohm.</summary>
internal static class PumpCurrent
{
    /// <summary>A new probe in room air, whose 1.2 % of vapour leave 20.7 % O2: 2.506 mA.</summary>
    internal const int AirCounts = 10_549;

    /// <summary>A parabola within 0.08 % O2 of the LSU 4.9's table. A negative current means that no oxygen is left.</summary>
    internal static int O2CentiPct(int counts, int signalPermille)
    {
        if (counts <= 0)
        {
            return 0;
        }

        // A stored signal that no calibration can have given is ignored.
        bool plausible = signalPermille is >= AirCalibration.SignalPermilleMin and <= AirCalibration.SignalPermilleMax;
        int microA = counts * 23_758 / (plausible ? signalPermille * 100 : 100_000);
        return Fixed.MulDiv(microA, 91_910 - (microA * 371 / 100), 100_000);
    }
}
