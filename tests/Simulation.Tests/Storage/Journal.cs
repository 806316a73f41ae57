namespace BoilerController.Simulation.Tests.Storage;

/// <summary>Every write that a rig's firmware makes, with the storage as it stood just before.</summary>
internal sealed class Journal
{
    private static readonly Lazy<Journal> Lived = new(Live);

    internal Journal(Rig rig)
    {
        Image = rig.Storage.Image();
        long seen = rig.Storage.Writes;
        rig.Ticked += _ =>
        {
            if (rig.Storage.Writes != seen)
            {
                Assert.Equal(++seen, rig.Storage.Writes);
                byte[][] after = rig.Storage.Image();
                int slot = Enumerable.Range(0, after.Length).Single(i => !after[i].AsSpan().SequenceEqual(Image[i]));
                Writes.Add(new Write(Image, slot, after[slot]));
                Image = after;
            }
        };
    }

    /// <summary>Two hours with every kind of write: settings, a PIN, a fire, faults and, at the end, a lockout.</summary>
    internal static Journal OfABusyDay => Lived.Value;

    internal List<Write> Writes { get; } = [];

    /// <summary>The storage after the last write.</summary>
    internal byte[][] Image { get; private set; }

    private static Journal Live()
    {
        Laptop laptop = new();
        Journal journal = new(laptop.Rig);
        foreach (string line in (string[])["set water.setpoint 70", "pin new 1234 1234", "pin new 4711 4711", "set auger.rate 210", "hopper filled"])
        {
            laptop.Do(line);
        }

        laptop.Listen(7000);
        laptop.Rig.Boiler.Inject(Defect.AirSensorBroken);
        laptop.Listen(300);
        laptop.Rig.Boiler.Inject(Defect.LimiterOpen);
        laptop.Listen(10);
        return journal;
    }

    internal sealed record Write(byte[][] Before, int Slot, byte[] Bytes)
    {
        internal RecordKind Kind => (RecordKind)(Slot / 2);

        internal byte[][] After => Before.With(Slot, Bytes);
    }
}
