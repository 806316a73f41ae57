namespace BoilerController.Simulation;

/// <summary>Signals to readings, rounded to the core's scales. Whether a value is plausible is for the core to judge.</summary>
internal static class Transducer
{
    /// <summary>Past any sensor's range on every scale, and far from overflowing.</summary>
    private const double ScaledMax = 1_000_000;

    internal static void Convert(Signals signals, Readings readings)
    {
        Put(readings.FlueDeciC, signals.FlueC, 10);
        Put(readings.WaterDeciC, signals.WaterC, 10);
        Put(readings.ReturnDeciC, signals.ReturnC, 10);
        Put(readings.AirDeciC, signals.AirC, 10);
        Put(readings.FeederDeciC, signals.FeederC, 10);
        Put(readings.BufferTopDeciC, signals.BufferTopC, 10);
        Put(readings.BufferBottomDeciC, signals.BufferBottomC, 10);
        Put(readings.TankDeciC, signals.TankC, 10);
        Put(readings.OutdoorDeciC, signals.OutdoorC, 10);
        Put(readings.O2WetCentiPct, signals.O2WetPct, 100);
        Put(readings.CoPpm, signals.CoPpm, 1);
        Put(readings.FanRpm, signals.FanRpm, 1);
        readings.Demand = signals.Demand;
        readings.LimiterOk = signals.LimiterOk;
        readings.DoorClosed = signals.DoorClosed;
        readings.Buttons = signals.Buttons;
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private static void Put(Reading reading, double? signal, int scale)
    {
        double scaled = signal.GetValueOrDefault() * scale;
        if (signal.HasValue && Math.Abs(scaled) <= ScaledMax)
        {
            reading.Set(double.ConvertToIntegerNative<int>(Math.Round(scaled)));
        }
        else
        {
            reading.Invalidate(signal.HasValue ? InvalidCause.OutOfRange : InvalidCause.NoSignal);
        }
    }
}
