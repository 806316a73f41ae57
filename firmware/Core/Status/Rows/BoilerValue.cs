namespace BoilerController;

/// <summary>Validated readings, outputs and the burner's state: ids 0 to 39.</summary>
internal static class BoilerValue
{
    internal const int Phase = 0;
    internal const int WaterDeciC = 1;
    internal const int SetpointDeciC = 2;
    internal const int ReturnDeciC = 3;
    internal const int FlueDeciC = 4;
    internal const int AirDeciC = 5;
    internal const int FeederDeciC = 6;
    internal const int O2WetCentiPct = 7;
    internal const int O2DryCentiPct = 8;
    internal const int O2TargetCentiPct = 9;
    internal const int CoCellPpm = 10;
    internal const int OutputDeciPct = 11;
    internal const int BurnRateGPerH = 12;
    internal const int FanDeciPct = 13;
    internal const int FanRpm = 14;
    internal const int AugerDeciPct = 15;
    internal const int Igniter = 16;
    internal const int Pump = 17;
    internal const int ProbeHeater = 18;
    internal const int Flame = 19;
    internal const int Demand = 20;
    internal const int FaultCode = 21;
    internal const int FaultCount = 22;
    internal const int Veto = 23;
    internal const int Cause = 24;
    internal const int UnlitG = 25;
    internal const int AirTrimDeciPct = 26;
    internal const int FeedTrimDeciPct = 27;
    internal const int ProbeSignalDeciPct = 28;
    internal const int BedLagS = 29;
    internal const int PhaseS = 30;
    internal const int OperatingS = 32;

    internal static void Describe(ValueTable table)
    {
        table.Choice(Phase, "phase", Names.Phases(), "What the burner is doing");
        table.Number(WaterDeciC, "water_c", "degC", 1, "Boiler water");
        table.Number(SetpointDeciC, "setpoint_c", "degC", 1, "Water setpoint in force");
        table.Number(ReturnDeciC, "return_c", "degC", 1, "Return water");
        table.Number(FlueDeciC, "flue_c", "degC", 1, "Flue gas");
        table.Number(AirDeciC, "air_c", "degC", 1, "Combustion air");
        table.Number(FeederDeciC, "feeder_c", "degC", 1, "Feeder tube");
        table.Number(O2WetCentiPct, "o2_wet_pct", "%", 2, "O2 in wet gas, while the probe is hot and trusted");
        table.Number(O2DryCentiPct, "o2_dry_pct", "%", 2, "O2 in dry gas, while there is a fire");
        table.Number(O2TargetCentiPct, "o2_target_pct", "%", 2, "Dry O2 that the loop aims at");
        table.Number(CoCellPpm, "co_cell_ppm", "ppm", 0, "The CO cell's reading");
        table.Number(OutputDeciPct, "output_pct", "%", 1, "Output asked of the burner");
        table.Number(BurnRateGPerH, "burn_rate_kg_h", "kg/h", 3, "Fuel that the bed is burning");
        table.Number(FanDeciPct, "fan_pct", "%", 1, "Fan command");
        table.Number(FanRpm, "fan_rpm", "rpm", 0, "Fan speed");
        table.Number(AugerDeciPct, "auger_pct", "%", 1, "Share of the time that the auger is to run");
        table.Switch(Igniter, "igniter", "Igniter");
        table.Switch(Pump, "pump", "Boiler pump");
        table.Switch(ProbeHeater, "probe_heater", "Probe heater");
        table.Switch(Flame, "flame", "A fire is seen");
        table.Switch(Demand, "demand", "Heat is called for");
        table.Number(FaultCode, "fault_code", "", 0, "The gravest active fault, or 0");
        table.Number(FaultCount, "fault_count", "", 0, "Active faults and warnings");
        table.Choice(Veto, "feed_veto", Names.Vetoes(), "Why the guard would refuse to feed");
        table.Choice(Cause, "phase_cause", Names.Causes(), "Why this phase began");
        table.Number(UnlitG, "unlit_g", "g", 0, "Fuel that may lie unlit in the pot");
        table.Number(AirTrimDeciPct, "air_trim_pct", "%", 1, "Learnt air need against the settings' air curve");
        table.Number(FeedTrimDeciPct, "feed_trim_pct", "%", 1, "Learnt correction of the feed");
        table.Number(ProbeSignalDeciPct, "probe_signal_pct", "%", 1, "Probe's signal in air against a new probe's");
        table.Number(BedLagS, "bed_lag_s", "s", 0, "Learnt lag of the fuel bed");
        table.Wide(PhaseS, "phase_s", "s", 0, "Time in this phase");
        table.Wide(OperatingS, "operating_s", "s", 0, "Time under power, as last stored");
    }
}
