using static PaymentFunctional.Paper.Symbol;

namespace PaymentFunctional.Paper;

/// <summary>
/// Corollary 2: how the best price and cycle move under credit. docs/auditing/errata.md derives the conditions.
/// </summary>
public static class Corollary2
{
    public static Decision Price { get; } = new(Regime.Credit, IsPrice: true);

    public static Decision Cycle { get; } = new(Regime.Credit, IsPrice: false);

    public static IReadOnlyList<Trend> Trends { get; } =
    [
        Price.RisesWith(UnitCost),
        Price.RisesWith(DefaultRisk),
        Price.RisesWith(HoldingCost),
        Price.RisesWith(InterestRate),
        Price.RisesWith(Term) with
        {
            JointOnlyIf = new(
                "2s·(λp − 1) > α2·bT",
                at => at.PriceSlope > 0,
                PaperExample.Case(PaperExample.Inputs with { CreditSensitivity = 5 }, 0.01)
            ),
        },
        Price.FallsWith(PriceSensitivity) with
        {
            JointOnlyIf = Proviso.NotAtThinMargins(0.01),
        },
        Cycle.RisesWith(OrderCost),
        Cycle.RisesWith(ListPrice),
        Cycle.FallsWith(HoldingCost),
        Cycle.FallsWith(Term) with
        {
            JointOnlyIf = new(
                "α2 > s·(λp − 1)",
                at => at.Sensitivity > at.Drag,
                PaperExample.Case(PaperExample.Inputs, 10)
            ),
        },
    ];
}
