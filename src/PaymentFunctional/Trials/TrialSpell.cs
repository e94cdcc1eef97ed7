namespace PaymentFunctional;

/// <summary>One product's price in one spell of a trial.</summary>
/// <param name="Id">The product.</param>
/// <param name="Spell">From 1.</param>
/// <param name="FirstDay">The first day of the price.</param>
/// <param name="LastDay">Its last; null in the last spell, which returns to today's prices.</param>
/// <param name="CurrentPrice">The list price before the spell.</param>
/// <param name="Price">The list price in it.</param>
public sealed record TrialSpell(
    string Id,
    int Spell,
    DateOnly FirstDay,
    DateOnly? LastDay,
    double CurrentPrice,
    double Price
);
