using System.Collections.Immutable;

namespace PaymentFunctional;

/// <summary>
/// The multiple-choice knapsack: one item of each class, for the most value within a weight. It starts from the linear
/// relaxation, and widens a core of classes that may differ from it.
/// </summary>
internal sealed class Knapsack
{
    /// <summary>The packings that are weighed before the search settles for a bound.</summary>
    private const int Effort = 500_000;

    /// <summary>A packing that could be better by only this share of the values is not looked for.</summary>
    private const double Precision = 1e-11;

    private readonly Item[][] classes;

    /// <summary>The relaxation's choice in each class, rounded down.</summary>
    private readonly int[] start;
    private readonly double tolerance;
    private State best = State.Start;

    private Knapsack(Item[][] classes, double capacity)
    {
        this.classes = classes;
        start = Array.ConvertAll(classes, Lightest);
        tolerance = Precision * classes.Sum(items => items.Max(item => Math.Abs(item.Value)));
        double rounding = Allowance.Tolerance * Math.Abs(capacity);
        Room = capacity + rounding - classes.Select((items, at) => items[start[at]].Weight).Sum();
    }

    /// <summary>What the start leaves of the capacity.</summary>
    private double Room { get; set; }

    /// <summary>The best packing. The lightest items must fit, and the first of equal ones is taken.</summary>
    public static Packing Pack(Item[][] classes, double capacity)
    {
        int[] dearest = Array.ConvertAll(classes, items =>
            Enumerable.Range(0, items.Length).MaxBy(at => items[at].Value)
        );
        return classes.Select((items, at) => items[dearest[at]].Weight).Sum() <= capacity
            ? new(dearest, 0)
            : new Knapsack(classes, capacity).Search();
    }

    private static int Lightest(Item[] items) =>
        Enumerable.Range(0, items.Length).MinBy(at => (items[at].Weight, -items[at].Value));

    /// <summary>The value for each unit of weight between two items.</summary>
    private static double Slope(Item from, Item to) => (to.Value - from.Value) / (to.Weight - from.Weight);

    /// <summary>Those that no other beats with no more weight, from the lightest up.</summary>
    private static List<State> Frontier(List<State> states)
    {
        List<State> kept = [];
        foreach (State state in states.OrderBy(state => (state.Weight, -state.Value)))
        {
            if (kept is [] || state.Value > kept[^1].Value)
            {
                kept.Add(state);
            }
        }

        return kept;
    }

    private Packing Search()
    {
        Relax();
        (int Class, double Up, double Down)[] core = Core();
        List<State> open = [State.Start];
        int effort = 0;
        int next = 0;
        for (; next < core.Length && open.Count > 0 && effort < Effort; next++)
        {
            int at = core[next].Class;
            List<State> widened = Frontier([
                .. open.SelectMany(state =>
                    Enumerable.Range(0, classes[at].Length).Select(item => With(state, at, item))
                ),
            ]);
            effort += open.Count * classes[at].Length;
            best = widened.Where(state => state.Weight <= Room).Prepend(best).MaxBy(state => state.Value);
            open = widened.FindAll(state => Bound(state, next + 1) > best.Value + tolerance);
        }

        int[] chosen = [.. start];
        foreach (Change change in best.Changes.Reverse())
        {
            chosen[change.Class] = change.Item;
        }

        return new(chosen, open.Select(state => Bound(state, next) - best.Value).Append(0).Max());

        // The classes that are left can fill spare room, or make room, at no better than their best slopes.
        double Bound(State state, int from)
        {
            (_, double up, double down) = from < core.Length ? core[from] : (0, 0, double.PositiveInfinity);
            return state.Value + ((Room - state.Weight) * (state.Weight <= Room ? up : down));
        }
    }

    /// <summary>
    /// Takes the steepest steps until one does not fit, which gives the start. Those that still fit after that give the
    /// first best packing.
    /// </summary>
    private void Relax()
    {
        PriorityQueue<Change, (double, double, int)> steps = new();
        for (int at = 0; at < classes.Length; at++)
        {
            Offer(at, start[at]);
        }

        int[] reached = [.. start];
        bool isFull = false;
        while (steps.TryDequeue(out Change step, out _))
        {
            Item from = classes[step.Class][reached[step.Class]];
            Item to = classes[step.Class][step.Item];
            State after = new(
                best.Weight + to.Weight - from.Weight,
                best.Value + to.Value - from.Value,
                best.Changes.Push(step)
            );
            if (after.Weight > Room)
            {
                isFull = true;
                continue;
            }

            if (isFull)
            {
                best = after;
            }
            else
            {
                Room -= after.Weight;
                start[step.Class] = step.Item;
            }

            reached[step.Class] = step.Item;
            Offer(step.Class, step.Item);
        }

        void Offer(int at, int from)
        {
            Item[] items = classes[at];
            int[] better =
            [
                .. Enumerable
                    .Range(0, items.Length)
                    .Where(to => items[to].Weight > items[from].Weight && items[to].Value > items[from].Value),
            ];
            if (better is not [])
            {
                int to = better.MaxBy(to => Slope(items[from], items[to]));
                steps.Enqueue(new(at, to), (-Slope(items[from], items[to]), items[from].Weight - items[to].Weight, at));
            }
        }
    }

    /// <summary>
    /// The classes, by turns the best to make heavier and the best to make lighter. Each comes with the best slopes of all
    /// from it on.
    /// </summary>
    private (int Class, double Up, double Down)[] Core()
    {
        double[] up = [.. classes.Select((items, at) => Slopes(at, heavier: true).Append(0).Max())];
        double[] down =
        [
            .. classes.Select((items, at) => Slopes(at, heavier: false).Append(double.PositiveInfinity).Min()),
        ];
        IEnumerable<int> all = Enumerable.Range(0, classes.Length);
        IEnumerable<int> byTurns = Enumerable
            .Zip(all.OrderByDescending(at => up[at]), all.OrderBy(at => down[at]), (one, other) => new[] { one, other })
            .SelectMany(pair => pair);
        (int Class, double Up, double Down)[] core = [.. byTurns.Distinct().Select(at => (at, up[at], down[at]))];
        for (int at = core.Length - 2; at >= 0; at--)
        {
            core[at] = (
                core[at].Class,
                Math.Max(core[at].Up, core[at + 1].Up),
                Math.Min(core[at].Down, core[at + 1].Down)
            );
        }

        return core;

        IEnumerable<double> Slopes(int at, bool heavier)
        {
            Item from = classes[at][start[at]];
            return classes[at]
                .Where(to => heavier ? to.Weight > from.Weight : to.Weight < from.Weight)
                .Select(to => Slope(from, to));
        }
    }

    private State With(State state, int at, int item)
    {
        (Item from, Item to) = (classes[at][start[at]], classes[at][item]);
        return item == start[at]
            ? state
            : new(
                state.Weight + to.Weight - from.Weight,
                state.Value + to.Value - from.Value,
                state.Changes.Push(new(at, item))
            );
    }

    internal readonly record struct Item(double Weight, double Value);

    /// <summary>The item of each class, and how much more the best packing could be worth.</summary>
    internal sealed record Packing(int[] Chosen, double Gap);

    private readonly record struct Change(int Class, int Item);

    /// <summary>A packing, by how it differs from the start. The latest change is on top.</summary>
    private readonly record struct State(double Weight, double Value, ImmutableStack<Change> Changes)
    {
        public static State Start => new(0, 0, []);
    }
}
