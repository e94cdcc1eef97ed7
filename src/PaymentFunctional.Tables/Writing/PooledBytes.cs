using System.Buffers;
using System.Collections.Concurrent;

namespace PaymentFunctional.Tables;

/// <summary>Buffers for chunks of output. They are too large to leave to the garbage collector.</summary>
internal sealed class PooledBytes
{
    private readonly ConcurrentQueue<ArrayBufferWriter<byte>> spare = [];

    public ArrayBufferWriter<byte> Take() => spare.TryDequeue(out ArrayBufferWriter<byte>? buffer) ? buffer : new();

    /// <summary>Empties a buffer into a stream, and keeps it for the next chunk.</summary>
    public void Move(ArrayBufferWriter<byte> buffer, Stream stream, int skipped = 0)
    {
        stream.Write(buffer.WrittenSpan[skipped..]);
        buffer.ResetWrittenCount();
        spare.Enqueue(buffer);
    }
}
