using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace PaymentFunctional.Tables;

/// <summary>Finds a text's encoding, and gives the text as UTF-8.</summary>
internal static class TextDecoder
{
    public static Stream AsUtf8(Stream stream, string? asked, string name, Action<Notice> say, out Encoding? found)
    {
        found = null;
        byte[] head = SourceFile.Head(stream);
        string? encoding = Marked(head) ?? asked ?? Unmarked(head);
        if (encoding is null && IsBinary(head))
        {
            throw new UsageException($"{name} is a binary file, not a table; give a CSV, xlsx or JSON file");
        }

        bool mostlyUtf8 = false;
        if (encoding is null or "utf-8" && IsUtf8(stream, out mostlyUtf8))
        {
            return stream;
        }

        if (encoding is null && mostlyUtf8)
        {
            throw new UsageException(
                $"{name} mixes UTF-8 with another encoding; save it again as UTF-8, or {TableOptions.Encoding.Give()}"
            );
        }

        if (encoding is null)
        {
            say(
                Notice.Note(
                    $"{name} is not UTF-8, so it is read as Windows-1252; if names look wrong, {TableOptions.Encoding.Give()}"
                )
            );
        }

        try
        {
            stream.Position = 0;
            found = Named(encoding ?? "windows-1252");
            using Stream decoded = Encoding.CreateTranscodingStream(stream, found, Utf8Text.Encoding, leaveOpen: true);
            return Spool.Of(decoded);
        }
        catch (DecoderFallbackException)
        {
            throw new UsageException(
                $"{name} is not valid {encoding} text; save it again as UTF-8, or name its encoding with {TableOptions.Encoding}",
                TableOptions.Encoding
            );
        }
    }

    private static bool IsBinary(byte[] head)
    {
        int controls = head.Count(b => b is < 9 or (> 13 and < 26) or (> 27 and < 32));
        return controls > 1 + (head.Length / 50) || head.Contains((byte)0);
    }

    private static string? Marked(byte[] head) =>
        head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => "utf-8",
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, not 0, 0, 0, 0, ..] => "utf-32",
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, 0, 0, 0, not 0, ..] => "utf-32BE",
            [0xFF, 0xFE, ..] => "utf-16",
            [0xFE, 0xFF, ..] => "utf-16BE",
            _ => null,
        };

    /// <summary>In UTF-16, the digits and separators of a table put a zero in every other byte.</summary>
    private static string? Unmarked(byte[] head)
    {
        int[] zeros = [0, 0];
        for (int at = 0; at < head.Length; at++)
        {
            zeros[at % 2] += head[at] == 0 ? 1 : 0;
        }

        return zeros[1] > head.Length / 4 && zeros[0] * 20 < zeros[1] ? "utf-16"
            : zeros[0] > head.Length / 4 && zeros[1] * 20 < zeros[0] ? "utf-16BE"
            : null;
    }

    private static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        name = name.ToUpperInvariant() switch
        {
            "UTF8" => "utf-8",
            "UTF16" => "utf-16",
            ['C', 'P', .. var page] when int.TryParse(page, out _) => page,
            _ => name,
        };
        try
        {
            return int.TryParse(name, out int page)
                ? Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                : Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new UsageException(
                $"{TableOptions.Encoding} {name} is not known; try a name such as utf-8, windows-1250 or shift_jis",
                TableOptions.Encoding
            );
        }
    }

    private static bool IsUtf8(Stream stream, out bool mostly)
    {
        mostly = false;
        byte[] buffer = new byte[1 << 16];
        stream.Position = 0;
        int held = 0;
        for (int count; (count = stream.Read(buffer, held, buffer.Length - held)) > 0; )
        {
            // A character that the buffer's end cuts in two waits for the next read.
            Span<byte> bytes = buffer.AsSpan(0, held + count);
            held = Rune.DecodeLastFromUtf8(bytes, out _, out int tail) == OperationStatus.Done ? 0 : tail;
            if (!Utf8.IsValid(bytes[..^held]))
            {
                // A legacy code page makes a valid sequence only by rare accident.
                string text = Utf8Text.Encoding.GetString(bytes[..^held]);
                mostly |= text.Count(c => c is > '\u007F' and not '\uFFFD') > 2 * text.Count(c => c == '\uFFFD');
                return false;
            }

            mostly |= !Ascii.IsValid(bytes[..^held]);
            bytes[^held..].CopyTo(buffer);
        }

        return held == 0;
    }
}
