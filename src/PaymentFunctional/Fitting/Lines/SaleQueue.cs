using System.Runtime.InteropServices;

namespace PaymentFunctional;

/// <summary>
/// Hands sales to their products in batches, in the order in which they came. One at a time, between the reading of
/// other lines, each would wait for its product's memory.
/// </summary>
internal sealed class SaleQueue
{
    private const int Batch = 1 << 14;

    private readonly List<(ProductLines Product, Sale Sale)> waiting = [];

    public void Add(ProductLines product, in Sale sale)
    {
        waiting.Add((product, sale));
        if (waiting.Count == Batch)
        {
            Deliver();
        }
    }

    public void Deliver()
    {
        foreach (ref readonly (ProductLines Product, Sale Sale) one in CollectionsMarshal.AsSpan(waiting))
        {
            one.Product.Keep(one.Sale);
        }

        waiting.Clear();
    }
}
