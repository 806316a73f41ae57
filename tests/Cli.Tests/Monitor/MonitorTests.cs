using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using BoilerController.Cli.Monitoring;
using BoilerController.Cli.Serve;

namespace BoilerController.Cli.Tests;

public sealed class MonitorTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Port => _folder.PathOf("port");

    private string Log => _folder.PathOf("log.csv");

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public void ReplayReadsTheLogOfASimulatedBoilerInItsOwnTime()
    {
        using Served served = new(3000, console: Port);
        Boilerctl monitor = Boilerctl.Run("monitor", Port, "--csv", Log, "--every", "30", "--rows", "120", "--duration", "120");
        Assert.True(monitor.ExitCode == 0, monitor.Error);

        JsonNode replay = Boilerctl.Run("replay", Log, "--json").Json;
        Assert.Equal(120, (int)replay["rows"]);
        Assert.InRange((double)replay["burning_s"], 1800, 3600);
        Assert.InRange((double)replay["efficiency_pct"], 85, 97);
    }

    [UnixFact]
    public async Task ItGoesOnAfterARestartAndAnUnpluggedCableAndEndsOnSigterm()
    {
        using Served first = new(50, console: Port);
        using Child monitor = Child.OfBoilerctl("monitor", Port, "--csv", Log);
        AwaitMoreRows();
        using PageSocket page = await PageSocket.OpenAsync(first.Url);
        await page.SendAsync(new { @do = "power", on = false });
        await page.SendAsync(new { @do = "power", on = true });
        await page.StateAsync(_ => page.Console.Split("time_s,").Length > 2);
        AwaitMoreRows();

        first.Dispose();
        string notes = "";
        while (!notes.Contains("port is gone"))
        {
            notes += monitor.ReadErrorLine() ?? throw new EndOfStreamException(notes);
        }

        using Served second = new(1000, console: Port);
        Served.Await(() => File.ReadAllText(Log).Contains(",run,"), () => "no row with a fire");

        Boilerctl ended = monitor.Terminate();
        Assert.Equal(0, ended.ExitCode);
        Assert.Contains("restarted", notes);
        long[] timesS = [.. File.ReadLines(Log).Skip(1).Select(row => long.Parse(row.Split(',')[0], CultureInfo.InvariantCulture))];
        Assert.Equal(timesS.Distinct().Order(), timesS);
        Assert.Contains($"Rows logged: {timesS.Length}\n", ended.Error);
        Assert.Equal(timesS.Length, (int)Boilerctl.Run("replay", Log, "--json").Json["rows"]);
    }

    [UnixFact]
    public void ItEndsWhenTheReaderOfItsOutputHasGone()
    {
        using Served served = new(50, console: Port);
        using Child monitor = Child.OfBoilerctl("monitor", Port);
        Assert.StartsWith("time_s,phase,", monitor.ReadLine(), StringComparison.Ordinal);
        Assert.Contains("pipe", monitor.StopReading());
    }

    [UnixFact]
    public async Task NoiseAndTornRowsAreLeftOut()
    {
        using PseudoTerminal controller = new(new LinkPath("--console", Port));
        Task<Boilerctl> monitor = Task.Factory.StartNew(() => Boilerctl.Run("monitor", Port, "--rows", "2", "--duration", "60"), TaskCreationOptions.LongRunning);
        Served.Await(() => controller.Read(new byte[64]) > 0, () => "no request");
        controller.Write(Encoding.Latin1.GetBytes("7,1,1\r\ntime_s,a,b\r\n0,-1.5,run\r\n1,2\r\n2,=cmd,3\r\n3,\xFF,3\r\n0,9,9\r\n4,,burn-out\r\n"));

        Assert.Matches(@"^time_s,a,b,logged_at\n0,-1.5,run,20[-0-9T:+]+\n4,,burn-out,20[-0-9T:+]+\n$", (await monitor).Out);
    }

    [Fact]
    public void AnAppendedLogKeepsTheGapAndMendsATornEnd()
    {
        const string Before = "time_s,a,logged_at\n40,1,2026-01-05T10:00:00+01:00\n41,";
        File.WriteAllText(Log, Before);
        using (MonitorLog log = MonitorLog.Open(Log, append: true))
        {
            log.BeginStream("time_s,a");
            log.Add(0, ",2", new DateTimeOffset(2026, 1, 5, 10, 0, 0, TimeSpan.Zero));
        }

        Assert.Equal(Before + "\n3640,2,2026-01-05T10:00:00+00:00\n", File.ReadAllText(Log));
    }

    [Fact]
    public void AnExistingFileIsNeverOverwritten()
    {
        File.WriteAllText(Log, "mine");
        Boilerctl.Run("monitor", Port, "--csv", Log).AssertRefused("exists", "--append");
        Boilerctl.Run("monitor", Port, "--csv", Log, "--append").AssertRefused("not a log");
        Boilerctl.Run("monitor", Log).AssertRefused("port");
        Assert.Equal("mine", File.ReadAllText(Log));
    }

    [UnixFact]
    public void AMissingOrSilentPortIsAnErrorAndLeavesNoFile()
    {
        Boilerctl.Run("monitor", Port, "--csv", Log).AssertRefused("no port");
        using PseudoTerminal silent = new(new LinkPath("--console", Port));
        Boilerctl.Run("monitor", Port, "--csv", Log, "--duration", "0.1").AssertRefused("no controller answered");
        Assert.False(File.Exists(Log));
    }

    private void AwaitMoreRows()
    {
        long Bytes() => File.Exists(Log) ? new FileInfo(Log).Length : 0;
        long wanted = Bytes() + 1000;
        Served.Await(() => Bytes() > wanted, () => $"{Bytes()} bytes of log");
    }
}
