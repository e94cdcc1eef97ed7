using System.ComponentModel;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace PaymentFunctional;

/// <summary>What a seller knows about one product, not yet checked. <see cref="Scenario.Create"/> checks it.</summary>
public sealed record ScenarioInputs
{
    /// <summary>Starts with nothing given.</summary>
    public ScenarioInputs() { }

    /// <summary>Starts with numbers that are known by their inputs, as a table's are.</summary>
    /// <param name="given">Inputs of <see cref="Input.OfScenario"/> that are numbers, with their values.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ScenarioInputs(ReadOnlySpan<(Input Input, double? Value)> given) => Values = Values.With(given);

    /// <summary>c: what one unit costs.</summary>
    public double? UnitCost
    {
        get => this[Input.UnitCost];
        init => this[Input.UnitCost] = value;
    }

    /// <summary>o: the fixed cost of an order.</summary>
    public double? OrderCost
    {
        get => this[Input.OrderCost];
        init => this[Input.OrderCost] = value;
    }

    /// <summary>h: the cost of holding a unit for a year.</summary>
    public double? HoldingCost
    {
        get => this[Input.HoldingCost];
        init => this[Input.HoldingCost] = value;
    }

    /// <summary>h as a share of the unit cost.</summary>
    public double? HoldingRate
    {
        get => this[Input.HoldingRate];
        init => this[Input.HoldingRate] = value;
    }

    /// <summary>K: yearly demand at a price of zero.</summary>
    public double? MarketSize
    {
        get => this[Input.MarketSize];
        init => this[Input.MarketSize] = value;
    }

    /// <summary>λ: demand is proportional to exp(−λ·price).</summary>
    public double? PriceSensitivity
    {
        get => this[Input.PriceSensitivity];
        init => this[Input.PriceSensitivity] = value;
    }

    /// <summary>Today's price, for the everyday forms of K and λ and for the gain.</summary>
    public double? CurrentPrice
    {
        get => this[Input.CurrentPrice];
        init => this[Input.CurrentPrice] = value;
    }

    /// <summary>Yearly demand at today's price and terms: there, K = demand·exp(λ·price).</summary>
    public double? CurrentDemand
    {
        get => this[Input.CurrentDemand];
        init => this[Input.CurrentDemand] = value;
    }

    /// <summary>The elasticity at today's price, of either sign: λ = |e| / price.</summary>
    public double? Elasticity
    {
        get => this[Input.Elasticity];
        init => this[Input.Elasticity] = value;
    }

    /// <summary>r, per year: 0.08 is 8%.</summary>
    public double? InterestRate
    {
        get => this[Input.InterestRate];
        init => this[Input.InterestRate] = value;
    }

    /// <summary>α1, per year. Without it, advance payment is not offered.</summary>
    public double? AdvanceSensitivity
    {
        get => this[Input.AdvanceSensitivity];
        init => this[Input.AdvanceSensitivity] = value;
    }

    /// <summary>α1 as the share of sales lost by asking 30 days ahead.</summary>
    public double? AdvanceLoss30d
    {
        get => this[Input.AdvanceLoss30d];
        init => this[Input.AdvanceLoss30d] = value;
    }

    /// <summary>α2, per year. Without it, credit is not offered.</summary>
    public double? CreditSensitivity
    {
        get => this[Input.CreditSensitivity];
        init => this[Input.CreditSensitivity] = value;
    }

    /// <summary>α2 as the share of sales gained by 30 days' credit.</summary>
    public double? CreditLift30d
    {
        get => this[Input.CreditLift30d];
        init => this[Input.CreditLift30d] = value;
    }

    /// <summary>d2, per year: a share 1 − exp(−d2·L) of revenue is never paid.</summary>
    public double? DefaultRisk
    {
        get => this[Input.DefaultRisk];
        init => this[Input.DefaultRisk] = value;
    }

    /// <summary>d2 as the share of revenue lost at 30 days' credit.</summary>
    public double? BadDebt30d
    {
        get => this[Input.BadDebt30d];
        init => this[Input.BadDebt30d] = value;
    }

    /// <summary>d1: the discount per year of prepayment; 0 if not given.</summary>
    public double? AdvanceDiscount
    {
        get => this[Input.AdvanceDiscount];
        init => this[Input.AdvanceDiscount] = value;
    }

    /// <summary>The earliest prepayment, in days before delivery.</summary>
    public double? MaxAdvanceDays
    {
        get => this[Input.MaxAdvanceDays];
        init => this[Input.MaxAdvanceDays] = value;
    }

    /// <summary>The longest credit, in days.</summary>
    public double? MaxCreditDays
    {
        get => this[Input.MaxCreditDays];
        init => this[Input.MaxCreditDays] = value;
    }

    /// <summary>The lowest list price.</summary>
    public double? MinPrice
    {
        get => this[Input.MinPrice];
        init => this[Input.MinPrice] = value;
    }

    /// <summary>The highest list price.</summary>
    public double? MaxPrice
    {
        get => this[Input.MaxPrice];
        init => this[Input.MaxPrice] = value;
    }

    /// <summary>The smallest order, in units.</summary>
    public double? MinOrderQuantity
    {
        get => this[Input.MinOrderQuantity];
        init => this[Input.MinOrderQuantity] = value;
    }

    /// <summary>The largest order, in units.</summary>
    public double? MaxOrderQuantity
    {
        get => this[Input.MaxOrderQuantity];
        init => this[Input.MaxOrderQuantity] = value;
    }

    /// <summary>The shortest time between orders.</summary>
    public double? MinCycleDays
    {
        get => this[Input.MinCycleDays];
        init => this[Input.MinCycleDays] = value;
    }

    /// <summary>The longest time between orders.</summary>
    public double? MaxCycleDays
    {
        get => this[Input.MaxCycleDays];
        init => this[Input.MaxCycleDays] = value;
    }

    /// <summary>The most yearly demand that may arise.</summary>
    public double? MaxDemand
    {
        get => this[Input.MaxDemand];
        init => this[Input.MaxDemand] = value;
    }

    /// <summary>The only terms that may be offered, in days; negative in advance.</summary>
    public IReadOnlyList<double>? AllowedPaymentDays
    {
        get => DaysMenu;
        init => DaysMenu = value is null ? null : new(value.Select(days => days + 0.0).Distinct().Order());
    }

    /// <summary>
    /// The only terms that may be offered, as written. Give this or <see cref="AllowedPaymentDays"/>.
    /// </summary>
    public IReadOnlyList<PaymentTerms>? AllowedPaymentTerms
    {
        get => WrittenMenu;
        init => WrittenMenu = value is null ? null : new(value.Distinct());
    }

    /// <summary>Today's terms; cash if not given. Demand, in either form, and the gain are at these terms.</summary>
    public PaymentTerms? CurrentPaymentTerms { get; init; }

    /// <summary>The share of sales on which an early-payment discount is taken.</summary>
    public double? DiscountUptake
    {
        get => this[Input.DiscountUptake];
        init => this[Input.DiscountUptake] = value;
    }

    /// <summary>How long after the due day credit is paid, on average; 0 if not given.</summary>
    public double? DaysLate
    {
        get => this[Input.DaysLate];
        init => this[Input.DaysLate] = value;
    }

    /// <summary>The rate of a sales tax that every price includes.</summary>
    public double? IncludedTaxRate
    {
        get => this[Input.IncludedTaxRate];
        init => this[Input.IncludedTaxRate] = value;
    }

    /// <summary>The share of the list price that buyers do not pay; negative if they pay more, and 0 if not given.</summary>
    public double? AverageDiscount
    {
        get => this[Input.AverageDiscount];
        init => this[Input.AverageDiscount] = value;
    }

    /// <summary>How far the list price may move from <see cref="CurrentPrice"/>, as a share; 0 holds it.</summary>
    public double? MaxPriceChange
    {
        get => this[Input.MaxPriceChange];
        init => this[Input.MaxPriceChange] = value;
    }

    /// <summary>Orders are whole multiples of this.</summary>
    public double? OrderMultiple
    {
        get => this[Input.OrderMultiple];
        init => this[Input.OrderMultiple] = value;
    }

    /// <summary>List prices are <see cref="PriceEnding"/> plus a whole number of these.</summary>
    public double? PriceStep
    {
        get => this[Input.PriceStep];
        init => this[Input.PriceStep] = value;
    }

    /// <summary>The lowest price point; 0 if not given.</summary>
    public double? PriceEnding
    {
        get => this[Input.PriceEnding];
        init => this[Input.PriceEnding] = value;
    }

    /// <summary>
    /// Lower unit costs for larger orders, from the smallest order up. A <see cref="HoldingRate"/> follows the cost
    /// paid.
    /// </summary>
    public IReadOnlyList<QuantityBreak>? QuantityBreaks
    {
        get => Breaks;
        init => Breaks = value is null or [] ? null : new(value);
    }

    /// <summary>The terms on which the seller pays; cash if not given.</summary>
    public PaymentTerms? SupplierPaymentTerms { get; init; }

    /// <summary>The time from an order to its delivery; 0 if not given.</summary>
    public double? LeadDays
    {
        get => this[Input.LeadDays];
        init => this[Input.LeadDays] = value;
    }

    /// <summary>The chance of no stock-out in a cycle, from a half up. It needs <see cref="DemandVariability"/>.</summary>
    public double? ServiceLevel
    {
        get => this[Input.ServiceLevel];
        init => this[Input.ServiceLevel] = value;
    }

    /// <summary>The deviation of a week's sales over their mean.</summary>
    public double? DemandVariability
    {
        get => this[Input.DemandVariability];
        init => this[Input.DemandVariability] = value;
    }

    /// <summary>Safety stock in days of demand. Give this or <see cref="ServiceLevel"/>.</summary>
    public double? SafetyDays
    {
        get => this[Input.SafetyDays];
        init => this[Input.SafetyDays] = value;
    }

    /// <summary>θ, per year: a share exp(−θ·t) of stock is left after a time t.</summary>
    public double? SpoilageRate
    {
        get => this[Input.SpoilageRate];
        init => this[Input.SpoilageRate] = value;
    }

    /// <summary>θ as the share of stock that is lost each day.</summary>
    public double? DailySpoilage
    {
        get => this[Input.DailySpoilage];
        init => this[Input.DailySpoilage] = value;
    }

    /// <summary>b: the cost of keeping a buyer waiting for one unit for a year. Without it, nobody waits.</summary>
    public double? BackorderCost
    {
        get => this[Input.BackorderCost];
        init => this[Input.BackorderCost] = value;
    }

    /// <summary>
    /// The product's name. A plan uses it only to choose between products that are otherwise the same.
    /// </summary>
    public string? Id { get; init; }

    /// <summary>Who delivers the product, in a plan. Without one, it keeps a free cycle.</summary>
    public string? Supplier { get; init; }

    /// <summary>What one delivery from that supplier costs, whatever is in it.</summary>
    public double? SupplierOrderCost
    {
        get => this[Input.SupplierOrderCost];
        init => this[Input.SupplierOrderCost] = value;
    }

    /// <summary>How much of the interest over the term counts.</summary>
    public InterestBasis InterestBasis { get; init; }

    /// <summary>The numbers that are given.</summary>
    internal InputSet Numbers => Values.Inputs;

    /// <summary>h, from whichever form is given.</summary>
    internal double Holding => HoldingCost ?? HoldingRate * UnitCost ?? 0;

    /// <summary>θ, from whichever form is given.</summary>
    internal double Spoilage =>
        SpoilageRate ?? (DailySpoilage is { } daily ? 0 - (Year.Days * NearOne.LogOnePlus(-daily)) : 0);

    /// <summary>z: the normal quantile of the service level, or 0.</summary>
    internal double SafetyFactor => ServiceLevel is { } level ? Normal.InvCDF(0, 1, level) : 0;

    /// <summary>ρ.</summary>
    internal double InterestShare => InterestRate.GetValueOrDefault() * (InterestBasis == InterestBasis.Full ? 1 : 0.5);

    internal ValueList<double>? DaysMenu { get; private init; }

    internal ValueList<PaymentTerms>? WrittenMenu { get; private init; }

    internal ValueList<QuantityBreak>? Breaks { get; private init; }

    private GivenNumbers Values { get; init; } = GivenNumbers.None;

    /// <summary>The value of an input that is a number; null if it is not given.</summary>
    /// <param name="input">One of <see cref="Input.OfScenario"/>.</param>
    public double? this[Input input]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Values[input];
        private init => Values = Values.With((input, value));
    }

    /// <summary>The inputs that are needed and not given in either form.</summary>
    /// <param name="isGiven">Tells which inputs there are, such as the columns of a table.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IReadOnlyList<Input> Missing(Func<Input, bool> isGiven) => Needs.Unmet(InputSet.Where(isGiven));

    /// <summary>The same inputs with one number set, or removed.</summary>
    /// <param name="input">One of <see cref="Input.OfScenario"/> that is a number.</param>
    /// <param name="value">Its value.</param>
    public ScenarioInputs With(Input input, double? value) => new(this) { [input] = value };

    /// <summary>The number that is given; null also for what is no input of a product.</summary>
    internal double? NumberOf(Input input) => input.Role == InputRole.None ? null : this[input];

    internal bool Has(Input input) => Numbers.Has(input);

    /// <summary>Sets an input and drops its other form, which would now disagree.</summary>
    internal ScenarioInputs Replacing(Input input, double value) => Replacing([input], [value]);

    /// <summary>The same for several inputs at once.</summary>
    internal ScenarioInputs Replacing(ReadOnlySpan<Input> inputs, ReadOnlySpan<double> values) =>
        this with
        {
            Values = Values.Replacing(inputs, values),
        };
}
