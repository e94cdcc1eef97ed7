using System.ComponentModel;
using LanguageExt;

namespace PaymentFunctional;

/// <summary>One customer's checked inputs, and what each of the terms that it may be offered would earn.</summary>
public sealed class Customer
{
    private Customer(ModelForms forms, Account account)
    {
        Given = forms.Given;
        Account = account;
        PaymentTerms today = Given.CurrentPaymentTerms.GetValueOrDefault();
        Limits limits = Limits.Of(Given);
        Today = account.At(today, today) with { CanBeChosen = true, BreakEven = null };
        Others =
        [
            .. from terms in MenuOf(Given).Distinct()
            where !terms.Match(today) && !limits.AreExceededBy(terms) && !account.Rates.DiscountsEverything(terms)
            select account.At(terms, today) with
            {
                CanBeChosen = HasAResponse(today) && HasAResponse(terms),
            },
        ];

        bool HasAResponse(PaymentTerms terms) =>
            (terms.Reach.Min >= 0 || forms.Advance.Value is not null)
            && (terms.Reach.Max <= 0 || forms.Credit.Value is not null);
    }

    /// <summary>The inputs of a product that concern terms, and so a customer too. Its sales are net of any average discount.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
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
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static ScenarioInputs Defaults => new() { InterestBasis = InterestBasis.Full };

    /// <summary>The menu of a customer that gives none.</summary>
    public static IReadOnlyList<PaymentTerms> UsualMenu =>
        [.. ((double[])[0, 14, 30, 45, 60]).Select(PaymentTerms.Net)];

    /// <summary>Its name, if it was given.</summary>
    public string? Id => Given.Id;

    /// <summary>S: what it buys today, at list prices.</summary>
    public double YearlySales => Account.Sales;

    /// <summary>How long after the due day it pays, on average.</summary>
    public double DaysLate => Account.Rates.DaysLate;

    /// <summary>How long before the due day it pays on today's terms.</summary>
    public double DaysEarly => Account.Payer.DaysEarly;

    /// <summary>Today's terms, which are always allowed. They are cash if none were given.</summary>
    public CustomerTerms Today { get; }

    /// <summary>The rest of its menu, less any terms that are too long.</summary>
    public IReadOnlyList<CustomerTerms> Others { get; }

    internal Account Account { get; }

    /// <summary>Those of its inputs that concern terms, with the usual menu if it gave none.</summary>
    internal ScenarioInputs Given { get; }

    /// <summary>Checks the inputs, and reports every bad one at once.</summary>
    /// <param name="inputs">The customer.</param>
    public static Validation<InputError, Customer> Create(CustomerInputs inputs)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        InputError?[] missing =
        [
            inputs.YearlySales is null ? InputError.Missing(Input.YearlySales) : null,
            inputs.Margin is null ? InputError.Missing(Input.Margin) : null,
        ];
        Validation<InputError, Customer> customer = Create(
            inputs.YearlySales ?? 0,
            inputs.Margin ?? 0,
            inputs.Terms,
            inputs.DaysEarly ?? 0
        );
        return Validated.Unless([.. missing, .. customer.FailAsEnumerable()], () => (Customer)customer);
    }

    /// <summary>The same from a product's inputs, which count half of the interest unless they say otherwise.</summary>
    /// <param name="yearlySales">What the customer buys today, at list prices.</param>
    /// <param name="margin">What is left of the list price after the cost of the goods, as a share.</param>
    /// <param name="terms">Its id, and those of <see cref="Inputs"/>; any others are passed over. Start from <see cref="Defaults"/>.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Validation<InputError, Customer> Create(double yearlySales, double margin, ScenarioInputs terms) =>
        Create(yearlySales, margin, terms, daysEarly: 0);

    /// <summary>The same for a customer that pays early, which moves interest and what it owes, but neither sales nor bad debt.</summary>
    /// <param name="yearlySales">What the customer buys today, at list prices.</param>
    /// <param name="margin">What is left of the list price after the cost of the goods, as a share.</param>
    /// <param name="terms">Its id, and those of <see cref="Inputs"/>.</param>
    /// <param name="daysEarly">How long before the due day it pays on today's terms.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Validation<InputError, Customer> Create(
        double yearlySales,
        double margin,
        ScenarioInputs terms,
        double daysEarly
    )
    {
        ArgumentNullException.ThrowIfNull(terms);
        ModelForms forms = new(OfTermsAlone(terms));
        double elasticity = terms.Elasticity.GetValueOrDefault();
        IEnumerable<InputError> ofTerms = ScenarioRules
            .CheckTerms(forms)
            .FailAsEnumerable()
            .Concat(Lacking(forms.Given));
        InputError?[] checks =
        [
            Input.YearlySales.Check(yearlySales),
            Input.Margin.Check(margin),
            Input.DaysEarly.Check(daysEarly),
            elasticity == 0 ? null : Input.Elasticity.Check(elasticity),
            .. ofTerms.DistinctBy(error => error.Input),
        ];
        return Validated
            .Unless(checks, () => new Customer(forms, AccountOf()))
            .Bind(customer => Validated.Unless([customer.Overflow()], () => customer));

        Account AccountOf()
        {
            TermResponse buyers = new(forms.Advance.Value ?? 0, forms.Credit.Value ?? 0, forms.Risk.Value ?? 0);
            return new(TermRates.Of(forms.Given), buyers, yearlySales, margin, Math.Abs(elasticity))
            {
                Payer = new(daysEarly, terms.CurrentPaymentTerms.GetValueOrDefault().DueDays),
            };
        }
    }

    /// <summary>Orders customers by their inputs, so that their draws depend on neither names nor rows.</summary>
    internal static int CompareButForName(Customer one, Customer other)
    {
        int order = Figures(one.Account).CompareTo(Figures(other.Account));
        order = order != 0 ? order : InputOrder.CompareNumbers(one.Given, other.Given);
        return order != 0 ? order : string.CompareOrdinal(Words(one.Given), Words(other.Given));

        static (double, double, double, double) Figures(Account account) =>
            (account.Sales, account.Margin, account.Elasticity, account.Payer.DaysEarly);

        static string Words(ScenarioInputs given) =>
            $"{given.CurrentPaymentTerms}; {given.InterestBasis}; {string.Join("; ", MenuOf(given))}; ";
    }

    private static ValueList<PaymentTerms> MenuOf(ScenarioInputs given) => Menu.Of(given)!.Terms;

    private static ScenarioInputs OfTermsAlone(ScenarioInputs terms) =>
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
        };

    /// <summary>Every term of the menu gets its break-even, so these are needed even where it cannot be chosen.</summary>
    private static InputError[] Lacking(ScenarioInputs given) =>
        [
            .. given.InterestRate is null && MenuOf(given).Any(terms => terms.Reach is not (0, 0))
                ? [InputError.Missing(Input.InterestRate)]
                : Array.Empty<InputError>(),
            .. given is { DefaultRisk: null, BadDebt30d: null } && MenuOf(given).Any(terms => terms.Reach.Max > 0)
                ? [InputError.Missing(Input.DefaultRisk)]
                : Array.Empty<InputError>(),
        ];

    private InputError? Overflow() =>
        Others.Append(Today).All(terms => Math.Abs(terms.Profit) + Math.Abs(terms.Receivables) < 1e290)
            ? null
            : new(Input.YearlySales, "is beyond the range of a double at some terms; check it and the sensitivities");
}
