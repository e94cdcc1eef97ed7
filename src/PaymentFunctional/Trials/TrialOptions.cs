using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>When a trial of prices runs, and how far it moves them.</summary>
/// <param name="Start">Its first day. A Monday suits sales that are summed by week.</param>
public sealed record TrialOptions(DateOnly Start)
{
    private const int MostWeeks = 104;
    private const double LargestStep = 0.25;

    /// <summary>Its length.</summary>
    public int Weeks { get; init; } = 12;

    /// <summary>How long each price stands. Longer spells are less misled by buyers who stock up.</summary>
    public int SpellWeeks { get; init; } = 3;

    /// <summary>The share by which each price goes up, and down.</summary>
    public double Step { get; init; } = 0.07;

    /// <summary>It settles every toss of the coin.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The weeks of each spell. The last has what is left.</summary>
    internal int[] Spells => [.. Enumerable.Range(0, Weeks).Chunk(SpellWeeks).Select(weeks => weeks.Length)];

    internal InputError?[] Errors =>
        [
            SpellWeeks < 1 ? new(Input.SpellWeeks, $"must be at least 1; {Input.SpellWeeks.Cure}") : null,
            Weeks < 2L * SpellWeeks || Weeks > MostWeeks
                ? new(
                    Input.TrialWeeks,
                    Invariant(
                        $"must hold two spells, so that each price goes both ways, and be at most {MostWeeks}; change it or spell_weeks"
                    )
                )
                : null,
            Step is > 0 and <= LargestStep
                ? null
                : new(Input.TrialStep, $"must be above 0 and at most 25%; {Input.TrialStep.Cure}"),
            DateOnly.MaxValue.DayNumber - Start.DayNumber > 7 * MostWeeks
                ? null
                : new(Input.TrialWeeks, "would run past the end of the calendar; start earlier"),
        ];
}
