namespace PaymentFunctional.Cli;

internal static class PlanCommand
{
    private const int MostErrors = 20;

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
            Sometimes = OddsFlags.Errors,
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
        if (valid is [])
        {
            string cause = products is [var first, ..] ? $"; {first.Cause}" : "";
            throw new UsageException($"{table.Name} has no valid product to plan{cause}");
        }

        BusinessPlan plan = PlanOf(valid, options);
        PlanOdds? odds = catalogue.Odds is null
            ? null
            : PlanOdds.Of(plan, [.. valid.Select(product => product.Uncertainties)]).OrStop();
        PlanStory story = new(plan, LinesOf(products, plan, odds), [.. PlanWarnings.Of(plan, valid, odds)])
        {
            Odds = odds,
        };
        return new PlanOutput(call, table, story).Write(view);
    }

    private static BusinessPlan PlanOf(Product[] valid, PlanOptions options)
    {
        Scenario[] scenarios = [.. valid.Select(product => product.Scenario!)];
        (BusinessPlan? plan, InputError[] errors) = Planner.Plan(scenarios, options).Split();
        return plan ?? throw new UsageException(string.Join('\n', errors.Take(MostErrors).Select(Located)));

        string Located(InputError error)
        {
            string lines = string.Join(" and ", error.Products.Select(at => $"line {valid[at].Line}"));
            return lines.Length == 0 ? error.Message : $"{lines}: {error}";
        }
    }

    /// <summary>The plan holds only the valid products, in their order.</summary>
    private static List<PlanLine> LinesOf(List<Product> products, BusinessPlan plan, PlanOdds? odds)
    {
        List<PlanLine> lines = [];
        int next = 0;
        foreach (Product product in products)
        {
            if (product.Scenario is null)
            {
                lines.Add(LineOf(product, null, plan, null));
                continue;
            }

            lines.Add(
                LineOf(product, plan.Products[next], plan, odds?.Obstacles[next]) with
                {
                    Odds = odds?.Products[next],
                }
            );
            next++;
        }

        return lines;
    }

    private static PlanLine LineOf(
        Product product,
        PlannedProduct? planned,
        BusinessPlan plan,
        InputError? obstacleToOdds
    )
    {
        string? cause = planned switch
        {
            null => product.Cause,
            { Error: { } error } => $"line {product.Line}: {error}",
            _ => PlanLine.WhyDropped(planned, plan.CapitalWorth > 0),
        };
        PlanLine line = new(product, planned, Note: null);
        string?[] notes = [cause, line.Ordering, product.FitDoubt, obstacleToOdds?.Message];
        return line with { Note = string.Join(". ", notes.OfType<string>()) };
    }

    private static void CheckCurrencies(Product[] products)
    {
        Product? first = Array.Find(products, product => product.Row.Currency.IsGiven);
        Currency currency = first?.Row.Currency ?? default;
        if (Array.Find(products, product => product.Row.Currency.Clashes(currency)) is { } other)
        {
            string clash = $"line {first?.Line} is in {currency} and line {other.Line} in {other.Row.Currency}";
            throw new UsageException($"{clash}, and a plan adds them up; convert them to one currency");
        }
    }
}
