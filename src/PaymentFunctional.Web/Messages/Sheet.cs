namespace PaymentFunctional.Web;

/// <summary>A place for one of the user's files.</summary>
internal sealed record Slot(string Name, string Title, string Hint)
{
    /// <summary>Whether several files in it are read as one.</summary>
    public bool TakesSeveral { get; init; }

    /// <summary>What the heading of the column that names its rows may hold, the likeliest first.</summary>
    internal string[] NameWords { get; init; } = ["sku", "stockcode", "product", "item", "article", "name"];
}

/// <summary>A field that a column can be taken for.</summary>
internal sealed record Meaning(string Name, string Description);

/// <summary>A field whose column the user has to point out.</summary>
/// <param name="Field">Its name.</param>
/// <param name="Text">The question.</param>
/// <param name="None">What to call the answer that there is no such column; null if there must be one.</param>
/// <param name="Likely">The heading to propose, if one suggests itself.</param>
/// <param name="Otherwise">What to do if the file has no such column.</param>
internal sealed record Need(string Field, string Text, string? None, string? Likely, string Otherwise);

/// <summary>A slot, with how its file was understood.</summary>
internal sealed class Sheet(Slot slot, string[] fileNames)
{
    public Slot Slot => slot;

    public IReadOnlyList<string> FileNames => fileNames;

    /// <summary>The user's choices of columns that hold for this file.</summary>
    public Dictionary<string, string> Chosen { get; set; } = [];

    /// <summary>What is wrong with the file, or with what its columns are taken for.</summary>
    public List<string> Errors { get; } = [];

    public IReadOnlyList<UnderstoodColumn> Columns { get; set; } = [];

    public IReadOnlyList<Meaning> Meanings { get; set; } = [];

    public List<Need> Needs { get; } = [];

    public bool Has(string field) => Columns.Any(column => column.Fields.Contains(field));
}
