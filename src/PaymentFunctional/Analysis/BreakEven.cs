using LanguageExt;
using MathNet.Numerics.RootFinding;

namespace PaymentFunctional;

/// <summary>How far sales must move for a payment term to earn what cash does.</summary>
public sealed record BreakEven
{
    /// <summary>The widest shift of ln K that is searched.</summary>
    private const double Widest = 700;

    private BreakEven(Status status, double? cashProfit, string? reason) =>
        (Status, CashProfit, Reason) = (status, cashProfit, reason);

    /// <summary><see cref="Status.Optimal"/> when there is a tie; otherwise what stands in its way.</summary>
    public Status Status { get; }

    /// <summary>The share by which the whole demand curve must move: 0.02 is 2% more, and −0.01 means that 1% less would do.</summary>
    public double? SalesChange { get; private init; }

    /// <summary>The best price and cycle at the term, once demand has moved.</summary>
    public Plan? Plan { get; private init; }

    /// <summary>The best profit on cash terms, whether or not they are on the menu.</summary>
    public double? CashProfit { get; }

    /// <summary>The cause and the cure, when there is no tie.</summary>
    public string? Reason { get; }

    /// <summary>Finds the tie, with price and cycle at their best within the limits on both sides. It needs neither α1 nor α2.</summary>
    /// <param name="scenario">The product, with an interest rate and, for credit, a default risk.</param>
    /// <param name="paymentDays">The term in days: negative before delivery, positive after.</param>
    public static Validation<InputError, BreakEven> At(Scenario scenario, double paymentDays)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        Scenario unmoved = scenario with { AdvanceSensitivity = 0, CreditSensitivity = 0 };
        return Validated.Unless(
            [
                ProfitModel.CheckTerm(unmoved, paymentDays),
                paymentDays != 0 && scenario.InterestRate is null ? InputError.Missing(Input.InterestRate) : null,
                paymentDays > 0 && scenario.DefaultRisk is null ? InputError.Missing(Input.DefaultRisk) : null,
            ],
            () => Find(unmoved, paymentDays)
        );
    }

    private static BreakEven Find(Scenario scenario, double days)
    {
        LogModel model = new(scenario);
        Score cash = Peak.Of(scenario, model, TermRange.Only(0)).Score;
        if (cash.Attained is not { } target)
        {
            return new(
                cash.Status,
                null,
                "there is no best profit on cash terms to tie with; solve the product to see why"
            );
        }

        if (!TermRange.Allows(scenario, days))
        {
            return new(
                Status.Infeasible,
                target,
                $"the term is longer than {(days < 0 ? Input.MaxAdvanceDays : Input.MaxCreditDays)}; raise that limit to see it"
            );
        }

        // The best profit rises with the shift, over the shifts for which the limits can be met.
        double paid = TermCurve.Of(scenario, Policy.RegimeOf(days)).PaidShare(days / Year.Days);
        double least = double.MaxNumber(-Widest, model.Demand.Min - model.Market + (model.ListPrice.Min * paid));
        double most = double.MinNumber(Widest, model.Demand.Max - model.Market + (model.ListPrice.Max * paid));
        double start = new Bounds(least, most).Clamp(0),
            excess = Excess(start),
            end = start;
        for (double stride = 0.1; Math.Abs(excess) > 1e-14 && Excess(end) * excess > 0; stride *= 2)
        {
            if (end == (excess < 0 ? most : least))
            {
                return excess > 0
                        ? new(
                            Status.Infeasible,
                            target,
                            "the term beats cash at all sales that the limits allow, so there is no tie"
                        )
                    : most < Widest
                        ? new(
                            Status.Infeasible,
                            target,
                            "the limits stop sales from rising far enough to tie with cash; relax the limit on demand, orders or price"
                        )
                    : new(Status.Unprofitable, target, "no rise in sales makes this term pay; try a shorter one");
            }

            end = new Bounds(least, most).Clamp(start - (Math.Sign(excess) * stride));
        }

        double shift = start;
        bool found =
            end == start
            || Brent.TryFindRoot(Excess, Math.Min(start, end), Math.Max(start, end), 1e-13, 200, out shift)
            || Math.Abs(Excess(shift)) < 1e-9;
        return found && Shifted(shift) is { Score.Status: Status.Optimal } tie
            ? new(Status.Optimal, target, null) { SalesChange = NearOne.ExpMinusOne(shift), Plan = tie.Plan }
            : new(Status.OutOfRange, target, "the tie is beyond the range of a double; try a shorter term");

        Peak Shifted(double by) => Peak.Of(scenario, model with { Market = model.Market + by }, TermRange.Only(days));

        // Scaled and capped, so that a small residual means a near root.
        double Excess(double by) => Math.Clamp(Shifted(by).Score.Rank / target, 0, 10) - 1;
    }
}
