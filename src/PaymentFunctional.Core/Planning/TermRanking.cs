using System.Collections.Immutable;

namespace PaymentFunctional;

/// <summary>The best draft of one term that keeps the cap, a bound on all such, and what more capital earns.</summary>
internal sealed record Settled(PaymentTerms Terms, Draft Draft, double Bound, double CapitalWorth);

/// <summary>What is known of one term.</summary>
/// <param name="Bound">The least bound on its profit so far.</param>
/// <param name="Rate">The rate for capital at which it was last bounded.</param>
/// <param name="Result">Its best plan, once that is settled.</param>
internal readonly record struct TermStanding(double Bound, double Rate, TermResult? Result);

/// <summary>Where a search over terms ended. It holds enough for another to go on from there.</summary>
internal sealed record TermRanking(Settled Best, ImmutableArray<TermStanding> Standings)
{
    /// <summary>No plan at any term that keeps the cap earns more.</summary>
    public double Bound { get; } = Math.Max(Standings.Max(term => term.Bound), Best.Draft.Profit);

    public TermResult Result => ResultAt(Best.Terms)!;

    /// <summary>The ranking of one term, with others that are yet to be searched. Its bound stays that of the one.</summary>
    public TermRanking Among(PaymentTerms[] all)
    {
        TermStanding unknown = new(double.PositiveInfinity, Rate: 0, Result: null);
        return this with { Standings = [.. all.Select(terms => terms == Best.Terms ? Standings[0] : unknown)] };
    }

    /// <summary>Null unless these terms were searched and settled.</summary>
    public TermResult? ResultAt(PaymentTerms? terms) =>
        Standings.Select(term => term.Result).OfType<TermResult>().FirstOrDefault(result => result.Terms == terms);
}
