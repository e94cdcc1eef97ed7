namespace PaymentFunctional.Jobs;

/// <summary>The policy in a row's own price, cycle_days, and payment_days or payment_terms.</summary>
internal static class GivenPolicy
{
    /// <summary>The inputs that make a policy in a table.</summary>
    public static Input[] NeededIn(InputTable table) =>
        table.Has(Input.PaymentTerms) && !table.Has(Input.PaymentDays)
            ? [Input.Price, Input.PaymentTerms, Input.CycleDays]
            : [.. Input.OfPolicy];

    public static bool IsIn(InputRow row) => Input.OfPolicy.Any(input => row.Has(input));

    /// <summary>
    /// The policy with what it earns or, if the row cannot be used, null and a note with all of its errors.
    /// </summary>
    public static (Policy Policy, Breakdown Parts)? Read(Product product, out string note)
    {
        InputRow row = product.Row;
        PaymentTerms? terms = row.Terms(Input.PaymentTerms);
        double? days = row.Number(Input.PaymentDays)
            ?? (terms is { } given ? product.Scenario?.PaymentDaysOf(given) ?? 0 : null);
        InputError[] errors = [.. product.Errors, .. Input.OfPolicy.Select(Check).OfType<InputError>()];
        Policy policy = new(days ?? 0, row.Number(Input.Price) ?? 0, row.Number(Input.CycleDays) ?? 0)
        {
            Terms = terms,
        };
        Breakdown? parts = null;
        if (product.Scenario is { } scenario && errors.Length == 0)
        {
            (parts, errors) = ProfitModel.Evaluate(scenario, policy).Split();
            policy = scenario.TermsOf(policy) == terms ? policy : policy with { Terms = null };
        }

        note = parts is null ? row.Explain(errors) : "";
        return parts is null ? null : (policy, parts);

        InputError? Check(Input input) =>
            (input == Input.PaymentDays ? days : row.Number(input)) is { } value
                ? input.Check(value)
                : InputError.Missing(input);
    }
}
