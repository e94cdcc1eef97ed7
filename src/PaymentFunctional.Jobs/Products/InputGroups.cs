using static PaymentFunctional.Input;

namespace PaymentFunctional.Jobs;

/// <summary>A product's inputs in the order in which a newcomer needs them.</summary>
public static class InputGroups
{
    private static readonly Input[] Needed =
    [
        UnitCost,
        OrderCost,
        HoldingRate,
        CurrentPrice,
        CurrentDemand,
        Elasticity,
    ];

    /// <summary>These lead their groups. The rest follow as they are declared.</summary>
    private static readonly Input[] Commonest =
    [
        Supplier,
        SupplierOrderCost,
        CurrentPaymentTerms,
        InterestRate,
        Input.InterestBasis,
        CreditLift30d,
        BadDebt30d,
        AdvanceLoss30d,
        DaysLate,
        AllowedPaymentTerms,
        MaxPriceChange,
    ];

    public static IReadOnlyList<(string Title, Input[] Inputs)> All { get; } =
    [
        ("Needed", Needed),
        ("Supply", Playing(InputRole.Cost, InputRole.Delivery)),
        ("Demand, in the model's form", Playing(InputRole.Demand)),
        ("Terms", Playing(InputRole.Terms)),
        ("Limits", Playing(InputRole.Limit)),
        ("Steps", Playing(InputRole.Step)),
    ];

    private static Input[] Playing(params InputRole[] roles) =>
        [.. Commonest.Union(OfScenario).Except(Needed).Where(input => roles.Contains(input.Role))];
}
