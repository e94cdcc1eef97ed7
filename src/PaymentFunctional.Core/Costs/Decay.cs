namespace PaymentFunctional;

/// <summary>What spoilage does over a cycle, as functions of t = θT. They lose no digits as t tends to 0.</summary>
internal static class Decay
{
    /// <summary>Far from the root a step divides the cycle by e, and doubles span under 1,500 such steps.</summary>
    private const int MaxNewtonSteps = 1500;

    // Stryker disable all: a mutant of a static field would outlive its turn.
    /// <summary>1/13! down to 1/2!.</summary>
    private static readonly double[] Series =
    [
        .. Enumerable
            .Range(2, 12)
            .Reverse()
            .Select(n => 1 / Enumerable.Range(1, n).Aggregate(1.0, (product, factor) => product * factor)),
    ];

    // Stryker restore all

    /// <summary>f = (exp(t) − 1)/t: an order, as a multiple of what it would be with no spoilage.</summary>
    public static double Order(double t) => t == 0 ? 1 : NearOne.ExpMinusOne(t) / t;

    /// <summary>φ = (exp(t) − 1 − t)/t²: the mean stock, as a share of that same plain order. It is 1/2 at 0.</summary>
    public static double Stock(double t) => t == 0 ? 0.5 : StockAwayFromZero(t);

    private static double StockAwayFromZero(double t)
    {
        if (Math.Abs(t) > 0.25)
        {
            return (Math.Exp(t) - 1 - t) / (t * t);
        }

        // The difference would cancel here, and these terms of its series give every digit.
        double sum = 0;
        foreach (double coefficient in Series)
        {
            sum = coefficient + (sum * t);
        }

        return sum;
    }

    /// <summary>The cycle at which an order covers so many years of what is sold and lost from the safety stock.</summary>
    public static double CycleFor(double cover, double spoilage) =>
        spoilage == 0 ? cover : NearOne.LogOnePlus(spoilage * cover) / spoilage;

    /// <summary>The cheapest cycle, from the one that would be if stock fell in a straight line.</summary>
    public static double BestCycle(double plain, double spoilage)
    {
        // It solves 2T²·exp(t)·φ(−t) = plain². That is convex in ln T, so Newton's steps close in from above.
        double cycle = plain;
        double step = spoilage == 0 ? 0 : 1;
        for (int count = 0; count < MaxNewtonSteps && step > 1e-9; count++)
        {
            double t = spoilage * cycle;
            double stock = Stock(-t);
            step = stock * (t + Math.Log(2 * stock) + (2 * Math.Log(cycle / plain)));
            cycle *= Math.Exp(-step);
        }

        return cycle;
    }
}
