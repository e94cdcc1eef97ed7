namespace PaymentFunctional;

/// <summary>One customer in every draw of its uncertain inputs.</summary>
internal sealed class DrawnCustomer
{
    private readonly CustomerTerms today;
    private readonly Realisations<(Account Account, Blend Today)> realisations;

    /// <param name="customer">The customer.</param>
    /// <param name="doubts">At most one for each input.</param>
    /// <param name="stream">That of <see cref="Draws.Of"/>.</param>
    public DrawnCustomer(Customer customer, IReadOnlyList<Uncertainty> doubts, int stream = 0)
    {
        today = customer.Today;
        Uncertainty[] uncertainties = [.. doubts.Where(one => Customer.Facts.Contains(one.Input))];
        DrawnInputs inputs = new(customer.Given, customer.Account.Buyers, uncertainties);
        realisations = new(uncertainties, stream, values =>
        {
            Account drawn = customer.Account.Redrawn(inputs, values);
            return (drawn, drawn.BlendOf(today.Terms));
        });
    }

    /// <summary>What some terms gain over today's.</summary>
    public GainSample Sample(CustomerTerms terms)
    {
        (double, double) given = (Gain(realisations.Given), today.Profit);
        return realisations.Sample(() => Array.ConvertAll(realisations.Drawn, Gain), Gain, Response, given);

        double Gain((Account Account, Blend Today) realisation) =>
            realisation.Account.Gain(realisation.Account.BlendOf(terms.Terms), realisation.Today);

        double Response((Account Account, Blend Today) realisation) =>
            realisation.Account.Response(realisation.Account.BlendOf(terms.Terms), realisation.Today);
    }
}
