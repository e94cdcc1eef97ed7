using LanguageExt;
using static System.FormattableString;
using Checked = LanguageExt.Validation<PaymentFunctional.InputError, PaymentFunctional.ModelForms>;

namespace PaymentFunctional;

/// <summary>Small rules that know nothing of each other. Joining them keeps the errors of all.</summary>
internal static class ScenarioRules
{
    /// <summary>Two forms of one input agree when they match to about six digits.</summary>
    private const double Agreement = 1e-6;

    public static Validation<InputError, Scenario> Check(ModelForms product)
    {
        Checked all = All(
            AreInRange(product),
            AreOrdered(product),
            AreComplete(product),
            Agree(product),
            HasUsableTerms(product),
            HasUsableBreaks(product),
            Each(product, SupplyRules.All, (forms, rule) => rule(forms))
        );
        return all.Bind(passed => HasAMarket(passed.ToScenario()));
    }

    /// <summary>The rules that concern terms alone, for inputs that have no costs and no demand curve.</summary>
    public static Checked CheckTerms(ModelForms terms) =>
        All(
            AreInRange(terms),
            Each(terms, Array.FindAll(Needs.All, need => need.Input.Role == InputRole.Terms), IsMet),
            Agree(terms),
            HasUsableTerms(terms)
        );

    private static Checked AreInRange(ModelForms product) =>
        All(HasNumbersInRange(product), HasABasis(product), HasAUsableMenu(product));

    private static Checked AreOrdered(ModelForms product) =>
        All(
            IsOrdered(product, Input.MinPrice, Input.MaxPrice),
            IsOrdered(product, Input.MinOrderQuantity, Input.MaxOrderQuantity),
            IsOrdered(product, Input.MinCycleDays, Input.MaxCycleDays)
        );

    private static Checked AreComplete(ModelForms product) => Each(product, Needs.All, IsMet);

    private static InputError? IsMet(ModelForms product, Need need) =>
        need.IsUnmet(product.Given.Numbers) ? InputError.Missing(need.Input) : null;

    private static Checked Agree(ModelForms product) =>
        Each(
            product,
            [
                product.PriceSensitivity,
                product.Market,
                product.Holding,
                product.Advance,
                product.Credit,
                product.Risk,
                product.Spoilage,
            ],
            Disagreement
        );

    private static Checked HasNumbersInRange(ModelForms product)
    {
        Checked all = product.Passed;
        for (InputSet bad = product.OutOfRange; !bad.IsEmpty; bad = bad.Rest)
        {
            all |= bad.First.Check(product.Given[bad.First].GetValueOrDefault())!;
        }

        return all;
    }

    private static Checked HasABasis(ModelForms product) =>
        product.Given.InterestBasis is InterestBasis.Half or InterestBasis.Full
            ? product.Passed
            : new InputError(Input.InterestBasis, "must be half or full");

    private static Checked HasAUsableMenu(ModelForms product) =>
        product.Given switch
        {
            { DaysMenu: not null, WrittenMenu: not null } => new InputError(
                Input.AllowedPaymentTerms,
                "is given together with allowed_payment_days; give only one menu"
            ),
            { DaysMenu: { } days } when !AreListed(days) => Unlisted(Input.AllowedPaymentDays),
            { WrittenMenu: { } written } when !AreListed(written.Select(terms => terms.DueDays)) => Unlisted(
                Input.AllowedPaymentTerms
            ),
            _ => product.Passed,
        };

    private static bool AreListed(IEnumerable<double> days) => days.Any() && days.All(double.IsFinite);

    private static InputError Unlisted(Input menu) =>
        new(menu, $"must list at least one term, all finite; {menu.Cure}");

    private static Checked HasUsableTerms(ModelForms product)
    {
        ScenarioInputs given = product.Given;
        if (given is { CurrentPaymentTerms: null, WrittenMenu: null })
        {
            return product.Passed;
        }

        PaymentTerms today = given.CurrentPaymentTerms.GetValueOrDefault();
        Bounds days = today.Reach;
        bool hasDiscount = today.HasDiscount || (given.WrittenMenu?.Any(terms => terms.HasDiscount) ?? false);
        return All(
            Has(product, Input.DiscountUptake, hasDiscount),
            Has(product, Input.InterestRate, days is not (0, 0)),
            Has(product, Input.DefaultRisk, days.Max > 0 && !given.Has(Input.BadDebt30d)),
            IsPayable(product, today)
        );
    }

    private static Checked IsPayable(ModelForms product, PaymentTerms today)
    {
        bool isFree = product.Usable(Input.AdvanceDiscount) * -today.Reach.Min >= Year.Days;
        const string problem = "must be finite, and short of a 100% advance_discount; correct one of the two";
        return double.IsFinite(today.DueDays) && !isFree
            ? product.Passed
            : new InputError(Input.CurrentPaymentTerms, problem);
    }

    /// <summary>An input that terms need, unless it is already reported as missing.</summary>
    private static Checked Has(ModelForms product, Input input, bool isNeeded) =>
        isNeeded && !product.Given.Has(input) && !Needs.Unmet(product.Given.Numbers).Contains(input)
            ? InputError.Missing(input)
            : product.Passed;

    private static Checked HasUsableBreaks(ModelForms product)
    {
        if (product.Given.Breaks is not { } breaks)
        {
            return product.Passed;
        }

        QuantityBreak[] tiers = [new(-1, product.Usable(Input.UnitCost) ?? double.MaxValue), .. breaks];
        string? problem = breaks switch
        {
            _ when breaks.Count > QuantityBreak.MaxCount => Invariant(
                $"has over {QuantityBreak.MaxCount} breaks, which is the limit; keep those near your orders"
            ),
            _ when !breaks.All(IsInRange) => $"must have finite orders, and costs above 0; {Input.QuantityBreaks.Cure}",
            _ when breaks.Where((one, at) => one.From <= tiers[at].From).Any() =>
                "is out of order; list the breaks from the smallest order up, each once",
            _ when breaks.Where((one, at) => one.UnitCost > tiers[at].UnitCost).Any() =>
                "has a cost that rises with the order; no break may cost more than unit_cost or the break before it",
            _ => null,
        };
        return problem is null ? product.Passed : new InputError(Input.QuantityBreaks, problem);
    }

    private static bool IsInRange(QuantityBreak one) =>
        one is { From: >= 0 and <= double.MaxValue, UnitCost: > 0 and <= double.MaxValue };

    private static Validation<InputError, Scenario> HasAMarket(Scenario scenario) =>
        Input.MarketSize.Check(scenario.MarketSize) is null
            ? scenario
            : new InputError(
                Input.CurrentPaymentTerms,
                "puts the demand on cash terms beyond the range of a double; check the sensitivities"
            );

    private static Checked IsOrdered(ModelForms product, Input min, Input max) =>
        product.Usable(min) > product.Usable(max)
            ? new InputError(min, Invariant($"is above {max} ({product.Given[max]}); swap them or correct one"))
            : product.Passed;

    private static InputError? Disagreement(ModelForms _, Forms forms) =>
        forms switch
        {
            { Overflows: true } => new(
                forms.Input.OtherForm!,
                $"puts {forms.Input} beyond the range of a double; check it and the inputs that it is combined with"
            ),
            { Given: { } given, Implied: { } implied } when Math.Abs(given - implied) > Agreement * given => new(
                forms.Input,
                Invariant(
                    $"disagrees with {forms.Input.OtherForm}, which makes it {implied:G9}; give only one of the two"
                )
            ),
            _ => null,
        };

    /// <summary>Validation's | joins errors. It allocates, so a rule that passes is not joined.</summary>
    private static Checked All(params ReadOnlySpan<Checked> rules)
    {
        Checked all = rules[0];
        foreach (Checked rule in rules[1..])
        {
            all = rule.IsFail ? all | rule : all;
        }

        return all;
    }

    /// <summary>One rule for each of several things.</summary>
    private static Checked Each<T>(ModelForms product, ReadOnlySpan<T> things, Func<ModelForms, T, InputError?> rule)
    {
        Checked all = product.Passed;
        foreach (T thing in things)
        {
            if (rule(product, thing) is { } error)
            {
                all |= error;
            }
        }

        return all;
    }
}
