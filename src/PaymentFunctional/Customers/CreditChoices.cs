namespace PaymentFunctional;

/// <summary>The terms that each customer of a book may get, and the best of them together under a cap.</summary>
internal sealed class CreditChoices
{
    private readonly IReadOnlyList<Customer> customers;
    private readonly CreditOptions options;

    /// <summary>Each customer's own terms, and the moves that are likely to pay, with their mean gains.</summary>
    private readonly Offer[][] likely;

    /// <param name="customers">Customers whose known terms can meet the cap.</param>
    /// <param name="options">The cap, and what is uncertain.</param>
    public CreditChoices(IReadOnlyList<Customer> customers, CreditOptions options)
    {
        this.customers = customers;
        this.options = options;
        likely = options.MinChance is { } least
            ? ForEach((customer, drawn) => Likely(customer, drawn, least))
            : [.. customers.Select(customer => AtFaceValue(Known(customer)))];
        Uncapped = Array.ConvertAll(likely, own => own.MaxBy(offer => offer.Worth).Terms);
        IsForcedByTheCap = Allowance.Exceeds(LeastOwed(likely.Select(own => own.Select(offer => offer.Terms))), Cap);
        Offer[][] open = IsForcedByTheCap ? WithWhatTheCapForces() : likely;
        (Chosen, double gap) = Pack(open);

        // Careful advice goes by mean gains, so another of its choices may earn more at face value.
        (CustomerTerms[] richest, gap) = options.MinChance is null
            ? (Chosen, gap)
            : Pack(Array.ConvertAll(open, own => AtFaceValue(own.Select(offer => offer.Terms))));
        ProfitBound = richest.Sum(terms => terms.Profit) + gap;
    }

    public CustomerTerms[] Chosen { get; }

    /// <summary>What each would get without the cap.</summary>
    public CustomerTerms[] Uncapped { get; }

    public double ProfitBound { get; }

    public bool IsForcedByTheCap { get; }

    private double Cap => options.MaxReceivables ?? double.PositiveInfinity;

    /// <summary>Today's terms come first, and so win a tie.</summary>
    public static CustomerTerms[] Known(Customer customer) =>
        [customer.Today, .. customer.Others.Where(terms => terms.CanBeChosen)];

    public static double LeastOwed(IEnumerable<IEnumerable<CustomerTerms>> choices) =>
        choices.Sum(own => own.Min(terms => terms.Receivables));

    private static Offer[] AtFaceValue(IEnumerable<CustomerTerms> choices) =>
        [.. choices.Select(terms => new Offer(terms, terms.Gain))];

    private static Offer[] Likely(Customer customer, DrawnCustomer drawn, double minChance) =>
        [
            new(customer.Today, 0),
            .. from terms in Known(customer)
            where terms.Gain > 0
            let gain = drawn.Sample(terms)
            where CarefulRule.IsLikely(gain, minChance)
            select new Offer(terms, gain.Mean),
        ];

    /// <summary>
    /// Each move that frees cash counts at its lower quantile. That is a loss for one that is not likely to pay, so it is
    /// made only if the cap needs it. Those moves then stand, and the other customers share the room that is left.
    /// </summary>
    private Offer[][] WithWhatTheCapForces()
    {
        (CustomerTerms[] needed, _) = Pack(ForEach(FreeingCash));
        return
        [
            .. likely.Select(
                (own, at) => Array.Exists(own, one => one.Terms == needed[at]) ? own : [new(needed[at], 0)]
            ),
        ];

        Offer[] FreeingCash(Customer customer, DrawnCustomer drawn) =>
            [
                new(customer.Today, 0),
                .. from terms in Known(customer)
                where terms.Receivables < customer.Today.Receivables
                select new Offer(terms, CarefulRule.LowerQuantile(drawn.Sample(terms), options.MinChance ?? 0)),
            ];
    }

    private Offer[][] ForEach(Func<Customer, DrawnCustomer, Offer[]> offers) =>
        Batches.All(
            customers.Count,
            at => offers(customers[at], new(customers[at], options.Uncertainties?[at] ?? [])),
            options.Threads,
            options.Weighed
        );

    /// <summary>The offers that are worth most together within the cap, and how much more the best could be worth.</summary>
    private (CustomerTerms[] Chosen, double Gap) Pack(Offer[][] offers)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        Knapsack.Packing packing = Knapsack.Pack(
            Array.ConvertAll(offers, own =>
                Array.ConvertAll(own, offer => new Knapsack.Item(offer.Terms.Receivables, offer.Worth))
            ),
            Cap
        );
        return ([.. offers.Select((own, at) => own[packing.Chosen[at]].Terms)], packing.Gap);
    }

    private readonly record struct Offer(CustomerTerms Terms, double Worth);
}
