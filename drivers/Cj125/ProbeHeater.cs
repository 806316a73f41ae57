namespace BoilerController.Drivers;

/// <summary>
/// The LSU 4.9's heater, in effective (RMS) volts: duty = (volts / supply)^2. Bosch allows 2 V while there may be
/// condensate, then 8.5 V rising by 0.4 V/s, 13 V for 30 s and 12 V for ever. The supply can step between two
/// samples, so the first three limits are kept for the highest supply, whatever is measured.
/// </summary>
internal sealed class ProbeHeater(IPwmOutput pwm)
{
    // Bosch's 10.8 to 16.5 V, widened by the divider's tolerance.
    internal const int SupplyMilliVMin = 10_500;
    internal const int SupplyMilliVMax = 16_800;

    // 1.99 V at the highest supply.
    private const int DryingPermille = 14;

    private const int RampStartMilliV = 8400;
    private const int RampMilliVPerS = 360;
    private const int PeakMilliV = 13_000;

    // A little under the nominal 7.5 V, as flue gas is warmer than air.
    private const int FirstGuessMilliV = 6650;

    // Enough for any flue, and mild to the probe should UR ever call for heat that it does not need.
    private const int SteadyMilliVMax = 10_000;

    private int _permille;
    private int _ceilingMilliV;
    private int _integralMilliV;

    internal void Off()
    {
        _permille = 0;
        pwm.SetDuty(0);
    }

    internal void Dry()
    {
        _ceilingMilliV = RampStartMilliV;
        _integralMilliV = FirstGuessMilliV;
        _permille = DryingPermille;
        pwm.SetDuty(DryingPermille);
    }

    /// <summary>One step of the PI regulator, about every second.</summary>
    /// <param name="elapsedMs">Time since the last step; 0 for the first after <see cref="Dry"/>.</param>
    /// <param name="coldCounts">UR above its set point, about 21 counts to a kelvin.</param>
    /// <param name="supplyMilliV">Between the two limits above.</param>
    internal void Regulate(int elapsedMs, int coldCounts, int supplyMilliV)
    {
        if (_ceilingMilliV != PeakMilliV)
        {
            _ceilingMilliV = Fixed.Min(_ceilingMilliV + (elapsedMs * RampMilliVPerS / 1000), PeakMilliV);
        }

        int limit = _ceilingMilliV * supplyMilliV / SupplyMilliVMax;
        if (limit > SteadyMilliVMax)
        {
            limit = SteadyMilliVMax;
        }

        int milliV = _integralMilliV + coldCounts + (coldCounts >> 1);
        if (milliV >= limit)
        {
            milliV = limit;
        }
        else if (milliV <= 0)
        {
            milliV = 0;
        }
        else
        {
            _integralMilliV += coldCounts / 6;
        }

        // Rounds down, towards less heat. The ratio is at most 7,739.
        int ratio = milliV * 10_000 / supplyMilliV;
        int permille = ratio * ratio / 100_000;
        if (permille != _permille)
        {
            _permille = permille;
            pwm.SetDuty(permille);
        }
    }
}
