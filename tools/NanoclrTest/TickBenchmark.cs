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

    private static readonly string[] PartNames = ["board", "controller", "interfaces"];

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
        string[] batch = runs[0]["batch"].Single();
        string[][][] seconds = [.. runs.Select(run => run["second"].ToArray())];
        string[][][] ticks = [.. runs.Select(run => run["tick"].ToArray())];
        double Median(int column) =>
            Enumerable.Range(0, BurnScript.Seconds).Select(second => seconds.Min(run => Number(run[second][column]))).Order().ElementAt(BurnScript.Seconds / 2);

        double lap = Median(1) / Number(batch[1]);
        double unit = (Median(0) - lap) / Number(batch[0]);
        double[] Parts(string[] words) => [.. words.Select(Number).Select(word => ((word >> 8) - ((word & 0xFF) * lap)) / unit)];
        Tick At(int index)
        {
            string[] second = seconds[0][index / Bench.TicksPerSecond];
            return new Tick(index, (Phase)Number(second[2]), string.Join(' ', second[3..]), ticks.Select(run => Parts(run[index])).MinBy(parts => parts.Sum())!);
        }

        return ([.. Enumerable.Range(0, BurnScript.Ticks).Select(At)], unit * 100);
    }

    private static string Profile(Tick[] ticks)
    {
        StringBuilder text = new();
        void Line(string line) => text.AppendLine(line);
        void Row(string name, IEnumerable<Tick> some)
        {
            string Cell(Func<Tick, double> units) => $"{some.Average(units),8:F0} /{some.Max(units),4:F0}";
            Line($"{name,-14}{Cell(tick => tick.Units)}{string.Concat(PartNames.Select((_, part) => Cell(tick => tick.Parts[part])))}");
        }

        Line($"{"mean / worst",-14}{"tick",14}{string.Concat(PartNames.Select(name => $"{name,14}"))}");
        Row("all", ticks);
        ticks.GroupBy(tick => tick.Slot).ToList().ForEach(slot => Row($"slot {slot.Key}", slot));
        ticks.GroupBy(tick => tick.Phase).ToList().ForEach(phase => Row(phase.Key.ToString(), phase));
        Line("The dearest ticks (board + controller + interfaces):");
        foreach (Tick tick in ticks.OrderByDescending(tick => tick.Units).Take(8))
        {
            Line($"{tick.Units,6:F0} = {string.Join(" + ", tick.Parts.Select(units => $"{units,3:F0}"))}"
                + $"  in second {tick.Index / Bench.TicksPerSecond}, slot {tick.Slot}, {tick.Phase}; last typed: {tick.Typed}");
        }

        return text.ToString();
    }

    private sealed record Tick(int Index, Phase Phase, string Typed, double[] Parts)
    {
        internal double Units { get; } = Parts.Sum();

        internal int Slot => Index % Bench.TicksPerSecond;
    }
}
