namespace PaymentFunctional.Tables;

/// <summary>A condition on a row: that a column has a value, or has not.</summary>
public sealed record Condition(string Heading, string Value, bool IsEqual);

/// <summary>What to read, and how. Fields are keyed by name.</summary>
/// <param name="Path">The file, "-" for standard input, or null when the flags describe one row.</param>
/// <param name="Fields">The fields that the program knows.</param>
public sealed record ReadOptions(string? Path, IReadOnlyList<Field> Fields)
{
    /// <summary>Text that fills a missing column or an empty cell.</summary>
    public Dictionary<string, string> Flags { get; init; } = [];

    /// <summary>Text that overrules a column, and its other form, in every row.</summary>
    public Dictionary<string, string> Overrides { get; init; } = [];

    /// <summary>The user's own heading for each field that has one.</summary>
    public Dictionary<string, string> Mappings { get; init; } = [];

    /// <summary>The fields whose heading was given by their own flag, and not by --column.</summary>
    public HashSet<string> MappedByOwnFlag { get; init; } = [];

    /// <summary>The fields that the program fills in itself.</summary>
    public IReadOnlyCollection<string> Supplied { get; init; } = [];

    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    public bool HasHeader { get; init; } = true;

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public char? DecimalMark { get; init; }

    /// <summary>Tells by its headings whether the program itself wrote a file.</summary>
    public Func<IReadOnlyList<string>, bool> IsResultFile { get; init; } = _ => false;

    public Func<Stream> StandardInput { get; init; } = () => Stream.Null;

    /// <summary>Hears notes and warnings.</summary>
    public Action<string> Say { get; init; } = _ => { };
}
