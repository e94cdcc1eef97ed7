using System.Numerics;

namespace PaymentFunctional;

/// <summary>A set of limits that costs no allocation. Bit i stands for entry i of <see cref="Input.Limits"/>.</summary>
[Flags]
internal enum LimitSet
{
    None = 0,
    MaxAdvanceDays = 1,
    MaxCreditDays = 2,
    AllowedPaymentDays = 4,
    MinPrice = 8,
    MaxPrice = 16,
    MinOrderQuantity = 32,
    MaxOrderQuantity = 64,
    MinCycleDays = 128,
    MaxCycleDays = 256,
    MaxDemand = 512,
    AllowedPaymentTerms = 1024,
    MaxPriceChange = 2048,
    OrderMultiple = 4096,
    PriceStep = 8192,
    TermLengths = MaxAdvanceDays | MaxCreditDays,
    Menus = AllowedPaymentDays | AllowedPaymentTerms,
    Terms = TermLengths | Menus,
    Prices = MinPrice | MaxPrice | MaxPriceChange | PriceStep,
    Orders = MinOrderQuantity | MaxOrderQuantity | OrderMultiple,
    Cycles = MinCycleDays | MaxCycleDays,
    Steps = OrderMultiple | PriceStep,

    /// <summary>Those that the vectors of a plan keep by themselves.</summary>
    OnVectors = Terms | MinPrice | MaxPrice | MaxPriceChange | Cycles,

    /// <summary>Those that the vectors of a menu keep, or notice and hand over.</summary>
    OnMenus = OnVectors | MinOrderQuantity | MaxOrderQuantity | MaxDemand,
    All = 16383,
}

internal static class LimitSets
{
    public static LimitSet If(this LimitSet limits, bool condition) => condition ? limits : LimitSet.None;

    /// <summary>Whether the set holds any of the others.</summary>
    public static bool Has(this LimitSet limits, LimitSet others) => (limits & others) != 0;

    public static bool IsWithin(this LimitSet limits, LimitSet known) => (limits & ~known) == 0;

    public static IEnumerable<(LimitSet Limit, Input Input)> Members(this LimitSet limits)
    {
        for (int bit = 0; bit < Input.Limits.Count; bit++)
        {
            if (((int)limits & (1 << bit)) != 0)
            {
                yield return ((LimitSet)(1 << bit), Input.Limits[bit]);
            }
        }
    }

    public static Input[] Inputs(this LimitSet limits)
    {
        Input[] inputs = new Input[BitOperations.PopCount((uint)limits)];
        for (int at = 0; at < inputs.Length; at++, limits &= limits - 1)
        {
            inputs[at] = Input.Limits[BitOperations.TrailingZeroCount((uint)limits)];
        }

        return inputs;
    }
}
