namespace BoilerController;

/// <summary>The pieces of advice, each with the meaning of its two figures. The numbers are published and stored.</summary>
internal enum AdviceKind : byte
{
    None = 0,

    /// <summary>Evidence: K by which the flue gas is hotter than when clean.</summary>
    ExchangerFouled = 1,

    /// <summary>Evidence: dry O2 in 0.1 %. Reference: what it should be.</summary>
    TooMuchAir = 2,

    /// <summary>Evidence: per cent less fan air that the fire needs than when clean.</summary>
    TooMuchDraught = 3,

    /// <summary>Evidence: per cent more fan air that the fire needs than when clean.</summary>
    GrateClogged = 4,

    /// <summary>Poor pellets or a clogged grate. Evidence: measured CO in mg/m3 at 10 % O2.</summary>
    HighCo = 5,

    /// <summary>Evidence: a burn's length in minutes. Reference: starts a day. Also <see cref="Advice.BufferLitres"/>.</summary>
    ShortCycling = 6,

    /// <summary>Evidence: flue gas in degC. Reference: what this chimney needs to stay dry.</summary>
    WetChimney = 7,

    /// <summary>Evidence: the probe's signal in air, in per cent of a new probe's.</summary>
    ProbeAged = 8,
}

/// <summary>One piece of advice as data, for an interface to put into words. Its costs are estimates.</summary>
internal sealed class Advice(AdviceKind kind)
{
    internal readonly AdviceKind Kind = kind;
    internal int Evidence;
    internal int Reference;
    internal int BufferLitres;

    /// <summary>The share of the fuel that heeding it would save; 0 where the harm is not in fuel.</summary>
    internal int SavingCentiPct;
    internal int KgPerYear;

    /// <summary>Fuel and electricity, in whole units of the currency.</summary>
    internal int MoneyPerYear;

    /// <summary>What it is ranked by: the money before rounding, or the fuel if that has no price.</summary>
    internal long Worth;
}
