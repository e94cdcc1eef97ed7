namespace PaymentFunctional;

/// <summary>What a seller knows about one customer, not yet checked. <see cref="Customer.Create(CustomerInputs)"/> checks it.</summary>
public sealed record CustomerInputs
{
    /// <summary>Its name.</summary>
    public string? Id { get; init; }

    /// <summary>S: what it buys today, at list prices.</summary>
    public double? YearlySales { get; init; }

    /// <summary>γ: what is left of the list price after the cost of the goods, as a share.</summary>
    public double? Margin { get; init; }

    /// <summary>How long before the due day it pays on today's terms.</summary>
    public double? DaysEarly { get; init; }

    /// <summary>The elasticity of what it buys, of either sign. It matters only for discounts.</summary>
    public double? Elasticity { get; init; }

    /// <summary>Today's terms; cash if not given.</summary>
    public PaymentTerms? CurrentPaymentTerms { get; init; }

    /// <summary>How much of the interest over the term counts; all of it, if not given.</summary>
    public InterestBasis InterestBasis { get; init; } = InterestBasis.Full;

    /// <inheritdoc cref="ScenarioInputs.InterestRate"/>
    public double? InterestRate { get; init; }

    /// <inheritdoc cref="ScenarioInputs.CreditLift30d"/>
    public double? CreditLift30d { get; init; }

    /// <inheritdoc cref="ScenarioInputs.CreditSensitivity"/>
    public double? CreditSensitivity { get; init; }

    /// <inheritdoc cref="ScenarioInputs.BadDebt30d"/>
    public double? BadDebt30d { get; init; }

    /// <inheritdoc cref="ScenarioInputs.DefaultRisk"/>
    public double? DefaultRisk { get; init; }

    /// <inheritdoc cref="ScenarioInputs.AdvanceLoss30d"/>
    public double? AdvanceLoss30d { get; init; }

    /// <inheritdoc cref="ScenarioInputs.AdvanceSensitivity"/>
    public double? AdvanceSensitivity { get; init; }

    /// <inheritdoc cref="ScenarioInputs.AdvanceDiscount"/>
    public double? AdvanceDiscount { get; init; }

    /// <inheritdoc cref="ScenarioInputs.DaysLate"/>
    public double? DaysLate { get; init; }

    /// <inheritdoc cref="ScenarioInputs.DiscountUptake"/>
    public double? DiscountUptake { get; init; }

    /// <inheritdoc cref="ScenarioInputs.IncludedTaxRate"/>
    public double? IncludedTaxRate { get; init; }

    /// <inheritdoc cref="ScenarioInputs.MaxAdvanceDays"/>
    public double? MaxAdvanceDays { get; init; }

    /// <inheritdoc cref="ScenarioInputs.MaxCreditDays"/>
    public double? MaxCreditDays { get; init; }

    /// <summary>The terms that it may be offered; <see cref="Customer.UsualMenu"/> if not given.</summary>
    public IReadOnlyList<PaymentTerms>? AllowedPaymentTerms
    {
        get;
        init => field = value is null ? null : new ValueList<PaymentTerms>(value);
    }

    /// <summary>The inputs that it has in common with a product.</summary>
    internal ScenarioInputs Terms =>
        new()
        {
            Id = Id,
            Elasticity = Elasticity,
            CurrentPaymentTerms = CurrentPaymentTerms,
            InterestBasis = InterestBasis,
            InterestRate = InterestRate,
            CreditLift30d = CreditLift30d,
            CreditSensitivity = CreditSensitivity,
            BadDebt30d = BadDebt30d,
            DefaultRisk = DefaultRisk,
            AdvanceLoss30d = AdvanceLoss30d,
            AdvanceSensitivity = AdvanceSensitivity,
            AdvanceDiscount = AdvanceDiscount,
            DaysLate = DaysLate,
            DiscountUptake = DiscountUptake,
            IncludedTaxRate = IncludedTaxRate,
            MaxAdvanceDays = MaxAdvanceDays,
            MaxCreditDays = MaxCreditDays,
            AllowedPaymentTerms = AllowedPaymentTerms,
        };

    /// <summary>The number that is given for one of <see cref="Customer.Facts"/>.</summary>
    internal double? NumberOf(Input input) =>
        input switch
        {
            _ when input == Input.YearlySales => YearlySales,
            _ when input == Input.Margin => Margin,
            _ => Terms.NumberOf(input),
        };
}
