using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>The terms that each customer of a book should get.</summary>
public sealed class CreditPlan
{
    private CreditPlan(IReadOnlyList<Customer> customers, CreditOptions options)
    {
        CreditChoices choices = new(customers, options);
        CustomerTerms[] chosen = choices.Chosen;
        MaxReceivables = options.MaxReceivables;
        IsForcedByTheCap = choices.IsForcedByTheCap;
        Profit = chosen.Sum(terms => terms.Profit);
        ProfitBound = Math.Max(Profit, choices.ProfitBound);
        CostOfTheCap = choices.Uncapped.Select((terms, at) => terms.Gain - chosen[at].Gain).Sum();
        Odds?[] ofEach = new Odds?[customers.Count];
        if (options.Uncertainties is { } uncertainties)
        {
            (Odds, ObstacleToOdds) = Draw(customers, chosen, uncertainties, ofEach, options);
        }

        Customers = [.. customers.Select((one, at) => Advise(one, chosen[at], choices.Uncapped[at], ofEach[at]))];
    }

    /// <summary>The advice for each, in their order.</summary>
    public IReadOnlyList<CustomerAdvice> Customers { get; }

    /// <summary>What they earn together, a year.</summary>
    public double Profit { get; }

    /// <summary>No choice within the cap earns more, of those that careful advice leaves. At face value it is the profit, unless the search was cut short.</summary>
    public double ProfitBound { get; }

    /// <summary>How much more they earn than on today's terms.</summary>
    public double Gain => Customers.Sum(advice => advice.Chosen.Gain);

    /// <summary>What they owe together, on average.</summary>
    public double Receivables => Customers.Sum(advice => advice.Chosen.Receivables);

    /// <summary>The same on today's terms.</summary>
    public double CurrentReceivables => Customers.Sum(advice => advice.Customer.Today.Receivables);

    /// <summary>Their sales, revenue and costs.</summary>
    public YearTotals Totals => TotalsOn(advice => advice.Chosen);

    /// <summary>The same on today's terms.</summary>
    public YearTotals CurrentTotals => TotalsOn(advice => advice.Customer.Today);

    /// <summary>The cap, if there is one.</summary>
    public double? MaxReceivables { get; }

    /// <summary>How much more the advice would earn a year without it.</summary>
    public double CostOfTheCap { get; }

    /// <summary>Whether the moves that are likely enough to pay cannot meet the cap, so that others are made too.</summary>
    public bool IsForcedByTheCap { get; }

    /// <summary>The odds of the whole gain; null without uncertainties, or with an <see cref="ObstacleToOdds"/>.</summary>
    public Odds? Odds { get; }

    /// <summary>The estimate that is too imprecise to give odds, if there is one.</summary>
    public InputError? ObstacleToOdds { get; }

    /// <summary>Chooses the terms that earn most together. A cap that cannot be met is an error that gives the least possible.</summary>
    /// <param name="customers">The customers.</param>
    /// <param name="options">The cap, and what is uncertain.</param>
    public static Validation<InputError, CreditPlan> Of(
        IReadOnlyList<Customer> customers,
        CreditOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(customers);
        CreditOptions given = options ?? new();
        ArgumentOutOfRangeException.ThrowIfNotEqual(
            given.Uncertainties?.Count ?? customers.Count,
            customers.Count,
            nameof(options)
        );
        ArgumentOutOfRangeException.ThrowIfLessThan(given.MaxThreads ?? 1, 1);
        double cap = given.MaxReceivables ?? double.PositiveInfinity;
        CustomerTerms[][] known = [.. customers.Select(CreditChoices.Known)];
        InputError?[] checks =
        [
            given.MinChance is { } chance ? Input.MinChance.Check(chance) : null,
            given.MaxReceivables is null ? null : Input.MaxReceivables.Check(cap) ?? CheckReach(known, cap),
        ];
        return Validated.Unless(checks, () => new CreditPlan(customers, given));
    }

    /// <summary>The change in sales at which moving every customer that may have some terms to them would just pay.</summary>
    /// <param name="terms">The terms.</param>
    public double? BreakEvenOf(PaymentTerms terms)
    {
        (double today, double moved) = (0, 0);
        foreach (Customer customer in Customers.Select(advice => advice.Customer))
        {
            if (customer.Others.FirstOrDefault(other => other.Terms == terms) is { } offer)
            {
                today += customer.Today.Profit;
                moved += offer.Profit / (1 + offer.SalesChange);
            }
        }

        return moved > 0 ? Math.Max(-1, (today / moved) - 1) : null;
    }

    private YearTotals TotalsOn(Func<CustomerAdvice, CustomerTerms> terms) =>
        new(Customers.Select(advice => advice.Customer.Account.Break(terms(advice))))
        {
            Profit = Customers.Sum(advice => terms(advice).Profit),
            WorkingCapital = Customers.Sum(advice => terms(advice).Receivables),
        };

    private static InputError? CheckReach(CustomerTerms[][] choices, double cap)
    {
        double least = CreditChoices.LeastOwed(choices);
        string cure = choices.All(own => own.Length == 1)
            ? "give credit_lift_30d so that terms may move"
            : "add shorter terms to the menu";
        return Allowance.Exceeds(least, cap)
            ? new(
                Input.MaxReceivables,
                Invariant(
                    $"cannot be met: the least possible is {Math.Ceiling(Math.Round(least * 100, 4)) / 100:N2}; raise it to that, or {cure}"
                )
            )
            : null;
    }

    /// <summary>The odds of all moves together. It fills in those of each move by itself.</summary>
    private static Odds.OrObstacle Draw(
        IReadOnlyList<Customer> customers,
        CustomerTerms[] chosen,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties,
        Odds?[] ofEach,
        CreditOptions options
    )
    {
        int[] moved = RowSums.Ranked(
            Enumerable.Range(0, chosen.Length).Where(at => chosen[at] != customers[at].Today),
            (one, other) => Customer.CompareButForName(customers[one], customers[other]),
            at => uncertainties[at]
        );
        RowGain[] rows = Array.ConvertAll(moved, at => GainOf(customers[at], [.. uncertainties[at]], chosen[at]));
        GainSample sum = RowSums.Of(rows.Length, GainsAt, [GainSample.Sure(0)], options.Threads, options.Weighed)[0];
        return Odds.Of(sum, [.. rows]);

        GainSample[] GainsAt(int rank)
        {
            GainSample alone = rows[rank](stream: 0);
            ofEach[moved[rank]] = Odds.Of(alone).Odds;
            return [uncertainties[moved[rank]].Any(one => one.OwnShare > 0) ? rows[rank](rank) : alone];
        }

        static RowGain GainOf(Customer customer, Uncertainty[] uncertainties, CustomerTerms terms) =>
            stream => new DrawnCustomer(customer, uncertainties, stream).Sample(terms);
    }

    private static CustomerAdvice Advise(Customer customer, CustomerTerms chosen, CustomerTerms uncapped, Odds? odds)
    {
        CustomerTerms best = CreditChoices.Known(customer).MaxBy(terms => terms.Gain)!;
        bool isForgone = best.Gain > chosen.Gain;
        return new(customer, chosen)
        {
            Forgone = isForgone ? best : null,
            IsHeldBack = isForgone && best != uncapped,
            Odds = odds,
        };
    }
}
