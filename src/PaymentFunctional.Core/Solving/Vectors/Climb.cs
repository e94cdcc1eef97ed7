using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// Newton's method, inside a bracket, for the term at which the slope α − s·x of the best profit vanishes. Each lane is
/// one regime of one scenario. It runs over u = |L|, so α and ρ are negated in advance. In the units of docs/auditing/model.md,
/// x = λp and τ = bT. Where the product does not pay, τ = 1 gives the slope of the loss per unit, which leads to where
/// it does.
/// </summary>
internal struct Climb<T>
    where T : struct, ILanes<T>
{
    /// <summary>A lane that needs more rounds goes to <see cref="GeneralSolver"/>.</summary>
    private const int MaxRounds = 12;

    /// <summary>A step this small, against the term's natural scale, leaves an error of its square.</summary>
    private const double LastStep = 3e-8;

    /// <summary>The problem: λc, the scale λ·sqrt(e·h·o/2K), τ at cash, α, d2, ρ and the longest u.</summary>
    public T Cost;
    public T Scale;
    public T CashTau;
    public T Sensitivity;
    public T Risk;
    public T Interest;
    public T Limit;

    public Crest<T> Crest;

    private T trial;
    private T low;
    private T high;
    private T collected;
    private T kept;
    private T inverse;
    private T tau;
    private bool done;

    /// <summary>τ, or 1 where the product does not pay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T TauOf(T q) =>
        T.Select(T.Less(q, LaneMath.BreakEven), LaneMath.Lambert(T.Min(q, LaneMath.BreakEven)), 1);

    /// <summary>
    /// Each short stage goes across all the vectors, so that the processor overlaps their chains of dependent
    /// operations. A lane that is done stays where it is, so further rounds for its neighbours do not change it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run(Span<Climb<T>> climbs)
    {
        foreach (ref Climb<T> climb in climbs)
        {
            climb.trial = climb.low = 0;
            climb.collected = climb.kept = climb.inverse = 1;
            climb.high = double.PositiveInfinity;
            climb.tau = climb.CashTau;
            climb.done = false;
        }

        for (int round = 0; Move(climbs) && round < MaxRounds; round++)
        {
            foreach (ref Climb<T> climb in climbs)
            {
                if (!climb.done)
                {
                    climb.collected = LaneMath.Exp(0 - (climb.Risk * climb.trial));
                    climb.kept = climb.collected - (climb.Interest * climb.trial);
                    climb.inverse = 1 / climb.kept;
                }
            }

            foreach (ref Climb<T> climb in climbs)
            {
                if (!climb.done)
                {
                    T exponent = T.Fma(climb.Cost, climb.inverse, 0 - (climb.Sensitivity * climb.trial));
                    climb.tau = TauOf(climb.Scale * climb.inverse * LaneMath.Exp(exponent * 0.5));
                }
            }
        }
    }

    /// <summary>Fills every lane with a problem that is done at once.</summary>
    public void Idle()
    {
        Cost = Scale = CashTau = Sensitivity = 1;
        Risk = Interest = Limit = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Move(Span<Climb<T>> climbs)
    {
        bool moved = false;
        foreach (ref Climb<T> climb in climbs)
        {
            if (!climb.done)
            {
                climb.Move();
                moved |= !climb.done;
            }
        }

        return moved;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move()
    {
        T cost = Cost * inverse;
        T shrinkage = T.Fma(Risk, collected, Interest) * inverse;
        T price = 1 + cost + tau;
        T drag = shrinkage * price;
        T slope = Sensitivity - drag;
        T tauSlope = T.Less(tau, 1) & (tau * ((shrinkage * (2 + cost)) - Sensitivity) / (2 - tau));
        T priceSlope = T.Fma(shrinkage, cost, tauSlope);
        T dragSlope = T.Fma(
            shrinkage,
            priceSlope,
            price * ((shrinkage * shrinkage) - (Risk * Risk * collected * inverse))
        );

        // Newton's step for ln(α/drag), which is nearly straight in u; the logarithm is taken to second order.
        T step = slope * drag / (dragSlope * (Sensitivity + drag) * 0.5);
        T next = trial + step;
        T alive = T.Less(0, kept);
        T rising = alive & T.Less(0, slope);
        T settled = alive & T.Less(T.Abs(step) * (T.Abs(Sensitivity + drag) + Risk), LastStep);
        T ended = settled | T.Select(T.Less(trial, Limit), 0, rising);
        done = T.All(ended);

        Crest.Years = T.Select(settled, T.Min(T.Max(next, 0), Limit), trial);
        T rest = Crest.Years - trial;
        Crest.Price = T.Fma(priceSlope, rest, price);
        Crest.Tau = ended & T.Fma(tauSlope, rest, tau);
        Crest.Kept = kept - (kept * shrinkage * rest);

        low = T.Select(rising, trial, low);
        high = T.Select(rising, high, trial);
        next = T.Select(alive & T.Less(low, next) & T.Less(next, high), next, (low + high) * 0.5);
        trial = T.Select(ended, trial, T.Min(next, Limit));
    }
}
