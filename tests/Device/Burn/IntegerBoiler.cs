namespace BoilerController.Device;

/// <summary>
/// A crude boiler in integers, so that it gives the same numbers on the host and on the interpreter. It only has to lead
/// the firmware through a whole burn; how well that is controlled is judged on the boiler in tools/Simulation.
/// </summary>
internal sealed class IntegerBoiler
{
    internal const int RoomMilliC = 20_000;

    private const int AugerMgPerTick = 333;
    private const int LightsAfterS = 120;
    private const int BedLagS = 120;
    private const int CapacityKjPerK = 700;

    internal int LoadW;
    internal int WaterMilliC = RoomMilliC;
    internal int FlueMilliC = RoomMilliC;
    internal int O2WetCentiPct = 2070;
    internal int CoPpm;

    private int _bedMg;
    private int _igniterS;
    private int _flamePermille;
    private int _dice = 1;

    internal void RunAugerForATick() => _bedMg += AugerMgPerTick + Noise(60);

    internal void StepOneSecond(int fanPermille, bool igniter, bool pump)
    {
        _igniterS = igniter ? _igniterS + 1 : 0;
        if (_bedMg < 3000)
        {
            _flamePermille = 0;
        }
        else if (_flamePermille < 1000 && (_flamePermille > 0 || _igniterS > LightsAfterS))
        {
            _flamePermille += 10;
        }

        // A tenth less air than the default settings assume, so that the O2 loop has work to do.
        int airMlPerS = 1100 + (13 * fanPermille);
        int burntMg = _bedMg / BedLagS * _flamePermille / 1000;
        burntMg = burntMg < airMlPerS * 10 / 43 ? burntMg : airMlPerS * 10 / 43;
        _bedMg -= burntMg;

        int o2CentiPct = 2070 * (airMlPerS - (burntMg * 43 / 10)) / (airMlPerS + (burntMg * 7 / 10));
        O2WetCentiPct += ((o2CentiPct - O2WetCentiPct) / 8) + (burntMg > 0 ? Noise(8) : 0);
        CoPpm = burntMg == 0 ? 0 : 50 + Noise(10) + (o2CentiPct < 550 ? (550 - o2CentiPct) * 5 : o2CentiPct / 20);
        WaterMilliC += ((burntMg * 154 / 10) - (pump ? LoadW : 0)) / CapacityKjPerK;
        FlueMilliC += ((WaterMilliC + (burntMg * 42) + (igniter ? 5000 : 0) - FlueMilliC) / 60) + Noise(20);
    }

    private int Noise(int amplitude)
    {
        _dice = _dice * 75 % 65537;
        return (_dice % ((2 * amplitude) + 1)) - amplitude;
    }
}
