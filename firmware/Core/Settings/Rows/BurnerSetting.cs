namespace BoilerController;

/// <summary>The burner's data, its sequence and its limits: ids 30 to 69.</summary>
internal static class BurnerSetting
{
    internal const int OutputDeciKw = 30;
    internal const int OutputMinPct = 31;
    internal const int OutputMaxPct = 32;
    internal const int FuelFullGPerH = 33;
    internal const int HeatCapacityKjPerK = 34;
    internal const int AugerGPerMin = 35;
    internal const int AugerWeighed = 36;
    internal const int AugerCycleS = 37;
    internal const int AirDraughtDeciM3PerH = 38;
    internal const int AirFullDeciM3PerH = 39;
    internal const int FanFullRpm = 40;
    internal const int FanMinPct = 41;
    internal const int FanPurgePct = 42;
    internal const int FanIgnitionPct = 43;
    internal const int O2FullCentiPct = 44;
    internal const int O2MinCentiPct = 45;
    internal const int O2Search = 46;
    internal const int CoCapMg = 47;
    internal const int ChargeG = 48;
    internal const int IgnitionS = 49;
    internal const int IgnitionAttempts = 50;
    internal const int UnlitMaxG = 51;
    internal const int PurgeS = 52;
    internal const int BurnOutS = 53;
    internal const int WaterStopDeciK = 54;
    internal const int WaterRestartDeciK = 55;
    internal const int PumpMinDeciC = 56;
    internal const int PumpRunOnS = 57;
    internal const int FlueMaxC = 58;
    internal const int FeederMaxC = 59;
    internal const int FeederPushS = 60;

    internal static void Describe(SettingTable table)
    {
        table.Number(OutputDeciKw, "boiler.output", Access.Service, "kW", 1, 50, 1000, 250, "Rated heat output");
        table.Number(OutputMinPct, "output.min", Access.Service, "%", 0, 20, 60, 30, "Least output that the burner holds");
        table.Number(OutputMaxPct, "output.max", Access.Technician, "%", 0, 60, 100, 100, "Most output that the burner gives");
        table.Number(FuelFullGPerH, "boiler.fuel-rate", Access.Service, "kg/h", 3, 1000, 25000, 5850, "Fuel burnt at rated output");
        table.Number(HeatCapacityKjPerK, "boiler.capacity", Access.Service, "kJ/K", 0, 100, 5000, 700, "Heat capacity of the boiler's water and steel");
        table.Number(AugerGPerMin, "auger.rate", Access.Service, "g/min", 0, 30, 1500, 200, "What the auger gives while it runs");
        table.Switch(AugerWeighed, "auger.weighed", Access.Service, false, "auger.rate was weighed, so feed is not trimmed");
        table.Number(AugerCycleS, "auger.cycle", Access.Service, "s", 0, 3, 30, 5, "Time from one auger pulse to the next");
        table.Number(AirDraughtDeciM3PerH, "air.draught", Access.Service, "m3/h", 1, 0, 200, 40, "Air that the chimney draws with the fan off");
        table.Number(AirFullDeciM3PerH, "air.fan", Access.Service, "m3/h", 1, 100, 3000, 520, "Air that the fan adds at 100 %");
        table.Number(FanFullRpm, "fan.rpm", Access.Service, "rpm", 0, 500, 12000, 2800, "Tachometer reading at 100 %");
        table.Number(FanMinPct, "fan.min", Access.Service, "%", 0, 5, 50, 10, "Least fan command while there is a fire");
        table.Number(FanPurgePct, "fan.purge", Access.Service, "%", 0, 40, 100, 70, "Fan command that clears the boiler of gas");
        table.Number(FanIgnitionPct, "fan.ignition", Access.Service, "%", 0, 15, 80, 35, "Fan command while the igniter is on");
        table.Number(O2FullCentiPct, "o2.target-full", Access.Service, "%", 2, 500, 1200, 750, "Dry O2 to hold at full output");
        table.Number(O2MinCentiPct, "o2.target-min", Access.Service, "%", 2, 500, 1300, 1000, "Dry O2 to hold at least output");
        table.Switch(O2Search, "o2.search", Access.Technician, true, "With a CO cell, seek the O2 of least loss");
        table.Number(CoCapMg, "co.cap", Access.Service, "mg/m3", 0, 50, 500, 200, "Mean CO at 10 % O2 that the search stays under");
        table.Number(ChargeG, "ignition.charge", Access.Service, "g", 0, 50, 400, 190, "Pellets laid for a start");
        table.Number(IgnitionS, "ignition.time", Access.Service, "s", 0, 240, 900, 720, "Longest wait for a flame in one attempt");
        table.Number(IgnitionAttempts, "ignition.attempts", Access.Service, "", 0, 1, 4, 3, "Attempts before a lockout");
        table.Number(UnlitMaxG, "pot.unlit-max", Access.Service, "g", 0, 200, 600, 600, "Unlit fuel that the pot must never hold");
        table.Number(PurgeS, "purge.time", Access.Service, "s", 0, 45, 300, 60, "Fan run before any fuel or igniter");
        table.Number(BurnOutS, "burn-out.time", Access.Service, "s", 0, 600, 1800, 900, "Fan run after the last feed");
        table.Number(WaterStopDeciK, "water.stop-above", Access.Technician, "K", 1, 30, 150, 80, "Rise over the setpoint that ends a burn");
        table.Number(WaterRestartDeciK, "water.start-below", Access.Technician, "K", 1, 10, 200, 40, "Fall under the setpoint that starts one");
        table.Number(PumpMinDeciC, "pump.min-water", Access.Service, "degC", 1, 300, 650, 480, "Water under which the pump waits");
        table.Number(PumpRunOnS, "pump.run-on", Access.Technician, "s", 0, 60, 3600, 600, "Pump run after the burner has stopped");
        table.Number(FlueMaxC, "flue.max", Access.Service, "degC", 0, 150, 350, 280, "Flue gas that stops the burner; cut back from 40 K less");
        table.Number(FeederMaxC, "feeder.max", Access.Service, "degC", 0, 50, 90, 70, "Feeder temperature that means a back-burn");
        table.Number(FeederPushS, "feeder.push", Access.Service, "s", 0, 10, 180, 60, "Auger run that pushes a back-burn into the pot");
    }
}
