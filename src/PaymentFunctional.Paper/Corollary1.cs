using static PaymentFunctional.Paper.Symbol;

namespace PaymentFunctional.Paper;

/// <summary>
/// Corollary 1: how the best price and cycle move under advance payment. docs/auditing/errata.md derives the conditions.
/// </summary>
public static class Corollary1
{
    public static Decision Price { get; } = new(Regime.Advance, IsPrice: true);

    public static Decision Cycle { get; } = new(Regime.Advance, IsPrice: false);

    public static IReadOnlyList<Trend> Trends { get; } =
    [
        Price.RisesWith(UnitCost),
        Price.RisesWith(AdvanceDiscount),
        Price.RisesWith(HoldingCost),
        Price.FallsWith(InterestRate),
        Price.FallsWith(PriceSensitivity) with
        {
            JointOnlyIf = Proviso.NotAtThinMargins(-0.1),
        },
        Price.RisesWith(Term) with
        {
            HeldOnlyIf = new("s·(λp − 1) > λ·d1·P", at => at.Drag > at.DiscountPull, At(-0.5)),
            JointOnlyIf = new("2s·(λp − 1) − α1·bT > (2 − bT)·λ·d1·P", at => at.PriceSlope > at.DiscountPull, At(-0.5)),
        },
        Cycle.RisesWith(OrderCost),
        Cycle.RisesWith(ListPrice),
        Cycle.FallsWith(HoldingCost),
        Cycle.FallsWith(Term) with
        {
            HeldOnlyIf = new("α1 > λ·d1·P", at => at.Sensitivity > at.DiscountPull, At(-0.198)),
            JointOnlyIf = new(
                "α1 > s·(λp − 1)",
                at => at.Sensitivity > at.Drag,
                PaperExample.Case(PaperExample.Inputs with { AdvanceSensitivity = 0.003 }, -0.198)
            ),
        },
    ];

    private static ClaimCase At(double years) => PaperExample.Case(PaperExample.Inputs, years);
}
