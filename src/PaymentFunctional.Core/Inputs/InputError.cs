using System.ComponentModel;

namespace PaymentFunctional;

/// <summary>One thing that is wrong with one input.</summary>
public sealed record InputError
{
    internal InputError(Input input, string problem)
    {
        Input = input;
        Problem = problem;
    }

    /// <summary>The input at fault.</summary>
    public Input Input { get; }

    /// <summary>The cause and the cure, worded to follow the input's name.</summary>
    public string Problem { get; }

    /// <summary>In a catalogue, the places of the products that the error is about, from 0.</summary>
    public IReadOnlyList<int> Products { get; internal init; } = [];

    /// <summary>The input's name, the cause and the cure.</summary>
    public string Message => $"{Input.Name} {Problem}";

    /// <inheritdoc/>
    public override string ToString() => Message;

    /// <summary>The error of an input that is needed and not given.</summary>
    /// <param name="input">The input.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static InputError Missing(Input input)
    {
        ArgumentNullException.ThrowIfNull(input);
        string alternative = input.Alternative is { } other ? $", or give {other}" : "";
        return new(input, $"is missing; {input.Cure}{alternative}");
    }

    internal InputError At(string place) => new(Input, $"of {place} {Problem}");
}
