using LanguageExt;

namespace PaymentFunctional;

/// <summary>One customer's checked inputs, and what each of the terms that it may be offered would earn.</summary>
public sealed class Customer
{
    private Customer(Account account, PaymentTerms[] menu, Scenario asGiven)
    {
        Account = account;
        PaymentTerms today = asGiven.CurrentPaymentTerms.GetValueOrDefault();
        Today = account.At(today, today) with { CanBeChosen = true, BreakEven = null };
        Others =
        [
            .. menu.Where(terms => !terms.Match(today) && account.Scenario.Allows(terms))
                .Distinct()
                .Select(terms =>
                    account.At(terms, today) with
                    {
                        CanBeChosen = asGiven.Offers(today) && asGiven.Offers(terms),
                    }
                ),
        ];
    }

    /// <summary>The inputs of a product that concern terms, and so a customer too. Its sales are net of any average discount.</summary>
    public static IReadOnlyList<Input> Inputs { get; } =
    [
        .. Input.OfScenario.Where(input => input.Role == InputRole.Terms && input != Input.AverageDiscount),
        Input.Elasticity,
        Input.AllowedPaymentTerms,
        Input.AllowedPaymentDays,
        Input.MaxCreditDays,
        Input.MaxAdvanceDays,
    ];

    /// <summary>The inputs that can be uncertain.</summary>
    public static IReadOnlyList<Input> Facts { get; } =
    [Input.YearlySales, Input.Margin, .. Inputs.Where(input => input.IsAFact)];

    /// <summary>Inputs to start from: interest counts in full.</summary>
    public static ScenarioInputs Defaults => new() { InterestBasis = InterestBasis.Full };

    /// <summary>The menu of a customer that gives none.</summary>
    public static IReadOnlyList<PaymentTerms> UsualMenu =>
        [.. ((double[])[0, 14, 30, 45, 60]).Select(PaymentTerms.Net)];

    /// <summary>Its name, if it was given.</summary>
    public string? Id => Account.Scenario.Id;

    /// <summary>S: what it buys today, at list prices.</summary>
    public double YearlySales => Account.Sales;

    /// <summary>How long after the due day it pays, on average.</summary>
    public double DaysLate => Account.Scenario.DaysLate;

    /// <summary>How long before the due day it pays on today's terms.</summary>
    public double DaysEarly => Account.Payer.DaysEarly;

    /// <summary>Today's terms, which are always allowed. They are cash if none were given.</summary>
    public CustomerTerms Today { get; }

    /// <summary>The rest of its menu, less any terms that are too long.</summary>
    public IReadOnlyList<CustomerTerms> Others { get; }

    internal Account Account { get; }

    /// <summary>Checks the inputs, and reports every bad one at once.</summary>
    /// <param name="yearlySales">What the customer buys today, at list prices.</param>
    /// <param name="margin">What is left of the list price after the cost of the goods, as a share.</param>
    /// <param name="terms">Its id, and those of <see cref="Inputs"/>; any others are passed over. Start from <see cref="Defaults"/>.</param>
    public static Validation<InputError, Customer> Create(double yearlySales, double margin, ScenarioInputs terms) =>
        Create(yearlySales, margin, terms, daysEarly: 0);

    /// <summary>The same for a customer that pays early, which moves interest and what it owes, but neither sales nor bad debt.</summary>
    /// <param name="yearlySales">What the customer buys today, at list prices.</param>
    /// <param name="margin">What is left of the list price after the cost of the goods, as a share.</param>
    /// <param name="terms">Its id, and those of <see cref="Inputs"/>.</param>
    /// <param name="daysEarly">How long before the due day it pays on today's terms.</param>
    public static Validation<InputError, Customer> Create(
        double yearlySales,
        double margin,
        ScenarioInputs terms,
        double daysEarly
    )
    {
        ArgumentNullException.ThrowIfNull(terms);
        ScenarioInputs inputs = AsAProduct(terms);
        double elasticity = terms.Elasticity.GetValueOrDefault();
        Validation<InputError, Scenario> product = Scenario.Create(inputs);
        PaymentTerms[] menu = [.. Menu.Of(inputs)!.Terms];
        InputError?[] checks =
        [
            Input.YearlySales.Check(yearlySales),
            Input.Margin.Check(margin),
            Input.DaysEarly.Check(daysEarly),
            elasticity == 0 ? null : Input.Elasticity.Check(elasticity),
            .. product.FailAsEnumerable().Concat(Lacking(inputs, menu)).DistinctBy(error => error.Input),
        ];
        return Validated
            .Unless(checks, () => (Scenario)product)
            .Bind(given =>
            {
                Scenario responding = given.Responding(given.AdvanceSensitivity ?? 0, given.CreditSensitivity ?? 0);
                Account account = new(responding, yearlySales, margin, Math.Abs(elasticity))
                {
                    Payer = new(daysEarly, given.CurrentPaymentTerms.GetValueOrDefault().DueDays),
                };
                Customer customer = new(account, menu, given);
                return Validated.Unless([customer.Overflow()], () => customer);
            });
    }

    /// <summary>A product's rules check the terms, and its blends price them. Its supply and its demand curve are not used.</summary>
    private static ScenarioInputs AsAProduct(ScenarioInputs terms) =>
        new([
            .. Inputs
                .Where(input => input.IsNumber && input != Input.Elasticity)
                .Select(input => (input, terms[input])),
        ])
        {
            Id = terms.Id,
            InterestBasis = terms.InterestBasis,
            CurrentPaymentTerms = terms.CurrentPaymentTerms,
            AllowedPaymentDays = terms.AllowedPaymentDays,
            AllowedPaymentTerms = terms.AllowedPaymentTerms ?? (terms.AllowedPaymentDays is null ? UsualMenu : null),
            UnitCost = 1,
            OrderCost = 1,
            HoldingCost = 1,
            MarketSize = 1,
            PriceSensitivity = 1,
        };

    /// <summary>Every term of the menu gets its break-even, so these are needed even where it cannot be chosen.</summary>
    private static InputError[] Lacking(ScenarioInputs given, PaymentTerms[] menu) =>
        [
            .. given.InterestRate is null && menu.Any(terms => terms.Reach is not (0, 0))
                ? [InputError.Missing(Input.InterestRate)]
                : Array.Empty<InputError>(),
            .. given is { DefaultRisk: null, BadDebt30d: null } && menu.Any(terms => terms.Reach.Max > 0)
                ? [InputError.Missing(Input.DefaultRisk)]
                : Array.Empty<InputError>(),
        ];

    private InputError? Overflow() =>
        Others.Append(Today).All(terms => Math.Abs(terms.Profit) + Math.Abs(terms.Receivables) < 1e290)
            ? null
            : new(Input.YearlySales, "is beyond the range of a double at some terms; check it and the sensitivities");
}
