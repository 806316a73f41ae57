using BoilerController.Tests;

namespace BoilerController.Cli.Tests;

/// <summary>Other people's Modbus clients, on the pseudo-terminal.</summary>
public sealed class ModbusClientTests : IDisposable
{
    private const string Pymodbus = """
        import sys
        from pymodbus.client import ModbusSerialClient
        client = ModbusSerialClient(port=sys.argv[1], baudrate=19200, timeout=10)
        assert client.connect()
        inputs = client.read_input_registers(0, count=125, slave=1).registers
        print("inputs", len(inputs), inputs[2])
        print("write", client.write_register(0, 685, slave=1).value, client.write_registers(0, [700, 1], slave=1).count)
        print("holding", client.read_holding_registers(0, count=2, slave=1).registers)
        print("refused", client.read_coils(0, count=1, slave=1).exception_code,
              client.read_input_registers(9000, count=1, slave=1).exception_code, client.write_register(0, 990, slave=1).exception_code)
        """;

    private readonly TempFolder _folder = new();

    private string Link => _folder.PathOf("modbus");

    public void Dispose() => _folder.Dispose();

    [FactWhenSet("BOILER_EXTERNAL_TOOLS")]
    public void MbpollReadsInRealTimeAndMayNotWriteAtFirst()
    {
        using Served served = new(1, modbus: Link);
        Assert.Matches(@"\[0\]:\s+750\b", Mbpoll("-t", "4", "-r", "0", Link).Out);
        Assert.NotEqual(0, Mbpoll("-t", "4", "-r", "0", Link, "700").ExitCode);
        Assert.Contains("Illegal data address", Mbpoll("-t", "3", "-r", "9000", Link).Error);
        Assert.Matches(@"\[2\]:\s+750\b", Mbpoll("-t", "3", "-r", "0", "-c", "10", Link).Out);
    }

    [FactWhenSet("BOILER_EXTERNAL_TOOLS")]
    public void WhatMbpollWritesAtSpeedShowsOnTheConsole()
    {
        using Served served = new(1000, _folder.PathOf("console"), Link, ("modbus.writes", "on"));
        Assert.Equal(0, Mbpoll("-t", "4", "-r", "0", Link, "685").ExitCode);
        using Wire console = new(_folder.PathOf("console"));
        Assert.Contains("68.5", console.Ask("get water.setpoint"));
    }

    [FactWhenSet("BOILER_EXTERNAL_TOOLS")]
    public void PymodbusUsesEveryFunctionAndGetsTheExceptions()
    {
        using Served served = new(100, null, Link, ("modbus.writes", "on"));
        Boilerctl python = Child.Run("/usr/bin/python3", "-c", Pymodbus, Link);
        Assert.True(python.ExitCode == 0, python.Error);
        Assert.Equal("inputs 125 750\nwrite 685 2\nholding [700, 1]\nrefused 1 2 3\n", python.Out);
    }

    // Its own defaults are the controller's: address 1, 19200 baud, even parity.
    private static Boilerctl Mbpoll(params string[] args) => Child.Run("mbpoll", ["-m", "rtu", "-0", "-1", "-o", "10", .. args]);
}
