namespace PaymentFunctional.Jobs;

/// <summary>Asks for the odds of a gain. They come from the rows' standard errors, and from these ranges.</summary>
public sealed record OddsOptions
{
    /// <summary>The columns of standard errors, which are read only if the odds are asked for.</summary>
    public static IEnumerable<Field> ErrorFields => ErrorColumns.Fields;

    /// <summary>Nine times in ten, each guessed input lies in its range.</summary>
    public IReadOnlyDictionary<Input, (double Low, double High)> Ranges { get; init; } =
        new Dictionary<Input, (double, double)>();

    /// <summary>For careful advice, the least chance of paying that a change must have.</summary>
    public double? MinChance { get; init; }

    internal static IEnumerable<Field> FieldsFor(OddsOptions? options) => options is null ? [] : ErrorFields;
}
