namespace PaymentFunctional;

/// <summary>
/// Gives each period its place in the index that all products share. Days share their week's, and keep their weekday's
/// own level.
/// </summary>
internal sealed class IndexCalendar
{
    /// <summary>Where so many products sell in a usual period, one in which none does was closed.</summary>
    private const int Busy = 5;

    private readonly int periodsInAPlace;
    private readonly int first;
    private readonly HashSet<int>? open;
    private readonly double[] weekdays = new double[7];

    public IndexCalendar(SalesHistory[] histories)
    {
        periodsInAPlace = histories[0].Periods[0].Days == 1 ? 7 : 1;
        WeeksInAPlace = histories[0].Periods[0].Days > 7 ? Year.Days / (12 * 7) : 1;
        first = histories.Min(history => history.Periods[0].Number) / periodsInAPlace;
        Count = (histories.Max(history => history.Periods[^1].Number) / periodsInAPlace) - first + 1;

        HashSet<int> selling = [];
        int sales = 0;
        foreach (SoldPeriod period in histories.SelectMany(history => history.Periods).Where(period => period.HasSales))
        {
            selling.Add(period.Number);
            sales++;
        }

        open = sales >= Busy * selling.Count ? selling : null;
        foreach (SalesHistory history in histories)
        {
            double units = history.Periods.Sum(period => period.Units);
            Array.ForEach(history.Periods, period =>
                weekdays[period.Number % periodsInAPlace] += period.Units / units / histories.Length
            );
        }
    }

    public int Count { get; }

    public double WeeksInAPlace { get; }

    public int PlaceOf(SoldPeriod period) => (period.Number / periodsInAPlace) - first;

    /// <summary>How much selling time a period has; 0 if the business was closed.</summary>
    public double Exposure(SoldPeriod period) =>
        open?.Contains(period.Number) == false ? 0 : period.Days * weekdays[period.Number % periodsInAPlace];
}
