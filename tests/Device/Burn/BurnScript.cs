namespace BoilerController.Device;

/// <summary>What happens during the burn: the load, two faults, a technician, an owner at the buttons, and a Modbus master.</summary>
internal sealed class BurnScript
{
    internal const int Seconds = 3000;
    internal const int Ticks = Seconds * Bench.TicksPerSecond;
    internal const int LoadFallsAtS = 1600;

    // No period shares a factor with ten, so each event meets every slot of the second.
    private const int PollEveryTicks = 17;
    private const int TypeEveryTicks = 511;
    private const int PressEveryTicks = 93;
    private const int PressTicks = 4;

    internal readonly Bench Bench;
    internal int Polls;
    internal int PollsAnswered;

    /// <summary>The console's last command.</summary>
    internal string Typed = "";

    private readonly bool _typing;
    private readonly string[] _lines =
    [
        "status", "set fuel.moisture 9,5", "status", "get", "status", "faults", "status", "set fuel.moisture 7", "status", "log",
        "status", "get water.setpoint", "status", "values", "status", "help all", "status", "set water.setpiont 60", "status", "phases",
    ];

    // Only round the pages: what Ok would confirm depends on the menu's order.
    private readonly byte[] _presses = [2, 2, 2, 2, 2, 2, 4, 2, 8, 1, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    private readonly byte[][] _polls =
    [
        ModbusFrame.Request(ModbusFrame.ReadInput, 0, 40),
        ModbusFrame.Request(ModbusFrame.ReadHolding, 0, 3),
        ModbusFrame.Request(ModbusFrame.ReadInput, 0, 40),
        ModbusFrame.Request(ModbusFrame.ReadHolding, 30, 31),
    ];

    /// <param name="bench">Before its first tick.</param>
    /// <param name="typing">Someone uses the console, whose replies are text and so make garbage.</param>
    internal BurnScript(Bench bench, bool typing)
    {
        Bench = bench;
        _typing = typing;
        bench.Controller.Settings.Set(FuelSetting.CoSensor, 1);
        bench.Controller.Settings.Set(OwnerSetting.WaterSetpointDeciC, 550);
    }

    internal void Tick()
    {
        int tick = Bench.Ticks;
        Surroundings around = Bench.Around;
        if (tick % Bench.TicksPerSecond == 0)
        {
            int second = tick / Bench.TicksPerSecond;
            around.Boiler.LoadW = second < LoadFallsAtS ? 18_000 : 9000;
            around.Electronics.Demand.High = second is >= 10 and < 1950;
            around.Electronics.ReturnSensorCut = second is >= 700 and < 740;
            around.Electronics.DoorClosed.High = second is < 900 or >= 908;
        }

        if (tick % PollEveryTicks == 0)
        {
            SerialLine line = around.Modbus;
            PollsAnswered += line.ReplyLength > 3 && line.ReplyLength == line.Reply[2] + 5 && line.Reply[1] < 0x80 ? 1 : 0;
            line.Send(_polls[Polls++ % _polls.Length]);
        }

        if (_typing && tick % TypeEveryTicks == TypeEveryTicks - 1)
        {
            around.Console.Type(Typed = _lines[tick / TypeEveryTicks % _lines.Length]);
        }

        around.Electronics.Expander.Held = tick % PressEveryTicks >= PressEveryTicks - PressTicks ? (Buttons)_presses[tick / PressEveryTicks % _presses.Length] : Buttons.None;
        Bench.Tick();
    }
}
