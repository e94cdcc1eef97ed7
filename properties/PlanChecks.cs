using static PaymentFunctional.Properties.Business;

namespace PaymentFunctional.Properties;

/// <summary>What the properties hold a whole plan to: every choice tried, and every row worked out again.</summary>
internal static class PlanChecks
{
    /// <summary>One product, or two of one supplier, under a cap that may be zero or less.</summary>
    public static (ScenarioInputs[] Few, double Cap) Capped(Business business)
    {
        Random random = new(business.Seed);
        ScenarioInputs first = business.Products[0];
        ScenarioInputs second = business.Products[1] with
        {
            Supplier = first.Supplier,
            SupplierOrderCost = first.SupplierOrderCost,
        };
        ScenarioInputs[] few = random.Next(3) == 0 ? [first] : [first, second];
        double free = PlanOf(few).Best.WorkingCapital;
        double share = random.NextDouble();

        // Near the least that one product can tie up and still pay, capital is worth most.
        double least = Intervals(first)
            .Take(1)
            .SelectMany(new WrittenPlan(first, random.OneOf([.. first.AllowedPaymentTerms!]), isCapped: true).Choices)
            .Where(year => year.Profit > 0)
            .Select(year => year.Capital)
            .DefaultIfEmpty()
            .Min();
        double[] caps =
        [
            Math.Abs(free) * share,
            Math.Abs(free) * share,
            0,
            Math.Min(0, free) - (Math.Abs(free) * share * share),
            least + (Math.Abs(least) * random.Between(-0.2, 0.2)),
        ];
        return (few, random.OneOf(caps));
    }

    /// <summary>
    /// Goods that spoil before they are paid for make waste worth buying for its credit. No bound is then known for a
    /// product in packs, or for one with no longest cycle.
    /// </summary>
    public static bool MayPayToWaste(ScenarioInputs product)
    {
        (double? Share, double Days, double Discount)[] parts = WrittenOut.PartsOf[
            WrittenOut.NameOf(product.SupplierPaymentTerms.GetValueOrDefault())
        ];
        double owedYears = parts.Where(part => part.Discount == 0).Sum(part => (part.Share ?? 1) * part.Days / 365);
        return product.SpoilageRate * owedYears > 1
            && (product.OrderMultiple is not null || product.MaxCycleDays is null);
    }

    /// <summary>The plan, once the checker has passed it. Only spoilage may leave it without a bound.</summary>
    public static BusinessPlan Verified(BusinessPlan plan)
    {
        PlanCertificate certificate = PlanCertificate.Of(plan);
        Assert.Empty(certificate.Faults);
        Assert.False(
            certificate.ProfitBound < plan.Best.Profit,
            $"{plan.Best.Profit} is over {certificate.ProfitBound}"
        );
        Assert.True(
            certificate.ProfitBound is not null || certificate.ObstacleToBound?.Kind == PlanFaultKind.HeldTooLong,
            $"{certificate.ObstacleToBound}"
        );
        return plan;
    }

    /// <summary>Null if the cap is refused as one that cannot be met.</summary>
    public static BusinessPlan? PlanWithin(ScenarioInputs[] catalogue, double cap, bool mayBeUnproved) =>
        Planner
            .Plan([.. catalogue.Select(Examples.Build)], new() { MaxWorkingCapital = cap })
            .MatchUnsafe<BusinessPlan?>(Verified, errors =>
            {
                InputError error = Assert.Single(errors);
                Assert.True(
                    error == Planner.OutOfReach(isProved: true)
                        || (mayBeUnproved && error == Planner.OutOfReach(isProved: false))
                );
                return null;
            });

    private static double Deliveries(ScenarioInputs product, int? days) => 365 * product.SupplierOrderCost / days ?? 0;

    private static IEnumerable<int?> Intervals(ScenarioInputs product) =>
        product.Supplier is null ? [null] : Enumerable.Range(1, LongestCycle).Cast<int?>();

    /// <summary>The most that trying every choice finds for one supplier's products.</summary>
    public static double BestTried(ScenarioInputs[] products, PaymentTerms terms) =>
        Intervals(products[0])
            .Select(days =>
                products.Sum(product => new WrittenPlan(product, terms).Choices(days).Max(year => year.Profit))
                - Deliveries(products[0], days)
            )
            .Append(0)
            .Max();

    /// <summary>The same for one or two products under a cap, at any terms.</summary>
    public static double BestTried(ScenarioInputs[] few, double cap) =>
        (
            from terms in few[0].AllowedPaymentTerms!
            from days in Intervals(few[0])
            let others = few is [_, var second]
                ? Undominated(new WrittenPlan(second, terms, isCapped: true).Choices(days))
                : [default]
            from one in Undominated(new WrittenPlan(few[0], terms, isCapped: true).Choices(days))
            from other in others
            where one.Capital + other.Capital <= cap
            select one.Profit + other.Profit - Deliveries(few[0], days)
        )
            .Append(0)
            .Max();

    private static List<WrittenPlan.Year> Undominated(IEnumerable<WrittenPlan.Year> choices)
    {
        List<WrittenPlan.Year> kept = [];
        foreach (WrittenPlan.Year year in choices.OrderBy(year => year.Capital))
        {
            if (kept is [] || year.Profit > kept[^1].Profit)
            {
                kept.Add(year);
            }
        }

        return kept;
    }

    /// <summary>Each row keeps its limits and schedule, and earns what the parts written out give.</summary>
    public static void AssertIsWhatItSays(ScenarioInputs[] catalogue, BusinessPlan plan)
    {
        WrittenPlan.Year[] years =
        [
            .. from row in Enumerable.Zip(catalogue, plan.Products)
            where row.Second.Plan is not null
            select new WrittenPlan(row.First, plan.Best.Terms, plan.MaxWorkingCapital is not null).Checked(row.Second),
        ];
        double deliveries = plan.Suppliers.Sum(supplier =>
            Deliveries(catalogue.First(product => product.Supplier == supplier.Name), supplier.DeliveryDays)
        );
        double rounding =
            1e-12 * (1 + plan.Products.Sum(product => product.Plan?.Demand * product.Plan?.Policy.Price) ?? 0);
        Close(years.Sum(year => year.Profit) - deliveries, plan.Best.Profit, 0, rounding);
        Close(years.Sum(year => year.Capital), plan.Best.WorkingCapital, 0, rounding);
        Close(plan.Products.Sum(product => product.Plan?.Profit ?? 0) - deliveries, plan.Best.Profit, 0, rounding);
        Close(years.Sum(year => year.Profit) - deliveries, SumOfLines(plan.Totals), 0, rounding);
        Close(-deliveries, plan.Totals.Deliveries, 0, rounding);
        if (plan.CurrentTotals is { } today)
        {
            Close(plan.CurrentProfit!.Value, SumOfLines(today), 0, 1e-12 * (1 + today.Revenue));
        }
    }

    public static double SumOfLines(YearTotals year) =>
        year.Revenue
        + year.Discounts
        + year.Tax
        + year.Interest
        + year.BadDebt
        + year.Purchasing
        + year.Waste
        + year.Holding
        + year.Backorders
        + year.Ordering
        + year.Deliveries;
}
