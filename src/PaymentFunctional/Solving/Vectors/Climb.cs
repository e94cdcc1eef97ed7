using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// Newton's method, inside a bracket, for the term at which the slope α − s·x of the best profit vanishes. Each lane is
/// one regime of one scenario. It runs over u = |L|, so α and ρ are negated in advance. In the units of docs/model.md,
/// x = λp and τ = bT. Where the product does not pay, τ = 1 gives the slope of the loss per unit, which leads to where it does.
/// </summary>
internal struct Climb<T>
    where T : struct, ILanes<T>
{
    /// <summary>A lane that needs more rounds goes to <see cref="RangeSearch"/>.</summary>
    public const int MaxRounds = 12;

    /// <summary>A step this small, against the term's natural scale, leaves an error of its square.</summary>
    private const double LastStep = 3e-8;

    /// <summary>The problem: λc, the scale λ·sqrt(e·h·o/2K), τ at cash, α, d2, ρ and the longest u.</summary>
    public T Cost, Scale, CashTau, Sensitivity, Risk, Interest, Limit;

    /// <summary>The answer, where <see cref="Done"/> is set: u, x, τ and m.</summary>
    public T Years, Price, Tau, Kept, Done;

    private T trial, low, high;

    /// <summary>τ, or 1 where the product does not pay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T TauOf(T scale, T exponent)
    {
        T q = scale * LaneMath.Exp(exponent * 0.5);
        return T.Select(T.Less(q, LaneMath.BreakEven), LaneMath.Lambert(T.Min(q, LaneMath.BreakEven)), 1);
    }

    /// <summary>Takes the first step, from cash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start()
    {
        trial = low = 0;
        high = double.PositiveInfinity;
        Move(1, 1, 1, CashTau);
    }

    /// <summary>One round. A lane that is done stays where it is, so its neighbours' rounds do not change it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step()
    {
        T collected = LaneMath.Exp(0 - (Risk * trial)), kept = collected - (Interest * trial), inverse = 1 / kept;
        Move(collected, kept, inverse, TauOf(Scale * inverse, T.Fma(Cost, inverse, 0 - (Sensitivity * trial))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(T collected, T kept, T inverse, T tau)
    {
        T cost = Cost * inverse, shrinkage = T.Fma(Risk, collected, Interest) * inverse;
        T price = 1 + cost + tau, drag = shrinkage * price, slope = Sensitivity - drag;
        T tauSlope = T.Less(tau, 1) & (tau * ((shrinkage * (2 + cost)) - Sensitivity) / (2 - tau));
        T priceSlope = T.Fma(shrinkage, cost, tauSlope);
        T dragSlope = T.Fma(shrinkage, priceSlope, price * ((shrinkage * shrinkage) - (Risk * Risk * collected * inverse)));

        // Newton's step for ln(α/drag), which is nearly straight in u; the logarithm is taken to second order.
        T step = slope * drag / (dragSlope * (Sensitivity + drag) * 0.5), next = trial + step;
        T alive = T.Less(0, kept), rising = alive & T.Less(0, slope);
        T settled = alive & T.Less(T.Abs(step) * (T.Abs(Sensitivity + drag) + Risk), LastStep);
        Done = settled | T.Select(T.Less(trial, Limit), 0, rising);

        Years = T.Select(settled, T.Min(T.Max(next, 0), Limit), trial);
        T rest = Years - trial;
        Price = T.Fma(priceSlope, rest, price);
        Tau = T.Fma(tauSlope, rest, tau);
        Kept = kept - (kept * shrinkage * rest);

        low = T.Select(rising, trial, low);
        high = T.Select(rising, high, trial);
        next = T.Select(alive & T.Less(low, next) & T.Less(next, high), next, (low + high) * 0.5);
        trial = T.Select(Done, trial, T.Min(next, Limit));
    }
}
