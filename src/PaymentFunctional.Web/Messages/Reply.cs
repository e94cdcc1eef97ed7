namespace PaymentFunctional.Web;

/// <summary>
/// All that a view shows. It is filled in step by step, so that what came before an error is still shown.
/// </summary>
internal sealed class Reply
{
    public List<Sheet> Sheets { get; } = [];

    public List<Question> Questions { get; } = [];

    /// <summary>The command's own page. It is the only markup in a reply.</summary>
    public string? Report { get; set; }

    /// <summary>What the reader must know before the report.</summary>
    public string? Caution { get; set; }

    public List<string> Remarks { get; } = [];

    public bool HasBadRows { get; set; }

    public List<string> Errors { get; } = [];

    public List<Offer> Offers { get; } = [];

    public SavedFile? Saved { get; set; }
}

/// <summary>A file that can be taken away.</summary>
internal sealed record Offer(string Name, string Label);

internal sealed record SavedFile(string Name, byte[] Bytes);
