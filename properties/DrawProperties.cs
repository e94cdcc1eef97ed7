using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

/// <summary>The quick ways through the draws and the prices give what the plain ones do.</summary>
public sealed class DrawProperties(ITestOutputHelper output)
{
    private static readonly Input[] MayBeDrawn =
    [
        Input.UnitCost,
        Input.OrderCost,
        Input.HoldingCost,
        Input.PriceSensitivity,
        Input.InterestRate,
        Input.CreditSensitivity,
        Input.DefaultRisk,
        Input.DaysLate,
        Input.LeadDays,
        Input.SpoilageRate,
    ];

    /// <summary>The second product has the first one's guesses, so a column that was wrongly kept would show.</summary>
    [Fact]
    public void EachDrawsGainIsThatOfItsOwnProduct() =>
        Census.Run(output, Business.Mixed, 400, ["bent", "exponential"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs given = Adapting(random, business.Products[0]) with
            {
                CurrentPrice = business.Products[0].UnitCost * random.Between(1.2, 2.5),
            };
            if (PolicyOf(random, given.Build()) is not { } followed)
            {
                return Census.Skipped;
            }

            Uncertainty[] guesses = Guesses(random, given);
            bool isBent = random.Next(2) == 0;
            AssertEachDraw(given.Build(), guesses, followed, isBent);
            AssertEachDraw((given with { IncludedTaxRate = 0.03 }).Build(), guesses, followed, isBent);
            return isBent ? "bent" : "exponential";
        });

    [Fact]
    public void DemandIsTheSameOnVectorsAsOneByOne() =>
        Census.Run(output, Business.Small, 100, ["sells", "sells nothing in some draws"], business =>
        {
            Random random = new(business.Seed);
            Scenario product = business.Products[0].Build();
            Uncertainty[] guesses =
            [
                Uncertainty.Range(Input.Elasticity, product.Inputs.Elasticity ?? 0, -9, -1).Value(),
            ];
            Realisations<Realisation> realisations = Realisation.Of(product, guesses, stream: 0);
            DrawnTerms terms = DrawnTerms.Of(Terms("net 30"), realisations);
            DrawnDemand demand = new(realisations, terms, drawsCurvature: true);
            double price = product.CurrentPrice * random.LogBetween(0.05, 3) ?? 0;

            double[] expected = [.. demand.OneByOne(terms, price)];
            Assert.All(demand.ByVectors(terms, price), (sold, draw) => Close(expected[draw], sold, 1e-12));
            return expected.Contains(0) ? "sells nothing in some draws" : "sells";
        });

    /// <summary>A break that no order reaches changes no profit, but has every step tried.</summary>
    [Fact]
    public void AFewPricesSettleWhatAllOfThemWould() =>
        Census.Run(output, Business.Small, 400, ["stays", "stops short", "goes all the way"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs given = business.Products[0] with { MaxPriceChange = random.OneOf(0.05, 0.3) };
            Uncertainty[] errors =
            [
                Uncertainty.Of(Input.Elasticity, new(given.Elasticity ?? 0, random.Between(0.1, 1.5))).Value(),
            ];
            double minChance = random.OneOf(0, 0.6, 0.7, 0.9);
            PriceMove.InAPlan? plan = random.OneOf<PriceMove.InAPlan?>(null, new(null, 0), new(7, 0), new(30, 0.1));

            PriceMove? quick = MoveOf(given.Build());
            PriceMove? thorough = MoveOf((given with { QuantityBreaks = [new(1e12, given.UnitCost ?? 0)] }).Build());
            Close(thorough?.Chosen ?? 0, quick?.Chosen ?? 0, 1e-9);
            return quick switch
            {
                null => Census.Skipped,
                _ when quick.Chosen == quick.Start => "stays",
                _ => quick.Chosen == quick.Best ? "goes all the way" : "stops short",
            };

            PriceMove? MoveOf(Scenario product) =>
                PriceMove.Of(product, new(product, errors, drawsCurvature: true), Terms("net 30"), minChance, plan);
        });

    private static void AssertEachDraw(Scenario product, Uncertainty[] guesses, FollowedPolicy followed, bool isBent)
    {
        double[] gains = new DrawnProduct(product, guesses, isBent).Over(followed, other: null).Gains;
        Assert.All(Realisation.Of(product, guesses, stream: 0).Drawn, (drawn, draw) =>
        {
            (double revenue, double cost) = YearOf(drawn, followed, isBent ? Draws.Curvatures[draw] : 0);
            Close(revenue - cost, gains[draw], 0, 1e-11 * (Math.Abs(revenue) + Math.Abs(cost)));
        });
    }

    /// <summary>Sometimes with a supplier's discount that is taken in only some draws, or with buyers who wait.</summary>
    private static ScenarioInputs Adapting(Random random, ScenarioInputs given)
    {
        bool mayWait = given is { SpoilageRate: null, DailySpoilage: null, ServiceLevel: null, SafetyDays: null };
        return random.OneOf(
            given,
            given,
            given with
            {
                SupplierPaymentTerms = Terms("1/10 net 47"),
                InterestRate = 0.1,
                InterestBasis = InterestBasis.Full,
            },
            given with
            {
                BackorderCost = mayWait ? given.HoldingCost : null,
            }
        );
    }

    /// <summary>The best on a free cycle, or on a supplier's schedule.</summary>
    private static FollowedPolicy? PolicyOf(Random random, Scenario product)
    {
        if (Solver.SolutionOf(product).Plan is not { Policy: var policy })
        {
            return null;
        }

        PaymentTerms terms = product.TermsOf(policy);
        Choice scheduled = new ScheduledProduct(product, terms, random.OneOf(0, 0.2)).Every(random.OneOf(1, 7)).Best;
        return random.OneOf(FollowedPolicy.Of(product, policy), FollowedPolicy.Of(product, terms, scheduled));
    }

    private static Uncertainty[] Guesses(Random random, ScenarioInputs given)
    {
        double share = random.OneOf(0.2, 0.6);
        return
        [
            .. from input in MayBeDrawn
            where given[input] > 0 && random.NextDouble() < share
            let value = given[input] ?? 0
            select Uncertainty.Range(input, value, value * random.OneOf(0.5, 1), value * random.OneOf(1, 1.3)).Value(),
        ];
    }

    /// <summary>D = D0·(1 − κ·λ·Δp)^(1/κ), as the manual has it.</summary>
    private static (double Revenue, double Cost) YearOf(Realisation drawn, FollowedPolicy followed, double curvature)
    {
        Blend terms = drawn.BlendOf(followed.Terms);
        double netPrice = terms.Paid * followed.Price;
        double rise = drawn.PriceSensitivity * (netPrice - drawn.NetPrice);
        double bent = Math.Min(
            Math.Pow(Math.Max(0, 1 - (curvature * rise)), 1 / curvature),
            Math.Exp(1.5 * Math.Abs(rise))
        );
        double demand =
            drawn.Demand * Math.Exp(terms.Shift - drawn.Today.Shift) * (curvature == 0 ? Math.Exp(-rise) : bent);
        return (demand * terms.Kept * netPrice, new CostLine(followed, drawn.Product).At(demand, followed.Orders));
    }
}
