using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

public sealed class CustomerProperties(ITestOutputHelper output)
{
    [Fact]
    public void OneCustomerGetsTheTermsOfAProductAtAHeldPrice() =>
        Census.Run(output, Sample.Of(Product), 600, ["Keep", "Shorter", "Longer"], sample =>
        {
            ScenarioInputs product = sample.Inputs with { MaxPriceChange = 0 };
            CreditPlan book = CreditPlan.Of([CustomerOf(product)]).Value();
            CustomerAdvice advice = book.Customers[0];
            if (product.Solve() is not Outcome.Optimal { Plan: var plan })
            {
                Assert.InRange(advice.Chosen.Profit, double.MinValue, 1e-3);
                return "loses money";
            }

            Close(plan.Profit, advice.Chosen.Profit, 0, 1e-9 * advice.Customer.YearlySales);
            Close(plan.Profit, PlanChecks.SumOfLines(book.Totals), 0, 1e-9 * advice.Customer.YearlySales);

            // A discount that nobody takes can be another term under a second name.
            Close(plan.Policy.PaymentDays, advice.Chosen.PaymentDays, 0, 1e-9);
            return advice.Move.ToString();
        });

    [Fact]
    public void UnderACapNoCombinationOfTermsEarnsMore() =>
        Census.Run(output, Sample.Of(Product), 400, ["binds", "slack", "cannot be met"], sample =>
        {
            Random random = new(sample.Seed);
            Customer[] book =
            [
                .. Enumerable
                    .Range(0, random.Next(1, 7))
                    .Select(_ =>
                        CustomerOf(
                            random.OneOf(
                                sample.Inputs with
                                {
                                    CurrentDemand = random.Next(1, 9) * 100,
                                },
                                Product(random)
                            )
                        )
                    ),
            ];
            CreditPlan free = CreditPlan.Of(book).Value();
            double cap = Math.Abs(free.Receivables) * random.Between(0, 1.1);
            IEnumerable<(double Owed, double Profit)> all = book.Aggregate(
                (IEnumerable<(double Owed, double Profit)>)[(0, 0)],
                (sums, customer) =>
                    from sum in sums
                    from terms in customer.Others.Append(customer.Today)
                    select (sum.Owed + terms.Receivables, sum.Profit + terms.Profit)
            );
            double? best = all.Where(sum => sum.Owed <= cap).Max(sum => (double?)sum.Profit);
            CreditPlan? plan = CreditPlan
                .Of(book, new() { MaxReceivables = cap })
                .SuccessAsEnumerable()
                .SingleOrDefault();

            Assert.Equal(best is null, plan is null);
            Close(best ?? 0, plan?.Profit ?? 0, 0, 1e-10 * book.Sum(customer => customer.YearlySales));
            Assert.Equal(plan?.Profit, plan?.ProfitBound);
            return plan is null ? "cannot be met" : (plan.Profit < free.Profit ? "binds" : "slack");
        });

    /// <summary>It sells at 10, with next to no cost of ordering or holding.</summary>
    private static ScenarioInputs Product(Random random)
    {
        ScenarioInputs given = WithTerms(
            random,
            new()
            {
                UnitCost = random.Between(3, 9),
                OrderCost = 1e-12,
                HoldingCost = 1e-9,
                CurrentPrice = 10,
                CurrentDemand = random.LogBetween(100, 1e5),
                Elasticity = -random.Between(1, 4),
                InterestRate = random.Between(0.03, 0.15),
                InterestBasis = random.OneOf(InterestBasis.Half, InterestBasis.Full),
                CreditLift30d = random.Between(0, 0.1),
                AdvanceLoss30d = random.Between(0, 0.1),
                BadDebt30d = random.LogBetween(1e-4, 0.03),
            }
        );

        // So the margin is from 10% to 70% of what is invoiced, whatever the discount.
        return given with
        {
            UnitCost = given.UnitCost * (1 - given.AverageDiscount),
            AllowedPaymentTerms = [.. given.AllowedPaymentTerms!, given.CurrentPaymentTerms!.Value],
        };
    }

    /// <summary>A ledger shows sales after the average discount.</summary>
    private static Customer CustomerOf(ScenarioInputs product)
    {
        double price = 10 * (1 - product.AverageDiscount) ?? 10;
        return Customer
            .Create(price * product.CurrentDemand ?? 0, 1 - (product.UnitCost / price) ?? 0, product)
            .Value();
    }
}
