namespace PaymentFunctional;

/// <summary>
/// The tuned paths that a product's inputs admit it to. Each path lists the inputs that it knows, so an input that is
/// added later sends its products to the general solver. Costs reach every path through their <see cref="CostCurve"/>.
/// </summary>
/// <param name="AsPrinted">The source paper's equations as they are printed, over a range of terms.</param>
/// <param name="Menus">The same with lateness, tax and an average discount, over a menu.</param>
internal readonly record struct Paths(bool AsPrinted, bool Menus)
{
    private static readonly InputSet Printed = InputSet.Where(input =>
        input.Role is InputRole.Cost or InputRole.Limit or InputRole.Step or InputRole.Delivery
        || new[]
        {
            Input.MarketSize,
            Input.PriceSensitivity,
            Input.CurrentPrice,
            Input.InterestRate,
            Input.AdvanceSensitivity,
            Input.CreditSensitivity,
            Input.DefaultRisk,
            Input.AdvanceDiscount,
            Input.DiscountUptake,
        }.Any(known => input == known || input == known.OtherForm)
    );

    private static readonly InputSet OverMenus = Printed
        .With(Input.DaysLate, true)
        .With(Input.IncludedTaxRate, true)
        .With(Input.AverageDiscount, true);

    public static Paths Of(ScenarioInputs given, in CostCurve costs)
    {
        bool isPlain = costs.IsPlain && given.Breaks is null;
        return new(isPlain && UsesOnly(Printed), isPlain && UsesOnly(OverMenus));

        // An input of 0 has no effect.
        bool UsesOnly(InputSet known)
        {
            InputSet others = given.Numbers.Without(known);
            while (!others.IsEmpty && given[others.First] == 0)
            {
                others = others.Rest;
            }

            return others.IsEmpty;
        }
    }
}
