namespace PaymentFunctional;

/// <summary>The <see cref="Blend"/> of some terms in every draw, as columns. Products share them, so nothing may write to them.</summary>
internal sealed record DrawnTerms(double[] Paid, double[] Kept, double[] Shift)
{
    /// <summary>Most products of a catalogue have the same rates and the same guesses about terms.</summary>
    private static readonly Memo<Causes, DrawnTerms> Recent = new();

    public static DrawnTerms Of(PaymentTerms terms, Realisations<Realisation> realisations)
    {
        Uncertainty[] moving = Array.FindAll(realisations.Uncertainties, one => one.Input.Role == InputRole.Terms);
        bool sharesEveryError = Array.TrueForAll(moving, one => one.OwnShare == 0);
        Realisation given = realisations.Given;
        Causes causes = new(
            terms,
            given.Product.Rates,
            given.Product.InterestBasis,
            given.Buyers,
            new(moving),
            sharesEveryError ? 0 : realisations.Stream
        );
        return Recent.Of(causes, () => Of(Array.ConvertAll(realisations.Drawn, drawn => drawn.BlendOf(terms))));
    }

    private static DrawnTerms Of(Blend[] blends) =>
        new(
            Array.ConvertAll(blends, blend => blend.Paid),
            Array.ConvertAll(blends, blend => blend.Kept),
            Array.ConvertAll(blends, blend => blend.Shift)
        );

    /// <summary>All that the columns depend on.</summary>
    private sealed record Causes(
        PaymentTerms Terms,
        TermRates Rates,
        InterestBasis Basis,
        TermResponse Buyers,
        ValueList<Uncertainty> Uncertainties,
        int Stream
    );
}
