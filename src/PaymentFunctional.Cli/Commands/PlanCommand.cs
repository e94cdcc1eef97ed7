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
            Inputs = CarriedInputs.PlanInputs,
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
            throw new UsageException(
                $"--view {view} is not known; give one of {string.Join(", ", PlanOutput.Views)}",
                View.Name
            );
        }

        PlanOptions options = new()
        {
            MaxWorkingCapital = call.Number(Fields.Of(Input.MaxWorkingCapital)),
            Progress = drafts => call.Terminal.Progress(drafts, "drafts of the plan"),
        };
        call.Output.ProtectInput();
        using InputTable table = call.Open(own: OddsFlags.Columns(call));
        Input[] both = [Input.Supplier, Input.SupplierOrderCost];
        Catalogue catalogue = new(table, call.Terminal, both.Any(input => table.Has(input)) ? both : [])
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

        Scenario[] scenarios = [.. valid.Select(product => product.Scenario!)];
        IReadOnlyList<Uncertainty>[] uncertainties = [.. valid.Select(product => product.Uncertainties)];
        CarefulPlan? careful = catalogue.Odds?.MinChance is { } least
            ? Located(CarefulPlan.Of(scenarios, uncertainties, least, options), valid)
            : null;
        BusinessPlan plan = careful?.Plan ?? Located(Planner.Plan(scenarios, options), valid);
        PlanOdds? odds = careful?.Odds ?? (catalogue.Odds is null ? null : PlanOdds.Of(plan, uncertainties).OrStop());
        PlanLines lines = new(plan, odds, careful);
        PlanStory story = new(plan, lines.Of(products), [.. PlanWarnings.Of(plan, valid, odds)])
        {
            Odds = odds,
            Careful = careful,
        };
        return new PlanOutput(call, table, story).Write(view);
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
