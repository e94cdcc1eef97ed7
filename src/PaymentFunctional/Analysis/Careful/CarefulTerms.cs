namespace PaymentFunctional;

/// <summary>The terms that careful advice chooses among.</summary>
internal static class CarefulTerms
{
    /// <summary>Without a menu, a forced change tries the ends of so many equal parts of the allowed terms.</summary>
    private const int Parts = 4;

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

    /// <summary>
    /// The rest of the menu. Without one: the best at face value, the day halfway to it and, if a change is forced, a few
    /// days over the allowed range.
    /// </summary>
    /// <param name="product">A product that has the limits on terms.</param>
    /// <param name="start">The terms that are tried in any case.</param>
    /// <param name="wanted">The best at face value.</param>
    /// <param name="isForced">Whether today breaks a limit or a cap.</param>
    public static PaymentTerms[] Others(Scenario product, PaymentTerms start, PaymentTerms wanted, bool isForced)
    {
        double halfway = (product.PaymentDaysOf(start) + product.PaymentDaysOf(wanted)) / 2;
        double[] days = [.. wanted.Match(start) ? [] : new[] { halfway }, .. isForced ? EvenlySpacedDays(product) : []];
        IEnumerable<PaymentTerms> listed = product.Menu?.Terms ?? days.Select(day => PaymentTerms.Net(Math.Round(day)));
        return [.. listed.Where(product.Allows).Prepend(wanted).Where(terms => !terms.Match(start)).Distinct()];
    }

    private static IEnumerable<double> EvenlySpacedDays(Scenario product)
    {
        double earliest = product.Offers(Regime.Advance) ? -product.Limits.MaxAdvanceDays : 0;
        double latest = product.Offers(Regime.Credit) ? product.Limits.MaxCreditDays : 0;
        return Enumerable
            .Range(0, Parts + 1)
            .Select(part => Math.Truncate(earliest + ((latest - earliest) * part / Parts)))
            .Where(double.IsFinite)
            .Append(0);
    }
}
