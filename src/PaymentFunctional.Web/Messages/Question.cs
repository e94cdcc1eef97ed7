namespace PaymentFunctional.Web;

/// <summary>Where a question stands on the page.</summary>
internal enum Panel
{
    Levers,
    Missing,
    Reading,
    Trial,
    Prices,
}

/// <summary>Where a question's value came from.</summary>
internal enum Origin
{
    Default,
    File,
    Guess,
    User,
}

/// <summary>A slider's scale, in percent if it says so.</summary>
internal sealed record Slider(double Min, double Max, double Step, bool InPercent = false)
{
    /// <summary>Whether its upper end stands for no value at all.</summary>
    public bool EndsInNone { get; init; }
}

/// <summary>The ends between which a value lies nine times in ten.</summary>
internal sealed record LikelyRange(string Low, string High, bool IsGuess);

/// <summary>One control of the page. Its value is text, as a flag's is.</summary>
internal sealed record Question(string Name, string Label, string Hint, Panel Panel, Origin Origin, string Value)
{
    /// <summary>What an empty value stands for.</summary>
    public string Placeholder { get; init; } = "";

    public Slider? Slider { get; init; }

    /// <summary>Where the slider stands.</summary>
    public double? Position { get; init; }

    /// <summary>The only values that it takes; empty if it takes any text.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Whether its default depends on the day, and so must be remembered as if it had been typed.</summary>
    public bool IsPinned { get; init; }

    public LikelyRange? Range { get; init; }

    /// <summary>The name of the question that stands for an option, or for its flag.</summary>
    public static string NameFor(string option) => option.TrimStart('-').Replace('-', '_');
}
