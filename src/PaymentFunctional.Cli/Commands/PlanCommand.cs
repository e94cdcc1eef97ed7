namespace PaymentFunctional.Cli;

internal static class PlanCommand
{
    private static readonly Flag View = new(
        "--view",
        "products|suppliers|terms|summary",
        "The table to write. A workbook holds them all, and a .html file is the plan's report."
    );

    public static CommandSpec Spec { get; } =
        new("plan", "Choose one term for the business, a delivery schedule for each supplier, and every price.", Run)
        {
            File = FileUse.Required,
            Inputs = [.. Fields.OfProduct, Fields.Of(Input.Supplier), Fields.Of(Input.SupplierOrderCost)],
            Flags = [Flag.Of(Fields.Of(Input.MaxWorkingCapital)), View, .. OddsFlags.Flags],
            SometimesColumns = OddsFlags.Errors,
            Example = "catalogue.xlsx --max-working-capital 25000 --output plan.html",
            Formats = [Format.Table, Format.Csv, Format.Json, Format.Xlsx, Format.Html],
        };

    private static int Run(Call call)
    {
        string? view = call.Value(View)?.ToLowerInvariant();
        if (view is not null && !PlanOutput.Views.Contains(view))
        {
            throw new UsageException($"--view {view} is not known; give one of {string.Join(", ", PlanOutput.Views)}");
        }

        PlanOptions options = new()
        {
            MaxWorkingCapital = call.Number(Fields.Of(Input.MaxWorkingCapital)),
            Progress = drafts => call.Terminal.Progress(drafts, "drafts of the plan"),
        };
        call.Output.ProtectInput();
        using InputTable table = call.Open(own: OddsFlags.Columns(call));
        Input[] both = [Input.Supplier, Input.SupplierOrderCost];
        Catalogue catalogue = new(table, both.Any(input => table.Has(input)) ? both : [])
        {
            Odds = OddsFlags.Of(call, table),
        };
        List<Product> products = catalogue.Unsolved();
        Product[] valid = [.. products.Where(product => product.Scenario is not null)];
        CheckCurrencies(valid);
        (BusinessPlan? plan, InputError[] errors) = Planner
            .Plan([.. valid.Select(product => product.Scenario!)], options)
            .Split();
        if (plan is null)
        {
            throw new UsageException(
                valid is []
                    ? NothingValid(table, products)
                    : string.Join('\n', errors.Take(20).Select(error => Located(error, valid)))
            );
        }

        Odds? odds = catalogue.Odds is null
            ? null
            : Odds.Of(plan, [.. valid.Select(product => product.Uncertainties)]).OrStop();
        Queue<PlanLine> planned = new(
            valid.Select((product, at) => LineOf(product, plan.Products[at], plan) with { Odds = odds?.Products[at] })
        );
        List<PlanLine> lines = products.ConvertAll(product =>
            product.Scenario is null ? LineOf(product, null, plan) : planned.Dequeue()
        );
        PlanStory story = new(plan, lines, [.. WarningsOf(plan, valid)]) { Odds = odds };
        return new PlanOutput(call, table, story).Write(view);
    }

    private static PlanLine LineOf(Product product, PlannedProduct? planned, BusinessPlan plan)
    {
        string? cause = planned switch
        {
            null => product.Cause,
            { Error: { } error } => $"line {product.Line}: {error}",
            _ => PlanLine.WhyDropped(planned, plan.CapitalWorth > 0),
        };
        return new(product, planned, string.Join(". ", new[] { cause, product.FitDoubt }.OfType<string>()));
    }

    private static IEnumerable<string> WarningsOf(BusinessPlan plan, Product[] products)
    {
        Warnings warnings = new();
        foreach (PlannedProduct product in plan.Products)
        {
            warnings.Add(product.Cautions);
        }

        foreach (string warning in warnings.Lines)
        {
            yield return warning;
        }

        if (products.Any(product => !product.Row.Has(Input.InterestBasis)) && plan.TurnsOnInterestBasis())
        {
            yield return Warnings.OfAPlanOnHalfInterest;
        }

        if (plan.SkippedTerms.Count > 0)
        {
            yield return $"left out of the menu, as not offered or too long: {string.Join("; ", plan.SkippedTerms.Select(products[0].Spell))}";
        }

        if (products.Count(product => product.FitDoubt is not null) is > 0 and int doubtful)
        {
            yield return $"for {Display.Plural(doubtful, "product")}, the fit had doubts; see their notes";
        }

        foreach (
            IGrouping<string, string> alike in plan
                .Suppliers.Select(supplier => supplier.Name)
                .GroupBy(name => name, StringComparer.OrdinalIgnoreCase)
                .Where(names => names.Count() > 1)
                .Take(5)
        )
        {
            yield return $"the suppliers {string.Join(" and ", alike.Select(Display.Quoted))} differ only in case, and are planned apart";
        }
    }

    private static void CheckCurrencies(Product[] products)
    {
        Product? first = Array.Find(products, product => product.Row.Currency.IsGiven);
        if (
            first is not null
            && Array.Find(products, product => product.Row.Currency.Clashes(first.Row.Currency)) is { } other
        )
        {
            throw new UsageException(
                $"line {first.Line} is in {first.Row.Currency} and line {other.Line} in {other.Row.Currency}, and a plan adds them up; convert them to one currency"
            );
        }
    }

    private static string NothingValid(InputTable table, List<Product> products) =>
        $"{table.Name} has no valid product to plan{(products is [var first, ..] ? $"; {first.Cause}" : "")}";

    private static string Located(InputError error, Product[] products) =>
        error.Products.Count == 0
            ? error.Message
            : $"{string.Join(" and ", error.Products.Select(at => $"line {products[at].Line}"))}: {error}";
}
