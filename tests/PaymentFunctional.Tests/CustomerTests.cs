namespace PaymentFunctional.Tests;

/// <summary>Terms for customers whose answers can be worked out by hand.</summary>
public sealed class CustomerTests
{
    /// <summary>Each day of credit costs 0.02% of sales in interest, and nothing is lost.</summary>
    private static ScenarioInputs OnNet30 =>
        Customer.Defaults with
        {
            InterestRate = 0.073,
            DefaultRisk = 0,
            CurrentPaymentTerms = PaymentTerms.Net(30),
            AllowedPaymentDays = [0, 30, 60],
        };

    [Fact]
    public void WithoutAResponseTermsStayAndEachHasItsBreakEven()
    {
        CreditPlan plan = PlanOf(null, Buying(36_500, OnNet30 with { DaysLate = 10 }));
        CustomerAdvice advice = plan.Customers[0];

        Assert.Equal((CreditMove.Keep, 0), (advice.Move, plan.Gain));
        Close(4000, plan.Receivables, 1e-12);
        Close((0.192 / 0.2) - 1, advice.Customer.Others[0].BreakEven, 1e-12);
        Close((0.192 / 0.186) - 1, plan.BreakEvenOf(PaymentTerms.Net(60)), 1e-12);
    }

    /// <summary>On net 60 a sale earns 18.8% in place of 19.4%, and on cash 20%.</summary>
    [Theory]
    [InlineData(0.033, CreditMove.Longer)]
    [InlineData(0.0315, CreditMove.Keep)]
    [InlineData(0.030, CreditMove.Shorter)]
    public void TermsMoveWhereTheResponsePassesTheBreakEven(double lift, CreditMove move) =>
        Assert.Equal(move, PlanOf(null, Buying(1000, OnNet30 with { CreditLift30d = lift })).Customers[0].Move);

    [Fact]
    public void ACapThatCannotBeMetGivesTheLeastPossibleAndThatIsMet()
    {
        Customer customer = Buying(36_500, OnNet30 with { CreditLift30d = 0, AllowedPaymentDays = [14.001, 60] });
        InputError error = Assert.Single(CreditPlan.Of([customer], new() { MaxReceivables = 1000 }).Errors());

        Assert.Contains("the least possible is 1,400.10", error.Message, StringComparison.Ordinal);
        Close(1400.1, PlanOf(1400.1, customer).Receivables, 1e-12);
    }

    /// <summary>Customers who differ only in size make a subset-sum problem, which no search can always finish.</summary>
    [Theory]
    [InlineData(40)]
    [InlineData(3000)]
    public void CustomersWhoAreAllAlikeAllButFillTheCap(int count)
    {
        Random random = new(1);
        Customer[] book =
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => Buying(random.LogBetween(1e3, 1e6), OnNet30 with { CreditLift30d = 0.1 })),
        ];
        double cap = 0.7 * PlanOf(null, book).CurrentReceivables;
        CreditPlan plan = PlanOf(cap, book);

        // The steepest step is from cash to net 30, so no choice earns more than that rate on all of the cap.
        double onCash = book.Sum(customer => customer.YearlySales) * 0.2 / 1.1;
        double most = onCash + (cap * (0.194 - (0.2 / 1.1)) * 365 / 30);
        Assert.InRange(plan.Receivables, 0, cap * (1 + 1e-11));
        Assert.InRange(plan.Profit, most * (1 - 1e-6), plan.ProfitBound);
        Assert.InRange(plan.ProfitBound, plan.Profit, most * (1 + 1e-10));
    }

    /// <summary>The gain is 0 at a lift of 3.19%. The range's lower half has a deviation of 2%/1.645.</summary>
    [Theory]
    [InlineData(0.7, CreditMove.Longer)]
    [InlineData(0.8, CreditMove.Keep)]
    public void AMoveMustBeLikelyEnoughToPay(double least, CreditMove move)
    {
        Customer customer = Buying(1000, OnNet30 with { CreditLift30d = 0.04 });
        CreditOptions options = new()
        {
            Uncertainties =
            [
                [Uncertainty.Range(Input.CreditLift30d, 0.04, 0.02, 0.06).Value()],
            ],
        };
        CustomerAdvice careful = CreditPlan.Of([customer], options with { MinChance = least }).Value().Customers[0];
        Odds odds = CreditPlan.Of([customer], options).Value().Odds!;

        Assert.Equal((move, move == CreditMove.Keep), (careful.Move, careful.IsHeldBack));
        Close(0.747, odds.ChanceOfGain, 0, 0.003);
        Close((1020 * 0.188) - 194, odds.GainLow, 0, 0.02);
    }

    [Fact]
    public void ACapIsMetEvenByMovesThatAreUnlikelyToPay()
    {
        CreditOptions options = new()
        {
            MaxReceivables = 0,
            MinChance = 0.9,
            Uncertainties =
            [
                [Uncertainty.Range(Input.Margin, 0.2, 0.1, 0.3).Value()],
            ],
        };
        Assert.Equal(
            0,
            CreditPlan.Of([Buying(1000, OnNet30 with { CreditLift30d = 0.05 })], options).Value().Receivables
        );
    }

    /// <summary>Cash pays at face value for each, and far from surely. Any one of them frees enough.</summary>
    [Fact]
    public void OnlyTheUnlikelyMovesThatACapNeedsAreMade()
    {
        Customer customer = Buying(1000, OnNet30 with { CreditLift30d = 0.02, AllowedPaymentDays = [0, 30] });
        Uncertainty[] lift = [Uncertainty.Range(Input.CreditLift30d, 0.02, 0, 0.2).Value()];
        CreditOptions options = new()
        {
            MaxReceivables = 2.5 * customer.Today.Receivables,
            Uncertainties = [lift, lift, lift],
        };

        Assert.Equal(3, Shortened(options));
        Assert.Equal(1, Shortened(options with { MinChance = 0.9 }));

        int Shortened(CreditOptions given) =>
            CreditPlan
                .Of([customer, customer, customer], given)
                .Value()
                .Customers.Count(one => one.Move == CreditMove.Shorter);
    }

    [Fact]
    public void EveryBadInputIsNamed() =>
        Assert.Equal(
            [Input.YearlySales, Input.Margin, Input.DaysLate, Input.InterestRate, Input.DefaultRisk],
            Customer
                .Create(-1, 1.2, Customer.Defaults with { DaysLate = -3, UnitCost = -1 })
                .Errors()
                .Select(error => error.Input)
        );

    /// <summary>Net 60 adds 2% to sales, and costs 0.6% of them in interest. Only by half does that pay.</summary>
    [Fact]
    public void FreshInputsCountAllOfTheInterestAsTheCommandDoes()
    {
        CustomerInputs fresh = new()
        {
            YearlySales = 36_500,
            Margin = 0.2,
            InterestRate = 0.073,
            DefaultRisk = 0,
            CreditLift30d = 0.02,
            CurrentPaymentTerms = PaymentTerms.Net(30),
            AllowedPaymentTerms = [PaymentTerms.Net(60)],
        };
        Customer onHalf = Customer.Create(fresh with { InterestBasis = InterestBasis.Half }).Value();

        Close(36_500 * ((1.02 * 0.188) - 0.194), Customer.Create(fresh).Value().Others[0].Gain, 1e-9);
        Close(36_500 * ((1.02 * 0.194) - 0.197), onHalf.Others[0].Gain, 1e-9);
        Assert.Equal(
            [Input.YearlySales, Input.Margin, Input.DaysLate],
            Customer
                .Create(fresh with { YearlySales = null, Margin = null, DaysLate = -1 })
                .Errors()
                .Select(error => error.Input)
        );
    }

    [Fact]
    public void EveryNumberThatTheCommandReadsOfACustomerHasItsProperty() =>
        Assert.All(Customer.Inputs.Where(input => input.IsNumber), input =>
        {
            CustomerInputs inputs = new();
            typeof(CustomerInputs)
                .GetProperties()
                .Single(property =>
                    property.Name.Equals(input.Name.Replace("_", ""), StringComparison.OrdinalIgnoreCase)
                )
                .SetValue(inputs, 0.25);

            Assert.Equal(0.25, inputs.Terms[input]);
        });

    private static Customer Buying(double sales, ScenarioInputs terms) => Customer.Create(sales, 0.2, terms).Value();

    private static CreditPlan PlanOf(double? cap, params Customer[] customers) =>
        CreditPlan.Of(customers, new() { MaxReceivables = cap }).Value();
}
