namespace PaymentFunctional.Web;

/// <summary>
/// All that a view shows. It is filled in step by step, so that what came before an error is still shown.
/// </summary>
internal sealed class Reply
{
    public List<Sheet> Sheets { get; } = [];

    public List<Question> Questions { get; } = [];

    /// <summary>The command's own page. It and the price list's are the only markup in a reply.</summary>
    public string? Report { get; set; }

    /// <summary>What the reader must know before the report.</summary>
    public List<string> Cautions { get; } = [];

    /// <summary>What a trial showed, which the report then rests on.</summary>
    public List<string> Findings { get; } = [];

    /// <summary>The old and new prices of the price file, as a page.</summary>
    public string? PriceChanges { get; set; }

    /// <summary>The questions that the report asks to be put right.</summary>
    public HashSet<string> Marked { get; } = [];

    public List<string> Remarks { get; } = [];

    public bool HasBadRows { get; set; }

    public List<string> Errors { get; } = [];

    public List<Offer> Offers { get; } = [];

    public SavedFile? Saved { get; set; }

    public Adopted? Adopted { get; set; }
}

/// <summary>The choices in a file of settings.</summary>
internal sealed class Adopted
{
    /// <summary>Null takes a value back.</summary>
    public Dictionary<string, string?> Values { get; } = [];

    public Dictionary<string, ColumnChoices> Columns { get; } = [];

    public string Note { get; set; } = "";
}

/// <summary>A file that can be taken away.</summary>
internal sealed record Offer(string Name, string Label, bool IsThePriceFile);

internal sealed record SavedFile(string Name, byte[] Bytes);
