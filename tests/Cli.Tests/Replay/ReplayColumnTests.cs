using System.Text.Json.Nodes;

namespace BoilerController.Cli.Tests;

public class ReplayColumnTests
{
    [Theory]
    [InlineData("O₂ (%)", "Flue gas temperature (°C)", "Ambient temp")]
    [InlineData("O? [%]", "T_flue", "T_air")]
    [InlineData("oxygen", "StackTemp", "CombustionAirTemp")]
    [InlineData("Restsauerstoff", "Abgastemperatur", "Verbrennungslufttemperatur")]
    [InlineData("Rest-O2 Ist", "Rauchgas °C", "Raumtemperatur")]
    [InlineData("% O2", "°C AGT", "°C VLT")]
    [InlineData("O2 ve spalinách", "Teplota spalin", "Teplota spalovacího vzduchu")]
    [InlineData("flue_o2_pct", "exhaust_temp_c", "room_c")]
    [InlineData("o2_dry_pct", "Tflue", "Tamb")]
    public void UsualNamesAreFoundAmongTheirLookalikes(string o2, string flue, string air)
    {
        string[] decoys =
        [
            "CO2", "CO₂ [%]", "CO? %", "NO2", "O2soll", "O2 target", "Žádaný O2", "o2_wet_pct", "O2 [mV]", "Abgasverlust", "Flue draught", "Abgastemperatur Soll",
            "Außentemperatur", "Outdoor air", "Venkovní teplota", "Air flow", "Primary air [%]", "Excess air", "Temp CO",
        ];
        JsonNode json = Replays.Json($"{string.Join(';', decoys)};{o2};{flue};{air}\n{string.Concat(decoys.Select(_ => "12;"))}7;140;20\n");
        json.AssertUsualFire(1, 1);
        Assert.Equal(["o2", "flue", "air"], json["columns"]!.AsObject().Select(column => column.Key));
    }

    [Theory]
    [InlineData("CO", "400")]
    [InlineData("CO [mg/m³]", "500")]
    [InlineData("co_mg_m3", "500")]
    [InlineData("CO Vol.-%", "0.04")]
    [InlineData("CO mg/m3 @ 10% O2", "392.9")]
    [InlineData("CO (mg/Nm3 bei 13 % O2)", "285.7")]
    [InlineData("Kohlenmonoxid", "500 mg/m3")]
    public void CoIsConvertedToPpm(string name, string cell)
    {
        JsonNode json = Replays.Json($"o2;flue;air;CO2;{name}\n7;140;20;13.5;{cell}\n");
        Assert.Equal(400, json.Number("co_ppm"));

        // 64 x 0.04 / (13.56 + 0.04)
        Assert.Equal(0.188, json.Number("co_loss_pct"), 0.006);
        Assert.False(json.Estimates("co_loss_pct"));
    }

    [Fact]
    public void CoInAUnitThatCannotBeConvertedIsNotUsed()
    {
        const string Log = "o2;flue;CO [mg/kWh]\n7;140;900\n";
        Assert.True(Replays.Json(Log).Estimates("co_loss_pct"));
        Assert.Contains("mg/kWh", Replays.Json(Log).Notes(), StringComparison.Ordinal);
        Replays.Run(Log, "--co", "CO").AssertRefused("--co", "unit");
    }

    [Fact]
    public void OutdoorAirIsNotTakenAndTheAssumptionIsMarked()
    {
        JsonNode json = Replays.Json("o2,flue,outdoor\n7,140,-5\n");
        json.AssertUsualFire(1, 1);
        Assert.True(json.Estimates("stack_loss_pct"));
        Assert.Contains("'outdoor' is outdoors", json.Notes(), StringComparison.Ordinal);
        Assert.Equal(8.7, Replays.Json("o2,flue,outdoor\n7,140,-5\n", "--air", "outdoor").Number("stack_loss_pct"));
        Assert.Equal(8.7, Replays.Json("o2,flue\n7,140\n", "--air", "-5").Number("stack_loss_pct"));
    }

    [Fact]
    public void TwoEquallyLikelyColumnsAreNotChosenBetween() =>
        Replays.Run("o2,flue 1,flue 2\n7,140,120\n").AssertRefused("'flue 1'", "'flue 2'", "--flue");

    [Fact]
    public void AMissingColumnsErrorListsThoseThatExist()
    {
        const string Log = "when,CO2,T1\n0,12,140\n";
        Replays.Run(Log).AssertRefused("--o2", "when, CO2, T1");
        Replays.Run(Log, "--o2", "Lambda").AssertRefused("'Lambda'", "when, CO2, T1");
    }

    [Fact]
    public void WetO2IsConvertedByOptionOrByName()
    {
        // The full balance gives 8.13 % wet for 9 % dry, and Siebert then 9.57 %.
        Assert.Equal(9.57, Replays.Json("o2,flue,air\n8.13,160,20\n", "--o2-basis", "wet").Number("stack_loss_pct"), 0.02);
        Assert.Equal(9.57, Replays.Json("o2_wet_pct,flue,air\n8.13,160,20\n").Number("stack_loss_pct"), 0.02);
        Assert.Equal(9.01, Replays.Json("o2,flue,air\n8.13,160,20\n").Number("stack_loss_pct"), 0.02);
    }

    [Fact]
    public void TheConsolesOwnLogNeedsNoOptionsAndItsEstimatedCoStaysAnEstimate()
    {
        JsonNode json = Replays.Json(
            "> log 1\r\ntime_s,phase,o2_wet_pct,o2_dry_pct,o2_target_pct,flue_c,air_c,co_cell_ppm,co_ppm,co_mg\r\n"
            + Replays.Rows(1500, i => $"{i},standby,,,,30.0,20.0,,,")
            + Replays.Rows(60, i => $"{1500 + i},run,6.24,7.00,7.50,140.0,20.0,,999,999") + "ok\r\n");
        json.AssertUsualFire(1560, 60);
        Assert.Equal(1500, json.LeftOut("no_fire"));
        Assert.True(json.Estimates("co_ppm"));
        Assert.Null(json["columns"]!["co"]);
    }

    [Fact]
    public void AnotherMakersCoIsMeasuredEvenUnderNamesLikeOurs() =>
        Assert.False(Replays.Json("time_s,o2_dry_pct,o2_target_pct,flue_c,air_c,co_ppm\n0,7,8,140,20,400\n").Estimates("co_ppm"));

    [Fact]
    public void ASimulatedRunReplaysToWhatItBurnt()
    {
        using TempFolder folder = new();
        string path = folder.PathOf("run.csv");
        Assert.Equal(0, Boilerctl.Run("sim", "--hours", "1", "--csv", path).ExitCode);
        string[][] rows = [.. File.ReadLines(path).Select(line => line.Split(','))];
        double[] Column(string name) => [.. rows.Skip(1).Select(row => row[Array.IndexOf(rows[0], name)]).Where(cell => cell.Length > 0).Select(double.Parse)];

        JsonNode json = Boilerctl.Run("replay", path, "--json").Json;
        Assert.Equal(Column("stack_loss_pct").Average(), json.Number("stack_loss_pct"), 0.1);
        Assert.Equal(Column("true_fuel_kg")[^1], json["accounts"]!.Number("fuel_kg"), 0.4);
        Assert.Equal("o2_dry_pct", (string)json["columns"]!["o2"]);
        Assert.True(json.Estimates("co_ppm"));
    }
}
