namespace BoilerController.Simulation;

/// <summary>A CJ125 with a 61.9 ohm shunt and a 301 ohm calibration resistor, and its probe.</summary>
internal sealed class Cj125Model : SpiChip
{
    private const int Gain17 = 0x01;
    private const int CalibrateUa = 0x04;
    private const int CalibrateUr = 0x10;

    private byte _init1;
    private byte _init2;
    private bool _afterWrite;

    internal Cj125Model() => Reset();

    internal Lsu49Model Probe { get; } = new();

    /// <summary>In the wet gas. Null is a probe that is unplugged.</summary>
    internal double? O2Pct { get; set; }

    internal double SupplyVolts { get; set; } = 12;

    /// <summary>A fault in the probe's cable, as the diagnosis shows it: 0xFC is VM shorted to ground.</summary>
    internal byte CableDiagnosis { get; set; } = 0xFF;

    /// <summary>This chip's UA at no pump current, which calibration must find.</summary>
    internal double ZeroVolts { get; set; } = 1.52;

    internal bool HeaterConnected => O2Pct.HasValue && CableDiagnosis >= 0xC0;

    internal double UaVolts
    {
        get
        {
            // The pump stops on a fault of the cell's wires, and the cell needs its reference current.
            bool pumping = (_init1 & CalibrateUa) == 0 && (Diagnosis & 0x3F) == 0x3F && (_init2 & 0x0F) != 0;
            double milliA = pumping && O2Pct is double o2 ? Probe.PumpCurrentMilliA(o2) : 0;
            return Math.Clamp(ZeroVolts + (milliA * 0.0619 * ((_init1 & Gain17) != 0 ? 17 : 8)), 0.2, 4.8);
        }
    }

    /// <summary>About 1 V at the working point. The offset and slope are estimates; the driver needs neither.</summary>
    internal double UrVolts =>
        Math.Min(4.8, 0.294 + (0.00245 * ((_init1 & CalibrateUr) != 0 ? 301 : O2Pct.HasValue ? Probe.CellOhm : 1e6)));

    private byte Diagnosis => SupplyVolts < 9 ? (byte)0x55 : O2Pct.HasValue ? CableDiagnosis : (byte)0x7F;

    internal override void Reset() => (_init1, _init2) = (0x89, 0x00);

    protected override void Exchange(byte[] send, byte[] receive)
    {
        receive[0] = _afterWrite ? (byte)0x2E : (byte)0x28;
        receive[1] = send[0] switch
        {
            0x48 => 0x63,
            0x78 => Diagnosis,
            0x6C => _init1,
            0x7E => _init2,
            _ => 0,
        };
        _afterWrite = send[0] is 0x56 or 0x5A;
        if (send[0] == 0x56)
        {
            _init1 = send[1];
        }
        else if (send[0] == 0x5A)
        {
            _init2 = send[1];
            if ((_init2 & 0x40) != 0)
            {
                Reset();
            }
        }
    }
}
