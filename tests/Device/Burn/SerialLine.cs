using System;

namespace BoilerController.Device;

/// <summary>The far end of a serial line: it sends one request at a time and hashes all that comes back.</summary>
internal sealed class SerialLine : ISerialPort
{
    internal readonly Digest Received = new();

    /// <summary>The first bytes that have come back since the last request.</summary>
    internal readonly byte[] Reply = new byte[256];
    internal int ReplyLength;

    /// <summary>All text that has come back since this was last set to "". Null keeps none, and so makes no garbage.</summary>
    internal string? Text;

    private byte[] _request = new byte[0];
    private int _taken;

    internal void Send(byte[] request)
    {
        _request = request;
        _taken = ReplyLength = 0;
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
        int part = LapTimer.Enter(LapTimer.Stimulus);
        count = Fixed.Min(count, _request.Length - _taken);
        if (count > 0)
        {
            Array.Copy(_request, _taken, buffer, offset, count);
            _taken += count;
        }

        LapTimer.Enter(part);
        return count;
    }

    public int Write(byte[] buffer, int offset, int count)
    {
        int part = LapTimer.Enter(LapTimer.Stimulus);
        Received.Add(buffer, offset, count);
        for (int i = 0; i < count && ReplyLength < Reply.Length; i++)
        {
            Reply[ReplyLength++] = buffer[offset + i];
        }

        LapTimer.Enter(part);
        return count;
    }

    public bool TryWrite(string text)
    {
        int part = LapTimer.Enter(LapTimer.Stimulus);
        Received.Add(text);
        Text = Text == null ? null : Text + text;
        LapTimer.Enter(part);
        return true;
    }
}
