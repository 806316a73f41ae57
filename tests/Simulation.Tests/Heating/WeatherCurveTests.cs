namespace BoilerController.Simulation.Tests;

public class WeatherCurveTests
{
    [Theory]
    [InlineData(-300, "off", 850)]
    [InlineData(-100, "off", 850)]
    [InlineData(0, "off", 690)]
    [InlineData(100, "off", 600)]
    [InlineData(100, "on", 650)]
    public void TheSetpointFollowsTheWeatherButKeepsTheBoilerDry(int outdoorDeciC, string mixer, int setpointDeciC)
    {
        HeatingBench bench = new("weather.enabled=on", "water.setpoint=85", "mixer.enabled=" + mixer);
        bench.Readings.OutdoorDeciC.Set(outdoorDeciC);
        bench.Run(1500);

        Assert.Equal(setpointDeciC, bench.Heating.SetpointDeciC);
    }

    [Fact]
    public void AnHourOfSunIsNoSummerButAWarmDayIs()
    {
        HeatingBench bench = new("weather.enabled=on");
        bench.Readings.OutdoorDeciC.Set(100);
        bench.Settle();
        bench.Readings.OutdoorDeciC.Set(300);
        Assert.Equal(3600, bench.Run(3600, () => bench.Heating.Demand));

        bench.Run(2 * 3600);
        bench.Readings.OutdoorDeciC.Set(165);
        Assert.Equal(0, bench.Run(24 * 3600, () => bench.Heating.Demand));

        bench.Readings.OutdoorDeciC.Invalidate(InvalidCause.Open);
        bench.Run(45);
        Assert.True(bench.Heating is { Demand: true, SetpointDeciC: 750 });
    }

    [Fact]
    public void WithABufferTheCurveDecidesWhenToStart()
    {
        HeatingBench bench = new("weather.enabled=on", "buffer.enabled=on");
        bench.Readings.OutdoorDeciC.Set(150);
        bench.Buffer(460, 300);
        bench.Run(600);
        Assert.True(bench.Heating is { Demand: false, SetpointDeciC: 750 });

        bench.Buffer(440, 300);
        bench.Settle();
        Assert.True(bench.Heating.Demand);
    }
}
