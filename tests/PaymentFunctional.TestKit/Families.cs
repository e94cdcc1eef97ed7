namespace PaymentFunctional.TestKit;

/// <summary>Random products of the kinds in the reference files, and of harder ones.</summary>
public static class Families
{
    public static double Between(this Random random, double low, double high) =>
        low + ((high - low) * random.NextDouble());

    public static double LogBetween(this Random random, double low, double high) =>
        Math.Exp(random.Between(Math.Log(low), Math.Log(high)));

    public static T OneOf<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static ScenarioInputs Retail(Random random)
    {
        double cost = random.LogBetween(1, 500);
        double elasticity = random.Between(1.2, 6);
        double sensitivity = elasticity / (cost * random.Between(1.2, 2.5));
        double rate = random.Between(0.02, 0.15);
        double risk = random.Between(0.01, 0.3);
        double markup = 1 + (sensitivity * cost);
        return new()
        {
            UnitCost = cost,
            OrderCost = random.LogBetween(10, 500),
            HoldingCost = cost * random.Between(0.15, 0.4),
            InterestRate = rate,
            MarketSize = random.LogBetween(50, 50_000) * Math.Exp(elasticity),
            PriceSensitivity = sensitivity,
            AdvanceSensitivity = rate / 2 * markup * random.LogBetween(0.4, 3),
            CreditSensitivity = (risk + (rate / 2)) * markup * random.LogBetween(0.5, 1.8),
            AdvanceDiscount = random.Between(0, 0.2),
            DefaultRisk = risk,
            MaxAdvanceDays = random.OneOf(30, 90, 365),
            MaxCreditDays = random.OneOf(90, 365, 730),
            InterestBasis = random.Next(5) == 0 ? InterestBasis.Full : InterestBasis.Half,
        };
    }

    /// <summary>A market within a factor of two of the size at which cash breaks even.</summary>
    public static ScenarioInputs Thin(Random random)
    {
        ScenarioInputs given = Retail(random);
        double lambda = given.PriceSensitivity ?? 0;
        return given with
        {
            MarketSize =
                lambda
                * lambda
                * given.HoldingCost
                * given.OrderCost
                / 2
                * Math.Exp(2 + (lambda * given.UnitCost ?? 0))
                * random.LogBetween(0.5, 2),
        };
    }

    public static ScenarioInputs Wide(Random random)
    {
        double cost = random.LogBetween(1e-3, 1e6);
        double load = random.LogBetween(0.01, 20);
        double rate = random.LogBetween(1e-4, 1);
        double risk = random.LogBetween(1e-4, 3);
        return new()
        {
            UnitCost = cost,
            OrderCost = cost * random.LogBetween(0.01, 1e4),
            HoldingCost = cost * random.LogBetween(1e-3, 2),
            InterestRate = rate,
            MarketSize = random.LogBetween(1, 1e9) * Math.Exp(load),
            PriceSensitivity = load / cost,
            AdvanceSensitivity = rate / 2 * (1 + load) * random.LogBetween(0.2, 5),
            CreditSensitivity = (risk + (rate / 2)) * (1 + load) * random.LogBetween(0.2, 8),
            AdvanceDiscount = random.LogBetween(1e-4, 0.5),
            DefaultRisk = risk,
        };
    }

    /// <summary>Retail products with inputs that are zero or absent.</summary>
    public static ScenarioInputs Zeros(Random random)
    {
        ScenarioInputs given = Retail(random);
        return given with
        {
            InterestRate = random.Next(4) == 0 ? 0 : given.InterestRate,
            DefaultRisk = random.Next(4) == 0 ? 0 : given.DefaultRisk,
            AdvanceDiscount = random.Next(4) == 0 ? 0 : given.AdvanceDiscount,
            AdvanceSensitivity = random.OneOf(
                0,
                null,
                given.AdvanceSensitivity,
                given.AdvanceSensitivity,
                given.AdvanceSensitivity
            ),
            CreditSensitivity = random.OneOf(
                0,
                null,
                given.CreditSensitivity,
                given.CreditSensitivity,
                given.CreditSensitivity
            ),
            MaxAdvanceDays = random.OneOf(0, null, given.MaxAdvanceDays),
            MaxCreditDays = random.OneOf(0, null, given.MaxCreditDays),
        };
    }

    public static ScenarioInputs Any(Random random) => random.OneOf(Retail, Thin, Wide, Zeros)(random);

    /// <summary>Any product, under a random mix of limits near its textbook policy.</summary>
    public static ScenarioInputs Limited(Random random) =>
        WithLimits(random, random.OneOf(Retail, Retail, Any)(random));

    public static ScenarioInputs WithLimits(Random random, ScenarioInputs given)
    {
        double price = given.UnitCost + (1 / given.PriceSensitivity) ?? 0;
        double demand = new Printed(given).Demand(0, price);
        double cycle = new Printed(given).Eq17(0, price);
        (double? minPrice, double? maxPrice) = Pair(price, 1.3);
        (double? minOrder, double? maxOrder) = Pair(demand * cycle, 3);
        (double? minCycle, double? maxCycle) = Pair(cycle * 365, 3);
        return given with
        {
            MinPrice = minPrice,
            MaxPrice = maxPrice,
            MinOrderQuantity = minOrder,
            MaxOrderQuantity = maxOrder,
            MinCycleDays = minCycle,
            MaxCycleDays = maxCycle,
            MaxDemand = random.Next(3) == 0 ? demand * random.LogBetween(0.4, 2) : null,
            AllowedPaymentDays =
                random.Next(4) == 0
                    ? random.OneOf<double[]>([-30, 0, 30, 60, 90], [30, 60], [-30, -7], [-14, 0], [0, 15, 400])
                    : null,
        };

        (double? Min, double? Max) Pair(double centre, double spread)
        {
            double one = centre * random.LogBetween(1 / spread, spread);
            double other = centre * random.LogBetween(1 / spread, spread);
            return random.OneOf<(double?, double?)>(
                (null, null),
                (null, null),
                (null, null),
                (one, null),
                (null, one),
                (one, one),
                (Math.Min(one, other), Math.Max(one, other))
            );
        }
    }

    /// <summary>A menu of four terms, and a band of a tenth around a price near the textbook's.</summary>
    public static ScenarioInputs Banded(Random random, ScenarioInputs given) =>
        given with
        {
            AllowedPaymentDays = [-30, 0, 30, 60],
            CurrentPrice = (given.UnitCost + (1 / given.PriceSensitivity)) * random.Between(0.8, 1.2),
            MaxPriceChange = 0.1,
        };

    /// <summary>Any valid product at all: each input may lie anywhere in the range of a double.</summary>
    public static ScenarioInputs Extreme(Random random)
    {
        ScenarioInputs given = random.OneOf(Any, Limited)(random);
        double reach = random.OneOf(1e10, 1e29, 1e100, 1e308);
        return given with
        {
            UnitCost = Wild(given.UnitCost),
            OrderCost = Wild(given.OrderCost),
            HoldingCost = Wild(given.HoldingCost),
            InterestRate = Wild(given.InterestRate),
            MarketSize = Wild(given.MarketSize),
            PriceSensitivity = Wild(given.PriceSensitivity),
            AdvanceSensitivity = Wild(given.AdvanceSensitivity),
            CreditSensitivity = Wild(given.CreditSensitivity),
            AdvanceDiscount = Wild(given.AdvanceDiscount),
            DefaultRisk = Wild(given.DefaultRisk),
            MaxAdvanceDays = Wild(given.MaxAdvanceDays),
            MaxCreditDays = Wild(given.MaxCreditDays),
            MaxDemand = given.MaxDemand is null ? null : Wild(given.MaxDemand),
        };

        double? Wild(double? usual) =>
            random.Next(40) switch
            {
                0 when reach > 1e300 => random.OneOf(double.Epsilon, double.MaxValue),
                < 12 => random.LogBetween(1 / reach, reach),
                _ => usual,
            };
    }
}
