using System.Diagnostics.CodeAnalysis;

namespace PaymentFunctional.Reports;

public static class OddsView
{
    /// <summary>
    /// The results of the odds. Where nothing is uncertain they are empty, since a range of no width would claim
    /// certainty.
    /// </summary>
    public static IReadOnlyList<(Column Column, Func<Odds?, Cell> Of)> Results { get; } =
    [
        Result(new("gain_low", Style.Money), odds => odds.GainLow),
        Result(new("gain_high", Style.Money), odds => odds.GainHigh),
        Result(new("chance_of_gain", Style.Share), odds => odds.ChanceOfGain),
        Result(new("matters_most"), odds => odds.MattersMost?.Name),
    ];

    /// <summary>A sentence, or none if nothing is uncertain.</summary>
    internal static string[] InWords(Odds? odds, Func<double?, string> money)
    {
        if (!IsOfAChange(odds))
        {
            return [];
        }

        string most = odds.AnyInputMatters
            ? $" {Wording.Sentence($"{Grounds.NameOf(odds.MattersMost!)} matters most")}"
            : "";
        return [RangeAndChance(odds, money) + most];
    }

    internal static string RangeAndChance(Odds odds, Func<double?, string> money)
    {
        string range = (odds.GainLow < 0, odds.GainHigh < 0) switch
        {
            (false, _) => $"the gain is between {money(odds.GainLow)} and {money(odds.GainHigh)}",
            (_, true) => $"the loss is between {money(-odds.GainHigh)} and {money(-odds.GainLow)}",
            _ => $"the result is between a loss of {money(-odds.GainLow)} and a gain of {money(odds.GainHigh)}",
        };
        return odds.GainLow == odds.GainHigh
            ? "None of the uncertain inputs moves this gain."
            : $"The chance that it earns more than today is {Chance(odds)}. Nine times in ten, {range}.";
    }

    /// <summary>Advice to change nothing surely gains nothing, and a chance of 0 would read as a warning.</summary>
    internal static bool IsOfAChange([NotNullWhen(true)] Odds? odds) =>
        odds is { MattersMost: not null } and not { GainLow: 0, GainHigh: 0 };

    internal static string Chance(Odds odds) =>
        odds.ChanceOfGain switch
        {
            > 0.99 => "over 99%",
            < 0.01 => "under 1%",
            var share => $"{Display.Format(100 * share, "F0")}%",
        };

    /// <summary>A warning that names the products whose errors are too large for odds, or none.</summary>
    /// <param name="labels">The products.</param>
    /// <param name="matter">Whether their sum has no odds either.</param>
    public static string[] Lacking(IReadOnlyList<string> labels, bool matter)
    {
        string fate = matter ? "and so the whole has none" : "but they hardly count in the whole";
        const string cure = "fit with --pool, add history, or give a --range";
        return labels is [] ? [] : [$"an error is too large to give odds for {Wording.Some(labels)}, {fate}; {cure}"];
    }

    private static (Column, Func<Odds?, Cell>) Result(Column column, Func<Odds, Cell> value) =>
        (column, odds => odds?.MattersMost is null ? default : value(odds));
}
