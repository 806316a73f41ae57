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

    // For each g/min of the auger: 3 s of it, which is more than the latest tick can feed, and 12 s.
    private const int MarginMgPerRate = 50;
    private const int ReserveMgPerRate = 200;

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
    internal int LimitMg => (_settings[BurnerSetting.UnlitMaxG] * 800) - (_settings[BurnerSetting.AugerGPerMin] * MarginMgPerRate);

    internal bool BedWasAlight => _safety.Words[SafetyWord.BedWasAlight] != 0;

    internal void AddAugerRun(int elapsedMs)
    {
        // Rounds up. At most 2,500 x 1,500.
        Full = (UnlitMg += ((elapsedMs * _settings[BurnerSetting.AugerGPerMin]) + 59) / 60) >= _allowedMg;
    }

    /// <summary>Once a second.</summary>
    /// <param name="feeding">The auger may run in this phase.</param>
    /// <param name="burning">A proven flame is consuming the fuel.</param>
    internal void Step(bool feeding, bool burning)
    {
        int[] words = _safety.Words;
        int unlitMg = UnlitMg -= burning ? UnlitMg / (feeding ? BedLagS : BurnOutLagS) : 0;
        if ((burning || feeding) && burning != (words[SafetyWord.BedWasAlight] != 0))
        {
            _safety.Update(SafetyWord.BedWasAlight, burning ? 1 : 0);
        }

        // A fire's bed comes and goes with the load; following it closely would wear the flash.
        int rate = _settings[BurnerSetting.AugerGPerMin];
        int reserveMg = rate * ReserveMgPerRate;
        int aheadMg = (words[SafetyWord.UnlitG] * 1000) - unlitMg;
        if (aheadMg < (feeding ? rate * 2 * MarginMgPerRate : 0) || aheadMg > (burning ? 4 * reserveMg : feeding ? 2 * reserveMg : 999))
        {
            _safety.Update(SafetyWord.UnlitG, (unlitMg + (feeding ? reserveMg : 0) + 999) / 1000);
        }

        // Broken storage is warned of; it does not leave the house cold.
        int coveredMg = !_safety.Pending ? words[SafetyWord.UnlitG] * 1000
            : _safety.Failed ? int.MaxValue
            : Fixed.Min(_safety.SavedWords[SafetyWord.UnlitG], words[SafetyWord.UnlitG]) * 1000;
        _allowedMg = burning ? coveredMg : Fixed.Min(coveredMg, LimitMg);
        Full = unlitMg >= (feeding ? _allowedMg : LimitMg);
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
}
