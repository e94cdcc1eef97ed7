namespace PaymentFunctional.Web;

/// <summary>What is kept between requests, so that a slider reads and fits nothing again, and a download plans nothing.</summary>
/// <param name="readUpload">Gives an upload's bytes by its id, or null if they cannot be read any more.</param>
internal sealed class Shelf(Func<int, byte[]?> readUpload)
{
    private readonly Dictionary<string, (string Key, object Value)> kept = [];

    public static byte[] BytesOf(Source source)
    {
        using Stream stream = source.Open();
        using MemoryStream bytes = new();
        stream.CopyTo(bytes);
        return bytes.ToArray();
    }

    public static string KeyOf(Upload[] uploads) => string.Join(' ', uploads.Select(upload => upload.Id));

    public Source[] SourcesOf(string slot, Upload[] uploads)
    {
        return Keep($"bytes of {slot}", KeyOf(uploads), () => Array.ConvertAll(uploads, Read));

        Source Read(Upload upload) =>
            Source.InMemory(
                upload.Name,
                readUpload(upload.Id)
                    ?? throw new UsageException(
                        $"{upload.Name} was changed or moved after it was chosen; choose it again"
                    )
            );
    }

    /// <summary>Each place holds one value, which is made again when its key changes.</summary>
    public T Keep<T>(string place, string key, Func<T> make)
        where T : class
    {
        if (kept.TryGetValue(place, out (string Key, object Value) held) && held.Key == key)
        {
            return (T)held.Value;
        }

        T value = make();
        kept[place] = (key, value);
        return value;
    }
}
