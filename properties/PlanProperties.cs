using static PaymentFunctional.Properties.Business;
using static PaymentFunctional.Properties.PlanChecks;

namespace PaymentFunctional.Properties;

public sealed class PlanProperties(ITestOutputHelper output)
{
    [Fact]
    public void TryingEveryChoiceBeatsNoPlanAndTheRowsSumToTheTotal() =>
        Census.Run(output, Mixed, 300, ["all stocked", "some dropped"], business =>
        {
            ScenarioInputs[] catalogue = business.Products;
            BusinessPlan plan = PlanOf(catalogue);
            double tried = catalogue[0]
                .AllowedPaymentTerms!.Max(terms =>
                    catalogue.GroupBy(product => product.Supplier).Sum(supplier => BestTried([.. supplier], terms))
                );
            Assert.True(tried <= plan.Best.Profit * (1 + 1e-10), $"{tried} beats {plan.Best.Profit}");
            AssertIsWhatItSays(catalogue, plan);
            return plan.Products.All(product => product.Plan is not null) ? "all stocked" : "some dropped";
        });

    [Fact]
    public void UnderACapTryingEveryChoiceBeatsNoPlanByMoreThanItsGap() =>
        Census.Run(output, Mixed, 500, ["binds", "nothing fits", "at most zero", "cannot be met"], business =>
        {
            (ScenarioInputs[] few, double cap) = Capped(business);
            double tried = BestTried(few, cap);
            bool mayBeUnproved = few.Any(MayPayToWaste);
            if (PlanWithin(few, cap, mayBeUnproved) is not { } plan)
            {
                Assert.True(cap < 0 && (tried <= 0 || mayBeUnproved), $"{tried} fits a cap of {cap}");
                return "cannot be met";
            }

            Assert.InRange(plan.ProfitBound * (1 + 1e-10), Math.Max(tried, plan.Best.Profit), double.MaxValue);
            Assert.True(plan.Best.WorkingCapital <= cap);
            AssertIsWhatItSays(few, plan);
            if (!plan.IsProvedBest)
            {
                Assert.True(mayBeUnproved, $"{plan.Best.Profit} of {plan.ProfitBound} under {cap}");
                return "not proved";
            }

            Assert.True(plan.Best.Profit >= 0.999 * tried, $"{tried} beats {plan.Best.Profit} under {cap}");
            return plan switch
            {
                _ when tried <= 0 => "nothing fits",
                { CapitalWorth: 0 } => "slack",
                _ => cap <= 0 ? "at most zero" : "binds",
            };
        });

    /// <summary>
    /// The bound itself can fall as the cap loosens, since a search stops anywhere within 0.1% of it. So that is the most
    /// by which either it or the profit may fall.
    /// </summary>
    [Fact]
    public void ALooserCapLowersNeitherTheProfitNorItsBoundByMoreThanTheGap() =>
        Census.Run(output, Mixed, 150, ["raised"], business =>
        {
            (ScenarioInputs[] few, double cap) = Capped(business);
            double looserCap = cap + (new Random(business.Seed).LogBetween(1e-4, 0.3) * Math.Abs(cap));
            bool mayBeUnproved = few.Any(MayPayToWaste);
            if (PlanWithin(few, cap, mayBeUnproved) is not { } tight)
            {
                return "cannot be met";
            }

            BusinessPlan? loose = PlanWithin(few, looserCap, mayBeUnproved);
            Assert.False(loose?.ProfitBound < tight.Best.Profit * (1 - 1e-10));
            if (!tight.IsProvedBest || loose?.IsProvedBest != true)
            {
                Assert.True(mayBeUnproved);
                return "not proved";
            }

            Assert.InRange(loose.Best.Profit, 0.999 * tight.Best.Profit, double.MaxValue);
            Assert.InRange(loose.ProfitBound, 0.999 * tight.ProfitBound, double.MaxValue);
            return loose.ProfitBound switch
            {
                var bound when bound < tight.ProfitBound * (1 - 1e-8) => "lowered within the gap",
                _ => loose.Best.Profit > tight.Best.Profit ? "raised" : "the same",
            };
        });

    /// <summary>The search under a cap stocks a product at a loss, or for its supplier's credit, where no solver's proof holds.</summary>
    [Fact]
    public void AtAnyRateForCapitalNoChoiceBeatsThatOfAProduct() =>
        Census.Run(output, Mixed, 3000, ["pays", "loses", "gains by buying"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs given = business.Products[0];
            given = given with
            {
                MaxPrice = given.MaxPrice ?? given.UnitCost + (random.Between(2, 9) / given.PriceSensitivity),
            };
            PaymentTerms terms = given.AllowedPaymentTerms![0];
            double rate = random.LogBetween(0.05, MayPayToWaste(given) ? 5 : 1000);
            int? days = given.Supplier is null ? null : random.Next(1, 8);
            ScheduledProduct product = new(given.Build(), terms, rate) { IsForced = random.Next(2) == 0 };
            Choice choice = days is null ? product.Alone() : product.Every(days.Value).Best;
            double? tried = new WrittenPlan(given, terms)
                .Choices(days)
                .Skip(product.IsForced ? 1 : 0)
                .Max(year => (double?)year.Profit - (rate * year.Capital));
            if (tried is not { } value)
            {
                return Census.Skipped;
            }

            Assert.False(product.RulesOut(choice));
            Assert.InRange(choice.ValueAt(rate), value - (1e-9 * Math.Abs(value)), double.MaxValue);
            bool gainsByBuying = given.Build().CostAt(0, new(rate)).GainsByBuying;
            return gainsByBuying ? "gains by buying" : (value > 0 ? "pays" : "loses");
        });

    /// <summary>One may stay unproved only if the search has used all its steps, each of which tries two drafts or more.</summary>
    [Fact]
    public void SmallBusinessesUnderTightCapsAreProvedBest()
    {
        List<bool> proved = [];
        Census.Run(output, Business.Small, 40, ["proved"], business =>
        {
            double cap =
                PlanOf(business.Products).CurrentWorkingCapital * new Random(business.Seed).Between(0.2, 1) ?? 0;
            int drafts = 0;
            PlanOptions options = new() { MaxWorkingCapital = cap, Progress = count => drafts = count };
            BusinessPlan plan = Verified(Planner.Plan([.. business.Products.Select(Examples.Build)], options).Value());
            int steps = Math.Min(3000, 60_000 / business.Products.Length);
            Assert.True(plan.IsProvedBest || drafts >= 2 * steps, $"gave up after {drafts} drafts");
            Assert.InRange(plan.Best.WorkingCapital, double.MinValue, cap);
            Assert.InRange(plan.Best.Profit, 0.98 * plan.ProfitBound, plan.ProfitBound);
            proved.Add(plan.IsProvedBest);
            return plan.IsProvedBest ? "proved" : "within 2%";
        });
        Assert.InRange(proved.Average(isProved => isProved ? 1 : 0), 0.95, 1);
    }

    [Fact]
    public void WithNoSuppliersThePlanIsTheSumOfSolveAtItsTerm() => ForCatalogues(200, ["planned"], (catalogue, _) =>
        {
            ScenarioInputs[] alone = [.. catalogue.Select(product => product with { Supplier = null })];
            BusinessPlan plan = PlanOf(alone);
            Assert.All(plan.CompareTerms(), term => Close(Sum(term.Terms), term.Profit, 1e-10));
            Close(alone[0].AllowedPaymentTerms!.Max(Sum), plan.Best.Profit, 1e-10);
            return "planned";

            double Sum(PaymentTerms terms) =>
                alone.Sum(product =>
                    GeneralSolver.Solve((product with { AllowedPaymentTerms = [terms] }).Build()).Supremum
                );
        });

    /// <summary>A limit on demand that never binds takes a product off the vectors.</summary>
    [Fact]
    public void VectorsAndTheScalarSearchFindOneSchedule() => ForCatalogues(100, ["planned"], (catalogue, random) =>
        {
            ScenarioInputs[] free =
            [
                .. catalogue.Select(product =>
                    product with
                    {
                        MinCycleDays = random.OneOf<double?>(null, 10),
                        MaxCycleDays = random.OneOf<double?>(null, 60),
                    }
                ),
            ];
            double rate = random.OneOf(0, 0.1, 2);
            Draft onVectors = DraftOf(free);
            Draft scalar = DraftOf(free.Select(product => product with { MaxDemand = 1e20 }));
            Close(scalar.Profit, onVectors.Profit, 1e-10);
            Close(scalar.Capital, onVectors.Capital, 1e-10);
            return "planned";

            Draft DraftOf(IEnumerable<ScenarioInputs> products)
            {
                Group[] groups = Group.Of([.. products.Select(Examples.Build)], Enumerable.Range(0, free.Length));
                return Draft.Best(groups, free[0].AllowedPaymentTerms![0], rate, new());
            }
        });

    [Fact]
    public void TheOrderOfRowsAndTheNumberOfThreadsChangeNothing() => ForCatalogues(40, ["planned"], (few, random) =>
        {
            ScenarioInputs[] catalogue =
            [
                .. Enumerable.Range(0, 30).Select(at => few[at % few.Length] with { Id = $"{at}" }),
            ];
            double cap = Math.Abs(PlanOf(catalogue).Best.WorkingCapital) * random.Between(0.3, 1.2);
            BusinessPlan plan = PlanOf(catalogue, cap);
            random.Shuffle(catalogue);
            BusinessPlan shuffled = Planner
                .Plan([.. catalogue.Select(Examples.Build)], new() { MaxWorkingCapital = cap, MaxThreads = 1 })
                .Value();
            Assert.Equal((plan.Best, plan.ProfitBound), (shuffled.Best, shuffled.ProfitBound));
            Assert.Equal(
                plan.Products.OrderBy(product => product.Scenario.Id),
                shuffled.Products.OrderBy(product => product.Scenario.Id)
            );
            return "planned";
        });

    private void ForCatalogues(int count, string[] needed, Func<ScenarioInputs[], Random, string> property) =>
        Census.Run(output, Business.Any, count, needed, business => property(business.Products, new(business.Seed)));
}
