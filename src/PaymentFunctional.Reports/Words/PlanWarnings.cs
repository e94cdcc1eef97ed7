namespace PaymentFunctional.Reports;

/// <summary>What a reader should know before acting on a plan.</summary>
public static class PlanWarnings
{
    private const int Many = 10;

    /// <param name="plan">The plan.</param>
    /// <param name="products">Its products.</param>
    /// <param name="odds">Its odds, if they were asked for.</param>
    /// <param name="minChance">That of a careful plan.</param>
    /// <param name="cautions">Those of each product, with its odds.</param>
    /// <param name="turnsOnHalfInterest">Whether a basis that nobody chose decides the plan's regime.</param>
    public static IEnumerable<string> Of(
        BusinessPlan plan,
        IReadOnlyList<Answer> products,
        PlanOdds? odds,
        double? minChance,
        IEnumerable<Caution> cautions,
        bool turnsOnHalfInterest
    )
    {
        foreach (string ofTheFit in products.Select(product => product.FitWarning).OfType<string>().Distinct())
        {
            yield return ofTheFit;
        }

        string[] ruledOut =
        [
            .. products.Where((_, at) => plan.Products[at].Status == Status.Infeasible).Select(one => one.Label),
        ];
        if (ruledOut.Length > 0)
        {
            yield return $"the plan drops {Wording.Some(ruledOut)} only because no policy meets the limits; "
                + "solve the file to see which conflict, and relax one before you act";
        }

        if (plan.Gain != 0 && odds?.Whole?.ChanceOfGain < minChance)
        {
            yield return $"the plan's chance of beating today is under the {Display.Percent(minChance)} that you asked for; "
                + "a cap, a limit or one term for all can force such a change, so check that it is needed";
        }

        Warnings warnings = new();
        foreach (Caution caution in cautions)
        {
            warnings.Add(caution);
        }

        string[] withoutOdds = [.. products.Where((_, at) => odds?.Obstacles[at] is not null).Select(one => one.Label)];
        foreach (string warning in warnings.Lines.Concat(OddsView.Lacking(withoutOdds, odds?.Whole is null)))
        {
            yield return warning;
        }

        if (turnsOnHalfInterest)
        {
            yield return Warnings.OfAPlanOnHalfInterest;
        }

        if (plan.SkippedTerms.Count > 0)
        {
            string skipped = string.Join("; ", plan.SkippedTerms.Select(products[0].Spell));
            yield return $"left out of the menu, as not offered or too long: {skipped}";
        }

        string[] doubtful = [.. products.Where(product => product.FitDoubt is not null).Select(one => one.Title)];
        if (doubtful is not [])
        {
            string notes = doubtful.Length <= 3 ? $"the notes of {Wording.Some(doubtful)}" : "their notes";
            yield return $"for {Display.Plural(doubtful.Length, "product")}, the estimates from past sales are doubtful; see {notes}";
        }

        if (plan.Products.Count(one => one.Scenario.CurrentPrice < one.Scenario.UnitCost) > products.Count / 2.0)
        {
            yield return "most products sell for less than they cost today; check that the two columns are not swapped, and are for the same unit";
        }

        string[] repeated =
        [
            .. products
                .CountBy(product => product.Id)
                .Where(id => id is { Key.Length: > 0, Value: > 1 })
                .Select(id => Display.Quoted(id.Key)),
        ];
        if (repeated.Length > 0)
        {
            yield return $"each row is planned as a product of its own, though these ids come more than once: {Display.Few(repeated, 5)}";
        }

        foreach (string alike in Display.AlikeButForCaseOrSpacing(plan.Suppliers.Select(supplier => supplier.Name)))
        {
            yield return $"the suppliers {alike} differ only in case or spacing, and are planned apart";
        }
    }

    /// <summary>The warning of a plan that moves prices on the word of past prices alone.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="products">Its products.</param>
    /// <param name="trialCost">That of the usual trial, if there can be one.</param>
    public static IEnumerable<string> Untested(BusinessPlan plan, IReadOnlyList<Answer> products, double? trialCost)
    {
        double[] moves =
        [
            .. plan
                .Products.Where((_, at) => products[at].IsUntested)
                .Select(one => one.Plan?.Policy.Price - one.Scenario.CurrentPrice ?? 0)
                .Where(move => move != 0),
        ];
        if (moves is [])
        {
            yield break;
        }

        string doubt = (moves.Count(move => move > 0), moves.Count(move => move < 0)) switch
        {
            (>= Many and var raised, _) when raised > 0.8 * products.Count =>
                "nearly every price rises, and past prices that you raised when demand was strong make buyers look less sensitive than they are",
            (_, >= Many and var cut) when cut > 0.8 * products.Count =>
                "nearly every price falls, and past cuts that you also advertised make buyers look more sensitive than they are",
            _ =>
                "it rests on past prices, which mislead if you raised them when demand was strong, or advertised your cuts",
        };
        yield return $"this advice is untested: {doubt}; {Wording.TrialFor(trialCost)}";
    }
}
