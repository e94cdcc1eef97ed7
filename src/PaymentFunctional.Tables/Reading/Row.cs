namespace PaymentFunctional.Tables;

/// <summary>One record of a file, with the line or sheet row that it starts on and, if it is malformed, why.</summary>
public sealed class Row
{
    internal Row(long line, Cell[] cells, string? fault = null)
    {
        Line = line;
        Cells = cells;
        Fault = fault;
    }

    internal long Line { get; }

    internal Cell[] Cells { get; }

    internal string? Fault { get; }

    internal bool SpansLines { get; init; }

    /// <summary>The lower part of merged cells is no row of its own.</summary>
    internal bool IsBlank
    {
        get
        {
            foreach (ref readonly Cell cell in Cells.AsSpan())
            {
                if (!cell.IsBlank && cell.Merge == Merge.None)
                {
                    return false;
                }
            }

            return Fault is null;
        }
    }

    /// <summary>Roughly, the characters that it holds.</summary>
    internal long Size
    {
        get
        {
            long size = 0;
            foreach (Cell cell in Cells)
            {
                size += 12 + (cell.Spelling?.Length ?? 0);
            }

            return size;
        }
    }

    internal Cell this[int column] => column < Cells.Length ? Cells[column] : default;

    /// <summary>The cell, unless it only repeats a merged cell to its left.</summary>
    internal Cell Own(int column) => this[column].Merge == Merge.Beside ? default : this[column];
}
