namespace PaymentFunctional.Tests;

public sealed class OddsTests
{
    private static ScenarioInputs Shop =>
        CashShop with
        {
            Elasticity = -3,
            InterestRate = 0.08,
            CreditLift30d = 0.05,
            BadDebt30d = 0.005,
            MaxCreditDays = 60,
            CurrentPaymentTerms = PaymentTerms.Net(30),
        };

    /// <summary>
    /// Where the gain is monotone, its percentiles are its values at the range's ends, worked out here by the printed
    /// equations. Today's price keeps the cycle that it has at face value, as the advice does.
    /// </summary>
    [Theory]
    [InlineData("elasticity", -4, -2)]
    [InlineData("unit_cost", 9.5, 12)]
    [InlineData("holding_rate", 0.2, 0.26)]
    [InlineData("current_demand", 900, 1500)]
    [InlineData("interest_rate", 0.06, 0.15)]
    [InlineData("credit_lift_30d", 0.02, 0.06)]
    [InlineData("bad_debt_30d", 0.004, 0.02)]
    public void OneRangeGivesTheGainsAtItsEnds(string name, double low, double high)
    {
        ScenarioInputs onCash = Shop with { CurrentPaymentTerms = null };
        Input input = Input.OfScenario.Single(one => one.Name == name);
        Policy policy = onCash.Solve().Plan().Policy;
        Odds odds = Odds.Of(onCash.Build(), policy, [Uncertainty.Range(input, onCash[input] ?? 0, low, high).Value()])
            .Value();
        double[] ends = [.. new[] { low, high }.Select(Gain).Order()];
        Close(ends[0], odds.GainLow, 0, 0.01 * (ends[1] - ends[0]));
        Close(ends[1], odds.GainHigh, 0, 0.01 * (ends[1] - ends[0]));
        Assert.Equal(input, odds.MattersMost);

        double Gain(double value)
        {
            Printed printed = new(Printed.InModelForm(onCash.With(input, value)));
            return printed.Profit(policy) - printed.Eq12(20, new Printed(Printed.InModelForm(onCash)).Eq17(0, 20));
        }
    }

    [Fact]
    public void TheChanceIsThatOfTheElasticityAtWhichTheGainIsZero()
    {
        Policy policy = Shop.Solve().Plan().Policy;
        double even = MathNet.Numerics.RootFinding.Bisection.FindRoot(
            size => GainAt(Shop with { Elasticity = size }, policy),
            lowerBound: 0.5,
            upperBound: 3,
            accuracy: 1e-8
        );
        Uncertainty[] doubts =
        [
            Uncertainty.Of(Input.Elasticity, new(-3, 3 - even)).Value(),
            Uncertainty.Range(Input.OrderCost, 50, 49, 51).Value(),
        ];
        Odds odds = Odds.Of(Shop.Build(), policy, doubts).Value();
        Close(0.8413, odds.ChanceOfGain, 0, 0.005);
        Assert.Equal(Input.Elasticity, odds.MattersMost);
    }

    [Fact]
    public void TheLastDigitsOfAFitChangeNoDraw()
    {
        Policy policy = Shop.Solve().Plan().Policy;
        Odds here = OddsAt(1);
        Odds elsewhere = OddsAt(1 + 1e-13);

        Assert.Equal(here.ChanceOfGain, elsewhere.ChanceOfGain);
        Close(here.GainLow, elsewhere.GainLow, 1e-9);

        Odds OddsAt(double factor) =>
            Odds.Of(
                    Shop.Build(),
                    policy,
                    [
                        Uncertainty.Of(Input.Elasticity, new(-3 * factor, 1)).Value(),
                        Uncertainty.Of(Input.CreditLift30d, new(0.05, 0.03 * factor)).Value(),
                    ]
                )
                .Value();
    }

    [Fact]
    public void InAPlanARangeIsOneDrawForAll()
    {
        BusinessPlan plan = Alike(25);
        Odds odds = OddsOf(plan, Uncertainty.Range(Input.UnitCost, 10, 9, 11).Value());
        Close(25 * Width(odds.Products[0]!), Width(odds), 1e-9);
        Close(plan.Gain ?? 0, (odds.GainLow + odds.GainHigh) / 2, 1e-9);
    }

    /// <summary>The width from 500 draws has a sampling error of 4%, so that of the mean of 20 plans is 0.9%.</summary>
    [Fact]
    public void InAPlanAStandardErrorIsDrawnForEachSoWidthsAddInSquares()
    {
        IEnumerable<double> widenings =
            from input in (Input[])[Input.UnitCost, Input.OrderCost, Input.InterestRate, Input.BadDebt30d]
            from count in (int[])[3, 9, 27, 81, 243]
            let value = Shop[input] ?? 0
            let odds = OddsOf(Alike(count), Uncertainty.Of(input, new(value, 0.06 * value)).Value())
            select Width(odds) / Width(odds.Products[0]!) / Math.Sqrt(count);
        Close(1, widenings.Average(), 0.02);
    }

    /// <summary>Sixteen equal errors that are independent make a range four times as wide.</summary>
    [Fact]
    public void ProductsThatAreAddedUpErrIndependently()
    {
        Advice advice = Advice.For(Shop.Build(), [Uncertainty.Of(Input.UnitCost, new(10, 0.6)).Value()]).Value();
        CatalogueTotals totals = Enumerable
            .Repeat(advice, 16)
            .Aggregate(default(CatalogueTotals), (sum, one) => sum.Add(one));
        Odds inTurn = Enumerable.Repeat(advice.Odds!, 16).Aggregate((sum, one) => sum.Plus(one));
        Odds inPairs = Enumerable.Range(0, 4).Aggregate(advice.Odds!, (sum, _) => sum.Plus(sum));

        Assert.All([totals.Odds!, inTurn, inPairs], odds => Close(4, Width(odds) / Width(advice.Odds!), 0.1));
    }

    private static BusinessPlan Alike(int count) =>
        Planner
            .Plan([.. Enumerable.Repeat((Shop with { Supplier = "A", SupplierOrderCost = 100 }).Build(), count)])
            .Value();

    private static Odds OddsOf(BusinessPlan plan, Uncertainty doubt) =>
        Odds.Of(plan, [.. plan.Products.Select(_ => new[] { doubt })]).Value();

    private static double Width(Odds odds) => odds.GainHigh - odds.GainLow;

    [Fact]
    public void FittedAndThenSolvedTheRangeHoldsTheTrueGainAboutNineTimesInTen()
    {
        Random random = new(8);
        int held = Enumerable
            .Range(0, 400)
            .Count(_ =>
            {
                SalesPeriod[] weeks = Histories.Correlated(
                    random,
                    60,
                    0,
                    _ => (random.Between(10, 14), random.OneOf(0, 30, 60)),
                    creditSensitivity: 1.5
                );
                DemandFit fit = DemandFit.Of(weeks, 7).Value();
                Estimate price = fit.PriceSensitivity!.Value;
                Estimate credit = fit.CreditSensitivity!.Value;
                ScenarioInputs fitted = Shop with
                {
                    UnitCost = 8,
                    CurrentPrice = 12,
                    Elasticity = null,
                    CreditLift30d = null,
                    PriceSensitivity = price.Value,
                    CreditSensitivity = credit.Value,
                };
                Policy policy = fitted.Solve().Plan().Policy;
                Odds odds = Odds.Of(
                        fitted.Build(),
                        policy,
                        [
                            Uncertainty.Of(Input.PriceSensitivity, price).Value(),
                            Uncertainty.Of(Input.CreditSensitivity, credit).Value(),
                        ]
                    )
                    .Value();
                double truth = GainAt(
                    fitted with
                    {
                        PriceSensitivity = Histories.PriceSensitivity,
                        CreditSensitivity = 1.5,
                    },
                    policy
                );
                return truth >= odds.GainLow && truth <= odds.GainHigh;
            });
        Assert.InRange(held, 344, 384);
    }

    [Fact]
    public void WhatCannotBeDrawnSaysWhy()
    {
        Assert.All(
            [
                Uncertainty.Range(Input.Elasticity, -5, -4, -2),
                Uncertainty.Range(Input.Elasticity, -3, -4, 2),
                Uncertainty.Range(Input.MarketSize, 3, 2, 4),
                Uncertainty.Range(Input.UnitCost, 3, -1, 4),
                Uncertainty.Of(Input.UnitCost, new(3, -1)),
            ],
            doubt => Assert.Single(doubt.Errors())
        );
        Assert.Contains(
            "no gain",
            Odds.Of(PaperInputs.Build(), new(0, 30, 100), []).Errors()[0].Problem,
            StringComparison.Ordinal
        );
    }

    private static double GainAt(ScenarioInputs truth, Policy policy) =>
        ProfitModel.Evaluate(truth.Build(), policy).Value().Profit - ProfitModel.CurrentProfit(truth.Build())
        ?? double.NaN;
}
