namespace PaymentFunctional;

/// <summary>What a product or a customer may truly be, in every draw and at the ends of each input's range.</summary>
/// <typeparam name="TRealisation">One such truth.</typeparam>
internal sealed class Realisations<TRealisation>
{
    private readonly Uncertainty[] uncertainties;
    private readonly int stream;
    private readonly Func<double[], TRealisation> realisationAt;

    /// <summary>Each input alone at its 5th and its 95th percentile.</summary>
    private readonly (Uncertainty Moved, TRealisation Low, TRealisation High)[] edges;
    private TRealisation[]? drawn;

    /// <param name="uncertainties">At most one for each input.</param>
    /// <param name="stream">That of <see cref="Draws.Of"/>.</param>
    /// <param name="realisationAt">The realisation in which the inputs have some values, in the order of the uncertainties.</param>
    public Realisations(Uncertainty[] uncertainties, int stream, Func<double[], TRealisation> realisationAt)
    {
        this.uncertainties = uncertainties;
        this.stream = stream;
        this.realisationAt = realisationAt;
        Given = Moving(null, 0);
        edges = Array.ConvertAll(uncertainties, one =>
            (one, Moving(one, -Uncertainty.Edge), Moving(one, Uncertainty.Edge))
        );

        TRealisation Moving(Uncertainty? moved, double deviations) =>
            realisationAt(Array.ConvertAll(uncertainties, one => one.At(one == moved ? deviations : 0)));
    }

    public TRealisation[] Drawn => drawn ??= Draw();

    /// <summary>Every input at its given value.</summary>
    public TRealisation Given { get; }

    /// <summary>Whether they are the ones that their row has by itself.</summary>
    public bool AreOfARowAlone => stream == 0 || Array.TrueForAll(uncertainties, one => one.OwnShare == 0);

    /// <summary>The gain of changing nothing.</summary>
    public GainSample Unchanged => GainSample.Sure(0) with { Swings = SwingsOf(_ => 0) };

    /// <summary>The gain of a move. One that rests on an estimate too imprecise for odds counts at face value in every draw.</summary>
    /// <param name="gains">Works it out in every draw.</param>
    /// <param name="gain">The same in one realisation.</param>
    /// <param name="response">What the move adds to the logarithm of sales.</param>
    /// <param name="before">The profit without it, at face value.</param>
    public GainSample Sample(
        Func<double[]> gains,
        Func<TRealisation, double> gain,
        Func<TRealisation, double> response,
        double before
    )
    {
        double atFaceValue = gain(Given);
        if (ImpreciseEstimate(response) is ({ } input, double share))
        {
            return WithoutOdds(input, share);
        }

        GainSample sample = new(gains(), SwingsOf(gain), atFaceValue);
        return Array.TrueForAll(sample.Gains, double.IsFinite) ? sample : WithoutOdds(Widest(sample.Swings), share: 1);

        GainSample WithoutOdds(Input? imprecise, double share) =>
            GainSample.Sure(atFaceValue) with
            {
                ImpreciseInput = imprecise,
                ImpreciseShift = share * (Math.Abs(before) + Math.Abs(atFaceValue)),
            };

        static Input? Widest(Swing[] swings) =>
            swings.MaxBy(swing => double.MinNumber(swing.Squared, double.PositiveInfinity))?.Input;
    }

    private Swing[] SwingsOf(Func<TRealisation, double> gain) =>
        Array.ConvertAll(edges, edge => edge.Moved.Swing(gain(edge.High) - gain(edge.Low)));

    /// <summary>
    /// An estimate whose standard error moves sales by a factor of e, or a price slope that is under its own error, and the
    /// share of sales that its range moves. An exponential of such an error is all upside, so its odds would be absurdly good.
    /// </summary>
    private (Input? Input, double Share) ImpreciseEstimate(Func<TRealisation, double> response)
    {
        foreach ((Uncertainty one, _, TRealisation high) in edges.Where(edge => edge.Moved.IsEstimate))
        {
            double error = Math.Abs(response(high) - response(Given)) / Uncertainty.Edge;
            bool isPriceSlope = one.Input == Input.PriceSensitivity || one.Input == Input.Elasticity;
            bool hidesTheSign = isPriceSlope && one.IsUnderItsError && error > 1e-9;
            if (hidesTheSign || !(error <= 1))
            {
                return (one.Input, double.MinNumber(1, 2 * Uncertainty.Edge * error));
            }
        }

        return default;
    }

    private TRealisation[] Draw()
    {
        double[][] draws = Array.ConvertAll(uncertainties, one => Draws.Of(one, stream));
        double[] values = new double[draws.Length];
        TRealisation[] realisations = new TRealisation[Draws.Count];
        for (int draw = 0; draw < realisations.Length; draw++)
        {
            for (int at = 0; at < values.Length; at++)
            {
                values[at] = draws[at][draw];
            }

            realisations[draw] = realisationAt(values);
        }

        return realisations;
    }
}
