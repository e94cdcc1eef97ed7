namespace PaymentFunctional;

/// <summary>The list prices that a trial or a plan set for one product. They hold on days without a sale too.</summary>
/// <param name="Before">The price that they were set against.</param>
/// <param name="Spells">In order.</param>
internal sealed record PriceSchedule(double Before, PriceSchedule.Spell[] Spells)
{
    /// <summary>Each period that a spell reaches, at its mean price over the days of business.</summary>
    /// <param name="periods">Those that tell of demand. One whose price is not known, or that had a deal, is left out.</param>
    /// <param name="history">The product's.</param>
    public SoldPeriod[] AppliedTo(SoldPeriod[] periods, SalesHistory history)
    {
        double share = history.Today.MedianShare;
        List<SoldPeriod> applied = [];
        int dipEnds = 0;
        foreach (SoldPeriod period in periods)
        {
            Spell?[] days = [.. history.Calendar.DaysOfBusiness(period.Number).Select(On)];
            double[] paid = Array.ConvertAll(days, spell => share * (spell?.Price ?? Before));
            int start = history.Calendar.StartOf(period.Number);
            if (Array.TrueForAll(days, spell => spell is null))
            {
                applied.Add(period);
            }
            else if (Deals.Undercut(period, paid.Min()))
            {
                dipEnds = start + period.Days + Deals.DipDays;
            }
            else if (start + period.Days > dipEnds && !Array.Exists(days, spell => spell is { Price: null }))
            {
                applied.Add(
                    period with
                    {
                        Price = Digits.Twelve(paid.Average()),
                        IsScheduled = true,
                        IsOfADeal = false,
                    }
                );
            }
        }

        return [.. applied];
    }

    public bool Reaches(SoldPeriod period) => period.Sales.Any(sale => On(sale.Day) is not null);

    private Spell? On(int day) => Array.Find(Spells, spell => day >= spell.From && day < spell.Until);

    /// <param name="From">Its first day.</param>
    /// <param name="Until">The day after its last.</param>
    /// <param name="Price">Null if it is not known, or was not the one that was set.</param>
    internal sealed record Spell(int From, int Until, double? Price);
}
