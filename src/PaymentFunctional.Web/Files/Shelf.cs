namespace PaymentFunctional.Web;

/// <summary>What is kept between requests, so that moving a slider does not read or fit a file again.</summary>
/// <param name="readUpload">Gives an upload's bytes by its id, or null if they cannot be read any more.</param>
internal sealed class Shelf(Func<int, byte[]?> readUpload)
{
    private readonly Dictionary<string, (string Key, object Value)> kept = [];

    public Source SourceOf(Slot slot, Upload upload)
    {
        byte[] bytes = Keep($"bytes of {slot.Name}", $"{upload.Id}", Read);
        return Source.InMemory(upload.Name, bytes);

        byte[] Read() =>
            readUpload(upload.Id)
            ?? throw new UsageException($"{upload.Name} was changed or moved after it was chosen; choose it again");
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
