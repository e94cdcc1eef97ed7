using System.Runtime.CompilerServices;

namespace PaymentFunctional.Paper;

/// <summary>One of the source paper's letters, the input that it stands for, and the name that it has here.</summary>
public sealed record Symbol(string Letter, Input Input, [CallerMemberName] string Name = "")
{
    public static Symbol UnitCost { get; } = new("c", Input.UnitCost);

    public static Symbol OrderCost { get; } = new("o", Input.OrderCost);

    public static Symbol HoldingCost { get; } = new("h", Input.HoldingCost);

    public static Symbol InterestRate { get; } = new("r", Input.InterestRate);

    public static Symbol PriceSensitivity { get; } = new("λ", Input.PriceSensitivity);

    public static Symbol AdvanceDiscount { get; } = new("d1", Input.AdvanceDiscount);

    public static Symbol DefaultRisk { get; } = new("d2", Input.DefaultRisk);

    public static Symbol Term { get; } = new("L", Input.PaymentDays);

    public static Symbol ListPrice { get; } = new("P", Input.Price);

    public static IReadOnlyList<Symbol> OfProduct { get; } =
    [
        UnitCost,
        OrderCost,
        HoldingCost,
        InterestRate,
        new("K", Input.MarketSize, nameof(Input.MarketSize)),
        PriceSensitivity,
        new("α1", Input.AdvanceSensitivity, nameof(Input.AdvanceSensitivity)),
        new("α2", Input.CreditSensitivity, nameof(Input.CreditSensitivity)),
        AdvanceDiscount,
        DefaultRisk,
    ];

    public override string ToString() => Letter;
}
