namespace PaymentFunctional.Jobs;

/// <summary>Writes a plan: as a page, as one view or a workbook of all, or as the decision and its tables for a person.</summary>
internal sealed class PlanOutput(Outlet outlet, InputTable table, PlanStory story, Action<int> drafted)
{
    private const int RunnersUp = 3;

    private static readonly Input[] SplittingCapital =
    [
        Input.SupplierPaymentTerms,
        Input.ServiceLevel,
        Input.SafetyDays,
    ];

    private readonly OrderedDictionary<PlanView, View> views = new()
    {
        [PlanView.Products] = Products(table, story, outlet.Format),
        [PlanView.Suppliers] = View.Of("suppliers", story.Suppliers),
        [PlanView.Terms] = View.Of("terms", () => story.Terms(story.Plan.CompareTerms())),
        [PlanView.Summary] = View.Of("summary", () =>
            story.Summary(SplittingCapital.Any(input => table.Has(input)) ? story.Plan.Cash : null)
        ),
    };

    public Verdict Write(PlanView? view)
    {
        View[] suppliers = story.Plan.Suppliers.Count > 0 ? [views[PlanView.Suppliers]] : [];

        Presentation presentation = new(
            writer => story.Write(Reasons(), writer),
            [.. suppliers, views[PlanView.Products]],
            [.. views.Values]
        )
        {
            Page = writer =>
                PlanPage.Write(Path.GetFileName(table.Name), story, Reasons(), ChartedTerms(), outlet.MadeBy, writer),
            Recorded = outlet.Transcript is null ? [] : Recorded(view),
        };
        bool hasWarned = presentation.Write(outlet, view is { } asked ? views[asked] : null);
        return outlet.Conclude(
            story.Lines.Select(line => (line.Answer.Label, line.Status, line.Note)),
            hasWarned ? [] : story.Warnings
        );
    }

    private static View Products(InputTable table, PlanStory story, Format format) =>
        View.Of(
            "products",
            table,
            story.Lines,
            line => ((Product)line.Answer).Row,
            [.. PlannedColumns.For(table, story, format)]
        );

    private View[] Recorded(PlanView? asked)
    {
        // Under a cap, every term takes a plan of its own, which a record does not make unasked.
        View[] terms = story.Plan.MaxWorkingCapital is null || asked == PlanView.Terms ? [views[PlanView.Terms]] : [];
        return [Products(table, story, Format.Json), views[PlanView.Suppliers], .. terms, views[PlanView.Summary]];
    }

    private PlanReasons Reasons()
    {
        BusinessPlan plan = story.Plan;
        return new()
        {
            // Where today is over the cap, the best plan on today's terms is not today's, and no measure of a gain.
            TermsMove = plan.IsForcedByTheCap ? null : plan.TermsMove,
            GainFromPrices = plan.GainFromPrices,
            GainFromTerms = plan.GainFromTerms,
            Cash = plan.Cash,
            CurrentCash = plan.CurrentCash,
            RunnersUp = story is { IsEmpty: false, Careful: null } ? plan.RunnersUp(RunnersUp) : [],
        };
    }

    /// <summary>A careful plan's prices are those of its own terms, so it is drawn against the plans at face value.</summary>
    private IReadOnlyList<TermResult> ChartedTerms()
    {
        BusinessPlan plan = story.Careful?.AtFaceValue ?? story.Plan;
        return plan.WithProgress(drafted).CompareTerms();
    }
}
