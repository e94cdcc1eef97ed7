namespace PaymentFunctional.Tables;

public enum NoticeKind
{
    /// <summary>What a job did, or found.</summary>
    Summary,

    /// <summary>How it understood something.</summary>
    Note,

    /// <summary>What may make its answer wrong.</summary>
    Warning,
}

/// <summary>Something that a job says beside its results.</summary>
public sealed record Notice(NoticeKind Kind, Phrase Text)
{
    /// <summary>The option whose outcome it tells of, for a shell that shows that apart.</summary>
    public JobOption? Topic { get; init; }

    public static Notice Summary(Phrase text) => new(NoticeKind.Summary, text);

    public static Notice Note(Phrase text) => new(NoticeKind.Note, text);

    public static Notice Warning(Phrase text) => new(NoticeKind.Warning, text);

    public string Worded(Func<Mention, string> word) =>
        Kind == NoticeKind.Summary ? Text.Worded(word) : $"{Kind.ToString().ToLowerInvariant()}: {Text.Worded(word)}";

    /// <summary>In the command's terms.</summary>
    public override string ToString() => Worded(mention => mention.AsFlag);
}
