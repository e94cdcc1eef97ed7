namespace PaymentFunctional;

/// <summary>The best plan at some terms within their careful prices, and how far each of those may move.</summary>
internal sealed record CandidatePlan(BusinessPlan Plan, PriceMove?[] Moves);

/// <summary>The plans that careful advice chooses among: one for each term that it tries.</summary>
internal sealed class CandidatePlans
{
    private readonly BusinessPlan face;
    private readonly DrawnPlans drawn;
    private readonly double minChance;
    private readonly PlanOptions options;

    /// <param name="face">The best plan at face value, which has a gain.</param>
    /// <param name="drawn">Its products' draws.</param>
    /// <param name="minChance">The least chance of a gain.</param>
    /// <param name="options">The threads, and who hears of progress.</param>
    public CandidatePlans(BusinessPlan face, DrawnPlans drawn, double minChance, PlanOptions options)
    {
        this.face = face.WithProgress(options.Progress).During(options);
        this.drawn = drawn;
        this.minChance = minChance;
        this.options = options;
        Scenario[] planned = [.. face.Products.Where(one => one.Error is null).Select(one => one.Scenario)];
        PaymentTerms start = StartOf(planned);
        IsForced = face.CurrentTerms?.Match(start) != true || face.IsForcedByTheCap || !planned.All(PriceMove.MayStay);
        AtStart = At([start])[0];

        // Drawing is dear, and new terms cannot win unless they can earn more at face value.
        IEnumerable<PaymentTerms> others = face.TermsAmong(
            CarefulTerms.Others(planned.MinBy(product => product.KeepsCurrentTerms)!, start, face.Best.Terms, IsForced)
        );
        PaymentTerms[] promising =
        [
            .. others.Where(terms =>
                IsForced || terms == face.Best.Terms || face.BoundAt(terms) > AtStart.Plan.Best.Profit
            ),
        ];
        All = [.. At(promising).Prepend(AtStart).Where(candidate => candidate.Plan.KeepsItsCap)];
    }

    /// <summary>Whether today breaks a limit or the cap, or has several terms.</summary>
    public bool IsForced { get; }

    /// <summary>The one at today's terms or, if those cannot stay, at the nearest.</summary>
    public CandidatePlan AtStart { get; }

    /// <summary>Those that keep the cap. Unless a change is forced, the first is at today's terms.</summary>
    public CandidatePlan[] All { get; }

    /// <summary>Today's prices and terms.</summary>
    public CandidatePlan Today() =>
        new(
            face.Again(
                [.. face.Products.Select(one => PriceMove.HeldAt(one.Scenario, one.Scenario.CurrentPrice ?? 0))],
                AtStart.Plan.Best.Terms
            ),
            Array.ConvertAll(AtStart.Moves, move => move is null ? null : move with { Chosen = move.Start })
        );

    /// <summary>A plan has one term, so where products differ today, it starts from that of the most.</summary>
    private static PaymentTerms StartOf(Scenario[] planned)
    {
        IGrouping<PaymentTerms, Scenario> commonest = planned
            .GroupBy(product => product.CurrentPaymentTerms.GetValueOrDefault())
            .OrderByDescending(group => group.Count())
            .ThenBy(group => group.Key.ToString(), StringComparer.Ordinal)
            .First();
        return CarefulTerms.Start(commonest.First(), commonest.Key);
    }

    private CandidatePlan[] At(PaymentTerms[] terms)
    {
        double[] worths = Array.ConvertAll(terms, CapitalWorth);
        PriceMove?[][] moves = Batches.All(
            terms is [] ? 0 : face.Products.Count,
            Weigh,
            options.Threads,
            options.Weighed
        );
        return [.. terms.Select((one, at) => Within(Array.ConvertAll(moves, product => product[at]), one))];

        PriceMove?[] Weigh(int place)
        {
            PlannedProduct product = face.Products[place];
            if (product.Error is not null)
            {
                return new PriceMove?[terms.Length];
            }

            // On another schedule, today's price could miss a smallest order, and any price would seem to beat it.
            int? days = product.CurrentDeliveryDays ?? product.DeliveryDays;
            DrawnProduct own = drawn.Alone(place);
            return
            [
                .. terms.Select(
                    (one, at) => PriceMove.Of(product.Scenario, own, one, minChance, new(days, worths[at]))
                ),
            ];
        }
    }

    private CandidatePlan Within(PriceMove?[] moves, PaymentTerms terms)
    {
        Scenario[] narrowed = [.. face.Products.Select((one, at) => moves[at]?.Narrow(one.Scenario) ?? one.Scenario)];
        return new(face.Again(narrowed, terms), moves);
    }

    /// <summary>Careful prices lie between today's and the best, and so, roughly, does what capital is worth at them.</summary>
    private double CapitalWorth(PaymentTerms terms)
    {
        (double atBestPrices, double atTodaysPrices) = face.CapitalWorthAt(terms);
        return (atBestPrices + atTodaysPrices) / 2;
    }
}
