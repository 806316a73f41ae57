using static BoilerController.Simulation.ScenarioEvent;

namespace BoilerController.Simulation;

/// <summary>One scenario for each thing that can go wrong. Most strike a warm boiler that burns steadily.</summary>
internal sealed class FaultScenarios : IScenarioGroup
{
    internal const double StrikeMin = 90;
    private const double Hours = 3;

    public string Title => "Faults";

    public IEnumerable<Scenario> Scenarios => [.. Water(), .. Sensors(), .. Fire(), .. PowerAndClock()];

    private static Scenario[] Water() =>
    [
        Lasting("water-sensor-broken", "The water sensor's cable breaks", Defect.WaterSensorBroken),
        Lasting("water-sensor-loose", "The water sensor falls out of its pocket", Defect.WaterSensorLoose),
        Lasting("limiter-open", "The safety temperature limiter opens", Defect.LimiterOpen),
        new("load-lost", "The load vanishes at full output", Hours)
        {
            Events = [Load(StrikeMin - 20, 100), Inject(StrikeMin, "the load vanishes", Defect.LoadLost)],
        },
        new("overheat", "Another heat source drives the water above 95 degC", Hours)
        {
            Events =
            [
                new(StrikeMin, "hot water comes back", rig => rig.Boiler.Consumer = new HotReturn()),
                new(StrikeMin + 20, "the return cools again", rig => rig.Boiler.Consumer = new PlainLoad()),
            ],
        },
        new("frost", "No heat is called for while the boiler room freezes", 8)
        {
            Spec = new() { StartWaterC = 8 },
            Events = [Demand(0, false), Inject(0, "the room is at -15 degC", Defect.Frost)],
        },
    ];

    private static Scenario[] Sensors() =>
    [
        Lasting("probe-broken", "The O2 probe fails", Defect.ProbeBroken),
        Lasting("probe-broken-cold", "The O2 probe is dead before the start", Defect.ProbeBroken, atMin: 0),
        Lasting("probe-stuck", "The O2 probe sticks at its last reading", Defect.ProbeStuck),
        Lasting("probe-stuck-noisy", "The O2 probe sticks, with noise on its signal", Defect.ProbeStuckNoisy),
        Lasting("probe-drifts-high", "The O2 probe drifts up by 0.5 points a minute", Defect.ProbeDriftsHigh),
        Lasting("probe-drifts-low", "The O2 probe drifts down by 0.5 points a minute", Defect.ProbeDriftsLow),
        Lasting("flue-sensor-broken", "The flue sensor fails", Defect.FlueSensorBroken),
        Lasting("air-sensor-broken", "The air sensor fails", Defect.AirSensorBroken),
        Lasting("return-sensor-broken", "The return sensor fails", Defect.ReturnSensorBroken),
        Lasting("feeder-sensor-broken", "The feeder sensor fails", Defect.FeederSensorBroken),
        Lasting("co-cell-broken", "The CO cell fails", Defect.CoCellBroken) with { Settings = [("co.sensor", "on")] },
        Lasting("co-cell-stuck", "The CO cell sticks at its last reading", Defect.CoCellStuck) with { Settings = [("co.sensor", "on")] },
    ];

    private static Scenario[] Fire() =>
    [
        Passing("door-open", "The door is open for 5 minutes", Defect.DoorOpen, 5),
        Lasting("fan-stalled", "The fan stalls", Defect.FanStalled),
        Lasting("igniter-dead", "The igniter is dead; the auger gives 25 % too much", Defect.IgniterDead, atMin: 0) with { Spec = new() { FeedFactor = 1.25 } },
        Passing("flame-out", "The flame goes out, once", Defect.FlameOut, 1),
        Lasting("hopper-empty", "The hopper runs empty", Defect.HopperEmpty),
        Lasting("auger-jammed", "The auger jams", Defect.AugerJammed),
        Lasting("back-burn", "Pellets smoulder in the feeder", Defect.BackBurn),
        Lasting("flue-hot", "The exchanger's baffles fall out", Defect.BafflesMissing) with { LoadPct = 90 },
        Passing("chimney-fire", "Soot burns in the flue for 20 minutes", Defect.ChimneyFire, 20),
        new("demand-drops", "The thermostat opens during ignition", 1.5) { Events = [Demand(3, false)] },
    ];

    private static Scenario[] PowerAndClock() =>
    [
        PowerCut("power-cut", "The power fails for a minute while the boiler burns", StrikeMin, 1),
        PowerCut("power-cut-long", "The power fails for half an hour", StrikeMin, 30),
        PowerCut("power-cut-igniting", "The power fails with a charge in the pot", 3, 1),
        new("clock-wraps", "The 32-bit millisecond clock wraps during the burn", Hours)
        {
            UptimeMs = (uint)((1L << 32) - (long)(StrikeMin * 60_000)),
            Events = [new(StrikeMin, "the clock wraps", _ => { })],
        },
        new("clock-jumps", "The clock jumps an hour ahead, and later back", Hours)
        {
            Events = [new(StrikeMin, "the clock jumps ahead", rig => rig.ClockMs += 3_600_000), new(StrikeMin + 30, "the clock jumps back", rig => rig.ClockMs -= 3_600_000)],
        },
        new("clock-stalls", "The clock stands for 10 minutes while ticks go on", Hours)
        {
            Events = [new(StrikeMin, "the clock stands", rig => rig.FreezeClock(TimeSpan.FromMinutes(10)))],
        },
        new("late-ticks", "Ticks come every 700 ms for half an hour", Hours)
        {
            Events = [new(StrikeMin, "ticks come late", rig => rig.TickEveryMs = 700), new(StrikeMin + 30, "ticks are on time", rig => rig.TickEveryMs = Rig.TickMs)],
        },
        new("firmware-hangs", "The firmware hangs for 5 minutes, and the watchdog trips", Hours)
        {
            Events = [new(StrikeMin, "the firmware hangs", rig => rig.StallFirmware(TimeSpan.FromMinutes(5)))],
        },
    ];

    private static Scenario Lasting(string name, string description, Defect defect, double atMin = StrikeMin) =>
        new(name, description, Hours) { Events = [Inject(atMin, char.ToLowerInvariant(description[0]) + description[1..], defect)] };

    private static Scenario Passing(string name, string description, Defect defect, double minutes)
    {
        Scenario lasting = Lasting(name, description, defect);
        return lasting with { Events = [.. lasting.Events, Lift(StrikeMin + minutes, "the cause is gone", defect)] };
    }

    private static Scenario PowerCut(string name, string description, double atMin, double minutes) => new(name, description, Hours)
    {
        Events = [new(atMin, "the power fails", rig => rig.CutPower()), new(atMin + minutes, "the power returns", rig => rig.RestorePower())],
    };

    /// <summary>A wood stove or solar collector on the same pipes, which sends water of 98 degC.</summary>
    private sealed class HotReturn : IHeatConsumer
    {
        public double TakeHeatKw(Boiler boiler, double flowKwPerK, Outputs driven) => flowKwPerK * (boiler.WaterC - 98);
    }
}
