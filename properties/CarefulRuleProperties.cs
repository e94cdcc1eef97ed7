using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

/// <summary>Careful advice rests on the inputs alone, and a looser cap does not make it worse.</summary>
public sealed class CarefulRuleProperties(ITestOutputHelper output)
{
    private const double MinChance = 0.7;

    /// <summary>As a share of the profit.</summary>
    private const double Worse = 0.002;

    [Fact]
    public void AProductsAdviceIsTheSameUnderAnotherNameAndInCents() =>
        Census.Run(output, Business.Small, 100, ["moved", "held back"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs product = Varied(random, business.Products)[0];
            double error = random.Between(0.05, 0.5);
            Advice advice = AdviceFor(product);
            Advice other = AdviceFor(InCents(product) with { Id = "Cocoa" });

            Assert.Equal((advice.HeldBack, advice.Solution.Status), (other.HeldBack, other.Solution.Status));
            AssertIsInCents(advice.Solution.Plan?.Policy, other.Solution.Plan?.Policy);
            AssertIsInCents(advice.Odds, other.Odds);
            return advice.HeldBack == HeldBack.None ? "moved" : "held back";

            Advice AdviceFor(ScenarioInputs one) => Advice.For(one.Build(), Estimates(one, error), MinChance).Value();
        });

    [Fact]
    public void APlanIsTheSameUnderOtherNamesInAnotherOrderAndInCents() =>
        Census.Run(output, Business.Small, 30, ["capped", "free"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs[] catalogue = Varied(random, business.Products);
            double error = random.Between(0.05, 0.3);
            double? cap = random.OneOf(
                null,
                Business.PlanOf(catalogue).CurrentWorkingCapital * random.Between(0.5, 1.2)
            );
            int[] order = Shuffled(random, catalogue.Length);
            CarefulPlan plan = Careful(catalogue, one => Estimates(one, error), cap);
            CarefulPlan other = Careful(
                [.. order.Select((at, row) => InCents(catalogue[at]) with { Id = $"{row}" })],
                one => Estimates(one, error),
                100 * cap
            );

            Assert.All(order.Index(), moved =>
            {
                AssertIsInCents(
                    plan.Plan.Products[moved.Item].Plan?.Policy,
                    other.Plan.Products[moved.Index].Plan?.Policy
                );
                AssertIsInCents(plan.Odds.Products[moved.Item], other.Odds.Products[moved.Index]);
            });
            AssertIsInCents(plan.Odds.Whole, other.Odds.Whole);
            return cap is null ? "free" : "capped";
        });

    [Fact]
    public void CustomersTermsAreTheSameUnderOtherNamesInAnotherOrderAndInCents() =>
        Census.Run(output, Business.Small, 40, ["forced by the cap", "likely"], business =>
        {
            Random random = new(business.Seed);
            (double Sales, ScenarioInputs Terms)[] book =
            [
                .. business.Products.Take(8).Select(product => (random.LogBetween(5e3, 1e5), TermsOfACustomer(random))),
            ];
            double share = random.Between(0.1, 2);
            int[] order = Shuffled(random, book.Length);
            CreditPlan plan = CreditFor(book, share);
            CreditPlan other = CreditFor(
                [.. order.Select((at, row) => (100 * book[at].Sales, book[at].Terms with { Id = $"{row}" }))],
                share
            );

            Assert.Equal(
                order.Select(at => plan.Customers[at].Chosen.Terms),
                other.Customers.Select(advice => advice.Chosen.Terms)
            );
            AssertIsInCents(plan.Odds, other.Odds);
            return plan.IsForcedByTheCap ? "forced by the cap" : "likely";
        });

    [Fact]
    public void TheOddsOfACatalogueDoNotDependOnItsOrder() =>
        Census.Run(output, Business.Small, 20, ["summed"], business =>
        {
            Advice[] advice =
            [
                .. business.Products.Select(one => Advice.For(one.Build(), Estimates(one, 0.2)).Value()),
            ];
            Odds? odds = Sum();
            new Random(business.Seed).Shuffle(advice);

            Assert.Equal((odds!.GainLow, odds.GainHigh), (Sum()?.GainLow, Sum()?.GainHigh));
            return "summed";

            Odds? Sum() => advice.Aggregate(default(CatalogueTotals), (totals, one) => totals.Add(one)).Odds;
        });

    [Fact]
    public void NoLooserCapMakesTheExamplesPlanPoorerAndRiskier()
    {
        string plan =
            $"plan \"{Payterms.Example("business.csv")}\" --range elasticity=-4:-1.5 --range credit_lift_30d=0:10% "
            + "--min-chance 70% --view summary --format json";
        List<Outlook> tighter = [];
        for (int cap = 0; cap <= 50_000; cap += 250)
        {
            Run run = Payterms.Call($"{plan} --max-working-capital {cap}");
            Outlook outlook = new(cap, run.Numbers("profit")[0], run.Numbers("gain")[0], run.Numbers("gain_low")[0]);
            Assert.DoesNotContain(tighter, outlook.IsWorseThan);
            tighter.Add(outlook);
        }
    }

    [Fact]
    public void ALooserCapSeldomMakesAPlanPoorerAndRiskier()
    {
        List<bool> worse = [];
        Census.Run(output, Business.Small, Census.AtLeast(100), ["no worse"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs[] catalogue = Varied(random, business.Products);
            double cap = Business.PlanOf(catalogue).CurrentWorkingCapital * random.Between(0.2, 1.2) ?? 0;
            worse.Add(OutlookUnder(cap * random.LogBetween(1.01, 2)).IsWorseThan(OutlookUnder(cap)));
            return worse[^1] ? "worse" : "no worse";

            Outlook OutlookUnder(double most)
            {
                CarefulPlan careful = Careful(catalogue, Guesses, most);
                return new(most, careful.Plan.Best.Profit, careful.Plan.Gain, careful.Odds.Whole?.GainLow);
            }
        });
        Assert.InRange(worse.Average(isWorse => isWorse ? 1 : 0), 0, 0.02);
    }

    private static ScenarioInputs[] Varied(Random random, ScenarioInputs[] products)
    {
        PaymentTerms[]? menu = random.OneOf<PaymentTerms[]?>(
            null,
            [Terms("cash"), Terms("net 30")],
            [.. Customer.UsualMenu]
        );
        double change = random.OneOf(0.05, 0.1, 0.2);
        return
        [
            .. products
                .Take(6)
                .Select(product =>
                    product with
                    {
                        AllowedPaymentTerms = menu,
                        MaxCreditDays = 60,
                        MaxPriceChange = change,
                        PriceStep = random.OneOf<double?>(null, 0.1),
                        OrderMultiple = random.OneOf<double?>(null, 12),
                    }
                ),
        ];
    }

    private static ScenarioInputs InCents(ScenarioInputs product) =>
        Input
            .OfScenario.Append(Input.SupplierOrderCost)
            .Where(input => input.Kind == InputKind.Money)
            .Aggregate(product, (scaled, input) => scaled.With(input, 100 * product[input]));

    private static int[] Shuffled(Random random, int count)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        random.Shuffle(order);
        return order;
    }

    private static Uncertainty[] Estimates(ScenarioInputs product, double error) =>
        [
            .. from input in (Input[])[Input.Elasticity, Input.CreditLift30d, Input.UnitCost]
            let value = product[input] ?? 0
            select Uncertainty
                .Of(input, new(value, Math.Abs(value) * error / (input == Input.UnitCost ? 10 : 1)))
                .Value(),
        ];

    private static Uncertainty[] Guesses(ScenarioInputs product) =>
        [
            Uncertainty.Range(Input.Elasticity, product.Elasticity ?? 0, -4.5, -1.5).Value(),
            Uncertainty.Range(Input.CreditLift30d, product.CreditLift30d ?? 0, 0, 0.1).Value(),
        ];

    private static CarefulPlan Careful(
        ScenarioInputs[] catalogue,
        Func<ScenarioInputs, Uncertainty[]> doubts,
        double? cap
    ) =>
        CarefulPlan
            .Of(
                [.. catalogue.Select(Examples.Build)],
                [.. catalogue.Select(doubts)],
                MinChance,
                new() { MaxWorkingCapital = cap }
            )
            .Value();

    private static ScenarioInputs TermsOfACustomer(Random random) =>
        Customer.Defaults with
        {
            CurrentPaymentTerms = PaymentTerms.Net(random.OneOf(14, 30, 60)),
            InterestRate = 0.09,
            CreditLift30d = random.Between(0.02, 0.1),
            BadDebt30d = random.LogBetween(1e-3, 0.02),
        };

    /// <summary>The cap is a share of what is owed today.</summary>
    private static CreditPlan CreditFor((double Sales, ScenarioInputs Terms)[] book, double share)
    {
        Customer[] customers = [.. book.Select(one => Customer.Create(one.Sales, 0.3, one.Terms).Value())];
        Uncertainty[][] doubts =
        [
            .. book.Select(one =>
                new[] { Uncertainty.Of(Input.CreditLift30d, new(one.Terms.CreditLift30d ?? 0, 0.025)).Value() }
            ),
        ];
        double cap = share * customers.Sum(customer => customer.Today.Receivables);
        return CreditPlan
            .Of(
                customers,
                new()
                {
                    Uncertainties = doubts,
                    MinChance = MinChance,
                    MaxReceivables = cap,
                }
            )
            .Value();
    }

    private static void AssertIsInCents(Policy? policy, Policy? inCents)
    {
        Assert.Equal(policy is null, inCents is null);
        Close(policy?.PaymentDays ?? 0, inCents?.PaymentDays ?? 0, 1e-6);
        Close(100 * policy?.Price ?? 0, inCents?.Price ?? 0, 1e-6);
        Close(policy?.CycleDays ?? 0, inCents?.CycleDays ?? 0, 1e-6);
    }

    private static void AssertIsInCents(Odds? odds, Odds? inCents)
    {
        double range = 100 * (odds?.GainHigh - odds?.GainLow) ?? 0;
        Assert.Equal(odds?.ChanceOfGain, inCents?.ChanceOfGain);
        Close(100 * odds?.GainLow ?? 0, inCents?.GainLow ?? 0, 1e-5, 1e-4 * range);
        Close(100 * odds?.GainHigh ?? 0, inCents?.GainHigh ?? 0, 1e-5, 1e-4 * range);
    }

    private sealed record Outlook(double Cap, double? Profit, double? Gain, double? GainLow)
    {
        public bool IsWorseThan(Outlook other) =>
            !(other.Gain - Gain <= Worse * Profit) && !(other.GainLow - GainLow <= Worse * Profit);
    }
}
