using System.Collections.Immutable;

namespace PaymentFunctional;

/// <summary>
/// One supplier's products, or some that have no supplier. Groups are planned apart, given the terms and a rate for
/// capital.
/// </summary>
/// <param name="Supplier">Null where cycles are free.</param>
/// <param name="DeliveryCost">The cost of one delivery.</param>
/// <param name="Places">Where the products are in the catalogue. Those that suit vectors come first.</param>
/// <param name="Products">The products.</param>
internal sealed record Group(string? Supplier, double DeliveryCost, int[] Places, Scenario[] Products)
{
    /// <summary>Products with no supplier are dealt out to threads in groups of this size.</summary>
    private const int Unscheduled = 256;

    public int OnVectors { get; } = Products.Count(SuitsVectors);

    /// <summary>The days that its deliveries may be apart: up to a hundred years, unless a search has narrowed them.</summary>
    public Bounds Intervals { get; init; } = new(1, 36_500);

    /// <summary>The products that a search has settled to stock, or not to, by their place in the group.</summary>
    public ImmutableDictionary<int, bool> Stocks { get; init; } = [];

    public bool MustBeUsed => Stocks.ContainsValue(true);

    /// <summary>The groups, and the products in each, in an order that does not depend on the catalogue's.</summary>
    public static Group[] Of(IReadOnlyList<Scenario> products, IEnumerable<int> places)
    {
        List<Group> groups = [];

        // The row that gives the cost of a delivery may be one that is left out of the plan.
        ILookup<string?, Scenario> rows = products.ToLookup(product => product.Supplier);
        IEnumerable<IGrouping<string?, int>> suppliers = places
            .GroupBy(place => products[place].Supplier)
            .OrderBy(supplier => supplier.Key, StringComparer.Ordinal);
        foreach (IGrouping<string?, int> supplier in suppliers)
        {
            int[] sorted = [.. supplier];
            Array.Sort(sorted, (one, other) => InputOrder.Compare(products[one], products[other]));
            sorted = [.. sorted.OrderByDescending(place => SuitsVectors(products[place]))];
            double cost = supplier.Key is null ? 0 : rows[supplier.Key].Max(product => product.SupplierOrderCost) ?? 0;
            foreach (int[] part in supplier.Key is null ? sorted.Chunk(Unscheduled) : [sorted])
            {
                groups.Add(new(supplier.Key, cost, part, Array.ConvertAll(part, place => products[place])));
            }
        }

        return [.. groups];
    }

    public Group With(int member, Scenario product) =>
        this with
        {
            Products = [.. Products[..member], product, .. Products[(member + 1)..]],
        };

    private static bool SuitsVectors(Scenario product) =>
        product.HasModerateScale
        && product is { Costs.IsPlain: true, Tiers: 1 }
        && product.PresentLimits.IsWithin(LimitSet.OnVectors)
        && Region.Of(product).Price is var prices
        && prices.Min <= prices.Max;
}
