namespace PaymentFunctional.Tables;

/// <summary>What to read, and how. Fields are keyed by name.</summary>
/// <param name="Sources">The files that make one table; none when the flags describe one row.</param>
/// <param name="Fields">The fields that the program knows.</param>
public sealed record ReadOptions(IReadOnlyList<Source> Sources, IReadOnlyList<Field> Fields)
{
    /// <summary>Text that fills a missing column or an empty cell.</summary>
    public Dictionary<string, string> Flags { get; init; } = [];

    /// <summary>Whether a flag could stand in for a column that is missing.</summary>
    public bool TakesFlags { get; init; } = true;

    /// <summary>Text that overrules a column, and its other form, in every row.</summary>
    public Dictionary<string, string> Overrides { get; init; } = [];

    /// <summary>The user's own heading for each field that has one. An empty one says that no column holds the field.</summary>
    public Dictionary<string, string> Mappings { get; init; } = [];

    /// <summary>The fields whose heading was given by their own flag, and not by --column.</summary>
    public HashSet<string> MappedByOwnFlag { get; init; } = [];

    /// <summary>The fields that the program fills in itself.</summary>
    public IReadOnlyCollection<string> Supplied { get; init; } = [];

    /// <summary>The fields that the program only hands on. A file's own column is one only if it is mapped.</summary>
    public IReadOnlyCollection<string> Carried { get; init; } = [];

    /// <summary>The exports to recognise by their headings.</summary>
    public IReadOnlyList<ExportLayout> Exports { get; init; } = [];

    /// <summary>The columns in which an empty cell repeats the one above.</summary>
    public IReadOnlyList<string> FillDown { get; init; } = [];

    public IReadOnlyList<JoinRequest> Joins { get; init; } = [];

    public IReadOnlyList<Recoding> Recodings { get; init; } = [];

    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>What the numbers in a field's column are multiplied by.</summary>
    public Dictionary<string, double> Scales { get; init; } = [];

    public DateOrder? DateOrder { get; init; }

    public bool HasHeader { get; init; } = true;

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public char? DecimalMark { get; init; }

    /// <summary>Tells by its headings whether the program itself wrote a file.</summary>
    public Func<IReadOnlyList<string>, bool> IsResultFile { get; init; } = _ => false;

    /// <summary>The fields that are read only from a file with certain headings.</summary>
    public Func<IReadOnlyList<string>, IEnumerable<Field>> MoreFields { get; init; } = _ => [];

    /// <summary>Hears notes and warnings.</summary>
    public Action<Notice> Say { get; init; } = _ => { };

    internal IEnumerable<string> MappedHeadings => Mappings.Values.Where(heading => heading.Length > 0);

    internal bool HasNoColumn(string field) => Mappings.GetValueOrDefault(field) == "";

    /// <summary>Whether a heading was given to a field that shares its column with no other.</summary>
    internal bool Claims(string heading) =>
        Fields.Any(field =>
            field.IsEasilyMistaken
            && Mappings.TryGetValue(field.Name, out string? its)
            && Headings.Key(its) == Headings.Key(heading)
        );
}
