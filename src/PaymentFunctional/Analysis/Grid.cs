using System.ComponentModel;

namespace PaymentFunctional;

/// <summary>Values over a rectangle.</summary>
/// <typeparam name="T">The value at each point.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Grid<T>
{
    private readonly T[] values;

    internal Grid(double[] x, double[] y, Func<double, double, T> value)
    {
        X = [.. x];
        Y = [.. y];
        values = [.. x.SelectMany(across => y.Select(up => value(across, up)))];
    }

    /// <summary>The first coordinate of each column of points.</summary>
    public IReadOnlyList<double> X { get; }

    /// <summary>The second coordinate of each row.</summary>
    public IReadOnlyList<double> Y { get; }

    /// <summary>The value at one point.</summary>
    /// <param name="column">A place in <see cref="X"/>.</param>
    /// <param name="row">A place in <see cref="Y"/>.</param>
    public T this[int column, int row] => values[(column * Y.Count) + row];
}
