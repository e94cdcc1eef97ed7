namespace PaymentFunctional;

/// <summary>What a product or a customer may truly be, in every draw and at the ends of each input's range.</summary>
/// <typeparam name="TRealisation">One such truth.</typeparam>
internal sealed class Realisations<TRealisation>
{
    private readonly Func<double[], TRealisation> realisationAt;

    /// <summary>Each input alone at its 5th and its 95th percentile, once that has been asked for.</summary>
    private readonly (TRealisation Low, TRealisation High)?[] edges;
    private TRealisation[]? drawn;

    /// <param name="uncertainties">At most one for each input.</param>
    /// <param name="stream">That of <see cref="Draws.Of"/>.</param>
    /// <param name="realisationAt">The realisation in which the inputs have some values, in the order of the uncertainties.</param>
    public Realisations(Uncertainty[] uncertainties, int stream, Func<double[], TRealisation> realisationAt)
    {
        Uncertainties = uncertainties;
        Stream = stream;
        this.realisationAt = realisationAt;
        Given = Moving(null, 0);
        edges = new (TRealisation, TRealisation)?[uncertainties.Length];
    }

    public Uncertainty[] Uncertainties { get; }

    public int Stream { get; }

    public TRealisation[] Drawn => drawn ??= Draw();

    /// <summary>Every input at its given value.</summary>
    public TRealisation Given { get; }

    /// <summary>Whether they are the ones that their row has by itself.</summary>
    public bool AreOfARowAlone => Stream == 0 || Array.TrueForAll(Uncertainties, one => one.OwnShare == 0);

    /// <summary>The gain of changing nothing.</summary>
    public GainSample Unchanged =>
        field ??= GainSample.Sure(0) with { Swings = Array.ConvertAll(Uncertainties, one => one.Swing(0)) };

    /// <summary>One input alone so many standard deviations from its given value.</summary>
    public TRealisation Moving(Uncertainty? moved, double deviations) =>
        realisationAt(Array.ConvertAll(Uncertainties, one => one.At(ReferenceEquals(one, moved) ? deviations : 0)));

    /// <summary>An input's value in each draw; null if it is not drawn.</summary>
    public double[]? DrawsOf(Input input) =>
        Array.Find(Uncertainties, one => one.Input == input) is { } uncertainty ? Draws.Of(uncertainty, Stream) : null;

    /// <summary>The gain of a move. One that rests on an estimate too imprecise for odds counts at face value in every draw.</summary>
    /// <param name="gains">Works it out in every draw.</param>
    /// <param name="gain">The same in one realisation.</param>
    /// <param name="response">What the move adds to the logarithm of sales.</param>
    /// <param name="given">The gain, and the profit without the move, at face value.</param>
    /// <param name="withSwings">Whether to say how far each input moves it.</param>
    public GainSample Sample(
        Func<double[]> gains,
        Func<TRealisation, double> gain,
        Func<TRealisation, double> response,
        (double Gain, double Before) given,
        bool withSwings = true
    )
    {
        (double atFaceValue, double before) = given;
        if (ImpreciseEstimate(response) is ({ } input, double share))
        {
            return WithoutOdds(input, share);
        }

        GainSample sample = new(gains(), withSwings ? SwingsOf(gain) : [], atFaceValue);
        return double.IsFinite(sample.Mean) ? sample : WithoutOdds(Widest(SwingsOf(gain)), share: 1);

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
        [.. Uncertainties.Select((one, at) => one.Swing(gain(EdgesOf(at).High) - gain(EdgesOf(at).Low)))];

    private (TRealisation Low, TRealisation High) EdgesOf(int at) =>
        edges[at] ??= (Moving(Uncertainties[at], -Uncertainty.Edge), Moving(Uncertainties[at], Uncertainty.Edge));

    /// <summary>
    /// An estimate whose standard error moves sales by a factor of e, or a price slope that is under its own error, and the
    /// share of sales that its range moves. An exponential of such an error is all upside, so its odds would be absurdly good.
    /// </summary>
    private (Input? Input, double Share) ImpreciseEstimate(Func<TRealisation, double> response)
    {
        for (int at = 0; at < Uncertainties.Length; at++)
        {
            Uncertainty one = Uncertainties[at];
            if (!one.IsEstimate)
            {
                continue;
            }

            double error = Math.Abs(response(EdgesOf(at).High) - response(Given)) / Uncertainty.Edge;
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
        double[][] draws = Array.ConvertAll(Uncertainties, one => Draws.Of(one, Stream));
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
