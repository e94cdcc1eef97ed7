namespace PaymentFunctional;

/// <summary>One product, with its limits narrowed to what is likely enough to pay.</summary>
internal static class CarefulProduct
{
    /// <param name="product">The product.</param>
    /// <param name="best">Its best policy at face value.</param>
    /// <param name="drawn">Its draws.</param>
    /// <param name="minChance">The least chance of a gain.</param>
    public static (Scenario Narrowed, HeldBack HeldBack) Of(
        Scenario product,
        Policy best,
        DrawnProduct drawn,
        double minChance
    )
    {
        PaymentTerms wanted = product.TermsOf(best);
        PaymentTerms today = product.CurrentPaymentTerms.GetValueOrDefault();
        PaymentTerms start = CarefulTerms.Start(product, today);
        bool isForced = !start.Match(today) || !PriceMove.MayStay(product);
        Candidate kept = At(start);
        IEnumerable<Candidate> others = CarefulTerms.Others(product, start, wanted, isForced).Where(MayWin).Select(At);

        // Terms at which nothing pays are a choice only if they are today's.
        Candidate[] candidates =
        [
            .. others.Prepend(kept).Where(one => one.Move is not null || (one == kept && !isForced)),
        ];
        GainSample[] gains = Array.ConvertAll(candidates, one =>
            drawn.OverToday(one.Move?.FollowedPolicy, withSwings: false)
        );
        (PaymentTerms terms, PriceMove? move) = CarefulRule.ChooseTerms(gains, minChance, isForced) is { } chosen
            ? candidates[chosen]
            : kept with
            {
                Move = kept.Move is { } unlikely ? unlikely with { Chosen = unlikely.Start } : null,
            };

        HeldBack held = (terms.Match(wanted) ? HeldBack.None : HeldBack.Terms) | (move?.HeldBack ?? HeldBack.None);
        Scenario priced = move?.HeldBack is HeldBack.Price ? PriceMove.HeldAt(product, move.Chosen) : product;
        bool staysFree = held == HeldBack.None || product.KeepsCurrentTerms;
        return (staysFree ? priced : priced.AtTerm(terms, product.Menu?.IsWritten ?? false), held);

        Candidate At(PaymentTerms terms) => new(terms, PriceMove.Of(product, drawn, terms, minChance));

        // Drawing is dear, and new terms cannot win unless they can earn more at face value.
        bool MayWin(PaymentTerms terms) =>
            isForced
            || Solver.SolutionOf(product.AtTerm(terms, isWritten: true)).Plan?.Profit
                > drawn.AtFaceValue(kept.Move?.FollowedPolicy);
    }

    private readonly record struct Candidate(PaymentTerms Terms, PriceMove? Move);
}
