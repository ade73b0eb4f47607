using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace Setreason.Owl.Input;

/// <summary>
/// A window of valid UTF-8 that slides over a stream in one reused buffer. A reader looks ahead by offsets from the
/// current position, then advances past a whole token. Looking ahead may move the bytes, so take <see cref="Rest"/> last.
/// </summary>
internal sealed class Utf8Scanner(Stream stream, string name, ReadLimits limits, CancellationToken cancellationToken)
{
    public const int EndOfInput = -1;

    private const int FirstSize = 4096;
    private const int UsualSize = 64 * 1024;
    private const int LongestEscape = 10;

    // counted ≤ position ≤ validEnd ≤ readEnd. Between the last two lies a character that is cut short, or an invalid one.
    private byte[] buffer = new byte[FirstSize];
    private int counted;
    private int position;
    private int validEnd;
    private int readEnd;
    private bool streamEnded;
    private TextPosition place;

    /// <summary>The bytes in the window from the current position on. They always end with a whole character.</summary>
    public ReadOnlySpan<byte> Rest => buffer.AsSpan(position, validEnd - position);

    /// <summary>The current position. Lines are counted only here and when the window slides, each byte once.</summary>
    public SourceLocation Location
    {
        get
        {
            place.Pass(buffer.AsSpan(counted, position - counted));
            counted = position;
            return place.In(name);
        }
    }

    public static bool IsContinuation(byte b) => (b & 0xC0) == 0x80;

    public SourceLocation LocationAt(int offset)
    {
        TextPosition ahead = place;
        ahead.Pass(buffer.AsSpan(counted, position + offset - counted));
        return ahead.In(name);
    }

    public void Advance(int count) => position += count;

    /// <summary>
    /// Advances over text with no line break. If a line feed follows, it passes that too, and the text needs no counting.
    /// </summary>
    public void AdvanceOverLine(int length)
    {
        bool isCounted = counted == position;
        position += length;
        if (isCounted && position < validEnd && buffer[position] == '\n')
        {
            counted = ++position;
            place.StartLine();
        }
    }

    /// <summary>The byte at an offset, or <see cref="EndOfInput"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Peek(int offset = 0) => position + offset < validEnd ? buffer[position + offset] : PeekBeyondWindow(offset);

    /// <summary>The offset of the first of some bytes from an offset on; that of the end of the input if there is none.</summary>
    public int Find(SearchValues<byte> stops, int from = 0)
    {
        while (true)
        {
            int found = Rest[from..].IndexOfAny(stops);
            if (found >= 0)
            {
                return from + found;
            }

            from = validEnd - position;
            if (!Fill())
            {
                return from;
            }
        }
    }

    /// <summary>Skips white space and <c>#</c> comments, and returns the next byte or <see cref="EndOfInput"/>.</summary>
    public int SkipTrivia()
    {
        while (true)
        {
            int next = Peek();
            if (next is ' ' or '\n' or '\r' or '\t')
            {
                position++;
            }
            else if (next == '#')
            {
                SkipLine();
            }
            else
            {
                return next;
            }
        }
    }

    /// <summary>Slides the window to the current position and reads on. False at the end of the input.</summary>
    public bool Fill()
    {
        cancellationToken.ThrowIfCancellationRequested();
        Slide();
        int before = validEnd;
        while (validEnd == before)
        {
            if (readEnd - validEnd >= 4 || (streamEnded && readEnd > validEnd))
            {
                throw new SyntaxException(
                    LocationAt(validEnd), $"the byte 0x{buffer[validEnd]:X2} is not valid UTF-8 here. Save the file as UTF-8");
            }

            if (streamEnded)
            {
                return false;
            }

            int count = Read();
            streamEnded = count == 0;
            readEnd += count;
            validEnd += ValidLength(buffer.AsSpan(validEnd, readEnd - validEnd));
        }

        return true;
    }

    private static int ValidLength(ReadOnlySpan<byte> bytes)
    {
        int length = Math.Max(0, bytes.Length - 4);
        while (length > 0 && IsContinuation(bytes[length]))
        {
            length--;
        }

        length = Utf8.IsValid(bytes[..length]) ? length : 0;
        while (Rune.DecodeFromUtf8(bytes[length..], out _, out int size) == OperationStatus.Done)
        {
            length += size;
        }

        return length;
    }

    private int PeekBeyondWindow(int offset)
    {
        while (position + offset >= validEnd)
        {
            if (!Fill())
            {
                return EndOfInput;
            }
        }

        return buffer[position + offset];
    }

    private void SkipLine()
    {
        int end;
        while ((end = Rest.IndexOfAny((byte)'\n', (byte)'\r')) < 0)
        {
            position = validEnd;
            if (!Fill())
            {
                return;
            }
        }

        position += end;
    }

    private void Slide()
    {
        SourceLocation here = Location;
        int kept = readEnd - position;
        byte[] target = buffer;
        if (kept > buffer.Length / 2)
        {
            if (kept > Math.Min(Array.MaxLength / 4, UsualSize + ((long)LongestEscape * limits.MaxLiteralLength)))
            {
                throw new LimitExceededException(
                    nameof(ReadLimits.MaxLiteralLength), limits.MaxLiteralLength, "what starts here is too long", here);
            }

            target = new byte[buffer.Length * 2];
        }
        else if (buffer.Length < UsualSize && readEnd == buffer.Length)
        {
            target = new byte[buffer.Length * 4];
        }

        if (position > 0 || target != buffer)
        {
            buffer.AsSpan(position, kept).CopyTo(target);
            (buffer, validEnd, readEnd) = (target, validEnd - position, kept);
            counted = position = 0;
        }
    }

    private int Read()
    {
        try
        {
            return stream.Read(buffer, readEnd, buffer.Length - readEnd);
        }
        catch (InvalidDataException error)
        {
            throw new SyntaxException(LocationAt(validEnd), Decoding.DamagedGzip, error);
        }
        catch (DecoderFallbackException error)
        {
            throw new SyntaxException(LocationAt(validEnd), "from here on, the file has bytes that its encoding does not allow", error);
        }
    }
}
