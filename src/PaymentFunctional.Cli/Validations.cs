using LanguageExt;

namespace PaymentFunctional.Cli;

/// <summary>The two things that the shell does with the core's errors: put them in a row's note, or stop.</summary>
internal static class Validations
{
    public static T? OrNull<T>(this Validation<InputError, T> validation, List<InputError> errors)
        where T : class
    {
        errors.AddRange(validation.FailAsEnumerable());
        return validation.SuccessAsEnumerable().FirstOrDefault();
    }

    public static T OrStop<T>(this Validation<InputError, T> validation) =>
        validation.IfFail(errors => throw new UsageException(string.Join('\n', errors)));
}
