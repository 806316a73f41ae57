using System;

namespace BoilerController.Device;

/// <summary>The far end of a serial line: it sends one request at a time and hashes all that comes back.</summary>
internal sealed class SerialLine : ISerialPort
{
    /// <summary>Null keeps no hash, and so takes no time.</summary>
    internal Digest? Received;

    /// <summary>The first bytes that have come back since the last request.</summary>
    internal readonly byte[] Reply = new byte[256];
    internal int ReplyLength;

    /// <summary>All text that has come back since this was last set to "". Null keeps none, and so makes no garbage.</summary>
    internal string? Text;

    private byte[] _request = new byte[0];
    private int _waiting;

    internal void Send(byte[] request)
    {
        _request = request;
        _waiting = request.Length;
        ReplyLength = 0;
    }

    internal void Type(string line)
    {
        char[] characters = (line + "\r").ToCharArray();
        byte[] bytes = new byte[characters.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)characters[i];
        }

        Send(bytes);
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        if (_waiting == 0)
        {
            return 0;
        }

        count = count < _waiting ? count : _waiting;
        Array.Copy(_request, _request.Length - _waiting, buffer, offset, count);
        _waiting -= count;
        return count;
    }

    public int Write(byte[] buffer, int offset, int count)
    {
        Received?.Add(buffer, offset, count);
        if (ReplyLength + count <= Reply.Length)
        {
            Array.Copy(buffer, offset, Reply, ReplyLength, count);
            ReplyLength += count;
        }

        return count;
    }

    public bool TryWrite(string text)
    {
        Received?.Add(text);
        if (Text != null)
        {
            Text += text;
        }

        return true;
    }
}
