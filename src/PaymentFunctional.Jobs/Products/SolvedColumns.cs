namespace PaymentFunctional.Jobs;

/// <summary>The results of solving a product, each with its column.</summary>
internal sealed class SolvedColumns(InputTable table, RowOdds? odds = null)
{
    public static readonly Column Status = new("status");
    public static readonly Column HeldBack = new("held_back");
    public static readonly Column BindingLimits = new("binding_limits") { Width = 28 };
    public static readonly Column Note = new("note") { Width = 100 };

    private static readonly Result[] All =
    [
        new(Status, product => product.Status),
        OfPlan(new("regime"), (_, plan) => plan.Policy.Regime.Name()),
        OfPlan(new("payment_terms"), (product, plan) => product.Spell(product.Scenario!.TermsOf(plan.Policy))) with
        {
            CalledForBy = [Input.CurrentPaymentTerms, Input.AllowedPaymentTerms],
        },
        OfPlan(new("payment_days", Style.Count), (_, plan) => plan.Policy.PaymentDays),
        OfPlan(new("price", Style.Money), (_, plan) => plan.Policy.Price),
        OfPlan(new("net_price", Style.Money, OnScreen: false), (_, plan) => plan.NetPrice),
        OfPlan(new("cycle_days", Style.Count), (_, plan) => plan.Policy.CycleDays),
        OfPlan(new("order_quantity", Style.Count), (_, plan) => plan.OrderQuantity),
        OfPlan(new("order_unit_cost", Style.Money), (product, plan) =>
            product.Scenario!.UnitCostAt(plan.OrderQuantity)
        ) with
        {
            CalledForBy = [Input.QuantityBreaks],
        },
        .. SupplyView.Results.Where(result => result != SupplyView.OrderUpTo).Select(OfSupply),
        OfPlan(new("demand", Style.Count, OnScreen: false), (_, plan) => plan.Demand),
        OfPlan(new("profit", Style.Money), (_, plan) => plan.Profit),
        new(new("advance_profit", Style.Money, OnScreen: false), product => product.Solution.AdvanceProfit),
        new(new("cash_profit", Style.Money, OnScreen: false), product => product.Solution.CashProfit),
        new(new("credit_profit", Style.Money, OnScreen: false), product => product.Solution.CreditProfit),
        new(new("gain", Style.Money), product => product.Gain),
        new(new("gain_from_terms", Style.Money), product => product.Advice?.GainFromTerms)
        {
            CalledForBy = [Input.CurrentPaymentTerms],
        },
        new(BindingLimits, product => product switch
            {
                { Advice.FaceValue: not null } => Names([.. product.BindingLimits.Select(binding => binding.Limit)]),
                { Scenario: { } scenario } => Names(LimitAnalysis.BindingInputs(scenario, product.Solution)),
                _ => null,
            }),
    ];

    private readonly Result[] results =
    [
        .. Comparable.Where(result => result.AppliesTo(table)),
        .. odds is not null
            ? OddsView.Results.Select(result => new Result(result.Column, product => result.Of(product.Odds)))
            : [],
        .. odds?.MinChance is null
            ? []
            : new Result[] { new(HeldBack, product => CareView.Names(product.Advice?.HeldBack)) },
        All[^1],
    ];

    /// <summary>The results that can drift: the status, the regime and every number.</summary>
    public static IEnumerable<Result> Comparable => All[..^1];

    public IReadOnlyList<Result> Results => results;

    public Column[] Columns => [.. results.Select(result => result.Column), Note];

    public ResultRow Row(Product product, string note)
    {
        Cell[] cells = new Cell[results.Length + 1];
        Plan? plan = product.Solution.Plan;
        for (int at = 0; at < results.Length; at++)
        {
            Result result = results[at];
            cells[at] = result.OfPlan is { } value && plan.HasValue ? value(product, plan.Value) : result.Of(product);
        }

        cells[^1] = note;
        return new(product.Label, product.Row.Cells, cells) { Cautions = product.Cautions };
    }

    public static Result OfSupply(SupplyView.Result result) =>
        new(result.Column, product => product.Replenishment is { } supply ? result.Of(supply) : default)
        {
            CalledForBy = result.CalledForBy,
            OfSupply = result.Of,
        };

    private static Result OfPlan(Column column, Func<Product, Plan, Cell> value) =>
        new(column, product => product.Solution.Plan is { } plan ? value(product, plan) : default) { OfPlan = value };

    private static string Names(IReadOnlyList<Input> limits) =>
        limits switch
        {
            [] => "",
            [var only] => only.Name,
            _ => string.Join(' ', limits),
        };

    internal sealed record Result(Column Column, Func<Product, Cell> Of)
    {
        /// <summary>The inputs of which one must be given for the column to appear; empty if it always does.</summary>
        public Input[] CalledForBy { get; init; } = [];

        /// <summary>The result of any policy, for those that a business plan has too.</summary>
        public Func<Product, Plan, Cell>? OfPlan { get; init; }

        /// <summary>The same for a result of its supply.</summary>
        public Func<Replenishment, Cell>? OfSupply { get; init; }

        public bool AppliesTo(InputTable table) =>
            (CalledForBy is [] || CalledForBy.Any(input => table.Has(input)))
            && (
                Column != SupplyView.Discount.Column
                || table.Preview().Any(row => row.Terms(Input.SupplierPaymentTerms)?.DiscountYearlyRate is not null)
            );
    }
}
