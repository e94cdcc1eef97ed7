namespace PaymentFunctional.Snapshots;

/// <summary>
/// The real output of payterms paper, cut into its sections. It is rounded, so another processor gives the same text.
/// </summary>
public sealed class PaperSnapshots
{
    private static readonly string[] Sections = Payterms
        .Call("paper")
        .Output.Replace("\nTable ", "\fTable ", StringComparison.Ordinal)
        .Replace("\nClaims\n", "\fClaims\n", StringComparison.Ordinal)
        .Split('\f');

    [Fact]
    public Task Example() => Verify(Sections[0]);

    [Fact]
    public Task Table2() => Verify(Sections[1]);

    [Fact]
    public Task Table3() => Verify(Sections[2]);

    [Fact]
    public Task Table4() => Verify(Sections[3]);

    [Fact]
    public Task Table5() => Verify(Sections[4]);

    [Fact]
    public Task Claims() => Verify(Sections[5]);
}
