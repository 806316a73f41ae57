using System.Text;
using BoilerController.Cli.Serve;

namespace BoilerController.Cli.Tests;

public sealed class PseudoTerminalTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Link => _folder.PathOf("link");

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public void TheConsoleIsRawAndServesOneClientAfterAnother()
    {
        using Served served = new(20, console: Link);
        using (Wire first = new(Link))
        {
            Assert.Contains("\r\nok\r\n", first.Ask("SET water.setpoinx\u007ft 68,5"));
            Assert.Contains("error: ", first.Ask("set water.setpoint 99"));
        }

        using Wire second = new(Link);
        Assert.Matches("^get water.setpoint\r\n[^\r\n]*68.5", second.Ask("get water.setpoint"));
    }

    [UnixFact]
    public void AtFullSpeedAModbusRequestIsAnsweredAndAConsoleLineToo()
    {
        using Served served = new(Pace.SpeedMax, console: _folder.PathOf("console"), modbus: Link);
        using Wire modbus = new(Link);
        using Wire console = new(_folder.PathOf("console"));

        // Holding register 0, the setpoint: 750 tenths.
        modbus.Send("\x01\x03\0\0\0\x01\x84\n");
        Assert.StartsWith("\x01\x03\x02\x02\xEE", modbus.ReadUntil(reply => reply.Length >= 7), StringComparison.Ordinal);
        Assert.Contains("flue gas", console.Ask("status"));
    }

    [UnixFact]
    public void BytesThatTrickleInReachTheFirmwareAsOneBurst()
    {
        using SerialLine line = new();
        line.Plug(new LinkPath("--modbus", Link));
        using Wire client = new(Link);
        for (int ms = 0; ms < 80; ms += 10)
        {
            client.Send("x");
            line.Receive(TimeSpan.FromMilliseconds(ms), powered: true);
            Assert.Equal(0, line.Port.Unread);
        }

        line.Receive(TimeSpan.FromMilliseconds(100), powered: true);
        Assert.Equal(8, line.Port.Unread);
        line.Receive(TimeSpan.FromMilliseconds(110), powered: false);
        Assert.Equal(0, line.Port.Unread);
    }

    [UnixFact]
    public void AClientThatNeverReadsBlocksNothingAndLeavesNothingToTheNext()
    {
        using PseudoTerminal terminal = new(new LinkPath("--console", Link));
        using (new Wire(Link))
        {
            terminal.Read(new byte[1]);
            for (int i = 0; i < 100; i++)
            {
                terminal.Write(new byte[50_000]);
            }
        }

        // A child process that another test is starting may hold the device a moment longer.
        Served.Await(() => terminal.Read(new byte[1]) == 0 && !terminal.HasClient, () => "a client");
        terminal.Write(Encoding.ASCII.GetBytes("to nobody"));
        using Wire next = new(Link);
        terminal.Read(new byte[1]);
        terminal.Write(Encoding.ASCII.GetBytes("fresh\n"));
        Assert.Equal("fresh\n", next.ReadUntil(text => text.Length >= 6));
    }
}
