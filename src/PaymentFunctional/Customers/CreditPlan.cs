using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>The terms that each customer of a book should get.</summary>
public sealed class CreditPlan
{
    private CreditPlan(IReadOnlyList<Customer> customers, CustomerTerms[][] likely, CreditOptions options)
    {
        MaxReceivables = options.MaxReceivables;
        IsForcedByTheCap = CheckReach(likely, options.MaxReceivables ?? double.PositiveInfinity) is not null;
        CustomerTerms[][] choices = IsForcedByTheCap ? [.. customers.Select(FreeingCash)] : likely;
        Knapsack.Packing packing = Knapsack.Pack(
            [
                .. choices.Select(
                    (own, at) =>
                        IsForcedByTheCap
                            ? AtWhatIsAssured(customers[at], own, options.Uncertainties?[at], options.MinChance)
                            : AtFaceValue(own)
                ),
            ],
            options.MaxReceivables ?? double.PositiveInfinity
        );
        CustomerTerms[] chosen = [.. choices.Select((own, at) => own[packing.Chosen[at]])];
        GainSample?[] samples = new GainSample?[chosen.Length];
        Parallel.For(0, options.Uncertainties is null ? 0 : chosen.Length, at =>
            samples[at] =
                chosen[at] == customers[at].Today
                    ? null
                    : new DrawnCustomer(customers[at], options.Uncertainties![at]).Sample(chosen[at])
        );
        Customers = [.. customers.Select((customer, at) => Advise(customer, chosen[at], likely[at], samples[at]))];
        Profit = chosen.Sum(terms => terms.Profit);
        ProfitBound = Profit + packing.Gap;
        CostOfTheCap = likely.Select((own, at) => own.Max(terms => terms.Gain) - chosen[at].Gain).Sum();
        if (options.Uncertainties is not null)
        {
            (Odds, ObstacleToOdds) = Odds.Of(GainSample.Sum([.. samples.OfType<GainSample>()]));
        }
    }

    /// <summary>The advice for each, in their order.</summary>
    public IReadOnlyList<CustomerAdvice> Customers { get; }

    /// <summary>What they earn together, a year.</summary>
    public double Profit { get; }

    /// <summary>No choice within the cap earns more, of those that careful advice leaves. It is the profit, unless the search was cut short.</summary>
    public double ProfitBound { get; }

    /// <summary>How much more they earn than on today's terms.</summary>
    public double Gain => Customers.Sum(advice => advice.Chosen.Gain);

    /// <summary>What they owe together, on average.</summary>
    public double Receivables => Customers.Sum(advice => advice.Chosen.Receivables);

    /// <summary>The same on today's terms.</summary>
    public double CurrentReceivables => Customers.Sum(advice => advice.Customer.Today.Receivables);

    /// <summary>The cap, if there is one.</summary>
    public double? MaxReceivables { get; }

    /// <summary>How much more the advice would earn a year without it.</summary>
    public double CostOfTheCap { get; }

    /// <summary>Whether the moves that are likely enough to pay cannot meet the cap, so that others are made too.</summary>
    public bool IsForcedByTheCap { get; }

    /// <summary>The odds of the whole gain; null without uncertainties, or with an <see cref="ObstacleToOdds"/>.</summary>
    public Odds? Odds { get; }

    /// <summary>The estimate that is too loose to give odds, if there is one.</summary>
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
        double cap = given.MaxReceivables ?? double.PositiveInfinity;
        CustomerTerms[][] known = [.. customers.Select(Known)];
        InputError?[] checks =
        [
            given.MinChance is { } chance ? Input.MinChance.Check(chance) : null,
            given.MaxReceivables is null ? null : Input.MaxReceivables.Check(cap) ?? CheckReach(known, cap),
        ];
        return Validated.Unless(checks, () => new CreditPlan(customers, Careful(customers, known, given), given));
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

    /// <summary>Today's terms come first, and so win a tie.</summary>
    private static CustomerTerms[] Known(Customer customer) =>
        [customer.Today, .. customer.Others.Where(terms => terms.CanBeChosen)];

    private static CustomerTerms[] FreeingCash(Customer customer) =>
        Array.FindAll(Known(customer), terms => terms.Receivables <= customer.Today.Receivables);

    private static Knapsack.Item[] AtFaceValue(CustomerTerms[] choices) =>
        Array.ConvertAll(choices, terms => new Knapsack.Item(terms.Receivables, terms.Gain));

    /// <summary>
    /// Each move counts at what it gains with the minimum chance. That is a loss for one that is not likely to pay, so it
    /// is made only if the cap needs it.
    /// </summary>
    private static Knapsack.Item[] AtWhatIsAssured(
        Customer customer,
        CustomerTerms[] choices,
        IReadOnlyList<Uncertainty>? uncertainties,
        double? minChance
    )
    {
        DrawnCustomer drawn = new(customer, uncertainties ?? []);
        return Array.ConvertAll(choices, terms => new Knapsack.Item(
            terms.Receivables,
            terms == customer.Today ? 0 : Assured(terms)
        ));

        double Assured(CustomerTerms terms) =>
            Odds.Of(drawn.Sample(terms)).Odds?.Assured(minChance ?? 0) ?? -Math.Abs(terms.Gain);
    }

    private static InputError? CheckReach(CustomerTerms[][] choices, double cap)
    {
        double least = choices.Sum(own => own.Min(terms => terms.Receivables));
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

    /// <summary>Today's terms and the moves that are likely to pay.</summary>
    private static CustomerTerms[][] Careful(
        IReadOnlyList<Customer> customers,
        CustomerTerms[][] known,
        CreditOptions options
    )
    {
        if (options.MinChance is not { } least)
        {
            return known;
        }

        CustomerTerms[][] likely = new CustomerTerms[known.Length][];
        Parallel.For(0, known.Length, at =>
        {
            Lazy<DrawnCustomer> drawn = new(() => new(customers[at], options.Uncertainties?[at] ?? []));
            likely[at] =
            [
                known[at][0],
                .. known[at]
                    .Where(terms =>
                        terms.Gain > 0 && CarefulTerms.Pays(Odds.Of(drawn.Value.Sample(terms)).Odds, least)
                    ),
            ];
        });
        return likely;
    }

    private static CustomerAdvice Advise(
        Customer customer,
        CustomerTerms chosen,
        CustomerTerms[] allowed,
        GainSample? sample
    )
    {
        CustomerTerms best = Known(customer).MaxBy(terms => terms.Gain)!;
        bool isForgone = best.Gain > chosen.Gain;
        return new(customer, chosen)
        {
            Forgone = isForgone ? best : null,
            IsHeldBack = isForgone && !allowed.Contains(best),
            Odds = sample is null ? null : Odds.Of(sample, keepsDraws: false).Odds,
        };
    }
}
