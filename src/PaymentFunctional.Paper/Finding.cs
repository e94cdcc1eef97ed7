namespace PaymentFunctional.Paper;

public enum Verdict
{
    Holds,
    HoldsIf,
    Refuted,
}

/// <summary>
/// The verdict on a claim, the number of cases that it spoke of, and the one that shows the verdict best.
/// </summary>
public sealed record Finding(Claim Claim, Verdict Verdict, int Cases, string Witness);
