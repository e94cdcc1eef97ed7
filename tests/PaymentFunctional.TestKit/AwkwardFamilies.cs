namespace PaymentFunctional.TestKit;

/// <summary>Random products with the coincidences that people type and that continuous draws never hit.</summary>
public static class AwkwardFamilies
{
    public static ScenarioInputs Any(Random random) => random.OneOf(Round, Round, Everyday, Touching, Touching)(random);

    /// <summary>Everyday forms, at today's price or near it, with elasticities down to almost none.</summary>
    public static ScenarioInputs Everyday(Random random)
    {
        double cost = Math.Round(random.LogBetween(1, 500), 2);
        double price = Math.Round(cost * random.LogBetween(1.005, 2.5), 2);
        double? band = random.OneOf<double?>(0, 0, 0.1, null);
        return new()
        {
            UnitCost = cost,
            OrderCost = random.OneOf(5, 40, 250),
            HoldingRate = random.OneOf(0.1, 0.25),
            CurrentPrice = price,
            CurrentDemand = Math.Round(random.LogBetween(10, 1e6)),
            Elasticity = band is null ? -random.Between(0.5, 6) : -random.LogBetween(1e-7, 6),
            InterestRate = random.OneOf(0.03, 0.08),
            AdvanceLoss30d = random.OneOf<double?>(null, 0.002, 0.03),
            CreditLift30d = random.OneOf<double?>(null, 0.03, 0.1),
            BadDebt30d = random.OneOf(0.001, 0.005),
            MaxAdvanceDays = 30,
            MaxCreditDays = 90,
            MinPrice = price * (1 - band),
            MaxPrice = price * (1 + band),
        };
    }

    /// <summary>Numbers so round that terms tie, limits coincide and products break exactly even.</summary>
    public static ScenarioInputs Round(Random random) =>
        new()
        {
            UnitCost = random.OneOf(4, 8, 8, 9),
            OrderCost = random.OneOf(25, 100, 100),
            HoldingRate = random.OneOf(0.25, 0.25, 0.5),
            CurrentPrice = 10,
            CurrentDemand = random.OneOf(100, 100, 400),
            Elasticity = random.OneOf(-1, -2, -5),
            InterestRate = random.OneOf(0, 0.08),
            AdvanceLoss30d = random.OneOf<double?>(null, 0, 0.01),
            CreditLift30d = random.OneOf<double?>(null, 0, 0.2),
            BadDebt30d = random.OneOf(0, 0.001),
            MaxAdvanceDays = 30,
            MaxCreditDays = 60,
            AllowedPaymentDays = random.OneOf<double[]?>(null, [0, 30], [-30, 0, 60]),
            MinPrice = random.OneOf<double?>(null, null, 10),
            MaxPrice = random.OneOf<double?>(null, 10, 10),
            MinOrderQuantity = random.OneOf<double?>(null, null, 50, 100),
            MaxOrderQuantity = random.OneOf<double?>(null, null, 100),
            MinCycleDays = random.OneOf<double?>(null, null, 73),
            MaxCycleDays = random.OneOf<double?>(null, null, 73, 365),
            MaxDemand = random.OneOf<double?>(null, null, 100),
        };

    /// <summary>Limits that meet exactly, or overlap or miss by anything from 1e-15 to 1e-6.</summary>
    public static ScenarioInputs Touching(Random random)
    {
        ScenarioInputs given = Families.Retail(random);
        double price = (given.UnitCost + (1 / given.PriceSensitivity) ?? 0) * random.Between(0.9, 1.2);
        double demand = new Printed(given).Demand(0, price);
        double days = 365 * new Printed(given).Eq17(0, price) * random.LogBetween(0.5, 2);
        double order = demand * days / 365;
        double off = 1 + (random.OneOf(-1, 0, 1, 1) * random.LogBetween(1e-15, 1e-6));
        return random.Next(5) switch
        {
            0 => given with { MinOrderQuantity = order * off, MaxCycleDays = days, MaxDemand = demand },
            1 => given with { MinOrderQuantity = order * off, MaxCycleDays = days, MinPrice = price },
            2 => given with { MaxOrderQuantity = order / off, MinCycleDays = days, MaxPrice = price },
            3 => given with { MaxDemand = demand / off, MaxPrice = price },
            _ => given with { MaxDemand = demand / off, MaxPrice = price, AllowedPaymentDays = [0, 30] },
        };
    }
}
