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

    /// <summary>Adds a multiple of some values to a row, as far as the diagonal, and an amount to its right side.</summary>
    public void AddRow(int row, double factor, double[] values, double amount)
    {
        if (factor != 0)
        {
            Arrays.AddTimes(matrix.AsSpan(row * size, row + 1), factor, values);
        }

        right[row] += amount;
    }

    /// <summary>Takes out what one of a product's own coefficients explains: a term of the Schur complement.</summary>
    public void Eliminate(double[] coupling, double[] response, double solution)
    {
        for (int row = 0; row < size; row++)
        {
            AddRow(row, -coupling[row], response, -coupling[row] * solution);
        }
    }

    public void Add(SharedSystem other)
    {
        Arrays.AddTimes(matrix, 1, other.matrix);
        Arrays.AddTimes(right, 1, other.right);
    }

    public (double[] Values, Matrix<double> Covariance) Solve()
    {
        Matrix<double> whole = Matrix<double>.Build.Dense(size, size, (one, other) =>
            matrix[(Math.Max(one, other) * size) + Math.Min(one, other)]
        );
        Matrix<double> covariance = whole.Inverse();
        return (covariance.Multiply(CreateVector.Dense(right)).ToArray(), covariance);
    }
}
