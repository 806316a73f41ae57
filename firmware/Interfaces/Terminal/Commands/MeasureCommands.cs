namespace BoilerController;

/// <summary>Starts the service measurement, shows how far it is, and prints its report.</summary>
internal sealed class MeasureCommands(ServiceMeasurement measurement, ConsoleReply reply, Cells cells, ValueList list)
{
    internal void Describe(CommandTable table)
    {
        table.Add("measure", "", "Show the service measurement's progress or report", Show);
        table.Add("measure full", "", "Hold full output and average for 15 min", _ => Start(true));
        table.Add("measure min", "", "The same at least output", _ => Start(false));
        table.Add("measure stop", "", "Cancel the measurement", Cancel);
    }

    private void Start(bool atFullOutput)
    {
        MeasurementStop refusal = measurement.Start(atFullOutput);
        if (!reply.Refused(refusal == MeasurementStop.None ? null : ServiceMeasurement.StopTexts()[(int)refusal]))
        {
            reply.Line("Open the radiators. It ends by itself; measure shows the report.");
            reply.Ok();
        }
    }

    private void Cancel(string[] arguments)
    {
        measurement.Cancel();
        reply.Ok();
    }

    private void Show(string[] arguments)
    {
        MeasurementStage stage = measurement.Stage;
        string heading = ServiceMeasurement.StageNames()[(int)stage] + (measurement.AtFullOutput ? " at full output" : " at least output");
        if (stage == MeasurementStage.Done)
        {
            reply.Line(heading + "; means over 15 min");
            list.Print(MeasurementReport.Ids(), measurement.Report.Means, CoLine);
            return;
        }

        reply.Line(stage == MeasurementStage.Idle ? "idle; begin with measure full or measure min"
            : stage == MeasurementStage.Stopped ? heading + ": " + ServiceMeasurement.StopTexts()[(int)measurement.Stop]
            : heading + " for " + cells.Duration(measurement.StageS) + "; " + cells.Number(measurement.ProgressPct) + " % averaged");
        reply.Ok();
    }

    private void CoLine(int index)
    {
        MeasurementReport report = measurement.Report;
        Quality quality = report.Means.Qualities[CombustionValue.CoMgAt10];
        bool estimate = quality == Quality.Estimate;
        if (index == 0)
        {
            list.Line("CO at 13 % O2", quality == Quality.Absent ? Cells.Right("--", 10) : cells.Number(report.CoMgAt13, 0, 10, estimate), "mg/m3");
            return;
        }

        string coClass = quality == Quality.Absent ? "--" : (estimate ? "~" : "") + (report.CoClass == 0 ? "none" : cells.Number(report.CoClass));
        list.Line("EN 303-5 class that this CO falls in", Cells.Right(coClass, 10), "");
        reply.Line("~ estimate, -- no value");
        reply.Ok();
    }
}
