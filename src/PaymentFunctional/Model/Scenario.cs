using System.Runtime.CompilerServices;
using LanguageExt;

namespace PaymentFunctional;

/// <summary>One product's checked inputs. No invalid scenario exists: <see cref="Create"/> is the only way to get one.</summary>
public sealed record Scenario
{
    internal Scenario() { }

    /// <summary>c: what one unit costs.</summary>
    public double UnitCost { get; internal init; }

    /// <summary>o: the fixed cost of an order.</summary>
    public double OrderCost { get; internal init; }

    /// <summary>h: the cost of holding a unit for a year.</summary>
    public double HoldingCost { get; internal init; }

    /// <summary>K: yearly demand at a price of zero and cash terms.</summary>
    public double MarketSize { get; internal init; }

    /// <summary>λ: demand is proportional to exp(−λ·price).</summary>
    public double PriceSensitivity { get; internal init; }

    /// <summary>r, per year.</summary>
    public double? InterestRate { get; internal init; }

    /// <summary>α1, per year; null when advance payment is not offered.</summary>
    public double? AdvanceSensitivity { get; internal init; }

    /// <summary>α2, per year; null when credit is not offered.</summary>
    public double? CreditSensitivity { get; internal init; }

    /// <summary>d1: the discount per year of prepayment.</summary>
    public double AdvanceDiscount { get; internal init; }

    /// <summary>d2, per year.</summary>
    public double? DefaultRisk { get; internal init; }

    /// <summary>How much of the interest over the term counts.</summary>
    public InterestBasis InterestBasis { get; internal init; }

    /// <summary>Today's price, if it was given.</summary>
    public double? CurrentPrice { get; internal init; }

    /// <summary>The only terms that may be offered, in days, if there is a menu.</summary>
    public IReadOnlyList<double>? AllowedPaymentDays => Limits.Menu;

    internal Limits Limits
    {
        get;
        init => (field, PresentLimits) = (value, value.Present);
    }

    internal LimitSet PresentLimits { get; private init; }

    /// <summary>Whether every input is within 30 orders of magnitude of 1, so that products of a few of them cannot overflow.</summary>
    internal bool HasModerateScale { get; init; }

    /// <summary>ρ: the share of revenue that each year of the term costs in interest.</summary>
    public double InterestShare
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => InterestRate.GetValueOrDefault() * (InterestBasis == InterestBasis.Full ? 1 : 0.5);
    }

    /// <summary>Checks the inputs, and reports every bad one at once.</summary>
    /// <param name="inputs">The product, in the model's terms or in everyday ones.</param>
    public static Validation<InputError, Scenario> Create(ScenarioInputs inputs)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        return ScenarioRules.Check(new(inputs));
    }

    /// <summary>Whether the regime's sensitivity was given. Cash needs none.</summary>
    /// <param name="regime">The regime to ask about.</param>
    public bool Offers(Regime regime) =>
        regime switch
        {
            Regime.Advance => AdvanceSensitivity.HasValue,
            Regime.Credit => CreditSensitivity.HasValue,
            _ => true,
        };

    /// <summary>Whether a term is offered, within the longest terms, and short of a 100% discount. The menu is not consulted.</summary>
    /// <param name="paymentDays">The term in days: negative before delivery, positive after.</param>
    public bool Allows(double paymentDays) => TermRange.Allows(this, paymentDays);

    /// <summary>The value of a limit that is a number, such as <see cref="Input.MaxPrice"/>; null if it is not set.</summary>
    /// <param name="limit">The limit.</param>
    public double? LimitOn(Input limit) =>
        Limits.ValueOf(PresentLimits.Members().FirstOrDefault(member => member.Input == limit).Limit);

    internal Scenario Without(LimitSet removed) => this with { Limits = Limits.Without(removed) };

    /// <summary>The same product with this term as its whole menu.</summary>
    internal Scenario AtTerm(double paymentDays) =>
        this with
        {
            Limits = Limits with { Menu = new Menu([paymentDays]) },
        };
}
