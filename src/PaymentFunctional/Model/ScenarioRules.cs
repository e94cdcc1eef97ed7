using LanguageExt;
using static System.FormattableString;
using Checked = LanguageExt.Validation<PaymentFunctional.InputError, PaymentFunctional.ModelForms>;

namespace PaymentFunctional;

/// <summary>Small rules that know nothing of each other. Joining two with | keeps the errors of both.</summary>
internal static class ScenarioRules
{
    /// <summary>Two forms of one input agree when they match to about six digits.</summary>
    private const double Agreement = 1e-6;

    public static Validation<InputError, Scenario> Check(ModelForms product) =>
        (AreInRange(product) | AreOrdered(product) | AreComplete(product) | Agree(product)).Map(passed =>
            passed.ToScenario()
        );

    private static Checked AreInRange(ModelForms product) =>
        Each(product, Input.Slots, IsInRange) | HasABasis(product) | HasAUsableMenu(product);

    private static Checked AreOrdered(ModelForms product) =>
        IsOrdered(product, Input.MinPrice, Input.MaxPrice)
        | IsOrdered(product, Input.MinOrderQuantity, Input.MaxOrderQuantity)
        | IsOrdered(product, Input.MinCycleDays, Input.MaxCycleDays);

    private static Checked AreComplete(ModelForms product)
    {
        Func<Input, bool> has = product.Given.Has;
        return Each(product, Needs.All, (_, need) => need.IsUnmet(has) ? InputError.Missing(need.Input) : null);
    }

    private static Checked Agree(ModelForms product) =>
        Each(
            product,
            [product.Sensitivity, product.Market, product.Holding, product.Advance, product.Credit, product.Risk],
            Disagreement
        );

    private static InputError? IsInRange(ModelForms product, Input input) =>
        product.Given[input] is { } value ? input.Check(value) : null;

    private static Checked HasABasis(ModelForms product) =>
        product.Given.InterestBasis is InterestBasis.Half or InterestBasis.Full
            ? product
            : new InputError(Input.InterestBasis, "must be half or full");

    private static Checked HasAUsableMenu(ModelForms product) =>
        product.Given.Menu is { } menu && (menu.Count == 0 || !menu.All(double.IsFinite))
            ? new InputError(
                Input.AllowedPaymentDays,
                $"must list at least one term, all finite; {Input.AllowedPaymentDays.Cure}"
            )
            : product;

    private static Checked IsOrdered(ModelForms product, Input min, Input max) =>
        product.Usable(min) > product.Usable(max)
            ? new InputError(min, Invariant($"is above {max} ({product.Given[max]}); swap them or correct one"))
            : product;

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

    /// <summary>One rule for each of several things.</summary>
    private static Checked Each<T>(ModelForms product, ReadOnlySpan<T> things, Func<ModelForms, T, InputError?> rule)
    {
        Checked all = product;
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
