namespace BoilerController.Simulation;

/// <summary>
/// The fuel in the pot, stepped once a second: unlit -> drying -> giving off gas -> char.
/// Pellets that fall into a flame start drying at once; all others lie unlit until a flame spreads to them.
/// </summary>
internal sealed class FuelBed(Dice dice)
{
    // The stages' time constants as shares of the bed lag. In series they give 63 % of a step after one bed lag.
    private const double DryingShare = 0.15;
    private const double GasShare = 0.51;
    private const double CharShare = 1.1;

    /// <summary>Without a flame above it, char glows this many times longer.</summary>
    private const double EmberSlowing = 2.5;

    /// <summary>Even a starved bed leaves some of the O2 unused.</summary>
    private const double UsableO2Share = 0.97;

    // Estimates, for a 25 kW pot.
    private const double LightableG = 15;
    private const double FullChargeG = 100;
    private const double FirstFlameG = 10;
    private const double LiveEmbersG = 3;
    private const double RelightS = 45;
    private const double IgniterLagS = 20;
    private const double CoolingS = 120;
    private const double SpreadS = 50;
    private const double FlameLoadMin = 0.04;

    private double _unlitDryG;
    private double _unlitWaterG;
    private double _dryingG;
    private double _dryingWaterG;
    private double _gasifyingG;
    private double _charG;
    private double _igniterHeat;
    private double _kindled;
    private double _luck = dice.Between(0.8, 1.2);

    internal bool Burning { get; private set; }

    internal int Lightings { get; private set; }

    internal double UnlitG => _unlitDryG + _unlitWaterG;

    internal double MassG => UnlitG + _dryingG + _dryingWaterG + _gasifyingG + _charG;

    internal double HeatKj => Wood.NetHeatKj(_unlitDryG + _dryingG + _gasifyingG, _unlitWaterG + _dryingWaterG) + (_charG * Wood.CharKjPerG);

    internal void Feed(double dryG, double waterG)
    {
        if (Burning)
        {
            _dryingG += dryG;
            _dryingWaterG += waterG;
        }
        else
        {
            _unlitDryG += dryG;
            _unlitWaterG += waterG;
        }
    }

    /// <summary>Lights, spreads or loses the flame.</summary>
    internal void Tend(BoilerSpec spec, double igniterShare, double airM3PerH)
    {
        _igniterHeat += igniterShare * Lag.Share(IgniterLagS);
        Lag.Drain(ref _igniterHeat, Lag.Share(IgniterLagS));
        double flameLoad = (_dryingG + _gasifyingG) / (spec.RatedFuelGPerS * spec.BedLagS * (DryingShare + GasShare));
        if (!Burning)
        {
            Kindle(spec, airM3PerH / spec.Size);
        }
        else if (flameLoad < FlameLoadMin && UnlitG < LightableG * spec.Size)
        {
            Burning = false;
        }
        else
        {
            Catch(Lag.Share(SpreadS) * Math.Min(1, 0.15 + (2 * flameLoad)));
        }
    }

    /// <summary>What the bed gives off in this second. Short of air it burns more slowly, and so piles up.</summary>
    internal Release Burn(BoilerSpec spec, double o2Mol, double unburntPct)
    {
        double lagS = spec.BedLagS;
        double gasShare = Lag.Share(GasShare * lagS);
        double charShare = Lag.Share(CharShare * lagS * (Burning ? 1 : EmberSlowing));
        double o2WantedMol = new Release(0, _gasifyingG * gasShare, _charG * charShare, 0).O2NeedMol;
        double breath = o2WantedMol > o2Mol * UsableO2Share ? o2Mol * UsableO2Share / o2WantedMol : 1;

        double dryingShare = Lag.Share(DryingShare * lagS) * breath;
        double waterG = Lag.Drain(ref _dryingWaterG, dryingShare);
        double gasifiedG = Lag.Drain(ref _gasifyingG, gasShare * breath);
        double charG = Lag.Drain(ref _charG, charShare * breath);
        _gasifyingG += Lag.Drain(ref _dryingG, dryingShare);
        _charG += gasifiedG * Wood.CharG;

        double lostG = charG * unburntPct / 100 * Wood.HeatKj / (Wood.CharG * Wood.CharKjPerG);
        return new(waterG, gasifiedG, charG - lostG, lostG);
    }

    /// <summary>Puts out flame and embers. The pellets lie unlit again, and the dead char is lost.</summary>
    internal Release Quench()
    {
        Release dead = new(0, 0, 0, _charG);
        _unlitDryG += _dryingG + _gasifyingG;
        _unlitWaterG += _dryingWaterG;
        _dryingG = _dryingWaterG = _gasifyingG = _charG = _kindled = 0;
        Burning = false;
        return dead;
    }

    internal void RemoveUnlit() => _unlitDryG = _unlitWaterG = _kindled = 0;

    private void Kindle(BoilerSpec spec, double airM3PerH)
    {
        double chargeG = UnlitG / spec.Size;
        double perS = 0;
        if (chargeG >= LightableG)
        {
            // Hot air needs the fan to carry it, and too much air is no longer hot. Moisture must boil off first.
            double airFit = Math.Clamp((airM3PerH - 5) / 7, 0, 1) * Math.Min(1, 40 / airM3PerH);
            double dampness = Math.Max(0.7, 1 + (5 * ((_unlitWaterG / UnlitG) - 0.08)));
            double embers = (_charG + _gasifyingG) / (LiveEmbersG * spec.Size);
            double byIgniter = _igniterHeat < 0.1 ? 0 : _igniterHeat * airFit * Math.Min(1, chargeG / FullChargeG) / Math.Max(1, (spec.IgnitionS * _luck) - IgniterLagS);
            perS = (byIgniter + (embers < 1 ? 0 : Math.Min(3, embers) / RelightS)) / dampness;
        }

        _kindled += perS;
        if (perS == 0)
        {
            Lag.Drain(ref _kindled, Lag.Share(CoolingS));
        }
        else if (_kindled >= 1)
        {
            Burning = true;
            Lightings++;
            _kindled = 0;
            _luck = dice.Between(0.8, 1.2);
            Catch(FirstFlameG / chargeG);
        }
    }

    private void Catch(double share)
    {
        _dryingG += Lag.Drain(ref _unlitDryG, share);
        _dryingWaterG += Lag.Drain(ref _unlitWaterG, share);
    }
}
