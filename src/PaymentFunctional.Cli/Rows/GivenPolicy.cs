namespace PaymentFunctional.Cli;

/// <summary>The policy in a row's own price, payment_days and cycle_days.</summary>
internal static class GivenPolicy
{
    public static IReadOnlyList<Field> Fields { get; } = [.. Input.OfPolicy.Select(Cli.Fields.Of)];

    public static bool IsIn(InputRow row) => Input.OfPolicy.Any(input => row.Has(input));

    /// <summary>The policy with what it earns or, if the row cannot be used, null and a note with all of its errors.</summary>
    public static (Policy Policy, Breakdown Parts)? Read(Product product, out string note)
    {
        InputRow row = product.Row;
        InputError[] errors = [.. product.Errors, .. Input.OfPolicy.Select(Check).OfType<InputError>()];
        Policy policy = new(
            row.Number(Input.PaymentDays) ?? 0,
            row.Number(Input.Price) ?? 0,
            row.Number(Input.CycleDays) ?? 0
        );
        Breakdown? parts = null;
        if (product.Scenario is { } scenario && errors.Length == 0)
        {
            (parts, errors) = ProfitModel.Evaluate(scenario, policy).Split();
        }

        note = parts is null ? row.Explain(errors) : "";
        return parts is null ? null : (policy, parts);

        InputError? Check(Input input) =>
            row.Number(input) is { } value ? input.Check(value) : InputError.Missing(input);
    }
}
