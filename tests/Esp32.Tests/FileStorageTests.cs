namespace BoilerController.Esp32.Tests;

public sealed class FileStorageTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("slots");
    private readonly byte[] _buffer = new byte[3];
    private readonly FileStorage _storage;

    public FileStorageTests() => _storage = new FileStorage(_folder.FullName + Path.DirectorySeparatorChar);

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void AWriteReplacesItsSlotAndLeavesTheOtherAlone()
    {
        Assert.True(_storage.Write(0, [1, 2, 3, 4], 4));
        Assert.True(_storage.Write(1, [5, 6, 7], 3));
        Assert.True(_storage.Write(1, [8, 9], 1));

        Assert.Equal([1, 2, 3], _buffer[.._storage.Read(0, _buffer)]);
        Assert.Equal([8], _buffer[.._storage.Read(1, _buffer)]);
    }

    [Fact]
    public void AMissingSlotIsEmptyAndReadingDoesNotCreateIt()
    {
        Assert.Equal(0, _storage.Read(0, _buffer));
        Assert.Empty(_folder.GetFiles());
    }

    [Fact]
    public void ASlotThatCannotBeOpenedFailsWithoutAnException()
    {
        _folder.CreateSubdirectory("slot0.bin");

        Assert.False(_storage.Write(0, [1], 1));
        Assert.Equal(0, _storage.Read(0, _buffer));
    }
}
