namespace BoilerController.Simulation;

/// <summary>Where heat went over some time, in kJ of net heating value. Over one second the figures are kW.</summary>
/// <param name="FedKj">In the fuel that the auger gave.</param>
/// <param name="BurntKj">In the fuel that left the bed, with what is lost as CO and char.</param>
/// <param name="DeliveredKj">Taken by the heating system.</param>
/// <param name="StackKj">Carried off by warm gas, also while there is no fire.</param>
/// <param name="CoKj">Lost as CO.</param>
/// <param name="UnburntKj">Lost as char in the ash.</param>
/// <param name="SurfaceKj">Lost through the casing.</param>
internal readonly record struct HeatFlows(double FedKj, double BurntKj, double DeliveredKj, double StackKj, double CoKj, double UnburntKj, double SurfaceKj)
{
    /// <summary>All four losses.</summary>
    internal double LostKj => StackKj + CoKj + UnburntKj + SurfaceKj;

    /// <summary>The flows of two spans of time together.</summary>
    internal HeatFlows Plus(in HeatFlows other) => new(
        FedKj + other.FedKj,
        BurntKj + other.BurntKj,
        DeliveredKj + other.DeliveredKj,
        StackKj + other.StackKj,
        CoKj + other.CoKj,
        UnburntKj + other.UnburntKj,
        SurfaceKj + other.SurfaceKj);

    /// <summary>An amount of heat in per cent of the fuel burnt; not a number if none was.</summary>
    internal double PctOfBurnt(double heatKj) => BurntKj > 0 ? 100 * heatKj / BurntKj : double.NaN;
}
