using System.Device.Gpio;
using System.Threading;
using BoilerController.Esp32;
using Iot.Device.Max31865;
using nanoFramework.Runtime.Native;
using nanoFramework.TestFramework;
using UnitsNet;

namespace BoilerController.Device;

/// <summary>For the reference board with its sensors at rest. Nothing here arms the watchdog's latch, so auger and igniter stay cut.</summary>
[TestClass]
public static class BringUpTests
{
    private const int ConversionMs = 100;
    private const int ToleranceDeciK = 5;

    private static DecodedSpiBus? _bus;

    [DataRow(ChipSelect.Water, true)]
    [DataRow(ChipSelect.Flue, true)]
    [DataRow(ChipSelect.Return, true)]
    [DataRow(ChipSelect.Air, true)]
    [DataRow(ChipSelect.Feeder, true)]
    [DataRow(ChipSelect.BufferTop, false)]
    [DataRow(ChipSelect.BufferBottom, false)]
    [DataRow(ChipSelect.Tank, false)]
    [DataRow(ChipSelect.Outdoor, false)]
    public static void OurDriverAgreesWithTheStockBinding(int chip, bool required)
    {
        if (!SystemInfo.Platform.StartsWith("ESP32"))
        {
            Assert.SkipTest("needs the reference board");
        }

        _bus ??= new DecodedSpiBus(new GpioController());
        Reading ours = ReadWithOurDriver(_bus.Chip(chip));
        if (!required && !ours.Valid && ours.Cause is (InvalidCause.ChipAbsent or InvalidCause.Open))
        {
            Assert.SkipTest("optional, and not fitted");
        }

        Assert.IsTrue(ours.Valid, "no reading; cause " + (int)ours.Cause);

        // The decoder still points at the chip that was read last.
        Max31865 binding = new(
            _bus.Device, PlatinumResistanceThermometerType.Pt1000, ResistanceTemperatureDetectorWires.TwoWire,
            ElectricResistance.FromOhms(4300), ConversionFilterMode.Filter50Hz, shouldDispose: false);
        int theirsDeciC = (int)(binding.Temperature.DegreesCelsius * 10);

        Assert.IsTrue(Fixed.Abs(theirsDeciC - ours.Value) <= ToleranceDeciK, "ours " + ours.Value + ", theirs " + theirsDeciC + ", in 0.1 degC");
    }

    private static Reading ReadWithOurDriver(Drivers.ISpiDevice spi)
    {
        Drivers.Max31865 driver = new(spi);
        Reading reading = new();
        for (int sample = 0; sample < 5; sample++)
        {
            Thread.Sleep(ConversionMs);
            driver.Measure(reading);
        }

        return reading;
    }
}
