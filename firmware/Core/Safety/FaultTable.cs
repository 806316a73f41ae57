namespace BoilerController;

/// <summary>Fault codes. They are published and stored, so none is ever reused.</summary>
internal enum Fault : byte
{
    None = 0,
    LimiterOpen = 1,
    BackBurn = 2,
    WaterSensorLoose = 3,
    IgnitionFailed = 4,
    FlameFailed = 5,
    FanFailed = 6,
    SettingsLost = 7,
    Overheat = 8,
    WaterSensor = 9,
    DoorOpen = 10,
    FanStalled = 11,
    FlameLost = 12,
    FlameUnwatched = 13,
    FlueOverheat = 14,
    O2Starved = 15,
    WatchdogTripped = 16,
    O2Sensor = 17,
    O2Stuck = 18,
    O2Drift = 19,
    FlueSensor = 20,
    AirSensor = 21,
    ReturnSensor = 22,
    FeederSensor = 23,
    CoSensor = 24,
    CoStuck = 25,
    FlueHot = 26,
    WaterFrost = 27,
    IgnitionRetry = 28,
    IgnitionPotFull = 29,
    HopperLow = 30,
    SettingsNotSaved = 31,
    SettingsHistoryLost = 32,
    DisplayFailed = 33,
    BufferSensor = 34,
    TankSensor = 35,
    OutdoorSensor = 36,
}

/// <summary>What a fault does to the burner.</summary>
internal enum FaultClass : byte
{
    /// <summary>No fire until someone resets it. Survives a power cut.</summary>
    Lockout = 0,

    /// <summary>The fire burns out, and is lit again when the cause has gone.</summary>
    Stop = 1,

    /// <summary>Heating goes on.</summary>
    Warning = 2,
}

/// <summary>A row of the fault table.</summary>
internal sealed class FaultInfo(Fault code, string name, FaultClass faultClass, string check)
{
    internal readonly Fault Code = code;
    internal readonly string Name = name;
    internal readonly FaultClass Class = faultClass;

    /// <summary>What happened and what to check, in at most 76 characters.</summary>
    internal readonly string Check = check;
}

/// <summary>Every fault.</summary>
internal sealed class FaultTable
{
    internal const int CodeMax = 36;

    /// <summary>By code, from 1.</summary>
    internal readonly FaultInfo[] Rows = new FaultInfo[CodeMax + 1];

    internal FaultTable()
    {
        Add(Fault.None, "none", FaultClass.Warning, "");

        Add(Fault.LimiterOpen, "limiter-open", FaultClass.Lockout, "Check pump and water pressure; let it cool, press the limiter's button.");
        Add(Fault.BackBurn, "back-burn", FaultClass.Lockout, "The feeder got hot. Keep the hopper shut; check for embers, seals, chimney.");
        Add(Fault.WaterSensorLoose, "water-sensor-loose", FaultClass.Lockout, "Heat goes in but the reading stays low. Is the sensor in its pocket?");
        Add(Fault.IgnitionFailed, "ignition-failed", FaultClass.Lockout, "No flame. Check igniter, hopper and auger; empty the pot and confirm it.");
        Add(Fault.FlameFailed, "flame-failed", FaultClass.Lockout, "The flame keeps going out. Check hopper, auger, grate and pellets.");
        Add(Fault.FanFailed, "fan-failed", FaultClass.Lockout, "The fan keeps stalling. Check its wheel, supply and tachometer.");
        Add(Fault.SettingsLost, "settings-lost", FaultClass.Lockout, "Storage was blank or unreadable. Check the settings and empty the pot.");

        Add(Fault.Overheat, "overheat", FaultClass.Stop, "Water over 95 degC. Check the pump, valves and water pressure.");
        Add(Fault.WaterSensor, "water-sensor", FaultClass.Stop, "No water temperature. Check the sensor and its cable.");
        Add(Fault.DoorOpen, "door-open", FaultClass.Stop, "Close the boiler's door, or check its switch.");
        Add(Fault.FanStalled, "fan-stalled", FaultClass.Stop, "The fan is too slow. Check its wheel, supply and tachometer.");
        Add(Fault.FlameLost, "flame-lost", FaultClass.Stop, "The flame went out. Is the hopper empty or the auger jammed?");
        Add(Fault.FlameUnwatched, "flame-unwatched", FaultClass.Stop, "Neither O2 probe nor flue sensor works. Repair one of them.");
        Add(Fault.FlueOverheat, "flue-overheat", FaultClass.Stop, "Flue gas far too hot. Check for a chimney fire; clean the exchanger.");
        Add(Fault.O2Starved, "o2-starved", FaultClass.Stop, "The fire is short of air. Check air inlet, grate, fan and chimney.");
        Add(Fault.WatchdogTripped, "watchdog-tripped", FaultClass.Stop, "The watchdog has cut auger and igniter. Switch the power off and on.");

        Add(Fault.O2Sensor, "o2-sensor", FaultClass.Warning, "No O2 reading; burning with spare air. Check probe, cable and supply.");
        Add(Fault.O2Stuck, "o2-stuck", FaultClass.Warning, "O2 does not follow the fire; burning with spare air. Clean the probe.");
        Add(Fault.O2Drift, "o2-drift", FaultClass.Warning, "O2 is implausible; burning with spare air. Check probe, draught, feed.");
        Add(Fault.FlueSensor, "flue-sensor", FaultClass.Warning, "No flue temperature. Check the sensor and its cable.");
        Add(Fault.AirSensor, "air-sensor", FaultClass.Warning, "No air temperature. Check the sensor and its cable.");
        Add(Fault.ReturnSensor, "return-sensor", FaultClass.Warning, "No return temperature. Check the sensor and its cable.");
        Add(Fault.FeederSensor, "feeder-sensor", FaultClass.Warning, "A back-burn would not be seen. Repair the feeder sensor soon.");
        Add(Fault.CoSensor, "co-sensor", FaultClass.Warning, "No CO reading. Check the cell and its loop, or set co.sensor off.");
        Add(Fault.CoStuck, "co-stuck", FaultClass.Warning, "CO does not follow the fire. Check the cell and its gas path.");
        Add(Fault.FlueHot, "flue-hot", FaultClass.Warning, "Flue gas is hot, so output is cut back. Clean the heat exchanger.");
        Add(Fault.WaterFrost, "water-frost", FaultClass.Warning, "Water near freezing; frost protection is on. Check pipes and room.");
        Add(Fault.IgnitionRetry, "ignition-retry", FaultClass.Warning, "No flame yet; trying again. Check the igniter and clean the pot.");
        Add(Fault.IgnitionPotFull, "ignition-pot-full", FaultClass.Warning, "No more unlit fuel may be fed. Empty the pot and confirm it.");
        Add(Fault.HopperLow, "hopper-low", FaultClass.Warning, "Pellets are running out. Fill the hopper and confirm it.");
        Add(Fault.SettingsNotSaved, "settings-not-saved", FaultClass.Warning, "Storage refuses writes, so a power cut loses changes. Replace the board.");
        Add(Fault.SettingsHistoryLost, "settings-history-lost", FaultClass.Warning, "Accounts, fault log or learnt curves were unreadable and start anew.");
        Add(Fault.DisplayFailed, "display-failed", FaultClass.Warning, "The display or the relay expander does not answer. Check its cable.");
        Add(Fault.BufferSensor, "buffer-sensor", FaultClass.Warning, "No buffer temperature. Check both sensors and their cables.");
        Add(Fault.TankSensor, "tank-sensor", FaultClass.Warning, "No hot-tank temperature. Check the sensor and its cable.");
        Add(Fault.OutdoorSensor, "outdoor-sensor", FaultClass.Warning, "No outdoor temperature. Check the sensor and its cable.");
    }

    private void Add(Fault code, string name, FaultClass faultClass, string check) =>
        Rows[(int)code] = new FaultInfo(code, name, faultClass, check);
}
