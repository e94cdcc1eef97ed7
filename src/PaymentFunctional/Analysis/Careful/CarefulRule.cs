namespace PaymentFunctional;

/// <summary>The one rule of careful advice: for a price, a product, a plan or a customer. A candidate is a gain over today.</summary>
internal static class CarefulRule
{
    /// <summary>
    /// The likely candidate with the highest mean gain; null to stay as today. Where today breaks a limit or a cap, no
    /// choice is safe, and it is the one with the highest lower quantile. The first of equal ones wins.
    /// </summary>
    /// <param name="candidates">Their gains over today.</param>
    /// <param name="minChance">The least chance of a gain.</param>
    /// <param name="isForced">Whether today breaks a limit or a cap.</param>
    public static int? Choose(IReadOnlyList<GainSample> candidates, double minChance, bool isForced) =>
        isForced
            ? Best(candidates, _ => true, gain => LowerQuantile(gain, minChance))
            : Best(candidates, gain => IsLikely(gain, minChance), gain => gain.Mean);

    /// <summary>
    /// The same among ever larger steps from today, which is step 0, where the gain in each draw has one peak. A step that
    /// loses in a draw then loses there if it goes further, so the chance only falls, and a few steps settle the choice.
    /// </summary>
    /// <param name="count">The steps, with today.</param>
    /// <param name="gainAt">The gain of a step. It may be asked more than once.</param>
    /// <param name="minChance">The least chance of a gain.</param>
    public static int ChooseStep(int count, Func<int, GainSample> gainAt, double minChance)
    {
        int likely = LastWhere(step => IsLikely(gainAt(step), minChance), count - 1);

        // The step after it has been tried, and most often shows that the mean is still rising.
        return likely == 0 ? 0 : Math.Min(likely, LastWhere(Rises, Math.Min(likely + 1, count - 1)));

        bool Rises(int step) => !gainAt(step).IsTooImprecise && gainAt(step).Mean > gainAt(step - 1).Mean;
    }

    /// <summary>
    /// The same among terms, of which the first are today's unless a change is forced. New terms must also be likely to
    /// beat the careful choice at today's.
    /// </summary>
    public static int? ChooseTerms(IReadOnlyList<GainSample> candidates, double minChance, bool isForced)
    {
        if (isForced || !IsLikely(candidates[0], minChance))
        {
            return Choose(candidates, minChance, isForced);
        }

        return Best(candidates, BeatsBoth, gain => gain.Mean) ?? 0;

        bool BeatsBoth(GainSample gain) => IsLikely(gain, minChance) && IsLikely(gain.Less(candidates[0]), minChance);
    }

    /// <summary>Whether a change has the minimum chance of a gain, and gains both on average and at face value.</summary>
    public static bool IsLikely(GainSample gain, double minChance) =>
        !gain.IsTooImprecise && gain.Chance >= minChance && gain.Mean > 0 && gain.AtFaceValue > 0;

    /// <summary>The gain that is reached with the minimum chance. A change that has no odds counts as a loss of its size.</summary>
    public static double LowerQuantile(GainSample gain, double minChance) =>
        gain.IsTooImprecise ? -Math.Abs(gain.AtFaceValue) : gain.Quantile(1 - minChance);

    /// <summary>The last step of which something holds, that holds up to some step and not beyond; 0 if of none.</summary>
    private static int LastWhere(Func<int, bool> holds, int last)
    {
        // Most often it holds of all.
        if (last == 0 || holds(last))
        {
            return last;
        }

        int held = 0;
        int failed = last;
        while (failed - held > 1)
        {
            int middle = (held + failed) / 2;
            (holds(middle) ? ref held : ref failed) = middle;
        }

        return held;
    }

    private static int? Best(
        IReadOnlyList<GainSample> candidates,
        Func<GainSample, bool> qualifies,
        Func<GainSample, double> worth
    ) =>
        Enumerable
            .Range(0, candidates.Count)
            .Where(at => qualifies(candidates[at]))
            .Cast<int?>()
            .MaxBy(at => worth(candidates[at!.Value]));
}
