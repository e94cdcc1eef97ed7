using System.IO.Compression;
using System.Xml.Linq;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>The answer that an owner reads, on a terminal, in a report and in a workbook.</summary>
public sealed class BriefTests : IDisposable
{
    private const string Careful = "--range elasticity=-4:-1.5 --range credit_lift_30d=0:10% --min-chance 70%";
    private const string Costs = "--order-cost 1 --holding-rate 20% --elasticity -1.5 --max-price-change 8%";
    private const string Book = "id,yearly_sales,days_late,bad_debt_30d\nSafe,40000,0,0%\nSlow,10000,30,9%\n";
    private const string Credit =
        "credit - --margin 30% --current-payment-terms net30 --interest-rate 9% --credit-lift-30d 5%";

    private static readonly string Plan = $"plan \"{Example("business.csv")}\"";
    private static readonly string[] Order =
    [
        "more a year than today",
        "The changes",
        "What to expect",
        "What it rests on",
        "Next step",
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("plan", "answer.txt")]
    [InlineData("plan", "answer.html")]
    [InlineData("plan", "answer.xlsx")]
    [InlineData("credit", "answer.txt")]
    [InlineData("credit", "answer.html")]
    [InlineData("credit", "answer.xlsx")]
    public void EveryMediumHasOneOrderAndASellersWords(string command, string file)
    {
        string call =
            command == "plan" ? $"{Plan} {Careful}" : $"{Credit} --range credit_lift_30d=2%:8% --min-chance 80%";
        Call($"{call} --output \"{scratch[file]}\"", Book);
        string told = file.EndsWith(".xlsx", StringComparison.Ordinal)
            ? OpenSheet(scratch[file]).Text
            : File.ReadAllText(scratch[file]);

        int[] places = [.. Order.Select(words => told.IndexOf(words, StringComparison.Ordinal))];
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
        Assert.DoesNotMatch("face value|chance of paying|does not carry|does not bind", told);
    }

    private const string Tea = "plan - --order-cost 10 --holding-rate 25% --current-price 20 --current-demand 900";

    [Theory]
    [InlineData("unit_cost,elasticity\n10,-1.2\n12,-5.5\n", "")]
    [InlineData("unit_cost,price_sensitivity\n10,0.1\n12,0.14\n", "")]
    [InlineData(
        "unit_cost,elasticity,credit_lift_30d\n10,2,14%\n",
        "--interest-rate 9% --bad-debt-30d 1% --max-credit-days 30"
    )]
    public void TheSuggestedRangesSuitTheCatalogue(string catalogue, string flags)
    {
        string suggested = Call($"{Tea} {flags}", catalogue).Output.Split("For example, add ")[1].Split(".\n")[0];
        Run careful = Call($"{Tea} {flags} {suggested} --format json", catalogue);

        Assert.Equal(0, careful.Exit);
        Assert.All(careful.Numbers("chance_of_gain"), chance => Assert.NotNull(chance));
    }

    [Fact]
    public void RowsThatAreLeftOutAreNamedBeforeAnyFigure() =>
        Assert.Equal(
            "The totals leave out 1 invalid row: b.",
            Call($"{Tea} --elasticity -3", "id,unit_cost\na,10\nb,-1\n").Output.Split('\n')[1]
        );

    [Fact]
    public void ARowWithoutTheMenuIsTheOnlyFault()
    {
        const string credit = "--elasticity -3 --credit-lift-30d 3% --interest-rate 9% --bad-debt-30d 1%";
        string error = Call($"{Tea} {credit}", "unit_cost,allowed_payment_terms\n10,net 30\n11,\n").Error;

        Assert.Contains("allowed_payment_terms differs", error, StringComparison.Ordinal);
        Assert.DoesNotContain("max_credit_days", error, StringComparison.Ordinal);
    }

    [Fact]
    public void TheBridgeStartsFromTheFilesOwnFigures()
    {
        Dictionary<string, (double Today, double Plan, double Change)> bridge = BridgeOf(Plan);
        Run products = Call($"{Plan} --format json");

        // The five products that pay today, from business.csv.
        const double revenue = (18.5 * 5200) + (16.9 * 2100) + (19.5 * 380) + (29 * 1900) + (13.5 * 1400);
        Close(5200 + 2100 + 380 + 1900 + 1400, bridge["units"].Today, 1e-12);
        Close(revenue, bridge["revenue"].Today, 1e-12);
        Close(-revenue * 0.09 * 30 / 365, bridge["interest"].Today, 1e-12);
        Close(-revenue * 0.005, bridge["bad_debt"].Today, 1e-12);
        Close(
            -((11.4 * 5200) + (9.8 * 2100) + (13.1 * 380) + (21 * 1900) + (9.2 * 1400)),
            bridge["purchasing"].Today,
            1e-12
        );
        Close(products.Numbers("demand").Sum()!.Value, bridge["units"].Plan, 1e-12);
        Close(Call($"{Plan} --view summary --format json").Numbers("gain")[0]!.Value, bridge["profit"].Change, 1e-9);
    }

    [Fact]
    public void TheSalesOfAProductThatIsDroppedAreNotForgotten()
    {
        const string rows = "id,unit_cost,current_price,current_demand\nKept,5,15,3000\nDear,20,10,1000\n";

        Says(
            Call($"plan - {Costs} --max-price-change 0", rows).Unaligned,
            "but drop Dear.",
            "Expect to sell 25.0% fewer units, and revenue to fall by 18.2%.",
            "Dear 10.00 drop it 0 -100.0%",
            "leaves out what loses money today: Dear. That is 1,000 units and 10,000 of revenue"
        );
    }

    [Fact]
    public void RaisingAPriceThatLosesMoneyTodayLowersSales()
    {
        // At an elasticity of 1.5, a rise of 8% leaves exp(−0.12) of the units.
        string told = Call($"plan - {Costs}", "id,unit_cost,current_price,current_demand\nLoser,10.2,10,3000\n").Output;

        Says(told, "Raise 1 price.", "Expect to sell 11.3% fewer units, and revenue to fall by 4.2%.");
    }

    [Fact]
    public void AGainThatNeedsAFractionOfACentIsNotPromised()
    {
        string told = Call(
            $"plan - {Costs}",
            "id,unit_cost,current_price,current_demand\nScrew,0.02,0.03,900000\n"
        ).Output;

        Assert.StartsWith("Change nothing", told, StringComparison.Ordinal);
        Says(told, "of the plan's gain cannot be had; set price_step");
        Assert.DoesNotContain("more a year than today", told, StringComparison.Ordinal);
    }

    [Fact]
    public void ATrialIsNotTakenForAPlanToReview()
    {
        Call($"trial \"{Example("business.csv")}\" --start 2026-01-05 --output \"{scratch["trial.csv"]}\"");
        Run run = Call($"review \"{scratch["trial.csv"]}\" \"{Example("simulated-order-lines.csv")}\"");

        Assert.Equal(2, run.Exit);
        Says(run.Error, "is a trial, and not the products of a plan");
    }

    [Fact]
    public void ACustomersBridgeCountsTheDaysThatItPaysEarly()
    {
        Dictionary<string, (double Today, double Plan, double Change)> bridge = BridgeOf(
            $"{Credit} --days-early 10",
            "id,yearly_sales,bad_debt_30d\nA,36500,1%\n"
        );

        Close(-0.09 * 20 * 100, bridge["interest"].Today, 1e-12);
        Close(-365, bridge["bad_debt"].Today, 1e-12);
        Close((0.3 * 36500) - 180 - 365, bridge["profit"].Today, 1e-12);
        Close(20 * 100, bridge["working_capital"].Today, 1e-12);
        Close(bridge.SkipLast(2).Sum(line => line.Value.Plan), bridge["profit"].Plan, 1e-12);
    }

    [Fact]
    public void PricesCanBeChargedAndAreThoseOfThePriceFile()
    {
        // The best price of each is 8% up: 0.918, which rounds past that limit; 0.0756, which has no cent within it; and 0.0783.
        const string rows =
            "id,name,unit_cost,current_price,current_demand\na,Cups,0.6,0.85,90000\nb,Pins,0.05,0.07,90000\nc,Nuts,0.05,0.0725,9000\n";
        string told = Call($"plan - {Costs}", rows).Unaligned;
        Call($"plan - {Costs} --output \"{scratch["plan.csv"]}\"", rows);
        File.WriteAllText(scratch["shop.csv"], "id,price\na,0.85\nb,0.07\nc,0.0725\n");
        Call($"apply \"{scratch["plan.csv"]}\" --to \"{scratch["shop.csv"]}\" --output \"{scratch["new.csv"]}\"");

        Assert.Equal("id,price\na,0.91\nb,0.07\nc,0.0783\n", File.ReadAllText(scratch["new.csv"]));
        Says(told, "Raise 2 prices.", "Cups a 0.85 0.91 ", "Nuts c 0.0725 0.0783 ", "Give a price_step");
    }

    [Theory]
    [InlineData("a,€6,€9,1000,", "€")]
    [InlineData("a,6,9,1000,SEK", "SEK")]
    public void TheCurrencyIsShownWhereItIsKnown(string row, string currency)
    {
        string told = Call($"plan - {Costs}", $"id,unit_cost,current_price,current_demand,Currency\n{row}\n").Output;

        Assert.Matches(currency == "€" ? @"earns €\d+ more" : @"earns \d+ SEK more", told);
        Says(told, $"The changes, in {currency}");
    }

    [Fact]
    public void AFitHandsOnTheCurrencyOfItsBooks()
    {
        IEnumerable<string> lines = File.ReadLines(Example("simulated-order-lines.csv"))
            .Select((line, at) => $"{line},{(at == 0 ? "Currency Code" : "GBP")}");
        Run fit = Call("fit demand - --period week --column id=Item --pool --format csv", string.Join('\n', lines));

        Says(Call($"plan - --settings \"{Example("settings.txt")}\"", fit.Output).Output, "GBP more a year than today");
    }

    [Theory]
    [InlineData("plan", 40)]
    [InlineData("plan", 80)]
    [InlineData("plan --view products", 80)]
    [InlineData("solve", 60)]
    public void ATerminalsLinesFitItsWidthAndLoseNoFigure(string command, int width)
    {
        string name = string.Join(' ', Enumerable.Repeat("Espresso", 4));
        string rows = $"id,unit_cost,current_price,current_demand\n{name},6,9,1234567\n{new string('x', 39)},60,90,5\n";
        string narrow = Call($"{command} - {Costs}", rows, width).Output;
        string wide = Call($"{command} - {Costs}", rows, screen: true).Output;

        Assert.All(narrow.Split('\n'), line => Assert.InRange(line.Length, 0, width));
        Assert.Contains(wide.Split('\n'), line => line.Length > width);
        Assert.Subset(Figures(narrow), Figures(wide));

        static HashSet<string> Figures(string text) =>
            [.. text.Split([' ', '\n']).Where(word => word.Any(char.IsAsciiDigit))];
    }

    [Fact]
    public void AWorkbookOpensOnTheAdviceAndItsTablesKeepTheirPlaces()
    {
        Call($"{Plan} --output \"{scratch["plan.xlsx"]}\"");
        (string[] sheets, string open, string text) = OpenSheet(scratch["plan.xlsx"]);

        Assert.Equal(["products", "suppliers", "terms", "summary", "bridge", "advice", "how it was made"], sheets);
        Assert.Equal("advice", open);
        Assert.StartsWith("Raise 4 prices and cut 1.", text, StringComparison.Ordinal);

        Run checkedAgain = Call($"check \"{scratch["plan.xlsx"]}\"");
        Assert.Equal(0, checkedAgain.Exit);
        Assert.DoesNotContain("advice", checkedAgain.Error, StringComparison.Ordinal);
    }

    private static Dictionary<string, (double Today, double Plan, double Change)> BridgeOf(
        string command,
        string input = ""
    )
    {
        Run run = Call($"{command} --view bridge --format json", input);
        return run.Rows.ToDictionary(
            row => row.GetProperty("line").GetString()!,
            row =>
                (
                    row.GetProperty("today").GetDouble(),
                    row.GetProperty("plan").GetDouble(),
                    row.GetProperty("change").GetDouble()
                )
        );
    }

    private static (string[] Sheets, string Open, string Text) OpenSheet(string path)
    {
        using ZipArchive package = ZipFile.OpenRead(path);
        XElement book = Part("xl/workbook.xml");
        XNamespace main = book.Name.Namespace;
        string[] sheets = [.. book.Descendants(main + "sheet").Select(sheet => (string)sheet.Attribute("name")!)];
        int active = (int)book.Descendants(main + "workbookView").Single().Attribute("activeTab")!;
        return (sheets, sheets[active], Part($"xl/worksheets/sheet{active + 1}.xml").Value);

        XElement Part(string name)
        {
            using Stream part = package.GetEntry(name)!.Open();
            return XElement.Load(part);
        }
    }
}
