namespace PaymentFunctional;

/// <summary>What a product or a customer may truly be, in every draw and at the ends of each input's range.</summary>
/// <typeparam name="TWorld">One such truth.</typeparam>
internal sealed class Worlds<TWorld>
{
    /// <param name="scenario">Whose own errors are drawn.</param>
    /// <param name="uncertainties">At most one for each input.</param>
    /// <param name="worldAt">The world in which the inputs have some values, in the order of the uncertainties.</param>
    public Worlds(Scenario scenario, Uncertainty[] uncertainties, Func<double[], TWorld> worldAt)
    {
        double[][] draws = Array.ConvertAll(uncertainties, one => Draws.Of(one, scenario));
        double[] values = new double[draws.Length];
        for (int draw = 0; draw < Draws.Count; draw++)
        {
            for (int at = 0; at < values.Length; at++)
            {
                values[at] = draws[at][draw];
            }

            Drawn[draw] = worldAt(values);
        }

        Given = Moving(null, 0);
        Edges = Array.ConvertAll(uncertainties, one =>
            (one, Moving(one, -Uncertainty.Edge), Moving(one, Uncertainty.Edge))
        );

        TWorld Moving(Uncertainty? moved, double deviations) =>
            worldAt(Array.ConvertAll(uncertainties, one => one.At(one == moved ? deviations : 0)));
    }

    public TWorld[] Drawn { get; } = new TWorld[Draws.Count];

    /// <summary>Every input at its given value.</summary>
    public TWorld Given { get; }

    /// <summary>Each input alone at its 5th and its 95th percentile.</summary>
    public (Uncertainty Moved, TWorld Low, TWorld High)[] Edges { get; }

    /// <summary>How far each input moves a gain.</summary>
    public Swing[] SwingsOf(Func<TWorld, double> gain) =>
        Array.ConvertAll(Edges, edge => edge.Moved.Swing(gain(edge.High) - gain(edge.Low)));
}
