using System.Text.Json.Nodes;

namespace BoilerController.Cli.Tests;

public class ReplayAccountTests
{
    private const string Header = "time [min],o2,flue,air,water,fuel [kg/h]\n";

    [Fact]
    public void AFuelRateGivesAccountsThatAddUp()
    {
        // Two hours at 5 kg/h of 17.1 MJ/kg and 330 a tonne, between pauses.
        JsonNode accounts = Replays.Json(Header + Replays.Rows(180, i => i is >= 30 and < 150 ? $"{i},7,140,20,70,5" : $"{i},20.9,60,20,65,0"))["accounts"]!;
        Assert.Equal(10, accounts.Number("fuel_kg"), 0.002);
        Assert.Equal(47.5, accounts["fuel"]!.Number("kwh"), 0.01);
        Assert.Equal(3.3, accounts["fuel"]!.Number("cost"), 0.011);
        Assert.Equal(Replays.UsualLossPct, accounts["stack"]!.Number("pct"), 0.011);
        Assert.True(accounts["standby"]!.Number("kwh") > 0);
        string[] places = ["heat", "stack", "co", "unburnt", "surface", "standby"];
        Assert.Equal(accounts["fuel"]!.Number("kwh"), places.Sum(place => accounts[place]!.Number("kwh")), 1e-6);
        Assert.Equal((1, 7200), (accounts.Number("starts"), accounts.Number("mean_burn_s")));
    }

    [Fact]
    public void FuelIsWorkedBackFromAHeatOutput()
    {
        JsonNode accounts = Replays.Json("time [min],o2,flue,air,Leistung [kW]\n" + Replays.Rows(120, i => $"{i},7,140,20,12"))["accounts"]!;
        Assert.Equal(24, accounts["heat"]!.Number("kwh"), 0.05);
    }

    [Fact]
    public void NoAmountsAreMadeUpForAFireOfUnknownSize()
    {
        string log = "time [min],o2,flue,air\n" + Replays.Rows(60, i => $"{i},7,140,20");
        Assert.Null(Replays.Json(log)["accounts"]!["fuel_kg"]);
        Assert.Equal(3, Replays.Json(log, "--set", "boiler.fuel-rate=3")["accounts"]!.Number("fuel_kg"), 0.002);
    }

    [Fact]
    public void AHealthyDayGetsNoAdvice() => Assert.Empty(Advice(i => "7,140,20,70,5"));

    [Fact]
    public void FoulingIsFound() => Assert.Equal(["exchanger-fouled"], Advice(i => $"7,{140 + (i / 30)},20,70,5"));

    [Fact]
    public void TooMuchAirIsFound() => Assert.Equal(["too-much-air"], Advice(i => "13,140,20,70,5"));

    [Fact]
    public void ShortCyclingIsFound() => Assert.Equal(["short-cycling"], Advice(i => i % 45 < 15 ? "7,140,20,70,5" : "20.9,70,20,70,0"));

    private static IEnumerable<string> Advice(Func<int, string> minute) =>
        Replays.Json(Header + Replays.Rows(1440, i => $"{i},{minute(i)}"))["advice"]!.AsArray().Select(advice => (string)advice["kind"]);
}
