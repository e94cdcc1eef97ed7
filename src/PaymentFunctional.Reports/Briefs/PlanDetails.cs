namespace PaymentFunctional.Reports;

/// <summary>For whoever looks further: a plan's orders, its cash, and the other terms.</summary>
internal sealed class PlanDetails(PlanStory story, PlanReasons reasons, Money money)
{
    /// <summary>The profit has already paid for money, in its interest and its holding cost.</summary>
    private const string OnTop = "over and above the cost of money";

    private readonly BusinessPlan plan = story.Plan;

    /// <param name="listsOrders">False for a report, whose table of every product has them.</param>
    public IEnumerable<Block> Blocks(bool listsOrders) =>
        [
            .. listsOrders && !story.IsEmpty ? Orders() : [],
            .. Suppliers(),
            new Heading("Terms and cash"),
            .. Facts().Select(text => new Paragraph(text)),
            new Paragraph("--view products gives every figure and note of each product.", Tone.Command),
        ];

    private static double? OrderOf(PlanLine line) => line.Planned?.Plan?.OrderQuantity;

    private IEnumerable<Block> Orders()
    {
        yield return new Heading("Orders");
        PlanLine[] stocked = [.. story.Lines.Where(line => line.Planned?.Plan is not null)];
        yield return new Listing(
            SmallTable.Of(
                stocked,
                (new("product"), line => line.Answer.Title),
                (new("supplier"), line => line.Answer.Scenario!.Supplier),
                (Columns.Units("order", stocked.Select(OrderOf)), line => line.Sizes ?? (Cell)OrderOf(line)),
                (new("when"), line => line.When),
                (Columns.Whole("at a stock of"), line =>
                    line.Answer.GuardsStock ? line.Planned!.Replenishment!.ReorderPoint : null
                ),
                (Columns.Whole("up to a stock of"), line =>
                    line.Answer.GuardsStock ? line.Planned!.Replenishment!.OrderUpTo : null
                )
            ),
            "orders"
        );
        foreach (PlanLine line in stocked.Where(line => line.Planned!.Orders?.BreakAvoided is not null))
        {
            yield return $"{line.Answer.Title}: {line.Ordering}.";
        }
    }

    private IEnumerable<string> Facts() =>
        [.. Sources(), .. SupplyView.InWords(story, money.Of), .. Cash(), .. Cap(), .. RunnersUp()];

    private IEnumerable<Block> Suppliers()
    {
        if (plan.Suppliers.Count > 0 && !story.IsEmpty)
        {
            yield return new Heading("Suppliers");
            yield return new Listing(
                SmallTable.Of(
                    plan.Suppliers.OrderByDescending(supplier => supplier.Profit),
                    (new("supplier"), supplier => supplier.Name),
                    (new("delivers"), supplier =>
                        supplier.DeliveryDays is { } days ? $"every {Wording.Days(days)}" : "dropped"
                    ),
                    (Columns.Whole("products"), supplier => supplier.Products),
                    (money.Amounts("deliveries cost"), supplier => supplier.DeliveryCost),
                    (money.Amounts("profit a year"), supplier => supplier.Profit),
                    (money.Amounts("cash tied up"), supplier => supplier.WorkingCapital)
                ),
                "suppliers"
            );
        }
    }

    /// <summary>What a change of terms brings by itself.</summary>
    private IEnumerable<string> Sources()
    {
        if (story.KeepsTerms || story.IsEmpty || reasons.TermsMove is not { } move)
        {
            yield break;
        }

        // Careful prices can differ from one term to another, and the parts must add up to the gain.
        double ofTerms = plan.MaxWorkingCapital is null ? reasons.GainFromTerms ?? move.Gain : move.Gain;
        string ofPrices =
            plan.MaxWorkingCapital is null && reasons.GainFromPrices is > 0 and double alone
                ? $"Of the gain, new prices alone bring {money.Of(alone)} a year. "
                : "";
        string chance = story.Odds?.OfTerms is { MattersMost: not null } odds
            ? $" The chance that it adds anything is {OddsView.Chance(odds)}."
            : "";
        yield return $"{ofPrices}The move to {story.Spell(plan.Best.Terms)} adds {money.Of(ofTerms)} a year, with {money.MoreOrLess(move.MoreCapital)} cash tied up.{chance}";
    }

    private IEnumerable<string> Cash()
    {
        bool owesSuppliers = plan.Products.Any(product => product.Scenario.SupplierPaymentTerms is not null);
        string less = owesSuppliers ? ", less what you owe suppliers" : "";
        string today = plan.CurrentWorkingCapital is { } capital ? $", against {money.Of(capital)} today" : "";
        yield return $"The plan ties up {money.Of(plan.Best.WorkingCapital)} in stock and in what customers owe{less}{today}.";
        if (!story.IsEmpty)
        {
            yield return SupplyView.InWords(reasons.Cash, reasons.CurrentCash);
        }
    }

    private IEnumerable<string> Cap()
    {
        if (plan.MaxWorkingCapital is not { } most)
        {
            yield break;
        }

        string cap = money.Of(most);
        if (story.IsEmpty && plan.CapitalWorth > 0)
        {
            yield return $"Nothing that pays {(plan.IsProvedBest ? "fits" : "was found")} within the cap of {cap}; raise it.";
            yield break;
        }

        string worth = Display.Percent(plan.CapitalWorth);
        bool leavesRoom = most - plan.Best.WorkingCapital > 0.01 * (most + reasons.Cash.Payables);
        yield return plan.CapitalWorth switch
        {
            0 => $"On these terms, the plan needs less cash than the cap of {cap}.",
            _ when leavesRoom =>
                $"Cash beyond the cap of {cap} would earn about {worth} a year {OnTop}, but only in large steps.",
            _ => $"Cash beyond the cap of {cap} would earn {worth} a year {OnTop}.",
        };

        double gap = plan.ProfitBound - plan.Best.Profit;
        string found = plan.IsProvedBest ? "" : "This is the best plan found before the search ran out of steps. ";
        string rival = story.Careful is null
            ? "By the search's own bound, no plan"
            : "By the search's own bound, on these terms and at careful prices, no plan";
        yield return gap < 0.005
            ? $"{rival} within the cap earns more."
            : $"{found}{rival} within the cap earns over {money.AtMost(gap)} a year more.";
    }

    private IEnumerable<string> RunnersUp()
    {
        if (reasons.RunnersUp is { Count: > 0 } others)
        {
            yield return $"Next best to this plan: {string.Join("; ", others.Select(Behind))}.";
        }

        string Behind(TermResult other) =>
            $"{story.Spell(other.Terms)} earns {money.Of(plan.Best.Profit - other.Profit)} less";
    }
}
