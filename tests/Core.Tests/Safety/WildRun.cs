namespace BoilerController.Tests.Safety;

/// <summary>
/// A controller with any allowed settings, on a sketch of a fire whose sensors take turns to go wild. Noise alone would
/// never get it past the purge, and so never to the control laws.
/// </summary>
internal sealed class WildRun
{
    private const int Ticks = 36_000;

    private static readonly int[] Edges = [int.MinValue, -32_769, -501, -500, -401, -400, -50, -1, 0, 1, 949, 1000, 1600, 2095, 3000, 8500, 30_000, 65_536, int.MaxValue];

    private readonly Random _dice;
    private readonly Controller _controller = NewStorage.Start();
    private readonly SettingInfo[] _rows;
    private readonly Reading[] _sensors;
    private readonly Func<int?>?[] _wild;
    private double _fire;
    private int _unwrittenMs;

    private WildRun(int seed)
    {
        _dice = new Random(seed);
        _rows = [.. _controller.Settings.Table.Rows.OfType<SettingInfo>()];
        _sensors = [.. typeof(Readings).GetFields().Select(field => field.GetValue(_controller.Readings)).OfType<Reading>()];
        _wild = new Func<int?>[_sensors.Length];
        double changedShare = _dice.NextDouble();
        Array.ForEach([.. _rows.Where(row => row.Id != OwnerSetting.Enabled && _dice.NextDouble() < changedShare)], Change);
    }

    /// <summary>Runs an hour or more for each seed, and returns in how many of them a fire came under control.</summary>
    internal static int CountFires(int seeds) => Enumerable.Range(1, seeds).Count(seed =>
    {
        try
        {
            return new WildRun(seed).Run();
        }
        catch (Exception failure)
        {
            throw new InvalidOperationException($"Seed {seed} fails.", failure);
        }
    });

    private bool Run()
    {
        bool regulated = false;
        int calmTicks = _dice.Next(Ticks / 2);
        int changeEveryTicks = _dice.Next(20, 2000);
        for (int tick = 0; tick < Ticks; tick++)
        {
            if (tick > calmTicks && _dice.Next(changeEveryTicks) == 0)
            {
                Disturb();
            }

            Sense();
            Tick(_dice.Next(200) == 0 ? _dice.Next(1, 2501) : Firmware.TickMs);
            _controller.Store.Step();
            Check(_controller.Readings, _controller.Outputs);
            regulated |= _controller.Burner.Phases.Phase == Phase.Run;
        }

        return regulated;
    }

    // A tick that does not ask for a write leaves the board as it stands, which must be as the controller wants it.
    private void Tick(int elapsedMs)
    {
        Outputs outputs = _controller.Outputs;
        var before = Driven(outputs);
        _unwrittenMs = _controller.Tick(elapsedMs) ? 0 : _unwrittenMs + elapsedMs;
        Assert.True(_unwrittenMs < 500);
        Assert.True(_unwrittenMs == 0 || (Driven(outputs) == before && !outputs.Auger && !outputs.Igniter));
        Assert.True(_unwrittenMs > 0 || outputs.Pump || _controller.Readings is { LimiterOk: true, WaterDeciC: { Valid: true, Value: >= -400 and < 880 } });
    }

    private static (bool, bool, bool, bool, int) Driven(Outputs outputs) => (outputs.Auger, outputs.Igniter, outputs.Pump, outputs.ProbeHeater, outputs.FanPermille);

    private static void Check(Readings readings, Outputs outputs)
    {
        Assert.True(outputs.FanPermille is >= 0 and <= 1000);
        bool safe = readings.LimiterOk && readings.DoorClosed && readings.WaterDeciC is { Valid: true, Value: >= -400 and < 950 } && outputs.FanPermille > 0;
        Assert.True(safe || !(outputs.Auger || outputs.Igniter));
    }

    private void Change(SettingInfo row) =>
        Assert.True(_controller.Settings.Set(row.Id, _dice.GetItems([row.Min, row.Max, row.Default, _dice.Next(row.Min, row.Max + 1)], 1)[0]));

    private void Disturb()
    {
        int held = WildValue();
        _wild[_dice.Next(_wild.Length)] = _dice.Next(4) switch
        {
            0 => () => null,
            1 => () => WildValue(),
            _ => () => held,
        };
        for (int healed = 0; healed < 4; healed++)
        {
            _wild[_dice.Next(_wild.Length)] = null;
        }

        Change(_rows[_dice.Next(_rows.Length)]);
        _controller.Acknowledgements.Reset();
        _controller.Acknowledgements.PotEmptied();
    }

    private int WildValue() => _dice.Next(4) switch
    {
        0 => (int)_dice.NextInt64(int.MinValue, int.MaxValue),
        1 => _dice.Next(-500, 3000),
        _ => Edges[_dice.Next(Edges.Length)],
    };

    private void Sense()
    {
        Readings readings = _controller.Readings;
        Outputs outputs = _controller.Outputs;
        _fire += ((_controller.Burner.Phases.Phase is >= Phase.Ignition and <= Phase.Run ? 1 : 0) - _fire) / 400;
        foreach (Reading sensor in _sensors)
        {
            sensor.Set(300);
        }

        readings.WaterDeciC.Set(300 + (int)(_fire * 150));
        readings.FlueDeciC.Set(300 + (int)(_fire * 700));
        readings.O2WetCentiPct.Set(2070 - (int)(_fire * _dice.Next(1100, 1500)));
        readings.CoPpm.Set(_dice.Next(400));
        readings.ProbeSignalPermille.Set(1000);
        readings.FanRpm.Set(outputs.FanPermille * _controller.Settings.Values[BurnerSetting.FanFullRpm] / 1000);
        readings.Demand = _dice.Next(50_000) != 0;
        readings.DoorClosed = _dice.Next(50_000) != 0;
        readings.LimiterOk = _dice.Next(200_000) != 0;
        for (int i = 0; i < _wild.Length; i++)
        {
            if (_wild[i] is { } wild)
            {
                int? value = wild();
                (_sensors[i].Valid, _sensors[i].Value) = (value != null, value ?? int.MinValue);
            }
        }
    }
}
