using System.Globalization;
using System.Text;
using BoilerController.Device;

namespace BoilerController.NanoclrTest;

/// <summary>
/// The cost of each tick of the burn, in units of one iteration of a loop that calls an empty static method. The burn is the
/// same in every run and a busy machine can only add time, so each tick, and each timing of the unit, counts with its quickest run.
/// </summary>
internal static class TickBenchmark
{
    private const int MeanUnitsMax = 200;
    private const int WorstUnitsMax = 500;
    private const int RunsAtOnce = 4;
    private const int RunsMax = 8;

    internal static async Task<Findings> Run(DeviceBuild build)
    {
        Module program = await build.Benchmark("TimingProgram");
        List<ILookup<string, string[]>> runs = [];
        Tick[] ticks;
        double unitNs;
        do
        {
            // A tick can be interrupted in each of a few runs, so one that is over the limit gets more.
            runs.AddRange(await Task.WhenAll(Enumerable.Range(0, RunsAtOnce).Select(_ => Toolchain.Measure(program))));
            (ticks, unitNs) = Quickest(runs);
        }
        while (runs.Count < RunsMax && ticks.Max(tick => tick.Units) > WorstUnitsMax);

        double mean = ticks.Average(tick => tick.Units);
        double worst = ticks.Max(tick => tick.Units);
        return new Findings(
            [
                Verdict.Of(mean <= MeanUnitsMax, $"mean tick: {mean:F0} units, limit {MeanUnitsMax}"),
                Verdict.Of(worst <= WorstUnitsMax, $"worst tick: {worst:F0} units, limit {WorstUnitsMax}; {ticks.Count(tick => tick.Units > WorstUnitsMax)} ticks are over it"),
            ],
            $"\n{ticks.Length} ticks, each the quickest of {runs.Count} runs; a unit took {unitNs:F0} ns.\n{Profile(ticks)}\n");
    }

    private static (Tick[] Ticks, double UnitNs) Quickest(List<ILookup<string, string[]>> runs)
    {
        static long Number(string word) => long.Parse(word, CultureInfo.InvariantCulture);
        string[][][] seconds = [.. runs.Select(run => run["second"].ToArray())];
        string[][][] ticks = [.. runs.Select(run => run["tick"].ToArray())];
        double Median(int column) =>
            Enumerable.Range(0, BurnScript.Seconds).Select(second => seconds.Min(run => Number(run[second][column]))).Order().ElementAt(BurnScript.Seconds / 2);

        double clock = Median(1);
        double unit = (Median(0) - clock) / Number(runs[0]["batch"].Single()[0]);
        Tick At(int index)
        {
            string[] second = seconds[0][index / Bench.TicksPerSecond];
            return new Tick(index, (Phase)Number(second[2]), string.Join(' ', second[3..]), (ticks.Min(run => Number(run[index][0])) - clock) / unit);
        }

        return ([.. Enumerable.Range(0, BurnScript.Ticks).Select(At)], unit * 100);
    }

    private static string Profile(Tick[] ticks)
    {
        StringBuilder text = new();
        void Line(string line) => text.AppendLine(line);
        void Row(string name, IEnumerable<Tick> some) => Line($"{name,-12}{some.Average(tick => tick.Units),6:F0}{some.Max(tick => tick.Units),6:F0}");

        Line($"{"units",-12}{"mean",6}{"worst",6}");
        Row("all", ticks);
        ticks.GroupBy(tick => tick.Slot).ToList().ForEach(slot => Row($"slot {slot.Key}", slot));
        ticks.GroupBy(tick => tick.Phase).ToList().ForEach(phase => Row(phase.Key.ToString(), phase));
        Line("The dearest ticks:");
        foreach (Tick tick in ticks.OrderByDescending(tick => tick.Units).Take(8))
        {
            Line($"{tick.Units,6:F0} in second {tick.Index / Bench.TicksPerSecond}, slot {tick.Slot}, {tick.Phase}; last typed: {tick.Typed}");
        }

        return text.ToString();
    }

    private sealed record Tick(int Index, Phase Phase, string Typed, double Units)
    {
        internal int Slot => Index % Bench.TicksPerSecond;
    }
}
