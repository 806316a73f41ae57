namespace BoilerController.Simulation.Tests;

/// <summary>Console, Modbus and display all at once, with an alarm blinking on the display.</summary>
public class SharedTickTests
{
    private readonly Laptop _laptop = new();
    private readonly ModbusClient _client;
    private readonly CountingScreen _screen = new();

    public SharedTickTests()
    {
        _client = new ModbusClient(_laptop.Rig);
        _laptop.Rig.Attach(firmware => firmware.AttachScreen(_screen));
        _laptop.Listen(1800);
        _laptop.Rig.Boiler.Inject(Defect.LimiterOpen);
        for (int i = 0; i < FaultLog.Capacity; i++)
        {
            _laptop.Controller.FaultLog.Add(Fault.DoorOpen);
        }
    }

    [Theory]
    [InlineData("status")]
    [InlineData("values")]
    [InlineData("get")]
    [InlineData("help all")]
    [InlineData("log")]
    [InlineData("export")]
    [InlineData("set water.setpoint 60")]
    [InlineData("get waer")]
    [InlineData("stats day")]
    [InlineData("set water.setpiont 60")]
    public void AReplyEndsInTimeWhileFortyRegistersArePolledEveryTwoSeconds(string line)
    {
        int ticks = 0;
        _laptop.Rig.Ticked += _ => _client.Port.Send(ticks++ % 20 == 0 ? ModbusClient.Frame(1, 4, 0, 0, 0, 40) : []);
        for (int round = 0; round < 10; round++)
        {
            _laptop.Port.SendLine(line);
            Assert.DoesNotContain("not stored", _laptop.ReadReply(limitS: 5));
            _laptop.Listen(0.3);
        }
    }

    [Theory]
    [InlineData(10, 0.3)]
    [InlineData(40, 0.4)]
    [InlineData(125, 0.9)]
    public void ModbusAnswersInTimeAndTheDisplayGoesOnWhileTheConsoleStreams(int registers, double limitS)
    {
        _laptop.Port.SendLine("watch");
        for (int round = 0; round < 40; round++)
        {
            TimeSpan asked = _laptop.Rig.Elapsed;
            _client.Read(4, 0, registers);
            Assert.InRange((_laptop.Rig.Elapsed - asked).TotalSeconds, 0, limitS);
            _laptop.Listen(0.1 * (round % 7));
        }

        int pages = _screen.Pages;
        _laptop.Listen(5);
        Assert.True(_screen.Pages > pages);
    }

    [Fact]
    public void AClientThatPollsInEveryTickLeavesTheConsoleItsTurn()
    {
        Laptop laptop = Laptop.AtRest(interactive: true);
        ModbusClient client = new(laptop.Rig);
        laptop.Rig.Ticked += _ => client.Port.Send(client.Port.Take().Length > 0 ? ModbusClient.Frame(1, 4, 0, 1, 0, 1) : []);
        client.Port.Send(ModbusClient.Frame(1, 4, 0, 1, 0, 1));

        Assert.All("status", key => Assert.Equal($"{key}", laptop.Type($"{key}", 0.3)));
        Assert.Contains("efficiency", laptop.Ask(""));
    }

    private sealed class CountingScreen : IScreen
    {
        internal int Pages { get; private set; }

        public int Generation => 0;

        public bool TryWritePage(int page, byte[] frame) => ++Pages > 0;

        public bool TrySetDimmed(bool dimmed) => true;
    }
}
