using BoilerController.Simulation;

namespace BoilerController.Cli.Serve;

/// <summary>What a page is told. Everything is copied, so that it can be sent while the boiler runs on.</summary>
internal static class PanelView
{
    private const int Width = 128;
    private const int Height = 64;
    private const int DimmedContrastMax = 0x10;

    private static readonly ValueInfo[] Rows = [.. ControllerAccess.Values.Rows.OfType<ValueInfo>()];

    /// <summary>The first message: what there is to chart, to turn and to break.</summary>
    internal static object Layout() => new
    {
        Layout = new
        {
            History.Columns,
            Knobs = Knob.All.Select(knob => new { knob.Name, knob.Label, knob.Unit, knob.Min, knob.Max }),
            Defects = Enum.GetNames<Defect>(),
        },
    };

    internal static object State(LiveBoiler live)
    {
        Rig rig = live.Rig;
        Boiler boiler = rig.Boiler;
        Status status = rig.Powered ? rig.Controller.Status : new Status();
        IEnumerable<FaultInfo> faults = rig.Powered ? rig.Controller.Faults.Standing() : [];
        return new
        {
            TimeS = rig.ElapsedMs / 1000,
            live.Pace.Speed,
            live.Pace.Reached,
            AtButtons = live.Finger.IsNear,
            rig.Powered,
            Pixels = Pixels(live.Chips),
            Dimmed = live.Chips.Display.Contrast <= DimmedContrastMax,
            Values = Rows.Where(row => status.Has(row.Id)).ToDictionary(row => row.Name, row => row.Choices?[status.Values[row.Id]] ?? (object?)status.Real(row.Id)),
            Estimates = Rows.Where(row => status.Qualities[row.Id] == Quality.Estimate).Select(row => row.Name).ToArray(),
            Faults = faults.OrderBy(fault => fault.Class).Select(fault => new { fault.Name, Class = fault.Class.ToString(), fault.Check }).ToArray(),
            Driven = new { rig.Driven.Auger, rig.Driven.Igniter, rig.Driven.Pump, Fan = boiler.Signals.FanRpm > 50 },
            Truth = new { boiler.Burning, Fire = boiler.LastSecond.BurntKj / boiler.Spec.RatedKw, boiler.BedG, boiler.WaterC, boiler.Demand },
            Knobs = Knob.All.ToDictionary(knob => knob.Name, knob => Math.Round(knob.Read(boiler))),
            Defects = Enum.GetValues<Defect>().Where(boiler.Has).Select(defect => defect.ToString()).ToArray(),
        };
    }

    /// <summary>A bit for each pixel, in rows from the top left, lowest bit first.</summary>
    internal static byte[] Pixels(ChipWiring chips)
    {
        byte[] bits = new byte[Width * Height / 8];
        for (int pixel = 0; pixel < Width * Height; pixel++)
        {
            bits[pixel / 8] |= (byte)(chips.IsLit(pixel % Width, pixel / Width) ? 1 << (pixel % 8) : 0);
        }

        return bits;
    }
}
