using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>What the products of one plan must agree on, and the terms that they leave to choose from.</summary>
internal static class CatalogueRules
{
    /// <summary>Ten years each way. Every whole day within the longest terms is tried.</summary>
    private const int LongestTerm = 3650;

    public static IEnumerable<InputError?> Check(IReadOnlyList<Scenario> products)
    {
        if (products.Count == 0)
        {
            return [new(Input.UnitCost, "is not given for any product; a plan needs at least one valid product")];
        }

        // A product that must keep its terms has set its limits on them aside.
        int[] free = [.. Enumerable.Range(0, products.Count).Where(at => !products[at].KeepsCurrentTerms)];
        Input menu = products.Any(product => product.Limits.Menu is { IsWritten: true })
            ? Input.AllowedPaymentTerms
            : Input.AllowedPaymentDays;
        return
        [
            Same(menu, (one, other) =>
                one.Menu == other.Menu
                || (one.Menu, other.Menu) is ({ } first, { } second) && first.Terms.ToHashSet().SetEquals(second.Terms)
            ),
            Same(Input.MaxAdvanceDays, (one, other) => one.Limits.MaxAdvanceDays == other.Limits.MaxAdvanceDays)
                ?? HasAnEnd(Regime.Advance, Input.MaxAdvanceDays),
            Same(Input.MaxCreditDays, (one, other) => one.Limits.MaxCreditDays == other.Limits.MaxCreditDays)
                ?? HasAnEnd(Regime.Credit, Input.MaxCreditDays),
            .. Enumerable
                .Range(0, products.Count)
                .Where(at => products[at].Supplier is not null)
                .GroupBy(at => products[at].Supplier)
                .Select(supplier => HasOneCost(products, supplier)),
        ];

        InputError? Same(Input input, Func<Scenario, Scenario, bool> agree) =>
            Array.FindIndex(free, at => !agree(products[free[0]], products[at])) is >= 0 and int other
                ? new(input, "differs between products, but a plan has one term for all; make it the same in every row")
                {
                    Products = [free[0], free[other]],
                }
                : null;

        InputError? HasAnEnd(Regime regime, Input limit) =>
            free.Select(at => products[at])
                .Any(product =>
                    product.Offers(regime) && product.Menu is null && !(product.LimitOn(limit) <= LongestTerm)
                )
                ? new(
                    limit,
                    Invariant(
                        $"is needed for a plan, and must be at most {LongestTerm}; {limit.Cure}, or give a menu of terms"
                    )
                )
                : null;
    }

    /// <summary>The terms at which some product can be priced, and those of the menu at which none can.</summary>
    public static (PaymentTerms[] Allowed, PaymentTerms[] Skipped) Terms(IReadOnlyList<Scenario> products)
    {
        Scenario[] free = [.. products.Where(product => !product.KeepsCurrentTerms)];
        if (free is [])
        {
            return (
                [
                    .. products
                        .Select(product => product.CurrentPaymentTerms.GetValueOrDefault())
                        .Distinct()
                        .OrderBy(terms => terms.ToString(), StringComparer.Ordinal),
                ],
                []
            );
        }

        IEnumerable<PaymentTerms> listed = free[0]
            .Menu?.Terms.OrderBy(terms => terms.DueDays)
            .ThenBy(terms => terms.ToString(), StringComparer.Ordinal)
            ?? WholeDays(free);
        ILookup<bool, PaymentTerms> byUse = listed.ToLookup(terms => free.Any(product => product.Allows(terms)));
        return ([.. byUse[true]], free[0].Menu is null ? [] : [.. byUse[false]]);
    }

    /// <summary>
    /// Why a product cannot be priced at all of the terms, or null. Of plain terms, the two ends settle it.
    /// </summary>
    public static InputError? Unpriced(Scenario product, PaymentTerms[] terms)
    {
        foreach (PaymentTerms one in product.Menu is null ? [terms[0], terms[^1]] : terms)
        {
            if (!product.Allows(one))
            {
                return ProfitModel.CheckTerm(product, one) is { } error
                    ? new(Input.PaymentTerms, $"\"{one}\", which the plan may choose, {error.Problem}")
                    : null;
            }
        }

        return null;
    }

    private static IEnumerable<PaymentTerms> WholeDays(Scenario[] products)
    {
        int earliest = products.Any(product => product.Offers(Regime.Advance))
            ? (int)products[0].Limits.MaxAdvanceDays
            : 0;
        int latest = products.Any(product => product.Offers(Regime.Credit)) ? (int)products[0].Limits.MaxCreditDays : 0;
        return Enumerable.Range(-earliest, earliest + latest + 1).Select(days => PaymentTerms.Net(days));
    }

    private static InputError? HasOneCost(IReadOnlyList<Scenario> products, IGrouping<string?, int> supplier) =>
        supplier
            .Where(at => products[at].SupplierOrderCost is not null)
            .DistinctBy(at => products[at].SupplierOrderCost)
            .Take(2)
            .ToArray() switch
        {
            [] => new(
                Input.SupplierOrderCost,
                $"is missing for supplier \"{supplier.Key}\"; {Input.SupplierOrderCost.Cure}, or 0"
            )
            {
                Products = [supplier.First()],
            },
            [var one, var other] => new(
                Input.SupplierOrderCost,
                Invariant(
                    $"of supplier \"{supplier.Key}\" is both {products[one].SupplierOrderCost} and {products[other].SupplierOrderCost}; give it one cost"
                )
            )
            {
                Products = [one, other],
            },
            _ => null,
        };
}
