namespace BoilerController;

/// <summary>Advice in English, for the console and for reports. Allocates, so it stays out of the control path.</summary>
internal static class AdviceText
{
    /// <summary>The published names, by <see cref="AdviceKind"/>.</summary>
    internal static string[] Names() =>
        ["none", "exchanger-fouled", "too-much-air", "too-much-draught", "grate-clogged", "high-co", "short-cycling", "wet-chimney", "probe-aged"];

    /// <summary>One sentence of up to 190 characters: what to do, the evidence and the cost.</summary>
    internal static string Sentence(Advice advice, Settings settings)
    {
        if (advice.KgPerYear == 0)
        {
            return Finding(advice) + ".";
        }

        string currency = settings.Table.Rows[InterfaceSetting.Currency]!.Format(settings.Values[InterfaceSetting.Currency]).ToUpper();
        string money = advice.MoneyPerYear == 0 ? "" : " (" + advice.MoneyPerYear.ToString() + " " + currency + ")";
        return Finding(advice) + ", about " + advice.KgPerYear.ToString() + " kg of pellets a year" + money + ".";
    }

    private static string Finding(Advice advice)
    {
        string evidence = advice.Evidence.ToString();
        return advice.Kind switch
        {
            AdviceKind.ExchangerFouled => "Clean the heat exchanger: flue gas is " + evidence + " K hotter than when clean",
            AdviceKind.TooMuchAir => "Check the draught, the door seals and the air settings: O2 is " + DecimalText.Format(advice.Evidence, 1)
                + " % where " + DecimalText.Format(advice.Reference, 1) + " % would do",
            AdviceKind.TooMuchDraught => "Check the draught regulator, the seals and the feed: the fire needs " + evidence + " % less fan air than when clean",
            AdviceKind.GrateClogged => "Clean the grate and check the pellets: the fire needs " + evidence + " % more fan air than when clean",
            AdviceKind.HighCo => "Clean the grate or try better pellets: CO is " + evidence + " mg/m3",
            AdviceKind.ShortCycling => "Give the boiler " + advice.BufferLitres.ToString() + " l of buffer tank: it starts " + advice.Reference.ToString()
                + " times a day for burns of " + evidence + " min",
            AdviceKind.WetChimney => "Have the chimney checked for damp, or raise the setpoint or output.min: flue gas is " + evidence
                + " degC where this chimney needs " + advice.Reference.ToString() + " degC",
            AdviceKind.ProbeAged => "Clean or replace the O2 probe: its signal in air is " + evidence + " % of a new probe's",
            _ => "There is nothing to advise",
        };
    }
}
