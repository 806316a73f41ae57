namespace BoilerController.Cli.Replay;

/// <summary>Puts a row where the firmware's own readings would be, and lets the core work out the figures.</summary>
internal sealed class CoreFeed
{
    /// <summary>Near enough to start from when the fuel rate is worked back from the heat output.</summary>
    private const double UsualEfficiency = 0.9;
    private const double LoadPctMax = 150;

    private readonly Log _log;
    private readonly CombustionMonitor _monitor;
    private readonly int? _coReferenceO2Pct;

    internal CoreFeed(Log log, Dictionary<int, int> given)
    {
        _log = log;
        foreach ((int id, int value) in given)
        {
            Settings.Set(id, value);
        }

        Fuel = new Fuel(Settings);
        _monitor = new CombustionMonitor(Settings, Status, Fuel);
        _coReferenceO2Pct = log.Columns.Chosen.GetValueOrDefault(Role.Co)?.ReferenceO2Pct is < 21 and int reference ? reference : null;
        Source = new Role?[] { Role.FuelRate, Role.Heat, Role.Load }.FirstOrDefault(role => log.Has(role!.Value));
        SizeIsGiven = given.ContainsKey(BurnerSetting.OutputDeciKw) || given.ContainsKey(BurnerSetting.FuelFullGPerH);
        Settings.Set(FuelSetting.CoSensor, log.Has(Role.Co) ? 1 : 0);
        SizeBoiler(given);
    }

    internal Settings Settings { get; } = new(new SettingTable());

    internal Status Status { get; } = new();

    internal Fuel Fuel { get; }

    /// <summary>The column that the fuel rate comes from; null if there is none.</summary>
    internal Role? Source { get; }

    internal bool SizeIsGiven { get; }

    /// <summary>The last row had a fire, or lacked a reading while fuel was going in.</summary>
    internal bool Burning { get; private set; }

    /// <summary>A live value in its unit, or NaN.</summary>
    internal double Read(int id, double scale) => Status.Has(id) ? Status.Values[id] / scale : double.NaN;

    internal void Step(in Row row)
    {
        bool fire = row.Verdict == Verdict.Fire;
        Put(BoilerValue.Phase, row.Phase is { } phase ? (int)phase : double.NaN);
        Put(BoilerValue.FanDeciPct, row.FanPct * 10);
        Put(BoilerValue.FlueDeciC, row.FlueC * 10);
        Put(BoilerValue.AirDeciC, row.AirC * 10, _log.AirIsAssumed ? Quality.Estimate : Quality.Measured);
        Put(BoilerValue.WaterDeciC, row.WaterC * 10);
        Put(BoilerValue.O2DryCentiPct, row.Verdict == Verdict.ProbeFrozen ? double.NaN : row.O2Pct * 100);
        if (_log.Columns.O2IsWet)
        {
            Status.Values[BoilerValue.O2DryCentiPct] = Fuel.DryO2CentiPct(Status.Values[BoilerValue.O2DryCentiPct]);
        }

        Put(BoilerValue.CoCellPpm, _coReferenceO2Pct is { } reference ? row.CoPpm * (21 - Read(BoilerValue.O2DryCentiPct, 100)) / (21 - reference) : row.CoPpm);
        double gPerH = Source switch
        {
            Role.FuelRate => row.FuelKgPerH * 1000,
            Role.Heat => GramsPerHour(row.HeatKw, UsualEfficiency),
            Role.Load => row.LoadPct / 100 * Settings.Values[BurnerSetting.FuelFullGPerH],
            _ => double.NaN,
        };
        Put(BoilerValue.BurnRateGPerH, gPerH, Source == Role.FuelRate && !_log.Columns.IsOwn ? Quality.Measured : Quality.Estimate);
        Burning = fire || (gPerH > 0 && row.Verdict is Verdict.O2Missing or Verdict.FlueMissing or Verdict.ProbeFrozen && !(row.FlueC < FrozenProbe.HotFlueCMin));
        Status.Set(BoilerValue.Flame, Burning ? 1 : 0);
        _monitor.Step();
        if (fire && Source == Role.Heat)
        {
            Put(BoilerValue.BurnRateGPerH, GramsPerHour(row.HeatKw, Math.Max(Read(CombustionValue.EfficiencyCentiPct, 10_000), 0.3)), Quality.Estimate);
            _monitor.Step();
        }

        double loadPct = double.IsNaN(row.LoadPct) ? Read(BoilerValue.BurnRateGPerH, 0.01) / Settings.Values[BurnerSetting.FuelFullGPerH] : row.LoadPct;
        Put(BoilerValue.OutputDeciPct, Math.Min(loadPct, LoadPctMax) * 10);
    }

    /// <summary>The live value is rounded twice, which lifts a long mean by half a thousandth; the core's formula gives one digit more.</summary>
    internal double StackLossCentiPct(in Row row)
    {
        int live = Status.Values[CombustionValue.StackLossCentiPct];
        bool plainSiebert = Settings.Values[FuelSetting.Method] == FuelSetting.MethodSiebert && Status.Values[CombustionValue.EfficiencyCentiPct] > 0;
        return plainSiebert
            ? LossFormulas.SiebertStackMilliPct((int)Math.Round(row.FlueC * 100), (int)Math.Round(row.AirC * 100), 10 * Status.Values[BoilerValue.O2DryCentiPct]) / 10.0
            : live;
    }

    private double GramsPerHour(double heatKw, double efficiency) => heatKw / efficiency * 3_600_000 / Fuel.LhvKjPerKg;

    /// <summary>The casing loss is a share of the rated output, and another maker's boiler is not the 25 kW of the defaults.</summary>
    private void SizeBoiler(Dictionary<int, int> given)
    {
        SettingInfo full = Settings.Table.Rows[BurnerSetting.FuelFullGPerH]!;
        SettingInfo output = Settings.Table.Rows[BurnerSetting.OutputDeciKw]!;
        bool outputGiven = given.ContainsKey(output.Id);
        if (given.ContainsKey(full.Id) || (!outputGiven && (_log.Columns.IsOwn || Source == null)))
        {
            return;
        }

        if (!outputGiven && (Source == Role.Load || _log.PeakRate == 0))
        {
            _log.Notes.Add($"Full load is taken to be {output.Format(output.Default)} kW. Give --set {output.Name}=KW.");
            return;
        }

        double gPerH = outputGiven ? GramsPerHour(Settings.Values[output.Id] / 10.0, UsualEfficiency)
            : Source == Role.Heat ? GramsPerHour(_log.PeakRate, UsualEfficiency)
            : _log.PeakRate * 1000;
        Settings.Set(full.Id, (int)Math.Clamp(gPerH, full.Min, full.Max));
        if (!outputGiven)
        {
            Settings.Set(output.Id, (int)Math.Clamp(10 * gPerH / GramsPerHour(1, UsualEfficiency), output.Min, output.Max));
            _log.Notes.Add($"The rated output is taken to be {output.Format(Settings.Values[output.Id])} kW, from the log's highest ten minutes. Give --set {output.Name}=KW.");
        }
    }

    private void Put(int id, double value, Quality quality = Quality.Measured) =>
        Status.Set(id, (int)Math.Round(value), double.IsNaN(value) ? Quality.Absent : quality);
}
