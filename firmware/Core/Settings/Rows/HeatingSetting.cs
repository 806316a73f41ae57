namespace BoilerController;

/// <summary>The heating system around the boiler: ids 70 to 99.</summary>
internal static class HeatingSetting
{
    internal const int Buffer = 70;
    internal const int BufferStartDeciC = 71;
    internal const int BufferStopDeciC = 72;
    internal const int Tank = 73;
    internal const int TankSetpointDeciC = 74;
    internal const int TankStartDeciK = 75;
    internal const int TankPriorityMin = 76;
    internal const int Mixer = 77;
    internal const int ReturnMinDeciC = 78;
    internal const int MixerRunS = 79;
    internal const int Weather = 80;
    internal const int WeatherColdDeciC = 81;
    internal const int WeatherMildFlowDeciC = 82;
    internal const int SummerDeciC = 83;
    internal const int CyclePauseMin = 84;
    internal const int ExerciseDays = 85;
    internal const int GrateAfterMin = 86;
    internal const int GrateAfterKg = 87;
    internal const int GrateStrokeS = 88;

    internal static void Describe(SettingTable table)
    {
        table.Switch(Buffer, "buffer.enabled", Access.Technician, false, "A buffer tank with two sensors is fitted");
        table.Number(BufferStartDeciC, "buffer.start", Access.Technician, "degC", 1, 300, 750, 550, "Buffer top under which a charge starts");
        table.Number(BufferStopDeciC, "buffer.stop", Access.Technician, "degC", 1, 400, 800, 700, "Buffer bottom at which the charge ends");
        table.Switch(Tank, "tank.enabled", Access.Technician, false, "A hot-water tank with sensor and pump is fitted");
        table.Number(TankSetpointDeciC, "tank.temperature", Access.Owner, "degC", 1, 400, 650, 600, "Hot water to charge to");
        table.Number(TankStartDeciK, "tank.start-below", Access.Technician, "K", 1, 30, 200, 80, "Fall under tank.temperature that starts a charge");
        table.Number(TankPriorityMin, "tank.priority", Access.Technician, "min", 0, 10, 90, 40, "Longest that the house waits for the tank").ZeroName = "off";
        table.Switch(Mixer, "mixer.enabled", Access.Technician, false, "A three-point valve keeps the return warm");
        table.Number(ReturnMinDeciC, "mixer.return", Access.Technician, "degC", 1, 450, 650, 550, "Return that the valve holds during a fire");
        table.Number(MixerRunS, "mixer.run-time", Access.Technician, "s", 0, 30, 300, 120, "The valve's time from end to end");
        table.Switch(Weather, "weather.enabled", Access.Technician, false, "An outdoor sensor lowers the setpoint in mild weather");
        table.Number(WeatherColdDeciC, "weather.cold", Access.Technician, "degC", 1, -300, 50, -100, "Outdoor air that needs all of water.setpoint");
        table.Number(WeatherMildFlowDeciC, "weather.mild-flow", Access.Owner, "degC", 1, 300, 750, 450, "Water that the house needs at 15 degC outdoors");
        table.Number(SummerDeciC, "weather.summer", Access.Owner, "degC", 1, 120, 300, 180, "Outdoor mean over which the house is not heated").ZeroName = "off";
        table.Number(CyclePauseMin, "cycle.pause", Access.Technician, "min", 0, 5, 120, 0, "Least time from the end of a burn to the next").ZeroName = "off";
        table.Number(ExerciseDays, "pump.exercise", Access.Technician, "d", 0, 1, 14, 0, "Rest after which a pump or the valve is moved").ZeroName = "off";
        table.Number(GrateAfterMin, "grate.after-time", Access.Technician, "min", 0, 15, 2880, 0, "Burn time between cleanings of the grate").ZeroName = "off";
        table.Number(GrateAfterKg, "grate.after-fuel", Access.Technician, "kg", 0, 2, 200, 0, "Fuel burnt between cleanings of the grate").ZeroName = "off";
        table.Number(GrateStrokeS, "grate.stroke", Access.Service, "s", 0, 3, 30, 20, "Run of the grate's motor for one cleaning");
    }
}
