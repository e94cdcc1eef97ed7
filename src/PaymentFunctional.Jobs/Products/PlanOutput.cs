namespace PaymentFunctional.Jobs;

/// <summary>Writes a plan: as its brief, as a report, as one view, or as a workbook of all. What takes planning is worked out once.</summary>
internal sealed class PlanOutput
{
    private const int RunnersUp = 3;

    private static readonly Input[] SplittingCapital =
    [
        Input.SupplierPaymentTerms,
        Input.ServiceLevel,
        Input.SafetyDays,
    ];

    private readonly InputTable table;
    private readonly PlanStory story;
    private readonly Lazy<PlanBrief> brief;
    private readonly Lazy<IReadOnlyList<TermResult>> terms;
    private readonly Lazy<IReadOnlyList<TermResult>> chartedTerms;

    public PlanOutput(InputTable table, PlanStory story, Action<int> drafted)
    {
        this.table = table;
        this.story = story;
        brief = new(() => new(story, Reasons()));
        terms = new(story.Plan.CompareTerms);

        // A careful plan's prices are those of its own terms, so it is drawn against the plans at face value.
        chartedTerms = story.Careful is { } careful
            ? new(careful.AtFaceValue.WithProgress(drafted).CompareTerms)
            : terms;
    }

    private Bridge Bridge =>
        field ??= new(story.Plan.CurrentTotals, story.Plan.Totals, CountsUnits: true)
        {
            LeftOut = (story.Plan.UnitsLeftOut, story.Plan.RevenueLeftOut),
        };

    /// <summary>Does now all the planning that any format would.</summary>
    public void PlanAhead() => _ = (brief.Value, terms.Value, chartedTerms.Value);

    public Verdict Write(Outlet outlet, PlanView? view)
    {
        OrderedDictionary<PlanView, View> views = Views(outlet.Format);
        Presentation presentation = new(() => brief.Value.Blocks(), [.. views.Values])
        {
            Page = writer =>
                PlanPage.Write(Path.GetFileName(table.Name), brief.Value, chartedTerms.Value, outlet.MadeBy, writer),
            Recorded = outlet.Transcript is null ? [] : Recorded(view),
        };
        bool hasWarned = presentation.Write(outlet, view is { } asked ? views[asked] : null);
        return outlet.Conclude(
            story.Lines.Select(line => (line.Answer.Label, line.Status, line.Note)),
            hasWarned ? [] : story.Warnings
        );
    }

    private OrderedDictionary<PlanView, View> Views(Format format) =>
        new()
        {
            [PlanView.Products] = View.Of(
                "products",
                table,
                story.Lines,
                line => ((Product)line.Answer).Row,
                [.. PlannedColumns.For(table, story, format)]
            ),
            [PlanView.Suppliers] = View.Of("suppliers", story.Suppliers),
            [PlanView.Terms] = View.Of("terms", () => story.Terms(terms.Value)),
            [PlanView.Summary] = View.Of("summary", () =>
                story.Summary(SplittingCapital.Any(input => table.Has(input)) ? story.Plan.Cash : null)
            ),
            [PlanView.Bridge] = View.Of("bridge", () => Bridge.Table()),
        };

    private View[] Recorded(PlanView? asked)
    {
        return
        [
            .. Views(Format.Json).Where(view => view.Key == asked || IsAlwaysKept(view.Key)).Select(view => view.Value),
        ];

        // Under a cap, every term takes a plan of its own, which a record does not make unasked.
        bool IsAlwaysKept(PlanView view) =>
            view != PlanView.Bridge && (view != PlanView.Terms || story.Plan.MaxWorkingCapital is null);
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
            Bridge = Bridge,
            Cash = plan.Cash,
            CurrentCash = plan.CurrentCash,
            RunnersUp = story is { IsEmpty: false, Careful: null } ? plan.RunnersUp(RunnersUp) : [],
        };
    }
}
