namespace BoilerController;

/// <summary>The water that the house needs in this weather, and whether it needs any.</summary>
internal sealed class WeatherCurve(Settings settings, Status status)
{
    private const int MildDeciC = 150;

    // About as slow as a house, so that an hour of sun on the sensor does not cool the rooms.
    private const int SmoothS = 4 * 3600;
    private const int SummerEndsDeciK = 20;
    private const int MicroPerDeci = 100_000;

    /// <summary>The part is on and its sensor works.</summary>
    internal bool Known;
    internal bool Summer;

    /// <summary>Never over water.setpoint.</summary>
    internal int FlowDeciC;

    private int _meanMicroC;

    /// <summary>Once a round.</summary>
    internal void Step()
    {
        Quality[] qualities = status.Qualities;
        Quality quality = qualities[HeatingValue.OutdoorDeciC];
        qualities[HeatingValue.OutdoorMeanDeciC] = quality;
        qualities[HeatingValue.Summer] = quality;
        if (quality == Quality.Absent)
        {
            Known = Summer = false;
            return;
        }

        int[] live = status.Values;
        int[] values = settings.Values;
        int nowMicroC = live[HeatingValue.OutdoorDeciC] * MicroPerDeci;
        _meanMicroC = Known ? Fixed.Lag(_meanMicroC, nowMicroC, SmoothS / HeatingSystem.RoundS) : nowMicroC;
        Known = true;

        int meanDeciC = Fixed.Div(_meanMicroC, MicroPerDeci);
        int coldFlowDeciC = values[OwnerSetting.WaterSetpointDeciC];
        int mildFlowDeciC = Fixed.Min(values[HeatingSetting.WeatherMildFlowDeciC], coldFlowDeciC);
        FlowDeciC = Fixed.Ramp(meanDeciC, values[HeatingSetting.WeatherColdDeciC], coldFlowDeciC, MildDeciC, mildFlowDeciC);

        int summerDeciC = values[HeatingSetting.SummerDeciC];
        Summer = summerDeciC != 0 && meanDeciC >= summerDeciC - (Summer ? SummerEndsDeciK : 0);
        live[HeatingValue.OutdoorMeanDeciC] = meanDeciC;
        live[HeatingValue.Summer] = Summer ? 1 : 0;
    }
}
