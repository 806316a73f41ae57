namespace BoilerController.Esp32;

/// <summary>
/// The decoder output of each chip on the SPI bus. No chip's number has more than two bits set,
/// so one stuck address line cannot turn a measurement into <see cref="LatchArm"/>.
/// </summary>
internal static class ChipSelect
{
    internal const int Water = 0;
    internal const int Flue = 1;
    internal const int Cj125 = 2;
    internal const int Return = 3;
    internal const int Feeder = 4;
    internal const int Air = 8;
    internal const int BufferTop = 5;
    internal const int BufferBottom = 6;
    internal const int Tank = 9;
    internal const int Outdoor = 10;

    /// <summary>Not a chip: selecting it clocks the watchdog's latch.</summary>
    internal const int LatchArm = 15;
}
