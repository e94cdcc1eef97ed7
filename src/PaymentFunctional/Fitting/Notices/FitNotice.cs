namespace PaymentFunctional;

/// <summary>Why a fit gives no estimate, a doubt about one, or a remark. A program may word it in its own terms.</summary>
public sealed record FitNotice
{
    internal FitNotice(FitNoticeKind kind, params double[] figures)
    {
        Kind = kind;
        Figures = new ValueList<double>(figures);
    }

    /// <summary>What it is about.</summary>
    public FitNoticeKind Kind { get; }

    /// <summary>The numbers that its kind lists.</summary>
    public IReadOnlyList<double> Figures { get; }

    /// <summary>The input that it concerns, for a kind that can concern several.</summary>
    public Input? Input { get; internal init; }

    /// <summary>The day that it concerns, if any.</summary>
    public DateOnly? Date { get; internal init; }

    /// <summary>The notice that led to it, if any.</summary>
    public FitNotice? Cause { get; internal init; }

    /// <summary>What was found, in English.</summary>
    public string Fact => FitWording.Of(this).Fact;

    /// <summary>What to do about it, likewise; null if there is nothing.</summary>
    public string? Cure => FitWording.Of(this).Cure;

    /// <summary>The fact, and then the cure.</summary>
    public override string ToString() => Cure is { } cure ? $"{Fact}; {cure}" : Fact;
}
