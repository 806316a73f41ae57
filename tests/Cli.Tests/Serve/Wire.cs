using System.Text;
using BoilerController.Cli.Serve;
using Microsoft.Win32.SafeHandles;

namespace BoilerController.Cli.Tests;

/// <summary>A pseudo-terminal's client that sets no terminal mode, and so sees whether it is raw. A character is a byte.</summary>
internal sealed class Wire(string link) : IDisposable
{
    private readonly SafeFileHandle _device = Libc.OpenDevice(link);

    public void Dispose() => _device.Dispose();

    internal void Send(string text) => Assert.Equal(text.Length, Libc.Write(_device, Encoding.Latin1.GetBytes(text)));

    internal string ReadUntil(Func<string, bool> complete)
    {
        string text = "";
        byte[] buffer = new byte[4096];
        Served.Await(() => complete(text += Encoding.Latin1.GetString(buffer, 0, Math.Max(Libc.Read(_device, buffer), 0))), () => text);
        return text;
    }

    internal string Ask(string line)
    {
        Send(line + "\r");
        return ReadUntil(text => text.EndsWith("\r\nok\r\n> ", StringComparison.Ordinal) || (text.Contains("error: ") && text.EndsWith("\r\n> ", StringComparison.Ordinal)));
    }
}
