using System.Runtime.CompilerServices;
using LanguageExt;

namespace PaymentFunctional;

/// <summary>One of the model's inputs, as given and as its everyday form implies.</summary>
internal readonly record struct Forms(Input Input, double? Given, double? Implied)
{
    public bool Overflows => Implied is { } implied && Input.Check(implied) is not null;

    public double? Value => Overflows ? null : Given ?? Implied;
}

/// <summary>
/// Turns everyday forms into the model's inputs. A value out of its range counts as absent, so that it is reported only
/// once.
/// </summary>
internal sealed class ModelForms
{
    private readonly double? sensitivity;
    private readonly double? market;
    private readonly double? holding;
    private readonly double? advance;
    private readonly double? credit;
    private readonly double? risk;

    public ModelForms(ScenarioInputs given)
    {
        Given = given;
        Passed = this;
        for (InputSet rest = given.Numbers; !rest.IsEmpty; rest = rest.Rest)
        {
            Input input = rest.First;
            OutOfRange = OutOfRange.With(input, input.Check(given[input].GetValueOrDefault()) is not null);
        }
        double? price = Usable(Input.CurrentPrice) * PaidToday();
        double? elasticity = Usable(Input.Elasticity) is { } signed ? Math.Abs(signed) : null;
        sensitivity = elasticity / price;
        double? growth = (elasticity ?? (PriceSensitivity.Value * price)) is { } exponent ? Math.Exp(exponent) : null;
        market = Usable(Input.CurrentDemand) * growth;
        holding = Usable(Input.HoldingRate) * Usable(Input.UnitCost);
        advance = Usable(Input.AdvanceLoss30d) is { } loss ? TermResponse.RateOfLoss(loss) : null;
        credit = Usable(Input.CreditLift30d) is { } lift ? TermResponse.RateOfRise(lift) : null;
        risk = Usable(Input.BadDebt30d) is { } debt ? TermResponse.RateOfLoss(debt) : null;
    }

    public ScenarioInputs Given { get; }

    /// <summary>What every rule that passes gives. It is made once, since making one is slow.</summary>
    public Validation<InputError, ModelForms> Passed { get; }

    public InputSet OutOfRange { get; }

    public Forms PriceSensitivity => Both(Input.PriceSensitivity, sensitivity);

    public Forms Market => Both(Input.MarketSize, market);

    public Forms Holding => Both(Input.HoldingCost, holding);

    public Forms Advance => Both(Input.AdvanceSensitivity, advance);

    public Forms Credit => Both(Input.CreditSensitivity, credit);

    public Forms Risk => Both(Input.DefaultRisk, risk);

    public Forms Spoilage =>
        Both(
            Input.SpoilageRate,
            Usable(Input.DailySpoilage) is { } daily ? 0 - (Year.Days * NearOne.LogOnePlus(-daily)) : null
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double? Usable(Input input) => OutOfRange.Has(input) ? null : Given[input];

    /// <summary>For inputs that have passed every rule.</summary>
    public Scenario ToScenario()
    {
        double k = Market.Value!.Value;
        double lambda = PriceSensitivity.Value!.Value;
        double? alpha1 = Advance.Value;
        double? alpha2 = Credit.Value;
        double? d2 = Risk.Value;
        Scenario asIfOnCash = new(Given)
        {
            MarketSize = k,
            PriceSensitivity = lambda,
            AdvanceSensitivity = alpha1,
            CreditSensitivity = alpha2,
            DefaultRisk = d2,
            Limits = Limits.Of(Given),
            HasModerateScale = AreModerate(k, lambda, Given.InterestRate ?? 0, alpha1 ?? 0, alpha2 ?? 0, d2 ?? 0),
        };
        return Given.CurrentPaymentTerms is null ? asIfOnCash : asIfOnCash.RestatedForCash();
    }

    private static bool AreModerate(params ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (value != 0 && !Scale.IsModerate(value))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>g at today's terms; null if they cannot be used, which another rule reports.</summary>
    private double? PaidToday()
    {
        if (Given.CurrentPaymentTerms is not { } today)
        {
            return 1;
        }

        (TermPart first, TermPart balance) = today.Parts(Usable(Input.DiscountUptake) ?? 0);
        double discount = Usable(Input.AdvanceDiscount) ?? 0;
        double paid = first.Paid(discount) + balance.Paid(discount);
        return paid is > 0 and < double.PositiveInfinity ? paid : null;
    }

    private Forms Both(Input input, double? implied) => new(input, Usable(input), implied);
}
