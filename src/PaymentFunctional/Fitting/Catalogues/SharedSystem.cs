using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>
/// The normal equations of what products share: the mean of each <see cref="Effect"/>, and then the index. Only the
/// lower triangle is filled.
/// </summary>
internal sealed class SharedSystem(int size)
{
    private readonly double[] matrix = new double[size * size];
    private readonly double[] right = new double[size];

    public int Size => size;

    /// <summary>The place of a period of the index.</summary>
    public static int OfIndex(int place) => Effects.Count + place;

    /// <summary>Adds what is known of one unknown by itself.</summary>
    public void Observe(int at, double value, double precision)
    {
        matrix[(at * size) + at] += precision;
        right[at] += precision * value;
    }

    public void Couple(int later, int earlier, double amount) => matrix[(later * size) + earlier] += amount;

    /// <summary>Takes out what one of a product's own coefficients explains: a term of the Schur complement.</summary>
    public void Eliminate(double[] coupling, double[] response, double solution)
    {
        for (int row = 0; row < size; row++)
        {
            if (coupling[row] != 0)
            {
                AddTimes(matrix.AsSpan(row * size, row + 1), -coupling[row], response);
                right[row] -= coupling[row] * solution;
            }
        }
    }

    public void Add(SharedSystem other)
    {
        AddTimes(matrix, 1, other.matrix);
        AddTimes(right, 1, other.right);
    }

    public (double[] Values, Matrix<double> Covariance) Solve()
    {
        Matrix<double> whole = Matrix<double>.Build.Dense(size, size, (one, other) =>
            matrix[(Math.Max(one, other) * size) + Math.Min(one, other)]
        );
        Matrix<double> covariance = whole.Inverse();
        return (covariance.Multiply(CreateVector.Dense(right)).ToArray(), covariance);
    }

    /// <summary>Each element by itself, so the width of the vectors changes no bit.</summary>
    public static void AddTimes(Span<double> sum, double factor, ReadOnlySpan<double> values)
    {
        int at = 0;
        for (; at + Vector256<double>.Count <= sum.Length; at += Vector256<double>.Count)
        {
            (Vector256.Create<double>(sum[at..]) + (factor * Vector256.Create(values[at..]))).CopyTo(sum[at..]);
        }

        for (; at < sum.Length; at++)
        {
            sum[at] += factor * values[at];
        }
    }
}
