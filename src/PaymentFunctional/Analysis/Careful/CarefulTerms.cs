namespace PaymentFunctional;

/// <summary>When terms may move.</summary>
internal static class CarefulTerms
{
    /// <summary>Today's terms or, if they break a limit of the product, the nearest that do not.</summary>
    public static PaymentTerms Start(Scenario product, PaymentTerms today)
    {
        double days = product.PaymentDaysOf(today);
        if (product.Menu is { } menu)
        {
            return menu
                .Terms.Where(product.Allows)
                .OrderByDescending(terms => terms.Match(today))
                .ThenBy(terms => Math.Abs(product.PaymentDaysOf(terms) - days))
                .FirstOrDefault(today);
        }

        Bounds allowed = new(-product.Limits.MaxAdvanceDays, product.Limits.MaxCreditDays);
        return product.Allows(today) ? today : PaymentTerms.Net(allowed.Clamp(days));
    }

    /// <summary>Whether a change is likely enough to pay, and pays on average.</summary>
    public static bool Pays(Odds? odds, double minChance) => odds?.ChanceOfGain >= minChance && odds.MeanGain > 0;

    /// <summary>
    /// Where today's terms cannot stay, none are safe, and the safer are those whose gain over today is higher at the
    /// minimum chance.
    /// </summary>
    public static bool IsSafer(Odds? odds, Odds? than, double minChance) =>
        odds?.Assured(minChance) > than?.Assured(minChance);
}
