namespace PaymentFunctional;

/// <summary>The one regression of a book of order lines, which pooling, a trial and a review all read.</summary>
/// <param name="Used">The places of the products that are in it, in its own order.</param>
/// <param name="Fit">The regression.</param>
internal sealed record FittedCatalogue(int[] Used, CatalogueFit Fit)
{
    /// <summary>Null if no product can be fitted.</summary>
    /// <param name="all">Products of one book.</param>
    /// <param name="options">The threads, and who hears each round.</param>
    /// <param name="partsCuts">Whether cuts get slopes of their own.</param>
    public static FittedCatalogue? Of(DemandEvidence[] all, FitOptions options, bool partsCuts = false)
    {
        // A product that has stopped was likely marked down as it faded, which would bias the slope of all.
        int[] dated =
        [
            .. Enumerable
                .Range(0, all.Length)
                .Where(at => all[at].Selling is not null)
                .OrderBy(at => all[at].History!.Id, StringComparer.Ordinal),
        ];
        if (dated is [])
        {
            return null;
        }

        IndexCalendar calendar = new([.. dated.Select(at => all[at].History!)]);
        ProductDesign[] designs = new ProductDesign[all.Length];
        Parallel.ForEach(dated, options.Threads, at =>
            designs[at] = new(all[at].History!, calendar, all[at].Schedule, partsCuts)
        );
        int[] used = Array.FindAll(dated, at =>
            designs[at].Units.Sum() is > 0 and < 1e100
            && designs[at].Periods.Any(period => period.Units > 0 && all[at].History!.YearsAgo(period) < 1)
        );
        CatalogueModel model = new(Array.ConvertAll(used, at => designs[at]), calendar.Count, options.Priors)
        {
            WeeksInAPlace = calendar.WeeksInAPlace,
        };
        return used is [] ? null : new(used, model.Fit(options));
    }

    /// <summary>Whether some fits all come from one book of order lines.</summary>
    public static bool AreOfOneBook(DemandEvidence[] all) =>
        all.Where(one => one.Periods > 0).Select(one => one.History?.Calendar).Distinct().ToArray() is [not null];

    public static InputError? NotOfOneBook(DemandEvidence[] all) =>
        AreOfOneBook(all)
            ? null
            : new(Input.Quantity, "is in no sale with a date and a price; give one book of order lines");
}
