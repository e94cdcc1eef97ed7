namespace PaymentFunctional.Reports;

/// <summary>What a reader should know before acting on a plan.</summary>
public static class PlanWarnings
{
    /// <param name="plan">The plan.</param>
    /// <param name="products">Its products.</param>
    /// <param name="odds">Its odds, if they were asked for.</param>
    public static IEnumerable<string> Of(BusinessPlan plan, IReadOnlyList<Answer> products, PlanOdds? odds)
    {
        Warnings warnings = new();
        foreach (PlannedProduct product in plan.Products)
        {
            warnings.Add(product.Cautions);
        }

        string[] withoutOdds = [.. products.Where((_, at) => odds?.Obstacles[at] is not null).Select(one => one.Label)];
        foreach (string warning in warnings.Lines.Concat(OddsView.Lacking(withoutOdds, odds?.Whole is null)))
        {
            yield return warning;
        }

        if (products.Any(product => !product.BasisWasChosen) && plan.TurnsOnInterestBasis())
        {
            yield return Warnings.OfAPlanOnHalfInterest;
        }

        if (plan.SkippedTerms.Count > 0)
        {
            string skipped = string.Join("; ", plan.SkippedTerms.Select(products[0].Spell));
            yield return $"left out of the menu, as not offered or too long: {skipped}";
        }

        int doubtful = products.Count(product => product.FitDoubt is not null);
        if (doubtful > 0)
        {
            yield return $"for {Display.Plural(doubtful, "product")}, the fit had doubts; see their notes";
        }

        foreach (string alike in Display.AlikeButForCaseOrSpacing(plan.Suppliers.Select(supplier => supplier.Name)))
        {
            yield return $"the suppliers {alike} differ only in case or spacing, and are planned apart";
        }
    }
}
