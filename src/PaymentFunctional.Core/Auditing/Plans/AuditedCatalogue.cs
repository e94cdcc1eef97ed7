namespace PaymentFunctional;

/// <summary>All that a plan's checker takes on trust.</summary>
/// <param name="Products">Each with its supplier's terms; null for one that no plan can hold.</param>
/// <param name="Suppliers">Every such product is in one.</param>
/// <param name="Terms">Those that a plan may choose.</param>
/// <param name="Cap">Null if there is none.</param>
internal sealed record AuditedCatalogue(
    Scenario?[] Products,
    AuditedSupplier[] Suppliers,
    PaymentTerms[] Terms,
    double? Cap
)
{
    /// <summary>Products without a supplier are dealt out to threads in so many.</summary>
    private const int Unscheduled = 256;

    public static AuditedCatalogue Of(
        IReadOnlyList<Scenario> products,
        InputError?[] errors,
        PaymentTerms[] terms,
        double? cap
    )
    {
        IEnumerable<AuditedSupplier> suppliers =
            from supplier in Enumerable.Range(0, products.Count).GroupBy(at => products[at].Supplier)
            let cost = supplier.Key is null ? null : supplier.Max(at => products[at].SupplierOrderCost)
            from members in supplier.Where(at => errors[at] is null).Chunk(cost is null ? Unscheduled : int.MaxValue)
            select new AuditedSupplier(cost, members);
        return new(
            [.. products.Select((product, at) => errors[at] is null ? product : null)],
            [.. suppliers],
            terms,
            cap
        );
    }

    /// <summary>One product by itself, paying for its capital and for a share of each delivery.</summary>
    public Relaxation Relaxed(int place, double capitalRate, double deliveryShare) =>
        new(Products[place]!)
        {
            CapitalRate = capitalRate,
            DeliveryShare = deliveryShare,
            IsScheduled = Products[place]!.Supplier is not null,
        };

    /// <summary>Whether some neighbouring terms can be bounded as one range of days.</summary>
    public bool IsOneRange(int first, int count) =>
        count == 1
        || Terms
            .Skip(first)
            .Take(count)
            .All(one => one.IsPlain && Math.Sign(one.DueDays) == Math.Sign(Terms[first].DueDays));

    /// <summary>Such terms, as a product sees them.</summary>
    public Func<Scenario, TermRange> RangeOf(int first, int count)
    {
        if (count == 1)
        {
            return product => TermRange.Only(product, Terms[first], isWritten: true);
        }

        double[] days = [.. Terms.Skip(first).Take(count).Select(one => one.DueDays)];
        TermRange range = new(Policy.RegimeOf(days[0]), days.MinBy(Math.Abs), days.MaxBy(Math.Abs));
        return _ => range;
    }
}

/// <param name="DeliveryCost">S; null for products that keep free cycles.</param>
/// <param name="Members">The places of its products.</param>
internal sealed record AuditedSupplier(double? DeliveryCost, int[] Members);
