using BenchmarkDotNet.Attributes;
using BoilerController.Simulation;

namespace BoilerController.Benchmarks;

/// <summary>One operation is a tick of 100 ms in a steady burn, so 100 ms over the mean is simulated seconds per real second.</summary>
public class SimBenchmarks
{
    private const int Ticks = 36_000;

    private readonly Rig _direct = Burning(new DirectWiring());
    private readonly Rig _chips = Burning(new ChipWiring());
    private readonly Boiler _boiler = Burning(new DirectWiring()).Boiler;
    private readonly Outputs _outputs = new() { FanPermille = 550, Pump = true };

    /// <summary>The physics under fixed outputs.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Ticks)]
    public void BoilerAlone()
    {
        for (int tick = 0; tick < Ticks; tick++)
        {
            _outputs.Auger = tick % 50 < 17;
            _boiler.Advance(Rig.TickMs, _outputs);
        }
    }

    /// <summary>Physics and firmware.</summary>
    [Benchmark(OperationsPerInvoke = Ticks)]
    public void DirectlyWired() => _direct.Run(TimeSpan.FromMilliseconds(Ticks * Rig.TickMs));

    /// <summary>Physics, chip models, drivers and firmware, as `boilerctl sim` runs them.</summary>
    [Benchmark(OperationsPerInvoke = Ticks)]
    public void ThroughTheChips() => _chips.Run(TimeSpan.FromMilliseconds(Ticks * Rig.TickMs));

    private static Rig Burning(IWiring wiring)
    {
        Rig rig = ScenarioCatalogue.Named(ScenarioCatalogue.DefaultName).Start(wiring: wiring);
        rig.Run(TimeSpan.FromHours(2));
        return rig.Boiler.Burning ? rig : throw new InvalidOperationException("The boiler did not light.");
    }
}
