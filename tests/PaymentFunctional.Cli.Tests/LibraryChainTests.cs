using System.Globalization;

namespace PaymentFunctional.Cli.Tests;

/// <summary>From a fit to advice, a program that embeds the library gets what the command says.</summary>
public sealed class LibraryChainTests
{
    private const string Costs =
        "--order-cost 6 --holding-rate 25% --interest-rate 9% --bad-debt-30d 0.5% --elasticity -9";

    private static readonly ScenarioInputs Rest = new()
    {
        OrderCost = 6,
        HoldingRate = 0.25,
        InterestRate = 0.09,
        BadDebt30d = 0.005,
        Elasticity = -9,
    };

    [Theory]
    [InlineData("plain", false)]
    [InlineData("tried terms", true)]
    [InlineData("one price list", true)]
    [InlineData("tiered prices", true)]
    public void AFittedCatalogueHasTheCommandsOdds(string kind, bool pools)
    {
        SimulatedBusiness business = new(BusinessKind.Named(kind) with { Products = 12, MostUnits = 2000 }, 4);
        string fitted = Call($"fit demand - --period week {(pools ? "--pool" : "")} --format csv", business.Csv).Output;
        Run command = Call(
            $"plan - {Costs} --range order_cost=3:20 --min-chance 70% --view summary --format json",
            fitted
        );

        IReadOnlyList<DemandFit> fits = DemandFit.OfOrderLines(business.Lines, Period.Week).Value();
        Uncertainty guess = Uncertainty.Range(Input.OrderCost, 10, 3, 20).Value();
        Uncertain<Scenario>[] products =
        [
            .. (pools ? DemandFit.Pool(fits) : fits).Select(fit => fit.ToProduct(Rest, guess).Value()),
        ];
        CarefulPlan plan = CarefulPlan
            .Of([.. products.Select(one => one.Value)], [.. products.Select(one => one.Uncertainties)], 0.7)
            .Value();

        AssertSame(command, plan.Plan.Gain, plan.Odds.Whole!);
    }

    [Fact]
    public void OfTwoLimitsTheTighterCounts()
    {
        SimulatedBusiness business = new(BusinessKind.Named("plain") with { Products = 1, MostUnits = 9000 }, 4);
        DemandFit fit = DemandFit.OfOrderLines(business.Lines, Period.Week).Value()[0];
        Scenario product = fit.ToProduct(Rest with { MinPrice = 0.01, MaxPrice = fit.CurrentPrice }).Value().Value;

        Assert.Equal(
            ("P0", fit.MinPrice, fit.CurrentPrice),
            (product.Id, product.Inputs.MinPrice, product.Inputs.MaxPrice)
        );
    }

    [Fact]
    public void AGuessAtWhatCreditAddsLeavesTodaysDemandAsFitted()
    {
        SimulatedBusiness business = new(BusinessKind.Named("plain") with { Products = 1, MostUnits = 9000 }, 4);
        DemandFit fit = DemandFit.OfOrderLines(business.Lines, Period.Week).Value()[0];

        Scenario product = fit.ToProduct(Rest with { CreditLift30d = 0.05, CurrentPaymentTerms = PaymentTerms.Net(30) })
            .Value()
            .Value;

        Policy today = new(30, fit.CurrentPrice!.Value, 30);
        Close(fit.CurrentDemand!.Value, ProfitModel.Evaluate(product, today).Value().Demand, 1e-12);
    }

    [Fact]
    public void FittedCustomersHaveTheCommandsOdds()
    {
        string ledger = Example("simulated-ledger.csv");
        string fitted = Call($"fit defaults \"{ledger}\" --by Customer --format csv").Output;
        const string flags =
            "--margin 35% --interest-rate 9% --credit-lift-30d 5% --range margin=30%:40% --min-chance 70%";
        Run command = Call($"credit - {flags} --view summary --format json", fitted);

        string[][] rows = [.. File.ReadLines(ledger).Skip(1).Select(line => line.Split(','))];
        CustomerInvoice[][] invoices = [.. rows.GroupBy(row => row[0], InvoiceIn).Select(own => own.ToArray())];
        CustomerInputs rest = new()
        {
            Margin = 0.35,
            InterestRate = 0.09,
            CreditLift30d = 0.05,
            BadDebt30d = 0.9,
        };
        Uncertainty guess = Uncertainty.Range(Input.Margin, 0.35, 0.3, 0.4).Value();
        Uncertain<Customer>[] customers =
        [
            .. CustomerFit.Of(invoices, showsLosses: true).Value().Select(fit => fit.ToCustomer(rest, guess).Value()),
        ];
        CreditOptions options = new()
        {
            MinChance = 0.7,
            Uncertainties = [.. customers.Select(one => one.Uncertainties)],
        };
        CreditPlan plan = CreditPlan.Of([.. customers.Select(one => one.Value)], options).Value();

        AssertSame(command, plan.Gain, plan.Odds!);

        CustomerInvoice InvoiceIn(string[] row)
        {
            double amount = double.Parse(row[4], CultureInfo.InvariantCulture);
            double lost = row[5] == "" ? 0 : double.Parse(row[5], CultureInfo.InvariantCulture);
            bool isOpen = row[3] == "" && lost == 0;
            int? until = isOpen ? rows.Max(one => Math.Max(Day(one[1]) ?? 0, Day(one[3]) ?? 0)) : Day(row[3]);
            int? late = until - Day(row[2]);
            Invoice invoice = new(Day(row[2]) - Day(row[1]) ?? 0, amount, lost)
            {
                IsOpen = isOpen,
                DaysPastDue = isOpen && late <= 0 ? null : late,
            };
            return new(invoice) { Date = DateOnly.FromDayNumber(Day(row[1]) ?? 0), Value = amount };
        }

        static int? Day(string date) =>
            date == "" ? null : DateOnly.Parse(date, CultureInfo.InvariantCulture).DayNumber;
    }

    private static void AssertSame(Run command, double? gain, Odds odds)
    {
        Assert.True(odds.GainLow < odds.GainHigh);
        Close(command.Numbers("gain")[0] ?? 0, gain, 1e-9);
        Close(command.Numbers("gain_low")[0] ?? 0, odds.GainLow, 1e-9);
        Close(command.Numbers("gain_high")[0] ?? 0, odds.GainHigh, 1e-9);
        Close(command.Numbers("chance_of_gain")[0] ?? 0, odds.ChanceOfGain, 1e-9);
    }
}
