using PaymentFunctional.Paper;

namespace PaymentFunctional.Reports;

/// <summary>The source paper's example, tables and claims, as its own equations give them.</summary>
public sealed record RegeneratedPaper(
    IReadOnlyList<ExampleRegime> Example,
    IReadOnlyList<PaperTable> Tables,
    ILookup<string, Finding> Claims
);

/// <summary>One regime of the example: the figures that the paper prints, and the numbers of its two plots.</summary>
public sealed record ExampleRegime(
    Regime Regime,
    IReadOnlyList<PublishedFigure> Figures,
    ProfitSurface Surface,
    IReadOnlyList<(double Days, double Profit)> AlongTerm
);
