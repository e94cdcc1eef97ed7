namespace PaymentFunctional;

/// <summary>Tells the checker where to look. Nothing that it says is trusted.</summary>
internal interface IAdvisor
{
    /// <summary>Where to cut a piece in two; null to bound it whole.</summary>
    Cut? CutFor(TermRange range, Piece piece);

    /// <summary>The tangents with which to bound a piece.</summary>
    Hint? For(TermRange range, Piece piece);
}
