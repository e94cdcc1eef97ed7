using CsvHelper;

namespace PaymentFunctional.Tables;

/// <summary>
/// CSV and its kin. A quote that is not closed spoils its own line only: reading starts again on the next.
/// </summary>
internal sealed class DelimitedRows(Stream shared, char separator, bool padded, bool skipsFirstLine)
{
    /// <summary>Each restart may read a long way first, so their number is bounded.</summary>
    private const int MaxRestarts = 1000;

    public static IReadOnlyList<Reading> Readings(Stream text, string start)
    {
        string hint = start.TrimStart('"');
        bool hinted =
            hint.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && hint.Length > 4
            && char.IsAscii(hint[4])
            && hint[4] is not ('"' or '\r' or '\n');
        string separators = hinted ? hint[4..5] : string.Concat(",;\t|".Where(start.Contains).DefaultIfEmpty(','));
        return [.. separators.Select(With)];

        Reading With(char separator)
        {
            bool isPadded = IsPadded(start, separator);
            DelimitedRows rows = new(text, separator, isPadded, hinted);
            return new(rows.Rows) { Separator = separator, IsPadded = isPadded };
        }
    }

    /// <summary>Spaces belong to the text, unless nearly every separator has one after it.</summary>
    private static bool IsPadded(string start, char separator) =>
        start.AsSpan().Count($"{separator} ") > 0.6 * start.AsSpan().Count(separator);

    private IEnumerable<Row> Rows()
    {
        using StreamView text = new(shared);
        long offset = skipsFirstLine ? LineAt(text, 0, 1).Next : 0;
        long line = skipsFirstLine ? 1 : 0;
        for (int faults = 0; offset < text.Length; )
        {
            text.Position = offset;
            using CsvReader reader = CsvReader.Create(text, Options(), leaveOpen: true);
            (long Offset, long Line)? broken;
            while (Next(reader, out broken))
            {
                yield return RowOf(reader, line + reader.LineNumber, offset + reader.ByteOffset);
            }

            if (broken is not { } at)
            {
                yield break;
            }

            line += at.Line;
            long start = offset + at.Offset;
            (string spoiled, offset) = LineAt(text, start, line);
            Row row = Literally(spoiled, line);
            row.Offset = start;
            if (row.Fault is not null && ++faults > MaxRestarts)
            {
                throw new UsageException(
                    $"over {MaxRestarts} lines have a quote that is not closed, the last being line {line}; "
                        + "export the file again with its quotes doubled"
                );
            }

            yield return row;
        }
    }

    /// <summary>
    /// A line whose quotes are no syntax. Text that only starts with a quoted word, as in "Jumbo" box, is sound.
    /// </summary>
    private Row Literally(string text, long line)
    {
        string[] fields = text.Split(separator, ReadLimits.Columns);
        bool isSound = fields.All(field => field is not ['"', ..] || IsQuoted(field) || StartsWithQuotedWord(field));
        Cell[] cells = [.. fields.Select(field => (Cell)(isSound && IsQuoted(field) ? field[1..^1] : field))];
        return new(
            line,
            cells,
            isSound
                ? null
                : "has a quote that is not closed where its cell ends; close it, and double any quote inside the cell"
        );

        static bool IsQuoted(string field) =>
            field is ['"', .. var inner, '"'] && !inner.Contains('"', StringComparison.Ordinal);

        bool StartsWithQuotedWord(string field) =>
            field.IndexOf('"', 1) is > 1 and int close
            && (separator == '\t' || field.AsSpan(close + 1) is [' ' or '-', _, ..]);
    }

    private CsvReaderOptions Options() =>
        new()
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            TrimWhitespace = padded,
            MaxRecordSize = ReadLimits.RecordBytes,
        };

    /// <summary>False at the end, or at a record whose quotes are unsound.</summary>
    private bool Next(CsvReader reader, out (long Offset, long Line)? broken)
    {
        try
        {
            bool read = reader.Read();
            broken = read && !HasSoundQuotes(reader.RawRecord) ? (reader.ByteOffset, reader.LineNumber) : null;
            return read && broken is null;
        }
        catch (CsvFormatException tooLong)
        {
            broken = (tooLong.ByteOffset, tooLong.LineNumber);
            return false;
        }
    }

    /// <summary>
    /// A quote inside an unquoted cell, as in 12" pipe, is text. One that opens a cell must close it.
    /// </summary>
    private bool HasSoundQuotes(ReadOnlySpan<byte> record)
    {
        for (int quote; (quote = record.IndexOf((byte)'"')) >= 0; )
        {
            ReadOnlySpan<byte> before = padded ? record[..quote].TrimEnd((byte)' ') : record[..quote];
            record = record[(quote + 1)..];
            if (!before.IsEmpty && before[^1] != separator)
            {
                record = record.IndexOf((byte)separator) is >= 0 and int end ? record[end..] : [];
                continue;
            }

            while ((quote = record.IndexOf((byte)'"')) >= 0 && record[(quote + 1)..] is [(byte)'"', ..])
            {
                record = record[(quote + 2)..];
            }

            record = padded ? record[(quote + 1)..].TrimStart((byte)' ') : record[(quote + 1)..];
            if (quote < 0 || (!record.IsEmpty && record[0] != separator))
            {
                return false;
            }
        }

        return true;
    }

    private static Row RowOf(CsvReader reader, long line, long offset)
    {
        ReadLimits.CheckColumns(reader.FieldCount, line);
        Cell[] cells = new Cell[reader.FieldCount];
        for (int column = 0; column < cells.Length; column++)
        {
            if (!PlainNumber.TryRead(reader.GetSpan(column), out cells[column]))
            {
                cells[column] = FormulaGuard.Unguarded(ReadLimits.Checked(reader.GetString(column), line));
            }
        }

        // Old exports end in a Ctrl-Z.
        return new(line, reader.RawRecord is [0x1A] ? [] : cells)
        {
            Offset = offset,
            SpansLines = reader.RawRecord.ContainsAny((byte)'\n', (byte)'\r'),
        };
    }

    private static (string Text, long Next) LineAt(Stream text, long offset, long line)
    {
        for (int size = 1 << 12; size <= ReadLimits.RecordBytes; size *= 2)
        {
            byte[] bytes = new byte[Math.Min(size, text.Length - offset)];
            text.Position = offset;
            text.ReadExactly(bytes);
            int end = bytes.AsSpan().IndexOfAny((byte)'\r', (byte)'\n');
            if (bytes.Length < size || (end >= 0 && end < size - 1))
            {
                end = end < 0 ? bytes.Length : end;
                return (
                    Utf8Text.Encoding.GetString(bytes, 0, end),
                    offset + end + (bytes.AsSpan(end).StartsWith("\r\n"u8) ? 2 : 1)
                );
            }
        }

        throw ReadLimits.LongRecord(line);
    }
}
