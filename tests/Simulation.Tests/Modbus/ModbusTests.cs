using System.Text;

namespace BoilerController.Simulation.Tests;

public class ModbusTests
{
    private readonly ModbusClient _client = new();

    private Rig Rig => _client.Rig;

    [Fact]
    public void TheCrcGivesItsCheckValues()
    {
        Assert.Equal(0x374B, new ModbusCrc().Extend(ModbusCrc.Initial, Encoding.ASCII.GetBytes("123456789"), 0, 9));
        Assert.Equal([1, 3, 2, 0x02, 0xEE], _client.Send([0x01, 0x03, 0, 0, 0, 1, 0x84, 0x0A]));
    }

    [Fact]
    public void TheLongestReadGivesTheLiveValuesOfOneInstant()
    {
        Rig.Run(TimeSpan.FromMinutes(30));
        int[] before = null;
        Rig.Ticked += rig => before ??= _client.Port.Unread == 0 ? [.. rig.Controller.Status.Values] : null;

        short[] registers = _client.Read(4, 0, 125);

        Assert.Equal((int)Phase.Run, registers[BoilerValue.Phase]);
        Assert.Equal(before[BoilerValue.WaterDeciC], registers[BoilerValue.WaterDeciC]);
        Assert.Equal(before[CombustionValue.EfficiencyCentiPct], registers[CombustionValue.EfficiencyCentiPct]);
        Assert.Equal(before[BoilerValue.PhaseS], (registers[BoilerValue.PhaseS] << 16) | (ushort)registers[BoilerValue.PhaseS + 1]);
    }

    [Fact]
    public void EveryRegisterFollowsAnyValueAndQuality()
    {
        Controller controller = Rig.Controller;
        ValueInfo[] rows = controller.ValueTable.Rows;
        RegisterReader reader = new(controller, new ModbusCrc());
        Random random = new(3);
        for (int round = 0; round < 200; round++)
        {
            short[] expected = [.. Enumerable.Repeat(short.MinValue, ValueTable.Capacity)];
            foreach (ValueInfo row in rows.OfType<ValueInfo>())
            {
                int value = (int)random.NextInt64(int.MinValue, int.MaxValue + 1L) >> random.Next(32);
                Quality quality = (Quality)random.Next(3);
                controller.Status.Set(row.Id, value, quality);
                value = quality == Quality.Absent ? int.MinValue : row.Wide ? value : Math.Clamp(value, -32_767, 32_767) << 16;
                short[] halves = [(short)(value >> 16), (short)value];
                Array.Copy(halves, 0, expected, row.Id, row.Wide ? 2 : 1);
            }

            reader.Begin(0, expected.Length, ModbusCrc.Initial);
            Assert.Contains(true, Enumerable.Range(0, expected.Length).Select(_ => reader.Continue(random.Next(1, 30))));

            byte[] frame = ModbusClient.Frame([.. expected.SelectMany(word => new[] { word >> 8, word })]);
            Assert.Equal(frame, reader.Bytes[..(2 * expected.Length)].Concat([(byte)(reader.Crc >> 8), (byte)reader.Crc]));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    [InlineData(16)]
    public void RequestsAndBroadcastsAreFoundBehindAMetersLongReply(int unit)
    {
        Rig.Set("modbus.address", $"{unit}");
        Rig.Set("modbus.writes", "on");
        byte[] meter = ModbusClient.Frame([2, 4, 240, .. Enumerable.Range(0, 240).Select(i => i % 4 == 0 ? 0x43 : i % 4 == 1 ? i : 0)]);

        Assert.Equal([unit, 3, 2, 2, 0xEE], _client.Send([.. meter, .. ModbusClient.Frame(unit, 3, 0, 0, 0, 1)]));
        Assert.Empty(_client.Send([.. meter, .. ModbusClient.Frame(0, 6, 0, 0, 2, 0x58)]));
        Assert.Equal(600, Rig.Controller.Settings.Values[0]);
        Assert.Empty(_client.Send([.. meter, .. ModbusClient.Frame(0, 16, 0, 0, 0, 1, 2, 2, 0x62)]));
        Assert.Equal(610, Rig.Controller.Settings.Values[0]);
    }

    [Fact]
    public void RepeatedReadsOfSettingsFollowEveryChange()
    {
        Assert.Equal([750, 1, 0], _client.Read(3, 0, 3));
        Assert.Equal([750, 1, 0], _client.Read(3, 0, 3));
        Assert.Equal([750, 1], _client.Read(3, 0, 2));
        Rig.Set("water.setpoint", "60");
        Assert.Equal([600, 1], _client.Read(3, 0, 2));
        Rig.Set("modbus.address", "9");
        Assert.Equal([9, 3, 4, 2, 0x58, 0, 1], _client.Ask(3, 0, 2, unit: 9));
        Assert.Equal([9, 3, 2, 0xFF, 0x9C], _client.Ask(3, HeatingSetting.WeatherColdDeciC, 1, unit: 9));
    }

    [Fact]
    public void ValuesAreSignedAndAbsentOnesAreMarked()
    {
        Rig.Boiler.Inject(Defect.Frost);
        Rig.Boiler.Inject(Defect.FlueSensorBroken);
        Rig.Run(TimeSpan.FromSeconds(5));

        Assert.InRange(_client.Read(4, BoilerValue.AirDeciC, 1)[0], -152, -148);
        Assert.Equal([short.MinValue], _client.Read(4, BoilerValue.FlueDeciC, 1));
        Assert.Equal([short.MinValue, 0], _client.Read(4, AccountValue.YearFuelKg, 2));
        Assert.Equal([0, 1 << ((int)Fault.FlueSensor - 16), 0, 0], _client.Read(4, InputRegisters.FaultBits, 4));
    }

    [Fact]
    public void EstimatesAreMarkedInTheirBits()
    {
        Rig.Run(TimeSpan.FromMinutes(30));

        short[] bits = _client.Read(4, InputRegisters.EstimateBits, 10);

        Assert.Equal(1, (bits[CombustionValue.CoLossCentiPct / 16] >> (CombustionValue.CoLossCentiPct % 16)) & 1);
        Assert.Equal(0, (bits[0] >> BoilerValue.WaterDeciC) & 1);
    }

    [Fact]
    public void ACounterReadInHalvesIsNotTornByACarry()
    {
        Rig.Boiler.Demand = false;
        Rig.RunUntil(rig => rig.PhaseName == "standby", TimeSpan.FromMinutes(1));
        Rig.Controller.Burner.Phases.PhaseS = 0xFFFD;
        Rig.RunUntil(rig => rig.Value("phase_s") == 0xFFFF, TimeSpan.FromSeconds(5));

        short high = _client.Read(4, BoilerValue.PhaseS, 1)[0];
        Rig.Run(TimeSpan.FromSeconds(2));

        Assert.Equal([0, -1], new[] { high, _client.Read(4, BoilerValue.PhaseS + 1, 1)[0] });
        Assert.Equal(1, _client.Read(4, BoilerValue.PhaseS, 2)[0]);
    }

    [Theory]
    [InlineData(1, 0, 1, 1)]
    [InlineData(5, 0, 0xFF00, 1)]
    [InlineData(8, 0, 0x1234, 1)]
    [InlineData(6, 0, 700, 1)]
    [InlineData(3, 0, 0, 3)]
    [InlineData(4, 0, 126, 3)]
    [InlineData(3, 120, 9, 2)]
    [InlineData(4, 0xFFFF, 2, 2)]
    public void ARefusalCarriesTheSpecificationsCode(int function, int register, int word, int code) =>
        Assert.Equal([1, function | 0x80, code], _client.Ask(function, register, word));

    [Fact]
    public void WritesReachOnlyTheOwnersSettingsAndAreAllOrNothing()
    {
        Rig.Set("modbus.writes", "on");
        int[] before = [.. Rig.Controller.Settings.Values];
        foreach (int register in Enumerable.Range(0, 130).Where(id => id >= 128 || Rig.Controller.Settings.Table.Rows[id]?.Access != Access.Owner))
        {
            Assert.Equal([1, 0x86, 2], _client.Ask(6, register, 1));
        }

        Assert.Equal([1, 0x86, 3], _client.Ask(6, 0, 851));
        Assert.Equal([1, 0x90, 3], _client.WriteMany(0, 700, 1, 9));
        Assert.Equal([1, 0x90, 2], _client.WriteMany(0, 700, 1, 1, 1));
        Assert.Equal(before, Rig.Controller.Settings.Values);

        Assert.Equal([1, 16, 0, 0, 0, 3], _client.WriteMany(0, 700, 1, 2));
        Assert.Empty(_client.Ask(6, 0, 650, unit: 0));
        Rig.Run(TimeSpan.FromSeconds(5));
        Rig.CutPower();
        Rig.RestorePower();
        Assert.Equal([650, 1, 2], _client.Read(3, 0, 3));
    }

    [Fact]
    public void WritingAllDayNeitherWearsTheFlashNorClearsALockout()
    {
        Rig.Set("modbus.writes", "on");
        Rig.Boiler.Inject(Defect.LimiterOpen);
        Rig.Run(TimeSpan.FromSeconds(5));
        Rig.Boiler.Lift(Defect.LimiterOpen);
        long writesBefore = Rig.Storage.Writes;

        for (int i = 0; Rig.Elapsed.TotalHours < 5; i++)
        {
            _client.WriteMany(0, 600 + (i % 200), i % 2);
            Rig.Run(TimeSpan.FromSeconds(1));
        }

        // Two copies a save; the hourly records take the rest.
        Assert.InRange(Rig.Storage.Writes - writesBefore, 30, (2 * (HoldingRegisters.SavesAtOnce + 10)) + 10);
        Assert.Equal("lockout", Rig.PhaseName);
    }

    [Fact]
    public void OtherUnitsAndBadFramesGetSilence()
    {
        byte[] damaged = ModbusClient.Frame(1, 3, 0, 0, 0, 1);
        damaged[^1] ^= 1;

        Assert.Empty(_client.Send(damaged));
        Assert.Empty(_client.Ask(3, 0, 1, unit: 2));
        Assert.Empty(_client.Ask(3, 0, 1, unit: 0));
        Assert.Equal([750], _client.Read(3, 0, 1));
    }

    [Fact]
    public void ARequestIsFoundBehindOtherTrafficAndAcrossTicks()
    {
        byte[] request = ModbusClient.Frame(1, 3, 0, 0, 0, 1);
        byte[] othersReply = ModbusClient.Frame(2, 3, 8, 1, 16, 0, 1, 0, 200, 90, 1);
        Assert.Equal([1, 3, 2, 2, 0xEE], _client.Send([.. othersReply, .. request]));

        _client.Port.Send(request.AsSpan(0, 3));
        Rig.Tick();
        Assert.Equal([1, 3, 2, 2, 0xEE], _client.Send(request[3..]));
    }

    [Fact]
    public void AFullTransmitBufferLosesOnlyThatReply()
    {
        ModbusClient client = new(portCapacity: 20);
        client.Port.Send(ModbusClient.Frame(1, 4, 0, 0, 0, 50));
        client.Rig.Run(TimeSpan.FromSeconds(3));
        client.Port.Take();

        Assert.Equal([750], client.Read(3, 0, 1));
    }

    [Fact]
    public void NoiseChangesNothingAndStallsNothing()
    {
        Rig calm = new();
        Random random = new(7);
        for (int round = 0; round < 1500; round++)
        {
            int[] noise = [.. Enumerable.Range(0, random.Next(1, round % 20 == 0 ? 400 : 14)).Select(_ => random.Next(3) == 0 ? random.Next(18) : random.Next(256))];
            _client.Port.Send(random.Next(2) == 0 ? ModbusClient.Frame([1, .. noise]) : [.. noise.Select(value => (byte)value)]);
            Rig.Run(TimeSpan.FromMilliseconds(100 * random.Next(1, 20)));
        }

        Rig.Run(TimeSpan.FromSeconds(10));
        _client.Port.Take();
        Assert.Equal([750], _client.Read(3, 0, 1));
        calm.Run(Rig.Elapsed);
        Assert.Equal((calm.Boiler.FuelKg, calm.Boiler.O2DryPct), (Rig.Boiler.FuelKg, Rig.Boiler.O2DryPct));
    }
}
