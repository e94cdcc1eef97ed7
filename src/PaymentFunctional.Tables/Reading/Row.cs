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

    /// <summary>Where it starts in delimited text, in bytes of UTF-8.</summary>
    internal long Offset { get; set; }

    /// <summary>Its file, if the table has several.</summary>
    internal TableFile? File { get; set; }

    /// <summary>How often the headings were repeated above it.</summary>
    internal int Section { get; set; }

    /// <summary>Why a step has left it out, if one has. Later steps pass it on as it is.</summary>
    internal Exclusion? Exclusion { get; private set; }

    /// <summary>Its label as the file has it, where a known export has shortened that.</summary>
    internal string? FullLabel { get; set; }

    internal Place Place => new(Line, File?.Name, Section);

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

    internal Row With(Cell[] cells) =>
        new(Line, cells, Fault)
        {
            Offset = Offset,
            File = File,
            Section = Section,
            Exclusion = Exclusion,
            FullLabel = FullLabel,
        };

    internal Row Excluded(Exclusion why)
    {
        Row row = With(Cells);
        row.Exclusion = why;
        return row;
    }

    /// <summary>The row with another's values in those of some columns that it leaves empty.</summary>
    internal Row FilledFrom(Row other, int[] columns)
    {
        Cell[] cells = [.. Cells];
        foreach (int column in columns)
        {
            cells[column] = cells[column].IsBlank ? other[column] : cells[column];
        }

        return With(cells);
    }
}
