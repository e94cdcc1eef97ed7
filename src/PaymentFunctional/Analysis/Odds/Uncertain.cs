namespace PaymentFunctional;

/// <summary>A product or a customer, with all that is uncertain about it.</summary>
/// <typeparam name="T">Which of the two.</typeparam>
/// <param name="Value">It, at its estimates.</param>
/// <param name="Uncertainties">What its odds are drawn from.</param>
public sealed record Uncertain<T>(T Value, IReadOnlyList<Uncertainty> Uncertainties);
