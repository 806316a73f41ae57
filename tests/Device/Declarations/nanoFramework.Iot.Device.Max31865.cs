using System.Device.Spi;
using UnitsNet;

namespace Iot.Device.Max31865;

internal enum PlatinumResistanceThermometerType : short { Pt1000 = 1000 }

internal enum ResistanceTemperatureDetectorWires : byte { TwoWire = 2 }

internal enum ConversionFilterMode : byte { Filter50Hz = 65 }

internal sealed class Max31865
{
    public extern Max31865(
        SpiDevice spiDevice, PlatinumResistanceThermometerType type, ResistanceTemperatureDetectorWires wires,
        ElectricResistance referenceResistor, ConversionFilterMode filterMode, bool shouldDispose);

    public extern Temperature Temperature { get; }
}
