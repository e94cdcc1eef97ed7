using System.Text;

namespace PaymentFunctional.Tables;

/// <summary>Puts new numbers into one field's column of delimited text, and leaves every other byte as it was.</summary>
public sealed class ColumnEditor
{
    private const int MostDecimals = 8;
    private const double Largest = 1e15;

    private readonly SourceFile file;
    private readonly Table table;
    private readonly Binding binding;
    private readonly byte[] text;
    private readonly int usualDecimals;
    private readonly bool isMostlyWhole;
    private readonly SortedDictionary<int, (int Length, string Text)> edits = [];
    private bool hasWrittenAMark;

    /// <param name="input">A table of one file.</param>
    /// <param name="field">A field of numbers that has a column in it.</param>
    /// <param name="fewestDecimals">The digits after the mark, unless the cell or most of its column show more. A whole number among whole ones has none.</param>
    public ColumnEditor(InputTable input, Field field, int fewestDecimals)
    {
        (file, table) = input.OnlyFile;
        RequireText(input);

        input.Require([field]);
        binding = input.BindingOf(field.Name)!;
        text = file.TextBytes();
        int[] shown =
        [
            .. input
                .Preview()
                .Where(row => row[field.Name].IsNumber)
                .Select(row => DecimalsIn(row.Source[binding.Column].Text))
                .Order(),
        ];
        usualDecimals = Math.Max(fewestDecimals, shown.ElementAtOrDefault(shown.Length / 2));
        isMostlyWhole = shown.ElementAtOrDefault(shown.Length / 2) == 0;
    }

    /// <summary>What a reader should know of how the new numbers are written.</summary>
    public Notice[] Warnings =>
        hasWrittenAMark && binding.Numbers.InferredFrom is { } evidence
            ?
            [
                Notice.Warning(
                    $"the new {binding.Field}s are written with {evidence}; if that is wrong, {NumberConvention.Cure}"
                ),
            ]
            : [];

    private char Mark => binding.Numbers.Mark ?? '.';

    /// <summary>Stops the program unless a table is in a file that can be edited.</summary>
    public static void RequireText(InputTable input)
    {
        (SourceFile file, Table table) = input.OnlyFile;
        if (table.Reading.Separator is null)
        {
            throw new UsageException(
                $"{file.Name} is {(table.Reading.IsJson ? "JSON" : "a workbook")}, and only delimited text "
                    + "can be changed without touching the rest; save it as CSV, and give that"
            );
        }
    }

    /// <summary>A row's cell as the file has it.</summary>
    public string TextIn(InputRow row) => row.Source[binding.Column].Text.Trim();

    /// <summary>A value, to the digits that a row's cell would show.</summary>
    public double Rounded(InputRow row, double value, MidpointRounding way = MidpointRounding.AwayFromZero) =>
        Math.Abs(value) < Largest ? (double)Math.Round((decimal)value, DecimalsFor(row), way) : value;

    /// <summary>Gives a row another value, and returns its text.</summary>
    public string Set(InputRow row, double value)
    {
        CellBytes cell = CellBytes.Of(text, (int)row.Source.Offset, table.PlaceInFile(binding.Column), table.Reading);
        string old = Utf8Text.Encoding.GetString(text, cell.Start, cell.Length);
        if (FormulaGuard.Unguarded(old).Trim() != TextIn(row) || Math.Abs(value) >= Largest)
        {
            throw new UsageException($"{row.Place} of {file.Name} cannot be changed safely; remove it, and try again");
        }

        decimal rounded = (decimal)Rounded(row, value);
        bool staysWhole = isMostlyWhole && DecimalsIn(TextIn(row)) == 0 && decimal.IsInteger(rounded);
        hasWrittenAMark |= !staysWhole;
        if (!staysWhole && binding.Numbers.Mark is null && table.Reading.Separator == ';')
        {
            throw new UsageException($"nothing in {file.Name} shows its decimal mark; {NumberConvention.Cure}");
        }

        string spelled = NumberSpelling.Like(old, rounded, staysWhole ? 0 : DecimalsFor(row), Mark);
        bool needsQuotes = !cell.IsQuoted && spelled.Contains(table.Reading.Separator!.Value, StringComparison.Ordinal);
        edits[cell.Start] = (cell.Length, needsQuotes ? $"\"{spelled}\"" : spelled);
        return spelled.Trim();
    }

    /// <summary>Writes the whole file, in the encoding that it came in.</summary>
    public void Write(Stream output)
    {
        using MemoryStream edited = new(text.Length);
        int done = 0;
        foreach ((int start, (int length, string replacement)) in edits)
        {
            edited.Write(text.AsSpan(done..start));
            edited.Write(Utf8Text.Encoding.GetBytes(replacement));
            done = start + length;
        }

        edited.Write(text.AsSpan(done));
        if (file.Encoding is not { } original)
        {
            edited.WriteTo(output);
            return;
        }

        // A few encodings have two ways to write one character.
        if (!Encoding.Convert(Utf8Text.Encoding, original, text).AsSpan().SequenceEqual(file.OwnBytes()))
        {
            throw new UsageException($"{file.Name} would not keep its bytes in {original.WebName}; save it as UTF-8");
        }

        output.Write(Encoding.Convert(Utf8Text.Encoding, original, edited.ToArray()));
    }

    private int DecimalsIn(string number) => Math.Min(MostDecimals, NumberSpelling.DecimalsIn(number, Mark));

    private int DecimalsFor(InputRow row) => Math.Max(usualDecimals, DecimalsIn(TextIn(row)));
}
