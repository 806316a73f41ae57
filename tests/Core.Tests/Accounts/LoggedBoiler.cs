namespace BoilerController.Tests.Accounts;

/// <summary>Drives the books as a log does: with steady readings, for as long as a test says.</summary>
internal sealed class LoggedBoiler
{
    internal readonly Settings Settings = new(new SettingTable());
    internal readonly Status Status = new();
    internal readonly Fuel Fuel;
    internal readonly int[] Words = new int[AccountWord.Count];
    internal Books Books;

    private readonly CombustionMonitor _monitor;

    internal LoggedBoiler()
    {
        Fuel = new Fuel(Settings);
        _monitor = new CombustionMonitor(Settings, Status, Fuel);
        Restart();
    }

    internal Ledger Ledger => Books.Ledger;

    internal Advice[] Advice => Books.Adviser.Ranked[..Books.Adviser.Count];

    internal AdviceKind[] Kinds => [.. Advice.Select(advice => advice.Kind)];

    internal int? Value(int id) => Status.Has(id) ? Status.Values[id] : null;

    /// <summary>A power cut just after a save.</summary>
    internal void Restart() => Books = new Books(Settings, Status, Fuel, Words, null);

    /// <summary>Sets the status to this fire, with its combustion figures.</summary>
    internal void Show(LoggedFire fire)
    {
        Put(BoilerValue.Phase, (int?)fire.Phase, 1);
        Put(BoilerValue.Flame, fire.Phase is null or Phase.Run ? 1 : 0, 1);
        Put(BoilerValue.OutputDeciPct, fire.OutputPct, 10);
        Put(BoilerValue.BurnRateGPerH, fire.OutputPct * Settings.Values[BurnerSetting.FuelFullGPerH] / 100, 1);
        Put(BoilerValue.FanDeciPct, fire.FanPct, 10);
        Put(BoilerValue.FlueDeciC, fire.FlueC, 10);
        Put(BoilerValue.WaterDeciC, fire.WaterC, 10);
        Put(BoilerValue.AirDeciC, 20, 10);
        Put(BoilerValue.O2DryCentiPct, fire.O2Pct, 100);
        Put(BoilerValue.O2TargetCentiPct, fire.TargetPct, 100);
        Put(BoilerValue.AirTrimDeciPct, fire.AirTrimPct, 10);
        Put(BoilerValue.CoCellPpm, fire.CoPpm, 1);
        Fuel.Refresh();
        _monitor.Step();
    }

    internal void Run(double hours, LoggedFire fire, int starts = 0)
    {
        Show(fire);
        for (long leftMs = (long)Math.Round(hours * 3_600_000); leftMs > 0; leftMs -= 3_600_000, starts = 0)
        {
            int ms = (int)Math.Min(leftMs, 3_600_000);
            int fuelMg = fire.Phase == Phase.Run ? (int)((long)Status.Values[BoilerValue.BurnRateGPerH] * ms / 3600) : 0;
            Books.Advance(new Interval { DurationMs = ms, FuelMetered = fire.Phase != null, FuelMg = fuelMg, Starts = starts });
        }
    }

    /// <summary>Burns, each with a purge before it, and a quarter of an hour's burn-out and a pause after it.</summary>
    internal void Cycle(int count, double burnH, double pauseH, LoggedFire fire)
    {
        for (int i = 0; i < count; i++)
        {
            Run(1.0 / 60, LoggedFire.Airing with { Phase = Phase.Purge });
            Run(burnH, fire, starts: 1);
            Run(0.25, LoggedFire.Airing);
            Run(pauseH, LoggedFire.Idle);
        }
    }

    private void Put(int id, double? value, int scale) =>
        Status.Set(id, (int)Math.Round((value ?? 0) * scale), value == null ? Quality.Absent : Quality.Measured);
}

/// <summary>Readings, null where there is none. By default, the reference boiler at full output.</summary>
internal sealed record LoggedFire(
    Phase? Phase = BoilerController.Phase.Run,
    double? OutputPct = 100,
    double? FanPct = 67.5,
    double? FlueC = 140,
    double? WaterC = 75,
    double? O2Pct = 7.5,
    double? TargetPct = 7.5,
    double? AirTrimPct = 0,
    double? CoPpm = null)
{
    internal static readonly LoggedFire Full = new();
    internal static readonly LoggedFire Least = new(OutputPct: 30, FanPct: 20, FlueC: 100, O2Pct: 10, TargetPct: 10);
    internal static readonly LoggedFire Idle = new(BoilerController.Phase.Standby, 0, 0, 75, O2Pct: null);
    internal static readonly LoggedFire Airing = Idle with { Phase = BoilerController.Phase.BurnOut, FanPct = 50 };

    /// <summary>An analyser's log: O2 and two temperatures.</summary>
    internal static readonly LoggedFire Bare = new(null, null, null, WaterC: null, TargetPct: null, AirTrimPct: null);
}
