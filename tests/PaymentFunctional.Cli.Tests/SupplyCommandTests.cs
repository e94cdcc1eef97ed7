using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Supplier terms, safety stock, spoilage and backorders through the command, and the check of a saved plan.</summary>
public sealed class SupplyCommandTests
{
    /// <summary>It sells 10 a day at a price that cannot move, and orders every 10 days.</summary>
    private const string Shop =
        "--unit-cost 10 --order-cost 10 --holding-cost 7.3 --current-price 20 --current-demand 3650 --elasticity -3 "
        + "--max-price-change 0 --interest-rate 10% --interest-basis full";

    private const string Discount = "--supplier-payment-terms \"2/10 net 30\"";

    private static string Business => $"\"{Example("business.csv")}\"";

    [Fact]
    public void EveryReferenceAgreesAndIsCertified()
    {
        string rows = ReferenceRow.Text("supply-optima");
        Run solved = Call("solve - --format json", rows);

        Assert.Equal(solved.Texts("expected_status"), solved.Texts("status"));
        Assert.All(Enumerable.Zip(solved.Expected("profit"), solved.Numbers("profit")), pair =>
            Examples.Close(pair.First, pair.Second ?? 0, 1e-8)
        );
        Assert.Equal(0, Call("audit - --format json", rows).Exit);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("--demand-variability 0.3 --supplier-payment-terms 30", "")]
    [InlineData(Discount, "supplier_discount")]
    [InlineData("--lead-days 3", "safety_stock reorder_point")]
    [InlineData("--daily-spoilage 1%", "spoiled")]
    [InlineData("--backorder-cost 4", "max_backorder")]
    public void AColumnAppearsOnlyWhenAnInputCallsForIt(string flags, string columns)
    {
        string[] all =
        [
            "safety_stock",
            "reorder_point",
            "order_up_to",
            "supplier_discount",
            "spoiled",
            "max_backorder",
        ];
        Assert.All(["solve", "plan"], command =>
        {
            string[] headings = Call($"{command} - {Shop} {flags} --format csv", "id\nA")
                .Output.Split('\n')[0]
                .Split(',');
            Assert.Equal(columns, string.Join(' ', headings.Intersect(all)));
        });
    }

    /// <summary>The discount saves 730 and 98 of interest, where the later payment would save 300.</summary>
    [Fact]
    public void TheAnswerSaysWhenToOrderAndWhatADiscountIsWorth() =>
        Says(
            Call($"solve {Shop} {Discount} --lead-days 4 --safety-days 3").Output,
            "falls to 70 units. That keeps 30 as safety stock.",
            "Take the supplier's discount: forgoing it would cost 528.00 a year."
        );

    [Fact]
    public void APlanGivesItsCashInMoneyAndInDays()
    {
        const string plan = $"plan - {Shop} {Discount} --safety-days 3 --current-payment-terms 20 --default-risk 0";
        Run summary = Call($"{plan} --view summary --format json", "id\nA");

        Assert.Equal(
            [4000, 800, 980, 3820],
            "receivables stock payables working_capital"
                .Split(' ')
                .Select(name => Math.Round(summary.Numbers(name)[0] ?? 0, 6))
        );
        Says(
            Call(plan, "id\nA").Output,
            "Its cash cycle is 18 days: 8 in stock, plus 20 to be paid, less 10 to pay. Today's is 18 days"
        );
        Says(
            Call($"{plan} --max-working-capital 2000", "id\nA").Output,
            "Forgo the supplier's discount on 1 product (A). That costs 528 a year, but the cap"
        );
    }

    [Fact]
    public void TheBreakdownHasALineForWaste()
    {
        Run run = Call(
            $"evaluate {Shop} --price 20 --payment-days 0 --cycle-days 10 --spoilage-rate 3.65 --format json"
        );

        // An order is 1000·(exp(0.1) − 1), of which 100 are sold.
        Examples.Close(-365 * ((1000 * (Math.Exp(0.1) - 1)) - 100), run.Numbers("waste")[0], 1e-12);
    }

    [Fact]
    public void AFitGivesTheVariabilityOfAWeek()
    {
        IEnumerable<string> lines = Enumerable
            .Range(0, 104)
            .Select(week => $"{new DateOnly(2024, 1, 1).AddDays(7 * week):O},{(week % 2 == 0 ? 700 : 1300)},20");
        Run run = Call(
            "fit demand - --period week --format json",
            string.Join('\n', lines.Prepend("date,quantity,price"))
        );
        Examples.Close(0.3, run.Numbers("demand_variability")[0], 0.02);
    }

    [Fact]
    public void ABusyDayOfTheWeekIsNoVariability()
    {
        IEnumerable<string> lines = Enumerable
            .Range(0, 728)
            .Select(day => $"{new DateOnly(2024, 1, 1).AddDays(day):O},{(day % 7 == 1 ? 400 : 100)},20");
        Run run = Call(
            "fit demand - --period day --format json",
            string.Join('\n', lines.Prepend("date,quantity,price"))
        );
        Examples.Close(0, run.Numbers("demand_variability")[0], 0, 1e-9);
    }

    [Fact]
    public void AnInvalidRowStillGivesItsSuppliersTermsAndDeliveryCost()
    {
        const string rows =
            "id,supplier,supplier_order_cost,supplier_payment_terms,order_cost\nMilk,Dairy,30,2/10 net 30,free\nCheese,Dairy,,,\n";
        Run run = Call($"plan - {Shop} --format json", rows);

        Assert.Equal(["invalid", "optimal"], run.Texts("status").AsEnumerable());
        Assert.Equal(("take", 20), (run.Texts("supplier_discount")[1], run.Numbers("delivery_days")[1]));
    }

    [Theory]
    [InlineData("plan.csv", "")]
    [InlineData("plan.xlsx", "--max-working-capital 20000")]
    [InlineData("plan.json", "--min-chance 70% --range credit_lift_30d=0:10%")]
    public void ASavedPlanIsChecked(string name, string flags)
    {
        using Scratch scratch = new();
        Call($"plan {Business} {Discount} --safety-days 2 {flags} --output \"{scratch[name]}\"");
        Run same = Call($"check \"{scratch[name]}\" {flags}");
        Run dearer = Call($"check \"{scratch[name]}\" {flags} --set safety_days=2.001 --format json");

        Assert.Equal((0, 1), (same.Exit, dearer.Exit));
        Says(same.Error, "no drift in 6 rows");
        Assert.Superset(
            new HashSet<string?> { "order_up_to", "profit", "working_capital" },
            dearer.Texts("result").ToHashSet()
        );
    }

    [Fact]
    public void ACappedPlanThatIsCheckedWithoutItsCapSaysSo()
    {
        string saved = Call($"plan {Business} --max-working-capital 20000 --format csv").Output;
        Says(Call("check -", saved).Error, "drift in 5 of 6 rows", "give the same --max-working-capital");
    }
}
