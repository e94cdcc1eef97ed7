using System.Numerics;
using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// A product's demand curve in every draw, as columns. Each turns about today's price and demand, as
/// D = D0·(1 − κ·λ·Δp)^(1/κ): the paper's exponential at κ = 0, and a straight line at 1.
/// </summary>
internal sealed class DrawnDemand
{
    /// <summary>A negative κ has a pole at a deep cut. This multiple of λ·Δp bounds ln D, and keeps the pole out.</summary>
    private const double SteepestRise = 1.5;

    /// <summary>A browser interprets, and there one call of its exponential costs less than a vector's many steps.</summary>
    private static readonly bool UsesVectors = Vector.IsHardwareAccelerated && !OperatingSystem.IsBrowser();

    private readonly double todaysPrice;
    private readonly DrawnTerms today;
    private readonly double[] priceSensitivities;
    private readonly double[] demands;

    /// <summary>Null if every curve is exponential.</summary>
    private readonly double[]? curvatures;

    /// <summary>Many prices are tried, and a new column for each would keep the collector busy.</summary>
    private readonly double[] column = new double[Draws.Count];

    public DrawnDemand(Realisations<Realisation> realisations, DrawnTerms today, bool drawsCurvature)
    {
        Realisation given = realisations.Given;
        this.today = today;
        todaysPrice = given.Product.CurrentPrice.GetValueOrDefault();
        curvatures = drawsCurvature ? Draws.Curvatures : null;
        demands = realisations.DrawsOf(Input.CurrentDemand) ?? DrawColumn.Of(given.Demand);
        priceSensitivities = realisations.DrawsOf(Input.PriceSensitivity)
            ?? PerNetPrice(realisations.DrawsOf(Input.Elasticity))
            ?? DrawColumn.Of(given.PriceSensitivity);
    }

    /// <summary>The demand in each draw at some terms and a list price. The next call writes over it.</summary>
    public double[] At(DrawnTerms terms, double price) =>
        UsesVectors ? ByVectors(terms, price) : OneByOne(terms, price);

    public double[] OneByOne(DrawnTerms terms, double price, int first = 0)
    {
        (double[] paid, _, double[] shift) = terms;
        (double[] paidToday, _, double[] shiftToday) = today;
        double[] sold = column;
        for (int draw = first; draw < sold.Length; draw++)
        {
            double rise = priceSensitivities[draw] * ((paid[draw] * price) - (paidToday[draw] * todaysPrice));
            double response = -rise;
            if (curvatures is not null)
            {
                double curvature = curvatures[draw];
                double bent = Math.Log(Math.Max(0, 1 - (curvature * rise))) / curvature;
                response = Math.Min(bent, SteepestRise * Math.Abs(rise));
            }

            sold[draw] = demands[draw] * Math.Exp(shift[draw] - shiftToday[draw] + response);
        }

        return sold;
    }

    /// <summary>The same steps, for several draws at once. Two short loops keep the processor busier than one long one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] ByVectors(DrawnTerms terms, double price)
    {
        int filled = Draws.Count - (Draws.Count % Lanes.Count);
        OneByOne(terms, price, first: filled);
        for (int draw = 0; draw < filled; draw += Lanes.Count)
        {
            Lanes change = (Lanes.At(terms.Paid, draw) * price) - (Lanes.At(today.Paid, draw) * todaysPrice);
            Lanes rise = Lanes.At(priceSensitivities, draw) * change;
            Lanes response = curvatures is null ? 0 - rise : Bent(rise, Lanes.At(curvatures, draw));
            (Lanes.At(terms.Shift, draw) - Lanes.At(today.Shift, draw) + response).CopyTo(column, draw);
        }

        Exponentiate(filled);
        return column;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Bent(Lanes rise, Lanes curvature) =>
        Lanes.Min(Lanes.Log(Lanes.Max(0, 1 - (curvature * rise))) / curvature, SteepestRise * Lanes.Abs(rise));

    /// <summary>Turns what is added to ln D into D, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Exponentiate(int filled)
    {
        for (int draw = 0; draw < filled; draw += Lanes.Count)
        {
            (Lanes.At(demands, draw) * LaneMath.UnboundedExp(Lanes.At(column, draw))).CopyTo(column, draw);
        }
    }

    private double[]? PerNetPrice(double[]? elasticities)
    {
        if (elasticities is null)
        {
            return null;
        }

        double[] paid = today.Paid;
        double[] sensitivities = new double[Draws.Count];
        for (int draw = 0; draw < sensitivities.Length; draw++)
        {
            sensitivities[draw] = elasticities[draw] / (paid[draw] * todaysPrice);
        }

        return sensitivities;
    }
}
