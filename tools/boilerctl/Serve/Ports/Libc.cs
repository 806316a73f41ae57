using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace BoilerController.Cli.Serve;

/// <summary>The C library's calls for pseudo-terminals, which .NET does not wrap.</summary>
internal static class Libc
{
    private const string Library = "libc";

    /// <summary>More than any system's struct termios, whose fields are never touched here.</summary>
    private const int TermiosBytes = 256;

    /// <summary>O_RDWR, O_NOCTTY, O_NONBLOCK and O_CLOEXEC.</summary>
    private static readonly int OpenFlags = OperatingSystem.IsLinux() ? 0x2 | 0x100 | 0x800 | 0x80000 : 0x2 | 0x20000 | 0x4 | 0x1000000;

    /// <summary>TCIFLUSH.</summary>
    private static readonly int UnreadInput = OperatingSystem.IsLinux() ? 0 : 1;

    /// <summary>The last call failed with EAGAIN or EINTR.</summary>
    internal static bool ShouldTryAgain => Marshal.GetLastPInvokeError() is int error && (error == 4 || error == (OperatingSystem.IsLinux() ? 11 : 35));

    /// <summary>A new raw pseudo-terminal that never blocks: our end, and the device that clients open.</summary>
    internal static (SafeFileHandle Master, string Device) OpenPseudoTerminal()
    {
        SafeFileHandle master = new(posix_openpt(OpenFlags), ownsHandle: true);
        byte[] name = new byte[128];
        if (!master.IsInvalid && grantpt(master) == 0 && unlockpt(master) == 0 && ptsname_r(master, name, name.Length) == 0)
        {
            string device = Encoding.UTF8.GetString(name).TrimEnd('\0');
            if (TryMakeRawAndEmpty(device))
            {
                return (master, device);
            }
        }

        string cause = Marshal.GetLastPInvokeErrorMessage();
        master.Dispose();
        throw new IOException($"cannot make a pseudo-terminal: {cause}.");
    }

    /// <summary>Undoes what a client may have left behind: echo, translated line endings and unread bytes.</summary>
    internal static bool TryMakeRawAndEmpty(string device)
    {
        using SafeFileHandle end = OpenDevice(device);
        byte[] termios = new byte[TermiosBytes];
        if (end.IsInvalid || tcgetattr(end, termios) != 0)
        {
            return false;
        }

        cfmakeraw(termios);
        return tcsetattr(end, 0, termios) == 0 && tcflush(end, UnreadInput) == 0;
    }

    internal static SafeFileHandle OpenDevice(string path) => new(open(Encoding.UTF8.GetBytes(path + "\0"), OpenFlags), ownsHandle: true);

    internal static int Read(SafeFileHandle file, Span<byte> buffer) => (int)read(file, ref MemoryMarshal.GetReference(buffer), buffer.Length);

    internal static int Write(SafeFileHandle file, ReadOnlySpan<byte> bytes) => (int)write(file, ref MemoryMarshal.GetReference(bytes), bytes.Length);

    [DllImport(Library, SetLastError = true)]
    private static extern int posix_openpt(int flags);

    [DllImport(Library, SetLastError = true)]
    private static extern int grantpt(SafeFileHandle master);

    [DllImport(Library, SetLastError = true)]
    private static extern int unlockpt(SafeFileHandle master);

    [DllImport(Library, SetLastError = true)]
    private static extern int ptsname_r(SafeFileHandle master, [Out] byte[] name, nint size);

    [DllImport(Library, SetLastError = true)]
    private static extern int open(byte[] path, int flags);

    [DllImport(Library, SetLastError = true)]
    private static extern nint read(SafeFileHandle file, ref byte buffer, nint count);

    [DllImport(Library, SetLastError = true)]
    private static extern nint write(SafeFileHandle file, ref byte buffer, nint count);

    [DllImport(Library, SetLastError = true)]
    private static extern int tcgetattr(SafeFileHandle file, [Out] byte[] termios);

    [DllImport(Library, SetLastError = true)]
    private static extern int tcsetattr(SafeFileHandle file, int when, byte[] termios);

    [DllImport(Library, SetLastError = true)]
    private static extern int tcflush(SafeFileHandle file, int queue);

    [DllImport(Library)]
    private static extern void cfmakeraw([In, Out] byte[] termios);
}
