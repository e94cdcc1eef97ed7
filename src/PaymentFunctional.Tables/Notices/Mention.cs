namespace PaymentFunctional.Tables;

/// <summary>An option within a <see cref="Phrase"/>, which each shell words in its own terms.</summary>
public sealed record Mention(JobOption Option)
{
    /// <summary>The input or heading that it is for.</summary>
    public string? Subject { get; init; }

    public string? Value { get; init; }

    /// <summary>Whether the reader is asked to give it, or it is only named.</summary>
    public bool IsRequest { get; init; }

    /// <summary>As it is typed.</summary>
    public string Typed =>
        (Subject, Value) switch
        {
            (null, null) => Option.Flag,
            (null, _) or (_, null) => $"{Option.Flag} {Subject}{Value}",
            _ when IsRequest && !Value.All(IsPlain) => $"{Option.Flag} \"{Subject}={Value}\"",
            _ => $"{Option.Flag} {Subject}={Value}",
        };

    /// <summary>In the command's terms, which are also those of files and reports.</summary>
    public string AsFlag => IsRequest ? $"{(Option.Key == OptionKey.None ? "give" : "add")} {Typed}" : Typed;

    public static implicit operator Mention(JobOption option) => new(option);

    public override string ToString() => AsFlag;

    private static bool IsPlain(char letter) =>
        char.IsLetterOrDigit(letter) || letter is '_' or '-' or '.' or ':' or '%';
}
