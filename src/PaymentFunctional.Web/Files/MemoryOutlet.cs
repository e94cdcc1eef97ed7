namespace PaymentFunctional.Web;

/// <summary>Keeps a job's results in memory, and passes its progress on.</summary>
internal sealed class MemoryOutlet(
    Format format,
    MemoryStream results,
    Action<Notice> say,
    Action<string> progress,
    string? name,
    Provenance? madeBy
) : Outlet(format, results, say)
{
    public override string? Name => name;

    public override Provenance? MadeBy => madeBy;

    public override bool IsScreen => Format == Format.Html;

    public override void Progress(long count, string things) => progress($"{count:N0} {things}");
}
