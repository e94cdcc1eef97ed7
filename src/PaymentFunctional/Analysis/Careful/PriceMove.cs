namespace PaymentFunctional;

/// <summary>How far the evidence carries a product's price, at some terms.</summary>
/// <param name="Start">Today's price or, if that breaks a limit, the nearest that does not.</param>
/// <param name="Chosen">The price to move to.</param>
/// <param name="Best">The best at face value; null if the product would then be dropped.</param>
/// <param name="FollowedPolicy">How the product is then sold; null if it would not pay.</param>
internal sealed record PriceMove(double Start, double Chosen, double? Best, FollowedPolicy? FollowedPolicy)
{
    /// <summary>The steps from today's price to the best. Gain is flat near its top, so more would add next to nothing.</summary>
    private const int Tried = 16;

    public HeldBack HeldBack => Chosen == Best ? HeldBack.None : HeldBack.Price;

    /// <summary>
    /// The careful one of the prices from the start to the best at face value, each against today's price at the same
    /// terms. Null if the product has no optimum at these terms, and today's price cannot stay either.
    /// </summary>
    /// <param name="product">The product.</param>
    /// <param name="drawn">Its draws.</param>
    /// <param name="terms">The terms.</param>
    /// <param name="minChance">The least chance of a gain.</param>
    /// <param name="plan">Null for a product that is solved alone.</param>
    public static PriceMove? Of(
        Scenario product,
        DrawnProduct drawn,
        PaymentTerms terms,
        double minChance,
        InAPlan? plan = null
    )
    {
        Scenario atTerms = product.AtTerm(terms, isWritten: true);
        if (BestOf(atTerms) is not { Price: var best })
        {
            return Staying(atTerms);
        }

        double today = product.CurrentPrice.GetValueOrDefault();
        double start = StartOf(atTerms, best);

        // A plan's gain is over one that drops whatever loses today, and a product's is over that loss.
        FollowedPolicy? before = plan is null
            ? FollowedPolicy.AtTodaysPrice(product, terms)
            : BestOf(Pinned(atTerms, today).Without(LimitSet.MaxDemand));
        double[] prices = [start, .. Between(start, best, product.Limits.PriceSteps)];
        (PriceMove Move, GainSample Gain)?[] tried = new (PriceMove, GainSample)?[prices.Length];
        bool isForced = start != today;
        // A forced start, or one that does not pay, is no gain of 0 to rise from.
        bool startsAsToday = !isForced && before is not null && At(0).Move.FollowedPolicy is not null;
        int chosen =
            startsAsToday && !HasJumps(product, plan)
                ? CarefulRule.ChooseStep(prices.Length, step => At(step).Gain, minChance)
                : BestOfAll();
        return At(chosen).Move;

        int BestOfAll()
        {
            int[] steps =
            [
                .. Enumerable
                    .Range(0, prices.Length)
                    .Where(step => step == 0 || At(step).Move.FollowedPolicy is not null),
            ];
            return steps[CarefulRule.Choose(Array.ConvertAll(steps, step => At(step).Gain), minChance, isForced) ?? 0];
        }

        (PriceMove Move, GainSample Gain) At(int step) => tried[step] ??= Try(prices[step]);

        (PriceMove, GainSample) Try(double price)
        {
            bool isKnown = plan is not null && price == today && !product.PresentLimits.Has(LimitSet.MaxDemand);
            FollowedPolicy? followed = isKnown ? before : BestOf(Pinned(atTerms, price));
            return (new(start, price, best, followed), drawn.Over(followed, before, withSwings: false));
        }

        FollowedPolicy? BestOf(Scenario limited)
        {
            if (plan is not (var deliveryDays, double capitalRate))
            {
                return Solver.SolutionOf(limited).Plan is { } alone ? FollowedPolicy.Of(limited, alone.Policy) : null;
            }

            ScheduledProduct scheduled = new(limited, terms, capitalRate);
            Choice choice = deliveryDays is { } days ? scheduled.Every(days).Best : scheduled.Alone();
            return FollowedPolicy.Of(limited, terms, choice) is { } followed
                ? followed with
                {
                    CapitalCharge = capitalRate * choice.Capital,
                }
                : null;
        }
    }

    /// <summary>Whether today's price keeps every limit at today's terms. It may be off the price points.</summary>
    public static bool MayStay(Scenario product)
    {
        double today = product.CurrentPrice.GetValueOrDefault();
        Scenario atTerms = product.AtTerm(product.CurrentPaymentTerms.GetValueOrDefault(), isWritten: true);
        return Allowance.Admits(Region.Of(product).Price, today) && !IsRuledOut(atTerms, today);
    }

    /// <summary>The product with its price held at one that keeps its limits.</summary>
    public static Scenario HeldAt(Scenario product, double price) =>
        product with
        {
            Limits = product.Limits.Without(LimitSet.PriceStep) with { PriceBand = new(price, price) },
        };

    /// <summary>The product with its price held between the start and the chosen one.</summary>
    public Scenario Narrow(Scenario product) =>
        Chosen == Start
            ? HeldAt(product, Start)
            : product with
            {
                Limits = product.Limits with { PriceBand = new(Math.Min(Start, Chosen), Math.Max(Start, Chosen)) },
            };

    /// <summary>Whether the gain may have several peaks in the price. On a schedule, a limit on orders rules whole cycles in and out.</summary>
    private static bool HasJumps(Scenario product, InAPlan? plan) =>
        product.HasSteps || (plan?.DeliveryDays is not null && product.PresentLimits.Has(LimitSet.Orders));

    /// <summary>Today's price may pay off the price points, though none of them does or lies within the limits.</summary>
    private static PriceMove? Staying(Scenario product)
    {
        double today = product.CurrentPrice.GetValueOrDefault();
        Scenario pinned = Pinned(product, today);
        return Allowance.Admits(Region.Of(product).Price, today) && Solver.SolutionOf(pinned).Plan is { } plan
            ? new(today, today, Best: null, FollowedPolicy.Of(pinned, plan.Policy))
            : null;
    }

    private static IEnumerable<double> Between(double start, double best, Steps? points) =>
        Enumerable
            .Range(1, Tried - 1)
            .Select(step => start + ((best - start) * step / Tried))
            .Select(price => points?.Nearest(price) ?? price)
            .Where(price => (price - start) * (best - price) > 0)
            .Append(best)
            .Where(price => !Allowance.Matches(price, start))
            .Distinct();

    private static double StartOf(Scenario product, double best)
    {
        double today = product.CurrentPrice.GetValueOrDefault();
        double start = Region.Of(product).Price.Clamp(today);
        if (product.PresentLimits.Has(LimitSet.Orders | LimitSet.MaxDemand) && IsRuledOut(product, start))
        {
            // A limit on demand or on orders rules it out, and the best price keeps them all.
            double broken = start;
            start = best;
            for (int halving = 0; halving < 40; halving++)
            {
                double middle = (start + broken) / 2;
                (IsRuledOut(product, middle) ? ref broken : ref start) = middle;
            }
        }

        if (start != today && product.Limits.PriceSteps?.Around(start) is { } points)
        {
            start = best > start ? points.Max : points.Min;
        }

        // The halving ends a little beyond a limit, where it is still allowed. If the best is at that limit, they are one price.
        return Math.Abs(start - best) <= 1e-9 * best ? best : start;
    }

    private static bool IsRuledOut(Scenario product, double price) =>
        Solver.SolutionOf(Pinned(product, price)).Status == Status.Infeasible;

    private static Scenario Pinned(Scenario product, double price) =>
        product with
        {
            Limits = product.Limits.Without(LimitSet.Prices) with { Price = new(price, price) },
        };

    /// <param name="DeliveryDays">Its supplier's interval; null for a free cycle.</param>
    /// <param name="CapitalRate">μ, under a cap. The cash that a price frees counts as a gain.</param>
    public readonly record struct InAPlan(int? DeliveryDays, double CapitalRate);
}
