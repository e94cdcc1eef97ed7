using LanguageExt;
using MathNet.Numerics.RootFinding;

namespace PaymentFunctional;

/// <summary>
/// How far sales must move for a payment term to earn what today's terms do, which are cash unless they were given.
/// </summary>
public sealed record BreakEven
{
    /// <summary>The widest shift of ln K that is searched.</summary>
    private const double Widest = 700;

    private BreakEven() { }

    /// <summary><see cref="Status.Optimal"/> when there is a tie; otherwise what stands in its way.</summary>
    public Status Status { get; private init; }

    /// <summary>
    /// The share by which the whole demand curve must move: 0.02 is 2% more, and −0.01 means that 1% less would do.
    /// </summary>
    public double? SalesChange { get; private init; }

    /// <summary>The best price and cycle at the term, once demand has moved.</summary>
    public Plan? Plan { get; private init; }

    /// <summary>The best profit at today's terms, whether or not they are on the menu.</summary>
    public double? CurrentTermsProfit { get; private init; }

    /// <summary>The same profit, if today's terms are cash.</summary>
    public double? CashProfit { get; private init; }

    /// <summary>The cause and the cure, when there is no tie.</summary>
    public string? Reason { get; private init; }

    /// <summary>
    /// Finds the tie, with price and cycle at their best within the limits on both sides. It needs neither α1 nor α2.
    /// </summary>
    /// <param name="scenario">The product, with an interest rate and, for credit, a default risk.</param>
    /// <param name="paymentDays">The term in days: negative before delivery, positive after.</param>
    public static Validation<InputError, BreakEven> At(Scenario scenario, double paymentDays) =>
        At(scenario, PaymentTerms.Net(paymentDays));

    /// <summary>Finds the tie for written terms.</summary>
    /// <param name="scenario">The product, with all that the terms need but their sensitivities.</param>
    /// <param name="terms">The terms.</param>
    public static Validation<InputError, BreakEven> At(Scenario scenario, PaymentTerms terms)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        Scenario unmoved = scenario.Responding(advance: 0, credit: 0);
        InputError?[] checks =
        [
            ProfitModel.CheckTerm(unmoved, terms),
            terms.Reach is not (0, 0) && scenario.InterestRate is null ? InputError.Missing(Input.InterestRate) : null,
            terms.Reach.Max > 0 && scenario.DefaultRisk is null ? InputError.Missing(Input.DefaultRisk) : null,
        ];
        return Validated.Unless(checks, () => Find(unmoved, terms));
    }

    private static BreakEven Find(Scenario scenario, PaymentTerms terms)
    {
        PaymentTerms today = scenario.CurrentPaymentTerms.GetValueOrDefault();
        Score now = Peak.Of(scenario, new(scenario), TermRange.Only(scenario, today, isWritten: true)).Score;
        if (now.Attained is not { } target)
        {
            return Untied(
                now.Status,
                $"there is no best profit on {today} terms to tie with; the product's own optimum on those terms shows why"
            );
        }

        Input limit = Allowance.Exceeds(terms.Reach.Max, scenario.Limits.MaxCreditDays)
            ? Input.MaxCreditDays
            : Input.MaxAdvanceDays;
        BreakEven found = scenario.Allows(terms)
            ? Tie(scenario, TermRange.Only(scenario, terms, !terms.IsPlain), target, today)
            : Untied(Status.Infeasible, $"the term is longer than {limit}; raise that limit to see it");
        return found with { CurrentTermsProfit = target, CashProfit = today.Match(default) ? target : null };
    }

    private static BreakEven Tie(Scenario scenario, TermRange range, double target, PaymentTerms today)
    {
        // The best profit rises with the shift, over the shifts for which the limits can be met.
        LogModel model = new(scenario);
        Bounds shifts = Shifts(model, TermCurve.Of(scenario, range).PaidShare(range.Near / Year.Days));
        double start = shifts.Clamp(0);
        double excess = Excess(start);
        double end = start;
        for (double stride = 0.1; Math.Abs(excess) > 1e-14 && Excess(end) * excess > 0; stride *= 2)
        {
            if (end == (excess < 0 ? shifts.Max : shifts.Min))
            {
                return OutOfReach(beatsToday: excess > 0, isLimited: shifts.Max < Widest, today);
            }

            end = shifts.Clamp(start - (Math.Sign(excess) * stride));
        }

        double shift = start;
        if (end != start)
        {
            // Whether it converged is judged below, by the residual.
            _ = Brent.TryFindRoot(Excess, Math.Min(start, end), Math.Max(start, end), 1e-13, 200, out shift);
        }
        if (Math.Abs(Excess(shift)) < 1e-6 && Shifted(shift) is { Score.Status: Status.Optimal } tie)
        {
            return new()
            {
                Status = Status.Optimal,
                SalesChange = NearOne.ExpMinusOne(shift),
                Plan = tie.Plan,
            };
        }

        return scenario.HasSteps
            ? Untied(Status.Infeasible, "the steps and the limits make the profit jump past the tie; relax one of them")
            : Untied(Status.OutOfRange, "the tie is beyond the range of a double; try a shorter term");

        Peak Shifted(double by) => Peak.Of(scenario, model with { Market = model.Market + by }, range);

        // Scaled and capped, so that a small residual means a near root.
        double Excess(double by) => Math.Clamp(Shifted(by).Score.Rank / target, 0, 10) - 1;
    }

    private static Bounds Shifts(in LogModel model, double paid) =>
        new(
            double.MaxNumber(-Widest, model.Demand.Min - model.Market + (model.ListPrice.Min * paid)),
            double.MinNumber(Widest, model.Demand.Max - model.Market + (model.ListPrice.Max * paid))
        );

    private static BreakEven OutOfReach(bool beatsToday, bool isLimited, PaymentTerms today) =>
        (beatsToday, isLimited) switch
        {
            (true, _) => Untied(
                Status.Infeasible,
                $"the term beats {today} at all sales that the limits allow, so there is no tie"
            ),
            (_, true) => Untied(
                Status.Infeasible,
                $"the limits stop sales from rising far enough to tie with {today}; "
                    + "relax the limit on demand, orders or price"
            ),
            _ => Untied(Status.Unprofitable, "no rise in sales makes this term pay; try a shorter one"),
        };

    private static BreakEven Untied(Status status, string reason) => new() { Status = status, Reason = reason };
}
