using System.Text.RegularExpressions;

namespace PaymentFunctional.Tables;

/// <summary>
/// How to read the export of some other program. Wherever a heading is given, others for the same column may follow
/// it after bars, as in "Qty|Quantity". A heading that the file does not have is passed over.
/// </summary>
/// <param name="Name">What it is, as in "a Shopify export of orders".</param>
/// <param name="Signs">The headings that a file must have to be one.</param>
public sealed record ExportLayout(string Name, string[] Signs)
{
    /// <summary>The heading of the column that <see cref="Groups"/> adds.</summary>
    public const string GroupHeading = "the heading of its group";

    /// <summary>The heading of each field.</summary>
    public Dictionary<string, string> Columns { get; init; } = [];

    /// <summary>Ways to label a row, of which it takes the first that is filled.</summary>
    public LabelForm[] Ids { get; init; } = [];

    /// <summary>What is taken out of a label, but for its group "id". Its group "name" is what the product is called.</summary>
    public Regex? NotOfId { get; init; }

    /// <summary>Whether that might be a part of an id after all, so that it stays where only it tells two apart.</summary>
    public bool MayBeOfId { get; init; }

    /// <summary>The labels of rows that are no sales.</summary>
    public string[] NotProducts { get; init; } = [];

    /// <summary>The heading of what the product is called.</summary>
    public string? Names { get; init; }

    /// <summary>The same program's list of products, whose labels are those of this export.</summary>
    public ExportLayout? Products { get; init; }

    /// <summary>What a table to be joined may call the label.</summary>
    public string[] JoinsOn { get; init; } = [];

    public Dictionary<string, double> Scales { get; init; } = [];

    /// <summary>Headings that look like fields, and mean something else here.</summary>
    public string[] NotFields { get; init; } = [];

    public RecordLayout? Records { get; init; }

    public GroupLayout? Groups { get; init; }

    public Condition[] Conditions { get; init; } = [];

    /// <summary>What the conditions leave out, as in "cancelled orders".</summary>
    public string Unwanted { get; init; } = "";

    /// <summary>The order of its dates, where a file does not show one.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The heading of a quantity that text and charges leave empty.</summary>
    public string? EmptyInCharges { get; init; }

    /// <summary>Whether a line without terms or a due date, in a file that has them, was paid at once.</summary>
    public bool BlankTermsAreCash { get; init; }

    /// <summary>Why such a file cannot be used, with the cure; null if it can.</summary>
    public string? Refusal { get; init; }

    public string IdIn(string label) => NotOfId?.Replace(label, match => match.Groups["id"].Value) ?? label;

    internal string NameIn(string label) =>
        NotOfId?.Matches(label) is [.., var last] && last.Groups["name"] is { Success: true } name
            ? name.Value
            : IdIn(label);
}

/// <summary>The columns of a label. The first must be filled, and the others add to it.</summary>
public sealed record LabelForm(params string[] Headings)
{
    /// <summary>What stands between the first and the others.</summary>
    public string Joint { get; init; } = " / ";

    /// <summary>A column that every variant fills. Only variants are labelled then, and take an empty first column from above.</summary>
    public string? OnVariants { get; init; }
}

/// <summary>Records of several lines, of which only the first has the record's own values.</summary>
/// <param name="Key">The column that later lines repeat or leave empty.</param>
/// <param name="LinePrefixes">How the headings of each line's own columns start.</param>
/// <param name="OnFirstLines">A column that every first line fills, which shows when lines have been sorted apart.</param>
public sealed record RecordLayout(string Key, string[] LinePrefixes, string OnFirstLines);

/// <summary>A report whose lines stand in groups, each under a heading and above a total.</summary>
/// <param name="EmptyInTotals">A column that lines fill, and totals do not.</param>
/// <param name="Sections">Outermost headings that are no part of a group's name.</param>
public sealed record GroupLayout(string EmptyInTotals, string[] Sections);
