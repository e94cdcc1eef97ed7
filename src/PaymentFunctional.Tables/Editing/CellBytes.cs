namespace PaymentFunctional.Tables;

/// <summary>Where a cell's text lies in delimited UTF-8, inside any quotes.</summary>
internal readonly record struct CellBytes(int Start, int Length, bool IsQuoted)
{
    private const byte Quote = (byte)'"';

    /// <summary>Finds a cell of the record that starts at an offset.</summary>
    /// <param name="text">The whole file.</param>
    /// <param name="start">The record's first byte.</param>
    /// <param name="column">The number of cells before it.</param>
    /// <param name="reading">How cells are separated.</param>
    public static CellBytes Of(ReadOnlySpan<byte> text, int start, int column, Reading reading)
    {
        start += start == 0 && text.StartsWith("\uFEFF"u8) ? 3 : 0;
        for (; ; column--)
        {
            int first = reading.IsPadded ? text.Length - text[start..].TrimStart((byte)' ').Length : start;
            bool isQuoted = text[first..] is [Quote, ..];
            int closed = isQuoted ? ClosingQuote(text, first + 1) : start;
            int rest = text[closed..].IndexOfAny((byte)reading.Separator!, (byte)'\r', (byte)'\n');
            int end = rest < 0 ? text.Length : closed + rest;
            if (column == 0 || end == text.Length)
            {
                return isQuoted ? new(first + 1, closed - first - 1, true) : new(start, end - start, false);
            }

            start = end + 1;
        }
    }

    private static int ClosingQuote(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length && (text[at] != Quote || text[at..] is [Quote, Quote, ..]))
        {
            at += text[at] == Quote ? 2 : 1;
        }

        return at;
    }
}
