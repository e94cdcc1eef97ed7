using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>One point of a sweep.</summary>
public sealed record SweepPoint
{
    internal SweepPoint(IReadOnlyList<double> values, Scenario? scenario, IReadOnlyList<InputError> errors) =>
        (Values, Scenario, Errors) = (values, scenario, errors);

    /// <summary>The value on each axis.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The product at this point; null if its inputs are invalid here.</summary>
    public Scenario? Scenario { get; }

    /// <summary>What is wrong with the inputs at this point.</summary>
    public IReadOnlyList<InputError> Errors { get; }

    /// <summary>The answer; its status is <see cref="Status.Unsolved"/> where there are errors.</summary>
    public Solution Solution { get; internal init; }
}

/// <summary>A value of an input at which the best regime, or the kind of outcome, changes.</summary>
public sealed record RegimeSwitch
{
    internal RegimeSwitch(double at, Outcome before, Outcome after) => (At, Before, After) = (at, before, after);

    /// <summary>The value.</summary>
    public double At { get; }

    /// <summary>The outcome just before it, in the order of the axis.</summary>
    public Outcome Before { get; }

    /// <summary>The outcome just after it.</summary>
    public Outcome After { get; }
}

/// <summary>Answers over a grid of inputs. A varied input replaces its other form, and a varied term replaces the menu.</summary>
public static class Sweep
{
    private const int Chunk = 4096,
        Halvings = 60;

    /// <summary>The most points in one grid.</summary>
    public static int MaxPoints => 1_000_000;

    /// <summary>Solves every point, a batch at a time as the result is read. The last axis runs fastest.</summary>
    /// <param name="inputs">The product.</param>
    /// <param name="axes">One or two axes, over different inputs.</param>
    public static Validation<InputError, IEnumerable<SweepPoint>> Run(
        ScenarioInputs inputs,
        params IReadOnlyList<Axis> axes
    )
    {
        ArgumentNullException.ThrowIfNull(inputs);
        ArgumentNullException.ThrowIfNull(axes);
        ArgumentOutOfRangeException.ThrowIfZero(axes.Count);
        return Validated.Unless([CheckAxes(axes)], () => Points(inputs, axes));
    }

    /// <summary>Locates each change between neighbouring values of an axis. A change that is undone before the next value is not seen.</summary>
    /// <param name="inputs">The product.</param>
    /// <param name="axis">The input to vary. Over the term itself there is nothing to locate.</param>
    public static IReadOnlyList<RegimeSwitch> Switches(ScenarioInputs inputs, Axis axis)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        ArgumentNullException.ThrowIfNull(axis);
        List<RegimeSwitch> switches = [];
        SweepPoint? previous = null;
        foreach (SweepPoint point in Points(inputs, [axis]))
        {
            switches.AddRange(SwitchesBetween(inputs, axis, previous, point));
            previous = point;
        }

        return switches;
    }

    internal static IEnumerable<RegimeSwitch> SwitchesBetween(
        ScenarioInputs inputs,
        Axis axis,
        SweepPoint? previous,
        SweepPoint next
    ) =>
        previous?.Scenario is null || next.Scenario is null || axis.Input == Input.PaymentDays
            ? []
            : Locate(inputs, axis, previous, next, Halvings);

    internal static InputError? CheckAxes(IReadOnlyList<Axis> axes) =>
        axes switch
        {
            [_, _, var third, ..] => new(third.Input, "is one axis too many; vary one or two inputs"),
            [var first, var second] when first.Input == second.Input || first.Input == second.Input.OtherForm => new(
                second.Input,
                "is varied twice; vary two different inputs"
            ),
            _ => CheckSize(axes[^1].Input, axes.Aggregate(1.0, (size, axis) => size * axis.Values.Count)),
        };

    internal static InputError? CheckSize(Input input, double points) =>
        points <= MaxPoints
            ? null
            : new(
                input,
                Invariant(
                    $"makes a grid of {points:G6} points, and the most is {MaxPoints:N0}; take larger steps or a shorter range"
                )
            );

    internal static IEnumerable<SweepPoint> Points(ScenarioInputs inputs, IReadOnlyList<Axis> axes)
    {
        IEnumerable<double[]> grid = axes.Aggregate<Axis, IEnumerable<double[]>>(
            [
                [],
            ],
            (corners, axis) => corners.SelectMany(corner => axis.Values.Select(value => (double[])[.. corner, value]))
        );
        foreach (SweepPoint[] chunk in grid.Select(values => Unsolved(inputs, axes, values)).Chunk(Chunk))
        {
            Scenario[] scenarios = [.. chunk.Select(point => point.Scenario).OfType<Scenario>()];
            Solution[] solutions = new Solution[scenarios.Length];
            Solver.SolveMany(scenarios, solutions);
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
            term = axis.Input == Input.PaymentDays ? value : term;
            inputs =
                axis.Input == Input.PaymentDays
                    ? inputs with
                    {
                        AllowedPaymentDays = [value],
                    }
                    : inputs.Replacing(axis.Input, value);
        }

        List<InputError> errors = [];
        Scenario? scenario = ScenarioRules.Resolve(inputs, errors);
        return scenario is not null && term is { } days && ProfitModel.CheckTerm(scenario, days) is { } error
            ? new(values, null, [error])
            : new(values, scenario, errors);
    }

    private static IEnumerable<RegimeSwitch> Locate(
        ScenarioInputs inputs,
        Axis axis,
        SweepPoint from,
        SweepPoint to,
        int halvings
    )
    {
        if (
            (from.Solution.Status, from.Solution.Plan?.Policy.Regime)
            == (to.Solution.Status, to.Solution.Plan?.Policy.Regime)
        )
        {
            return [];
        }

        double middle = (from.Values[0] / 2) + (to.Values[0] / 2);
        if (
            halvings == 0
            || middle == from.Values[0]
            || middle == to.Values[0]
            || Unsolved(inputs, [axis], [middle]) is not { Scenario: { } scenario } between
        )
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
