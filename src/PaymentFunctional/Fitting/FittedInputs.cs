using LanguageExt;

namespace PaymentFunctional;

/// <summary>Joins a fit to the inputs that no history shows, as the command does with a joined file.</summary>
internal static class FittedInputs
{
    public static Validation<InputError, Uncertain<Scenario>> Product(
        DemandFit fit,
        ScenarioInputs rest,
        IReadOnlyList<Uncertainty> guesses
    )
    {
        (Input Input, Estimate? Estimate)[] estimates =
        [
            (Input.PriceSensitivity, fit.PriceSensitivity),
            (Input.AdvanceSensitivity, fit.AdvanceSensitivity),
            (Input.CreditSensitivity, fit.CreditSensitivity),
            (
                Input.CurrentDemand,
                fit is { CurrentDemand: { } demand, CurrentDemandError: { } error } ? new(demand, error) : null
            ),
        ];
        IEnumerable<Validation<InputError, Uncertainty>> errors =
            from one in estimates
            where one.Estimate is not null
            select Uncertainty.Of(one.Input, one.Estimate.GetValueOrDefault(), fit.SharedErrorOf(one.Input) ?? default);
        return Scenario
            .Create(Joined(fit, rest))
            .Bind(product => With(product, product.Given.NumberOf, errors, guesses));
    }

    public static Validation<InputError, Uncertain<Customer>> Customer(
        CustomerFit fit,
        CustomerInputs rest,
        IReadOnlyList<Uncertainty> guesses
    )
    {
        CustomerInputs inputs = rest with
        {
            YearlySales = fit.YearlySales ?? rest.YearlySales,
            CurrentPaymentTerms = fit.CurrentPaymentTerms ?? rest.CurrentPaymentTerms,
            DaysLate = fit.DaysLate?.Value ?? rest.DaysLate,
            DaysEarly = fit.DaysEarly ?? rest.DaysEarly,
            DefaultRisk = fit.DefaultRisk?.Value ?? rest.DefaultRisk,
            BadDebt30d = fit.DefaultRisk is null ? rest.BadDebt30d : null,
        };
        Validation<InputError, Uncertainty>[] errors =
        [
            .. ErrorOf(Input.DefaultRisk, fit.DefaultRisk),
            .. ErrorOf(Input.DaysLate, fit.DaysLate),
        ];
        return PaymentFunctional
            .Customer.Create(inputs)
            .Bind(customer => With(customer, inputs.NumberOf, errors, guesses));

        static Validation<InputError, Uncertainty>[] ErrorOf(Input input, ShrunkEstimate? shrunk) =>
            shrunk is { } one ? [Uncertainty.Of(input, new(one.Value, one.StandardError), new(one.SharedError))] : [];
    }

    private static ScenarioInputs Joined(DemandFit fit, ScenarioInputs rest)
    {
        (Input Input, double? Value)[] numbers =
        [
            (Input.MarketSize, fit.MarketSize?.Value),
            (Input.PriceSensitivity, fit.PriceSensitivity?.Value),
            (Input.AdvanceSensitivity, fit.AdvanceSensitivity?.Value),
            (Input.CreditSensitivity, fit.CreditSensitivity?.Value),
            (Input.UnitCost, fit.UnitCost),
            (Input.CurrentPrice, fit.CurrentPrice),
            (Input.CurrentDemand, fit.CurrentDemand),
            (Input.DemandVariability, fit.DemandVariability),
            (Input.AverageDiscount, fit.AverageDiscount),
            (Input.IncludedTaxRate, fit.IncludedTaxRate),
            (Input.MinPrice, Tighter(fit.MinPrice, rest.MinPrice, Math.Max)),
            (Input.MaxPrice, Tighter(fit.MaxPrice, rest.MaxPrice, Math.Min)),
            (Input.MaxAdvanceDays, Tighter(fit.MaxAdvanceDays, rest.MaxAdvanceDays, Math.Min)),
            (Input.MaxCreditDays, Tighter(fit.MaxCreditDays, rest.MaxCreditDays, Math.Min)),
        ];
        (Input Input, double? Value)[] known = Array.FindAll(numbers, one => one.Value is not null);

        // A fit may give both forms of the market's size, which agree, so the rest's other forms go first.
        ScenarioInputs cleared = known
            .Select(one => one.Input.OtherForm)
            .OfType<Input>()
            .Aggregate(rest, (inputs, other) => inputs.With(other, null));
        return known.Aggregate(cleared, (inputs, one) => inputs.With(one.Input, one.Value)) with
        {
            Id = rest.Id ?? fit.Id,
            CurrentPaymentTerms = fit.CurrentPaymentTerms ?? rest.CurrentPaymentTerms,
            AllowedPaymentDays = fit.AllowedPaymentDays ?? rest.AllowedPaymentDays,
            AllowedPaymentTerms = fit.AllowedPaymentDays is null ? rest.AllowedPaymentTerms : null,
        };

        static double? Tighter(double? fitted, double? given, Func<double, double, double> choose) =>
            (fitted, given) is ({ } one, { } other) ? choose(one, other) : fitted ?? given;
    }

    /// <summary>A guess takes the place of the fit's error for its input.</summary>
    private static Validation<InputError, Uncertain<T>> With<T>(
        T value,
        Func<Input, double?> numberOf,
        IEnumerable<Validation<InputError, Uncertainty>> errors,
        IReadOnlyList<Uncertainty> guesses
    )
    {
        Validation<InputError, Uncertainty>[] all =
        [
            .. guesses.SelectMany(guess => guess.Around(numberOf(guess.Input))),
            .. errors,
        ];
        IEnumerable<Uncertainty> each = all.Successes().DistinctBy(one => one.Input).OrderBy(one => one.Input.Slot);
        return Validated.Unless(all.Fails(), () => new Uncertain<T>(value, new ValueList<Uncertainty>(each)));
    }
}
