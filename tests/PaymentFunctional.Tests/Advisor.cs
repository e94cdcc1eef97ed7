namespace PaymentFunctional;

/// <summary>Gives the checker whatever advice a test wants.</summary>
internal sealed class Advisor(Func<TermRange, Piece, Hint?> hints) : IAdvisor
{
    public Func<TermRange, Piece, Cut?> Cuts { get; init; } = (_, _) => null;

    public Cut? CutFor(TermRange range, Piece piece) => Cuts(range, piece);

    public Hint? For(TermRange range, Piece piece) => hints(range, piece);
}
