using System.Text.RegularExpressions;

namespace PaymentFunctional.Jobs;

/// <summary>
/// Quantity breaks in a cell. They are written as "400 at 0.72; 800 at 0.68", since a spreadsheet takes 400:0.72, which
/// is read too, for a time.
/// </summary>
internal static partial class WrittenBreaks
{
    private const string At = " at ";
    private const string Between = "; ";
    private const string Retype = "type the break again with \"at\", such as 1000 at 11.00";

    public static Cell? Read(Cell cell, NumberConvention numbers, out string? problem)
    {
        if (cell.IsDateOrTime || (cell.Text.AsSpan().Count(':') == 2 && ClockPattern().IsMatch(cell.Text)))
        {
            problem = $"is a time, which a spreadsheet made of what was typed; {Retype}";
            return null;
        }

        problem = null;
        string usual = cell.Text.Contains(':', StringComparison.Ordinal)
            ? cell.Text.Replace(" ", Between, StringComparison.Ordinal).Replace(":", At, StringComparison.Ordinal)
            : cell.Text;
        if (numbers.PointIsPlain && Plain(usual) is [_, ..])
        {
            return usual;
        }

        if (Loose(cell.Text, numbers) is [_, ..] breaks)
        {
            return string.Join(Between, breaks.Select(one => ((Cell)one.From).Text + At + ((Cell)one.UnitCost).Text));
        }

        const string cure = "give each order and its unit cost without grouping";
        problem = $"cannot be read; {cure}, such as {Input.QuantityBreaks.Example}";
        return null;
    }

    /// <summary>A spreadsheet shows 1000:11.00 as 40:11.00, and saves it so.</summary>
    public static string? Doubt(Cell cell) =>
        !cell.IsDateOrTime && ShortTimePattern().IsMatch(cell.Text)
            ? $"looks like a time, so a spreadsheet may have changed it; check it, and {Retype}"
            : null;

    /// <summary>The breaks in text that is just as <see cref="Read"/> gives it; else none.</summary>
    public static QuantityBreak[] Plain(ReadOnlySpan<char> text)
    {
        QuantityBreak[] breaks = new QuantityBreak[1 + text.Count(Between)];
        int count = 0;
        foreach (Range place in text.Split(Between))
        {
            ReadOnlySpan<char> one = text[place];
            int at = one.IndexOf(At);
            if (
                at < 0
                || !NumberText.IsPlain(one[..at], out double from)
                || !NumberText.IsPlain(one[(at + At.Length)..], out double cost)
            )
            {
                return [];
            }

            breaks[count++] = new(from, cost);
        }

        return breaks;
    }

    /// <summary>The breaks in any other spelling; none if they cannot be read.</summary>
    private static QuantityBreak[] Loose(string text, NumberConvention numbers)
    {
        // A comma parts two breaks only where it cannot be inside a number.
        string spaced = JointPattern().Replace(text.Trim(), ":").Replace(", ", " ", StringComparison.Ordinal);
        QuantityBreak?[] breaks =
        [
            .. spaced
                .Split([' ', ';', '|', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .SelectMany(word => word.Count(c => c == ':') > 1 && numbers.Mark != ',' ? word.Split(',') : [word])
                .Select(One),
        ];
        return breaks.Contains(null) ? [] : [.. breaks.OfType<QuantityBreak>()];

        QuantityBreak? One(string word) =>
            word.Split(':') is [var from, var cost]
            && Number(from, numbers) is { } order
            && Number(cost, numbers with { PointIsPlain = numbers.Mark != ',' }) is { } each
                ? new(order, each)
                : null;

        static double? Number(string word, NumberConvention convention) =>
            convention.Read(word, out _) is { Kind: CellKind.Number } cell ? cell.Number : null;
    }

    [GeneratedRegex(@"(?<!\s)\s*(:|@|at)\s*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex JointPattern();

    [GeneratedRegex(@"^\s*[0-9]+:[0-5][0-9]:[0-5][0-9]([.,][0-9]+)?(\s?[AaPp][Mm])?\s*$")]
    private static partial Regex ClockPattern();

    /// <summary>Minutes and seconds with a fraction, or any number of hours and their minutes.</summary>
    [GeneratedRegex(@"^\s*([0-5]?[0-9]:[0-5][0-9][.,][0-9]+|[0-9]+:[0-5][0-9])\s*$")]
    private static partial Regex ShortTimePattern();
}
