namespace PaymentFunctional.Reports;

/// <summary>When to order, what spoils, whether to pay a supplier early, and where the cash is.</summary>
public static class SupplyView
{
    internal static readonly Input[] Guarding = [Input.LeadDays, Input.ServiceLevel, Input.SafetyDays];

    /// <summary>Only a fixed cycle on a supplier's schedule has one.</summary>
    public static Result OrderUpTo { get; } =
        new(new("order_up_to", Style.Count), Guarding, supply => supply.OrderUpTo);

    public static Result Discount { get; } =
        new(new("supplier_discount"), [Input.SupplierPaymentTerms], supply => supply.TakesSupplierDiscount switch
            {
                true => "take",
                false => "forgo",
                null => null,
            });

    public static IReadOnlyList<Result> Results { get; } =
    [
        new(new("safety_stock", Style.Count), Guarding, supply => supply.SafetyStock),
        new(new("reorder_point", Style.Count), Guarding, supply => supply.ReorderPoint),
        OrderUpTo,
        Discount,
        new(new("spoiled", Style.Count), [Input.SpoilageRate, Input.DailySpoilage], supply => supply.Spoiled),
        new(new("max_backorder", Style.Count), [Input.BackorderCost], supply => supply.MaxBackorder),
    ];

    /// <summary>The results that a product's own inputs call for. Its supplier's terms may stand in another row.</summary>
    internal static IEnumerable<Cell> Cells(Answer answer, Replenishment? supply) =>
        Results.Select(result =>
            supply is not null && (ReferenceEquals(result, Discount) || Gives(answer, result.CalledForBy))
                ? result.Of(supply)
                : default
        );

    /// <summary>Of one product with a free cycle.</summary>
    internal static IEnumerable<string> InWords(Answer answer)
    {
        if (answer.Replenishment is not { } supply)
        {
            yield break;
        }

        if (supply.MaxBackorder > 0)
        {
            yield return $"Let buyers wait for up to {Display.Count(supply.MaxBackorder)} units before each delivery.";
        }

        if (answer.GuardsStock)
        {
            string waiting = supply.MaxBackorder > 0 ? ", less what buyers wait for," : "";
            string safety =
                supply.SafetyStock > 0 ? $" That keeps {Display.Count(supply.SafetyStock)} as safety stock." : "";
            yield return supply.ReorderPoint < 0
                ? $"Order when they wait for {Display.Count(-supply.ReorderPoint)} units more than are on order."
                : $"Order when the stock on hand and on order{waiting} falls to {Display.Count(supply.ReorderPoint)} units.{safety}";
        }

        if (supply.Spoiled > 0)
        {
            yield return $"{Display.Count(supply.Spoiled)} units a year are thrown away, which is {Display.Percent(supply.SpoiledShare)} of what you buy and costs {Display.Money(supply.SpoiledValue)}.";
        }

        if (supply is { TakesSupplierDiscount: { } takes, SupplierDiscountWorth: { } worth })
        {
            yield return OfDiscount("the supplier's discount", takes, worth, Display.Money);
        }
    }

    /// <summary>Of a whole plan.</summary>
    internal static IEnumerable<string> InWords(PlanStory story, Func<double?, string> money)
    {
        IEnumerable<IGrouping<(bool Takes, bool Pays), (string Name, double Worth)>> discounts =
            from line in story.Lines
            let supply = line.Planned?.Replenishment
            where supply?.TakesSupplierDiscount is not null
            group (
                Name: line.Answer.Scenario?.Supplier ?? line.Answer.Label,
                Worth: supply.SupplierDiscountWorth ?? 0
            ) by (Takes: supply.TakesSupplierDiscount == true, Pays: supply.SupplierDiscountWorth > 0);
        foreach (
            IGrouping<(bool Takes, bool Pays), (string Name, double Worth)> alike in discounts.OrderByDescending(
                alike => alike.Key
            )
        )
        {
            string[] names = [.. alike.Select(one => one.Name).Where(name => name.Length > 0).Distinct()];
            string share = Display.Plural(alike.Count(), "product");
            yield return OfDiscount(
                $"the supplier's discount on {share} ({Wording.Some(names)})",
                alike.Key.Takes,
                alike.Sum(one => one.Worth),
                money
            );
        }

        double waste = story.Plan.Products.Sum(product => product.Replenishment?.SpoiledValue ?? 0);
        if (waste > 0)
        {
            yield return $"Goods that cost {money(waste)} a year spoil and are thrown away.";
        }
    }

    internal static string InWords(CashCycle planned, CashCycle? today)
    {
        return $"Its cash cycle is {Parts(planned)}.{(today is null ? "" : $" Today's is {Parts(today)}.")}";

        static string Parts(CashCycle cash) =>
            $"{Display.Plural((long)Math.Round(cash.Days), "day")}: {Whole(cash.DaysInStock)} in stock, plus {Whole(cash.DaysToBePaid)} to be paid, less {Whole(cash.DaysToPay)} to pay";

        static string Whole(double days) => Display.Format(Math.Round(days) + 0.0, "N0");
    }

    internal static bool Gives(Answer answer, Input[] inputs) => inputs.Any(input => answer.Given(input).Length > 0);

    private static string OfDiscount(string which, bool takes, double worth, Func<double?, string> money) =>
        (takes, worth > 0) switch
        {
            (true, _) => $"Take {which}: forgoing it would cost {money(worth)} a year.",
            (_, true) => $"Forgo {which}. That costs {money(worth)} a year, but the cap needs the cash more.",
            _ => $"Forgo {which}: paying later saves {money(-worth)} a year more in interest.",
        };

    /// <summary>A column, the inputs that call for it, and its value.</summary>
    public sealed record Result(Column Column, Input[] CalledForBy, Func<Replenishment, Cell> Of);
}
