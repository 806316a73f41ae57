# Generated from the firmware's tables by `BOILER_UPDATE=1 dotnet test tests/Core.Tests --filter Reference`.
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
      - name: Boiler phase
        unique_id: boiler_phase
        slave: 1
        address: 0
        input_type: input
        data_type: int16
        nan_value: -32768
      - name: Boiler fault code
        unique_id: boiler_fault_code
        slave: 1
        address: 21
        input_type: input
        data_type: int16
        nan_value: -32768
      - name: Boiler advice
        unique_id: boiler_advice
        slave: 1
        address: 121
        input_type: input
        data_type: int16
        nan_value: -32768
      - name: Boiler water
        unique_id: boiler_water_c
        slave: 1
        address: 1
        input_type: input
        data_type: int16
        nan_value: -32768
        scale: 0.1
        precision: 1
        unit_of_measurement: "°C"
        device_class: temperature
        state_class: measurement
      - name: Boiler return
        unique_id: boiler_return_c
        slave: 1
        address: 3
        input_type: input
        data_type: int16
        nan_value: -32768
        scale: 0.1
        precision: 1
        unit_of_measurement: "°C"
        device_class: temperature
        state_class: measurement
      - name: Boiler flue gas
        unique_id: boiler_flue_c
        slave: 1
        address: 4
        input_type: input
        data_type: int16
        nan_value: -32768
        scale: 0.1
        precision: 1
        unit_of_measurement: "°C"
        device_class: temperature
        state_class: measurement
      - name: Boiler output
        unique_id: boiler_output_pct
        slave: 1
        address: 11
        input_type: input
        data_type: int16
        nan_value: -32768
        scale: 0.1
        precision: 1
        unit_of_measurement: "%"
        state_class: measurement
      - name: Boiler heat output
        unique_id: boiler_heat_kw
        slave: 1
        address: 45
        input_type: input
        data_type: int16
        nan_value: -32768
        scale: 0.1
        precision: 1
        unit_of_measurement: "kW"
        device_class: power
        state_class: measurement
      - name: Boiler O2
        unique_id: boiler_o2_dry_pct
        slave: 1
        address: 8
        input_type: input
        data_type: int16
        nan_value: -32768
        scale: 0.01
        precision: 2
        unit_of_measurement: "%"
        state_class: measurement
      - name: Boiler efficiency
        unique_id: boiler_efficiency_pct
        slave: 1
        address: 40
        input_type: input
        data_type: int16
        nan_value: -32768
        scale: 0.01
        precision: 2
        unit_of_measurement: "%"
        state_class: measurement
      - name: Boiler stack loss
        unique_id: boiler_stack_loss_pct
        slave: 1
        address: 41
        input_type: input
        data_type: int16
        nan_value: -32768
        scale: 0.01
        precision: 2
        unit_of_measurement: "%"
        state_class: measurement
      - name: Boiler CO loss
        unique_id: boiler_co_loss_pct
        slave: 1
        address: 42
        input_type: input
        data_type: int16
        nan_value: -32768
        scale: 0.01
        precision: 2
        unit_of_measurement: "%"
        state_class: measurement
      - name: Boiler hopper
        unique_id: boiler_hopper_kg
        slave: 1
        address: 110
        input_type: input
        data_type: int16
        nan_value: -32768
        unit_of_measurement: "kg"
        device_class: weight
        state_class: measurement
      - name: Boiler pellets used
        unique_id: boiler_fuel_total_kg
        slave: 1
        address: 80
        input_type: input
        data_type: int32
        nan_value: -2147483648
        scale: 0.1
        precision: 1
        unit_of_measurement: "kg"
        device_class: weight
        state_class: total_increasing
      - name: Boiler heat delivered
        unique_id: boiler_heat_total_kwh
        slave: 1
        address: 82
        input_type: input
        data_type: int32
        nan_value: -2147483648
        unit_of_measurement: "kWh"
        device_class: energy
        state_class: total_increasing
      - name: Boiler electricity used
        unique_id: boiler_electricity_total_kwh
        slave: 1
        address: 84
        input_type: input
        data_type: int32
        nan_value: -2147483648
        scale: 0.1
        precision: 1
        unit_of_measurement: "kWh"
        device_class: energy
        state_class: total_increasing
      - name: Boiler starts
        unique_id: boiler_starts_total
        slave: 1
        address: 86
        input_type: input
        data_type: int32
        nan_value: -2147483648
        state_class: total_increasing
    switches:
      - name: Boiler enabled
        unique_id: boiler_enabled
        slave: 1
        address: 1
        write_type: holding
        verify:
    climates:
      - name: Boiler setpoint
        unique_id: boiler_setpoint
        slave: 1
        address: 1
        input_type: input
        data_type: int16
        scale: 0.1
        precision: 1
        target_temp_register: 0
        min_temp: 50.0
        max_temp: 85.0
        temp_step: 1
