using System.Globalization;
using BoilerController.Simulation;
using Spectre.Console;

namespace BoilerController.Cli.Sim;

/// <summary>A run, told for a reader at the terminal.</summary>
internal sealed class SimAccount(SimRecord record, IAnsiConsole console)
{
    private const int EntriesAtEachEnd = 20;

    private static readonly (string Heading, int Id, int Decimals)[] LiveColumns =
    [
        ("Output\n%", BoilerValue.OutputDeciPct, 0),
        ("Water\ndegC", BoilerValue.WaterDeciC, 1),
        ("Flue\ndegC", BoilerValue.FlueDeciC, 0),
        ("O2\n%", BoilerValue.O2DryCentiPct, 1),
        ("Target\n%", BoilerValue.O2TargetCentiPct, 1),
        ("Stack\nloss %", CombustionValue.StackLossCentiPct, 2),
        ("CO\nloss %", CombustionValue.CoLossCentiPct, 2),
        ("Effic.\n%", CombustionValue.EfficiencyCentiPct, 1),
    ];

    internal void Write()
    {
        Scenario scenario = record.Scenario;
        console.MarkupLineInterpolated($"[bold]{scenario.Name}[/]: {scenario.Description}.");
        console.WriteLine($"A simulated {scenario.Spec.RatedKw} kW boiler for {scenario.Hours} h, seed {record.Seed}.");
        WriteTimeline();
        WriteSnapshots();
        WriteControl();
        WriteHeat();
    }

    private static string Clock(TimeSpan time) => $"{(long)time.TotalHours}:{time.Minutes:00}:{time.Seconds:00}";

    private static string Number(double? value, int decimals, bool estimate = false) =>
        value is double real && double.IsFinite(real) ? (estimate ? "~" : "") + real.ToString("F" + decimals, CultureInfo.InvariantCulture) : "-";

    private static Table NewTable(int textColumns, IEnumerable<string> headings)
    {
        Table table = new Table().NoBorder();
        foreach ((int index, string heading) in headings.Index())
        {
            table.AddColumn(new TableColumn($"[dim]{heading}[/]") { Alignment = index < textColumns ? Justify.Left : Justify.Right });
        }

        return table;
    }

    private void Heading(string text)
    {
        console.WriteLine();
        console.MarkupLineInterpolated($"[bold]{text}[/]");
    }

    private void WriteTimeline()
    {
        Heading("What happened");
        List<TimelineEntry> entries = record.Timeline.Entries;
        int leftOut = entries.Count - (2 * EntriesAtEachEnd);
        for (int i = 0; i < entries.Count; i++)
        {
            if (i == EntriesAtEachEnd && leftOut > 1)
            {
                console.WriteLine($"{"",9}  ... {leftOut} more; --json has them all");
                i += leftOut;
            }

            (string name, string detail) = (entries[i].Name.EscapeMarkup(), entries[i].Detail.EscapeMarkup());
            console.MarkupLine($"{Clock(entries[i].Time),9}  " + entries[i].Kind switch
            {
                EntryKind.Phase => $"{name} [dim]({detail})[/]",
                EntryKind.Fault => $"[red]fault {name}[/]: {detail}",
                EntryKind.Cleared => $"[green]fault {name} cleared[/]",
                _ => $"[yellow]* {name}[/]",
            });
        }

        string faults = string.Join(", ", record.Rig.FaultNames);
        console.WriteLine($"{Clock(record.Rig.Elapsed),9}  ends in {record.Rig.PhaseName}, with {(faults.Length == 0 ? "no fault" : faults)}");
    }

    private void WriteSnapshots()
    {
        Heading("What the controller showed (~ marks an estimate)");
        Table table = NewTable(2, ["Time", "Phase", .. LiveColumns.Select(column => column.Heading)]);
        foreach ((TimeSpan time, Status? status) in record.Snapshots)
        {
            table.AddRow(
            [
                Clock(time),
                status == null ? "no power" : ((Phase)status.Values[BoilerValue.Phase]).Name(),
                .. LiveColumns.Select(column => Number(status?.Real(column.Id), column.Decimals, status?.Qualities[column.Id] == Quality.Estimate)),
            ]);
        }

        console.Write(table);
    }

    private void WriteControl()
    {
        BurnFigures figures = record.Figures;
        Heading("What the boiler really did");
        if (figures.RunS > 0)
        {
            console.WriteLine($"O2     {figures.O2MeanPct:F2} % dry against a target of {Number(figures.O2TargetMeanPct, 2)} %, {Number(figures.O2RmsPct, 2)} points RMS off it");
            console.WriteLine($"CO     {figures.CoMeanMg:F0} mg/m3 at 10 % O2");
            console.WriteLine($"Fan    moved {figures.FanTravelPerMin:F1} points a minute");
        }

        string held = double.IsFinite(figures.WaterRmsK) ? $"{figures.WaterRmsK:F2} K RMS off its setpoint once warm, " : "";
        console.WriteLine($"Water  {held}{figures.WaterCMax:F1} degC at most");
        console.WriteLine($"Fuel   {figures.FuelKg:F2} kg, {figures.Starts} {(figures.Starts == 1 ? "start" : "starts")}, at most {figures.UnlitGMax:F0} g unlit in the pot");
    }

    private void WriteHeat()
    {
        Heading("Where the heat went");
        HeatFlows totals = record.Rig.Boiler.Totals;
        if (totals.BurntKj == 0)
        {
            console.WriteLine("No fuel was burnt.");
            return;
        }

        Table table = NewTable(1, ["", "In run,\nshown %", "In run,\ntrue %", "All the time,\ntrue %", "\nkWh"]);
        foreach (HeatShare share in record.Shares)
        {
            table.AddRow(
                share.Label,
                Number(share.ShownPct, 2, share.IsEstimate),
                Number(share.TruePct(record.InRun), 2),
                Number(share.TruePct(totals), 2),
                Number(share.TrueKj(totals) / 3600, 2));
        }

        console.Write(table);
        console.WriteLine($"Of {totals.BurntKj / 3600:F1} kWh burnt, the house took {totals.DeliveredKj / 3600:F1}; {(totals.BurntKj - totals.LostKj - totals.DeliveredKj) / 3600:F1} stayed in the boiler.");
    }
}
