using System.Runtime.CompilerServices;

namespace PaymentFunctional.Tables;

/// <summary>
/// Words for a person, in which options stay values until a shell words them. Write one as an interpolated string. Every
/// piece of a sum needs its $, or the sum is an ordinary string and its options are lost.
/// </summary>
[InterpolatedStringHandler]
public sealed class Phrase
{
    /// <summary>Text and mentions.</summary>
    private readonly List<object> parts;

    public Phrase(int literalLength, int formattedCount) =>
        parts = new(Math.Min(literalLength, 1) + (2 * formattedCount));

    private Phrase(IEnumerable<object> parts) => this.parts = [.. parts];

    public static implicit operator Phrase(string text) => new([text]);

    /// <summary>An interpolated string as a phrase, where nothing else says that it is one.</summary>
    public static Phrase Of(Phrase phrase) => phrase;

    public static Phrase Lines(IEnumerable<Phrase> lines) =>
        new(lines.SelectMany(line => line.parts.Prepend("\n")).Skip(1));

    public void AppendLiteral(string text) => parts.Add(text);

    public void AppendFormatted<T>(T value, string? format = null) =>
        parts.AddRange(
            value switch
            {
                Phrase phrase => phrase.parts,
                Mention mention => [mention],
                JobOption option => [new Mention(option)],
                IFormattable number => [number.ToString(format, System.Globalization.CultureInfo.InvariantCulture)],
                _ => [value?.ToString() ?? ""],
            }
        );

    public bool Mentions(JobOption option) => parts.OfType<Mention>().Any(mention => mention.Option == option);

    public string Worded(Func<Mention, string> word) =>
        string.Concat(parts.Select(part => part is Mention mention ? word(mention) : part));

    /// <summary>In the command's terms.</summary>
    public override string ToString() => Worded(mention => mention.AsFlag);
}
