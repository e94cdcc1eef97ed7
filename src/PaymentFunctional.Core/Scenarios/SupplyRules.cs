namespace PaymentFunctional;

/// <summary>The rules of supplier terms, safety stock and backorders.</summary>
internal static class SupplyRules
{
    public static Func<ModelForms, InputError?>[] All { get; } = [PaysSomething, HasOneSafetyStock, WaitsAlone];

    /// <summary>Why supplier terms cannot be priced, or null.</summary>
    public static InputError? CheckTerms(ScenarioInputs given, PaymentTerms terms) =>
        terms switch
        {
            { Reach: (0, 0) } => null,
            _ when given.InterestRate is null => InputError.Missing(Input.InterestRate),
            _ when !double.IsFinite(terms.DueDays) || given.InterestShare * terms.Reach.Max >= Year.Days => new(
                Input.SupplierPaymentTerms,
                "is so long that its interest would pay for the goods; correct it or interest_rate"
            ),
            _ => null,
        };

    /// <summary>A missing interest rate that the seller's own terms need too is reported there.</summary>
    private static InputError? PaysSomething(ModelForms product)
    {
        ScenarioInputs given = product.Given;
        InputError? error = given.SupplierPaymentTerms is { } terms ? CheckTerms(given, terms) : null;
        bool isReported =
            error?.Input == Input.InterestRate
            && (
                Needs.Unmet(given.Numbers).Contains(Input.InterestRate)
                || given.CurrentPaymentTerms is { Reach: not (0, 0) }
            );
        return isReported ? null : error;
    }

    private static InputError? HasOneSafetyStock(ModelForms product) =>
        product.Usable(Input.ServiceLevel) switch
        {
            not null when product.Given.Has(Input.SafetyDays) => new(
                Input.SafetyDays,
                "is given together with service_level; give only one of the two"
            ),
            < 0.5 => new(
                Input.ServiceLevel,
                "must be at least 50%, which needs no safety stock; give the chance of no stock-out, such as 95%"
            ),
            _ => null,
        };

    private static InputError? WaitsAlone(ModelForms product)
    {
        if (!product.Given.Has(Input.BackorderCost))
        {
            return null;
        }

        Input[] clashing = [Input.SpoilageRate, Input.DailySpoilage, Input.ServiceLevel, Input.SafetyDays];
        return Array.Find(clashing, input => product.Usable(input) > 0) is { } other
            ? new(
                Input.BackorderCost,
                $"cannot be combined with {other}, since the model has backorders only without spoilage and safety stock; remove one of the two"
            )
            : null;
    }
}
