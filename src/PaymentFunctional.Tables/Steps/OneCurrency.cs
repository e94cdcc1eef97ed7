namespace PaymentFunctional.Tables;

/// <summary>Keeps the rows in a table's commonest currency, and those that name none.</summary>
internal sealed class OneCurrency(Binding binding, string kept, Dictionary<string, int> others) : IRowStep
{
    /// <summary>Null if the rows are all in one.</summary>
    public static OneCurrency? For(Binding binding, IEnumerable<Row> rows)
    {
        Dictionary<string, int> counts = new(
            rows.Select(row => In(row, binding)).Where(code => code != "").CountBy(code => code)
        );
        string? kept = counts
            .Keys.Order(StringComparer.Ordinal)
            .MaxBy(code => counts.Where(other => !Currency.Differ(code, other.Key)).Sum(other => other.Value));
        Dictionary<string, int> others = new(counts.Where(other => Currency.Differ(kept!, other.Key)));
        return others.Count == 0 ? null : new(binding, kept!, others);
    }

    public IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<Notice> say)
    {
        string counts = Display.Few(others.Select(other => $"{Display.Plural(other.Value, "line")} in {other.Key}"));
        say(
            Notice.Warning(
                $"only the commonest currency, {kept}, is kept, which leaves out {counts}; "
                    + $"convert them, or {TableOptions.Where.Give(binding.Field.Name, others.Keys.First())} to choose another"
            )
        );
        return rows.Select(row =>
            row is { Fault: null, Exclusion: null } && others.ContainsKey(In(row, binding))
                ? row.Excluded(Exclusion.OtherCurrency)
                : row
        );
    }

    /// <summary>A stray value such as "-" names no currency.</summary>
    private static string In(Row row, Binding binding)
    {
        string text = binding.Read(row, out _).Text.Trim().ToUpperInvariant();
        return text.Any(c => char.IsLetterOrDigit(c) || char.IsSymbol(c)) ? text : "";
    }
}
