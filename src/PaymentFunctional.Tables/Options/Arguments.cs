using System.Collections;

namespace PaymentFunctional.Tables;

/// <summary>The options that a job was given, as text and in their order, however a shell came by them.</summary>
public sealed class Arguments : IEnumerable<(JobOption Option, string? Value)>
{
    private readonly List<(JobOption Option, string? Value)> given = [];

    public char? DecimalMark =>
        Value(TableOptions.DecimalMark)?.ToLowerInvariant() switch
        {
            null => null,
            "point" or "dot" or "period" or "." => '.',
            "comma" or "," => ',',
            var other => throw new UsageException(
                $"{TableOptions.DecimalMark.With(other)} is not known; give point or comma",
                TableOptions.DecimalMark
            ),
        };

    /// <summary>The field that an option's value names.</summary>
    public static Field Named(string name, IReadOnlyList<Field> fields, JobOption option)
    {
        string? nearest = Headings.Nearest(name, fields.Select(field => field.Name));
        return fields.FirstOrDefault(field => Headings.Key(field.Name) == Headings.Key(name))
            ?? throw new UsageException(
                $"{option} names {Display.Quoted(name)}, which is not an input here; did you mean {nearest}?",
                option.For(name)
            );
    }

    public void Add(JobOption option, string? value = null) => given.Add((option, value));

    public bool Has(JobOption option) => given.Exists(one => one.Option.Name == option.Name);

    public string[] Values(JobOption option) =>
        [.. given.Where(one => one.Option.Name == option.Name).Select(one => one.Value).OfType<string>()];

    /// <summary>A repeated option takes its last value, so that one can be added to the end of a saved command.</summary>
    public string? Value(JobOption option) => Values(option).LastOrDefault();

    /// <summary>Text as a number of a field's kind.</summary>
    public double Number(Field field, string text, Mention source) =>
        InputValue.OfFlag(field, text, DecimalMark, source);

    /// <summary>The value of a field's own option, within its range.</summary>
    public double? Number(Field field)
    {
        double? number = Value(field.Option) is { } text ? Number(field, text, field.Option) : null;
        return number is { } value && field.Check(value) is { } problem
            ? throw new UsageException($"{field} {problem}", field.Option)
            : number;
    }

    /// <summary>The choice that an option names, in any case.</summary>
    public T? Choice<T>(JobOption option)
        where T : struct, Enum
    {
        if (Value(option)?.ToLowerInvariant() is not { } typed)
        {
            return null;
        }

        string[] names = [.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())];
        return names.Contains(typed)
            ? Enum.Parse<T>(typed, ignoreCase: true)
            : throw new UsageException(
                $"{option.With(typed)} is not known; give {string.Join(", ", names[..^1])} or {names[^1]}",
                option
            );
    }

    public IEnumerator<(JobOption Option, string? Value)> GetEnumerator() => given.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
