namespace PaymentFunctional.Web;

/// <summary>What a browser can do in a time that someone will wait for. The command has no such limits.</summary>
internal static class PageLimits
{
    /// <summary>Of products or customers.</summary>
    public const int Rows = 25_000;

    /// <summary>Careful advice draws each row hundreds of times, so for more rows than these it waits to be asked for.</summary>
    public const int CarefulProducts = 3_000;
    public const int CarefulCustomers = 1_000;

    private const int Megabyte = 1_000_000;
    private const int TextMegabytes = 20;

    /// <summary>A workbook is compressed, so it holds far more rows for its size.</summary>
    private const int WorkbookMegabytes = 5;

    /// <summary>The files of one place share its limit.</summary>
    public static void CheckSize(Upload[] uploads, string command)
    {
        if (uploads.Sum(upload => (double)upload.Size / (MegabytesFor(upload) * Megabyte)) > 1)
        {
            string excess = $"is over {MegabytesFor(uploads[0])} MB";
            throw TooLarge(
                uploads is [var only] ? only.Name : $"The sum of these {uploads.Length} files",
                excess,
                command
            );
        }
    }

    public static UsageException TooLarge(string name, string excess, string command) =>
        new($"{name} {excess}, which is too large for this page; give it to the command, payterms {command}");

    private static int MegabytesFor(Upload upload) =>
        upload.Name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) ? WorkbookMegabytes : TextMegabytes;
}
