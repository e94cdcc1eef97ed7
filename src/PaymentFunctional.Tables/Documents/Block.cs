namespace PaymentFunctional.Tables;

/// <summary>One part of an answer for a person. A terminal, a report and a workbook each lay out the same blocks.</summary>
public abstract record Block
{
    public static implicit operator Block(string text) => new Paragraph(text);
}

/// <summary>What a paragraph is for.</summary>
public enum Tone
{
    Plain,

    /// <summary>The decision.</summary>
    Lead,

    /// <summary>Small print.</summary>
    Aside,
    Warning,

    /// <summary>How to go on with the command, which the page and a workbook leave out.</summary>
    Command,
}

public sealed record Heading(string Text) : Block;

public sealed record Paragraph(string Text, Tone Tone = Tone.Plain) : Block;

/// <param name="Table">Its rows, the most important first.</param>
/// <param name="Things">What they are, if there can be so many that a screen shows only the first.</param>
public sealed record Listing(SmallTable Table, string? Things = null) : Block;
