namespace BoilerController.Simulation;

/// <summary>
/// An LSU 4.9 as one lump of ceramic that 7.5 W holds at 780 degC in still air. It watches its heater for any breach
/// of Bosch's limits. Heat capacity, radiation and the time to dry are estimates.
/// </summary>
internal sealed class Lsu49Model
{
    private const double JoulesPerK = 0.15;
    private const double DryingS = 10;
    private const int StepMs = 100;

    private static readonly double[] O2Pct = [0, 3.0, 6.0, 8.3, 10.0, 12.0, 14.6, 16.9, 18.8, 20.95];
    private static readonly double[] PumpMilliA = [0, 0.329, 0.671, 0.938, 1.150, 1.385, 1.700, 2.000, 2.250, 2.54];

    private double _driedS;
    private double _rampS;
    private double _above12VS;

    internal double Celsius { get; private set; } = 20;

    /// <summary>The pump current against a new probe's; it falls with age.</summary>
    internal double Signal { get; set; } = 1;

    /// <summary>The heater's resistance against a new probe's; it rises with age.</summary>
    internal double HeaterWear { get; set; } = 1;

    /// <summary>The first limit that was broken, or null.</summary>
    internal string? Breach { get; private set; }

    internal double HeaterVolts { get; private set; }

    /// <summary>300 ohm at 780 degC, 200 at 840 and about 1000 at 642.</summary>
    internal double CellOhm => 300 * Math.Exp(Math.Min(20, 8200 * ((1 / (Celsius + 273.15)) - (1 / 1053.15))));

    /// <summary>None while the cell is cold, and 4 % more for each 100 K.</summary>
    internal double PumpCurrentMilliA(double o2Pct)
    {
        int i = 1;
        while (i < O2Pct.Length - 1 && o2Pct > O2Pct[i])
        {
            i++;
        }

        double milliA = double.Lerp(PumpMilliA[i - 1], PumpMilliA[i], (o2Pct - O2Pct[i - 1]) / (O2Pct[i] - O2Pct[i - 1]));
        return milliA * Signal * (1 + (0.0004 * (Celsius - 780))) * Math.Clamp((Celsius - 450) * 0.005, 0, 1);
    }

    /// <summary>Lets time pass with this effective voltage on the heater.</summary>
    internal void Advance(int elapsedMs, double volts, double gasC)
    {
        HeaterVolts = volts;
        for (; elapsedMs > 0; elapsedMs -= StepMs)
        {
            double seconds = Math.Min(elapsedMs, StepMs) * 0.001;
            Watch(seconds, volts);
            double kelvin2 = (Celsius + 273.15) * (Celsius + 273.15);
            double gasKelvin2 = (gasC + 273.15) * (gasC + 273.15);
            double heatW = volts * volts / (HeaterWear * (3.2 + (4.3 / 760 * (Celsius - 20))));
            double lossW = (0.0066 * (Celsius - gasC)) + (2.03e-12 * ((kelvin2 * kelvin2) - (gasKelvin2 * gasKelvin2)));
            Celsius += (heatW - lossW) * seconds * (1 / JoulesPerK);
        }
    }

    private void Watch(double seconds, double volts)
    {
        Breach ??= volts > 2 && _driedS < DryingS ? "over 2 V with condensate"
            : volts > 8.5 + (0.4 * _rampS) ? "over the ramp of 8.5 V and 0.4 V/s"
            : volts > 13 ? "over 13 V"
            : _above12VS > 30 ? "over 12 V for 30 s"
            : Celsius > 1030 ? "ceramic over 1030 degC"
            : null;

        // Condensate is assumed whenever the heater has been off and the probe is not glowing.
        _driedS = volts < 0.5 && Celsius < 400 ? 0 : _driedS + seconds;
        _rampS = volts <= 2 && Celsius < 600 ? 0 : _rampS + seconds;
        _above12VS = volts > 12 ? _above12VS + seconds : 0;
    }
}
