using BenchmarkDotNet.Attributes;
using BoilerController.Cli.Replay;

namespace BoilerController.Benchmarks;

/// <summary>Replay of a long log, against reading its lines and nothing more. Allocation must not grow with the rows.</summary>
public class ReplayBenchmarks
{
    private string _path = "";

    /// <summary>One a second, in burns of two hours with pauses of one.</summary>
    [Params(100_000, 1_000_000)]
    public int Rows { get; set; }

    /// <summary>Writes the log.</summary>
    [GlobalSetup]
    public void WriteLog()
    {
        _path = Path.GetTempFileName();
        Random random = new(1);
        DateTime start = new(2024, 1, 15);
        File.WriteAllLines(_path, Enumerable.Range(0, Rows)
            .Select(second => $"{start.AddSeconds(second):yyyy-MM-dd HH:mm:ss}," + (second % 10_800 < 7200
                ? $"{7 + random.NextDouble():0.00},{135 + (10 * random.NextDouble()):0.0},19.5,{random.Next(40, 90)},72.0,5.1"
                : "1.20,60.0,19.5,0,65.0,0"))
            .Prepend("time,o2,flue,air,co,water,fuel_kg_h"));
    }

    /// <summary>Deletes the log.</summary>
    [GlobalCleanup]
    public void DeleteLog() => File.Delete(_path);

    /// <summary>The least that any reader must do.</summary>
    [Benchmark(Baseline = true)]
    public int ReadLines() => File.ReadLines(_path).Count();

    /// <summary>Losses, accounts and advice.</summary>
    [Benchmark]
    public long Replay() => Findings.Of(new ReplayRequest(_path), _ => { }).Rows;
}
