namespace PaymentFunctional.Reports;

/// <summary>What some advice gains over today, and how sure that is.</summary>
internal static class Gain
{
    /// <param name="gain">A year's, if every estimate is right.</param>
    /// <param name="profit">The whole.</param>
    /// <param name="odds">Null if they were not asked for, or cannot be given.</param>
    /// <param name="uncertainties">Those of every row.</param>
    /// <param name="money">Writes the amounts.</param>
    public static IEnumerable<Block> InWords(
        double gain,
        double profit,
        Odds? odds,
        IEnumerable<Uncertainty> uncertainties,
        Money money
    )
    {
        string earned = $"{money.MoreOrLess(gain)} a year than today, for a profit of {money.Of(profit)}";
        string exactly = $"If your estimates are exactly right, that earns {earned}.";
        if (OddsView.IsOfAChange(odds))
        {
            // Where errors of either sign lower the gain, it can lie beyond its own range.
            bool isTypical = odds.GainLow <= gain && gain <= odds.GainHigh;
            yield return isTypical ? $"That should earn {earned}." : exactly;
            bool isGuessed =
                odds.AnyInputMatters && uncertainties.Any(one => one.Input == odds.MattersMost && one.Low is not null);
            string guess = isGuessed ? $" That rests on a guess of {Grounds.NameOf(odds.MattersMost!)}." : "";
            yield return OddsView.RangeAndChance(odds, money.Of) + guess;
        }
        else
        {
            yield return exactly;
            yield return "How sure that is has not been worked out.";
        }
    }
}
