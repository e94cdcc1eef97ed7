using MathNet.Numerics.Distributions;

namespace PaymentFunctional.Properties;

/// <summary>A year's books of a simulated shop, with trade discounts, coupons, returns, tax and lines that cannot be used.</summary>
public sealed class BooksProperties(ITestOutputHelper output)
{
    private const int Days = 364;

    private static readonly DateOnly Start = new(2024, 1, 1);

    [Fact]
    public void AFitAccountsForAllTheMoneyInItsBooks() =>
        Census.Run(output, Sample.Of(Families.Retail), Census.AtLeast(60), ["reconciles", "leaves out much"], sample =>
        {
            Books books = new(new(sample.Seed));
            DemandFit[] fits = Fit(books.Lines, books.IsPooled);
            YearlySales sales = YearlySales.Of(fits);

            Assert.Equal<(DateOnly?, DateOnly?)>((Start, Start.AddDays(Days - 1)), (sales.FirstDay, sales.LastDay));
            Close(books.Money, sales.InFile, 1e-9);
            Close(books.WithoutId, sales.LeftOut.GetValueOrDefault(LeftOut.NoId), 1e-9);
            Close(sales.InFile - sales.LeftOut.Values.Sum(), sales.LastYear, 1e-9);
            Close(0, sales.Unexplained, 0, 0.01 * books.Money);
            foreach ((DemandFit fit, Books.Product product) in fits.Zip(books.Products))
            {
                Assert.Equal(product.HasStopped, fit.Status == FitStatus.Stopped);
                Assert.Equal(books.Tax, fit.IncludedTaxRate ?? 0);
                if (!product.HasStopped)
                {
                    Close(product.Price, fit.CurrentPrice, 1e-9);
                    Close(1 - (product.Received / product.Listed), fit.AverageDiscount ?? 0, 0, 0.005);
                }
            }

            // The same books, where each amount is a fifth over what its price says.
            IEnumerable<OrderLine> padded = books.Lines.Select(line =>
                line with
                {
                    Amount = 1.2 * line.Quantity * line.Price * (1 - line.Discount),
                }
            );
            Assert.False(sales.IsUnexplained);
            Assert.True(YearlySales.Of(Fit(padded, books.IsPooled)).IsUnexplained);
            Assert.Equal(books.WithoutId > 0.15 * books.Money, sales.LeavesOutMuch);
            return sales.LeavesOutMuch ? "leaves out much" : "reconciles";
        });

    private static DemandFit[] Fit(IEnumerable<OrderLine> lines, bool isPooled)
    {
        DemandFit[] fits =
        [
            .. DemandFit
                .OfLines(lines, Period.Week)
                .Value()
                .OrderBy(one => one.Id, StringComparer.Ordinal)
                .Select(one => one.Fit),
        ];
        return isPooled ? [.. DemandFit.Pool(fits)] : fits;
    }

    private sealed class Books
    {
        private readonly Random random;
        private readonly double tradeShare;
        private readonly double couponShare;
        private readonly double returnShare;
        private readonly double anonymousShare;

        public Books(Random random)
        {
            this.random = random;
            tradeShare = random.OneOf(0, 0.2, 0.8);
            couponShare = random.OneOf(0, 0.1);
            returnShare = random.OneOf(0, 0.03);
            anonymousShare = random.OneOf(0, 0.02, 0.3);
            Tax = random.OneOf(0, 0.07, 0.2);
            IsPooled = random.Next(2) == 0;
            Products =
            [
                .. Enumerable
                    .Range(0, random.Next(3, 7))
                    .Select(at => new Product(random.Next(5, 60), at == 2 && random.Next(2) == 0)),
            ];
            for (int day = 0; day < Days; day++)
            {
                for (int at = 0; at < Products.Length; at++)
                {
                    Sell(at, day);
                }
            }
        }

        public List<OrderLine> Lines { get; } = [];

        public Product[] Products { get; }

        public double Tax { get; }

        public bool IsPooled { get; }

        public double Money { get; private set; }

        public double WithoutId { get; private set; }

        /// <summary>Each price lasts four weeks, and the year ends at the usual one.</summary>
        private void Sell(int at, int day)
        {
            Product product = Products[at];
            int spell = day / 28;
            double factor = spell == 12 ? 1 : 1 + (0.1 * (((spell + at) % 3) - 1));
            for (int order = 0; order < 2 && !(product.HasStopped && day > 200); order++)
            {
                double list = product.Price * factor;
                double units = 1 + Poisson.Sample(random, 6 * Math.Exp(-2.5 * (factor - 1)));
                double trade = random.NextDouble() < tradeShare ? 0.25 : 0;
                double coupon = random.NextDouble() < couponShare ? 0.1 * units * list * (1 - trade) : 0;
                double total = (units * list * (1 - trade)) - coupon;
                bool hasId = random.NextDouble() >= anonymousShare;
                OrderLine line = new($"{at}", Start.AddDays(day), units)
                {
                    Price = list,
                    Discount = trade,
                    LeftOut = hasId ? null : LeftOut.NoId,
                };
                OrderTotals totals = new()
                {
                    Discount = (units * list) - total,
                    Tax = total * Tax / (1 + Tax),
                    Total = total,
                };
                Lines.AddRange(totals.Settle([line]));
                double returned = hasId && random.NextDouble() < returnShare ? 1 : 0;
                Lines.AddRange(returned == 0 ? [] : [new(line.Id, line.Date, -1) { Price = total / units }]);
                double kept = total * (1 - (returned / units));
                Money += kept;
                WithoutId += hasId ? 0 : total;
                product.Received += hasId && factor == 1 ? kept : 0;
                product.Listed += hasId && factor == 1 ? (units - returned) * list : 0;
            }
        }

        /// <summary>With what it brought at today's price, and what that was on the list.</summary>
        public sealed record Product(double Price, bool HasStopped)
        {
            public double Received { get; set; }

            public double Listed { get; set; }
        }
    }
}
