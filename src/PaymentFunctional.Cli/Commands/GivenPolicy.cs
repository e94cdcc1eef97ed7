namespace PaymentFunctional.Cli;

/// <summary>The policy in a row's own price, payment_days and cycle_days.</summary>
internal static class GivenPolicy
{
    public static bool IsIn(InputRow row) => Input.OfPolicy.Any(input => !row[input].IsBlank);

    /// <summary>The policy with what it earns or, if the row cannot be used, null and a note with all of its errors.</summary>
    public static (Policy Policy, Breakdown Parts)? Read(Product product, out string note)
    {
        InputRow row = product.Row;
        List<InputError> errors =
        [
            .. product.Errors,
            .. Input
                .OfPolicy.Select(input =>
                    row.Number(input) is { } value ? input.Check(value) : ScenarioRules.IsMissing(input)
                )
                .OfType<InputError>(),
        ];
        Policy policy = new(
            row.Number(Input.PaymentDays) ?? 0,
            row.Number(Input.Price) ?? 0,
            row.Number(Input.CycleDays) ?? 0
        );
        Breakdown? parts =
            product.Scenario is { } scenario && errors.Count == 0
                ? ProfitModel.Evaluate(scenario, policy).OrNull(errors)
                : null;
        note = parts is null ? row.Explain(errors) : "";
        return parts is null ? null : (policy, parts);
    }

    public static string InWords(Policy policy, double? profit) =>
        Wording.Sentence(
            $"{Wording.Term(policy.PaymentDays)} at {Display.Money(policy.Price)}, ordering every {Display.Count(policy.CycleDays)} days, earns {Display.Money(profit)} a year"
        );

    /// <summary>A note that names the broken limits, if there are any.</summary>
    public static string[] Breaches(Breakdown parts) =>
        parts.BrokenLimits.Count > 0 ? [$"the policy breaks {string.Join(", ", parts.BrokenLimits)}"] : [];
}
