namespace PaymentFunctional.Properties;

public sealed class CarefulPlanProperties(ITestOutputHelper output)
{
    /// <summary>Today keeps every limit here but the price points, so it is always open to a careful plan.</summary>
    [Fact]
    public void ACarefulPlanIsTodaysOrIsLikelyToBeatIt() =>
        Census.Run(output, Business.Small, 120, ["kept", "prices", "terms"], business =>
        {
            Random random = new(business.Seed);
            double minChance = random.OneOf(0.6, 0.7, 0.9);
            ScenarioInputs[] catalogue = WithSteps(random, business.Products[..Math.Min(5, business.Products.Length)]);
            CarefulPlan careful = CarefulPlan
                .Of([.. catalogue.Select(Examples.Build)], [.. catalogue.Select(Doubts)], minChance)
                .Value();
            PlanChecks.Verified(careful.Plan);
            BusinessPlan plan = careful.Plan;

            Assert.InRange(plan.Gain ?? double.NaN, 0, double.MaxValue);
            if (plan.Gain == 0)
            {
                return "kept";
            }

            Assert.InRange(careful.Odds.Whole?.ChanceOfGain ?? 0, minChance, 1);
            return plan.TermsMove is null ? "prices" : "terms";
        });

    /// <summary>Any mix of terms and steps, with today's often out of bounds, so that changes are forced.</summary>
    [Fact]
    public void ACarefulPlanKeepsItsCapAndEarnsNoMoreThanOneAtFaceValue() =>
        Census.Run(output, Business.Any, 40, ["capped", "free"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs[] catalogue = Array.ConvertAll(business.Products, product =>
                product with
                {
                    CurrentPrice = product.MinPrice * random.Between(0.95, 1.45),
                    PriceStep = null,
                    PriceEnding = null,
                }
            );
            double? cap = random.OneOf<double?>(null, 0.7 * Math.Abs(Business.PlanOf(catalogue).Best.WorkingCapital));
            CarefulPlan careful = CarefulPlan
                .Of(
                    [.. catalogue.Select(Examples.Build)],
                    [.. catalogue.Select(OfThePrice)],
                    0.8,
                    new() { MaxWorkingCapital = cap }
                )
                .Value();
            PlanChecks.Verified(careful.Plan);

            Assert.False(careful.Plan.Best.WorkingCapital > cap);
            Assert.InRange(careful.Plan.Best.Profit, 0, careful.AtFaceValue.ProfitBound * (1 + 1e-9));
            return cap is null ? "free" : "capped";
        });

    private static Uncertainty[] OfThePrice(ScenarioInputs product)
    {
        double slope = product.PriceSensitivity ?? 0;
        return [Uncertainty.Of(Input.PriceSensitivity, new(slope, 0.2 * slope)).Value()];
    }

    private static ScenarioInputs[] WithSteps(Random random, ScenarioInputs[] products)
    {
        double lift = random.OneOf(0.002, 0.05, 0.05);
        double change = random.OneOf(0, 0.02, 0.05, 0.1);
        return Array.ConvertAll(products, product =>
            product with
            {
                CreditLift30d = lift,
                MaxPriceChange = change,
                PriceStep = random.OneOf<double?>(null, 0.1, 1),
                OrderMultiple = random.OneOf<double?>(null, 12),
            }
        );
    }

    private static Uncertainty[] Doubts(ScenarioInputs product)
    {
        double lift = product.CreditLift30d ?? 0;
        return
        [
            Uncertainty.Range(Input.Elasticity, product.Elasticity ?? 0, -4.5, -1.5).Value(),
            Uncertainty.Range(Input.CreditLift30d, lift, 0, 2 * lift).Value(),
        ];
    }
}
