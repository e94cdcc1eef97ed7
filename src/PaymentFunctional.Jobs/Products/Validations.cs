using LanguageExt;

namespace PaymentFunctional.Jobs;

/// <summary>The two things that are done with the kernel's errors: put them in a row's note, or stop.</summary>
public static class Validations
{
    public static (T? Value, InputError[] Errors) Split<T>(this Validation<InputError, T> validation)
        where T : class => validation.IsSuccess ? ((T)validation, []) : (null, [.. validation.FailAsEnumerable()]);

    public static T OrStop<T>(this Validation<InputError, T> validation, Mention? culprit = null) =>
        validation.IfFail(errors => throw new UsageException(string.Join('\n', errors), culprit));
}
