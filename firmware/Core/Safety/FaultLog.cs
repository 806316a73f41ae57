namespace BoilerController;

/// <summary>The last 50 faults, each with the readings at that moment. Entries are asked for by age: 0 is the newest.</summary>
internal sealed class FaultLog(StoredRecord record, Status status, Readings readings)
{
    internal const int Capacity = 50;
    internal const int RecordWords = 1 + (Capacity * EntryWords);

    // Word 0 counts the entries ever made. An entry: code, phase, cause and a validity bit per reading,
    // a byte each; the time; then the readings, two to a word.
    private const int EntryWords = 6;
    private const int NoCause = 0xFF;

    /// <summary>The live values whose readings an entry keeps, in their stored order.</summary>
    internal readonly int[] ValueIds =
    [
        BoilerValue.WaterDeciC, BoilerValue.ReturnDeciC, BoilerValue.FlueDeciC, BoilerValue.AirDeciC,
        BoilerValue.FeederDeciC, BoilerValue.O2WetCentiPct, BoilerValue.CoCellPpm, BoilerValue.FanRpm,
    ];

    /// <summary>Time under power, which stamps the entries: there is no calendar.</summary>
    internal int OperatingS;

    private readonly Reading[] _kept =
    [
        readings.WaterDeciC, readings.ReturnDeciC, readings.FlueDeciC, readings.AirDeciC,
        readings.FeederDeciC, readings.O2WetCentiPct, readings.CoPpm, readings.FanRpm,
    ];

    /// <summary>Entries ever made. A reader that spans ticks uses it to keep its place.</summary>
    internal int Total => record.Words[0];

    internal int Count => Fixed.Min(Total, Capacity);

    internal void Add(Fault fault)
    {
        int[] words = record.Words;
        words[0]++;
        int start = StartOf(0);
        int validBits = 0;
        for (int i = 0; i < _kept.Length; i += 2)
        {
            Reading low = _kept[i];
            Reading high = _kept[i + 1];
            validBits |= (low.Valid ? 1 << i : 0) | (high.Valid ? 2 << i : 0);
            words[start + 2 + (i >> 1)] = (low.Value & 0xFFFF) | (high.Value << 16);
        }

        Reading? sensor = SensorOf(fault);
        int cause = sensor == null || sensor.Valid ? NoCause : (int)sensor.Cause;
        words[start] = (int)fault | (status.Values[BoilerValue.Phase] << 8) | (cause << 16) | (validBits << 24);
        words[start + 1] = OperatingS;
        record.RequestSave();
    }

    /// <summary>The reading whose loss a fault reports, or null if it is another kind of fault.</summary>
    internal Reading? SensorOf(Fault fault) => fault switch
    {
        Fault.WaterSensor => readings.WaterDeciC,
        Fault.O2Sensor => readings.O2WetCentiPct,
        Fault.FlueSensor => readings.FlueDeciC,
        Fault.AirSensor => readings.AirDeciC,
        Fault.ReturnSensor => readings.ReturnDeciC,
        Fault.FeederSensor => readings.FeederDeciC,
        Fault.CoSensor => readings.CoPpm,
        Fault.BufferSensor => readings.BufferTopDeciC.Valid ? readings.BufferBottomDeciC : readings.BufferTopDeciC,
        Fault.TankSensor => readings.TankDeciC,
        Fault.OutdoorSensor => readings.OutdoorDeciC,
        _ => null,
    };

    /// <summary>None for a code that only a later version knows.</summary>
    internal Fault FaultAt(int age)
    {
        int code = record.Words[StartOf(age)] & 0xFF;
        return code <= FaultTable.CodeMax ? (Fault)code : Fault.None;
    }

    internal Phase PhaseAt(int age) => (Phase)(byte)(record.Words[StartOf(age)] >> 8);

    internal int OperatingSAt(int age) => record.Words[StartOf(age) + 1];

    internal bool TryGetCause(int age, out InvalidCause cause)
    {
        int stored = (record.Words[StartOf(age)] >> 16) & 0xFF;
        cause = (InvalidCause)stored;
        return stored <= (int)InvalidCause.NoSignal;
    }

    /// <summary>False if the reading was invalid then. The index is that of <see cref="ValueIds"/>.</summary>
    internal bool TryGetReading(int age, int index, out int value)
    {
        int start = StartOf(age);
        value = (short)(record.Words[start + 2 + (index >> 1)] >> ((index & 1) * 16));
        return ((record.Words[start] >> (24 + index)) & 1) != 0;
    }

    private int StartOf(int age) => 1 + ((record.Words[0] - 1 - age) % Capacity * EntryWords);
}
