using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>One vector of a group's products, and the best that each can do on any cycle.</summary>
internal struct Block
{
    /// <summary>Each round cuts the error of the best cycle to a third or less, and profit is flat there.</summary>
    private const int Rounds = 14;

    public Offers<Lanes> Offers;
    public Sales<Lanes> Peak;

    /// <summary>On a schedule, safety stock adds SafetyCost·(√(lead + cycle) − √lead) to the cost of a unit.</summary>
    public Lanes SafetyCost;
    public Lanes LeadDays;
    public bool HasSafety;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindPeak()
    {
        Peak = Offers.Best();
        Lanes pays = Lanes.Less(0, Peak.Profit);
        for (int round = 0; HasSafety && round < Rounds; round++)
        {
            // Equation (17), with the slope of the safety stock beside that of the rest.
            Lanes holding = Offers.HoldingCost + (SafetyCost * Year.Days / Lanes.Sqrt(LeadDays + Peak.CycleDays));
            Lanes days = Lanes.Sqrt(Offers.OrderCost * 2 / (holding * Peak.Demand)) * Year.Days;
            Peak = At(Offers.WithinCycle(Lanes.Select(pays & Lanes.Less(days, 1e6), days, 1e6)));
        }
    }

    /// <summary>Profit has one peak in the cycle, so the best multiple is next to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Sales<Lanes> Every(double days)
    {
        Lanes below = Lanes.Max((Peak.CycleDays / days).Floor(), 1) * days;
        Sales<Lanes> shorter = At(below);
        Sales<Lanes> longer = At(below + days);
        Lanes isLonger = Lanes.Less(shorter.Profit, longer.Profit);
        return new()
        {
            Price = Lanes.Select(isLonger, longer.Price, shorter.Price),
            CycleDays = Lanes.Select(isLonger, longer.CycleDays, shorter.CycleDays),
            Demand = Lanes.Select(isLonger, longer.Demand, shorter.Demand),
            Profit = Lanes.Select(isLonger, longer.Profit, shorter.Profit),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Sales<Lanes> At(Lanes cycleDays) =>
        Offers.At(cycleDays, HasSafety ? SafetyCost * (Lanes.Sqrt(LeadDays + cycleDays) - Lanes.Sqrt(LeadDays)) : 0);
}
