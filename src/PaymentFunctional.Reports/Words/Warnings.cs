namespace PaymentFunctional.Reports;

/// <summary>Counts the products whose advice is unsafe, so that each warning is said once, with its cure.</summary>
public sealed class Warnings
{
    private static readonly (Caution Caution, string Fact, string Cure)[] Kinds =
    [
        (
            Caution.HalfInterest,
            "the regime would change if interest were counted in full, and by default only half is",
            "set interest_basis to full if you finance what you are owed, or to half to keep the source paper's"
        ),
        (
            Caution.LargePriceChange,
            "the price moves by over a quarter, far from where demand is known",
            "check the elasticity, or set max_price_change"
        ),
        (Caution.OrderUnderOneUnit, "the order is under one unit", "set order_multiple or min_order_quantity"),
        (
            Caution.FewUnitsForSafetyStock,
            "under ten units sell while an order is awaited, too few for the normal formula of safety stock",
            "set safety_days from experience, in place of service_level"
        ),
        (
            Caution.LumpySales,
            "sales are too lumpy for the normal formula of safety stock, so the service level may well be missed",
            "set safety_days to cover your largest usual order, in place of service_level"
        ),
        (
            Caution.TermsKept,
            "today's terms are kept, whatever the menu and the longest terms, since their effect on sales is not known",
            "give credit_lift_30d, or advance_loss_30d for prepayment, to compare others"
        ),
        (
            Caution.SureOfTerms,
            "the terms move, and the odds take their effect on sales as certain, so they look better than they are",
            "give that a range too, such as --range credit_lift_30d=0:10%"
        ),
        (
            Caution.SureOfPrice,
            "the price moves, and the odds take the elasticity as certain, so they look better than they are",
            "give it a range too, such as --range elasticity=-4:-1.5"
        ),
        (
            Caution.Untested,
            "the advice is untested, since it rests on past prices alone",
            "payterms trial says what a test would cost"
        ),
    ];

    private readonly long[] counts = new long[Kinds.Length];

    public IEnumerable<string> Lines =>
        from at in Enumerable.Range(0, Kinds.Length)
        where counts[at] > 0
        select $"for {Display.Plural(counts[at], "product")}, {Kinds[at].Fact}; {Kinds[at].Cure}";

    /// <summary>The warnings of one product.</summary>
    public static IEnumerable<string> Of(Caution cautions) =>
        Kinds.Where(kind => cautions.HasFlag(kind.Caution)).Select(kind => $"{kind.Fact}; {kind.Cure}");

    internal static string OfAPlanOnHalfInterest => $"for the plan as a whole, {Of(Caution.HalfInterest).Single()}";

    public void Add(Caution cautions)
    {
        for (int at = 0; at < Kinds.Length; at++)
        {
            counts[at] += (cautions & Kinds[at].Caution) != 0 ? 1 : 0;
        }
    }

    public void Add(Warnings others)
    {
        for (int at = 0; at < Kinds.Length; at++)
        {
            counts[at] += others.counts[at];
        }
    }
}
