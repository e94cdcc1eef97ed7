namespace PaymentFunctional.Tables;

/// <summary>Where a row is, as a message names it.</summary>
/// <param name="Line">Its line in its file.</param>
/// <param name="File">Its file, if the table has several.</param>
/// <param name="Section">How often the headings were repeated above it, as in files that were pasted together.</param>
public readonly record struct Place(long Line, string? File, int Section)
{
    /// <summary>Whether it shows that the table is made of several exports.</summary>
    public bool IsOneOfSeveral => File is not null || Section > 0;

    /// <summary>What all the rows under one heading row have in common.</summary>
    internal (string? File, int Section) Export => (File, Section);

    public override string ToString() => File is null ? $"line {Line}" : $"line {Line} of {File}";
}
