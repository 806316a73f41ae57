using System.Text.Json.Nodes;

namespace BoilerController.Cli.Tests;

public class ReplayTimeTests
{
    [Theory]
    [InlineData("time", "2024-01-31 23:59:00", "2024-02-01 00:00:00", "2024-02-01 00:01:00")]
    [InlineData("time", "2024-01-31T23:59:00.000Z", "2024-02-01T01:00:00+01:00", "2024-01-31T19:01:00-0500")]
    [InlineData("Zeit", "31.1.2024 23:59", "1. 2. 2024", "01.02.24, 0:01:00,0")]
    [InlineData("time", "1/31/2024 11:59:00 PM", "2/1/2024 12:00:00 AM", "2/1/2024 12:01 am")]
    [InlineData("time", "03/01/2024 23:59", "03/02/2024 00:00", "03/02/2024 00:01")]
    [InlineData("time", "01/03/2024 23:59", "02/03/2024 00:00", "02/03/2024 00:01")]
    [InlineData("time", "31 Jan 2024 23:59:00", "Thu Feb  1 00:00:00 2024", "Feb 1, 2024 00:01")]
    [InlineData("time", "31. Mai 2024 23:59", "1. června 2024 0:00", "00:01:00 01-Jun-24")]
    [InlineData("Datum;Uhrzeit", "31.01.2024;23:59:00", "01.02.2024;00:00:00", "01.02.2024;00:01:00")]
    [InlineData("Čas", "23:59:00", "00:00:00", "00:01:00")]
    [InlineData("anything", "23:59", "0:00", "0:01")]
    [InlineData("time (mm:ss)", "09:00", "10:00", "11:00")]
    [InlineData("elapsed", "47:59:00", "48:00:00", "48:01:00")]
    [InlineData("t", "0", "60", "120")]
    [InlineData("time [min]", "0,5", "1,5", "2,5")]
    [InlineData("time_ms", "0", "60000", "120000")]
    [InlineData("timestamp", "1706745540", "1706745600", "1706745660")]
    [InlineData("timestamp", "1706745540000", "1706745600000", "1706745660000")]
    [InlineData("timestamp", "20240131235900", "20240201000000", "20240201000100")]
    [InlineData("Date", "45322.999306", "45323", "45323.000694")]
    [InlineData("time", "0.999306", "0", "0.000694")]
    [InlineData("time", "2024-02-01 00:01:00", "2024-02-01 00:00:00", "2024-01-31 23:59:00")]
    public void EverySpellingOfThreeMinutesIsThreeMinutes(string header, params string[] stamps)
    {
        JsonNode json = Replays.Json(Log(header, stamps));
        json.AssertUsualFire(3, 180);
        Assert.Equal(0, json.Number("gaps_s"));
        Assert.DoesNotContain("went back", json.Notes(), StringComparison.Ordinal);
    }

    [Fact]
    public void MeansAreWeightedByTimeAndNotByRows()
    {
        JsonNode json = Replays.Json("time_s,o2,flue,air\n" + Replays.Rows(600, i => $"{i},7,140,20") + Replays.Rows(30, i => $"{600 + (60 * i)},7,220,20"));
        Assert.Equal(2400, json.Number("burning_s"));
        Assert.Equal(((7.2 * 600) + (12 * 1800)) / 2400, json.Number("stack_loss_pct"), 0.001);
    }

    [Fact]
    public void RowsWithOneStampShareItsTime()
    {
        JsonNode json = Replays.Json("time,o2,flue,air\n" + Replays.Rows(12, i => $"10:0{i / 6},7,{(i % 6 < 3 ? 120 : 160)},20"));
        json.AssertUsualFire(12, 120);
    }

    [Fact]
    public void AGapIsNotBurningUnlessItIsBridged()
    {
        string log = Log("time_s", "0", "10", "20", "7220", "7230");
        Replays.Json(log).AssertUsualFire(5, 50);
        Assert.Equal(7190, Replays.Json(log).Number("gaps_s"));
        Replays.Json(log, "--max-gap", "8000").AssertUsualFire(5, 7240);
    }

    [Fact]
    public void AClockSetBackLosesNoTime() => Replays.Json(Log("time", "02:59:40", "02:59:50", "02:00:00", "02:00:10", "02:00:20")).AssertUsualFire(5, 50);

    [Fact]
    public void WithoutTimesTheSpacingIsAssumedAloudOrGiven()
    {
        const string Untimed = "o2,flue,air\n7,140,20\n7,140,20\n";
        Assert.True(Replays.Json(Untimed).Estimates("burning_s"));
        Replays.Json(Untimed, "--interval", "30").AssertUsualFire(2, 60);
    }

    [Fact]
    public void AssumptionsAboutTimeAreSaid()
    {
        Assert.Contains("day first", Replays.Json(Log("time", "01/02/2024 10:00", "01/02/2024 10:01")).Notes(), StringComparison.Ordinal);
        Assert.Contains("--time-unit", Replays.Json(Log("time", "0", "1")).Notes(), StringComparison.Ordinal);
        Replays.Json(Log("time", "0", "1"), "--time-unit", "min").AssertUsualFire(2, 120);
    }

    [Fact]
    public void UnreadableTimesAreNamed()
    {
        Replays.Run(Log("time", "week 5", "week 6")).AssertRefused("'week 5'", "--interval");
        Assert.Equal(1, Replays.Json(Log("time", "10:00:00", "10:00:01", "10:0x", "10:00:03")).LeftOut("time_missing"));
    }

    private static string Log(string header, params string[] stamps) => $"{header};o2;flue;air\n" + string.Concat(stamps.Select(stamp => stamp + ";7;140;20\n"));
}
