namespace BoilerController;

/// <summary>The season's figures, the advice, and the owner's chores. The accounts take longer to store than a reply may wait.</summary>
internal sealed class UpkeepCommands(Controller controller, ConsoleReply reply, ValueList list)
{
    private const int RowChars = 76;

    private readonly Bookkeeper _books = controller.Bookkeeper;
    private int _rank;
    private string _rest = "";

    internal void Describe(CommandTable table)
    {
        table.Add("season", "", "Show the figures for a whole year", Season);
        table.Add("advice", "", "Show what would save fuel, the dearest first", Advise);
        table.Add("hopper filled", "[KG]", "Confirm a full hopper, or so much added", HopperFilled);
        table.Add("cleaned", "", "Confirm that exchanger and grate are clean", Cleaned);
    }

    private void Season(string[] arguments) => list.Print(
        [
            AccountValue.EfficiencySeasonCentiPct, AccountValue.Vdi2067CentiPct, AccountValue.Din4702CentiPct, AccountValue.EcodesignCentiPct,
            AccountValue.EcodesignCoMg, AccountValue.YearFuelKg, AccountValue.YearFuelDeclaredKg,
        ],
        controller.Status,
        SeasonLegend);

    private void SeasonLegend(int index)
    {
        reply.Line("~ estimate, -- not enough data yet");
        reply.Ok();
    }

    private void Advise(string[] arguments)
    {
        _rank = 0;
        if (_books.Adviser.Count == 0)
        {
            reply.Line("nothing to advise");
        }

        reply.Then(NextAdvice);
    }

    private void NextAdvice(int index)
    {
        if (_rank >= _books.Adviser.Count)
        {
            reply.Ok();
            return;
        }

        _rest = AdviceText.Sentence(_books.Adviser.Ranked[_rank++], controller.Settings);
        reply.Then(WrappedLine, 3);
    }

    private void WrappedLine(int index)
    {
        int end = _rest.Length <= RowChars ? -1 : _rest.Substring(0, RowChars).LastIndexOf(' ');
        reply.Line((index == 0 ? "- " : "  ") + (end < 0 ? _rest : _rest.Substring(0, end)));
        if (end < 0)
        {
            reply.Then(NextAdvice);
        }
        else
        {
            _rest = _rest.Substring(end + 1);
        }
    }

    private void HopperFilled(string[] arguments)
    {
        // What is not a number of kg goes on as 0, which the hopper refuses with its range.
        int kg = arguments.Length == 0 ? controller.Settings.Values[AccountSetting.HopperKg]
            : Cells.TryParse(arguments[0], 1, int.MaxValue, out int typed) ? typed
            : 0;
        reply.Then(index =>
        {
            if (!reply.Refused(_books.HopperFilled(kg)))
            {
                reply.Ok();
            }
        });
    }

    private void Cleaned(string[] arguments)
    {
        _books.Cleaned();
        reply.Ok();
    }
}
