namespace BoilerController.Simulation.Tests;

/// <summary>A boiler under fixed outputs, with no controller.</summary>
internal sealed class OpenLoop(BoilerSpec? spec = null, int seed = 1)
{
    internal const double FullFeed = 5850.0 / 60 / 200;
    internal const int FullFanPermille = 675;
    internal static readonly BoilerSpec Quiet = new() { NoisePct = 0 };

    private const int CycleMs = 5000;
    private int _intoCycleMs;

    internal Boiler Boiler { get; } = new(spec, seed);

    internal Outputs Outputs { get; } = new();

    /// <summary>The share of each 5 s that the auger runs.</summary>
    internal double Feed { get; set; }

    /// <summary>Lit and settled at full output, with the water near 75 degC.</summary>
    internal static OpenLoop AtFullOutput(BoilerSpec? spec = null, int seed = 1)
    {
        OpenLoop loop = new((spec ?? Quiet) with { StartWaterC = 75 }, seed);
        loop.Light();
        loop.Feed = FullFeed;
        loop.Outputs.FanPermille = FullFanPermille;
        loop.Outputs.Pump = true;
        loop.Boiler.Consumer = new HoldsWater();
        loop.Run(2400);
        return loop;
    }

    /// <summary>Lays a charge, and returns the seconds from switching the igniter on to the flame.</summary>
    internal int Light()
    {
        Outputs.FanPermille = 350;
        Feed = 1;
        Run(50);
        Feed = 0;
        Outputs.Igniter = true;
        int seconds = SecondsUntil(boiler => boiler.Burning, 1200);
        Outputs.Igniter = false;
        return seconds;
    }

    internal void Run(int seconds) => SecondsUntil(_ => false, seconds);

    internal int SecondsUntil(Func<Boiler, bool> done, int secondsMax = 3600)
    {
        int seconds = 0;
        for (; seconds < secondsMax && !done(Boiler); seconds++)
        {
            int onMs = Math.Clamp((int)Math.Round(Feed * CycleMs) - _intoCycleMs, 0, 1000);
            Outputs.Auger = true;
            Boiler.Advance(onMs, Outputs);
            Outputs.Auger = false;
            Boiler.Advance(1000 - onMs, Outputs);
            _intoCycleMs = (_intoCycleMs + 1000) % CycleMs;
        }

        return seconds;
    }

    internal double[] Record(int seconds, Func<Boiler, double> value) =>
    [
        .. Enumerable.Range(0, seconds).Select(_ =>
        {
            Run(1);
            return value(Boiler);
        }),
    ];

    internal double Mean(Func<Boiler, double> value) => Record(60, value).Average();

    private sealed class HoldsWater : IHeatConsumer
    {
        public double TakeHeatKw(Boiler boiler, double flowKwPerK, Outputs driven) =>
            flowKwPerK == 0 ? 0 : Math.Max(0, boiler.Spec.RatedKw + (20 * (boiler.WaterC - 75)));
    }
}
