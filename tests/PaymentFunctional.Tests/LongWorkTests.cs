using System.Collections;
using System.Collections.Concurrent;

namespace PaymentFunctional.Tests;

/// <summary>Long work can be stopped, and keeps to the threads that it is given.</summary>
public sealed class LongWorkTests
{
    private static readonly Scenario[] Products =
    [
        .. Enumerable
            .Range(0, 600)
            .Select(at =>
                (
                    CashShop.IndifferentTo(0, 30, 60) with
                    {
                        CreditLift30d = 0.02,
                        InterestRate = 0.05,
                        CurrentDemand = 1000 + at,
                    }
                ).Build()
            ),
    ];

    private static readonly Uncertainty[][] Guesses = Array.ConvertAll(Products, Uncertainty[] (_) =>
        [Uncertainty.Range(Input.Elasticity, -2.5, -4, -1.5).Value()]
    );

    private static readonly Customer[] Customers = Array.ConvertAll(Products, _ => Customer
            .Create(
                new CustomerInputs
                {
                    YearlySales = 9000,
                    Margin = 0.3,
                    InterestRate = 0.09,
                    BadDebt30d = 0.005,
                    CreditLift30d = 0.1,
                }
            )
            .Value());

    private static readonly List<OrderLine> Lines = new SimulatedBusiness(
        BusinessKind.Named("plain") with
        {
            Products = 300,
            Weeks = 30,
        },
        1
    ).Lines;

    /// <summary>Each takes a token, and something to call as it goes.</summary>
    private static readonly Dictionary<string, Action<CancellationToken, Action<int>>> Works = new()
    {
        ["plan"] = (token, hear) => Planner.Plan(Products, new() { CancellationToken = token, Progress = hear }),
        ["terms"] = (token, hear) =>
            Planner
                .Plan(Products[..9], new() { MaxWorkingCapital = 9000 })
                .Value()
                .WithProgress(hear)
                .WithCancellation(token)
                .CompareTerms(),
        ["odds"] = (token, hear) =>
            PlanOdds.Of(Planner.Plan(Products).Value(), Guesses, new() { CancellationToken = token, Weighed = hear }),
        ["careful"] = (token, hear) =>
            CarefulPlan.Of(Products, Guesses, 0.7, new() { CancellationToken = token, Weighed = hear }),
        ["credit"] = (token, hear) =>
            CreditPlan.Of(
                Customers,
                new()
                {
                    Uncertainties = Guesses,
                    CancellationToken = token,
                    Weighed = hear,
                }
            ),
        ["fit"] = (token, hear) =>
            DemandFit.OfOrderLines(Lines, Period.Week, new() { CancellationToken = token, Progress = hear }),
        ["pool"] = (token, hear) =>
            DemandFit.PoolBy(
                DemandFit.OfOrderLines(Lines, Period.Week).Value(),
                [.. Enumerable.Repeat("", 300)],
                new() { CancellationToken = token, Progress = hear }
            ),
        ["sweep"] = (token, hear) =>
            Sweep
                .Run(CashShop, [Axis.Between(Input.OrderCost, 1, 9000, 1).Value()], 2, token)
                .Value()
                .Select((_, at) => at)
                .Iter(hear),
    };

    public static TheoryData<string> Names => [.. Works.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void WorkThatIsUnderWayStopsWhenAsked(string name)
    {
        using CancellationTokenSource source = new();
        Assert.Throws<OperationCanceledException>(() => Works[name](source.Token, _ => source.Cancel()));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void ABatchStops(int threads) =>
        Assert.Throws<OperationCanceledException>(() => Advice.ForEach(Products, threads, new(canceled: true)));

    [Fact]
    public void APlanOutlivesTheTokenThatItWasMadeUnder()
    {
        using CancellationTokenSource source = new();
        PlanOptions options = new() { MaxWorkingCapital = 9000, CancellationToken = source.Token };
        BusinessPlan plan = Planner.Plan(Products[..9], options).Value();
        source.Cancel();

        Assert.Equal(3, plan.CompareTerms().Count);
        Assert.Throws<OperationCanceledException>(() => Odds.Of(plan.WithCancellation(source.Token), Guesses[..9]));
    }

    [Fact]
    public void OneThreadIsTheCallersOwn()
    {
        Watched<IReadOnlyList<Uncertainty>> guesses = new(Guesses);
        CreditPlan
            .Of(
                Customers,
                new()
                {
                    Uncertainties = guesses,
                    MinChance = 0.7,
                    MaxThreads = 1,
                }
            )
            .Value();
        Assert.Equal([Environment.CurrentManagedThreadId], guesses.Readers.Distinct());
    }

    /// <summary>A list that notes which threads read it.</summary>
    private sealed class Watched<T>(T[] items) : IReadOnlyList<T>
    {
        public ConcurrentBag<int> Readers { get; } = [];

        public int Count => items.Length;

        public T this[int index]
        {
            get
            {
                Readers.Add(Environment.CurrentManagedThreadId);
                return items[index];
            }
        }

        public IEnumerator<T> GetEnumerator() => items.AsEnumerable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
