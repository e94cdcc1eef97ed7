using System.Text.Json;
using LanguageExt;

namespace PaymentFunctional;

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

    /// <summary>A serialiser has no way to return errors, so what it reads is refused by its own exception.</summary>
    public static void RefuseJson(params IEnumerable<InputError?> checks)
    {
        if (checks.OfType<InputError>().FirstOrDefault() is { } error)
        {
            throw new JsonException(error.Message);
        }
    }
}
