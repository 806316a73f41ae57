namespace BoilerController.Tests.Safety;

/// <summary>The storage of a factory-new controller.</summary>
internal sealed class NewStorage : IStorage
{
    private readonly Dictionary<int, byte[]> _slots = [];

    internal NewStorage() => Controller.FormatStorage(this);

    internal static Controller Start() => new(new NewStorage(), new SettingTable());

    public int Read(int slot, byte[] buffer)
    {
        _slots[slot].CopyTo(buffer, 0);
        return _slots[slot].Length;
    }

    public bool Write(int slot, byte[] buffer, int count)
    {
        _slots[slot] = buffer[..count];
        return true;
    }
}
