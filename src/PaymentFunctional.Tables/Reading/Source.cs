namespace PaymentFunctional.Tables;

/// <summary>The bytes of one input. A stream that can seek may be opened again, and the reader disposes of it.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Open">Gives the bytes from their start.</param>
public sealed record Source(string Name, Func<Stream> Open)
{
    public static Source InMemory(string name, byte[] bytes) =>
        new(name, () => new MemoryStream(bytes, writable: false));
}
