namespace PaymentFunctional.Cli;

/// <summary>Where one input comes from, and where its value goes among the columns that a result row repeats.</summary>
/// <param name="Input">The input.</param>
/// <param name="Column">The file's column, or -1.</param>
/// <param name="Heading">That column's heading.</param>
/// <param name="Echo">Its place in <see cref="InputRow.Cells"/>.</param>
internal sealed record Binding(Input Input, int Column, string? Heading, int Echo)
{
    public bool HeadingSaysPercent { get; } = Heading?.Contains('%', StringComparison.Ordinal) ?? false;

    /// <summary>The flag's value, which fills an empty cell.</summary>
    public Cell Flag { get; init; }

    /// <summary>What is wrong with the flag.</summary>
    public string? FlagProblem { get; init; }

    /// <summary>Finds each input's column. An input from a mapping or a flag gets a column of its own, after the user's.</summary>
    public static List<Binding> Of(
        IReadOnlyList<Input> inputs,
        IReadOnlyList<string> headings,
        ReadOptions options,
        IReadOnlyCollection<Input> supplied
    )
    {
        List<Binding> bindings = [];
        string[] keys = [.. headings.Select(Headings.Key)];
        int next = headings.Count;
        foreach (Input input in inputs)
        {
            bool mapped = options.Mappings.TryGetValue(input, out string? heading),
                flagged = options.Flags.TryGetValue(input, out string? flag);
            int column = Find(heading ?? input.Name, headings, keys, mapped);
            if (mapped && column < 0)
            {
                throw new UsageException(
                    $"there is no column {Display.Quoted(heading!)} for {input}{(Headings.Nearest(heading!, headings) is { } nearest ? $"; the nearest heading is {Display.Quoted(nearest)}" : "; name a file that has it")}"
                );
            }

            if (column >= 0 || flagged || supplied.Contains(input))
            {
                string? problem = null;
                Cell value = string.IsNullOrWhiteSpace(flag)
                    ? default
                    : InputValue.Read(input, flag, NumberConvention.OfFlags(options.DecimalMark), false, out problem);
                int echo = column >= 0 && keys[column] == Headings.Key(input.Name) ? column : next++;
                bindings.Add(
                    new(input, column, column < 0 ? null : headings[column], echo)
                    {
                        Flag = value,
                        FlagProblem = problem,
                    }
                );
            }
        }

        return bindings;
    }

    private static int Find(string wanted, IReadOnlyList<string> headings, string[] keys, bool preferExact)
    {
        string key = Headings.Key(wanted);
        List<int> found = [],
            exact = [];
        for (int column = 0; column < keys.Length; column++)
        {
            if (keys[column] == key)
            {
                found.Add(column);
                exact.AddRange(preferExact && headings[column] == wanted ? [column] : []);
            }
        }

        return (exact.Count > 0 ? exact : found) switch
        {
            [] => -1,
            [var only] => only,
            var repeated => throw new UsageException(
                $"the heading {wanted} is repeated, in columns {string.Join(" and ", repeated.Select(column => $"{column + 1} ({Display.Quoted(headings[column])})"))}; rename or remove all but one"
            ),
        };
    }
}
