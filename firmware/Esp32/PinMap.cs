namespace BoilerController.Esp32;

/// <summary>The GPIO of each signal. A test holds these to hardware/pin-map.md and the wiring diagram.</summary>
internal static class PinMap
{
    internal const int Auger = 4;
    internal const int Igniter = 5;
    internal const int Pump = 6;
    internal const int ProbeHeater = 15;
    internal const int Fan = 16;
    internal const int FanTachometer = 14;

    internal const int WatchdogKick = 7;
    internal const int WatchdogOk = 21;

    // These three are free only on a module with quad PSRAM.
    internal const int Demand = 35;
    internal const int LimiterOk = 36;
    internal const int DoorClosed = 37;

    internal const int SpiMosi = 11;
    internal const int SpiClock = 12;
    internal const int SpiMiso = 13;
    internal const int DecoderEnable = 10;
    internal const int DecoderA0 = 1;
    internal const int DecoderA1 = 2;
    internal const int DecoderA2 = 42;
    internal const int DecoderA3 = 41;

    internal const int AdcSda = 8;
    internal const int AdcScl = 9;
    internal const int PanelSda = 47;
    internal const int PanelScl = 48;

    internal const int ConsoleTx = 17;
    internal const int ConsoleRx = 18;
    internal const int ModbusTx = 39;
    internal const int ModbusRx = 40;
    internal const int ModbusDrive = 38;
}
