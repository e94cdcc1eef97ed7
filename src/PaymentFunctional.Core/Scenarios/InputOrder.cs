namespace PaymentFunctional;

/// <summary>
/// Orders products by their inputs, so that an answer depends on neither their names, their rows nor the unit of money.
/// Only between products that are otherwise the same does the name decide.
/// </summary>
internal static class InputOrder
{
    private static readonly Input[] Numbers = [.. Input.OfScenario.Where(input => input.IsNumber)];

    public static int Compare(Scenario one, Scenario other)
    {
        int order = CompareButForName(one, other);
        return order != 0 ? order : string.CompareOrdinal(one.Id, other.Id);
    }

    public static int CompareButForName(Scenario one, Scenario other)
    {
        int order = CompareNumbers(one.Given, other.Given);
        return order != 0 ? order : string.CompareOrdinal(Words(one), Words(other));

        static string Words(Scenario product) =>
            $"{product.CurrentPaymentTerms}; {product.SupplierPaymentTerms}; {product.InterestBasis}; "
            + $"{string.Join("; ", product.AllowedTerms ?? [])}; {product.Supplier}";
    }

    public static int CompareNumbers(ScenarioInputs one, ScenarioInputs other)
    {
        foreach (Input input in Numbers)
        {
            if (Nullable.Compare(one[input], other[input]) is not 0 and int order)
            {
                return order;
            }
        }

        return Compare(NumbersIn(one.QuantityBreaks ?? []), NumbersIn(other.QuantityBreaks ?? []));

        static IEnumerable<double> NumbersIn(IEnumerable<QuantityBreak> breaks) =>
            breaks.SelectMany(one => (double[])[one.From, one.UnitCost]);
    }

    /// <summary>By the first numbers that differ.</summary>
    public static int Compare(IEnumerable<double> one, IEnumerable<double> other) =>
        ((ReadOnlySpan<double>)[.. one]).SequenceCompareTo([.. other]);
}
