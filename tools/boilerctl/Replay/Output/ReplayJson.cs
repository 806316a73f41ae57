using System.Text.Json.Nodes;

namespace BoilerController.Cli.Replay;

internal static class ReplayJson
{
    internal static JsonObject Of(Findings findings)
    {
        Log log = findings.Log;
        JsonObject json = new() { ["rows"] = findings.Rows, ["burning_s"] = Round(findings.BurningS) };
        foreach (Figure figure in findings.Figures)
        {
            json[figure.Key] = Round(figure.Value);
        }

        json["estimates"] = List(findings.Figures.Where(figure => figure.IsEstimate).Select(figure => figure.Key).Concat(log.TimeIsAssumed ? ["burning_s"] : []));
        json["logged_s"] = Round(log.LoggedS);
        json["gaps_s"] = Round(log.Timeline.GapsS);
        json["o2_basis"] = log.Columns.O2IsWet ? "wet" : "dry";
        json["columns"] = new JsonObject(Wording.Columns(log).Select(use => KeyValuePair.Create(use.Key, (JsonNode?)use.Column.Name)));
        json["left_out"] = new JsonObject(Wording.Reasons.Select(reason => KeyValuePair.Create(reason.Key, (JsonNode?)findings[reason.Verdict].Rows)));
        json["accounts"] = Accounts(findings.Books);
        json["advice"] = new JsonArray([.. findings.Books.Advice.Select(piece => new JsonObject
        {
            ["kind"] = AdviceText.Names()[(int)piece.Advice.Kind],
            ["text"] = piece.Sentence,
            ["kg_per_year"] = piece.Advice.KgPerYear,
            ["cost_per_year"] = piece.Advice.MoneyPerYear,
        })]);
        json["notes"] = List(log.Notes);
        return json;
    }

    private static JsonObject Accounts(LogBooks books)
    {
        JsonObject json = new(AccountLines.Counts(books).Select(line => KeyValuePair.Create(line.Key, (JsonNode?)Round(line.Value))));
        foreach ((string key, _, double kwh, double sharePct, double cost) in AccountLines.Flow(books))
        {
            json[key] = new JsonObject { ["kwh"] = kwh, ["pct"] = sharePct, ["cost"] = cost };
        }

        json["currency"] = books.Currency;
        return json;
    }

    private static double? Round(double? value) => value == null ? null : Math.Round(value.Value, 3);

    private static JsonArray List(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];
}
