namespace BoilerController.Drivers;

/// <summary>
/// Every port of the reference board, with the circuit that each assumes. All are required unless they say "optional".
/// Outputs are active-high with external pull-downs, so a pin that floats is off. Inputs have pull-downs too and
/// are high while their contact is closed, so a broken wire reads as open, which stops the fire.
/// </summary>
public sealed class BoardPorts
{
    /// <summary>Flue gas in 0.1 degC, measured every 2 s. On the reference board each temperature is a <see cref="Max31865"/>.</summary>
    public ISensor? Flue;

    /// <summary>Boiler water in 0.1 degC, measured twice a second.</summary>
    public ISensor? Water;

    /// <summary>Return water in 0.1 degC, measured every 4 s.</summary>
    public ISensor? Return;

    /// <summary>Combustion air in 0.1 degC, measured every 10 s.</summary>
    public ISensor? Air;

    /// <summary>The feeder tube in 0.1 degC, measured every 4 s.</summary>
    public ISensor? Feeder;

    /// <summary>Optional. Top of the buffer tank in 0.1 degC, measured every 10 s, like the next three.</summary>
    public ISensor? BufferTop;

    /// <summary>Optional. Bottom of the buffer tank in 0.1 degC.</summary>
    public ISensor? BufferBottom;

    /// <summary>Optional. The hot-water tank in 0.1 degC.</summary>
    public ISensor? Tank;

    /// <summary>Optional. Outdoor air in 0.1 degC.</summary>
    public ISensor? Outdoor;

    /// <summary>The CJ125 of an LSU 4.9 probe, with a 61.9 ohm pump-current shunt and a 301 ohm calibration resistor. At most 2 MHz.</summary>
    public ISpiDevice? Cj125;

    /// <summary>
    /// An ADS1115 on 3.3 V, alone on its bus (address 0x48). AIN0 is the CJ125's UA and AIN1 its UR, each through
    /// 10 k over 10 k. AIN2 is the probe heater's supply (10.8 to 16.5 V) through 68 k over 10 k. AIN3 is the
    /// optional CO cell's 4-20 mA loop across 120 ohm to ground. All of these resistors are 1 % or better.
    /// </summary>
    public II2cDevice? Ads1115;

    /// <summary>The probe heater's low-side switch, at 100 Hz. The watchdog's latch cuts it.</summary>
    public IPwmOutput? ProbeHeater;

    /// <summary>
    /// Optional. Another source of O2 in wet gas, in 0.01 %, measured twice a second. It replaces the LSU 4.9:
    /// <see cref="Cj125"/> and <see cref="ProbeHeater"/> are then unused, and <see cref="Ads1115"/> is optional.
    /// </summary>
    public ISensor? O2;

    /// <summary>Optional. Another source of CO in dry gas, in ppm, measured twice a second. It replaces the 4-20 mA loop.</summary>
    public ISensor? Co;

    /// <summary>The CO at which the cell's loop carries 20 mA, 100 to 50,000; 4 mA is none.</summary>
    public int CoFullScalePpm = 5000;

    /// <summary>The fan's speed command; full duty is full speed. The frequency is whatever the fan asks for.</summary>
    public IPwmOutput? Fan;

    /// <summary>The fan's tachometer.</summary>
    public IPulseCounter? FanTachometer;

    /// <summary>The tachometer's pulses in one turn of the fan, 1 to 60.</summary>
    public int FanPulsesPerTurn = 2;

    /// <summary>The auger's relay. Limiter, door switch and the watchdog's latch each cut it in hardware.</summary>
    public IDigitalOutput? Auger;

    /// <summary>The igniter's relay, cut like the auger's.</summary>
    public IDigitalOutput? Igniter;

    /// <summary>The boiler pump; high runs it. The hardware also runs it whenever the processor is dead.</summary>
    public IDigitalOutput? Pump;

    /// <summary>The external watchdog's input, with 1 k to ground. It changes level once in every complete tick; either edge must count.</summary>
    public IDigitalOutput? WatchdogKick;

    /// <summary>High while the watchdog's latch lets the outputs through. Ignored for the first second of ticks, in which it may arm.</summary>
    public IDigitalInput? WatchdogOk;

    /// <summary>High while the room thermostat calls for heat.</summary>
    public IDigitalInput? Demand;

    /// <summary>High while the safety temperature limiter is closed.</summary>
    public IDigitalInput? LimiterOk;

    /// <summary>High while the door is closed, whatever the limiter does.</summary>
    public IDigitalInput? DoorClosed;

    /// <summary>Optional. A 128 x 64 SSD1306 or SSD1309 on the second I2C bus (address 0x3C, 400 kHz). It counts as fitted once it has answered.</summary>
    public II2cDevice? Display;

    /// <summary>The display is an SSD1309, which has no charge pump.</summary>
    public bool DisplayIsSsd1309;

    /// <summary>
    /// Optional. A TCA9535 on the display's bus (address 0x20). P00 to P03 are the buttons Up, Down, Ok and Back,
    /// high while pressed. P10 to P14 drive heating pump, tank pump, mixer open, mixer close and grate. The chip has
    /// no pulls, so every pin needs a pull-down. It keeps its outputs when the processor dies, so the watchdog's
    /// latch should cut the mixer's and the grate's relays. It counts as fitted once it has answered.
    /// </summary>
    public II2cDevice? Expander;
}
