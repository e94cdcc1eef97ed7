namespace PaymentFunctional.Tests;

/// <summary>A bracket would hide a wrong step behind a right answer, so the steps are tested by themselves.</summary>
public sealed class SearchTests
{
    /// <summary>
    /// The curve x = 70 + 10·f + bend·f² has its root at 70, and turns between f = −4 and 6 unless −10/12 &lt; bend
    /// &lt; 10/8.
    /// </summary>
    [Theory]
    [InlineData(0, true)]
    [InlineData(1.2, true)]
    [InlineData(1.3, false)]
    [InlineData(-0.8, true)]
    [InlineData(-0.9, false)]
    public void AnInverseQuadraticIsSolvedInOneStepWhileItIsMonotone(double bend, bool monotone)
    {
        double share = Chandrupatla.Next(At(1), At(-4), At(6));
        Close(monotone ? 70 : (At(1).X + At(-4).X) / 2, At(1).X + (share * (At(-4).X - At(1).X)), 1e-14);

        (double X, double F) At(double f) => (70 + (10 * f) + (bend * f * f), f);
    }

    /// <summary>The general solver would hide a broken Newton step behind a right answer.</summary>
    [Fact]
    public void OrdinaryProductsAreSettledOnVectors()
    {
        Scenario[] scenarios =
        [
            .. ReferenceRow.Optima.Where(row => row.Family is "retail" or "thin").Select(row => row.Inputs.Build()),
        ];
        Assert.All(scenarios.Chunk(50), block =>
            Assert.Equal(0, VectorSolver<Lanes>.Solve(block, new Solution[block.Length]))
        );
    }
}
