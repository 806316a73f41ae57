using System.Globalization;
using BoilerController.Tests;
using CsCheck;

namespace BoilerController.Simulation.Tests;

public class ReportTests
{
    [Fact]
    public void NumbersReadAsEverywhereElse()
    {
        Cells cells = new();
        Gen.Select(Gen.Int, Gen.Int[0, 3], Gen.Int[0, 24]).ForAll(
            sample => Assert.Equal(DecimalText.Format(sample.Item1, sample.Item2).PadLeft(sample.Item3), cells.Number(sample.Item1, sample.Item2, sample.Item3)));
    }

    [Fact]
    public void StatusFitsOneScreenAtTheLargestValues()
    {
        Controller controller = new Rig().Controller;
        MemoryPort port = new();
        ServiceConsole console = new(controller, port, true);
        foreach (ValueInfo row in controller.ValueTable.Rows.OfType<ValueInfo>())
        {
            int longest = row.Choices == null ? 0 : Array.IndexOf(row.Choices, row.Choices.MaxBy(name => name.Length));
            controller.Status.Set(row.Id, row.Choices != null ? longest : row.Wide ? int.MaxValue : short.MinValue, Quality.Estimate);
        }

        Array.ForEach([HeatingSetting.Buffer, HeatingSetting.Tank, HeatingSetting.Weather], part => controller.Settings.Set(part, 1));
        RaiseEveryFault(controller);
        port.SendLine("status");
        ServeAlone(controller, port);

        string[] lines = port.TakeText().Split("\r\n");
        Assert.Equal("ok", lines[^2]);
        Assert.InRange(lines.Length, 10, 24);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 79));
    }

    [Fact]
    public void StatusHasDashesWithoutAFireAndMarksEstimatesWithOne()
    {
        Laptop laptop = new();
        Assert.Matches(@"efficiency +-- %", laptop.Ask("status"));

        laptop.Listen(1800);
        string burning = laptop.Ask("status");

        Assert.StartsWith("phase run for ", burning);
        Assert.Matches(@"stack loss +\d\.\d\d %", burning);
        Assert.Matches(@"efficiency +~\d\d\.\d\d %", burning);
    }

    [Theory]
    [InlineData("buffer", "buffer top")]
    [InlineData("tank", "hot water")]
    [InlineData("weather", "outdoor")]
    public void StatusGainsARowForEachPartThatIsFitted(string part, string label)
    {
        Laptop laptop = Laptop.AtRest();
        int rows = laptop.Do("status").Length;

        laptop.Do($"set {part}.enabled on");
        string[] lines = laptop.Do("status");

        Assert.Equal(rows + 1, lines.Length);
        Assert.StartsWith(label, lines[^3]);
    }

    [Fact]
    public void AmountsAreEstimatesUntilTheAugerIsWeighed()
    {
        Laptop laptop = new();
        laptop.Listen(1800);
        string[] FuelLines() =>
            [laptop.Do("stats")[2][..20], laptop.Do("stats day")[^1], laptop.Do("values").Single(line => line.StartsWith("fuel_day_kg", StringComparison.Ordinal))];

        Assert.All(FuelLines(), line => Assert.Contains('~', line));
        laptop.Rig.Set("auger.weighed", "on");
        laptop.Listen(120);
        Assert.All(FuelLines(), line => Assert.DoesNotContain('~', line));
    }

    [Fact]
    public void WatchRedrawsUntilAKeyAndUsesThatKeyUp()
    {
        Laptop laptop = Laptop.AtRest(true);

        string shown = laptop.Type("watch\r\n", 7);

        Assert.Equal(4, shown.Split("phase standby").Length - 1);
        Assert.DoesNotMatch(Laptop.LastLine(), shown);
        Assert.EndsWith("\r\nok\r\n> ", laptop.Type("q"));
    }

    [Fact]
    public void TheCsvStreamKeepsTimeLeavesAbsentValuesEmptyAndYieldsToTheNextCommand()
    {
        Laptop laptop = Laptop.AtRest();

        string[] lines = (laptop.Type("csv 2\r\n", 10) + laptop.Type("faults\n")).Split("\r\n");
        string[][] table = [.. lines[..^4].Select(line => line.Split(','))];

        Assert.Equal(["ok", "no faults", "ok", ""], lines[^4..]);
        Assert.Equal(["time_s", "0", "2", "4", "6", "8"], table.Select(row => row[0]));
        Assert.All(table, row => Assert.Equal(table[0].Length, row.Length));
        Assert.Equal("", table[1][Array.IndexOf(table[0], "o2_dry_pct")]);
    }

    [Fact]
    public void FaultsAndTheLogNameTheSensorsCauseAndTheReadings()
    {
        Hands hands = new();
        Laptop laptop = Laptop.AtRest(rig: new Rig(wiring: hands));
        hands.FlueShorted = true;
        laptop.Listen(150);

        Assert.Equal(["flue-sensor (warning): short circuit", "  No flue temperature. Check the sensor and its cable."], laptop.Do("faults"));
        Assert.Equal("  1   2 min  standby    flue-sensor", laptop.Do("log")[1]);
        string entry = laptop.Ask("log 1");
        Assert.StartsWith("flue-sensor: short circuit, 2 min ago in standby", entry);
        Assert.Matches(@"(?s)water_c +\d\d\.\d\r.*flue_c +--", entry);
        Assert.Equal("the log has entries 1 to 1", laptop.Refusal("log 2"));
    }

    [Fact]
    public void AFullLogAndEveryValueGoOutInTime()
    {
        Laptop laptop = Laptop.AtRest();
        for (int i = 0; i < 70; i++)
        {
            laptop.Controller.FaultLog.Add(i == 69 ? Fault.Overheat : Fault.DoorOpen);
        }

        string[] lines = laptop.Do("log");

        Assert.Equal(51, lines.Length);
        Assert.Matches("^  1 .* overheat$", lines[1]);
        Assert.Matches("^ 50 .* door-open$", lines[50]);
        Assert.Equal(laptop.Controller.ValueTable.Rows.OfType<ValueInfo>().Select(row => row.Name), laptop.Do("values").Select(line => line.Split(' ')[0]));
    }

    [Fact]
    public void AResetIsRefusedWhileItsCauseStandsAndStoredBeforeOk()
    {
        Hands hands = new();
        Laptop laptop = Laptop.AtRest(rig: new Rig(wiring: hands));
        hands.LimiterOpen = true;
        laptop.Listen(5);
        Assert.Equal("the limiter is still open", laptop.Refusal("reset"));
        hands.LimiterOpen = false;
        Assert.Matches("lockout +fault", laptop.Do("phases")[1]);

        laptop.Do("reset");
        laptop.CyclePower();

        Assert.Equal(["no faults"], laptop.Do("faults"));
    }

    [Fact]
    public void StatsShowLossesThatAddUpToTheFuel()
    {
        Laptop laptop = new();
        laptop.Listen(2 * 3600);
        laptop.Do("set boiler.enabled off");
        laptop.Listen(1800);

        double[] kWh = [.. laptop.Do("stats day")[1..9].Select(line => Number(line[20..32]))];
        string day = laptop.Do("stats")[2];

        Assert.Equal(kWh[0], kWh[1..].Sum(), 0.4);
        Assert.Equal(laptop.Rig.Value("fuel_day_kg").Value, Number(day[8..20]), 0.1);
        Assert.Equal(100 * kWh[1] / kWh[0], Number(day[32..43]), 0.3);
        Assert.Equal(2, laptop.Do("stats months").Length);
        Assert.StartsWith("a period is", laptop.Refusal("stats 2"));
        Assert.Matches("VDI 2067 +-- %", laptop.Ask("season"));
    }

    [Fact]
    public void AdviceIsWrappedAndGoesWhenCleaned()
    {
        Controller controller = new Rig().Controller;
        MemoryPort port = new();
        Adviser adviser = controller.Bookkeeper.Adviser;
        adviser.Count = 1;
        (adviser.Ranked[0].Evidence, adviser.Ranked[0].KgPerYear) = (38, 130);

        port.SendLine("advice\ncleaned\nadvice");
        ServeAlone(controller, port);

        Assert.Equal(
            "- Clean the heat exchanger: flue gas is 38 K hotter than when clean, about\r\n  130 kg of pellets a year.\r\nok\r\nok\r\nnothing to advise\r\nok\r\n",
            port.TakeText());
    }

    [Fact]
    public void TheHopperTakesAnAmountOrAFill()
    {
        Laptop laptop = Laptop.AtRest();

        laptop.Do("hopper filled 60");
        Assert.Equal(60, laptop.Rig.Value("hopper_kg"));
        Assert.StartsWith("the hopper takes 1 to 200 kg", laptop.Refusal("hopper filled lots"));
        laptop.Do("hopper filled");
        Assert.Equal(200, laptop.Rig.Value("hopper_kg"));
    }

    private static double Number(string cell) => double.Parse(cell.Trim().TrimStart('~'), CultureInfo.InvariantCulture);

    private static void RaiseEveryFault(Controller controller)
    {
        for (int code = 1; code <= FaultTable.CodeMax; code++)
        {
            controller.Faults.Set((Fault)code, true);
        }
    }

    // The controller stands still, so what a test has staged stays.
    private static void ServeAlone(Controller controller, MemoryPort port)
    {
        InterfaceScheduler scheduler = new(controller.Readings);
        scheduler.Attach(new ServiceConsole(controller, port, false));
        for (int step = 0; step < 40; step++)
        {
            scheduler.Step(100);
        }
    }
}
