namespace PaymentFunctional;

/// <summary>
/// Shares out the cost of a delivery so that a supplier's relaxed products earn least. Those that pay any of it then have one
/// cycle, unless that would make them not worth stocking.
/// </summary>
internal static class DeliveryShares
{
    private const int MostRounds = 8;
    private const int Halvings = 50;

    /// <summary>A round that changes the sum by less than this share is the last.</summary>
    private const double Settled = 1e-6;

    /// <summary>A product keeps a little of its profit, so that the solver still shows its cycle.</summary>
    private const double MostOfItsProfit = 0.999;

    /// <param name="products">One supplier's, each with a share to start from.</param>
    /// <param name="range">Their terms.</param>
    /// <param name="deliveryCost">S.</param>
    /// <returns>The shares, and the sum of what the products earn with them.</returns>
    public static (double[] Shares, double Value) Best(
        Relaxation[] products,
        Func<Scenario, TermRange> range,
        double deliveryCost
    )
    {
        Member[] members = Array.ConvertAll(products, product => Member.Of(product, range(product.Product)));
        Member[] best = members;
        for (int round = 0; round < MostRounds && deliveryCost > 0 && ValueOf(members) > 0; round++)
        {
            double before = ValueOf(members);
            double squaredCycle = CommonSquaredCycle(members, deliveryCost);
            members = Array.ConvertAll(members, member => member.Paying(member.ShareAt(squaredCycle, deliveryCost)));
            best = ValueOf(members) < ValueOf(best) ? members : best;
            if (Math.Abs(ValueOf(members) - before) < Settled * before)
            {
                break;
            }
        }

        return (Array.ConvertAll(best, member => member.Problem.DeliveryShare), ValueOf(best));
    }

    private static double ValueOf(Member[] members) => members.Sum(member => member.Value);

    /// <summary>The one at which the shares sum to the cost, or come nearest to it.</summary>
    private static double CommonSquaredCycle(Member[] members, double deliveryCost)
    {
        double tooShort = 0;
        double tooLong = members.Max(member => member.SquaredCycleAt(deliveryCost));
        for (int step = 0; step < Halvings; step++)
        {
            double middle = (tooShort + tooLong) / 2;
            double paid = 0;
            foreach (Member member in members)
            {
                paid += member.ShareAt(middle, deliveryCost);
            }

            (paid > deliveryCost ? ref tooLong : ref tooShort) = middle;
        }

        return tooShort;
    }

    /// <summary>A product at its best with some share. By equation (17), its squared cycle grows as the cost of an order does.</summary>
    private sealed record Member(Relaxation Problem, TermRange Range, double Value, double CycleYears)
    {
        private readonly double orderCost = Problem.Product.OrderCost;

        private double SquaredCyclePerCost => CycleYears * CycleYears / (orderCost + Problem.DeliveryShare);

        /// <summary>One that does not pay with its share starts again from none.</summary>
        public static Member Of(Relaxation problem, TermRange range)
        {
            (double value, double cycleYears) = new RelaxedHints(problem).Best(range);
            return value > 0 || problem.DeliveryShare == 0
                ? new(problem, range, value, cycleYears)
                : Of(problem with { DeliveryShare = 0 }, range);
        }

        public Member Paying(double share) =>
            share == Problem.DeliveryShare ? this : Of(Problem with { DeliveryShare = share }, Range);

        public double SquaredCycleAt(double share) => SquaredCyclePerCost * (orderCost + share);

        public double ShareAt(double squaredCycle, double deliveryCost)
        {
            double affordable = Math.Min(deliveryCost, Problem.DeliveryShare + (MostOfItsProfit * Value * CycleYears));
            return Value > 0
                ? double.MaxNumber(0, Math.Min(affordable, (squaredCycle / SquaredCyclePerCost) - orderCost))
                : 0;
        }
    }
}
