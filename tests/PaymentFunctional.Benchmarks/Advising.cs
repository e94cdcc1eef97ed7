namespace PaymentFunctional.Benchmarks;

/// <summary>Whether careful advice pays, and whether a review can tell, on businesses whose truth is known. A missed bar fails.</summary>
internal static class Advising
{
    private const int Businesses = 40;
    private const int Reviewed = 20;

    /// <summary>A plan that loses this share of the profit is badly wrong.</summary>
    private const double Badly = -0.03;

    private static readonly string[] CarefulKinds =
    [
        "plain",
        "seasonal",
        "growing",
        "wandering",
        "deals",
        "well-priced chasing",
        "well-priced pushing",
    ];
    private static readonly string[] RashKinds = ["plain", "seasonal", "wandering"];

    /// <param name="only">The names of some kinds, or none for all.</param>
    public static int Advice(string[] only)
    {
        Console.WriteLine("| business | best | promised | true | width | covered | misled | cost |");
        int missed = 0;
        foreach (BusinessKind kind in only is [] ? BusinessKind.All : [.. only.Select(BusinessKind.Named)])
        {
            AdviceScore score = AdviceScore.Of(kind, Businesses);
            bool isMet = kind.Bar.IsMetBy(score);
            missed += isMet ? 0 : 1;
            Console.WriteLine(
                $"| {kind.Name} | {score.Best:0.00%} | {score.Promised:0.00%} | {score.True:0.00%} | {score.Width:0.00%} "
                    + $"| {score.Covered:0%} | {score.Misled:0%} | {score.Cost:0.00%} |{(isMet ? "" : $" missed {kind.Bar}")}"
            );
        }

        return Math.Sign(missed);
    }

    public static int Reviews()
    {
        ReviewScore[] all =
        [
            .. CarefulKinds.SelectMany(name => ReviewScore.Of(BusinessKind.Named(name), Reviewed, "--min-chance 70%")),
            .. RashKinds.SelectMany(name =>
                ReviewScore.Of(BusinessKind.Named(name) with { ExtraElasticity = 1 }, Reviewed, ReviewScore.Rash)
            ),
        ];
        ReviewScore[] bad = Array.FindAll(all, score => score.Gain < Badly);
        Console.WriteLine("| plans | number | covered | verdict | wrong |");
        Show("gain", Array.FindAll(all, score => score.Gain > 0));
        Show("lose up to 3%", Array.FindAll(all, score => score.Gain is <= 0 and >= Badly));
        Show("lose more", bad);
        Show("all", all);
        bool isMet =
            Share(all, score => score.IsCovered) >= 0.85
            && Share(all, score => score.IsWrong) <= 0.05
            && Share(bad, score => score.HasAVerdict) > 0.5;
        return isMet ? 0 : 1;
    }

    private static double Share(ReviewScore[] scores, Func<ReviewScore, bool> holds) =>
        (double)scores.Count(holds) / scores.Length;

    private static void Show(string name, ReviewScore[] scores) =>
        Console.WriteLine(
            $"| {name} | {scores.Length} | {Share(scores, score => score.IsCovered):0%} | {Share(scores, score => score.HasAVerdict):0%} | {Share(scores, score => score.IsWrong):0%} |"
        );
}
