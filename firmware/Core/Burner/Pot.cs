namespace BoilerController;

/// <summary>
/// Counts the fuel that may lie unlit in the pot. Storage always holds at least the count, written before the fuel is
/// fed, so no run of power cuts can hide any. Only a proven flame or the owner's word brings the count down.
/// </summary>
internal sealed class Pot
{
    // The slowest bed: what a fire holds, and what would be left if it went out now.
    private const int BedLagS = 190;

    // Without feed a bed is gone by the time its flame has faded, so the count must be too.
    private const int BurnOutLagS = 45;
    private const int AshMg = 50_000;

    // More than the latest tick can feed.
    private const int MarginAugerMs = 3000;
    private const int ReserveAugerMs = 12_000;

    /// <summary>The limit is reached, or storage has not caught up: the guard stops the auger.</summary>
    internal bool Full;
    internal int UnlitMg;

    private readonly int[] _settings;
    private readonly StoredRecord _safety;
    private int _allowedMg;

    internal Pot(Settings settings, StoredRecord safety)
    {
        _settings = settings.Values;
        _safety = safety;
        UnlitMg = Fixed.Clamp(safety.Words[SafetyWord.UnlitG], 0, 100_000) * 1000;
        if (BedWasAlight)
        {
            // What is stored runs ahead of the bed. Taken whole, it would leave no room for the charge that relights it.
            UnlitMg = Fixed.Min(UnlitMg, Fixed.MulDiv(_settings[BurnerSetting.FuelFullGPerH], BedLagS * 1000, 3600));
        }
    }

    /// <summary>What may be counted, if the auger gives a quarter more than its setting.</summary>
    internal int LimitMg => (_settings[BurnerSetting.UnlitMaxG] * 800) - MgOf(MarginAugerMs);

    internal bool BedWasAlight => _safety.Words[SafetyWord.BedWasAlight] != 0;

    internal void AddAugerRun(int elapsedMs)
    {
        UnlitMg += MgOf(elapsedMs);
        Full = UnlitMg >= _allowedMg;
    }

    /// <summary>Once a second.</summary>
    /// <param name="feeding">The auger may run in this phase.</param>
    /// <param name="burning">A proven flame is consuming the fuel.</param>
    internal void Step(bool feeding, bool burning)
    {
        if (burning)
        {
            UnlitMg = Fixed.Lag(UnlitMg, 0, feeding ? BedLagS : BurnOutLagS);
            _safety.Update(SafetyWord.BedWasAlight, 1);
        }
        else if (feeding)
        {
            MarkUnburnt();
        }

        int marginMg = MgOf(MarginAugerMs);
        int reserveMg = MgOf(ReserveAugerMs);
        int storedMg = _safety.Words[SafetyWord.UnlitG] * 1000;

        // A fire's bed comes and goes with the load; following it closely would wear the flash.
        bool tooLow = storedMg < UnlitMg + (feeding ? 2 * marginMg : 0);
        if (tooLow || storedMg > UnlitMg + (burning ? 4 * reserveMg : feeding ? 2 * reserveMg : 999))
        {
            _safety.Update(SafetyWord.UnlitG, (UnlitMg + (feeding ? reserveMg : 0) + 999) / 1000);
        }

        // Broken storage is warned of; it does not leave the house cold.
        int coveredMg = _safety.Failed ? int.MaxValue : Fixed.Min(_safety.SavedWords[SafetyWord.UnlitG], _safety.Words[SafetyWord.UnlitG]) * 1000;
        _allowedMg = burning ? coveredMg : Fixed.Min(coveredMg, LimitMg);
        Full = feeding ? UnlitMg >= _allowedMg : UnlitMg >= LimitMg;
    }

    /// <summary>The flame went out some time before that could be seen, so what was taken for burnt since then was not.</summary>
    internal void FlameWentOut(int unnoticedS)
    {
        UnlitMg += Fixed.MulDiv(UnlitMg, unnoticedS, BedLagS);
        MarkUnburnt();
    }

    internal void EndBurnOut()
    {
        if (BedWasAlight && UnlitMg < AshMg)
        {
            Empty();
        }
    }

    internal void Empty()
    {
        UnlitMg = 0;
        _safety.Update(SafetyWord.UnlitG, 0);
        MarkUnburnt();
    }

    private void MarkUnburnt() => _safety.Update(SafetyWord.BedWasAlight, 0);

    // Rounds up. At most 12,000 x 1,500.
    private int MgOf(int augerMs) => ((augerMs * _settings[BurnerSetting.AugerGPerMin]) + 59) / 60;
}
