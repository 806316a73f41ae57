namespace BoilerController.Simulation.Tests;

/// <summary>A rig with a plant, watched every second for what must hold in any layout.</summary>
internal sealed class Home
{
    internal static readonly PlantSpec Buffered = new() { BufferLitres = 1000, MixerRunS = 120 };
    internal static readonly PlantSpec Complete = Buffered with { Tank = true };

    internal Home(PlantSpec spec, double outdoorC, BoilerSpec? boiler = null, int seed = 1, IWiring? wiring = null)
    {
        Rig = new Rig(new Boiler(boiler, seed), wiring);
        Plant = new Plant(spec, Weather.Around(outdoorC, seed), seed).Connect(Rig);
        Rig.SecondPassed += rig =>
        {
            Assert.False(rig.Driven.MixerOpen && rig.Driven.MixerClose);
            if (rig.Controller.Faults.Gravest != Fault.None)
            {
                FaultsSeen.UnionWith(rig.FaultNames);
            }
        };
    }

    internal Rig Rig { get; }

    internal Plant Plant { get; }

    internal Boiler Boiler => Rig.Boiler;

    internal HashSet<string> FaultsSeen { get; } = [];

    internal HouseFigures Run(double hours) => HouseFigures.Run(Rig, Plant, TimeSpan.FromHours(hours));

    internal void RunUntil(Func<Rig, bool> condition, double hours) => Assert.True(Rig.RunUntil(condition, TimeSpan.FromHours(hours)));
}
