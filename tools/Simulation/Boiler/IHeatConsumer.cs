namespace BoilerController.Simulation;

/// <summary>Whatever takes the boiler's heat.</summary>
internal interface IHeatConsumer
{
    /// <summary>
    /// Lets one second pass, and returns the kW taken from the boiler's water; the return temperature follows from it.
    /// A consumer with a thermostat or sensors of its own writes <see cref="Boiler.Demand"/> and <see cref="Boiler.Signals"/>.
    /// </summary>
    /// <param name="boiler">Gives the flow temperature, <see cref="Boiler.WaterC"/>.</param>
    /// <param name="flowKwPerK">What the boiler pump moves: 0 while it stands or nothing can leave the boiler.</param>
    /// <param name="driven">The other pumps and the mixer.</param>
    double TakeHeatKw(Boiler boiler, double flowKwPerK, Outputs driven);
}

/// <summary>Takes <see cref="Boiler.LoadKw"/>, as far as the pump runs and the water is warm enough to give it.</summary>
internal sealed class PlainLoad : IHeatConsumer
{
    private const double ColdestReturnC = 25;

    /// <summary>The radiators cool the water by at most this share of its lead; the rated output then needs 55 degC.</summary>
    private const double Effectiveness = 0.5;

    public double TakeHeatKw(Boiler boiler, double flowKwPerK, Outputs driven) =>
        Math.Max(0, Math.Min(boiler.LoadKw, flowKwPerK * Effectiveness * (boiler.WaterC - ColdestReturnC)));
}
