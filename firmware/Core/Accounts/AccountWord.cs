namespace BoilerController;

/// <summary>
/// The layout of the accounts record. All zeros is a new boiler. A "row" is the 24 words of <see cref="Tally"/>.
/// Only the lifetime and the burn are added to; every other period is the lifetime less a "mark", a copy of the
/// lifetime's low row from when the period began, modulo 2^31.
/// </summary>
internal static class AccountWord
{
    /// <summary>Row: the lifetime's totals, modulo 2^31.</summary>
    internal const int LifetimeLow = 0;

    /// <summary>Row: the lifetime's totals over 2^31.</summary>
    internal const int LifetimeHigh = 24;

    /// <summary>Row: the totals of this burn or the last.</summary>
    internal const int Burn = 48;

    /// <summary>Row: the mark of 24 hours ago.</summary>
    internal const int DayMark = 72;

    /// <summary>Twelve rows: month n of operation, counted from 0, has its mark in row n modulo 12.</summary>
    internal const int MonthMarks = 96;

    internal const int MonthsEnded = 384;

    /// <summary>1 from a burn's purge to the end of its burn-out.</summary>
    internal const int BurnOpen = 385;

    /// <summary>Two words: start-stop and standby loss, in Wh, that no fuel has made good yet.</summary>
    internal const int OwedWh = 386;

    /// <summary>Seconds for which the boiler still counts as in service without another fire.</summary>
    internal const int InServiceLeftS = 388;

    /// <summary>Fuel of the last twelve whole months; 0 until there are twelve.</summary>
    internal const int LastYearG = 389;

    /// <summary>1 once a fill has been confirmed.</summary>
    internal const int HopperKnown = 390;
    internal const int HopperG = 391;

    /// <summary>Three words: the lifetime's low seconds under power, fuel Wh and heat Wh as the running DIN 4702-8 block began.</summary>
    internal const int DinBlockMark = 392;

    /// <summary>Five <see cref="Trend"/> words: the blocks' efficiency at each DIN 4702-8 load, in 0.01 %.</summary>
    internal const int DinEfficiency = 395;

    /// <summary>
    /// Eight <see cref="Trend"/> words, four at full and four at least output: efficiency in 0.01 %, CO in mg/m3,
    /// heat in 10 W and electricity in W.
    /// </summary>
    internal const int EcodesignPoints = 400;

    /// <summary>A hash of the feed and air settings under which the baselines were learnt.</summary>
    internal const int BaselineSettings = 408;

    /// <summary>Four <see cref="Trend"/> words, by load band: the clean flue gas's rise over the water, in 0.1 K at full output.</summary>
    internal const int CleanRise = 409;

    /// <summary>Four <see cref="Trend"/> words, by load band: the clean boiler's air need, in 0.1 % of the air curve.</summary>
    internal const int CleanAirNeed = 413;

    /// <summary><see cref="Trend"/> word: the clean boiler's measured CO in mg/m3.</summary>
    internal const int CleanCo = 417;

    /// <summary>The eleven <see cref="Trend"/> words of <see cref="FireTrends"/>, in the order of its fields.</summary>
    internal const int FireTrends = 418;

    /// <summary>Two <see cref="Trend"/> words: a burn's length and the time from start to start, in 0.1 min.</summary>
    internal const int Cycle = 429;

    /// <summary>Bit n is set while advice of kind n stands.</summary>
    internal const int AdviceBits = 431;

    internal const int Count = 432;
}
