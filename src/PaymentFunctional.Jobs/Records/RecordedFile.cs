namespace PaymentFunctional.Jobs;

/// <summary>A file that a recorded run read or wrote.</summary>
/// <param name="Path">From the record's own folder, with forward slashes.</param>
/// <param name="Sha256">That of its bytes.</param>
public sealed record RecordedFile(string Path, string Sha256)
{
    /// <summary>The bytes of an input that could not be read again, such as a pipe.</summary>
    public ReadOnlyMemory<byte>? Content { get; init; }

    /// <summary>The record of the run that wrote this input, if one lay beside it.</summary>
    public string? MadeBy { get; init; }

    /// <summary>The inputs of that run.</summary>
    public IReadOnlyList<RecordedFile> MadeFrom { get; init; } = [];
}
