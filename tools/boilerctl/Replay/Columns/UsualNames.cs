using System.Text.RegularExpressions;

namespace BoilerController.Cli.Replay;

/// <summary>What loggers call their columns, in English, German and Czech. Patterns are matched against <see cref="Column.Words"/>.</summary>
internal static class UsualNames
{
    /// <summary>From here on a name could as well mean something else, and its use is pointed out.</summary>
    internal const int VagueRank = 300;

    private const string NotMeasured =
        @"soll|target|\bset|setpoint|\bsp\b|\bref|bezug|limit|grenz|alarm|status|state\b|valid|error|fehler|offset|trim|korr|\bcorr|\bmax|maxim|minim|\bmin\b(?<!g min)"
        + @"|delta|diff|\best\b|estimat|zadan|pozad|\bcil|demand|desired|wanted|\bcmd|command|loss|verlust|ztrat";

    private const string NotATemperature =
        @"\b[cns]?o ?[2x]|\bco\b|oxygen|sauerstoff|kyslik|lambda|press|druck|tlak|dra(ft|ught)|zug|\btah|fan|gebl|ventil|rpm|speed|drehzahl|veloc|klappe|klapk|damper"
        + @"|humid|feuchte|vlhk|dew|taupunkt|rosn|menge|volum|prutok|\brate\b|pump|valve|excess|ratio|zahl|ueberschuss|uberschuss|prebytek";

    private const string Temperature = "(t|temp|temperature?|teplota)";

    private static readonly Regex Filler = new(
        $@"\b({Temperature}|gas|c|f|deg ?[cf]?|pct|percent|vol|ppm|mg|n?m3|kw|kg|h|s|ist|actual|measured|value|wert|sensor|probe|content|gehalt|obsah|in|of|dry|trocken|wet|feucht)\b");

    private static readonly Dictionary<Role, (Regex Never, Regex[] Names)> Patterns = new()
    {
        [Role.O2] = Names(
            NotMeasured + @"|\bc ?o ?2|\bco\b|temp|heat|heiz|volt|spannung|strom|signal",
            @"\b(rest ?)?o ?2(?![0-9])[a-z]*|\b(residual )?oxygen\b|\b(rest)?sauerstoff[a-z]*|\b(zbytkovy )?kysliku?\b"),
        [Role.Flue] = Names(
            $"{NotMeasured}|{NotATemperature}|flow|strom",
            @"\bt?(flue|stack|exhaust|abgas|rauchgas|spalin)[a-z]*|\bt ?(rg|ab|abg|ag|fg|sp|spal)\b|\b(agt|rgt|egt|fgt)\b",
            @"\bt?(chimney|smoke|kamin|schornstein|komin|kour)[a-z]*",
            $@"\b{Temperature} ?gas\b|\bgas ?{Temperature}\b"),
        [Role.Air] = Names(
            $@"{NotMeasured}|{NotATemperature}|flow|strom|flue|abgas|spalin|exhaust|\bout|\bext|au(ss|ß)en|venk|weather|wetter|\bsec|\bsek",
            @"\bcomb[a-z]* air[a-z]*|\bt?verbrennungsluft[a-z]*|\bspal[a-z]* vzduch[a-z]*",
            @"\bt?((intake|inlet|supply) )?air(temp[a-z]*)?\b|\bt?(zu|ansaug)?luft(temp[a-z]*)?\b|\bt?vzduchu?\b|\b(intake|vlt)\b",
            @"\bt?(amb|ambient|(boiler )?room|(heiz|kessel)?raum|umgebungs?|okoli|okolni|mistnosti?|koteln[aey])(temp[a-z]*)?\b",
            $@"^{Temperature}( (deg ?)?[cf])?$"),
        [Role.Co] = Names(
            NotMeasured + @"|\bco ?2|o2|temp|tepl|pump|undil|unverd|nered|free|\bamb|room|raum|umgebung",
            @"\bco( cell|ppm|mg|gehalt|ist)?\b|\bcarbon monoxide\b|\bkohlen(stoff)?monoxid\b|\boxid uhelnaty\b"),
        [Role.Water] = Names(
            $@"{NotMeasured}|{NotATemperature}|return|rue?ck|\brl\b|zpat|vrat|room|raum|flue|abgas|spalin|dhw|\bhot\b|warm|brauch|buffer|puffer|leistung|power|output|load|vykon|\bp\b|water flow|^v ",
            $@"\bt?water(temp[a-z]*)?\b|\bt ?k\b|\bkessel ?{Temperature}\b|\b{Temperature} (kessel|boiler|kotle|vody)\b|\bboiler {Temperature}\b|^(kessel|kotel|voda|boiler)( c)?$",
            $@"\bvorlauf[a-z]*|\bflow {Temperature}\b"),
        [Role.FuelRate] = Names(
            NotMeasured + "|water|wasser|air|luft|gas|total",
            @"\bburn rate\b",
            @"\b(fuel|feed|pellets?|brennstoff[a-z]*|paliv[oa]|spotreba|verbrauch|consumption)( rate)?\b"),
        [Role.Heat] = Names(
            NotMeasured + @"|\bel\b|ele[ck]|fuel|input|feuerung|prikon|fan|pump|ignit|nominal|nenn|demand|load",
            @"\b(heat|output|power|(kessel|wae?rme|heiz)?leistung|vykon|[pq] (kessel|boiler|th))\b"),
        [Role.Load] = Names(
            NotMeasured + "|fan|gebl|pump|ventil|auger|cpu|heater",
            @"\b(output|load|power|modulation|(kessel)?leistung|last|vykon|modulace)\b"),
        [Role.Time] = Names(
            "zone|burn|ignit|phase|betrieb|operating|lauf|runtime",
            @"\b(date ?)?time( ?stamp)?\b|\b(uhr|mess)?zeit(stempel|punkt)?\b|\bcas\b|\b(ts|elapsed|epoch|unix(time)?|utc|uptime)\b",
            @"^t( (m?s|sec|min|h))?$|^(seconds?|secs?|sekunden?|sekundy|minutes?|minuten|minuty|hours|stunden|hodiny|millis|ms)$|\b(date|datum)\b"),
        [Role.Date] = Names("time|zeit", @"\b(date|datum|day|tag|den)\b"),
        [Role.Phase] = Names("cause", "^phase$"),
        [Role.Fan] = Names(NotMeasured, "^fan pct$"),
    };

    /// <summary>Lower is likelier: by the pattern that fits, then by the words left unexplained. Null if the name does not fit.</summary>
    internal static int? Rank(Role role, Column column)
    {
        (Regex never, Regex[] names) = Patterns[role];
        int rank = Array.FindIndex(names, name => name.IsMatch(column.Words));
        return rank < 0 || never.IsMatch(column.Words)
            ? null
            : (rank * 100) + Filler.Replace(names[rank].Replace(column.Words, " "), " ").Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;
    }

    internal static bool SaysWet(Column column) => Regex.IsMatch(column.Label, "wet|feucht|nass|vlhk|mokr");

    internal static bool SaysDry(Column column) => Regex.IsMatch(column.Label, "dry|trocken|such[eyo]");

    internal static bool SaysOutdoors(Column column) => Regex.IsMatch(column.Words, @"\bt? ?(outdoor|outside|au(ss|ß)en|venk)|^t ?aus$");

    private static (Regex Never, Regex[] Names) Names(string never, params string[] names) =>
        (new Regex(never), [.. names.Select(name => new Regex(name))]);
}
