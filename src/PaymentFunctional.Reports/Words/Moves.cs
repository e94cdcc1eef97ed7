namespace PaymentFunctional.Reports;

/// <summary>The prices that some advice moves, and the products that its gain comes from.</summary>
internal sealed class Moves
{
    private const int MostNamed = 5;

    /// <summary>Products are named until they bring this share of the gains.</summary>
    private const double Most = 2.0 / 3;

    private readonly List<(string Label, double Gain)> largest = [];
    private int raised;
    private int cut;
    private int gaining;
    private double gained;

    public string? Prices => InWords(raised, cut);

    /// <summary>Such as "Raise 4 prices and cut 1"; null if none moves.</summary>
    public static string? InWords(int raised, int cut) =>
        (raised, cut) switch
        {
            (0, 0) => null,
            (_, 0) => $"Raise {Display.Plural(raised, "price")}",
            (0, _) => $"Cut {Display.Plural(cut, "price")}",
            _ => $"Raise {Display.Plural(raised, "price")} and cut {cut:N0}",
        };

    public void Add(Answer answer, Plan? plan, double? gain)
    {
        double? change = (plan?.Policy.Price / answer.Scenario?.CurrentPrice) - 1;
        raised += change > 1e-9 ? 1 : 0;
        cut += change < -1e-9 ? 1 : 0;
        if (gain is > 0 and double more)
        {
            gaining++;
            gained += more;
            int place = largest.FindLastIndex(one => one.Gain >= more) + 1;
            largest.Insert(place, (Display.Shortened($"{answer.Label} {answer.Name}".Trim(), 50), more));
            largest.RemoveRange(Math.Min(MostNamed, largest.Count), Math.Max(0, largest.Count - MostNamed));
        }
    }

    /// <summary>A sentence that names the few with the largest gains, or none where there are only a few.</summary>
    public string[] Sources(Func<double?, string> money)
    {
        List<string> named = [];
        double sum = 0;
        foreach ((string label, double gain) in largest.TakeWhile(_ => sum < Most * gained))
        {
            named.Add($"{label} ({money(gain)})");
            sum += gain;
        }

        return gaining < 3
            ? []
            :
            [
                $"{Display.Format(100 * sum / gained, "F0")}% of the products' gains come from {string.Join("; ", named)}.",
            ];
    }
}
