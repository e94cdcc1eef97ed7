namespace PaymentFunctional;

/// <summary>One customer in every draw of its uncertain inputs.</summary>
internal sealed class DrawnCustomer
{
    private readonly Worlds<(Account Account, Blend Today)> worlds;

    public DrawnCustomer(Customer customer, IReadOnlyList<Uncertainty> doubts)
    {
        Uncertainty[] uncertainties = [.. doubts.Where(one => Customer.Facts.Contains(one.Input))];
        DrawnInputs inputs = new(customer.Account.Scenario, uncertainties);
        worlds = new(customer.Account.Scenario, uncertainties, values =>
        {
            Account drawn = customer.Account.Redrawn(inputs, values);
            return (drawn, drawn.BlendOf(customer.Today.Terms));
        });
    }

    /// <summary>What some terms gain over today's.</summary>
    public GainSample Sample(CustomerTerms terms)
    {
        double[] gains = Array.ConvertAll(worlds.Drawn, Gain);

        // As for a product, an estimate whose error moves sales by a factor of e would make the odds all upside.
        Input? blind = worlds
            .Edges.Where(edge =>
                edge.Moved.IsEstimate && !(Math.Abs(Shift(edge.High) - Shift(edge.Low)) <= 2 * Uncertainty.Edge)
            )
            .Select(edge => edge.Moved.Input)
            .FirstOrDefault();
        blind ??= Array.TrueForAll(gains, double.IsFinite) ? null : worlds.Edges[0].Moved.Input;
        return blind is null
            ? new(gains, worlds.SwingsOf(Gain))
            : GainSample.Sure(terms.Gain) with
            {
                Blind = blind,
                Stake = Math.Abs(terms.Profit),
            };

        double Gain((Account Account, Blend Today) world) =>
            world.Account.Gain(world.Account.BlendOf(terms.Terms), world.Today);

        double Shift((Account Account, Blend Today) world) =>
            world.Account.BlendOf(terms.Terms).Shift - world.Today.Shift;
    }
}
