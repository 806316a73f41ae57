using System.Text;

namespace BoilerController.Cli.Replay;

/// <summary>
/// Decodes a log for the CSV parser, which wants one kind of line end. Drops byte-order marks, also where files were
/// joined, and the zeros that a power cut leaves on a memory card.
/// </summary>
internal sealed class TidyReader(Stream stream, long length, Encoding encoding, bool collapseSpaces) : TextReader
{
    private const int BlockBytes = 1 << 15;

    private readonly Decoder _decoder = encoding.GetDecoder();
    private readonly byte[] _bytes = new byte[BlockBytes];
    private readonly char[] _chars = new char[encoding.GetMaxCharCount(BlockBytes)];
    private int _next;
    private int _end;
    private char _previous = '\n';

    public override int Read()
    {
        return _next < _end || Fill() ? _chars[_next++] : -1;
    }

    public override int Read(char[] buffer, int index, int count)
    {
        int done = 0;
        while (done < count && (_next < _end || Fill()))
        {
            int part = Math.Min(count - done, _end - _next);
            Array.Copy(_chars, _next, buffer, index + done, part);
            _next += part;
            done += part;
        }

        return done;
    }

    private bool Fill()
    {
        _next = _end = 0;
        while (_end == 0)
        {
            int bytes = stream.Read(_bytes, 0, (int)Math.Min(BlockBytes, length - stream.Position));
            if (bytes == 0)
            {
                return false;
            }

            foreach (char c in _chars.AsSpan(0, _decoder.GetChars(_bytes, 0, bytes, _chars, 0)))
            {
                if (c is '\0' or '\x1A' or '\uFEFF')
                {
                    continue;
                }

                if (!(c == '\n' && _previous == '\r') && !(collapseSpaces && c == ' ' && _previous is ' ' or '\n' or '\r'))
                {
                    _chars[_end++] = c == '\r' ? '\n' : c;
                }

                _previous = c;
            }
        }

        return true;
    }
}
