namespace PaymentFunctional;

/// <summary>One row's gain, drawn in some stream of its own errors.</summary>
internal delegate GainSample RowGain(int stream);

/// <summary>
/// Sums gains over rows whose own errors are independent. Each row is drawn in the stream of its rank by its inputs, so
/// the order in which the rows came changes nothing.
/// </summary>
internal static class RowSums
{
    /// <summary>Some rows in the order of their ranks.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="byInputs">Compares two of them by all but their names and their uncertainties.</param>
    /// <param name="uncertaintiesOf">Those of a row.</param>
    public static T[] Ranked<T>(
        IEnumerable<T> rows,
        Comparison<T> byInputs,
        Func<T, IEnumerable<Uncertainty>> uncertaintiesOf
    ) =>
        [
            .. rows.Order(Comparer<T>.Create(byInputs))
                .ThenBy(
                    row => uncertaintiesOf(row).SelectMany(one => one.Figures),
                    Comparer<IEnumerable<double>>.Create(InputOrder.Compare)
                ),
        ];

    /// <param name="ranked">The rows.</param>
    /// <param name="firstStream">That of the first.</param>
    public static GainSample Of(IReadOnlyList<RowGain> ranked, int firstStream = 0) =>
        Of(ranked.Count, rank => [ranked[rank](firstStream + rank)], [GainSample.Sure(0)], new(), weighed: null)[0];

    /// <summary>Several sums over the same rows. Only a batch of the rows' draws is held at a time.</summary>
    /// <param name="rows">How many there are.</param>
    /// <param name="gainsAt">What the row of some rank adds to each sum.</param>
    /// <param name="starts">What each sum has besides.</param>
    /// <param name="threads">The threads to draw on.</param>
    /// <param name="weighed">Hears how many rows are drawn.</param>
    public static GainSample[] Of(
        int rows,
        Func<int, GainSample[]> gainsAt,
        GainSample[] starts,
        ParallelOptions threads,
        Action<int>? weighed
    ) =>
        Batches
            .Map(rows, gainsAt, threads, weighed)
            .Aggregate(starts, (sums, batch) =>
                [.. sums.Select((sum, at) => GainSample.Sum([sum, .. batch.Select(gains => gains[at])]))]
            );
}
