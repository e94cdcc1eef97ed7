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
        PriceMove? moved = PriceMove.Of(product, drawn, wanted, minChance);
        if (!wanted.Match(start))
        {
            PriceMove? kept = PriceMove.Of(product, drawn, start, minChance);

            // The new terms must beat the old at their own best price, and the two changes together must beat today.
            bool isFromToday = start.Match(today) && kept?.Start == product.CurrentPrice;
            Odds? overKept = Odds.Of(drawn.Over(moved?.Course, kept?.Course)).Odds;
            bool pays = Pays(overKept) && (!isFromToday || Pays(OverToday(moved)));
            bool isSafer = !start.Match(today) && CarefulTerms.IsSafer(OverToday(moved), OverToday(kept), minChance);
            if (!pays && !isSafer)
            {
                return (At(start, kept), HeldBack.Terms | (kept?.HeldBack ?? HeldBack.None));
            }
        }

        return moved?.HeldBack is HeldBack.Price ? (At(wanted, moved), HeldBack.Price) : (product, HeldBack.None);

        bool Pays(Odds? odds) => CarefulTerms.Pays(odds, minChance);

        Odds? OverToday(PriceMove? move) => move?.Course is { } course ? Odds.Of(drawn.OverToday(course)).Odds : null;

        Scenario At(PaymentTerms terms, PriceMove? move)
        {
            Scenario priced = move?.HeldBack is HeldBack.Price ? move.Narrow(product) : product;
            return product.KeepsCurrentTerms ? priced : priced.AtTerm(terms, product.Menu?.IsWritten ?? false);
        }
    }
}
