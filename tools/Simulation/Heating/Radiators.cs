namespace BoilerController.Simulation;

/// <summary>All the radiators of the house, as sections that the water passes in turn.</summary>
internal sealed class Radiators
{
    private const int Sections = 4;

    // 22 kW at 50 K over the room; 200 l of water and its steel.
    private const double RatedKw = 22;
    private const double RatedLeadK = 50;
    private const double KjPerK = 1000;

    private readonly double[] _sectionC = [.. Enumerable.Repeat(House.WantedC, Sections)];

    internal double OutletC => _sectionC[^1];

    internal double StoredKj => _sectionC.Sum() * KjPerK / Sections;

    /// <summary>Lets one second pass, and returns the kW given to the room. The water leaves at the <see cref="OutletC"/> of before.</summary>
    internal double Step(double flowKwPerK, double inletC, double roomC)
    {
        double givenKw = 0;
        foreach (ref double sectionC in _sectionC.AsSpan())
        {
            // Convection grows with the lead, so the output goes with its power of 1.25.
            double lead = (sectionC - roomC) / RatedLeadK;
            double sectionKw = RatedKw / Sections * lead * Math.Sqrt(Math.Sqrt(Math.Abs(lead)));
            double broughtKw = flowKwPerK * (inletC - sectionC);
            inletC = sectionC;
            sectionC += (broughtKw - sectionKw) * (Sections / KjPerK);
            givenKw += sectionKw;
        }

        return givenKw;
    }
}
