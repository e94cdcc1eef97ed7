namespace PaymentFunctional.Tables;

/// <summary>Chooses rows. Conditions of equality on one column are alternatives, and all others must hold.</summary>
internal sealed class RowFilter(IReadOnlyList<Condition> conditions, Func<Condition, int> columnOf)
{
    private readonly IGrouping<int, Condition>[] columns = [.. conditions.GroupBy(columnOf)];
    private readonly HashSet<Condition> unseen = [.. conditions];

    /// <summary>A value that no row has is likely mistyped. This is known once every row has been judged.</summary>
    public IEnumerable<string> Warnings =>
        conditions
            .Where(unseen.Contains)
            .Select(one =>
                $"warning: no row has {Display.Quoted(one.Value)} under {Display.Quoted(one.Heading)}, "
                + $"so that --where {(one.IsEqual ? "keeps" : "leaves out")} nothing; check its spelling"
            );

    public bool Keeps(Row row)
    {
        // Every column is looked at, so that each value is seen.
        bool keeps = true;
        foreach (IGrouping<int, Condition> column in columns)
        {
            keeps &= Passes(row[column.Key].Text.Trim(), column);
        }

        return keeps;
    }

    private bool Passes(string text, IEnumerable<Condition> ofColumn)
    {
        Condition[] met = [.. ofColumn.Where(one => text.Equals(one.Value.Trim(), StringComparison.OrdinalIgnoreCase))];
        unseen.ExceptWith(met);
        return met.Length > 0 ? met.All(one => one.IsEqual) : !ofColumn.Any(one => one.IsEqual);
    }
}
