namespace PaymentFunctional.Reports;

/// <summary>A report that is nothing but its blocks.</summary>
public static class BriefPage
{
    public static void Write(string title, IEnumerable<Block> blocks, Provenance? madeBy, TextWriter writer)
    {
        Page page = new(writer, title, hasScript: true);
        page.Write(blocks);
        page.End(madeBy);
    }
}
