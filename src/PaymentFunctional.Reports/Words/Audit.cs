namespace PaymentFunctional.Reports;

/// <summary>The certificate and the assumptions of a product's optimum, or of a given policy.</summary>
public sealed record Audit(
    Answer Answer,
    Policy? Given,
    double? Profit,
    Certificate Certificate,
    IReadOnlyList<Assumption> Assumptions,
    IReadOnlyList<string> Remarks
)
{
    internal const string OnlyAWarning =
        "a broken assumption is a warning: the solver and the certificate rely on none of them";

    public IEnumerable<Assumption> Broken => Assumptions.Where(one => !one.Holds);

    public string Note =>
        string.Join(
            ". ",
            [
                .. Certificate.IsCertified ? [] : new[] { Verdict },
                .. Remarks,
                .. Broken.Select(one => $"warning, {one.Name}: {one.Meaning.TrimEnd('.')}"),
            ]
        );

    internal string Verdict =>
        (Certificate.IsCertified, Certificate.ProfitBound) switch
        {
            (true, null) => "certified: no policy meets the limits",
            (true, 0) => "certified: no allowed policy, in any regime, makes a profit",
            (true, var bound) =>
                $"certified: no allowed policy, in any regime, earns more than {Display.Money(bound)} a year",
            (_, null) => $"not certified: {Certificate.Reason ?? "no bound on the profit could be proved"}",
            (_, var bound) when Certificate.Gap is { } gap =>
                $"not certified: the policy earns {Display.Money(gap)} a year less than "
                    + $"the proved bound of {Display.Money(bound)}; "
                    + "only a billionth is allowed, so give every digit of an optimum",
            (_, var bound) => $"not certified: the proved bound on the profit is {Display.Money(bound)} a year, "
                + "and no allowed policy given here reaches it",
        };

    internal SmallTable Table =>
        new(
            [
                new("assumption"),
                new("left", Style.Estimate),
                new("right", Style.Estimate),
                new("holds"),
                new("meaning"),
            ],
            [.. Assumptions.Select(Line)]
        );

    public void Write(TextWriter writer)
    {
        writer.WriteAbout(
            Answer.Id,
            Given is { } policy ? PolicyView.InWords(Answer, policy, Profit) : Wording.Headline(Answer)
        );
        writer.WriteLine(Wording.Sentence(Verdict));
        writer.WriteTable(Table);
        writer.WriteNotes([.. Given is null ? [] : Remarks, .. Broken.Take(1).Select(_ => OnlyAWarning)]);
    }

    private static Cell[] Line(Assumption one) =>
        [one.Inequality, one.Left, one.Right, one.Holds ? "yes" : "no", one.Meaning];
}
