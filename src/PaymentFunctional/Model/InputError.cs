using LanguageExt;

namespace PaymentFunctional;

/// <summary>One thing that is wrong with one input.</summary>
public sealed record InputError
{
    internal InputError(Input input, string problem) => (Input, Problem) = (input, problem);

    /// <summary>The input at fault.</summary>
    public Input Input { get; }

    /// <summary>The cause and the cure, worded to follow the input's name.</summary>
    public string Problem { get; }

    /// <summary>The input's name, the cause and the cure.</summary>
    public string Message => $"{Input.Name} {Problem}";

    /// <inheritdoc/>
    public override string ToString() => Message;

    internal InputError At(string place) => new(Input, $"of {place} {Problem}");
}

internal static class Validated
{
    /// <summary>Every error among the checks or, when there is none, the result.</summary>
    public static Validation<InputError, T> Unless<T>(IEnumerable<InputError?> checks, Func<T> result)
    {
        InputError[] errors = [.. checks.OfType<InputError>()];
        return errors.Length == 0
            ? Validation<InputError, T>.Success(result())
            : Validation<InputError, T>.Fail(errors.ToSeq());
    }
}
