namespace PaymentFunctional.Tests;

/// <summary>The assumptions of products that the source paper does not have.</summary>
public sealed class AssumptionTests
{
    /// <summary>Whether some credit beats cash is found here by trying each day.</summary>
    [Theory]
    [InlineData(0, 0, 10, true)]
    [InlineData(0.2, 0, 10, false)]
    [InlineData(0.2, 0, 7, true)]
    [InlineData(0, 5, 10, true)]
    [InlineData(0, 120, 10, false)]
    public void Theorem4SaysWhetherSomeCreditBeatsCash(double tax, double late, double costOfABreak, bool holds)
    {
        Scenario scenario = (
            PaperInputs with
            {
                IncludedTaxRate = tax,
                DaysLate = late,
                QuantityBreaks = [new(1, costOfABreak)],
            }
        ).Build();
        Policy cash = new(0, 31.5, 240);
        double bestCredit = Enumerable.Range(1, 1000).Max(days => Profit(cash with { PaymentDays = days }));

        Assert.Equal(holds, bestCredit >= Profit(cash));
        Assert.Equal(holds, Named(scenario, cash, "theorem_4").Holds);

        double Profit(Policy policy) => ProfitModel.Evaluate(scenario, policy).Value().Profit;
    }

    [Fact]
    public void EachSideIsWhatItsInequalityNames()
    {
        Scenario scenario = (
            PaperInputs with
            {
                IncludedTaxRate = 0.25,
                DaysLate = 73,
                InterestBasis = InterestBasis.Full,
                HoldingCost = null,
                HoldingRate = 0.2,
                QuantityBreaks = [new(1, 8)],
            }
        ).Build();
        Assumption holding = Named(scenario, new(365, 30, 146), "holding_covers_interest");
        Assumption credit = Named(scenario, new(365, 30, 146), "theorem_3");
        Assumption advance = Named(scenario, new(-365, 30, 146), "theorem_1");

        Assert.Equal("h ≥ r·(P/(1 + t))", holding.Inequality);
        Close(1.6, holding.Left, 1e-14);
        Close(0.48, holding.Right, 1e-14);
        Assert.Equal("(exp(−d2·L) − r·(L + late))/(1 + t)/T ≥ λ·h/4", credit.Inequality);
        Close((Math.Exp(-0.125) - 0.024) / 1.25 / 0.4, credit.Left, 1e-14);
        Assert.Equal("(1 − r·L)/(1 + t) ≥ λ·h·T/4", advance.Inequality);
        Close(1.02 / 1.25, advance.Left, 1e-14);
    }

    private static Assumption Named(Scenario scenario, Policy policy, string name) =>
        Assumption.At(scenario, policy).Value().Single(one => one.Name == name);
}
