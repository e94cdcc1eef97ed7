namespace PaymentFunctional.Tables;

/// <summary>Adds a column with each row's label: the first of some forms that it has, such as a code or else a name.</summary>
/// <param name="layout">Says what is no part of an id.</param>
/// <param name="forms">The forms that the table has, with their columns.</param>
internal sealed class CombinedLabel(ExportLayout layout, CombinedLabel.Form[] forms) : IRowStep
{
    /// <summary>The labels that are not shortened.</summary>
    private HashSet<string> whole = [];

    public IReadOnlyList<Form> Forms => forms;

    public IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<Notice> say)
    {
        foreach ((Row row, string label) in Labelled(rows))
        {
            string id = whole.Contains(label) ? label : layout.IdIn(label);
            Row labelled = row.With([.. row.Cells, id]);
            labelled.FullLabel = id == label ? null : label;
            yield return labelled;
        }
    }

    /// <summary>Looks ahead for labels that would become one id, and keeps those whole.</summary>
    public void KeepApart(IEnumerable<Row> rows) =>
        whole = [
            .. Labelled(rows)
                .Select(one => one.Label)
                .Distinct()
                .GroupBy(layout.IdIn)
                .Where(alike => alike.Count() > 1)
                .SelectMany(alike => alike),
        ];

    private IEnumerable<(Row Row, string Label)> Labelled(IEnumerable<Row> rows)
    {
        string[] above = new string[forms.Length];
        foreach (Row row in rows)
        {
            string label = "";
            for (int at = 0; at < forms.Length; at++)
            {
                Form form = forms[at];
                string first = row[form.Columns[0]].Text.Trim();
                above[at] = first == "" && form.OnVariants >= 0 ? above[at] ?? "" : first;
                bool applies = above[at] != "" && (form.OnVariants < 0 || !row[form.OnVariants].IsBlank);
                label = label == "" && applies ? form.Joined(above[at], row) : label;
            }

            yield return (row, label);
        }
    }

    /// <summary>A <see cref="LabelForm"/> with its columns found.</summary>
    internal sealed record Form(int[] Columns, string Joint, int OnVariants)
    {
        public string Joined(string first, Row row)
        {
            string rest = string.Join(
                " / ",
                Columns.Skip(1).Select(column => row[column].Text.Trim()).Where(text => text != "")
            );
            return rest == "" ? first : first + Joint + rest;
        }
    }
}
