namespace PaymentFunctional.Jobs;

/// <summary>One row may give its supplier's terms and delivery cost for all. They still hold if that row is invalid for another reason.</summary>
internal static class SupplierFacts
{
    /// <summary>The scenarios of the valid products, with what only invalid rows say of their suppliers.</summary>
    public static Scenario[] Kept(IReadOnlyList<Product> products, RowInputs inputs)
    {
        Dictionary<string, PaymentTerms?> terms = OnlyInInvalidRows(products, row =>
            row.Terms(Input.SupplierPaymentTerms)
        );
        Dictionary<string, double?> costs = OnlyInInvalidRows(products, row =>
            row.Number(Input.SupplierOrderCost) is >= 0 and double cost ? cost : (double?)null
        );
        return [.. products.Where(product => product.Scenario is not null).Select(Completed)];

        Scenario Completed(Product product)
        {
            string supplier = SupplierOf(product);
            if (!terms.ContainsKey(supplier) && !costs.ContainsKey(supplier))
            {
                return product.Scenario!;
            }

            ScenarioInputs given = inputs.In(product.Row);
            return Scenario
                .Create(
                    given with
                    {
                        SupplierPaymentTerms = terms.GetValueOrDefault(supplier) ?? given.SupplierPaymentTerms,
                        SupplierOrderCost = costs.GetValueOrDefault(supplier) ?? given.SupplierOrderCost,
                    }
                )
                .OrStop();
        }
    }

    private static string SupplierOf(Product product) => product.Given(Input.Supplier).Trim();

    private static Dictionary<string, T?> OnlyInInvalidRows<T>(IReadOnlyList<Product> products, Func<InputRow, T?> fact)
        where T : struct
    {
        ILookup<bool, Product> giving = products
            .Where(product => !product.Row.IsMalformed && SupplierOf(product) != "" && fact(product.Row) is not null)
            .ToLookup(product => product.Scenario is not null);
        return giving[false]
            .ExceptBy(giving[true].Select(SupplierOf), SupplierOf)
            .ToDictionary(SupplierOf, product => fact(product.Row));
    }
}
