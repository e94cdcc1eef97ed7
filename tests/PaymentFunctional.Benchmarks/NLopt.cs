using System.Runtime.InteropServices;

namespace PaymentFunctional.Benchmarks;

/// <summary>NLopt through its C interface. One optimiser is reused, so that only the search is timed.</summary>
internal sealed unsafe partial class NLopt : IDisposable
{
    public const int Lbfgs = 11;
    public const int Slsqp = 40;

    public const string HowToInstall =
        "This benchmark needs NLopt. On Debian or Ubuntu: sudo apt-get install libnlopt0";

    private const string Library = "libnlopt.so.0";

    private static PeerProblem? current;

    private readonly nint optimiser;

    public NLopt(int algorithm, double tolerance)
    {
        optimiser = Create(algorithm, 3);
        SetObjective(optimiser, &Loss, 0);
        SetTolerance(optimiser, tolerance);
        SetMaxEvaluations(optimiser, 200);

        // By default L-BFGS clears room for as many corrections as fit in 10 MB, or as evaluations are allowed.
        SetStorage(optimiser, 10);
    }

    public static bool IsInstalled => NativeLibrary.TryLoad(Library, out _);

    /// <summary>The best profit found; minus infinity if the search ended outside the limits.</summary>
    public double Maximise(PeerProblem problem)
    {
        current = problem;
        Span<double> point = [problem.Start[0], problem.Start[1], problem.Start[2]];
        SetLower(optimiser, problem.Lower);
        SetUpper(optimiser, problem.Upper);
        RemoveConstraints(optimiser);
        for (int row = 0; row < problem.Constraints.Count; row++)
        {
            AddConstraint(optimiser, &Constraint, row, 1e-9);
        }

        Optimise(optimiser, point, out double loss);
        foreach (double[] row in problem.Constraints)
        {
            loss = Excess(row, point) > 1e-8 ? double.PositiveInfinity : loss;
        }

        return problem.Profit(loss);
    }

    public void Dispose() => Destroy(optimiser);

    private static double Excess(double[] row, ReadOnlySpan<double> point) =>
        row[0] + (row[1] * point[0]) + (row[2] * point[1]) + (row[3] * point[2]);

    [UnmanagedCallersOnly]
    private static double Loss(uint count, double* point, double* gradient, nint data) =>
        current!.Loss(new(point, (int)count), new(gradient, gradient is null ? 0 : (int)count));

    [UnmanagedCallersOnly]
    private static double Constraint(uint count, double* point, double* gradient, nint data)
    {
        double[] row = current!.Constraints[(int)data];
        if (gradient is not null)
        {
            row.AsSpan(1).CopyTo(new(gradient, (int)count));
        }

        return Excess(row, new(point, (int)count));
    }

    [LibraryImport(Library, EntryPoint = "nlopt_create")]
    private static partial nint Create(int algorithm, uint dimensions);

    [LibraryImport(Library, EntryPoint = "nlopt_destroy")]
    private static partial void Destroy(nint optimiser);

    [LibraryImport(Library, EntryPoint = "nlopt_set_min_objective")]
    private static partial void SetObjective(
        nint optimiser,
        delegate* unmanaged<uint, double*, double*, nint, double> loss,
        nint data
    );

    [LibraryImport(Library, EntryPoint = "nlopt_add_inequality_constraint")]
    private static partial void AddConstraint(
        nint optimiser,
        delegate* unmanaged<uint, double*, double*, nint, double> excess,
        nint data,
        double tolerance
    );

    [LibraryImport(Library, EntryPoint = "nlopt_remove_inequality_constraints")]
    private static partial void RemoveConstraints(nint optimiser);

    [LibraryImport(Library, EntryPoint = "nlopt_set_lower_bounds")]
    private static partial void SetLower(nint optimiser, ReadOnlySpan<double> bounds);

    [LibraryImport(Library, EntryPoint = "nlopt_set_upper_bounds")]
    private static partial void SetUpper(nint optimiser, ReadOnlySpan<double> bounds);

    [LibraryImport(Library, EntryPoint = "nlopt_set_ftol_rel")]
    private static partial void SetTolerance(nint optimiser, double tolerance);

    [LibraryImport(Library, EntryPoint = "nlopt_set_maxeval")]
    private static partial void SetMaxEvaluations(nint optimiser, int evaluations);

    [LibraryImport(Library, EntryPoint = "nlopt_set_vector_storage")]
    private static partial void SetStorage(nint optimiser, uint corrections);

    [LibraryImport(Library, EntryPoint = "nlopt_optimize")]
    private static partial void Optimise(nint optimiser, Span<double> point, out double loss);
}
