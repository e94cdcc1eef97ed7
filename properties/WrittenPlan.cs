using MathNet.Numerics.Distributions;
using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

/// <summary>One product's part in a plan, worked out plainly from the manual, with no code of the planner.</summary>
internal sealed class WrittenPlan(ScenarioInputs given, PaymentTerms terms, bool isCapped = false)
{
    private const int PricesOnAGrid = 9;

    private readonly string termsName = NameOf(terms);
    private readonly double spoilage = given.SpoilageRate ?? 0;
    private readonly double pack = given.OrderMultiple ?? 0;
    private readonly double safetyFactor = given.ServiceLevel is { } level ? Normal.InvCDF(0, 1, level) : 0;

    /// <summary>Not stocking, and each allowed way to order at each price point, or on a grid of prices.</summary>
    /// <param name="deliveryDays">Null for a free cycle.</param>
    public IEnumerable<Year> Choices(int? deliveryDays) =>
        (
            from price in Prices()
            let sales = Sales(given, termsName, price)
            from orders in WaysToOrder(sales.Demand, deliveryDays)
            where IsAllowed(orders)
            from takesDiscount in (bool[])(given.SupplierPaymentTerms?.HasDiscount == true ? [true, false] : [false])
            select Following(sales, orders, takesDiscount, shortShare: null)
        ).Prepend(default);

    /// <summary>What a planned row earns and ties up, once it is seen to keep its limits, its schedule and its break.</summary>
    public Year Checked(PlannedProduct product)
    {
        Plan row = product.Plan!.Value;
        (double Kept, double Demand, double Owed) sales = Sales(given, termsName, row.Policy.Price);
        bool isOnACycle = product is { DeliveryDays: not null, Orders.IsWhenNeeded: false };
        Orders orders = isOnACycle
            ? OnACycle(sales.Demand, row.Policy.CycleDays)
            : OfOneSize(sales.Demand, row.OrderQuantity, product.DeliveryDays ?? 0);

        Close(orders.Mean, row.OrderQuantity, 1e-9);
        Close(orders.CycleDays, row.Policy.CycleDays, 1e-9);
        Close(Smallest(orders), product.Orders!.Smallest, 1e-9);
        Assert.True(IsAllowed(orders), $"{orders} breaks a limit");
        Assert.True(isOnACycle ? orders.CycleDays % product.DeliveryDays == 0 : Smallest(orders) == Largest(orders));
        Assert.False(product.DeliveryDays > orders.CycleDays * (1 + 1e-9));
        Assert.Equal(UnitCost(given, Smallest(orders)), product.Orders.UnitCost);
        Assert.False(
            row.Policy.Price < given.MinPrice * (1 - 1e-11) || row.Policy.Price > given.MaxPrice * (1 + 1e-11)
        );
        double steps = (row.Policy.Price - given.PriceEnding) / given.PriceStep ?? 0;
        Close(Math.Round(steps), steps, 1e-9);

        Replenishment supply = product.Replenishment!;
        return Following(sales, orders, supply.TakesSupplierDiscount == true, supply.MaxBackorder / orders.Mean);
    }

    /// <summary>The mean order on a schedule of so many days, at some price.</summary>
    public double OrderEvery(double days, double price) => OnACycle(Sales(given, termsName, price).Demand, days).Mean;

    private IEnumerable<double> Prices()
    {
        double usual = given.UnitCost + (1 / given.PriceSensitivity) ?? 0;
        double lowest = given.MinPrice ?? 0.9 * usual;
        double highest = given.MaxPrice ?? 1.25 * usual;
        if (given.PriceStep is not { } step)
        {
            return Enumerable
                .Range(0, PricesOnAGrid + 1)
                .Select(at => lowest + ((highest - lowest) * at / PricesOnAGrid))
                .Distinct();
        }

        double ending = given.PriceEnding ?? 0;
        double first = ending + (Math.Ceiling((lowest - ending) / step) * step);
        return Enumerable.Range(0, int.MaxValue).Select(at => first + (at * step)).TakeWhile(price => price <= highest);
    }

    private IEnumerable<Orders> WaysToOrder(double demand, int? deliveryDays)
    {
        int interval = deliveryDays ?? 0;
        for (int cycle = interval; interval > 0 && cycle <= Business.LongestCycle; cycle += interval)
        {
            yield return OnACycle(demand, cycle);
        }

        double largest = OnACycle(demand, Business.LongestCycle).Mean;
        IEnumerable<double> sizes = (pack, deliveryDays) switch
        {
            (> 0, _) => Enumerable.Range(1, (int)(largest / pack)).Select(packs => packs * pack),
            (_, null) => Enumerable
                .Range(1, 40)
                .Select(at => largest * at * at / 1600)
                .Concat((given.QuantityBreaks ?? []).SelectMany(one => (double[])[one.From, one.From * 0.9999])),
            _ => [],
        };
        foreach (Orders orders in sizes.Select(size => OfOneSize(demand, size, interval)))
        {
            if (orders.CycleDays >= interval)
            {
                yield return orders;
            }
        }
    }

    /// <summary>Alternating packs leave half of one over.</summary>
    private Orders OnACycle(double demand, double days)
    {
        double reserve = SafetyStock(demand, reviewDays: days) + (pack / 2);
        double years = days / 365;
        double lasting = spoilage == 0 ? years : Grown(spoilage * years) / spoilage;
        return new((demand + (spoilage * reserve)) * lasting, days, reserve);
    }

    /// <summary>An order comes half an interval early on average.</summary>
    private Orders OfOneSize(double demand, double size, int deliveryDays)
    {
        double reserve = SafetyStock(demand, deliveryDays) + (demand * deliveryDays / 730);
        double lasting = size / (demand + (spoilage * reserve));
        double years =
            spoilage == 0 ? lasting : 2 * Math.Atanh(spoilage * lasting / (2 + (spoilage * lasting))) / spoilage;
        return new(size, 365 * years, reserve);
    }

    private double SafetyStock(double demand, double reviewDays)
    {
        double exposedDays = (given.LeadDays ?? 0) + reviewDays;
        double days = given.SafetyDays ?? safetyFactor * given.DemandVariability * Math.Sqrt(7 * exposedDays) ?? 0;
        return demand * days / 365;
    }

    private double Smallest(Orders orders) => pack > 0 ? Math.Floor((orders.Mean / pack) + 1e-9) * pack : orders.Mean;

    private double Largest(Orders orders) => pack > 0 ? Math.Ceiling((orders.Mean / pack) - 1e-9) * pack : orders.Mean;

    private bool IsAllowed(Orders orders) =>
        Smallest(orders) > 0
        && !(Smallest(orders) < given.MinOrderQuantity * (1 - 1e-10))
        && !(Largest(orders) > given.MaxOrderQuantity * (1 + 1e-10))
        && !(orders.CycleDays > given.MaxCycleDays * (1 + 1e-10))
        && !(isCapped && OverstatesPayables(orders));

    private bool OverstatesPayables(Orders orders) =>
        PartsOf[NameOf(given.SupplierPaymentTerms.GetValueOrDefault())].Any(part => part.Days > 0)
        && UnitCost(given, Smallest(orders)) != UnitCost(given, Largest(orders));

    /// <param name="sales">What the price brings.</param>
    /// <param name="orders">The orders, of which the smallest sets the cost.</param>
    /// <param name="takesDiscount">Whether the supplier's discount is taken.</param>
    /// <param name="shortShare">The share of a cycle that buyers wait; null for the cheapest.</param>
    private Year Following(
        (double Kept, double Demand, double Owed) sales,
        Orders orders,
        bool takesDiscount,
        double? shortShare
    )
    {
        double cost = UnitCost(given, Smallest(orders));
        double holding = given.HoldingCost ?? given.HoldingRate * cost ?? 0;
        double waiting = given.BackorderCost ?? 0;
        double outOfStock = shortShare ?? (waiting == 0 ? 0 : holding / (holding + waiting));
        double years = orders.CycleDays / 365;
        double stock = orders.Reserve + (orders.Mean * InStock(spoilage * years) * Math.Pow(1 - outOfStock, 2));
        double bought = cost * orders.Mean / years;
        (double paid, double owedYears) = SupplierPayment(takesDiscount);
        double interest = given.InterestRate * (given.InterestBasis == InterestBasis.Full ? 1 : 0.5) ?? 0;
        double supply =
            (bought * (paid - (interest * owedYears)))
            + (holding * stock)
            + (waiting * orders.Mean * outOfStock * outOfStock / 2)
            + (given.OrderCost / years ?? 0);
        return new((sales.Demand * sales.Kept) - supply, sales.Owed + (cost * stock) - (bought * owedYears));
    }

    /// <summary>exp(t) − 1, with all its digits near 0.</summary>
    private static double Grown(double t) => 2 * Math.Exp(t / 2) * Math.Sinh(t / 2);

    /// <summary>The mean of what is left of an order over a cycle with θT = t, by its series where that would cancel.</summary>
    private static double InStock(double t) => t < 0.02 ? 0.5 - (t / 12) + (t * t * t / 720) : (1 / t) - (1 / Grown(t));

    private (double Paid, double OwedYears) SupplierPayment(bool takesDiscount)
    {
        (double Paid, double Years)[] parts =
        [
            .. from part in PartsOf[NameOf(given.SupplierPaymentTerms.GetValueOrDefault())]
            let share = part.Share ?? (part.Discount > 0 == takesDiscount ? 1 : 0)
            select (share * (1 - part.Discount), part.Days / 365),
        ];
        return (parts.Sum(part => part.Paid), parts.Sum(part => part.Paid * part.Years));
    }

    /// <summary>A year's profit before deliveries, and the working capital.</summary>
    public readonly record struct Year(double Profit, double Capital);

    /// <param name="Mean">The mean order.</param>
    /// <param name="CycleDays">The mean time between orders.</param>
    /// <param name="Reserve">The stock that is left when one comes.</param>
    private readonly record struct Orders(double Mean, double CycleDays, double Reserve);
}
