namespace PaymentFunctional;

/// <summary>Works a stated plan out again: each row, then what rows must share, and then the totals and the cap.</summary>
internal sealed class PlanChecker
{
    public const string Profit = "profit";
    public const string WorkingCapital = "working_capital";
    private const string DeliveryDays = "delivery_days";

    private readonly AuditedCatalogue catalogue;
    private readonly IReadOnlyList<StatedRow> rows;
    private readonly List<PlanFault> faults = [];

    public PlanChecker(AuditedCatalogue catalogue, StatedPlan plan, ParallelOptions threads)
    {
        this.catalogue = catalogue;
        rows = plan.Rows;
        Rows = new RowChecker?[rows.Count];
        Parallel.For(0, rows.Count, threads, at =>
            Rows[at] =
                WhyUnusable(at) is null && rows[at].Policy is not null
                    ? RowChecker.Of(catalogue.Products[at]!, rows[at], catalogue.Cap is not null)
                    : null
        );
        for (int at = 0; at < rows.Count; at++)
        {
            Add(at, Rows[at]?.Faults ?? FaultsOfUnworked(at));
        }

        Terms = CheckTerms();
        Earnings products = Rows.OfType<RowChecker>()
            .Aggregate(default(Earnings), (sum, row) => sum.Plus(row.Earnings));
        Total = catalogue
            .Suppliers.Select(CheckDeliveries)
            .Aggregate(products, (sum, deliveries) => sum.Plus(deliveries));
        CheckTotals(plan);
    }

    /// <summary>Null for a product that is not stocked, or cannot be worked out.</summary>
    public RowChecker?[] Rows { get; }

    /// <summary>The place among the allowed terms of those that most rows have; null if they have none of them.</summary>
    public int? Terms { get; }

    public Earnings Total { get; }

    /// <summary>In the order of the rows, with those of the whole plan last.</summary>
    public IEnumerable<PlanFault> Faults => faults.OrderBy(fault => fault.Product ?? int.MaxValue);

    private static T? Commonest<T>(IEnumerable<T?> values)
        where T : struct => values.OfType<T>().GroupBy(value => value).MaxBy(same => same.Count())?.Key;

    private static bool IsWholeDays(double? days) => days is >= 1 and double whole && double.IsInteger(whole);

    private void Add(int place, params IEnumerable<PlanFault> found) =>
        faults.AddRange(found.Select(fault => fault with { Product = place }));

    private string? WhyUnusable(int place) =>
        rows[place].Policy switch
        {
            null => null,
            _ when catalogue.Products[place] is null => "inputs",
            { Price: not (> 0 and < double.PositiveInfinity) } => Input.Price.Name,
            { CycleDays: not (> 0 and < double.PositiveInfinity) } => Input.CycleDays.Name,
            { PaymentDays: var days } when !double.IsFinite(days) => Input.PaymentDays.Name,
            _ => null,
        };

    private PlanFault[] FaultsOfUnworked(int place) =>
        WhyUnusable(place) is { } subject
            ? [new(PlanFaultKind.NotAPolicy, subject)]
            :
            [
                .. RowChecker.Compare(Profit, rows[place].Profit, 0),
                .. RowChecker.Compare(WorkingCapital, rows[place].WorkingCapital, 0),
            ];

    private int? CheckTerms()
    {
        Dictionary<PaymentTerms, int> known = [];
        int?[] listed =
        [
            .. rows.Select((row, at) => Rows[at] is null ? (int?)null : PlaceOf(RowChecker.TermsOf(row.Policy!.Value))),
        ];
        int? usual = Commonest(listed.Where(place => place >= 0));
        foreach ((int at, int? place) in listed.Index().Where(row => row.Item is not null && row.Item != usual))
        {
            Add(
                at,
                new PlanFault(
                    place < 0 ? PlanFaultKind.TermsNotAllowed : PlanFaultKind.TermsDiffer,
                    Input.PaymentTerms.Name
                )
            );
        }

        return usual;

        int PlaceOf(PaymentTerms terms) =>
            known.TryGetValue(terms, out int place)
                ? place
                : known[terms] = Array.FindIndex(catalogue.Terms, terms.Match);
    }

    /// <summary>Returns what they cost.</summary>
    private Earnings CheckDeliveries(AuditedSupplier supplier)
    {
        int[] stocked = Array.FindAll(supplier.Members, at => Rows[at] is not null);
        double? interval = supplier.DeliveryCost is null
            ? null
            : Commonest(stocked.Select(at => rows[at].DeliveryDays).Where(IsWholeDays));
        bool lacksOne = supplier.DeliveryCost is not null && interval is null;
        foreach (int at in stocked.Where(at => lacksOne || rows[at].DeliveryDays != interval))
        {
            Add(at, new PlanFault(PlanFaultKind.WrongInterval, DeliveryDays, rows[at].DeliveryDays, interval));
        }

        Interval yearly = (supplier.DeliveryCost, interval) is ({ } cost, { } days)
            ? (Interval)Year.Days * cost / days
            : 0;
        return new(-yearly, 0, yearly.Hi);
    }

    private void CheckTotals(StatedPlan plan)
    {
        faults.AddRange(RowChecker.Compare(Profit, plan.Profit, Total.Profit, Total.Gross));
        faults.AddRange(RowChecker.Compare(WorkingCapital, plan.WorkingCapital, Total.Capital, Total.Gross));
        if (catalogue.Cap is { } cap && !(Total.Capital.Hi <= cap + (Allowance.Tolerance * Total.Gross)))
        {
            faults.Add(new(PlanFaultKind.OverTheCap, Input.MaxWorkingCapital.Name, Total.Capital.Middle, cap));
        }
    }
}
