using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text.Json;

namespace PaymentFunctional.Web;

/// <summary>All that passes between the worker's script and C#.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Bridge
{
    private static readonly Shelf Shelf = new(ReadUpload);

    /// <summary>Takes a <see cref="Request"/> and gives a <see cref="Reply"/>, both as JSON.</summary>
    [JSExport]
    public static string Answer(string request)
    {
        Request asked = JsonSerializer.Deserialize(request, MessageJson.Default.Request)!;
        Reply reply = new Visit(asked, Shelf, ShowProgress).Answer();
        return JsonSerializer.Serialize(reply, MessageJson.Default.Reply);
    }

    [JSImport("readUpload", "worker")]
    private static partial byte[]? ReadUpload(int id);

    [JSImport("showProgress", "worker")]
    private static partial void ShowProgress(string text);
}
