namespace PaymentFunctional;

/// <summary>When a product's orders are placed. The default is a free cycle, which orders the instant that it needs to.</summary>
internal readonly record struct Rhythm
{
    /// <summary>Whether it orders every so many deliveries, in amounts that alternate between whole packs.</summary>
    public bool IsOnACycle { get; private init; }

    /// <summary>Whether it orders one amount, at the last delivery before stock runs out.</summary>
    public bool IsWhenNeeded => DeliveryDays > 0;

    /// <summary>The mean stock that alternating packs leave over: half of one.</summary>
    public double LeftoverUnits { get; private init; }

    /// <summary>The same in years of demand, for an order that comes half an interval early on average.</summary>
    public double LeftoverYears => DeliveryDays / Year.Days / 2;

    /// <summary>The interval of a product that is ordered when needed, and else 0.</summary>
    public double DeliveryDays { get; private init; }

    public static Rhythm OnACycle(Steps? packs) => new() { IsOnACycle = true, LeftoverUnits = packs?.Size / 2 ?? 0 };

    public static Rhythm WhenNeeded(double deliveryDays) => new() { DeliveryDays = deliveryDays };

    /// <summary>The time between two chances to order.</summary>
    public double ReviewDays(double cycleYears) => IsOnACycle ? cycleYears * Year.Days : DeliveryDays;
}
