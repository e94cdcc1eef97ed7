namespace PaymentFunctional.Reports;

/// <summary>Whether a trial was followed, and what it showed, in a seller's words.</summary>
public static class TrialVerdict
{
    /// <summary>A normal's 95th percentile.</summary>
    private const double NineInTen = 1.645;

    public static IEnumerable<Notice> Of(TrialOutcome outcome)
    {
        if (outcome.FirstDay is null)
        {
            return
            [
                Notice.Warning(
                    "the trial was not followed: no order line has its prices, so the fit rests on past prices alone; "
                        + "check that the lines reach into the trial, and that both have the same ids"
                ),
            ];
        }

        string[] findings = [.. Conduct(outcome), .. Findings(outcome)];
        return findings.Select(finding => Notice.Summary(finding));
    }

    private static IEnumerable<string> Conduct(TrialOutcome outcome)
    {
        ILookup<Compliance, string> ids = outcome.Products.ToLookup(one => one.Value, one => one.Key);
        bool isShort = outcome.Weeks < outcome.PlannedWeeks;
        bool wasFaithful =
            outcome.WeeksLate == 0
            && !isShort
            && !outcome.MissedASwap
            && !ids.Contains(Compliance.InPart)
            && !ids.Contains(Compliance.Skipped);
        string length = isShort
            ? $"{outcome.Weeks} of its {outcome.PlannedWeeks} weeks"
            : Display.Plural(outcome.Weeks, "week");
        yield return $"The trial was followed{(wasFaithful ? "" : " in part")}: {ids[Compliance.Followed].Count():N0} of "
            + $"{Display.Plural(outcome.Products.Count, "product")} kept to it, for {length} from {outcome.FirstDay:O}.";
        if (outcome.WeeksLate > 0)
        {
            yield return $"It began {Display.Plural(outcome.WeeksLate, "week")} late, and is read as it was run.";
        }

        if (outcome.MissedASwap)
        {
            yield return "Its prices were not swapped on time, so it measures less closely than it would have.";
        }

        if (isShort)
        {
            yield return outcome.IsStillRunning
                ? "The order lines end before it does; fit again when you have the rest."
                : "It was cut short.";
        }

        (Compliance Kind, string Fact)[] lapses =
        [
            (Compliance.InPart, "Kept to it in some spells only, and read at the prices that they had"),
            (Compliance.Skipped, "Skipped, since they were never sold at its prices"),
            (Compliance.NotSold, "Not sold while it ran, or under another id in the order lines"),
        ];
        foreach ((Compliance kind, string fact) in lapses.Where(lapse => ids.Contains(lapse.Kind)))
        {
            yield return $"{fact}: {Wording.Some([.. ids[kind]])}.";
        }
    }

    private static IEnumerable<string> Findings(TrialOutcome outcome)
    {
        if (outcome.FromTrial is not { } trial)
        {
            yield return "It shows nothing yet, so a plan will use past prices alone.";
            yield break;
        }

        yield return outcome.FromHistory is { } history
            ? $"Past prices suggested that 1% more on the price {Lost(history)}."
            : "Past prices had moved too little to suggest anything.";
        yield return $"The trial showed that 1% more on the price {Lost(trial)}.";
        if (outcome.InUse is not { } used)
        {
            yield return "Some of its products could not be pooled; see their notes.";
            yield break;
        }

        string use = $"A plan will now use {Wording.Elasticity(used)}%";
        bool isNearerTheTrial = !(
            Math.Abs(used - trial.Value) > Math.Abs(used - outcome.FromHistory?.Value ?? double.NaN)
        );
        yield return outcome switch
        {
            { IsTelling: false } => $"That is too loose to test anything. {use}, and its advice is still untested.",
            { FromHistory: null } => $"{use}, from the trial.",
            { Disagrees: false } => $"The two agree, as far as chance allows. {use}, which rests on both.",
            _ when isNearerTheTrial => $"So past prices misled, and the trial counts for more. {use}.",
            _ =>
                $"The two disagree, but the trial is too small to outweigh past prices. {use}; a longer trial would settle it.",
        };
    }

    private static string Lost(Estimate elasticity)
    {
        string size = Wording.Tenths(Math.Abs(elasticity.Value));
        string effect = elasticity.Value > 0 ? $"goes with {size}% more sales" : $"loses {size}% of sales";
        return $"{effect}, give or take {Wording.Tenths(NineInTen * elasticity.StandardError)}";
    }
}
