namespace PaymentFunctional;

/// <summary>How far the evidence carries a product's price, at some terms.</summary>
/// <param name="Start">Today's price or, if that breaks a limit, the nearest that does not.</param>
/// <param name="Chosen">The price to move to.</param>
/// <param name="Best">The best at face value; null if the product would then be dropped.</param>
/// <param name="Course">How the product is then sold; null if it would not pay.</param>
internal sealed record PriceMove(double Start, double Chosen, double? Best, Course? Course)
{
    /// <summary>The prices that are tried. Gain is flat near its top, so more would add next to nothing.</summary>
    private const int Tried = 16;

    public HeldBack HeldBack => Chosen == Best ? HeldBack.None : HeldBack.Price;

    /// <summary>
    /// Of the prices from the start to the best at face value, the one with the highest mean gain among those that are
    /// likely enough to gain. Null if the product has no optimum at these terms, and today's price cannot stay either.
    /// </summary>
    /// <param name="product">The product.</param>
    /// <param name="drawn">Its draws.</param>
    /// <param name="terms">The terms.</param>
    /// <param name="minChance">The least chance of a gain.</param>
    /// <param name="deliveryDays">Its supplier's interval in a plan; null for a free cycle.</param>
    /// <param name="capitalRate">μ, under a cap. The cash that a price frees counts as a gain.</param>
    public static PriceMove? Of(
        Scenario product,
        DrawnProduct drawn,
        PaymentTerms terms,
        double minChance,
        int? deliveryDays = null,
        double capitalRate = 0
    )
    {
        bool isAlone = deliveryDays is null && capitalRate == 0;
        Scenario atTerms = product.AtTerm(terms, isWritten: true);
        if (BestOf(atTerms) is not { Price: var best })
        {
            return Staying(atTerms);
        }

        double start = StartOf(atTerms, best);
        PriceMove move = new(start, start, best, BestOf(Pinned(atTerms, start)));
        bool isToday = start == product.CurrentPrice && terms.Match(product.CurrentPaymentTerms.GetValueOrDefault());
        double[] before = isToday && isAlone ? drawn.TodaysProfits : drawn.Profits(move.Course);
        double highest = 0;
        foreach (double price in Between(start, best, product.Limits.PriceSteps))
        {
            if (BestOf(Pinned(atTerms, price)) is { } course && !drawn.IsBlindTo(course))
            {
                double[] gains = drawn.Gains(course, before);
                double mean = gains.Average();
                bool isLikely = Odds.ChanceOf(gains) >= minChance;
                if (isLikely && mean > highest && double.IsFinite(mean))
                {
                    highest = mean;
                    move = move with { Chosen = price, Course = course };
                }
            }
        }

        return move;

        Course? BestOf(Scenario limited)
        {
            if (isAlone)
            {
                return Solver.SolutionOf(limited).Plan is { } plan ? Course.Of(limited, plan.Policy) : null;
            }

            ScheduledProduct scheduled = new(limited, terms, capitalRate);
            Choice choice = deliveryDays is { } days ? scheduled.Every(days).Best : scheduled.Alone();
            return Course.Of(limited, terms, choice) is { } course
                ? course with
                {
                    CapitalCharge = capitalRate * choice.Capital,
                }
                : null;
        }
    }

    /// <summary>The product with its price held between the start and the chosen one.</summary>
    public Scenario Narrow(Scenario product)
    {
        Limits limits = product.Limits with { PriceBand = new(Math.Min(Start, Chosen), Math.Max(Start, Chosen)) };

        // Today's price may be off the price points.
        return product with
        {
            Limits = Chosen == Start ? limits.Without(LimitSet.PriceStep) : limits,
        };
    }

    /// <summary>Today's price may pay off the price points, though none of them does or lies within the limits.</summary>
    private static PriceMove? Staying(Scenario product)
    {
        double today = product.CurrentPrice.GetValueOrDefault();
        Scenario pinned = Pinned(product, today);
        return Allowance.Admits(Region.Of(product).Price, today) && Solver.SolutionOf(pinned).Plan is { } plan
            ? new(today, today, Best: null, Course.Of(pinned, plan.Policy))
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
        if (IsRuledOut(product, start))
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
}
