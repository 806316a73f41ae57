namespace System.IO;

internal enum FileMode { Create = 2, Open = 3 }

internal enum FileAccess { Read = 1, Write = 2 }

internal sealed class FileStream : IDisposable
{
    public extern FileStream(string path, FileMode mode, FileAccess access);

    public extern int Read(byte[] buffer, int offset, int count);

    public extern void Write(byte[] buffer, int offset, int count);

    public extern void Close();

    public extern void Dispose();
}
