using static PaymentFunctional.Properties.Business;
using static PaymentFunctional.Properties.PlanChecks;

namespace PaymentFunctional.Properties;

/// <summary>The checker of plans, against plans and hints that are meant to fool it.</summary>
public sealed class PlanAuditProperties(ITestOutputHelper output)
{
    private static readonly (string Kind, Func<StatedRow, double, StatedRow> Doctor)[] Doctors =
    [
        ("price", (row, by) => row with { Policy = row.Policy!.Value with { Price = row.Policy.Value.Price * by } }),
        ("cycle", (row, by) =>
            row with
            {
                Policy = row.Policy!.Value with { CycleDays = row.Policy.Value.CycleDays * by },
            }
        ),
        ("term", (row, by) =>
            row with
            {
                Policy = row.Policy!.Value with { PaymentDays = row.Policy.Value.PaymentDays + by },
            }
        ),
        ("interval", (row, _) => row with { DeliveryDays = Math.Ceiling(row.Policy!.Value.CycleDays) + 1 }),
        ("demand", (row, by) => row with { Demand = row.Demand * by }),
        ("order", (row, by) => row with { OrderQuantity = row.OrderQuantity * by }),
        ("unit cost", (row, by) => row with { OrderUnitCost = row.OrderUnitCost * by }),
        ("safety stock", (row, by) => row with { SafetyStock = row.SafetyStock + by }),
        ("profit", (row, by) => row with { Profit = row.Profit + ((by - 1) * row.Demand * row.NetPrice) }),
        ("capital", (row, by) =>
            row with
            {
                WorkingCapital = row.WorkingCapital + ((by - 1) * row.Demand * row.NetPrice),
            }
        ),
        ("dropped", (row, _) => row with { Policy = null }),
    ];

    [Fact]
    public void ADoctoredRowIsNamed() =>
        Census.Run(output, Mixed, 400, [.. Doctors.Select(one => one.Kind)], business =>
        {
            Random random = new(business.Seed);
            BusinessPlan plan = PlanOf(business.Products);
            StatedRow[] rows = [.. StatedPlan.Of(plan).Rows];
            int[] stocked = [.. Enumerable.Range(0, rows.Length).Where(at => rows[at].Policy is not null)];
            if (stocked is [])
            {
                return Census.Skipped;
            }

            int place = random.OneOf(stocked);
            (string kind, Func<StatedRow, double, StatedRow> doctor) = random.OneOf(Doctors);
            rows[place] = doctor(rows[place], 1 + (random.OneOf(-1, 1) * random.LogBetween(1e-7, 0.3)));

            PlanCertificate certificate = Certify(business.Products, new(rows), cap: null);

            Assert.Contains(certificate.Faults, fault => fault.Product == place);
            Assert.Null(certificate.Gap);
            return kind;
        });

    /// <summary>Every figure of such a plan is right, so only its limits or its cap can give it away.</summary>
    [Fact]
    public void APlanMadeUnderLooserLimitsIsRefused()
    {
        Input[] limits =
        [
            Input.MaxPrice,
            Input.MinPrice,
            Input.MaxCycleDays,
            Input.MinCycleDays,
            Input.MaxOrderQuantity,
            Input.MinOrderQuantity,
            Input.MaxDemand,
            Input.MaxWorkingCapital,
        ];
        Census.Run(output, Mixed, 300, [.. limits.Select(limit => limit.Name)], business =>
        {
            Random random = new(business.Seed);
            BusinessPlan plan = PlanOf(business.Products);
            if (plan.Products[0] is not { Plan: { } first, Orders: { } orders })
            {
                return Census.Skipped;
            }

            double[] reached =
            [
                first.Policy.Price,
                first.Policy.Price,
                first.Policy.CycleDays,
                first.Policy.CycleDays,
                orders.Largest,
                orders.Smallest,
                first.Demand,
            ];
            int at = random.Next(limits.Length);
            Input limit = limits[at];
            double share = random.LogBetween(1e-9, 0.01);
            bool isCap = limit == Input.MaxWorkingCapital;
            double? cap = isCap
                ? plan.Best.WorkingCapital - (share * plan.Products.Sum(one => one.Plan?.Demand * one.Plan?.NetPrice))
                : null;
            ScenarioInputs[] tighter = [.. business.Products];
            tighter[0] = isCap
                ? tighter[0]
                : tighter[0]
                    .With(
                        limit,
                        reached[at] * (limit.Name.StartsWith("min", StringComparison.Ordinal) ? 1 + share : 1 - share)
                    );
            if (Scenario.Create(tighter[0]).IsFail)
            {
                return Census.Skipped;
            }

            Assert.Contains(Certify(tighter, StatedPlan.Of(plan), cap).Faults, fault => fault.Subject == limit.Name);
            return limit.Name;
        });
    }

    [Fact]
    public void SpoiledHintsNeverBringTheBoundUnderAPlan() =>
        Census.Run(output, Mixed, 600, ["near", "loose", "none"], business =>
        {
            Random random = new(business.Seed);
            (ScenarioInputs[] few, double tight) = Capped(business);
            bool isCapped = random.Next(2) == 0;
            if ((isCapped ? PlanWithin(few, tight, few.Any(MayPayToWaste)) : PlanOf(business.Products)) is not { } plan)
            {
                return Census.Skipped;
            }

            PlanProblem problem = CatalogueRules.Checked([.. plan.Products.Select(one => one.Scenario)], new()).Value();
            AuditedCatalogue catalogue = AuditedCatalogue.Of(
                problem.Products,
                problem.Errors,
                problem.Terms,
                plan.MaxWorkingCapital
            );
            PlanHint[] hints =
            [
                .. PlanHints
                    .For(catalogue, 0, new())
                    .Where(_ => random.Next(8) > 0)
                    .Select(hint => Spoiled(hint, random)),
            ];
            bool spoilsTangents = random.Next(3) == 0;
            PlanBoundChecker checker = new(catalogue, Advisor, new() { MaxDegreeOfParallelism = 1 });

            double bound = checker.Bound(hints);

            Assert.True(bound >= plan.Best.Profit, $"{plan.Best.Profit} is over {bound}");
            return double.IsInfinity(bound) ? "none" : (bound <= 1.01 * plan.Best.Profit ? "near" : "loose");

            IAdvisor Advisor(Relaxation product) =>
                spoilsTangents ? new Misleading(new(product), random) : new RelaxedHints(product);
        });

    [Fact]
    public void WithoutAMenuRangesOfDaysBoundThePlanAsTightlyAsEachDayDoes() =>
        Census.Run(output, Any, 60, ["free", "capped"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs[] open =
            [
                .. business.Products.Select(product =>
                    product with
                    {
                        AllowedPaymentTerms = null,
                        MaxAdvanceDays = 12,
                        MaxCreditDays = 40,
                    }
                ),
            ];
            double? cap = random.OneOf<double?>(null, 0.7 * Math.Abs(PlanOf(open).Best.WorkingCapital));
            BusinessPlan plan = PlanOf(open, cap);
            ScenarioInputs[] listed =
            [
                .. open.Select(product => product with { AllowedPaymentDays = [plan.Best.PaymentDays] }),
            ];

            double? atItsTerm = Certify(listed, StatedPlan.Of(plan), cap).ProfitBound;
            double? overAll = PlanCertificate.Of(plan).ProfitBound;

            Assert.True(overAll >= 0.999 * atItsTerm, $"{overAll} is under {atItsTerm}");
            Assert.True(overAll <= 1.001 * Enumerable.Range(-12, 53).Max(BoundAt), $"{overAll} is loose");
            return cap is null ? "free" : "capped";

            // Ranges are halved by their bounds off the price points, so that is what they are held to.
            double? BoundAt(int days) =>
                Certify(
                    [
                        .. open.Select(product =>
                            product with
                            {
                                AllowedPaymentDays = [days],
                                PriceStep = null,
                                PriceEnding = null,
                            }
                        ),
                    ],
                    new([.. open.Select(_ => new StatedRow())]),
                    cap
                ).ProfitBound;
        });

    private static PlanCertificate Certify(ScenarioInputs[] products, StatedPlan plan, double? cap) =>
        PlanCertificate.Of([.. products.Select(Examples.Build)], plan, new() { MaxWorkingCapital = cap }).Value();

    private static double Spoiled(double value, Random random) =>
        random.OneOf(
            value,
            value,
            value * random.Between(0.9, 1.1),
            value + random.LogBetween(1e-3, 1e3),
            -value - 1,
            0,
            double.NaN,
            double.PositiveInfinity
        );

    private static PlanHint Spoiled(PlanHint hint, Random random) =>
        new(
            random.OneOf(hint.Terms, hint.Terms, 0, 2, 99),
            Spoiled(hint.CapitalRate, random),
            [.. hint.Weights.Select(weight => Spoiled(weight, random))]
        );

    private sealed class Misleading(RelaxedHints honest, Random random) : IAdvisor
    {
        public Cut? CutFor(TermRange range, Piece piece) =>
            random.Next(3) == 0 ? new(IsOfPrice: random.Next(2) == 0, random.Next(0, 12)) : honest.CutFor(range, piece);

        public Hint? For(TermRange range, Piece piece)
        {
            Hint hint = honest.For(range, piece);
            return hint with { Tangents = [.. hint.Tangents.Select(Off)] };
        }

        private Tangent Off(Tangent tangent) =>
            random.OneOf(
                tangent,
                tangent with
                {
                    Purchasing = Spoiled(tangent.Purchasing, random),
                },
                tangent with
                {
                    Holding = Spoiled(tangent.Holding, random),
                },
                tangent with
                {
                    Profit = Spoiled(tangent.Profit, random),
                },
                tangent with
                {
                    Days = Spoiled(tangent.Days, random),
                }
            );
    }
}
