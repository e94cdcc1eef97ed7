namespace PaymentFunctional.Tables;

/// <summary>Blocks as plain text.</summary>
/// <param name="Width">The characters of a line; null if nothing limits them.</param>
/// <param name="IsOnScreen">Whether a long list would push the decision out of sight.</param>
public sealed record TextDocument(int? Width, bool IsOnScreen)
{
    private const int ScreenRows = 12;

    public void Write(IEnumerable<Block> blocks, TextWriter writer)
    {
        Block? before = null;
        foreach (Block block in blocks)
        {
            writer.Write(AreApart(before, block) ? "\n" : "");
            switch (block)
            {
                case Heading heading:
                    WriteWrapped(heading.Text, writer);
                    writer.WriteLine(new string('-', Math.Min(heading.Text.Length, Width ?? int.MaxValue)));
                    break;
                case Paragraph paragraph:
                    WriteWrapped(paragraph.Text, writer);
                    break;
                case Listing listing:
                    Write(listing, writer);
                    break;
            }

            before = block;
        }
    }

    private static bool AreApart(Block? before, Block block) =>
        (before, block) switch
        {
            (null or Heading, _) => false,
            (Paragraph one, Paragraph other) => (one.Tone == Tone.Warning) != (other.Tone == Tone.Warning),
            _ => true,
        };

    private void Write(Listing listing, TextWriter writer)
    {
        SmallTable table = listing.Table;
        int shown = IsOnScreen && listing.Things is not null ? ScreenRows : table.Rows.Count;
        (table with { Rows = [.. table.Rows.Take(shown)] }).Write(writer, Width);
        if (table.Rows.Count > shown)
        {
            WriteWrapped(
                $"… and {table.Rows.Count - shown:N0} more; {TableOptions.Output} advice.xlsx lists them all",
                writer
            );
        }
    }

    private void WriteWrapped(string text, TextWriter writer) =>
        TextWidth.Wrapped(Display.Harmless(text), Width ?? int.MaxValue).ForEach(writer.WriteLine);
}
