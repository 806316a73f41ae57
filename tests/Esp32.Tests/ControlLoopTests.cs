using BoilerController.Drivers;

namespace BoilerController.Esp32.Tests;

/// <summary>The loop with the real firmware. This class stands in for the board, the latch and the flash.</summary>
public sealed class ControlLoopTests : IBoard, ISpiDevice, IStorage
{
    private const long DayUs = 86_400_000_000;

    private readonly CoarseClock _clock = new() { Us = 1_234_567 };
    private readonly Dictionary<int, byte[]> _slots = [];
    private readonly List<long> _ticksUs = [];
    private readonly List<int> _kicksBeforeArming = [];
    private readonly ModelUart _console;
    private readonly ModelUart _modbus;
    private Action<int> _duringTick = _ => { };
    private bool _demand;
    private int _ticksMax;
    private int _kicks;
    private int _fanPermille;

    public ControlLoopTests()
    {
        _console = new ModelUart(_clock, 115_200, 10);
        _modbus = new ModelUart(_clock, 19_200, 11);
        Controller.FormatStorage(this);
    }

    [Fact]
    public void TicksKeepToTheirGridWhateverEachCosts()
    {
        _duringTick = tick => _clock.Us += tick * 7919 % 60_000;

        Assert.False(Reboots(ticksMax: 1000));
        Assert.All(_ticksUs, (atUs, tick) => Assert.InRange(atUs - _ticksUs[0] - (tick * 100_000L), 0, 10_000));
    }

    [Fact]
    public void MissedTicksAreDroppedNotMadeUp()
    {
        _duringTick = tick => _clock.Us += tick == 1 ? 450_000 : 0;

        Assert.False(Reboots(ticksMax: 5));
        Assert.Equal([0, 1, 5, 6, 7], _ticksUs.Select(atUs => (atUs - _ticksUs[0]) / 100_000));
    }

    [Fact]
    public void OnlyTheFirstEightGoodTicksArmTheLatchEvenAfterAHang()
    {
        _duringTick = tick => _clock.Us += tick == 20 ? 5_000_000 : 0;

        Assert.False(Reboots(ticksMax: 50));
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8], _kicksBeforeArming);
    }

    [Fact]
    public void AFailingFirstTickNeitherKicksNorArms()
    {
        Assert.False(Reboots(ticksMax: 0));
        Assert.Equal(0, _kicks);
        Assert.Empty(_kicksBeforeArming);
    }

    [Theory]
    [InlineData(199, false, false)]
    [InlineData(200, false, true)]
    [InlineData(479, true, false)]
    [InlineData(480, true, true)]
    public void ItRebootsWhenIdleFromDay200AndRegardlessFromDay480(int day, bool demand, bool reboots)
    {
        _demand = demand;
        _duringTick = tick => _clock.Us += tick == 600 ? day * DayUs : 0;

        Assert.Equal(reboots, Reboots(ticksMax: 700));
        Assert.Equal(demand, _fanPermille > 0);
    }

    [Fact]
    public void TheLongestModbusFrameHasNoGapWhileTicksTake50Ms()
    {
        _duringTick = tick =>
        {
            _clock.Us += tick % 51 * 1000;
            _modbus.Write(new byte[256], 0, tick % 2 == 0 ? 256 : 0);
            _clock.Us += 50_000 - (tick % 51 * 1000);
        };

        Assert.False(Reboots(ticksMax: 102));
        Assert.Equal((51, 51 * 256), (_modbus.Bursts, _modbus.Line.Count));
    }

    [Fact]
    public void TheConsoleIsFedBetweenTicks()
    {
        _duringTick = tick => _console.Write(new byte[800], 0, 800);

        Assert.False(Reboots(ticksMax: 1));
        Assert.Equal(800, _console.Line.Count);
    }

    void IBoard.Read(int elapsedMs, Readings readings)
    {
        if (_ticksUs.Count == _ticksMax) throw new TimeoutException();
        _ticksUs.Add(_clock.Us);
        _duringTick(_ticksUs.Count - 1);
        foreach (Reading temperature in new[] { readings.FlueDeciC, readings.WaterDeciC, readings.ReturnDeciC, readings.AirDeciC, readings.FeederDeciC })
        {
            temperature.Set(200);
        }

        readings.FanRpm.Set(_fanPermille * 28 / 10);
        readings.O2WetCentiPct.Set(2090);
        readings.LimiterOk = readings.DoorClosed = true;
        readings.Demand = _demand;
    }

    void IBoard.Write(Outputs outputs) => _fanPermille = outputs.FanPermille;

    void IBoard.KickWatchdog() => _kicks++;

    void IBoard.MakeSafe()
    {
    }

    void ISpiDevice.Transfer(byte[] send, byte[] receive) => _kicksBeforeArming.Add(_kicks);

    int IStorage.Read(int slot, byte[] buffer) => new MemoryStream(_slots.GetValueOrDefault(slot, [])).Read(buffer);

    bool IStorage.Write(int slot, byte[] buffer, int count)
    {
        _slots[slot] = buffer[..count];
        return true;
    }

    /// <summary>Runs until the loop asks for a reboot, or the board throws after so many ticks.</summary>
    private bool Reboots(int ticksMax)
    {
        _ticksMax = ticksMax;
        try
        {
            new ControlLoop(new Firmware(this, new Controller(this, new SettingTable())), _clock, this, _console, _modbus).Run();
            return true;
        }
        catch (TimeoutException)
        {
            return false;
        }
    }
}
