using System.Device.I2c;
using System.Device.Spi;
using BoilerController.Simulation;
using Iot.Device.Ads1115;
using Iot.Device.Max31865;
using UnitsNet;

namespace BoilerController.Tests;

/// <summary>Microsoft's drivers against our chip models, so that a driver and its model cannot share a misreading unseen.</summary>
public class IndependentClientTests
{
    [Theory]
    [InlineData(-30)]
    [InlineData(0)]
    [InlineData(80)]
    [InlineData(400)]
    public void TheMax31865BindingReadsTheModelsTemperature(double celsius)
    {
        using Max31865 client = Client(new Max31865Model { Celsius = celsius });
        Assert.Equal(celsius, client.Temperature.DegreesCelsius, 0.05);
    }

    [Fact]
    public void TheMax31865BindingSeesTheModelsFaults()
    {
        Max31865Model chip = new() { Celsius = null };
        using Max31865 client = Client(chip);
        _ = client.Temperature;
        Assert.True(client.Faults is { HighThreshold: true, LowThreshold: false, OverUnderVoltage: false });

        (chip.Celsius, chip.Overvoltage) = (20, true);
        _ = client.Temperature;
        Assert.True(client.Faults is { HighThreshold: false, OverUnderVoltage: true });
    }

    [Theory]
    [InlineData(InputMultiplexer.AIN0, MeasuringRange.FS4096, DeviceMode.PowerDown, 0.75)]
    [InlineData(InputMultiplexer.AIN1, MeasuringRange.FS1024, DeviceMode.PowerDown, 0.5)]
    [InlineData(InputMultiplexer.AIN2, MeasuringRange.FS2048, DeviceMode.Continuous, 1.6)]
    [InlineData(InputMultiplexer.AIN3, MeasuringRange.FS6144, DeviceMode.PowerDown, 2.4)]
    [InlineData(InputMultiplexer.AIN3, MeasuringRange.FS2048, DeviceMode.PowerDown, 2.048)]
    [InlineData(InputMultiplexer.AIN1_AIN3, MeasuringRange.FS4096, DeviceMode.PowerDown, -1.9)]
    public void TheAds1115BindingReadsTheModelsInputs(InputMultiplexer input, MeasuringRange range, DeviceMode mode, double volts)
    {
        double[] pins = [0.75, 0.5, 1.6, 2.4];
        using Ads1115 client = new(new I2cBridge(new Ads1115Model(pin => pins[pin])), input, range, DataRate.SPS860, mode);
        Assert.Equal(volts, client.ReadVoltage().Volts, 0.0005);
    }

    private static Max31865 Client(Max31865Model chip) => new(
        new SpiBridge(chip),
        PlatinumResistanceThermometerType.Pt1000,
        ResistanceTemperatureDetectorWires.TwoWire,
        ElectricResistance.FromOhms(4300),
        ConversionFilterMode.Filter50Hz);

    private sealed class SpiBridge(SpiChip chip) : SpiDevice
    {
        public override SpiConnectionSettings ConnectionSettings { get; } = new(0);

        public override void Read(Span<byte> buffer) => TransferFullDuplex(new byte[buffer.Length], buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => TransferFullDuplex(buffer, new byte[buffer.Length]);

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            byte[] reply = new byte[readBuffer.Length];
            chip.Transfer(writeBuffer.ToArray(), reply);
            reply.CopyTo(readBuffer);
        }
    }

    /// <summary>Each write takes 2 ms of the model's time.</summary>
    private sealed class I2cBridge(Ads1115Model chip) : I2cDevice
    {
        private byte _pointer;

        public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x48);

        public override void Read(Span<byte> buffer) => WriteRead([_pointer], buffer);

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            _pointer = buffer[0];
            chip.Write(buffer.ToArray());
            chip.Advance(2);
        }

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            byte[] reply = new byte[readBuffer.Length];
            chip.WriteRead(writeBuffer.ToArray(), reply);
            reply.CopyTo(readBuffer);
        }
    }
}
