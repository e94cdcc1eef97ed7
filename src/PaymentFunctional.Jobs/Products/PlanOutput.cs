namespace PaymentFunctional.Jobs;

/// <summary>
/// Writes a plan: one view as a table, every view as a workbook, or the decision and its tables for a person.
/// </summary>
internal sealed class PlanOutput(Outlet outlet, InputTable table, PlanStory story)
{
    private readonly (Column Column, Func<PlanLine, Cell> Of)[] results =
    [
        .. PlannedColumns.For(table, story, outlet.Format),
    ];

    private Column[] Columns => Results.For(table, [.. results.Select(result => result.Column)]).AllColumns;

    public Verdict Write(PlanView? view)
    {
        bool isForAPerson = outlet.Format == Format.Table && view is null;
        if (outlet.Format == Format.Html)
        {
            outlet.WriteText(writer => PlanPage.Write(Path.GetFileName(table.Name), story, writer));
        }
        else if (isForAPerson)
        {
            outlet.Write(WriteStory);
        }
        else
        {
            Action<Stream, PlanView> write = outlet.Format == Format.Xlsx ? WriteWorkbook : WriteView;
            outlet.Write(stream => write(stream, view ?? PlanView.Products));
        }

        Tally tally = new();
        foreach (PlanLine line in story.Lines)
        {
            tally.Add(new ResultRow(line.Answer.Label, [], [line.Status, line.Note]));
        }

        tally.Report(outlet);
        foreach (string warning in isForAPerson && outlet.IsScreen ? [] : story.Warnings)
        {
            outlet.Say($"warning: {warning}");
        }

        return tally.Verdict;
    }

    private SmallTable Small(PlanView view) =>
        view switch
        {
            PlanView.Suppliers => story.Suppliers(),
            PlanView.Terms => story.Terms(),
            _ => story.Summary(
                splitsCapital: new[] { Input.SupplierPaymentTerms, Input.ServiceLevel, Input.SafetyDays }.Any(input =>
                    table.Has(input)
                )
            ),
        };

    private void WriteStory(Stream stream)
    {
        StreamWriter writer = Utf8Text.WriterOver(stream);
        story.Write(writer);
        writer.Flush();
        if (story.Plan.Suppliers.Count > 0)
        {
            WriteView(stream, PlanView.Suppliers);
            stream.WriteByte((byte)'\n');
        }

        WriteView(stream, PlanView.Products);
    }

    private void WriteView(Stream stream, PlanView view)
    {
        SmallTable? small = view == PlanView.Products ? null : Small(view);
        outlet.ClearProgress();
        ITableWriter writer = outlet.TableOver(stream, small?.Columns ?? Columns);
        WriteRows(writer, small);
        writer.Complete();
    }

    /// <summary>The view that was asked for is the first sheet.</summary>
    private void WriteWorkbook(Stream stream, PlanView first)
    {
        XlsxTableWriter? writer = null;
        foreach (PlanView view in Enum.GetValues<PlanView>().OrderBy(view => view != first))
        {
            SmallTable? small = view == PlanView.Products ? null : Small(view);
            IReadOnlyList<Column> columns = small?.Columns ?? Columns;
            string name = view.ToString().ToLowerInvariant();
            writer?.StartSheet(name, columns);
            writer ??= new(stream, columns, name);
            WriteRows(writer, small);
        }

        writer!.Complete();
    }

    private void WriteRows(ITableWriter writer, SmallTable? small)
    {
        if (small is not null)
        {
            writer.Write(small.Rows);
            return;
        }

        foreach (Action append in Chunks.Map(story.Lines, lines => writer.Prepare(lines.ConvertAll(Row))))
        {
            append();
        }

        OutputRow Row(PlanLine line) =>
            new(((Product)line.Answer).Row.Cells, Array.ConvertAll(results, result => result.Of(line)));
    }
}
