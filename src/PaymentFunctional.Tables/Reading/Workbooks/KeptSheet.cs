using System.Runtime.CompilerServices;

namespace PaymentFunctional.Tables;

/// <summary>Keeps a sheet's rows in a form that is quick to read again.</summary>
internal static class KeptSheet
{
    public static Reading Of(string name, IEnumerable<Row> rows, Stream store)
    {
        long start = store.Length;
        long count = 0;
        List<long> lastFilled = [];
        BinaryWriter writer = new(new BufferedStream(store, 1 << 16));
        foreach (Row row in rows.Where(row => !row.IsBlank))
        {
            count++;
            writer.Write(row.Line);
            writer.Write(row.Cells.Length);
            lastFilled.AddRange(new long[Math.Max(0, row.Cells.Length - lastFilled.Count)]);
            for (int column = 0; column < row.Cells.Length; column++)
            {
                Write(writer, row[column]);
                lastFilled[column] = row.Own(column).IsBlank ? lastFilled[column] : row.Line;
            }
        }

        writer.Flush();
        return new(() => Rows(store, start, count)) { Sheet = name, LastFilled = lastFilled };
    }

    private static IEnumerable<Row> Rows(Stream store, long start, long count)
    {
        using BinaryReader reader = new(new BufferedStream(new StreamView(store) { Position = start }, 1 << 16));
        for (long row = 0; row < count; row++)
        {
            long line = reader.ReadInt64();
            Cell[] cells = new Cell[reader.ReadInt32()];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = Read(reader);
            }

            yield return new(line, cells);
        }
    }

    private static void Write(BinaryWriter writer, Cell cell)
    {
        writer.Write((byte)cell.Kind);
        if (cell.Kind != CellKind.Empty)
        {
            writer.Write(cell.Number);
            writer.Write(cell.Spelling ?? "");
            writer.Write(Unsafe.BitCast<Currency, ushort>(cell.Currency));
            writer.Write((byte)cell.Merge);
            writer.Write(cell.IsDateOrTime);
        }
    }

    private static Cell Read(BinaryReader reader)
    {
        CellKind kind = (CellKind)reader.ReadByte();
        if (kind == CellKind.Empty)
        {
            return default;
        }

        double number = reader.ReadDouble();
        string spelling = reader.ReadString();
        return new(kind, number, spelling.Length > 0 ? spelling : null)
        {
            Currency = Unsafe.BitCast<ushort, Currency>(reader.ReadUInt16()),
            Merge = (Merge)reader.ReadByte(),
            IsDateOrTime = reader.ReadBoolean(),
        };
    }
}
