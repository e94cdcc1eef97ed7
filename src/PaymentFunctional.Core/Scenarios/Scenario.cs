using System.Runtime.CompilerServices;
using LanguageExt;

namespace PaymentFunctional;

/// <summary>
/// One product's checked inputs. No invalid scenario exists: <see cref="Create"/> is the only way to get one.
/// </summary>
public sealed record Scenario
{
    private readonly Limits limits;

    private readonly ScenarioInputs given;
    private readonly CostCurve costs;
    private readonly TermRates rates;

    /// <summary>Kept apart, so that what the vectors read lies in few lines of the processor's cache.</summary>
    private readonly BoxedSupply supply = null!;

    /// <summary>Takes its demand as given, which is at today's terms until <see cref="RestatedForCash"/>.</summary>
    internal Scenario(ScenarioInputs inputs) => Given = given = inputs;

    /// <summary>The inputs that it was made from.</summary>
    public ScenarioInputs Inputs => given;

    /// <summary>The product's name, if it was given.</summary>
    public string? Id => Given.Id;

    /// <summary>Who delivers it, in a plan.</summary>
    public string? Supplier => string.IsNullOrWhiteSpace(Given.Supplier) ? null : Given.Supplier.Trim();

    /// <summary>What one delivery from that supplier costs.</summary>
    public double? SupplierOrderCost => Given.SupplierOrderCost;

    /// <summary>c: what one unit costs.</summary>
    public double UnitCost => supply.Value.Price;

    /// <summary>o: the fixed cost of an order.</summary>
    public double OrderCost => Given.OrderCost.GetValueOrDefault();

    /// <summary>h: the cost of holding a unit for a year.</summary>
    public double HoldingCost => Given.Holding;

    /// <summary>K: yearly demand at a price of zero and cash terms.</summary>
    public double MarketSize { get; internal init; }

    /// <summary>λ: demand is proportional to exp(−λ·price).</summary>
    public double PriceSensitivity { get; internal init; }

    /// <summary>r, per year.</summary>
    public double? InterestRate => Given.InterestRate;

    /// <summary>α1, per year; null when advance payment is not offered.</summary>
    public double? AdvanceSensitivity { get; internal init; }

    /// <summary>α2, per year; null when credit is not offered.</summary>
    public double? CreditSensitivity { get; internal init; }

    /// <summary>d1: the discount per year of prepayment.</summary>
    public double AdvanceDiscount => rates.AdvanceDiscount;

    /// <summary>d2, per year.</summary>
    public double? DefaultRisk { get; internal init; }

    /// <summary>How much of the interest over the term counts.</summary>
    public InterestBasis InterestBasis => Given.InterestBasis;

    /// <summary>Today's price, if it was given.</summary>
    public double? CurrentPrice => Given.CurrentPrice;

    /// <summary>Today's terms, if they were given.</summary>
    public PaymentTerms? CurrentPaymentTerms => Given.CurrentPaymentTerms;

    /// <summary>
    /// Whether today's terms are the only ones, because a sensitivity that is needed to move from them is missing.
    /// </summary>
    public bool KeepsCurrentTerms => Kept is not null;

    /// <summary>The terms on which the seller pays, if they were given.</summary>
    public PaymentTerms? SupplierPaymentTerms => Given.SupplierPaymentTerms;

    /// <summary>The share of sales on which an early-payment discount is taken.</summary>
    public double? DiscountUptake => Given.DiscountUptake;

    /// <summary>How long after the due day credit is paid, on average.</summary>
    public double DaysLate => rates.DaysLate;

    /// <summary>t: the rate of a sales tax that prices include.</summary>
    public double IncludedTaxRate => rates.IncludedTaxRate;

    /// <summary>δ: the share of the list price that buyers do not pay, over all of them.</summary>
    public double AverageDiscount => rates.AverageDiscount;

    /// <summary>The only terms that may be offered, if there is a menu of either kind.</summary>
    public IReadOnlyList<PaymentTerms>? AllowedTerms => Menu?.Terms;

    /// <summary>Whether it has packs, price points or quantity breaks.</summary>
    public bool HasSteps => PresentLimits.Has(LimitSet.Steps) || Breaks is not null;

    internal ref readonly TermRates Rates => ref rates;

    internal ValueList<QuantityBreak>? Breaks => Given.Breaks;

    /// <summary>
    /// The inputs as they were given. The demand curve, the sensitivities and the limits have members of their own, since
    /// a search may move them.
    /// </summary>
    internal ScenarioInputs Given
    {
        get => given;
        init
        {
            given = value;
            supply = new(new(value));
            costs = supply.Value.Curve;
            rates = TermRates.Of(value);
            Paths = Paths.Of(value, costs);
        }
    }

    /// <summary>The costs at the unit cost, with no charge for capital.</summary>
    internal ref readonly CostCurve Costs => ref costs;

    /// <summary>The tuned paths that know all of its inputs.</summary>
    internal Paths Paths { get; private init; }

    internal int Tiers => 1 + (Breaks?.Count ?? 0);

    internal Menu? Menu => Limits.Menu ?? Kept?.Menu;

    /// <summary>
    /// Whether the source paper's equations hold as printed, at a moderate scale and under no other limit.
    /// </summary>
    internal bool IsFreeButForTermLengths
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get { return Paths.AsPrinted & HasModerateScale & Kept is null & (PresentLimits & ~LimitSet.TermLengths) == 0; }
    }

    private KeptTerms? Kept { get; init; }

    internal Limits Limits
    {
        get => limits;
        init
        {
            limits = value;
            PresentLimits = value.Present;
        }
    }

    /// <summary>The limits without a copy, for the tuned paths.</summary>
    internal ref readonly Limits LimitsInPlace => ref limits;

    /// <summary>What a plan charges for its working capital.</summary>
    internal Financing Financing { get; init; }

    internal LimitSet PresentLimits { get; private init; }

    /// <summary>
    /// Whether the demand curve and the rates are within 30 orders of magnitude of 1, so that products of a few of them cannot overflow.
    /// </summary>
    internal bool HasModerateScale { get; init; }

    /// <summary>ρ: the share of revenue that each year of the term costs in interest.</summary>
    public double InterestShare => rates.InterestShare;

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

    /// <summary>
    /// Whether every part of some terms is offered, within the longest terms, and short of a 100% discount. The menu is
    /// not consulted.
    /// </summary>
    /// <param name="terms">The terms.</param>
    public bool Allows(PaymentTerms terms)
    {
        if (KeepsCurrentTerms)
        {
            return terms.Match(CurrentPaymentTerms.GetValueOrDefault());
        }

        return Offers(terms) && !limits.AreExceededBy(terms) && !rates.DiscountsEverything(terms);
    }

    /// <summary>
    /// The mean day on which some terms are due, weighted by what is paid. Its sign gives their regime.
    /// </summary>
    /// <param name="terms">The terms.</param>
    public double PaymentDaysOf(PaymentTerms terms) => terms.MeanDay(rates.Uptake, AdvanceDiscount);

    /// <summary>
    /// The terms that a policy stands for: its written ones if they agree with its days, and else those days.
    /// </summary>
    /// <param name="policy">The policy.</param>
    public PaymentTerms TermsOf(Policy policy) =>
        policy.Terms is { } terms && Math.Abs(PaymentDaysOf(terms) - policy.PaymentDays) <= 1e-6
            ? terms
            : PaymentTerms.Net(policy.PaymentDays);

    /// <summary>What each unit costs in an order of some size, after any quantity break.</summary>
    /// <param name="orderQuantity">The units in the order.</param>
    public double UnitCostAt(double orderQuantity) => TierAt(orderQuantity).UnitCost;

    /// <summary>
    /// The value of a limit that is a number, such as <see cref="Input.MaxPrice"/>; null if it is not set.
    /// </summary>
    /// <param name="limit">The limit.</param>
    public double? LimitOn(Input limit) =>
        Limits.ValueOf(PresentLimits.Members().FirstOrDefault(member => member.Input == limit).Limit);

    internal Scenario Without(LimitSet removed) => this with { Limits = Limits.Without(removed) };

    /// <summary>The same product with these terms as its whole menu.</summary>
    internal Scenario AtTerm(PaymentTerms terms, bool isWritten = false) =>
        this with
        {
            Limits = Limits with { Menu = Menu.Only(terms, isWritten || !terms.IsPlain) },
        };

    internal Scenario AtTerm(double paymentDays) => AtTerm(PaymentTerms.Net(paymentDays));

    internal QuantityBreak Tier(int tier) => tier == 0 ? new(0, UnitCost) : Breaks![tier - 1];

    internal QuantityBreak TierAt(double orderQuantity) => Tier(TierOf(orderQuantity));

    internal int TierOf(double orderQuantity)
    {
        int tier = Tiers - 1;
        while (tier > 0 && Allowance.Exceeds(Tier(tier).From, orderQuantity))
        {
            tier--;
        }

        return tier;
    }

    /// <summary>What supply costs in a tier, with the scenario's own charge for capital unless another is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SupplyCost CostAt(int tier, Financing? financing = null) =>
        supply.Value.For(Tier(tier).UnitCost, financing ?? Financing);

    /// <summary>Whether the effect on sales of every part of some terms is known.</summary>
    internal bool Offers(PaymentTerms terms) =>
        Offers(Policy.RegimeOf(terms.Reach.Min)) && Offers(Policy.RegimeOf(terms.Reach.Max));

    /// <summary>With other values for some facts, which are not checked again. The demand curve and the sensitivities stay.</summary>
    internal Scenario Redrawn(ScenarioInputs drawn) => this with { Given = drawn };

    internal Scenario OnBasis(InterestBasis basis) => this with { Given = given with { InterestBasis = basis } };

    /// <summary>Takes this scenario's demand to be that at today's terms, and restates it for cash.</summary>
    internal Scenario RestatedForCash()
    {
        PaymentTerms today = CurrentPaymentTerms.GetValueOrDefault();
        Scenario restated = this with { MarketSize = MarketSize * Math.Exp(-ShiftOf(today)) };
        if (Offers(today))
        {
            return restated;
        }

        return restated.Without(LimitSet.Terms) with
        {
            Kept = new(Menu.Only(today, isWritten: true), Limits.MaxAdvanceDays, Limits.MaxCreditDays),
        };
    }

    /// <summary>The same demand today, with other sensitivities to terms.</summary>
    internal Scenario Responding(double advance, double credit)
    {
        PaymentTerms today = CurrentPaymentTerms.GetValueOrDefault();
        Scenario other = this with
        {
            AdvanceSensitivity = advance,
            CreditSensitivity = credit,
            Kept = null,
            Limits = Kept is null
                ? Limits
                : Limits with
                {
                    MaxAdvanceDays = Kept.MaxAdvanceDays,
                    MaxCreditDays = Kept.MaxCreditDays,
                },
        };
        return other with { MarketSize = MarketSize * Math.Exp(ShiftOf(today) - other.ShiftOf(today)) };
    }

    /// <summary>Σ w·α·L: what some terms add to ln D.</summary>
    private double ShiftOf(PaymentTerms terms)
    {
        (TermPart first, TermPart balance) = terms.Parts(rates.Uptake);
        return Of(balance) + Of(first);

        double Of(TermPart part) =>
            part.Share * ((part.Days < 0 ? AdvanceSensitivity : CreditSensitivity) ?? 0) * part.Years;
    }

    /// <summary>A record, so that scenarios with equal inputs are equal.</summary>
    private sealed record BoxedSupply(SupplyCost Value);

    /// <summary>Today's terms as a menu, and the longest terms that were set aside for it.</summary>
    private sealed record KeptTerms(Menu Menu, double MaxAdvanceDays, double MaxCreditDays);
}
