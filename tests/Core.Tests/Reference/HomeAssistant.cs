namespace BoilerController.Core.Tests;

/// <summary>A configuration for Home Assistant's Modbus integration, with what an owner wants on a dashboard.</summary>
internal static class HomeAssistant
{
    private static readonly (string Value, string Title, string DeviceClass)[] Sensors =
    [
        ("phase", "phase", null), ("fault_code", "fault code", null), ("advice", "advice", null),
        ("water_c", "water", "temperature"), ("return_c", "return", "temperature"), ("flue_c", "flue gas", "temperature"),
        ("output_pct", "output", null), ("heat_kw", "heat output", "power"), ("o2_dry_pct", "O2", null),
        ("efficiency_pct", "efficiency", null), ("stack_loss_pct", "stack loss", null), ("co_loss_pct", "CO loss", null),
        ("hopper_kg", "hopper", "weight"), ("fuel_total_kg", "pellets used", "weight"), ("heat_total_kwh", "heat delivered", "energy"),
        ("electricity_total_kwh", "electricity used", "energy"), ("starts_total", "starts", null),
    ];

    internal static string Configuration()
    {
        ValueInfo[] values = new ValueTable().Rows;
        SettingTable settings = new();
        SettingInfo setpoint = settings.Find("water.setpoint");
        string sensors = string.Concat(Sensors.Select(sensor => Sensor(values.Single(row => row?.Name == sensor.Value), sensor.Title, sensor.DeviceClass)));
        return $"""
            # {ReferencePageTests.Generated}
            # Add it to configuration.yaml and put in your port. The switch and the thermostat need "set modbus.writes on".
            modbus:
              - name: boiler
                type: serial
                port: /dev/ttyUSB0
                method: rtu
                baudrate: 19200
                bytesize: 8
                parity: E
                stopbits: 1
                sensors:
            {sensors}    switches:
                  - name: Boiler enabled
                    unique_id: boiler_enabled
                    slave: 1
                    address: {settings.Find("boiler.enabled").Id}
                    write_type: holding
                    verify:
                climates:
                  - name: Boiler setpoint
                    unique_id: boiler_setpoint
                    slave: 1
                    address: {BoilerValue.WaterDeciC}
                    input_type: input
                    data_type: int16
                    scale: {DecimalText.Format(1, setpoint.Decimals)}
                    precision: {setpoint.Decimals}
                    target_temp_register: {setpoint.Id}
                    min_temp: {setpoint.Format(setpoint.Min)}
                    max_temp: {setpoint.Format(setpoint.Max)}
                    temp_step: 1

            """;
    }

    private static string Sensor(ValueInfo row, string title, string deviceClass)
    {
        bool isCode = row.Choices != null || row.Id == BoilerValue.FaultCode;
        (string Key, object Value)[] lines =
        [
            ("unique_id", "boiler_" + row.Name),
            ("slave", 1),
            ("address", row.Id),
            ("input_type", "input"),
            ("data_type", row.Wide ? "int32" : "int16"),
            ("nan_value", row.Wide ? int.MinValue : short.MinValue),
            ("scale", row.Decimals > 0 ? DecimalText.Format(1, row.Decimals) : null),
            ("precision", row.Decimals > 0 ? row.Decimals : null),
            ("unit_of_measurement", row.Unit.Length > 0 ? $"\"{row.Unit.Replace("degC", "°C", StringComparison.Ordinal)}\"" : null),
            ("device_class", deviceClass),
            ("state_class", isCode ? null : row.Name.Contains("_total", StringComparison.Ordinal) ? "total_increasing" : "measurement"),
        ];
        return $"      - name: Boiler {title}\n" + string.Concat(lines.Where(line => line.Value != null).Select(line => $"        {line.Key}: {line.Value}\n"));
    }
}
