using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>review, on businesses whose truth is known. The benchmark `review` tries many more.</summary>
public sealed class ReviewTests
{
    private static BusinessKind Quiet =>
        BusinessKind.Named("seasonal") with
        {
            Products = 24,
            Noise = 0.08,
            MostUnits = 2000,
        };

    [Fact]
    public void APlanThatGainsIsWorkingOnceItsFirstWeeksArePast()
    {
        SimulatedBusiness business = new(Quiet, 1);
        using Seller seller = new(business);
        Dictionary<string, double> prices = seller.Plan(seller.Fit().Output, "--min-chance 70%");
        Says(seller.Review("").Output, "Too early: the order lines show none");
        Assert.Equal("too early", seller.Review().Texts("verdict").Single());

        business.Trade(3, (id, _) => prices[id]);
        Assert.Equal("too early", seller.Review().Texts("verdict").Single());

        business.Trade(23, (id, _) => prices[id]);
        Run review = seller.Review();
        Assert.Equal("working", review.Texts("verdict").Single());
        Assert.InRange(
            prices.Sum(one => business.Products[one.Key].Gain(one.Value, 30)),
            Figure(review, "gain_low"),
            Figure(review, "gain_high")
        );
    }

    [Fact]
    public void APlanThatLosesNamesThePricesToPutBackAndWhenEachTookEffect()
    {
        SimulatedBusiness business = new(Quiet with { ExtraElasticity = 2 }, 1);
        using Seller seller = new(business);
        Dictionary<string, double> prices = seller.Plan(seller.Fit().Output, ReviewScore.Rash);
        DateOnly first = business.NextMonday.AddDays(2);
        business.Trade(26, (id, day) => Began(id) <= day ? prices[id] : null);
        TrueProduct[] raised = [.. business.Products.Where(one => Began(one.Key) is not null).Select(one => one.Value)];

        Run summary = seller.Review();
        Assert.Equal("not working", summary.Texts("verdict").Single());
        double truth =
            (raised.Sum(one => one.Weekly * one.Response(1.1 * one.Price, 30)) / raised.Sum(one => one.Weekly)) - 1;
        Assert.InRange(truth, Figure(summary, "sales_change_low"), Figure(summary, "sales_change_high"));
        Close(Math.Exp(-0.12) - 1, Figure(summary, "expected_sales_change"), 0.01);

        Run products = seller.Review("--format json");
        Assert.All(products.Rows, row =>
        {
            string id = row.GetProperty("id").GetString()!;
            TrueProduct product = business.Products[id];
            Assert.Equal($"{Began(id):O}", row.GetProperty("since").GetString() ?? "");
            if (Began(id) is not null)
            {
                // Apart from ordering, a rise breaks even where sales fall as much as the margin on a unit grows.
                double kept = TrueProduct.Kept(30);
                Close(
                    (((kept * product.Price) - product.Cost) / ((kept * prices[id]) - product.Cost)) - 1,
                    row.GetProperty("break_even").GetDouble(),
                    0.03
                );
                bool isPutBack = row.GetProperty("finding").GetString() == "to put back";
                Assert.Equal(isPutBack ? product.Price : prices[id], row.GetProperty("price").GetDouble());
                Assert.True(isPutBack || product.Gain(prices[id], 30) > -0.03 * product.Profit(product.Price, 30));
            }
        });
        Says(seller.Review("").Output, "Not working", "Put back ", "or changed again: P2, P20");

        DateOnly? Began(string id) => id[1] == '2' ? null : first.AddDays(id[1] == '1' ? 35 : 0);
    }

    /// <summary>Counting from each one's first sale at the new price would pass over the weeks that it lost.</summary>
    [Fact]
    public void SlowSellersAreReadFromTheDayOnWhichAllPricesChanged()
    {
        SimulatedBusiness business = new(BusinessKind.Named("plain") with { Products = 40, MostUnits = 8 }, 1);
        using Seller seller = new(business);
        Dictionary<string, double> prices = seller.Plan(seller.Fit().Output, ReviewScore.Rash);
        string day = $"{business.NextMonday.AddDays(2):O}";
        business.Trade(26, (id, _) => prices.TryGetValue(id, out double price) ? price : null);

        Assert.Equal([day], seller.Review("--format json").Texts("since").OfType<string>().Distinct());
    }

    [Fact]
    public void ATrialShortlyBeforeThePlanIsNotTakenForItsStart()
    {
        SimulatedBusiness business = new(Quiet, 1);
        using Seller seller = new(business);
        business.Trade(14, seller.DesignTrial(seller.Fit().Output));
        Dictionary<string, double> prices = seller.Plan(seller.FitWithTrial().Output, "--min-chance 70%");
        string day = $"{business.NextMonday.AddDays(2):O}";
        business.Trade(8, (id, _) => prices[id]);

        Assert.Equal([day], seller.Review("--format json").Texts("since").OfType<string>().Distinct());
    }

    [Theory]
    [InlineData(0.1, false)]
    [InlineData(0.15, false)]
    [InlineData(0.15, true)]
    [InlineData(0.25, true)]
    public void ADealAfterThePlanChangesNeitherItsDayNorItsVerdict(double cut, bool isADiscount)
    {
        SimulatedBusiness business = new(Quiet with { ExtraElasticity = 2 }, 1);
        using Seller seller = new(business);
        Dictionary<string, double> prices = seller.Plan(seller.Fit().Output, ReviewScore.Rash);
        DateOnly dealBegins = business.NextMonday.AddDays(70);
        business.Trade(16, (id, _) => id[1] == '1' ? null : prices[id]);
        Run without = seller.Review();

        string lines = business.CsvWithADeal(
            line => line.Id[1] != '1' && line.Date >= dealBegins && line.Date < dealBegins.AddDays(14),
            cut,
            isADiscount
        );
        Run review = Call($"review {seller.PlanFile} - --view summary --format json", lines);
        Assert.Equal(
            ("not working", without.Texts("since")[0]),
            (review.Texts("verdict")[0], review.Texts("since")[0])
        );
        Close(Figure(without, "sales_change"), Figure(review, "sales_change"), 0, 0.02);
    }

    [Theory]
    [InlineData("", "review needs two files")]
    [InlineData("simulated-order-lines.csv", "give first the plan's saved table")]
    public void TheWrongFilesAreRefusedWithTheCure(string second, string cure) =>
        Refused(Call($"review \"{Example("business.csv")}\" {(second == "" ? "" : $"\"{Example(second)}\"")}"), cure);

    private static double Figure(Run summary, string column) => summary.Numbers(column)[0]!.Value;
}
