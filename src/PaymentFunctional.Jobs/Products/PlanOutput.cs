namespace PaymentFunctional.Jobs;

/// <summary>Writes a plan: as a page, as one view or a workbook of all, or as the decision and its tables for a person.</summary>
internal sealed class PlanOutput(Outlet outlet, InputTable table, PlanStory story)
{
    private static readonly Input[] SplittingCapital =
    [
        Input.SupplierPaymentTerms,
        Input.ServiceLevel,
        Input.SafetyDays,
    ];

    private readonly OrderedDictionary<PlanView, View> views = new()
    {
        [PlanView.Products] = View.Of(
            "products",
            table,
            story.Lines,
            line => ((Product)line.Answer).Row,
            [.. PlannedColumns.For(table, story, outlet.Format)]
        ),
        [PlanView.Suppliers] = View.Of("suppliers", story.Suppliers),
        [PlanView.Terms] = View.Of("terms", story.Terms),
        [PlanView.Summary] = View.Of("summary", () => story.Summary(SplittingCapital.Any(input => table.Has(input)))),
    };

    public Verdict Write(PlanView? view)
    {
        View[] suppliers = story.Plan.Suppliers.Count > 0 ? [views[PlanView.Suppliers]] : [];
        Presentation presentation = new(
            writer => PlanPage.Write(Path.GetFileName(table.Name), story, writer),
            story.Write,
            [.. suppliers, views[PlanView.Products]],
            [.. views.Values]
        );
        bool hasWarned = presentation.Write(outlet, view is { } asked ? views[asked] : null);
        return outlet.Conclude(
            story.Lines.Select(line => (line.Answer.Label, line.Status, line.Note)),
            hasWarned ? [] : story.Warnings
        );
    }
}
