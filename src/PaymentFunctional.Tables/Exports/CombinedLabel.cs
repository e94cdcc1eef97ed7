namespace PaymentFunctional.Tables;

/// <summary>Adds a column with each row's label: the first of some forms that it has, such as a code or else a name.</summary>
/// <param name="forms">The columns of each form. The first must be filled, and the others add to it.</param>
internal sealed class CombinedLabel(int[][] forms) : IRowStep
{
    public IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<string> say) =>
        rows.Select(row => row.With([.. row.Cells, LabelOf(row)]));

    private string LabelOf(Row row)
    {
        int[] form = Array.Find(forms, columns => !row[columns[0]].IsBlank) ?? [];
        return string.Join(" / ", form.Select(column => row[column].Text.Trim()).Where(text => text != ""));
    }
}
