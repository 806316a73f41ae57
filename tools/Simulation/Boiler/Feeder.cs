namespace BoilerController.Simulation;

/// <summary>Hopper, auger and feeder tube, stepped once a second.</summary>
internal sealed class Feeder(Dice dice, double startC)
{
    /// <summary>A turn of a 25 kW boiler's auger, which is filled unevenly.</summary>
    private const double LumpG = 8;
    private const double LumpSpreadPerNoisePct = 0.17;
    private const double TubeLagS = 400;
    private const double BackBurnC = 170;

    private double _lumpLeftG;
    private double _fill = 1;
    private double _tubeC = startC;

    internal double HopperKg { get; set; } = double.PositiveInfinity;

    internal double TubeC => _tubeC;

    /// <summary>The grams that fall into the pot while the auger runs so long.</summary>
    internal double Deliver(BoilerSpec spec, double augerS)
    {
        if (augerS == 0)
        {
            return 0;
        }

        if (_lumpLeftG <= 0)
        {
            _lumpLeftG = Math.Max(_lumpLeftG, -LumpG * spec.Size) + (LumpG * spec.Size);
            _fill = Math.Max(0, 1 + (LumpSpreadPerNoisePct * spec.NoisePct * dice.Normal()));
        }

        double evenG = augerS * spec.AugerGPerMin * spec.FeedFactor / 60;
        _lumpLeftG -= evenG;
        double fedG = Math.Min(evenG * _fill, HopperKg * 1000);
        HopperKg = Math.Max(0, HopperKg - (fedG / 1000));
        return fedG;
    }

    /// <summary>The tube takes some warmth from the boiler's body and the fire, and far more from pellets that smoulder in it.</summary>
    internal void Warm(double roomC, double waterC, double fireLoad, bool backBurn) =>
        Lag.Follow(ref _tubeC, backBurn ? BackBurnC : roomC + (0.2 * (waterC - roomC)) + (8 * Math.Min(1.5, fireLoad)), TubeLagS);
}
