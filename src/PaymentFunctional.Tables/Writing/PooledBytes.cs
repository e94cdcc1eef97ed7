using System.Collections.Concurrent;

namespace PaymentFunctional.Tables;

/// <summary>Buffers for chunks of output. They are too large to leave to the garbage collector.</summary>
internal sealed class PooledBytes
{
    private readonly ConcurrentQueue<MemoryStream> spare = [];

    public MemoryStream Take() => spare.TryDequeue(out MemoryStream? buffer) ? buffer : new();

    /// <summary>Empties a buffer into a stream, and keeps it for the next chunk.</summary>
    public void Move(MemoryStream buffer, Stream stream, int skipped = 0)
    {
        stream.Write(buffer.GetBuffer(), skipped, (int)buffer.Length - skipped);
        buffer.SetLength(0);
        spare.Enqueue(buffer);
    }
}
