using System.Text;
using System.Text.Json.Nodes;
using BoilerController.Tests;
using CsCheck;

namespace BoilerController.Cli.Tests;

public class ReplayFormatTests
{
    private const string Header = "time_s,o2,flue,air\n";

    [Theory]
    [InlineData("time_s;o2;flue;air\r\n0;7,0;140,5;20,5\r\n10;7,0;140,5;20,5\r\n20;7;140;20")]
    [InlineData("time_s\to2\tflue\tair\r0\t7,000\t140,500\t20,500\r10\t7\t140\t20\n20\t7\t140\t20\r\n")]
    [InlineData("\"time_s\",\"o2\",\"flue\",\"air\"\n\"0\",\"7,0\",\"140,5\",\"20,5\"\n\"10\", \"7\", 140, 20\n20,7e0,1.4E+02,+  20\n")]
    [InlineData("sep=;\ntime_s;o2;flue;air;\n0;7;140;20;\n;;;;\n10;7;140;20;\n   \n20;7;140;20;\n;;;;\n")]
    [InlineData("Boiler 5\" flue, O2 test\nSerial,1234\nO2 reference,10\n\n,gas,temperatures,\ntime,o2,flue,air\ns,%,°C,°C\n0,7,140,20\n10,7,140,20\n20,7,140,20\n")]
    [InlineData("\"An open quote in the title\ntime_s,o2,flue,air\n0,7,140,20\n10,7,140,20\n20,7,140,20\n")]
    [InlineData("# logger 2.1\n# time_s,o2,flue,air\n0,7,140,20\n# 5,3,300,20\n10,7,140,20\n// door\n20,7,140,20\nTotal,21,420,60\n")]
    [InlineData("time_s,o2,flue,air\n0,7,140,20\ntime_s,o2,flue,air\n10,7,140,20\n\uFEFFflue,air,time_s,o2\n140,20,20,7\n")]
    [InlineData("time_s,o2,flue,air,\"a\nnote\"\n0,7,140,20,\"ash, \"\"dark\"\"\nand wet\"\n10,7,140,20\n20,7,140,20,x\n")]
    [InlineData("time;o2;flue;air\n0 s;7,0 %;140 °C;20°C\n10 s;7 Vol.-%;140 °C;20°C\n20 s;7%;140 °C;20°C\n")]
    [InlineData("time_s,o2,flue [°F],air (K)\n0,7,284,293.15\n10,7,284,293.15\n20,7,284,293.15\n")]
    [InlineData("time_s   o2   flue  air\n   0    7.0  140   20\n  10    7.0  140   20\n  20    7.0  140   20\n")]
    [InlineData("| time_s | o2 | flue | air |\n|---|---|---|---|\n| 0 | 7 | 140 | 20 |\n| 10 | 7 | 140 | 20 |\n| 20 | 7 | 140 | 20 |\n")]
    [InlineData("time_s,o2,flue,air\n0,7,140,20\n\0\0\0\0\010,7,140,20\n20,7,140,20\n\u001A")]
    [InlineData("time_s;O2, %;Flue, °C;Air, °C\n0;7,0;140,0;20,0\n10;7,0;140,0;20,0\n20;7,0;140,0;20,0\n")]
    public void EverySpellingOfATableGivesTheSameFire(string log) => Replays.Json(log).AssertUsualFire(3, 30);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("windows-1250", false)]
    public void CzechNamesSurviveEveryEncoding(string name, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] text = encoding.GetBytes("Čas;Kyslík [%];Teplota spalin [°C];Teplota v kotelně\n10:00:00;7;140;20\n10:00:10;7;140;20\n");
        JsonNode json = Replays.Run([.. marked ? encoding.GetPreamble() : [], .. text], "--json").Json;
        json.AssertUsualFire(2, 20);
        Assert.Equal("Čas", (string)json["columns"]!["time"]);
        Assert.Equal("Teplota v kotelně", (string)json["columns"]!["air"]);
    }

    [Fact]
    public void ALatin1NameCanBeGiven() =>
        Replays.Run(Encoding.Latin1.GetBytes("time_s;Oxygène;Fumées °C\n0;7;140\n1;7;140\n"), "--o2", "Oxygène", "--flue", "fumées °C", "--json").Json.AssertUsualFire(2, 2);

    [Theory]
    [InlineData("NaN")]
    [InlineData("")]
    [InlineData("---")]
    [InlineData("#N/A")]
    [InlineData("Infinity")]
    [InlineData("1e999")]
    [InlineData("-3276.8")]
    [InlineData("-127")]
    [InlineData("9999")]
    [InlineData("about 7")]
    [InlineData("7.1.2")]
    public void APlaceholderIsLeftOutAndCounted(string cell)
    {
        JsonNode json = Replays.Json(Header + $"0,7,140,20\n1,{cell},140,20\n2,7,{cell},20\n3,7,140,{cell}\n");
        json.AssertUsualFire(4, 2);
        Assert.Equal((1, 1), (json.LeftOut("o2_missing"), json.LeftOut("flue_missing")));
        Assert.Contains("1 row without an air temperature", json.Notes(), StringComparison.Ordinal);
    }

    [Fact]
    public void RowsCutOffOrRunTogetherGiveNoWrongNumber()
    {
        JsonNode json = Replays.Json(Header + "0,7,140,20\n1,7,140,20\n2,7,13,9,200,20\n4,7,140,20\n5,7,140,20\n6,7,99");
        Assert.Equal(Replays.UsualLossPct, json.Number("stack_loss_pct"), 0.005);
        Assert.Equal((1, 1), (json.LeftOut("damaged"), json.LeftOut("flue_missing")));
    }

    [Theory]
    [InlineData("7,0", "1.200")]
    [InlineData("7.0", "1,200")]
    [InlineData("7,0", "1\u00A0200,0")]
    [InlineData("7", "1.200,0")]
    [InlineData("7", "1'200")]
    [InlineData("７．０", "１２００")]
    public void ThousandsAreToldFromFractions(string o2, string co) => Assert.Equal(1200, Replays.Json($"o2;flue;co\n{o2};140;{co}\n").Number("co_ppm"));

    [Fact]
    public void ANumberThatCouldBeEitherIsRefusedUntilTheMarkIsGiven()
    {
        const string Log = "o2;flue;co\n7;140;1.200\n";
        Replays.Run(Log).AssertRefused("line 2", "1.200", "--decimal");
        Assert.Equal(1200, Replays.Json(Log, "--decimal", "comma").Number("co_ppm"));
        Replays.Run("o2;flue;co\n7,5;140;50\n7,5;140;1,200\n").AssertRefused("line 3", "--decimal");
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData(" \n\n", "empty")]
    [InlineData(Header, "no data rows")]
    [InlineData("Dear installer,\nthe log follows.\n", "no data rows")]
    [InlineData("PK\u0003\u0004xl/workbook", "workbook")]
    [InlineData("\u0001\u0002\u0003\u0004\u0005\u0006 7,140", "binary")]
    [InlineData(Header + "0,7,5,140,5,20\n1,7,5,140,5,20\n", "decimal commas")]
    [InlineData(Header + "0,7,,20\n1,,140,20\n", "together")]
    [InlineData(Header + "0,75,140,20\n", "'75'")]
    [InlineData(Header + "0,0.07,140,20\n1,0.08,140,20\n", "fractions")]
    public void WhatIsNoLogIsRefusedByItsCause(string log, string cause) => Replays.Run(log).AssertRefused(cause);

    [Fact]
    public void AnOpenQuoteDoesNotSwallowRowsUnseen() =>
        Replays.Run(Header + "0,7,140,20\n1,7,140,20,\"door\n" + Replays.Rows(50, i => $"{i + 2},7,140,20")).AssertRefused("line 3", "quote");

    [Fact]
    public void ChannelsWrittenInTurnAreJoined() =>
        Replays.Json(Header + Replays.Rows(21, i => i % 2 == 0 ? $"{i},7,," : $"{i},,140,20")).AssertUsualFire(21, 20);

    [Fact]
    public void ADamagedLogGivesAResultOrOneLineAndNeverACrash()
    {
        string[] logs =
        [
            "title\ntime,o2,flue,air,co,Leistung kW\n,%,°C,°C,ppm,\n" + Replays.Rows(6, i => $"1/2/2024 10:0{i}:00,7.{i},140,20,50,12"),
            "Datum;Zeit;O2;Abgas;fuel kg/h\n" + Replays.Rows(6, i => $"01.02.2024;23:5{i};7,{i};140;5"),
            "t\to2\tflue\tload %\n" + Replays.Rows(6, i => $"170674554{i}\t1.2\t140\t50"),
        ];
        Gen<string> scraps = Gen.OneOfConst("", "\n", "\r", "\"", ",", ";", "\t", " ", ":", "-", ".", "/", "#", "0", "99", "99999999999", "e9", "\0", "٣", " PM", "+25:00");
        Gen.Select(Gen.OneOfConst(logs), Gen.Select(Gen.Int[0, 999], Gen.Int[0, 12], scraps).Array[1, 6]).ForAll(
            sample =>
            {
                string log = sample.Item1;
                foreach ((int place, int cut, string scrap) in sample.Item2)
                {
                    int at = place % log.Length;
                    log = log[..at] + scrap + log[Math.Min(at + (cut * cut / 20), log.Length)..];
                }

                Boilerctl run = Replays.Run(log, "--json");
                if (run.ExitCode != 0)
                {
                    run.AssertRefused();
                    return;
                }

                Assert.InRange(run.Json.Number("burning_s"), 0, run.Json.Number("logged_s") + 0.001);
            },
            cases: 100);
    }

    [Fact]
    public void InputPastALimitIsRefused()
    {
        Replays.Run(Header + "0,7,140,20\n" + new string('7', 2 << 20)).AssertRefused("line 3", "limit");
        Replays.Run(Replays.Rows(2, _ => string.Join(',', Enumerable.Repeat(1, 5001)))).AssertRefused("5000 columns");
    }

    [Fact]
    public void ALogWithoutAHeaderIsReadByColumnNumbers()
    {
        const string Log = "10:00:00,7,140,20\n10:00:05,7,140,20\n";
        Replays.Run(Log).AssertRefused("--o2", "#1, #2, #3, #4");
        Replays.Json(Log, "--o2", "2", "--flue", "3", "--air", "#4").AssertUsualFire(2, 10);
    }
}
