using System.Globalization;

namespace PaymentFunctional.Tables;

public enum CellKind : byte
{
    Empty,
    Text,

    /// <summary>
    /// Text that is only digits and perhaps a point, held as a number to save making a string. It is still text.
    /// </summary>
    Digits,
    Number,

    /// <summary>A number that is shown as a percentage.</summary>
    Percent,
    Boolean,

    /// <summary>A nested JSON value, kept as it was written.</summary>
    Json,
}

/// <summary>Where a cell lies in a merged range, whose value it repeats.</summary>
internal enum Merge : byte
{
    None,
    Below,
    Beside,
}

/// <summary>One value of a table. A number keeps its spelling where the file had one of its own, such as 007.</summary>
public readonly struct Cell(CellKind kind, double number, string? spelling)
{
    public CellKind Kind => kind;

    public double Number => number;

    public string? Spelling => spelling;

    public Currency Currency { get; init; }

    /// <summary>Whether a workbook holds it as a date or a time, of which this is the text.</summary>
    public bool IsDateOrTime { get; internal init; }

    internal Merge Merge { get; init; }

    /// <summary>The digits after the point, in <see cref="CellKind.Digits"/>.</summary>
    internal byte Decimals { get; init; }

    public bool IsNumber => kind is CellKind.Number or CellKind.Percent;

    public bool IsBlank => kind == CellKind.Empty || (kind == CellKind.Text && string.IsNullOrWhiteSpace(spelling));

    /// <summary>Whether it has a value that does not only repeat a merged cell to its left.</summary>
    internal bool IsOwn => !IsBlank && Merge != Merge.Beside;

    public string Text =>
        spelling
        ?? kind switch
        {
            CellKind.Number => number.ToString(CultureInfo.InvariantCulture),
            CellKind.Digits => Display.Format(number, $"F{Decimals}"),
            CellKind.Percent => NumberText.AsPercent(number),
            CellKind.Boolean => number == 0 ? "false" : "true",
            _ => "",
        };

    /// <summary>The text to match with another table's. Some exports guard a code with an apostrophe.</summary>
    public string Key => Text.Trim().TrimStart('\'');

    public static implicit operator Cell(string? text) =>
        string.IsNullOrEmpty(text) ? default : new(CellKind.Text, 0, text);

    /// <summary>A result that does not apply is empty, never NaN.</summary>
    public static implicit operator Cell(double? value) =>
        value is { } x && double.IsFinite(x) ? new(CellKind.Number, x + 0.0, null) : default;

    public static implicit operator Cell(bool? value) =>
        value is { } x ? new(CellKind.Boolean, x ? 1 : 0, null) : default;
}
