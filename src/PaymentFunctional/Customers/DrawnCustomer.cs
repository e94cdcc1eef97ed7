namespace PaymentFunctional;

/// <summary>One customer in every draw of its uncertain inputs.</summary>
internal sealed class DrawnCustomer
{
    private readonly Uncertainty[] uncertainties;
    private readonly (Account Account, Blend Today)[] worlds;

    /// <summary>For each uncertainty, the customer with that input alone at its 5th and its 95th percentile.</summary>
    private readonly (Account Account, Blend Today)[][] edges;

    public DrawnCustomer(Customer customer, IReadOnlyList<Uncertainty> doubts)
    {
        uncertainties = [.. doubts.Where(one => Customer.Facts.Contains(one.Input))];
        Input[] inputs = Array.ConvertAll(uncertainties, one => one.Input);
        double[][] draws = Array.ConvertAll(uncertainties, one => Draws.Of(one, customer.Account.Scenario));
        worlds =
        [
            .. Enumerable.Range(0, Draws.Count).Select(draw => World(Array.ConvertAll(draws, values => values[draw]))),
        ];
        edges = Array.ConvertAll(uncertainties, one =>
            new[] { Moving(one, -Uncertainty.Edge), Moving(one, Uncertainty.Edge) }
        );

        (Account, Blend) Moving(Uncertainty moved, double deviations) =>
            World(Array.ConvertAll(uncertainties, one => one.At(one == moved ? deviations : 0)));

        (Account, Blend) World(double[] values)
        {
            Account drawn = customer.Account.Redrawn(inputs, values);
            return (drawn, Blend.Of(drawn.Scenario, customer.Today.Terms));
        }
    }

    /// <summary>What some terms gain over today's.</summary>
    public GainSample Sample(CustomerTerms terms)
    {
        double[] gains = Array.ConvertAll(worlds, Gain);
        Swing[] swings = [.. uncertainties.Select((one, at) => one.Swing(Gain(edges[at][1]) - Gain(edges[at][0])))];

        // As for a product, an estimate whose error moves sales by a factor of e would make the odds all upside.
        Input? blind = uncertainties
            .Where(
                (one, at) =>
                    one.IsEstimate && !(Math.Abs(Shift(edges[at][1]) - Shift(edges[at][0])) <= 2 * Uncertainty.Edge)
            )
            .FirstOrDefault()
            ?.Input;
        blind ??= Array.TrueForAll(gains, double.IsFinite) ? null : uncertainties[0].Input;
        return blind is null
            ? new(gains, swings)
            : GainSample.Sure(terms.Gain) with
            {
                Blind = blind,
                Stake = Math.Abs(terms.Profit),
            };

        double Gain((Account Account, Blend Today) world) =>
            world.Account.Gain(Blend.Of(world.Account.Scenario, terms.Terms), world.Today);

        double Shift((Account Account, Blend Today) world) =>
            world.Account.Scenario.ShiftOf(terms.Terms) - world.Today.Shift;
    }
}
