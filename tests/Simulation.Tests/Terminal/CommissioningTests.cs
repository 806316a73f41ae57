using System.Globalization;
using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace BoilerController.Simulation.Tests;

/// <summary>Follows docs/maker.md at the console, on 15 kW boilers whose auger and fan differ from their data sheets.</summary>
public class CommissioningTests(ITestOutputHelper output)
{
    private const double FuelKgPerH = 3.5;
    private const double AirM3PerKg = 4.3;

    [Theory]
    [InlineData(1.15, 0.85, 1)]
    [InlineData(0.85, 1.2, 2)]
    [InlineData(0.8, 0.8, 3)]
    public void TheMakersGuideFindsTheTrueFeedAndAir(double feedFactor, double airFactor, int seed)
    {
        BoilerSpec spec = new BoilerSpec { FeedFactor = feedFactor, AirFactor = airFactor }.Sized(15);
        Laptop laptop = Laptop.Unlocked(rig: new Rig(new Boiler(spec, seed), settings: DataSheet()));

        WeighAuger(laptop);
        Assert.InRange(Number(laptop.Get("auger.rate")) / (spec.AugerGPerMin * feedFactor), 0.95, 1.05);

        laptop.Do("set boiler.enabled on");
        (double fullFanPct, double fullM3PerH) = MeasureAir(laptop, "full", loadKw: 16);
        (double minFanPct, double minM3PerH) = MeasureAir(laptop, "min", loadKw: 6);
        double fanM3PerH = 100 * (fullM3PerH - minM3PerH) / (fullFanPct - minFanPct);
        double draughtM3PerH = Math.Max(0, fullM3PerH - (fanM3PerH * fullFanPct / 100));
        output.WriteLine($"air.fan {fanM3PerH:F1} (true {spec.FanM3PerH * airFactor:F1}), air.draught {draughtM3PerH:F1} (true {spec.DraughtM3PerH * airFactor:F1})");
        Assert.InRange(fanM3PerH / (spec.FanM3PerH * airFactor), 0.9, 1.1);
        Assert.Equal(spec.DraughtM3PerH * airFactor, draughtM3PerH, tolerance: 1);

        laptop.Do("set boiler.enabled off");
        laptop.Listen(3600);
        laptop.Do($"unlock {Laptop.Pin}");
        laptop.Do($"set air.fan {fanM3PerH:F1}");
        laptop.Do($"set air.draught {draughtM3PerH:F1}");
        laptop.Do("set o2.target-full 8");
        laptop.Do("set o2.target-min 10.5");
        laptop.Do("calibrate probe");
        laptop.Listen(200);
        Assert.EndsWith("passed", laptop.Do("calibrate")[^1], StringComparison.Ordinal);

        laptop.Rig.Boiler.LoadKw = 10;
        laptop.Do("set boiler.enabled on");
        laptop.Listen(2 * 3600);
        output.WriteLine($"air_trim_pct {laptop.Rig.Value("air_trim_pct")}");
        Assert.InRange(laptop.Rig.Value("air_trim_pct")!.Value, -8, 8);
        Assert.Equal("run", laptop.Rig.PhaseName);
        Assert.Empty(laptop.Rig.FaultNames);
        Assert.Contains("auger.weighed on", laptop.Do("export"));
    }

    private static SettingTable DataSheet()
    {
        SettingTable table = new();
        string example = File.ReadAllText(BoilerController.Tests.Repository.PathOf("docs/example/Firmware/Burner15.cs"));
        foreach (Match setting in Regex.Matches(example, @"SetDefault\(""(.+)"", ""(.+)""\)"))
        {
            table.SetDefault(setting.Groups[1].Value, setting.Groups[2].Value);
        }

        return table;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private void WeighAuger(Laptop laptop)
    {
        laptop.Do("calibrate auger 120");
        laptop.Listen(180);
        double grams = laptop.Rig.Boiler.UnlitG;
        laptop.Rig.Boiler.EmptyPot();
        output.WriteLine($"weighed {grams:F0}: {laptop.Do($"weighed {grams:F0}")[0]}");
        laptop.Do("pot emptied");
    }

    private (double FanPct, double M3PerH) MeasureAir(Laptop laptop, string level, double loadKw)
    {
        laptop.Rig.Boiler.LoadKw = loadKw;
        laptop.Do("measure " + level);
        string[] report;
        do
        {
            laptop.Listen(60);
            report = laptop.Do("measure");
        }
        while (report[0].EndsWith("% averaged", StringComparison.Ordinal));

        output.WriteLine(string.Join('\n', report));
        Assert.StartsWith("done", report[0], StringComparison.Ordinal);
        double Mean(string label) => Number(report.Single(line => line.StartsWith(label, StringComparison.Ordinal)).Split(' ')[^2]);
        return (Mean("Fan command"), AirM3PerKg * FuelKgPerH * Mean("Output asked") / 100 * 21 / (21 - Mean("O2 in dry gas")));
    }
}
