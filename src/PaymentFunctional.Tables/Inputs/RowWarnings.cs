namespace PaymentFunctional.Tables;

/// <summary>What a user should hear about a file's rows, as they go by and once they all have.</summary>
internal sealed class RowWarnings(IReadOnlyList<string> headings, Binding[] bindings, Action<string> say)
{
    private const int MostDoubtsNamed = 5;

    /// <summary>The flags that no row has overruled yet.</summary>
    private readonly List<Binding> fallbacks =
    [
        .. bindings.Where(binding => !binding.Flag.IsBlank && Math.Max(binding.Column, binding.OtherColumn) >= 0),
    ];

    private readonly Binding[] doubtable = Array.FindAll(bindings, one =>
        one is { Field.Doubt: not null, Column: >= 0 }
    );
    private readonly CurrencyColumns currencies = new(
        headings,
        Enumerable.Range(0, headings.Count).Except(bindings.Select(binding => binding.Column))
    );

    private long doubts;

    public void Add(Row row)
    {
        for (int at = 0; at < fallbacks.Count; at++)
        {
            if (Remarks.Overruled(fallbacks[at], row) is { } warning)
            {
                say(warning);
                fallbacks.RemoveAt(at--);
            }
        }

        foreach (Binding binding in doubtable)
        {
            Cell cell = row[binding.Column];
            if (row.Fault is null && binding.Field.Doubt!(cell) is { } doubt && ++doubts <= MostDoubtsNamed)
            {
                say($"warning: line {row.Line}: {binding.Field} {Display.Quoted(cell.Text)} {doubt}");
            }
        }

        currencies.Add(row);
    }

    public void Conclude(RowFilter? filter)
    {
        if (doubts > MostDoubtsNamed)
        {
            say($"warning: the same holds for {Display.Plural(doubts - MostDoubtsNamed, "more cell")}");
        }

        foreach (string warning in currencies.Warnings.Concat(filter?.Warnings ?? []))
        {
            say(warning);
        }
    }
}
