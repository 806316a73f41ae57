using System;

namespace BoilerController.Drivers;

/// <summary>The reference board: turns <see cref="BoardPorts"/> into the core's readings and outputs, a chip or two in each tick.</summary>
public sealed class Board : IBoard
{
    // A shorter count of the tachometer's pulses would be too coarse.
    private const int CountingMsMin = 500;

    private readonly TickClock _clock = new();
    private readonly IDigitalOutput _auger;
    private readonly IDigitalOutput _igniter;
    private readonly IDigitalOutput _pump;
    private readonly IDigitalOutput _watchdog;
    private readonly IPwmOutput _fan;
    private readonly Contacts _contacts;
    private readonly Thermometers _thermometers;
    private readonly Tachometer _tachometer;
    private readonly GasSensors _gas;
    private readonly O2Probe? _probe;
    private readonly Ssd1306? _display;
    private readonly Tca9535? _expander;
    private Outputs _outputs = new();
    private bool _augerOn;
    private bool _igniterOn;
    private bool _pumpOn;
    private bool _probeOn;
    private bool _watchdogHigh;
    private bool _contactsRest;
    private int _fanPermille = -1;
    private int _slot;
    private int _countedAtMs;

    /// <summary>Takes the ports over, and makes the outputs safe.</summary>
    /// <exception cref="ArgumentException">A required port is missing, or a number is out of range. The message names it.</exception>
    public Board(BoardPorts ports)
    {
        _auger = ports.Auger ?? throw Missing(nameof(ports.Auger));
        _igniter = ports.Igniter ?? throw Missing(nameof(ports.Igniter));
        _pump = ports.Pump ?? throw Missing(nameof(ports.Pump));
        if (ports.O2 == null)
        {
            _probe = new O2Probe(
                ports.Cj125 ?? throw Missing(nameof(ports.Cj125)),
                ports.ProbeHeater ?? throw Missing(nameof(ports.ProbeHeater)),
                _clock);
        }

        MakeSafe();
        if (_probe != null && ports.Ads1115 == null)
        {
            throw Missing(nameof(ports.Ads1115));
        }

        CheckRange(ports.FanPulsesPerTurn, 1, 60, nameof(ports.FanPulsesPerTurn));
        CheckRange(ports.CoFullScalePpm, 100, 50_000, nameof(ports.CoFullScalePpm));
        _watchdog = ports.WatchdogKick ?? throw Missing(nameof(ports.WatchdogKick));
        _fan = ports.Fan ?? throw Missing(nameof(ports.Fan));
        _tachometer = new Tachometer(ports.FanTachometer ?? throw Missing(nameof(ports.FanTachometer)), ports.FanPulsesPerTurn);
        _contacts = new Contacts(
            ports.Demand ?? throw Missing(nameof(ports.Demand)),
            ports.LimiterOk ?? throw Missing(nameof(ports.LimiterOk)),
            ports.DoorClosed ?? throw Missing(nameof(ports.DoorClosed)),
            ports.WatchdogOk ?? throw Missing(nameof(ports.WatchdogOk)));
        _thermometers = new Thermometers(
        [
            ports.Water ?? throw Missing(nameof(ports.Water)),
            ports.Flue ?? throw Missing(nameof(ports.Flue)),
            ports.Return ?? throw Missing(nameof(ports.Return)),
            ports.Feeder ?? throw Missing(nameof(ports.Feeder)),
            ports.Air ?? throw Missing(nameof(ports.Air)),
            ports.BufferTop, ports.BufferBottom, ports.Tank, ports.Outdoor,
        ]);
        _gas = new GasSensors(ports, _probe, _clock);
        _display = ports.Display == null ? null : new Ssd1306(ports.Display, ports.DisplayIsSsd1309, _clock);
        _expander = ports.Expander == null ? null : new Tca9535(ports.Expander, _clock);
    }

    /// <summary>The display, or null if <see cref="BoardPorts.Display"/> is.</summary>
    public IScreen? Screen => _display;

    /// <inheritdoc/>
    /// <remarks>Pass the same readings in every tick.</remarks>
    public void Read(int elapsedMs, Readings readings)
    {
        _clock.NowMs += elapsedMs;
        _clock.I2cBlocked = false;
        if (_thermometers.Starting)
        {
            _thermometers.Start(readings);
        }

        // A second's jobs, one in a tick. A late tick does those of the ticks that it stands for.
        // The dear ones keep clear of the ticks in which the controller has most to do.
        do
        {
            switch (_slot++)
            {
                case 0 or 7:
                    _gas.Step(_outputs, readings);
                    break;
                case 1 or 6:
                    _thermometers.MeasureWater(readings);
                    break;
                case 2:
                    _thermometers.MeasureSlow();
                    break;
                case 3:
                    break;
                case 4:
                    _expander?.Want(_outputs);
                    break;
                case 5:
                    _gas.Step(_outputs, readings);
                    CountFanAndCheckPanel(readings);
                    break;
                case 8:
                    _thermometers.MeasureFast();
                    break;
                default:
                    _gas.Step(_outputs, readings);
                    _expander?.Want(_outputs);
                    _slot = 0;
                    break;
            }
        }
        while ((elapsedMs -= Firmware.TickMs) >= Firmware.TickMs / 2);

        // Contacts and expander take turns while nothing happens at either.
        if (_contactsRest)
        {
            _contactsRest = false;
            _expander?.Poll(readings);
        }
        else if (!(_contactsRest = _contacts.ReadSteady(readings)) || _expander is { BusyHalfS: not 0 })
        {
            _expander?.Poll(readings);
        }
    }

    /// <inheritdoc/>
    public void Write(Outputs outputs)
    {
        // A pin is written only when it changes: on the device that is a slow native call.
        if (outputs.Auger != _augerOn)
        {
            _auger.Write(_augerOn = outputs.Auger);
        }

        if (outputs.Igniter != _igniterOn)
        {
            _igniter.Write(_igniterOn = outputs.Igniter);
        }

        if (outputs.Pump != _pumpOn)
        {
            _pump.Write(_pumpOn = outputs.Pump);
        }

        if (outputs.FanPermille != _fanPermille)
        {
            _fan.SetDuty(_fanPermille = Fixed.Clamp(outputs.FanPermille, 0, 1000));
        }

        if (outputs.ProbeHeater != _probeOn)
        {
            _probeOn = outputs.ProbeHeater;
            _probe?.Switch(_probeOn);
        }

        _outputs = outputs;
    }

    /// <inheritdoc/>
    public void KickWatchdog() => _watchdog.Write(_watchdogHigh = !_watchdogHigh);

    /// <inheritdoc/>
    /// <remarks>Also stops mixer and grate. The fan keeps its speed, to clear the gas of a fire that burns on.</remarks>
    public void MakeSafe()
    {
        _augerOn = _igniterOn = _probeOn = false;
        _pumpOn = true;
        for (int step = 0; step < 5; step++)
        {
            try
            {
                switch (step)
                {
                    case 0: _auger.Write(false); break;
                    case 1: _igniter.Write(false); break;
                    case 2: _pump.Write(true); break;
                    case 3: _probe?.Switch(false); break;
                    default: _expander?.MakeSafe(); break;
                }
            }
            catch (Exception)
            {
                // One broken port must not keep the others on. The watchdog's latch cuts what is left.
            }
        }
    }

    private void CountFanAndCheckPanel(Readings readings)
    {
        int countedMs = _clock.NowMs - _countedAtMs;
        if (countedMs >= CountingMsMin)
        {
            _countedAtMs += countedMs;
            _tachometer.Measure(countedMs, readings.FanRpm);
            readings.DisplayFailed = (_display != null && !_display.Maintain()) || _expander is { Failed: true };
        }
    }

    private static ArgumentException Missing(string port) => new("BoardPorts." + port + " is required.");

    private static void CheckRange(int value, int min, int max, string name)
    {
        if (value < min || value > max)
        {
            throw new ArgumentException("BoardPorts." + name + " must be from " + min.ToString() + " to " + max.ToString() + ".");
        }
    }
}
