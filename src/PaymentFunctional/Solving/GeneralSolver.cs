namespace PaymentFunctional;

/// <summary>The optimum under any limits and at any scale: the best of the peaks of the allowed ranges of terms.</summary>
internal static class GeneralSolver
{
    public static Solution Solve(Scenario scenario)
    {
        LogModel model = new(scenario);
        Peak cash = Cash(scenario, model),
            advance = Best(scenario, model, Regime.Advance, cash),
            credit = Best(scenario, model, Regime.Credit, cash);
        Regime regime = Score.Winner(advance.Score, advance.LeftCash, credit.Score, credit.LeftCash);
        Peak best =
            regime == Regime.Advance ? advance
            : regime == Regime.Credit ? credit
            : cash;
        LimitSet touched =
            advance.Touched | cash.Touched | credit.Touched | LimitSet.Terms.If(scenario.Limits.Menu is not null);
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

    private static Peak Cash(Scenario scenario, in LogModel model) =>
        scenario.Limits.Menu is { } menu && !menu.Days.Contains(0)
            ? Peak.Nothing
            : Peak.Of(scenario, model, TermRange.Only(0));

    private static Peak Best(Scenario scenario, in LogModel model, Regime regime, in Peak cash)
    {
        if (!scenario.Offers(regime))
        {
            return Peak.Nothing;
        }

        if (scenario.Limits.Menu is not { } menu)
        {
            // The range includes cash, so only rounding can put it below cash.
            Peak peak = Peak.Of(scenario, model, TermRange.Whole(scenario, regime));
            return peak.Score.Status == cash.Score.Status
                ? peak with
                {
                    Score = peak.Score with { Rank = Math.Max(peak.Score.Rank, cash.Score.Rank) },
                }
                : cash.Or(peak);
        }

        // From cash outwards, so that a tie goes to the shorter term.
        Peak best = cash;
        for (int step = 0; step < menu.Count; step++)
        {
            double days = menu[regime == Regime.Credit ? step : menu.Count - 1 - step];
            if (Policy.RegimeOf(days) == regime && TermRange.Allows(scenario, days))
            {
                best = best.Or(Peak.Of(scenario, model, TermRange.Only(days)));
            }
        }

        return best;
    }
}
