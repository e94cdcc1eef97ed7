namespace PaymentFunctional.Cli;

/// <summary>The inputs that are not one number.</summary>
internal static class CellReaders
{
    public static CellReader? For(Input input) =>
        input switch
        {
            _ when input == Input.InterestBasis => Basis,
            _ when input == Input.AllowedPaymentDays => Days,
            _ when input == Input.AllowedPaymentTerms => Menu,
            _ when input == Input.CurrentPaymentTerms || input == Input.PaymentTerms => Terms,
            _ when input == Input.QuantityBreaks => Breaks,
            _ => null,
        };

    /// <summary>The breaks in a cell that is written plainly, as one that has been read is; else none.</summary>
    public static QuantityBreak[] PlainBreaksIn(ReadOnlySpan<char> text)
    {
        QuantityBreak[] breaks = new QuantityBreak[1 + text.Count(' ')];
        int count = 0;
        foreach (Range place in text.Split(' '))
        {
            ReadOnlySpan<char> word = text[place];
            int colon = word.IndexOf(':');
            if (
                colon < 0
                || !NumberText.IsPlain(word[..colon], out double from)
                || !NumberText.IsPlain(word[(colon + 1)..], out double cost)
            )
            {
                return [];
            }

            breaks[count++] = new(from, cost);
        }

        return breaks;
    }

    /// <summary>The breaks in a cell; empty if they cannot be read.</summary>
    private static QuantityBreak[] BreaksIn(string text, NumberConvention numbers)
    {
        // A comma parts two breaks only where it cannot be inside a number.
        string spaced = string.Join(':', text.Split(':', StringSplitOptions.TrimEntries))
            .Replace(", ", " ", StringComparison.Ordinal);
        QuantityBreak?[] breaks =
        [
            .. spaced
                .Split([' ', ';', '|', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .SelectMany(word => word.Count(c => c == ':') > 1 && numbers.Mark != ',' ? word.Split(',') : [word])
                .Select(Read),
        ];
        return breaks.Contains(null) ? [] : [.. breaks.OfType<QuantityBreak>()];

        QuantityBreak? Read(string word) =>
            word.Split(':') is [var from, var cost]
            && Number(from, numbers) is { } order
            && Number(cost, numbers with { PointIsPlain = numbers.Mark != ',' }) is { } each
                ? new(order, each)
                : null;

        static double? Number(string word, NumberConvention convention) =>
            convention.Read(word, out _) is { Kind: CellKind.Number } cell ? cell.Number : null;
    }

    public static Cell? YesOrNo(Cell cell, NumberConvention _, out string? problem)
    {
        Cell? read = Word(cell) switch
        {
            "1" or "1.0" or "yes" or "y" or "true" => 1.0,
            "0" or "0.0" or "no" or "n" or "false" => 0.0,
            _ => (Cell?)null,
        };
        problem = read is null ? "must be 1/0, yes/no or true/false" : null;
        return read;
    }

    private static Cell? Basis(Cell cell, NumberConvention _, out string? problem)
    {
        problem = Word(cell) is "half" or "full" ? null : "must be half or full";
        return problem is null ? Word(cell) : (Cell?)null;
    }

    private static Cell? Days(Cell cell, NumberConvention numbers, out string? problem)
    {
        double[] days = NumberText.ParseList(cell.Text, numbers.Mark == ',') ?? [];
        problem =
            days.Length > 0
                ? null
                : $"is not a list of days; separate them with spaces, such as {Input.AllowedPaymentDays.Example}";
        return problem is null ? string.Join(' ', days.Select(day => ((Cell)day).Text)) : (Cell?)null;
    }

    private static Cell? Terms(Cell cell, NumberConvention _, out string? problem)
    {
        problem = WrittenTerms.In(cell.Text.Trim()) is [_] ? null : $"cannot be read; {WrittenTerms.Cure}";
        return problem is null ? cell.Text.Trim() : (Cell?)null;
    }

    private static Cell? Menu(Cell cell, NumberConvention _, out string? problem)
    {
        string text = WrittenTerms.TextOf(cell);
        problem = WrittenTerms.In(text) is [] ? WrittenTerms.Problem(text) : null;
        return problem is null ? text : (Cell?)null;
    }

    private static Cell? Breaks(Cell cell, NumberConvention numbers, out string? problem)
    {
        if (numbers.PointIsPlain && PlainBreaksIn(cell.Text) is [_, ..])
        {
            problem = null;
            return cell;
        }

        QuantityBreak[] breaks = BreaksIn(cell.Text, numbers);
        const string cure = "give each order and its unit cost without grouping";
        problem = breaks is [] ? $"cannot be read; {cure}, such as {Input.QuantityBreaks.Example}" : null;
        return problem is null
            ? string.Join(' ', breaks.Select(one => $"{((Cell)one.From).Text}:{((Cell)one.UnitCost).Text}"))
            : (Cell?)null;
    }

    private static string Word(Cell cell) => cell.Text.Trim().ToLowerInvariant();
}
