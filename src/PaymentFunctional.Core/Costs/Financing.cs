namespace PaymentFunctional;

/// <summary>How money is valued in choosing a product's supply. The default charges nothing beyond its interest.</summary>
/// <param name="CapitalRate">μ: what a plan charges for each unit of working capital, a year.</param>
/// <param name="TakesDiscount">Whether the supplier's discount is taken; null for whichever is cheaper.</param>
internal readonly record struct Financing(double CapitalRate, bool? TakesDiscount = null);
