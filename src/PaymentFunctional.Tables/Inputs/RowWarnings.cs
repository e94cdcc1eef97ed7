namespace PaymentFunctional.Tables;

/// <summary>What a user should hear about a file's rows, as they go by and once they all have.</summary>
internal sealed class RowWarnings(IReadOnlyList<string> headings, Binding[] bindings, Action<Notice> say)
{
    private const int MostDoubtsNamed = 5;

    /// <summary>The flags that no row has overruled yet.</summary>
    private readonly List<Binding> fallbacks =
    [
        .. bindings.Where(binding => !binding.Flag.IsBlank && Math.Max(binding.Column, binding.OtherColumn) >= 0),
    ];

    /// <summary>The fields in which no row has differed from a joined file yet.</summary>
    private readonly List<Binding> twinned = [.. bindings.Where(binding => binding.Twin is not null)];

    private readonly Binding[] doubtable = Array.FindAll(bindings, one =>
        one is { Field.Doubt: not null, Column: >= 0 }
    );
    private readonly CurrencyColumns currencies = new(
        headings,
        Enumerable
            .Range(0, headings.Count)
            .Except(bindings.Where(one => !one.Field.IsCurrency).Select(one => one.Column))
    );

    private long doubts;

    public void Add(Row row)
    {
        WarnOnce(fallbacks, row, Remarks.Overruled);
        WarnOnce(twinned, row, Remarks.KeptOverJoined);
        foreach (Binding binding in doubtable)
        {
            Cell cell = row[binding.Column];
            if (row.Fault is null && binding.Field.Doubt!(cell) is { } doubt && ++doubts <= MostDoubtsNamed)
            {
                say(Notice.Warning($"{row.Place}: {binding.Field} {Display.Quoted(cell.Text)} {doubt}"));
            }
        }

        currencies.Add(row);
    }

    public void Conclude()
    {
        if (doubts > MostDoubtsNamed)
        {
            say(Notice.Warning($"the same holds for {Display.Plural(doubts - MostDoubtsNamed, "more cell")}"));
        }

        foreach (Notice warning in currencies.Warnings)
        {
            say(warning);
        }
    }

    private void WarnOnce(List<Binding> watched, Row row, Func<Binding, Row, Notice?> warningOf)
    {
        for (int at = 0; at < watched.Count; at++)
        {
            if (warningOf(watched[at], row) is { } warning)
            {
                say(warning);
                watched.RemoveAt(at--);
            }
        }
    }
}
