namespace PaymentFunctional.Tests;

public sealed class AnalysisTests
{
    [Theory]
    [InlineData(30, 0.0172136, 7)]
    [InlineData(60, 0.0348188, 7)]
    [InlineData(-30, -0.00125937, 8)]
    [InlineData(0, 0, 15)]
    public void BreakEvenNeedsNoSensitivityToTerms(double days, double change, int decimals) =>
        Assert.Equal(
            change,
            BreakEven
                .At((PaperInputs with { AdvanceSensitivity = null, CreditSensitivity = null }).Build(), days)
                .Value()
                .SalesChange
                ?? 1,
            decimals
        );

    [Fact]
    public void BreakEvenSaysWhyThereIsNoTie()
    {
        Assert.Equal(Status.Infeasible, StatusOf(PaperInputs with { MaxCreditDays = 29 }, 30));
        Assert.Equal(
            Status.Infeasible,
            StatusOf(PaperInputs with { MinPrice = 30, MaxPrice = 30, MaxDemand = 67 }, 30)
        );
        Assert.Equal(Status.Unprofitable, StatusOf(PaperInputs with { MarketSize = 0.5 }, 30));
        Assert.Equal(Status.Unprofitable, StatusOf(PaperInputs, 20_000));
        ScenarioInputs bare = PaperInputs with
        {
            AdvanceSensitivity = null,
            CreditSensitivity = null,
            InterestRate = null,
            DefaultRisk = null,
        };
        Assert.Equal(
            [Input.InterestRate, Input.DefaultRisk],
            BreakEven.At(bare.Build(), 30).Errors().Select(error => error.Input)
        );

        static Status StatusOf(ScenarioInputs inputs, double days) => BreakEven.At(inputs.Build(), days).Value().Status;
    }

    /// <summary>Cash breaks even at K = λ²·h·o·exp(2 + λc)/2.</summary>
    [Fact]
    public void AnUnprofitableProductStartsToPayAtItsBreakEvenMarket()
    {
        ScenarioInputs thin = PaperInputs with
        {
            MarketSize = 0.5,
            AdvanceSensitivity = null,
            CreditSensitivity = null,
        };
        Close((0.075 * Math.Exp(2.5) / 0.5) - 1, Landscape.SalesToPay(thin.Build()), 1e-9);
        Assert.All([PaperInputs, thin with { MaxPrice = 9 }], other =>
            Assert.Null(Landscape.SalesToPay(other.Build()))
        );
    }

    [Fact]
    public void ASweepLocatesEverySwitchEvenInsideOneStep()
    {
        Assert.Equal([0.013517, 0.0143643], Switches(PaperInputs, Input.AdvanceSensitivity, 0.01, 0.02));
        Assert.Equal([0.2074242], Switches(PaperInputs, Input.CreditSensitivity, 0.1, 0.3));
        Assert.Equal(
            [0.0153405],
            Switches(PaperInputs with { CreditSensitivity = null }, Input.AdvanceSensitivity, 0.014, 0.1)
        );
        Assert.Equal(
            [0.2070964],
            Switches(PaperInputs with { AdvanceSensitivity = null }, Input.CreditSensitivity, 0.3, 0.1)
        );

        static double[] Switches(ScenarioInputs inputs, Input input, params double[] values) =>
            [
                .. Sweep
                    .Switches(inputs, Axis.Of(input, values).Value())
                    .Select(change => Math.Round(change.At, change.Before is Outcome.Unbounded ? 6 : 7)),
            ];
    }

    [Fact]
    public void ASweepSolvesEachPointAndKeepsTheInvalidOnes()
    {
        SweepPoint[] points =
        [
            .. Sweep
                .Run(
                    PaperInputs,
                    Axis.Of(Input.HoldingRate, [-1, 0.3]).Value(),
                    Axis.Of(Input.PaymentDays, [0, 30]).Value()
                )
                .Value(),
        ];
        Assert.Equal(
            [
                [-1, 0],
                [-1, 30],
                [0.3, 0],
                [0.3, 30],
            ],
            points.Select(point => point.Values.ToArray())
        );
        Assert.Equal((Status.Unsolved, Input.HoldingRate), (points[0].Solution.Status, points[0].Errors[0].Input));
        Assert.Equal(
            (PaperInputs with { HoldingCost = 3, AllowedPaymentDays = [30] }).Solve(),
            points[3].Solution.ToOutcome()
        );
    }

    [Fact]
    public void AxesHaveRoundValuesAndALimitedSize()
    {
        Assert.Equal(
            [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3],
            Axis.Between(Input.PaymentDays, -0.3, 0.3, 0.1).Value().Values
        );
        Assert.Equal([10, 7, 4], Axis.Between(Input.UnitCost, 10, 2, 3).Value().Values);
        Assert.All(
            [
                Axis.Between(Input.UnitCost, 0, 1, 1e-300),
                Axis.Between(Input.UnitCost, 0, 1, 0),
                Axis.Of(Input.InterestBasis, [1]),
                Axis.Of(Input.UnitCost, []),
            ],
            axis => Assert.Single(axis.Errors())
        );
        Assert.Single(
            Sweep
                .Run(
                    PaperInputs,
                    Axis.Between(Input.UnitCost, 1, 1001, 1).Value(),
                    Axis.Between(Input.OrderCost, 1, 1000, 1).Value()
                )
                .Errors()
        );
        Assert.Single(
            Sweep
                .Run(PaperInputs, Axis.Of(Input.HoldingCost, [1]).Value(), Axis.Of(Input.HoldingRate, [1]).Value())
                .Errors()
        );
    }
}
