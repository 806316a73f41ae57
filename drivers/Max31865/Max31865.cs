namespace BoilerController.Drivers;

/// <summary>
/// A PT1000 on a MAX31865 with a 4300 ohm reference, converting continuously with the 50 Hz filter.
/// It gives 0.1 degC from -60 to 700 degC. A value is the median of three samples; a fault must be seen twice.
/// </summary>
public sealed class Max31865 : ISensor
{
    private const int WriteFlag = 0x80;
    private const int BiasAnd50Hz = 0x81;
    private const int Continuous = 0x40;
    private const int ThreeWire = 0x10;
    private const int ClearFaults = 0x02;
    private const int VoltageFault = 0x04;

    // High bytes of the thresholds: 756 ohm is -62 degC, and 3460 ohm 702 degC.
    private const int LowThreshold = 0x2D;
    private const int HighThreshold = 0xCE;

    // Beyond these it is no temperature at all: 100 ohm and 4200 ohm.
    private const int ShortedCodeMax = 762;
    private const int OpenCodeMin = 32000;

    private const int FaultsToInvalidate = 2;
    private const int FaultsToRest = 8;
    private const int RestCalls = 2;

    private readonly ISpiDevice _spi;
    private readonly int _configuration;
    private readonly byte[] _readAll = new byte[9];
    private readonly byte[] _registers = new byte[9];
    private readonly byte[] _writeThresholds = [WriteFlag | 3, HighThreshold, 0, LowThreshold, 0];
    private readonly byte[] _thresholdsReply = new byte[5];
    private readonly byte[] _writeConfiguration = [WriteFlag, 0];
    private readonly byte[] _configurationReply = new byte[2];
    private readonly Median _median = new();
    private int _faults;
    private int _restCalls;
    private int _code = -1;
    private int _deciC;

    /// <summary>Sets the chip up. It need not be there.</summary>
    /// <param name="spi">The chip, at up to 5 MHz.</param>
    /// <param name="threeWire">The sensor has three wires, not two or four.</param>
    public Max31865(ISpiDevice spi, bool threeWire = false)
    {
        _spi = spi;
        _configuration = BiasAnd50Hz | Continuous | (threeWire ? ThreeWire : 0);
        Configure();
    }

    /// <inheritdoc/>
    public void Measure(Reading reading)
    {
        if (_restCalls != 0)
        {
            _restCalls--;
            return;
        }

        // One burst returns the set-up with the result, so a reset or missing chip cannot pass for a temperature.
        byte[] registers = _registers;
        _spi.Transfer(_readAll, registers);
        int result = (registers[2] << 8) | registers[3];
        if (registers[1] != _configuration || registers[4] != HighThreshold || registers[6] != LowThreshold)
        {
            SetUpAgain(reading);
        }
        else if ((result & 1) != 0 || result < LowThreshold << 8 || result > HighThreshold << 8)
        {
            WriteConfiguration(_configuration | ClearFaults);
            Fail(reading, CauseOf(result >> 1, registers[8]));
        }
        else
        {
            _faults = 0;
            int code = _median.Add(result >> 1);
            if (_median.Missing == 0)
            {
                if (code != _code)
                {
                    _code = code;
                    _deciC = Pt1000.DeciC(code);
                }

                reading.Value = _deciC;
                reading.Valid = true;
            }
        }
    }

    private static InvalidCause CauseOf(int code, int faults) =>
        (faults & VoltageFault) != 0 ? InvalidCause.Supply
        : code >= OpenCodeMin ? InvalidCause.Open
        : code <= ShortedCodeMax ? InvalidCause.Shorted
        : InvalidCause.OutOfRange;

    private void SetUpAgain(Reading reading)
    {
        // A data line that nobody drives reads all alike. A chip never does: its thresholds start at 0xFF and 0x00.
        bool absent = _registers[4] == _registers[6];
        if (absent)
        {
            _restCalls = _faults >= FaultsToRest ? RestCalls : 0;
        }
        else
        {
            Configure();
        }

        Fail(reading, absent ? InvalidCause.ChipAbsent : InvalidCause.ChipReset);
    }

    private void Fail(Reading reading, InvalidCause cause)
    {
        if (_faults < FaultsToRest)
        {
            _faults++;
        }

        if (_faults >= FaultsToInvalidate)
        {
            _median.Missing = 3;
            reading.Invalidate(cause);
        }
    }

    // The filter may only be chosen while conversions are stopped.
    private void Configure()
    {
        WriteConfiguration(_configuration & ~Continuous);
        _spi.Transfer(_writeThresholds, _thresholdsReply);
        WriteConfiguration(_configuration | ClearFaults);
    }

    private void WriteConfiguration(int value)
    {
        _writeConfiguration[1] = (byte)value;
        _spi.Transfer(_writeConfiguration, _configurationReply);
    }
}
