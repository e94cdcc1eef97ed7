using MathNet.Numerics.Distributions;

namespace PaymentFunctional.Tests;

public sealed class CarefulTests
{
    /// <summary>Ordering costs next to nothing, so its profit is D·(P − 15), and its best price 15 + 20/2.5 = 23.</summary>
    internal static ScenarioInputs Cheap => CashShop with { UnitCost = 15, OrderCost = 1e-9 };

    internal static ScenarioInputs OnCredit =>
        Cheap with
        {
            CurrentPaymentTerms = PaymentTerms.Net(30),
            AllowedPaymentDays = [30, 60],
            InterestRate = 0,
            BadDebt30d = 0.01,
            CreditLift30d = 0.06,
            MaxPriceChange = 0,
        };

    /// <summary>The rule, worked out on a fine grid of elasticities and shapes with no code of the product.</summary>
    [Theory]
    [InlineData(0.1, 0.7)]
    [InlineData(0.9, 0.7)]
    [InlineData(0.7, 0.95)]
    [InlineData(1.5, 0.95)]
    public void ThePriceHasTheHighestMeanGainOfThoseLikelyEnough(double error, double minChance)
    {
        (double Elasticity, double Bend)[] worlds =
        [
            .. from one in Enumerable.Range(0, 200)
            from other in Enumerable.Range(0, 20)
            select (Math.Max(0, Normal.InvCDF(2.5, error, (one + 0.5) / 200)), -0.5 + (1.7 * (other + 0.5) / 20)),
        ];
        double expected = Enumerable
            .Range(1, 60)
            .Select(step => 20 + (0.05 * step))
            .Where(price => Gains(price).Count(gain => gain > 0) >= minChance * worlds.Length)
            .DefaultIfEmpty(20)
            .MaxBy(price => Gains(price).Average());

        Advice advice = Careful(Cheap, Uncertainty.Of(Input.Elasticity, new(-2.5, error)).Value(), minChance);

        Close(expected, advice.Solution.Plan?.Policy.Price, 0, 0.3);
        Assert.Equal(HeldBack.Price, advice.HeldBack);
        Close(23, advice.FaceValue?.Policy.Price, 1e-5);

        IEnumerable<double> Gains(double price) =>
            worlds.Select(world =>
                (
                    Math.Pow(Math.Max(0, 1 - (world.Bend * world.Elasticity * ((price / 20) - 1))), 1 / world.Bend)
                    * (price - 15)
                ) - 5
            );
    }

    /// <summary>Net 60 leaves 4.602 of a margin of 4.8, so it pays if it sells 4.3% more: 1.7 points under the estimate.</summary>
    [Theory]
    [InlineData(0.017, 0.8, 60)]
    [InlineData(0.017, 0.9, 30)]
    [InlineData(0.05, 0.7, 30)]
    public void TermsMoveOnlyIfThatIsLikelyEnoughToPay(double error, double minChance, double days)
    {
        Uncertainty lift = Uncertainty.Of(Input.CreditLift30d, new(0.06, error)).Value();
        Advice advice = Careful(OnCredit, lift, minChance);
        CarefulPlan plan = CarefulPlan
            .Of(
                [OnCredit.Build()],
                [
                    [lift],
                ],
                minChance
            )
            .Value();

        Assert.Equal((days, days), (advice.Solution.Plan?.Policy.PaymentDays, plan.Plan.Best.PaymentDays));
        Assert.Equal((days == 30, days == 30), (advice.HeldBack == HeldBack.Terms, plan.Declined is not null));
        Close(
            Normal.CDF(0, error, 0.06 - ((4.8 / 4.602) - 1)),
            (plan.OddsOfDeclined ?? plan.Odds.OfTerms)?.ChanceOfGain,
            0,
            0.005
        );
    }

    [Fact]
    public void TodaysPriceStandsOffItsPointsButNotBeyondALimit()
    {
        ScenarioInputs stepped = Cheap with { PriceStep = 1, PriceEnding = 0.5 };

        Assert.Equal(20, Price(stepped));
        Assert.Equal(21, Price(Cheap with { MinPrice = 21 }));
        Assert.Equal(21.5, Price(stepped with { MinPrice = 21 }));
        Assert.Equal(25.5, Price(stepped with { CurrentPrice = 30, Elasticity = -4, MaxPrice = 26 }));
        Close(20 - (8 * Math.Log(0.9)), Price(Cheap with { MaxDemand = 900 }), 1e-9);

        double? Price(ScenarioInputs inputs) =>
            Careful(
                inputs,
                Uncertainty.Of(Input.Elasticity, new(inputs.Elasticity ?? 0, 9)).Value(),
                0.7
            ).Solution.Plan?.Policy.Price;
    }

    [Fact]
    public void APriceThatStopsShortIsOnItsPoints()
    {
        Uncertainty doubt = Uncertainty.Of(Input.Elasticity, new(-2.5, 0.7)).Value();
        double? free = Careful(Cheap, doubt, 0.95).Solution.Plan?.Policy.Price;
        double? stepped = Careful(Cheap with { PriceStep = 0.7 }, doubt, 0.95).Solution.Plan?.Policy.Price;

        Close(Math.Round(stepped / 0.7 ?? 0), stepped / 0.7, 1e-12);
        Assert.InRange(stepped ?? 0, 20.1, free ?? 0);
    }

    /// <summary>At an elasticity of 8 the best price is 17.50, and a cut pays only if it is over 4.</summary>
    [Fact]
    public void ACutStopsShortToo()
    {
        Uncertainty doubt = Uncertainty.Of(Input.Elasticity, new(-8, 3)).Value();
        Advice advice = Careful(Cheap with { Elasticity = -8 }, doubt, 0.8);

        Assert.InRange(advice.Solution.Plan?.Policy.Price ?? 0, 17.6, 19.9);
        Assert.Equal(HeldBack.Price, advice.HeldBack);
        Assert.InRange(advice.Odds?.ChanceOfGain ?? 0, 0.8, 0.9);
    }

    /// <summary>Deliveries once a year cost far more than a free cycle, and that is no fault of the new price.</summary>
    [Theory]
    [InlineData(365, 0)]
    [InlineData(null, 300)]
    public void APriceIsJudgedAgainstTodaysOnTheSameScheduleAndTerms(int? deliveryDays, double days)
    {
        Scenario product = (
            OnCredit with
            {
                AllowedPaymentDays = [0, 300],
                CurrentPaymentTerms = null,
                CreditLift30d = 0,
                MaxPriceChange = 0.02,
            }
        ).Build();
        DrawnProduct drawn = new(
            product,
            [Uncertainty.Of(Input.Elasticity, new(-2.5, 0.1)).Value()],
            drawsCurvature: true
        );

        Close(20.4, PriceMove.Of(product, drawn, PaymentTerms.Net(days), 0.9, new(deliveryDays, 0))?.Chosen, 1e-12);
    }

    /// <summary>An order of 140 every 14 days needs sales of 3650 a year, and the best price is the highest that brings them.</summary>
    [Fact]
    public void APriceThatALimitForcesToTheBestIsNotHeldBack()
    {
        ScenarioInputs forced = new()
        {
            UnitCost = 27,
            OrderCost = 60,
            HoldingRate = 0.2,
            MarketSize = 30_000,
            PriceSensitivity = 0.07,
            CurrentPrice = 40,
            MinOrderQuantity = 140,
            MaxCycleDays = 14,
        };
        Advice advice = Careful(forced, Uncertainty.Range(Input.UnitCost, 27, 26.9, 29).Value(), 0.9);

        Close(Math.Log(30_000 / 3650.0) / 0.07, advice.Solution.Plan?.Policy.Price, 1e-12);
        Assert.Equal(HeldBack.None, advice.HeldBack);
    }

    /// <summary>On cash, no price point sells a whole number of packs in a cycle, but today's price does.</summary>
    [Fact]
    public void NewTermsMustBeatTodayEvenWhereNoPricePointSuitsTodays()
    {
        ScenarioInputs tight = new()
        {
            UnitCost = 100,
            OrderCost = 20,
            HoldingCost = 30,
            MarketSize = 57_400,
            PriceSensitivity = 0.01576,
            CurrentPrice = 180.7,
            InterestRate = 0.1,
            AdvanceSensitivity = 0.1,
            AdvanceDiscount = 0.1,
            MinCycleDays = 6,
            MaxCycleDays = 6.34,
            OrderMultiple = 55,
            PriceStep = 10,
            AllowedPaymentDays = [-14, 0],
        };
        Advice advice = Careful(tight, Uncertainty.Of(Input.UnitCost, new(100, 5)).Value(), 0.7);

        Assert.Equal((0, 180.7), (advice.Solution.Plan?.Policy.PaymentDays, advice.Solution.Plan?.Policy.Price));
    }

    [Fact]
    public void AMoveThatIsSureToPayIsNotHeldBack()
    {
        Uncertainty slight = Uncertainty.Of(Input.Elasticity, new(-2.5, 0.1)).Value();
        Advice advice = Careful(Cheap with { MaxPriceChange = 0.02 }, slight, minChance: 1);

        Close(20.4, advice.Solution.Plan?.Policy.Price, 1e-12);
        Assert.Equal((HeldBack.None, null), (advice.HeldBack, advice.FaceValue));
    }

    [Theory]
    [InlineData("net 90", "net 45")]
    [InlineData("60 days in advance", "20 days in advance")]
    [InlineData("2/10 net 30", "2/10 net 30")]
    public void WithoutAMenuTermsStartFromTheNearestAllowed(string today, string start)
    {
        ScenarioInputs limited = OnCredit with
        {
            AllowedPaymentDays = null,
            AdvanceLoss30d = 0.02,
            DiscountUptake = 0.5,
            MaxAdvanceDays = 20,
            MaxCreditDays = 45,
        };

        Assert.Equal(WrittenOut.Terms(start), CarefulTerms.Start(limited.Build(), WrittenOut.Terms(today)));
    }

    [Fact]
    public void TermsThatAreKeptAreWrittenOnlyIfTheMenuWas()
    {
        Uncertainty lift = Uncertainty.Of(Input.CreditLift30d, new(0.06, 0.05)).Value();
        ScenarioInputs free = OnCredit with { AllowedPaymentDays = null, MaxCreditDays = 60 };
        ScenarioInputs written = free with { AllowedPaymentTerms = [PaymentTerms.Net(30), PaymentTerms.Net(60)] };

        Assert.Equal((30, PaymentTerms.Net(30)), Kept(written));
        Assert.Equal((30, null), Kept(free));

        (double?, PaymentTerms?) Kept(ScenarioInputs inputs) =>
            Careful(inputs, lift, 0.7).Solution.Plan?.Policy is { } policy
                ? (policy.PaymentDays, policy.Terms)
                : default;
    }

    [Fact]
    public void TermsThatBreakALimitGiveWayToTheNearest()
    {
        Uncertainty lift = Uncertainty.Range(Input.CreditLift30d, 0.06, 0, 0.2).Value();

        Assert.Equal(
            45,
            Careful(OnCredit with { AllowedPaymentDays = [0, 45, 90] }, lift, 0.95).Solution.Plan?.Policy.PaymentDays
        );
    }

    /// <summary>Of 25 products alike, a shared part adds up and the rest adds in squares: √(625·0.36 + 25·0.64).</summary>
    [Theory]
    [InlineData(0.6, 0, 15.5)]
    [InlineData(0, 0.6, 15.5)]
    [InlineData(3, 0, 25)]
    public void ASharedErrorIsDrawnOnceForAPlan(double level, double tilt, double widening)
    {
        Uncertainty cost = Uncertainty.Of(Input.UnitCost, new(15, 1), new(level, tilt)).Value();
        BusinessPlan plan = Planner
            .Plan([.. Enumerable.Range(0, 25).Select(at => (Cheap with { Id = $"{at}" }).Build())])
            .Value();
        PlanOdds odds = PlanOdds.Of(plan, [.. plan.Products.Select(_ => new[] { cost })]).Value();

        Close(widening, Width(odds.Whole) / odds.Products.Average(Width), 0.05);

        static double? Width(Odds? one) => one?.GainHigh - one?.GainLow;
    }

    private static Advice Careful(ScenarioInputs inputs, Uncertainty doubt, double minChance) =>
        Advice.For(inputs.Build(), [doubt], minChance).Value();
}
