namespace BoilerController;

/// <summary>A serial line that never makes its caller wait.</summary>
public interface ISerialPort
{
    /// <summary>Takes up to count bytes that have already arrived, and returns how many.</summary>
    int Read(byte[] buffer, int offset, int count);

    /// <summary>Queues as many of the bytes as there is room for, and returns how many.</summary>
    int Write(byte[] buffer, int offset, int count);

    /// <summary>Queues all of an ASCII text of up to 256 characters, or none of it. The platform converts text far faster than managed code.</summary>
    bool TryWrite(string text);
}
