using BoilerController.Drivers;

namespace BoilerController.Simulation;

/// <summary>The reference board's electronics, chip by chip and register by register, under the real drivers.</summary>
public sealed class ChipWiring : IWiring
{
    private readonly Pin _demand = new();
    private readonly Func<BoardPorts, Board> _buildBoard;
    private double? _coPpm;

    /// <summary>Starts without power.</summary>
    /// <param name="buildBoard">Builds the board from the simulated ports at every power-up, and may replace some first. The reference board if null.</param>
    public ChipWiring(Func<BoardPorts, Board>? buildBoard = null)
    {
        _buildBoard = buildBoard ?? (ports => new Board(ports));
        Adc = new Ads1115Model(AdcPinVolts);
        Chain = new SafetyChain(Expander);
    }

    /// <inheritdoc/>
    public Outputs Driven => Chain.Driven;

    /// <summary>The display, for the firmware on the board that <see cref="PowerUp"/> last gave.</summary>
    internal IScreen? Screen { get; private set; }

    /// <summary>The first of Bosch's limits that the probe's heater has broken, or null.</summary>
    internal string? ProbeBreach => Cj125.Probe.Breach;

    internal Max31865Model Flue { get; } = new();

    internal Max31865Model Water { get; } = new();

    internal Max31865Model Return { get; } = new();

    internal Max31865Model Air { get; } = new();

    internal Max31865Model Feeder { get; } = new();

    internal Max31865Model BufferTop { get; } = new();

    internal Max31865Model BufferBottom { get; } = new();

    internal Max31865Model Tank { get; } = new();

    internal Max31865Model Outdoor { get; } = new();

    /// <summary>With the probe and its supply.</summary>
    internal Cj125Model Cj125 { get; } = new();

    internal Ads1115Model Adc { get; }

    internal Ssd1306Model Display { get; } = new();

    internal Tca9535Model Expander { get; } = new();

    internal SafetyChain Chain { get; }

    internal PulsePin Tachometer { get; } = new();

    /// <summary>Takes the CO cell's place.</summary>
    internal double? ForcedCoMilliA { get; set; }

    /// <summary>Whether the display's pixel glows: x from the left, 0 to 127, and y from the top, 0 to 63.</summary>
    internal bool IsLit(int x, int y) => Display.IsLit(x, y);

    /// <inheritdoc/>
    public IBoard PowerUp()
    {
        Board board = _buildBoard(PowerUpPorts());
        Screen = board.Screen;
        return board;
    }

    /// <inheritdoc/>
    public void PowerDown()
    {
        Chain.Switch(powered: false);
        Array.ForEach<SpiChip>([Flue, Water, Return, Air, Feeder, BufferTop, BufferBottom, Tank, Outdoor, Cj125], chip => chip.Reset());
        Array.ForEach<I2cChip>([Adc, Display, Expander], chip => chip.Reset());
    }

    /// <inheritdoc/>
    public void Advance(int elapsedMs, Signals signals)
    {
        Flue.Celsius = signals.FlueC;
        Water.Celsius = signals.WaterC;
        Return.Celsius = signals.ReturnC;
        Air.Celsius = signals.AirC;
        Feeder.Celsius = signals.FeederC;
        FeedOptional(BufferTop, signals.BufferTopC);
        FeedOptional(BufferBottom, signals.BufferBottomC);
        FeedOptional(Tank, signals.TankC);
        FeedOptional(Outdoor, signals.OutdoorC);
        Cj125.O2Pct = signals.O2WetPct;
        _coPpm = signals.CoPpm;
        _demand.High = signals.Demand;
        Expander.Port0Inputs = (int)signals.Buttons;
        Tachometer.Pulses += Math.Max(0, signals.FanRpm ?? 0) * elapsedMs * (2 / 60_000.0);

        bool heated = Driven.ProbeHeater && Cj125.HeaterConnected;
        Cj125.Probe.Advance(elapsedMs, heated ? Cj125.SupplyVolts * Math.Sqrt(Chain.Heater.Permille * 0.001) : 0, signals.FlueC ?? 100);
        Adc.Advance(elapsedMs);
        Chain.Advance(elapsedMs, signals);
    }

    /// <summary>As <see cref="PowerUp"/>, for a caller who changes a port before building the board.</summary>
    internal BoardPorts PowerUpPorts()
    {
        PowerDown();
        Chain.Switch(powered: true);
        Tachometer.Pulses = 0;
        BoardPorts ports = new()
        {
            Flue = new Max31865(Flue),
            Water = new Max31865(Water),
            Return = new Max31865(Return),
            Air = new Max31865(Air),
            Feeder = new Max31865(Feeder),
            BufferTop = new Max31865(BufferTop),
            BufferBottom = new Max31865(BufferBottom),
            Tank = new Max31865(Tank),
            Outdoor = new Max31865(Outdoor),
            Cj125 = Cj125,
            Ads1115 = Adc,
            FanTachometer = Tachometer,
            Demand = _demand,
            Display = Display,
            Expander = Expander,
        };
        Chain.Connect(ports);
        return ports;
    }

    private static void FeedOptional(Max31865Model chip, double? celsius) => (chip.Celsius, chip.Fitted) = (celsius, celsius.HasValue);

    private double AdcPinVolts(int pin) => pin switch
    {
        0 => Cj125.UaVolts / 2,
        1 => Cj125.UrVolts / 2,
        2 => Cj125.SupplyVolts * 10 / (68 + 10),
        _ => 0.120 * (ForcedCoMilliA ?? (_coPpm is double ppm ? Math.Clamp(4 + (16 * ppm / 5000), 3.8, 20.5) : 0)),
    };
}
