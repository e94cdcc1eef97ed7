namespace PaymentFunctional.Tables;

/// <summary>What the value of an option that may be repeated starts with. Values that start otherwise add up.</summary>
public enum OptionKey
{
    /// <summary>Nothing: the last value counts.</summary>
    None,
    Input,
    Heading,
}

/// <summary>One thing that a job can be told, declared once for the command's flags, for settings files and for the page.</summary>
/// <param name="Name">Such as min-chance.</param>
/// <param name="Value">What its value is called; null for a switch.</param>
/// <param name="Description">Its help.</param>
public sealed record JobOption(string Name, string? Value, string Description)
{
    public OptionKey Key { get; init; }

    /// <summary>The option that answers the same question in another way.</summary>
    public JobOption? Rival { get; init; }

    /// <summary>As it is typed, and kept in a settings file.</summary>
    public string Flag => $"--{Name}";

    /// <summary>Whether its value is the path of a file.</summary>
    public bool NamesAFile => Value == "file";

    /// <summary>With a value, as a line of a settings file.</summary>
    public string Typed(string? value) => value is null ? Flag : $"{Flag} {Quoted(value)}";

    /// <summary>Headings are matched by their letters and digits, so a quote in one can go.</summary>
    public static string Quoted(string value)
    {
        bool isPlain = value.All(letter => char.IsAsciiLetterOrDigit(letter) || "_-.=:%".Contains(letter));
        return isPlain ? value : $"\"{value.ReplaceLineEndings(" ").Replace('"', ' ')}\"";
    }

    /// <summary>The option that gives a field its value.</summary>
    public static JobOption Of(Field field)
    {
        string value = field.Kind switch
        {
            FieldKind.Rate => "rate",
            FieldKind.Text => field.IsList ? "list" : "text",
            _ => "number",
        };
        string description = field.Description is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "";
        return new(field.Name.Replace('_', '-'), value, $"{description} ({field.Unit}). Example: {field.Example}");
    }

    /// <summary>As it was given for one input or heading.</summary>
    public Mention For(string subject) => new(this) { Subject = subject };

    /// <summary>As it was given.</summary>
    public Mention With(string value) => new(this) { Value = value };

    /// <summary>A request to give it, which reads as a clause of its own.</summary>
    public Mention Give(string? value = null) => new(this) { Value = value, IsRequest = true };

    /// <summary>The same for one input or heading.</summary>
    public Mention Give(string subject, string value) => Give(value) with { Subject = subject };

    public override string ToString() => Flag;
}
