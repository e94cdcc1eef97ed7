using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>
/// Answers over a grid of inputs. A varied input replaces its other form, and a varied term replaces the menu.
/// </summary>
public static class Sweep
{
    private const int Chunk = 4096;
    private const int Halvings = 60;

    /// <summary>The most points in one grid.</summary>
    public static int MaxPoints => 1_000_000;

    /// <summary>Solves every point, a batch at a time as the result is read. The last axis runs fastest.</summary>
    /// <param name="inputs">The product.</param>
    /// <param name="axes">One or two axes, over different inputs.</param>
    public static Validation<InputError, IEnumerable<SweepPoint>> Run(
        ScenarioInputs inputs,
        params IReadOnlyList<Axis> axes
    ) => Run(inputs, axes, int.MaxValue, CancellationToken.None);

    /// <summary>The same on a limited number of threads, and with a way to stop.</summary>
    /// <param name="inputs">The product.</param>
    /// <param name="axes">One or two axes, over different inputs.</param>
    /// <param name="maxThreads">At least 1, which keeps the work on the thread that reads the result.</param>
    /// <param name="cancellationToken">Stops that reading with an <see cref="OperationCanceledException"/>.</param>
    public static Validation<InputError, IEnumerable<SweepPoint>> Run(
        ScenarioInputs inputs,
        IReadOnlyList<Axis> axes,
        int maxThreads,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(inputs);
        ArgumentNullException.ThrowIfNull(axes);
        ArgumentOutOfRangeException.ThrowIfZero(axes.Count);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxThreads, 1);
        IEnumerable<SweepPoint> points = Points(inputs, axes, maxThreads, cancellationToken);
        return Validated.Unless([CheckAxes(axes)], () =>
            axes is [var only] ? WithSwitches(inputs, only, points) : points
        );
    }

    /// <summary>
    /// Locates each change between neighbouring values of an axis. A change that is undone before the next value is not
    /// seen.
    /// </summary>
    /// <param name="inputs">The product.</param>
    /// <param name="axis">The input to vary. Over the term itself there is nothing to locate.</param>
    public static IReadOnlyList<RegimeSwitch> Switches(ScenarioInputs inputs, Axis axis)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        ArgumentNullException.ThrowIfNull(axis);
        IEnumerable<SweepPoint> points = Points(inputs, [axis], int.MaxValue, CancellationToken.None);
        return [.. WithSwitches(inputs, axis, points).SelectMany(point => point.Switches)];
    }

    private static IEnumerable<SweepPoint> WithSwitches(
        ScenarioInputs inputs,
        Axis axis,
        IEnumerable<SweepPoint> points
    )
    {
        SweepPoint? previous = null;
        foreach (SweepPoint point in points)
        {
            bool canSwitch =
                previous?.Scenario is not null && point.Scenario is not null && axis.Input != Input.PaymentDays;
            yield return canSwitch ? point with { Switches = Locate(inputs, axis, previous!, point, Halvings) } : point;
            previous = point;
        }
    }

    private static InputError? CheckAxes(IReadOnlyList<Axis> axes) =>
        axes switch
        {
            [_, _, var third, ..] => new(third.Input, "is one axis too many; vary one or two inputs"),
            [var first, var second] when first.Input == second.Input || first.Input == second.Input.OtherForm => new(
                second.Input,
                "is varied twice; vary two different inputs"
            ),
            _ => CheckSize(axes[^1].Input, axes.Aggregate(1.0, (size, axis) => size * axis.Values.Count)),
        };

    internal static InputError? CheckSize(Input input, double points)
    {
        string problem = Invariant($"makes a grid of {points:G6} points, and the most is {MaxPoints:N0}");
        return points <= MaxPoints ? null : new(input, $"{problem}; take larger steps or a shorter range");
    }

    private static IEnumerable<SweepPoint> Points(
        ScenarioInputs inputs,
        IReadOnlyList<Axis> axes,
        int maxThreads,
        CancellationToken cancellation
    )
    {
        IEnumerable<double[]> grid = [Array.Empty<double>()];
        foreach (Axis axis in axes)
        {
            grid = grid.SelectMany(_ => axis.Values, (corner, value) => (double[])[.. corner, value]);
        }
        foreach (SweepPoint[] chunk in grid.Select(values => Unsolved(inputs, axes, values)).Chunk(Chunk))
        {
            Scenario[] scenarios = [.. chunk.Select(point => point.Scenario).OfType<Scenario>()];
            Solution[] solutions = new Solution[scenarios.Length];
            Solver.SolveMany(scenarios, solutions, maxThreads, cancellation);
            int next = 0;
            foreach (SweepPoint point in chunk)
            {
                yield return point.Scenario is null ? point : point with { Solution = solutions[next++] };
            }
        }
    }

    private static SweepPoint Unsolved(ScenarioInputs inputs, IReadOnlyList<Axis> axes, double[] values)
    {
        double? term = null;
        foreach ((Axis axis, double value) in axes.Zip(values))
        {
            if (axis.Input == Input.PaymentDays)
            {
                term = value;
                inputs = inputs with { AllowedPaymentDays = [value], AllowedPaymentTerms = null };
            }
            else
            {
                inputs = inputs.Replacing(axis.Input, value);
            }
        }

        return Scenario
            .Create(inputs)
            .Bind(OffersTheTerm)
            .Match(scenario => new SweepPoint(values, scenario, []), errors => new(values, null, [.. errors]));

        Validation<InputError, Scenario> OffersTheTerm(Scenario scenario) =>
            term is { } days && ProfitModel.CheckTerm(scenario, PaymentTerms.Net(days)) is { } error ? error : scenario;
    }

    private static (Status, Regime?) KindOf(SweepPoint point) =>
        (point.Solution.Status, point.Solution.Plan?.Policy.Regime);

    private static RegimeSwitch[] Locate(ScenarioInputs inputs, Axis axis, SweepPoint from, SweepPoint to, int halvings)
    {
        if (KindOf(from) == KindOf(to))
        {
            return [];
        }

        double middle = (from.Values[0] / 2) + (to.Values[0] / 2);
        bool isLocated = halvings == 0 || middle == from.Values[0] || middle == to.Values[0];
        if (isLocated || Unsolved(inputs, [axis], [middle]) is not { Scenario: { } scenario } between)
        {
            return [new(to.Values[0], from.Solution.ToOutcome(), to.Solution.ToOutcome())];
        }

        between = between with { Solution = Solver.SolutionOf(scenario) };
        return
        [
            .. Locate(inputs, axis, from, between, halvings - 1),
            .. Locate(inputs, axis, between, to, halvings - 1),
        ];
    }
}
