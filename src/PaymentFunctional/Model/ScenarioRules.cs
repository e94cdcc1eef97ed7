using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>Turns everyday forms into the model's inputs, and finds everything that is wrong with them.</summary>
internal static class ScenarioRules
{
    /// <summary>Two forms of one input agree when they match to about six digits.</summary>
    private const double Agreement = 1e-6;

    private const double MonthsPerYear = Year.Days / 30;

    /// <summary>The scenario, or null with the reasons added to an empty list of errors.</summary>
    public static Scenario? Resolve(ScenarioInputs given, List<InputError> errors)
    {
        CheckRanges(given, errors);
        CheckLimits(given, errors);
        foreach (Input missing in Missing(input => given[input].HasValue))
        {
            errors.Add(IsMissing(missing));
        }

        // A value that is already reported must not cause a second error in what is derived from it.
        ScenarioInputs good = given;
        foreach (InputError error in errors)
        {
            good = good.With(error.Input, null);
        }

        double? sensitivity = Either(good, Input.PriceSensitivity, Abs(good.Elasticity) / good.CurrentPrice, errors);
        double? market = Either(
            good,
            Input.MarketSize,
            good.CurrentDemand * Exp(Abs(good.Elasticity) ?? (sensitivity * good.CurrentPrice)),
            errors
        );
        double? holding = Either(good, Input.HoldingCost, good.HoldingRate * good.UnitCost, errors);
        double? advance = Either(good, Input.AdvanceSensitivity, 0 - YearlyLog(-good.AdvanceLoss30d), errors);
        double? credit = Either(good, Input.CreditSensitivity, YearlyLog(good.CreditLift30d), errors);
        double? risk = Either(good, Input.DefaultRisk, 0 - YearlyLog(-good.BadDebt30d), errors);

        return
            (errors.Count, good.UnitCost, good.OrderCost, holding, market, sensitivity)
                is (0, { } c, { } o, { } h, { } k, { } lambda)
            ? new Scenario
            {
                UnitCost = c,
                OrderCost = o,
                HoldingCost = h,
                MarketSize = k,
                PriceSensitivity = lambda,
                InterestRate = good.InterestRate,
                AdvanceSensitivity = advance,
                CreditSensitivity = credit,
                AdvanceDiscount = good.AdvanceDiscount ?? 0,
                DefaultRisk = risk,
                InterestBasis = good.InterestBasis,
                CurrentPrice = good.CurrentPrice,
                Limits = Limits.Of(good),
                HasModerateScale = AreModerate(
                    c,
                    o,
                    h,
                    k,
                    lambda,
                    good.InterestRate ?? 0,
                    advance ?? 0,
                    credit ?? 0,
                    risk ?? 0
                ),
            }
            : null;
    }

    /// <summary>The inputs that are needed and not given in either form.</summary>
    public static List<Input> Missing(Func<Input, bool> has)
    {
        List<Input> missing = [];
        bool advance = has(Input.AdvanceSensitivity) || has(Input.AdvanceLoss30d);
        bool credit = has(Input.CreditSensitivity) || has(Input.CreditLift30d);
        Need(Input.UnitCost, true);
        Need(Input.OrderCost, true);
        Need(Input.HoldingCost, !has(Input.HoldingRate));
        Need(Input.MarketSize, !has(Input.CurrentDemand) && !has(Input.Elasticity));
        Need(Input.CurrentDemand, has(Input.Elasticity) && !has(Input.MarketSize));
        Need(Input.PriceSensitivity, !has(Input.Elasticity) && !has(Input.CurrentDemand));
        Need(Input.Elasticity, has(Input.CurrentDemand) && !has(Input.PriceSensitivity));
        Need(Input.CurrentPrice, has(Input.Elasticity) || has(Input.CurrentDemand));
        Need(Input.InterestRate, advance || credit);
        Need(Input.DefaultRisk, credit && !has(Input.BadDebt30d));
        return missing;

        void Need(Input input, bool needed)
        {
            if (needed && !has(input))
            {
                missing.Add(input);
            }
        }
    }

    public static InputError IsMissing(Input input) => new(input, $"is missing; {input.Cure}{Alternative(input)}");

    /// <summary>The end of a sentence that asks for an input: what would do instead.</summary>
    public static string Alternative(Input input) =>
        input == Input.MarketSize || input == Input.PriceSensitivity
            ? ", or give current_price, current_demand and elasticity"
        : input.OtherForm is { } other ? $", or give {other.Name}"
        : "";

    private static void CheckRanges(ScenarioInputs given, List<InputError> errors)
    {
        for (int slot = 0; slot < Input.OfScenario.Count; slot++)
        {
            Input input = Input.OfScenario[slot];
            if (given[input] is { } value && input.Check(value) is { } error)
            {
                errors.Add(error);
            }
        }

        if (given.InterestBasis is not (InterestBasis.Half or InterestBasis.Full))
        {
            errors.Add(new(Input.InterestBasis, "must be half or full"));
        }

        if (given.Menu is { } menu && (menu.Count == 0 || !menu.All(double.IsFinite)))
        {
            errors.Add(
                new(
                    Input.AllowedPaymentDays,
                    $"must list at least one term, all finite; {Input.AllowedPaymentDays.Cure}"
                )
            );
        }
    }

    private static void CheckLimits(ScenarioInputs given, List<InputError> errors)
    {
        Check(Input.MinPrice, Input.MaxPrice);
        Check(Input.MinOrderQuantity, Input.MaxOrderQuantity);
        Check(Input.MinCycleDays, Input.MaxCycleDays);

        void Check(Input min, Input max)
        {
            if (given[min] > given[max] && !errors.Exists(error => error.Input == min || error.Input == max))
            {
                errors.Add(new(min, Invariant($"is above {max.Name} ({given[max]}); swap them or correct one")));
            }
        }
    }

    /// <summary>The input as given, or as its everyday form implies.</summary>
    private static double? Either(ScenarioInputs given, Input input, double? implied, List<InputError> errors)
    {
        if (implied is not { } value)
        {
            return given[input];
        }

        if (input.Check(value) is not null)
        {
            errors.Add(
                new(
                    input.OtherForm!,
                    $"puts {input.Name} beyond the range of a double; check it and the inputs that it is combined with"
                )
            );
            return null;
        }

        if (given[input] is { } direct && Math.Abs(direct - value) > Agreement * direct)
        {
            errors.Add(
                new(
                    input,
                    Invariant($"disagrees with {input.OtherForm}, which makes it {value:G9}; give only one of the two")
                )
            );
        }

        return given[input] ?? value;
    }

    private static bool AreModerate(params ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (value is not (0 or (> 1e-30 and < 1e30)))
            {
                return false;
            }
        }

        return true;
    }

    private static double? Abs(double? value) => value is { } x ? Math.Abs(x) : null;

    private static double? Exp(double? value) => value is { } x ? Math.Exp(x) : null;

    /// <summary>The yearly rate that compounds to this change in 30 days.</summary>
    private static double? YearlyLog(double? change) => change is { } x ? MonthsPerYear * NearOne.LogOnePlus(x) : null;
}
