namespace PaymentFunctional.Tables;

public enum FieldKind
{
    Text,

    /// <summary>A number that is never a percentage.</summary>
    Amount,

    /// <summary>An amount whose currency, if it has one, must suit the others in its row.</summary>
    Money,

    /// <summary>A percentage: a bare value above 1 is likely a slip.</summary>
    Rate,

    /// <summary>May be written as a percentage, and may well be above 1.</summary>
    Coefficient,
}

/// <summary>
/// Reads a cell that is not blank, in the form that reads back the same; null, with the cause and the cure, if it
/// cannot.
/// </summary>
public delegate Cell? CellReader(Cell cell, NumberConvention numbers, out string? problem);

/// <summary>A value that a program wants from each row: a column, or a flag that fills it.</summary>
public sealed class Field(string name, FieldKind kind)
{
    public string Name => name;

    public FieldKind Kind => kind;

    public string Description { get; init; } = "";

    public string Unit { get; init; } = "text";

    /// <summary>Whether its text holds several values.</summary>
    public bool IsList { get; init; }

    public string Example { get; init; } = "1";

    /// <summary>The field that says the same thing in another way.</summary>
    public string? OtherForm { get; init; }

    /// <summary>The end of a sentence that asks for the field: what would do instead.</summary>
    public Phrase Alternative { get; init; } = "";

    /// <summary>For text with a grammar of its own.</summary>
    public CellReader? Reader { get; init; }

    /// <summary>Why a cell that can be read may still not be what was meant, or null.</summary>
    public Func<Cell, string?>? Doubt { get; init; }

    /// <summary>Why a number is out of range, or null.</summary>
    public Func<double, string?> Check { get; init; } = _ => null;

    /// <summary>Whether a field of numbers also takes words, as they are.</summary>
    public bool MayBeText { get; init; }

    /// <summary>Whether it is what names a row.</summary>
    public bool IsLabel { get; init; }

    /// <summary>Whether saved files may have a column of the user's own with a name like this one.</summary>
    public bool IsNewcomer { get; init; }

    /// <summary>
    /// Whether headings like its name often mean something else. It then takes only a column with its exact name or
    /// one that it is given, which no other field takes as well.
    /// </summary>
    public bool IsEasilyMistaken { get; init; }

    /// <summary>What else its column may be headed. Such a field takes no column that was given to another.</summary>
    public string[] OtherHeadings { get; init; } = [];

    /// <summary>Whether it is a sum of money that a person is shown beside the results.</summary>
    public bool IsShown { get; init; }

    /// <summary>Whether only a known export says which column holds it.</summary>
    public bool IsOfExports { get; init; }

    /// <summary>Whether a row can be used even though its value cannot be read.</summary>
    public bool IsDispensable { get; private set; }

    /// <summary>Whether its text is a date. No flag gives one.</summary>
    public bool IsDate { get; init; }

    /// <summary>Whether it names the currency of its row. Only the rows in the commonest are kept.</summary>
    public bool IsCurrency { get; init; }

    public bool IsNumber => kind != FieldKind.Text;

    public JobOption Option => JobOption.Of(this);

    public Problem Missing => new(name, $"is missing; {Cure}{Alternative}");

    internal string Cure => $"give {Description}, such as {Example}";

    /// <summary>A value in the form that reads back the same.</summary>
    public Cell CellOf(double value) =>
        kind == FieldKind.Rate && value > 1 ? new Cell(CellKind.Percent, value, null) : value;

    /// <summary>The same field, for a program that can do without it.</summary>
    public Field Dispensable()
    {
        Field copy = (Field)MemberwiseClone();
        copy.IsDispensable = true;
        return copy;
    }

    public override string ToString() => name;
}

/// <summary>
/// What is wrong with one field of one row: the cause and the cure, worded to follow the field's name.
/// </summary>
public sealed record Problem(string Field, string Text);
