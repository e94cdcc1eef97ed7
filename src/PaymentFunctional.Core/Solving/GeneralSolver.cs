namespace PaymentFunctional;

/// <summary>
/// The optimum under any limits and at any scale: the best of the peaks of the allowed ranges of terms.
/// </summary>
internal static class GeneralSolver
{
    public static Solution Solve(Scenario scenario)
    {
        LogModel model = new(scenario);
        Peak cash = Cash(scenario, model);
        return Choose(
            scenario,
            Best(scenario, model, Regime.Advance, cash),
            cash,
            Best(scenario, model, Regime.Credit, cash)
        );
    }

    /// <summary>The winner among the regimes' peaks, of which the outer two include cash.</summary>
    public static Solution Choose(Scenario scenario, in Peak advance, in Peak cash, in Peak credit)
    {
        Regime regime = Score.Winner(advance.Score, advance.LeftCash, credit.Score, credit.LeftCash);
        Peak best = regime switch
        {
            Regime.Advance => advance,
            Regime.Credit => credit,
            _ => cash,
        };
        LimitSet touched =
            advance.Touched | cash.Touched | credit.Touched | LimitSet.Terms.If(scenario.Menu is not null);
        return new(
            regime,
            best.Score.IfItPays,
            best.Plan with
            {
                Profit = best.Score.Rank,
            },
            advance.Score,
            cash.Score,
            credit.Score,
            touched
        );
    }

    public static Peak Best(Scenario scenario, Regime regime)
    {
        LogModel model = new(scenario);
        Peak cash = Cash(scenario, model);
        return regime == Regime.Cash ? cash : Best(scenario, model, regime, cash);
    }

    /// <summary>Terms that are kept need no sensitivity.</summary>
    public static bool Considers(Scenario scenario, Regime regime) =>
        scenario.KeepsCurrentTerms || scenario.Offers(regime);

    private static Peak Cash(Scenario scenario, in LogModel model) =>
        scenario.Menu is { } menu
            ? BestOf(menu, scenario, model, Regime.Cash, Peak.Nothing)
            : Peak.Of(scenario, model, TermRange.Only(0));

    private static Peak Best(Scenario scenario, in LogModel model, Regime regime, in Peak cash)
    {
        if (!Considers(scenario, regime))
        {
            return Peak.Nothing;
        }

        if (scenario.Menu is { } menu)
        {
            return BestOf(menu, scenario, model, regime, cash);
        }

        // The range includes cash, so only rounding can put it below cash, unless lateness makes profit drop just past
        // it.
        Peak peak = Peak.Of(scenario, model, TermRange.Whole(scenario, regime), cash.Score.Rank);
        bool includesCash =
            peak.Score.Status == cash.Score.Status
            && !(regime == Regime.Credit && scenario.DaysLate > 0)
            && !scenario.HasSteps;
        return includesCash
            ? peak with
            {
                Score = peak.Score with { Rank = Math.Max(peak.Score.Rank, cash.Score.Rank) },
            }
            : cash.Or(peak);
    }

    private static Peak BestOf(Menu menu, Scenario scenario, in LogModel model, Regime regime, Peak best)
    {
        foreach (PaymentTerms terms in menu.Terms.Span)
        {
            TermRange range = TermRange.Only(scenario, terms, menu.IsWritten);
            if (range.Regime == regime && scenario.Allows(terms))
            {
                best = best.Or(Peak.Of(scenario, model, range, best.Score.Rank));
            }
        }

        return best;
    }
}
