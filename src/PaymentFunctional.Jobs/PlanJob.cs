using static System.FormattableString;

namespace PaymentFunctional.Jobs;

/// <summary>One term for the business, a schedule for each supplier, and every price.</summary>
public sealed record PlanJob : Job
{
    private const int MostErrors = 20;

    public static Field Cap { get; } = Fields.Of(Input.MaxWorkingCapital);

    private static JobOption ViewOption { get; } =
        new(
            "view",
            "products|suppliers|terms|summary",
            "The table to write. A workbook holds them all, and a .html file is the plan's report."
        );

    public static JobOption[] Options => [Cap.Option, ViewOption, .. OddsOptions.Options];

    public double? MaxWorkingCapital { get; init; }

    /// <summary>The table to write. Without one, a person gets the decision in words, and a program the products.</summary>
    public PlanView? View { get; init; }

    /// <summary>Null unless the odds are wanted.</summary>
    public OddsOptions? Odds { get; init; }

    public override IReadOnlyList<Field> Reads => [.. Fields.OfAPlansProduct, .. OddsOptions.FieldsFor(Odds)];

    public static PlanJob From(Arguments given) =>
        new()
        {
            View = given.Choice<PlanView>(ViewOption),
            MaxWorkingCapital = given.Number(Cap),
            Odds = OddsOptions.From(given),
        };

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        outlet.ProtectInput();
        long drafts = 0;
        void Drafted(int _) => outlet.Progress(++drafts, "drafts of the plan");
        return new PlanOutput(outlet, table, Story(table, outlet, Drafted), Drafted).Write(View);
    }

    internal PlanStory Story(InputTable table, Outlet outlet, Action<int>? drafted = null)
    {
        Input[] both = [Input.Supplier, Input.SupplierOrderCost];
        Catalogue catalogue = new(table, outlet, both.Any(input => table.Has(input)) ? both : [])
        {
            Odds = RowOdds.Of(Odds, table),
        };
        List<Product> products = catalogue.Unsolved();
        Product[] valid = [.. products.Where(product => product.Scenario is not null)];
        Fields.RequireOneCurrency([.. valid.Select(product => product.Row)]);
        if (valid is [])
        {
            string cause = products is [var first, ..] ? $"; {first.Cause}" : "";
            throw new UsageException($"{table.Name} has no valid product to plan{cause}");
        }

        Scenario[] scenarios = SupplierFacts.Kept(products, new(table));
        IReadOnlyList<Uncertainty>[] uncertainties = [.. valid.Select(product => product.Uncertainties)];

        PlanOptions options = new()
        {
            MaxWorkingCapital = MaxWorkingCapital,
            Progress = drafted,
            Weighed = count => outlet.Progress(count, Invariant($"of {valid.Length:N0} products weighed")),
        };
        CarefulPlan? careful = catalogue.Odds?.MinChance is { } least
            ? Located(CarefulPlan.Of(scenarios, uncertainties, least, options), valid)
            : null;
        BusinessPlan plan = (careful?.Plan ?? Located(Planner.Plan(scenarios, options), valid)).WithProgress(
            options.Progress
        );
        PlanOdds? odds = careful?.Odds
            ?? (catalogue.Odds is null ? null : PlanOdds.Of(plan, uncertainties, options).OrStop());
        PlanLines lines = new(plan, odds, careful);
        IEnumerable<Caution> cautions = plan.Products.Select(
            (one, at) => one.Cautions | Cautions.Of(odds?.Products[at], one.Scenario, one.Plan)
        );
        bool turnsOnHalfInterest = valid.Any(product => !product.BasisWasChosen) && plan.TurnsOnInterestBasis();
        string[] warnings = [.. PlanWarnings.Of(plan, valid, odds, careful?.MinChance, cautions, turnsOnHalfInterest)];
        return new(plan, lines.Of(products), warnings) { Odds = odds, Careful = careful };
    }

    /// <summary>An error about the catalogue stops the command, and names its lines.</summary>
    private static T Located<T>(LanguageExt.Validation<InputError, T> planned, Product[] valid)
        where T : class
    {
        (T? plan, InputError[] errors) = planned.Split();
        return plan ?? throw new UsageException(string.Join('\n', errors.Take(MostErrors).Select(WithItsLines)));

        string WithItsLines(InputError error)
        {
            string lines = string.Join(" and ", error.Products.Select(at => $"line {valid[at].Line}"));
            return lines.Length == 0 ? error.Message : $"{lines}: {error}";
        }
    }
}
