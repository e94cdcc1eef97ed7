namespace PaymentFunctional;

/// <summary>What a product that is solved alone gains over today, with all that is needed to draw it again for a sum.</summary>
/// <param name="Product">The product.</param>
/// <param name="Uncertainties">At most one for each input.</param>
/// <param name="FollowedPolicy">What is advised.</param>
/// <param name="DrawsCurvature">Whether the shape of the demand curve is drawn too.</param>
internal sealed record ProductGain(
    Scenario Product,
    Uncertainty[] Uncertainties,
    FollowedPolicy FollowedPolicy,
    bool DrawsCurvature
)
{
    public static Odds? OddsOfSum(IEnumerable<ProductGain> gains)
    {
        ProductGain[] ranked = RowSums.Ranked(
            gains,
            (one, other) => InputOrder.CompareButForName(one.Product, other.Product),
            gain => gain.Uncertainties
        );
        RowGain[] rows = Array.ConvertAll<ProductGain, RowGain>(ranked, gain => gain.InStream);
        return Odds.Of(RowSums.Of(rows), [.. rows]).Odds;
    }

    /// <param name="drawn">The product's own draws, if they are at hand.</param>
    public Odds.OrObstacle ItsOdds(DrawnProduct? drawn = null) =>
        Odds.Of(drawn?.OverToday(FollowedPolicy) ?? InStream(0), [InStream]);

    private GainSample InStream(int stream) =>
        new DrawnProduct(Product, Uncertainties, DrawsCurvature, stream).OverToday(FollowedPolicy);
}
