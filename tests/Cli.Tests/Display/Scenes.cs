using BoilerController.Display;
using static BoilerController.Buttons;

namespace BoilerController.Cli.Tests.Display;

/// <summary>Stages the controller, and presses the buttons that lead to a picture.</summary>
internal delegate Owner Scene(Owner owner);

/// <summary>Every picture that the display has, grouped into contact sheets.</summary>
internal static class Scenes
{
    internal static readonly string[] Languages = ["en", "cs", "de"];

    private static readonly Fault[] Faults = [.. Enum.GetValues<Fault>().Skip(1)];
    private static readonly AdviceKind[] AdviceKinds = [.. Enum.GetValues<AdviceKind>().Skip(1)];

    internal static Scene[] Pages { get; } =
    [
        owner => owner.Wait(2),
        owner => owner.Fit("tank", "buffer", "weather").Press(Down),
        owner => owner.Press(Down),
        owner => owner.Press(Down, 2),
        owner => owner.Press(Down, 3),
        owner => owner.Advise(AdviceKind.ExchangerFouled).Press(Down, 4),
        owner => owner.Raise(Fault.HopperLow, Fault.AirSensor).Press(Up, 2),
    ];

    internal static Scene[] Alarms { get; } =
    [
        owner => owner.Raise(Fault.IgnitionFailed).Wait(1),
        owner => owner.Raise(Fault.DoorOpen).Wait(1),
        owner => owner.Raise(Fault.HopperLow),
    ];

    internal static Scene[] Menu { get; } =
    [
        owner => owner.Press(Ok),
        owner => owner.Choose(Command.Setpoint),
        owner => owner.Choose(Command.PotEmptied),
        owner => owner.Choose(Command.Language),
    ];

    internal static Scene[] States { get; } =
    [
        .. Enum.GetValues<Phase>().Select<Phase, Scene>(phase => owner => owner.In(phase).Wait(2)),
        owner => owner.In(Phase.Standby).Set("boiler.enabled", "off").Wait(2),
        owner => owner.Advise(AdviceKind.HighCo).Wait(2),
        owner => owner.Raise(Fault.Overheat),
        .. Enumerable.Range(0, 6).Select<int, Scene>(page => owner => owner.Forget().Wait(2).Press(Down, page)),
        owner => owner.Fit("buffer").Press(Down),
        owner => owner.Fit("tank", "weather").Show(HeatingValue.Summer, 1).Show(HeatingValue.OutdoorDeciC, 264).Press(Down),
        owner => owner.Fit("tank", "buffer", "weather").Forget().Press(Down),
    ];

    internal static Scene[] Dialogues { get; } =
    [
        owner => owner.Set("boiler.enabled", "off").Press(Ok, Down),
        owner => owner.Set("boiler.enabled", "off").Choose(Command.OnOff).Press(Up),
        owner => owner.Choose(Command.OnOff),
        owner => owner.Choose(Command.HopperFilled),
        owner => owner.Choose(Command.Cleaned),
        owner => owner.Choose(Command.Reset),
        owner => owner.Choose(Command.Cleaned).SayYes(),
        owner => owner.Set("hopper.capacity", "off").Choose(Command.HopperFilled).SayYes(),
        owner => owner.With(controller => controller.Burner.Phases.Enter(Phase.Run, Cause.FlameStable)).Choose(Command.PotEmptied).SayYes(),
        owner => owner.With(controller => controller.Readings.LimiterOk = false).Raise(Fault.LimiterOpen).Press(Ok, Ok).SayYes(),
        owner => owner.Show(BoilerValue.FeederDeciC, 900).Raise(Fault.BackBurn).Press(Ok, Ok).SayYes(),
        owner => owner.Raise(Fault.BackBurn).Press(Ok, Ok).SayYes(),
        owner => owner.LoosenWaterSensor().Press(Ok, Ok).SayYes(),
    ];

    internal static Scene[] EveryFault { get; } = [.. Faults.Select<Fault, Scene>(fault => owner => owner.Raise(fault).Press(Up))];

    internal static Scene[] EveryAdvice { get; } = [.. AdviceKinds.Select<AdviceKind, Scene>(kind => owner => owner.Advise(kind).Press(Down, 4))];

    internal static Scene[] Extremes { get; } =
    [
        .. Enumerable.Range(0, 4).Select<int, Scene>(page => owner => owner.AtLargest().Wait(2).Press(Down, page)),
        owner => owner.Show(BoilerValue.WaterDeciC, -400).Show(CombustionValue.EfficiencyCentiPct, 0).Wait(2),
        owner => owner.AtLargest().AdviseAll(AdviceKind.HighCo).Press(Down, 4),
        owner => owner.AtLargest().Raise(Faults),
        owner => owner.Raise(Faults).Press(Up, 14),
        owner => owner.Fit("tank", "buffer", "weather").Show(HeatingValue.Summer, 1).Show(HeatingValue.OutdoorDeciC, -400).Show(HeatingValue.TankDeciC, 1600)
            .Show(HeatingValue.BufferTopDeciC, 1600).Show(HeatingValue.BufferBottomDeciC, -400).Press(Down),
        owner => owner.Set("water.setpoint", "85").Choose(Command.Setpoint),
    ];

    /// <summary>Too many to look at, so they are only checked for fit.</summary>
    internal static Scene[] Combinations { get; } =
    [
        .. Faults.Select<Fault, Scene>(fault => owner => owner.AtLargest().Raise(fault)),
        .. Enum.GetValues<Phase>().Select<Phase, Scene>(phase => owner => owner.In(phase).Raise(Fault.HopperLow)),
        .. AdviceKinds.Select<AdviceKind, Scene>(kind => owner => owner.AdviseAll(kind).Press(Down, 4)),
        owner => owner.In(Phase.Standby).Set("boiler.enabled", "off").Raise(Fault.WaterFrost),
        owner => owner.Raise(Faults).Press(Up, Faults.Length),
    ];

    /// <summary>A boiler that burns on a winter's day, with its controller standing still.</summary>
    internal static Owner Burning(string language = "en")
    {
        int rate = language == "cs" ? 25 : 1;
        return new Owner(live: false).Set("ui.language", language).Set("ui.currency", language == "cs" ? "czk" : "eur")
            .With(controller => controller.Readings.LimiterOk = true)
            .In(Phase.Run).Show(BoilerValue.WaterDeciC, 738).Show(BoilerValue.SetpointDeciC, 750).Show(CombustionValue.HeatDeciKw, 183)
            .Show(CombustionValue.EfficiencyCentiPct, 9062, Quality.Estimate).Show(CombustionValue.StackLossCentiPct, 681)
            .Show(CombustionValue.SurfaceLossCentiPct, 197, Quality.Estimate).Show(CombustionValue.UnburntLossCentiPct, 50, Quality.Estimate)
            .Show(CombustionValue.CoLossCentiPct, 10, Quality.Estimate)
            .Show(AccountValue.FuelDayDeciKg, 426, Quality.Estimate).Show(AccountValue.CostDayCents, 1452 * rate, Quality.Estimate)
            .Show(AccountValue.FuelSeasonDeciKg, 38_940, Quality.Estimate).Show(AccountValue.CostSeasonCents, 132_700 * rate, Quality.Estimate)
            .Show(AccountValue.HopperPct, 62, Quality.Estimate).Show(AccountValue.HopperKg, 124, Quality.Estimate).Show(AccountValue.HopperH, 70, Quality.Estimate);
    }

    internal static Owner Fit(this Owner owner, params string[] parts)
    {
        Array.ForEach(parts, part => owner.Set(part + ".enabled", "on"));
        return owner.Show(HeatingValue.TankDeciC, 574).Show(HeatingValue.OutdoorDeciC, -32).Show(HeatingValue.BufferTopDeciC, 718).Show(HeatingValue.BufferBottomDeciC, 446);
    }

    private static Owner With(this Owner owner, Action<Controller> change)
    {
        change(owner.Controller);
        return owner;
    }

    private static Owner In(this Owner owner, Phase phase) =>
        owner.Show(BoilerValue.Phase, (int)phase).Show(CombustionValue.EfficiencyCentiPct, 8840, phase == Phase.Run ? Quality.Measured : Quality.Absent);

    private static Owner Forget(this Owner owner) => owner.In(Phase.Standby).With(controller => Array.Clear(controller.Status.Qualities));

    // The ends of the ranges that the sensors' checks, the registers and the counters allow.
    private static Owner AtLargest(this Owner owner)
    {
        (int Value, int[] Ids)[] limits =
        [
            (100, [AccountValue.HopperPct]),
            (10_000, [.. Enumerable.Range(CombustionValue.EfficiencyCentiPct, 5)]),
            (short.MaxValue, [CombustionValue.HeatDeciKw, AccountValue.HopperKg, AccountValue.HopperH]),
            (int.MaxValue, [AccountValue.FuelDayDeciKg, AccountValue.FuelSeasonDeciKg, AccountValue.CostDayCents, AccountValue.CostSeasonCents]),
        ];
        Array.ForEach(limits, limit => Array.ForEach(limit.Ids, id => owner.Show(id, limit.Value, Quality.Estimate)));
        return owner.Show(BoilerValue.WaterDeciC, 1600);
    }

    internal static Owner Advise(this Owner owner, AdviceKind kind)
    {
        (int evidence, int reference, int kg) = kind switch
        {
            AdviceKind.TooMuchAir => (112, 85, 90),
            AdviceKind.HighCo => (840, 0, 70),
            AdviceKind.WetChimney => (72, 84, 0),
            AdviceKind.ProbeAged => (88, 0, 0),
            _ => (28, 0, 120),
        };
        int money = kg / 3 * (owner.Controller.Settings.Values[InterfaceSetting.Currency] == 0 ? 1 : 25);
        return owner.Advise(new Advice(kind) { Evidence = evidence, Reference = reference, BufferLitres = 650, KgPerYear = kg, MoneyPerYear = money }, 1);
    }

    private static Owner AdviseAll(this Owner owner, AdviceKind first) => owner.Advise(
        new Advice(first) { Evidence = first == AdviceKind.HighCo ? short.MaxValue : 999, BufferLitres = 99_950, KgPerYear = 990_000, MoneyPerYear = 30_000_000 },
        Adviser.Kinds);

    private static Owner Advise(this Owner owner, Advice first, int count) => owner.With(controller =>
    {
        controller.Bookkeeper.Adviser.Ranked[0] = first;
        controller.Bookkeeper.Adviser.Count = count;
    });

    private static Owner LoosenWaterSensor(this Owner owner) => owner.Show(BoilerValue.WaterDeciC, 250).Show(BoilerValue.ReturnDeciC, 700).Raise(Fault.WaterSensorLoose);
}
