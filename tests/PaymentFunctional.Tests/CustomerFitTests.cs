using MathNet.Numerics.Distributions;

namespace PaymentFunctional.Tests;

public sealed class CustomerFitTests
{
    private static readonly DateOnly Start = new(2025, 1, 1);

    [Theory]
    [InlineData(1, 1.0, 10.0, 20.0)]
    [InlineData(2, 0.5, 4.0, 25.0)]
    [InlineData(3, 2.0, 15.0, 8.0)]
    public void ShrunkFiguresAreNearerTheTruthThanRawOnesOrTheLedgersMean(
        int seed,
        double shape,
        double between,
        double within
    )
    {
        Random random = new(seed);
        (double Risk, double Late)[] truth =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(_ =>
                    (Gamma.Sample(random, shape, shape / 0.4), Math.Max(0, Normal.Sample(random, 25, between)))
                ),
        ];
        CustomerInvoice[][] ledger = Array.ConvertAll(truth, one =>
            Enumerable.Range(0, (int)random.LogBetween(2, 150)).Select(_ => Simulated(one.Risk, one.Late)).ToArray()
        );
        IReadOnlyList<CustomerFit> fits = CustomerFit.Of(ledger, showsLosses: true).Value();

        Compare(
            one => one.Risk,
            fit => fit.DefaultRisk,
            invoices => invoices.Sum(one => one.WrittenOff) / invoices.Sum(one => one.Amount * 45 / 365)
        );
        Compare(
            one => one.Late,
            fit => fit.DaysLate,
            invoices =>
                invoices.Sum(one => one.Amount * one.DaysPastDue ?? 0)
                / Math.Max(1e-9, invoices.Sum(one => one.Amount - one.WrittenOff))
        );

        CustomerInvoice Simulated(double risk, double late)
        {
            double amount = random.LogBetween(100, 1000);
            bool isLost = random.NextDouble() > Math.Exp(-risk * 45 / 365);
            return new(
                new(45, amount, isLost ? amount : 0)
                {
                    DaysPastDue = isLost ? null : Normal.Sample(random, late, within),
                }
            );
        }

        void Compare(
            Func<(double Risk, double Late), double> right,
            Func<CustomerFit, ShrunkEstimate?> shrunk,
            Func<Invoice[], double> raw
        )
        {
            Invoice[][] invoices = Array.ConvertAll(ledger, own => Array.ConvertAll(own, one => one.Invoice));
            double whole = raw([.. invoices.SelectMany(own => own)]);
            double miss = Miss(at => shrunk(fits[at])!.Value.Value);
            Assert.InRange(miss, 0, 0.9 * Math.Min(Miss(at => raw(invoices[at])), Miss(_ => whole)));
            Close(
                miss,
                fits.Average(fit => Math.Pow(shrunk(fit)!.Value.StandardError, 2)),
                0.4,
                what: "the stated error"
            );

            double Miss(Func<int, double> guess) =>
                truth.Select((one, at) => Math.Pow(guess(at) - right(one), 2)).Average();
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(6)]
    public void ThreePaidInvoicesAreNoRiskOfZeroAndOneLossNoCertainty(int losses)
    {
        IEnumerable<CustomerInvoice[]> others = Enumerable
            .Range(0, 20)
            .Select(at => Invoices(paid: 30, lost: at < losses ? 1 : 0));
        double[] risks =
        [
            .. CustomerFit
                .Of([Invoices(3, 0), Invoices(0, Math.Sign(losses)), .. others], showsLosses: true)
                .Value()
                .Select(fit => fit.DefaultRisk!.Value.Value),
        ];

        Assert.InRange(risks[0], 0.005, 0.2);
        Assert.InRange(risks[1], risks[0], 1);

        static CustomerInvoice[] Invoices(int paid, int lost) =>
            [.. Enumerable.Range(0, paid + lost).Select(at => new CustomerInvoice(new(30, 1, at < lost ? 1 : 0)))];
    }

    [Theory]
    [InlineData("30 30 30 30 30 60", 30)]
    [InlineData("30 30 30 30 30 60 60 60", 60)]
    [InlineData("60 30 30 30 30 30 30 60 60 60", 30)]
    [InlineData("31 45 59 38 52", 45)]
    public void TodaysTermsAreNewOnesOnlyOnceTheyHaveLasted(string terms, double days)
    {
        CustomerInvoice[] invoices =
        [
            .. terms
                .Split(' ')
                .Select(
                    (term, at) => new CustomerInvoice(new(int.Parse(term, null), 1, 0)) { Date = Start.AddDays(at) }
                ),
        ];
        Assert.Equal(
            PaymentTerms.Net(days),
            CustomerFit.Of([invoices], showsLosses: false).Value()[0].CurrentPaymentTerms
        );
    }

    [Fact]
    public void SalesAreThoseOfTheLedgersLastYearAndOverdueIsWhatIsOpenPastItsDate()
    {
        IReadOnlyList<CustomerFit> fits = CustomerFit
            .Of(
                [
                    [Dated(0, 1), Dated(1, 2), Dated(300, 4, openFor: 20)],
                    [Dated(365, 8, openFor: -30)],
                    [Dated(0, 16)],
                ],
                showsLosses: false
            )
            .Value();

        Assert.Equal([6, 8, 0], fits.Select(fit => fit.YearlySales));
        Assert.Equal([4, 0, 0], fits.Select(fit => fit.Overdue));
        Assert.All(fits, fit => Assert.Null(fit.DefaultRisk));

        static CustomerInvoice Dated(int day, double value, double? openFor = null) =>
            new(new(30, value, 0) { IsOpen = openFor is not null, DaysPastDue = openFor > 0 ? openFor : null })
            {
                Date = Start.AddDays(day),
                Value = value,
            };
    }
}
