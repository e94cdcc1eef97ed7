namespace PaymentFunctional.Jobs;

/// <summary>One row of results.</summary>
/// <param name="Label">Names the row in the summary.</param>
/// <param name="Echo">The input's own cells.</param>
/// <param name="Cells">The results, from the status to the note.</param>
internal sealed record ResultRow(string Label, Cell[] Echo, Cell[] Cells)
{
    /// <summary>What a check found in this row; it decides the verdict.</summary>
    public string? Finding { get; init; }

    public Caution Cautions { get; init; }

    public OutputRow Output => new(Echo, Cells);

    public static ResultRow Of(InputRow row, params Cell[] cells) => new(row.Label, row.Cells, cells);

    /// <summary>A row that has no results: its first cells, then empty ones up to the note.</summary>
    public static ResultRow Unanswered(InputRow row, int columns, string? note, params Cell[] first) =>
        Of(row, [.. first, .. new Cell[columns - first.Length - 1], note]);
}
