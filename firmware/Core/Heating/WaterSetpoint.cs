namespace BoilerController;

/// <summary>The setpoint in force: what the house needs, raised for the tank and to keep the boiler dry.</summary>
internal sealed class WaterSetpoint(Settings settings, WeatherCurve weather, HotWaterTank tank)
{
    /// <summary>Flue gas of pellets condenses at about 45 degC, and the walls near the return are colder than the sensor.</summary>
    private const int DryDeciC = 600;

    // Heat only flows with a lead: over the pump's threshold, over the return that the valve holds, over the tank.
    private const int LeadDeciK = 100;
    private const int TankLeadDeciK = 150;
    private const int FallDeciKPerRound = 2;

    private int _deciC;

    /// <summary>Once a round. The settings' ranges keep the result at 85 degC or less.</summary>
    /// <param name="atOnce">A setting has changed, and whoever changed it expects to see that.</param>
    internal int Step(bool atOnce)
    {
        int[] values = settings.Values;
        int wantedDeciC = values[OwnerSetting.WaterSetpointDeciC];

        // A buffer holds the more the hotter it is charged, so there the weather only decides when to start.
        if (weather.Known && values[HeatingSetting.Buffer] == 0)
        {
            wantedDeciC = Fixed.Max(weather.FlowDeciC, Fixed.Max(DryDeciC, values[BurnerSetting.PumpMinDeciC] + LeadDeciK));
        }

        if (values[HeatingSetting.Mixer] != 0)
        {
            wantedDeciC = Fixed.Max(wantedDeciC, values[HeatingSetting.ReturnMinDeciC] + LeadDeciK);
        }

        if (tank.Calling)
        {
            wantedDeciC = Fixed.Max(wantedDeciC, values[HeatingSetting.TankSetpointDeciC] + TankLeadDeciK);
        }

        // A sudden fall after a tank's charge would find the water too hot, and end a burn that the house still needs.
        int fallenDeciC = _deciC - FallDeciKPerRound;
        return _deciC = atOnce || wantedDeciC > fallenDeciC ? wantedDeciC : fallenDeciC;
    }
}
