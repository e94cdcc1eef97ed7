namespace PaymentFunctional.Tests;

public sealed class OrderTotalsTests
{
    /// <summary>Two lines of 120 in all.</summary>
    private static readonly OrderLine[] Lines = [Line(2, 15), Line(3, 30)];

    [Theory]
    [InlineData(20, 0, 120, 0.2)]
    [InlineData(20, 6, 126, 0.2)]
    [InlineData(21, 6, 126, 0.2)]
    [InlineData(24, 6, 150, 0.0)]
    [InlineData(0, 0, 120, 0.0)]
    [InlineData(20, 0, 137, null)]
    public void TheTotalShowsWhetherPricesIncludeTax(double tax, double shipping, double total, double? rate)
    {
        OrderTotals totals = new()
        {
            Tax = tax,
            Shipping = shipping,
            Total = total,
        };
        Assert.All(totals.Settle(Lines), line =>
            Assert.Equal(rate, line.IncludedTaxRate is { } found ? Math.Round(found, 9) : null)
        );
    }

    [Theory]
    [InlineData(12, null, 13.5)]
    [InlineData(12, 108.0, 13.5)]
    [InlineData(18, 108.0, 13.5)]
    [InlineData(6, 120.0, 15)]
    public void ACouponIsSharedButFreeDeliveryIsNot(double discount, double? subtotal, double price) =>
        Assert.Equal(
            price,
            new OrderTotals { Discount = discount, Subtotal = subtotal }
                .Settle(Lines)[0]
                .Price
        );

    [Fact]
    public void ALinesOwnDiscountIsNotTakenTwice()
    {
        OrderLine[] lines = [Lines[0].Less(0, 10)!.Value, Lines[1]];
        Assert.Equal(
            [10, 30],
            new OrderTotals { Discount = 10 }
                .Settle(lines)
                .Select(line => line.Price)
        );
    }

    private static OrderLine Line(double quantity, double price) =>
        new("A", new(2024, 1, 15), quantity) { Price = price };
}
