namespace PaymentFunctional.Tests;

/// <summary>The tolerances are those of the reference files' README.</summary>
public sealed class ReferenceTests
{
    [Fact]
    public void BothSolversAgreeWithEveryReferenceOptimum()
    {
        Scenario[] scenarios = [.. ReferenceRow.Optima.Select(row => row.Inputs.Build())];
        Solution[] solutions = new Solution[scenarios.Length];
        Solver.SolveMany(scenarios, solutions);
        Assert.Equal(401, solutions.Length);
        Assert.All(
            ReferenceRow.Optima.Zip(solutions).Concat(ReferenceRow.Optima.Zip(scenarios.Select(GeneralSolver.Solve))),
            pair =>
            {
                (ReferenceRow row, Solution solution) = pair;
                Assert.Equal((row.Id, row.Status), (row.Id, solution.Status));
                if (solution.Plan is { } plan)
                {
                    Assert.Equal((row.Id, row.Regime), (row.Id, plan.Policy.Regime));
                    Close(row.Expected("profit"), plan.Profit, 1e-10, what: row.Id);
                    Close(row.Expected("price"), plan.Policy.Price, 1e-10, what: row.Id);
                    Close(row.Expected("cycle_days"), plan.Policy.CycleDays, 1e-10, what: row.Id);
                    Close(row.Expected("payment_days"), plan.Policy.PaymentDays, 1e-8, 1e-6, row.Id);
                }
            }
        );
    }

    [Fact]
    public void EveryLimitedReferenceOptimumAgrees()
    {
        Assert.Equal(200, ReferenceRow.Limited.Count);
        Assert.All(ReferenceRow.Limited, row =>
        {
            Outcome outcome = row.Inputs.Solve();
            Assert.Equal((row.Id, row.Status), (row.Id, outcome.Status));
            if (outcome is Outcome.Optimal { Plan: var plan })
            {
                Close(row.Expected("profit"), plan.Profit, 1e-8, what: row.Id);
                Assert.True(new Printed(row.Inputs).Allows(plan.Policy, 1e-9), row.Id);
            }
        });
    }

    [Fact]
    public void EveryReferenceAnswerIsCertifiedAndNoBoundIsBelowAReferenceOptimum() =>
        Assert.All(ReferenceRow.Optima.Concat(ReferenceRow.Limited), row =>
        {
            Certificate certificate = Certificate.ForOptimum(row.Inputs.Build());
            Assert.Equal((row.Id, row.Status != Status.Unbounded), (row.Id, certificate.IsCertified));
            if (row.Status == Status.Optimal)
            {
                // The limited optima are printed to 12 digits, and may be rounded up.
                double profit = row.Expected("profit");
                Assert.InRange(
                    certificate.ProfitBound ?? 0,
                    row.Family == "limited" ? profit * (1 - 1e-11) : profit,
                    profit * (1 + 1e-8)
                );
            }
            else if (row.Status != Status.Unbounded)
            {
                Assert.Equal(row.Status == Status.Unprofitable ? 0 : null, certificate.ProfitBound);
            }
        });

    [Fact]
    public void EveryReferenceWithWrittenTermsAgreesAndIsCertified()
    {
        Assert.Equal(150, ReferenceRow.WithTerms.Count);
        Assert.All(ReferenceRow.WithTerms, row =>
        {
            Scenario scenario = row.Inputs.Build();
            Solution solution = Solver.SolutionOf(scenario);
            Plan plan = solution.ToOutcome().Plan();
            double profit = row.Expected("profit");
            Assert.Equal(PaymentTerms.Parse(row.Words("expected_payment_terms")!).Value(), plan.Policy.Terms);
            Close(profit, plan.Profit, 1e-8, what: row.Id);
            Close(profit, ProfitModel.Evaluate(scenario, plan.Policy).Value().Profit, 1e-8, what: row.Id);
            Close(row.Expected("gain"), ProfitModel.Gain(scenario, solution), 0, 1e-7 * profit, row.Id);
            Assert.True(Certificate.ForOptimum(scenario).IsCertified, row.Id);
        });
    }

    [Fact]
    public void EveryReferenceWithStepsAgreesAndIsCertified() => AgreeAndAreCertified(200, ReferenceRow.Stepped);

    [Fact]
    public void EveryReferenceWithSupplyAgreesAndIsCertified() => AgreeAndAreCertified(210, ReferenceRow.WithSupply);

    [Fact]
    public void EveryPlanThatASearchFoundUnderATightCapIsReached()
    {
        Assert.Equal(16, ReferenceRow.TightCaps.Count);
        Assert.All(ReferenceRow.TightCaps, answer =>
        {
            ScenarioInputs[] products =
            [
                .. ReferenceRow.TightProducts.Where(row => row.Id == answer.Id).Select(row => row.Inputs),
            ];
            BusinessPlan plan = PlanTests.Capped(answer["max_working_capital"], products);
            Assert.InRange(plan.Best.Profit, 0.999 * answer.Expected("at_least"), plan.ProfitBound);
            Assert.True(plan.ProfitBound >= answer.Expected("at_least") - 0.005, answer.Id);
            Assert.True(plan.Best.WorkingCapital <= answer["max_working_capital"], answer.Id);
            Assert.True(plan.IsProvedBest, answer.Id);

            PlanCertificate certificate = PlanCertificate.Of(plan);
            Assert.Empty(certificate.Faults);
            Assert.True(certificate.ProfitBound >= answer.Expected("at_least"), answer.Id);
        });
    }

    [Fact]
    public void EveryReferenceCatalogueAgrees()
    {
        Assert.Equal(18, ReferenceRow.Plans.Count);
        Assert.All(ReferenceRow.Plans, answer =>
        {
            ScenarioInputs offer = answer.Inputs;
            Scenario[] products = [.. ReferenceRow.PlannedProducts.Where(row => row.Id == answer.Id).Select(Offered)];
            double? cap = answer["max_working_capital"];
            BusinessPlan plan = Planner.Plan(products, new() { MaxWorkingCapital = cap }).Value();
            Assert.Equal(answer.Expected("payment_days"), plan.Best.PaymentDays);
            Close(answer.Expected("profit"), plan.Best.Profit, cap is null ? 1e-9 : 1e-5, what: answer.Id);
            Close(answer.Expected("bound"), plan.ProfitBound, cap is null ? 1e-9 : 1e-5, what: answer.Id);
            Assert.False(plan.Best.WorkingCapital > cap);

            PlanCertificate certificate = PlanCertificate.Of(plan);
            Assert.Empty(certificate.Faults);
            Assert.InRange(certificate.ProfitBound ?? 0, answer.Expected("profit"), 1.005 * answer.Expected("profit"));

            Scenario Offered(ReferenceRow row) =>
                Examples.Build(
                    row.Inputs with
                    {
                        AllowedPaymentDays = offer.AllowedPaymentDays,
                        MaxAdvanceDays = offer.MaxAdvanceDays,
                        MaxCreditDays = offer.MaxCreditDays,
                    }
                );
        });
    }

    [Fact]
    public void EveryReferenceBookOfCustomersAgrees()
    {
        Assert.Equal(18, ReferenceRow.Books.Count);
        Assert.All(ReferenceRow.Books, answer =>
        {
            Customer[] customers =
            [
                .. ReferenceRow
                    .Customers.Where(row => row.Id == answer.Id)
                    .Select(row => Customer.Create(row["yearly_sales"] ?? 0, row["margin"] ?? 0, row.Inputs).Value()),
            ];
            CreditPlan plan = CreditPlan.Of(customers, new() { MaxReceivables = answer["max_receivables"] }).Value();
            Close(answer.Expected("profit"), plan.Profit, 1e-8, what: answer.Id);
            Close(answer.Expected("gain"), plan.Gain, 0, 1e-8 * plan.Profit, answer.Id);
            Assert.Equal(plan.Profit, plan.ProfitBound);
            Assert.False(plan.Receivables > answer["max_receivables"]);
        });
    }

    /// <summary>Economic order quantities from Snyder and Shen's textbook, as stockpyl's tests record them.</summary>
    [Theory]
    [InlineData(8, 0.225, 1300, null, 304.0467800264368, 68.41052550594829)]
    [InlineData(8, 0.225, 1300, 250.0, 250, 69.725)]
    [InlineData(2250, 275, 182500, null, 1728.109844993551, 475230.2073732266)]
    public void AFixedPriceGivesTheTextbookOrderQuantity(
        double order,
        double holding,
        double demand,
        double? largest,
        double quantity,
        double cost
    )
    {
        ScenarioInputs inputs = new()
        {
            UnitCost = 10,
            OrderCost = order,
            HoldingCost = holding,
            CurrentPrice = 20,
            CurrentDemand = demand,
            Elasticity = 3,
            MinPrice = 20,
            MaxPrice = 20,
            MaxOrderQuantity = largest,
        };
        Plan plan = inputs.Solve().Plan();
        Assert.Equal(20, plan.Policy.Price);
        Close(quantity, plan.OrderQuantity, 1e-13);
        Close(cost, (10 * demand) - plan.Profit, 1e-11);
        Close((10 * demand) - cost, ProfitModel.CurrentProfit(inputs.Build()), 1e-13);
    }

    private static void AgreeAndAreCertified(int count, IReadOnlyList<ReferenceRow> rows)
    {
        Assert.Equal(count, rows.Count);
        Assert.All(rows, row =>
        {
            Scenario scenario = row.Inputs.Build();
            Solution solution = Solver.SolutionOf(scenario);
            Assert.Equal((row.Id, row.Status), (row.Id, solution.Status));
            Close(row["expected_profit"] ?? 0, solution.Plan?.Profit ?? 0, 1e-8, what: row.Id);
            Assert.True(Certificate.ForOptimum(scenario).IsCertified, row.Id);
        });
    }
}
