namespace PaymentFunctional;

/// <summary>Finds from the order lines when each of a plan's prices took effect.</summary>
internal static class PriceChanges
{
    /// <summary>A price that stands is charged on this share of the days.</summary>
    private const double Standing = 0.8;

    /// <summary>The schedule of each product whose new price is in effect; else null.</summary>
    /// <param name="products">Each with its old price and its new one, and its sales if it has any.</param>
    public static PriceSchedule?[] Of((double Old, double New, SalesHistory? History)[] products)
    {
        Gap?[] gaps = Array.ConvertAll(products, one =>
            one.History is null ? null : GapOf(one.Old, one.New, one.History)
        );
        Gap[] closed = [.. gaps.OfType<Gap>().Where(gap => gap.FirstNew is not null)];
        if (closed is [])
        {
            return new PriceSchedule?[products.Length];
        }

        // Prices are mostly put in together. A slow seller's first sale at its new price comes later, and the weeks
        // without one count too.
        int usualDay = closed
            .Select(gap => gap.FirstNew!.Value)
            .Distinct()
            .OrderByDescending(day => closed.Count(gap => gap.Holds(day)))
            .ThenBy(day => day)
            .First();
        return
        [
            .. products.Select(
                (one, at) => gaps[at] is { } gap ? Scheduled(gap, usualDay, one.Old, one.New, one.History!.End) : null
            ),
        ];
    }

    private static PriceSchedule? Scheduled(Gap gap, int usualDay, double old, double planned, int end) =>
        (gap.Holds(usualDay), gap.FirstNew) switch
        {
            (true, _) => new(old, [new(usualDay, end, gap.Charged ?? planned)]),
            (_, { } first) => new(old, [new(gap.LastOld + 1, first, null), new(first, end, gap.Charged)]),
            _ => null,
        };

    /// <summary>Null if it was never sold at the old price, or has since gone to some other than the new one.</summary>
    private static Gap? GapOf(double old, double planned, SalesHistory history)
    {
        (int Day, double Price)[] days = [.. history.DailyPrices()];
        bool isOldExact = days.Any(sale => ListPrices.AreAlike(sale.Price, old));

        int lastOld = Enumerable.Range(0, days.Length).LastOrDefault(at => IsOld(days[at].Price) && !IsALapse(at), -1);
        if (lastOld < 0)
        {
            return null;
        }

        (int Day, double Price)[] since = [.. Later(lastOld)];
        (int Day, double Price)[] atNew = Array.FindAll(since, sale => IsNew(sale.Price));
        if (since is [])
        {
            return new(days[lastOld].Day, null, null);
        }

        bool stands = atNew is not [] && (IsNew(since[^1].Price) || IsNew(history.Today.List));
        return stands
            ? new(days[lastOld].Day, atNew[0].Day, atNew.Select(sale => sale.Price).Order().ElementAt(atNew.Length / 2))
            : null;

        // An old quote, a day of large orders or a deal can bring the old price for a while, and is no return to it.
        bool IsALapse(int at)
        {
            int before = Array.FindLastIndex(days, at, sale => IsNew(sale.Price));
            int after = Array.FindIndex(days, at, sale => IsNew(sale.Price));
            if (before < 0 || !HadStood(before))
            {
                return false;
            }

            int until = after < 0 ? history.End : days[after].Day;
            bool isShort = until - days[before].Day <= Deals.LongestDays + Deals.DipDays;
            return after == before + 2 || (isShort && (after >= 0 || IsNew(history.Today.List)));
        }

        // A trial also charges a price like the new one, but only every other spell.
        bool HadStood(int until)
        {
            int from = Array.FindLastIndex(days, until, sale => IsOld(sale.Price)) + 1;
            bool[] areNew = [.. days[from..(until + 1)].Select(sale => IsNew(sale.Price)).SkipWhile(isNew => !isNew)];
            return areNew.Count(isNew => isNew) >= Standing * areNew.Length;
        }

        IEnumerable<(int Day, double Price)> Later(int at) => days.Skip(at + 1);

        // The new price of a large order may lie near the old, so that is matched exactly if the lines ever have it.
        bool IsOld(double price) =>
            Math.Abs((price - old) / (planned - old)) < 0.5 && (!isOldExact || ListPrices.AreAlike(price, old));

        // A seller may round a new price, so half of the move is allowed each way.
        bool IsNew(double price) => Math.Abs((price - planned) / (planned - old)) <= 0.5;
    }

    /// <summary>The days within which a price changed.</summary>
    /// <param name="LastOld">The last with a sale at the old price.</param>
    /// <param name="FirstNew">The first with one at the new; null if nothing has sold since.</param>
    /// <param name="Charged">The new price as it was charged.</param>
    private sealed record Gap(int LastOld, int? FirstNew, double? Charged)
    {
        public bool Holds(int day) => day > LastOld && day <= (FirstNew ?? int.MaxValue);
    }
}
