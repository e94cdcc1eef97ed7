namespace PaymentFunctional.Tests;

public sealed class FitNoticeTests
{
    [Fact]
    public void ANoticeHasItsKindAndItsFigures()
    {
        FitNotice notice = Assert.Single(DemandFit.Of([new(10, 5), new(12, 4)], periodDays: 7).Value().Notices);

        Assert.Equal(FitNoticeKind.TooFewPeriods, notice.Kind);
        Assert.Equal([2, 4], notice.Figures);
    }

    [Fact]
    public void ABorrowedElasticityHasItsCauseWithoutThatCausesCure()
    {
        DemandFit[] group =
        [
            DemandFit.Of([.. Enumerable.Repeat(new SalesPeriod(10, 5), 9)], 7).Value(),
            .. Enumerable.Range(0, 2).Select(seed => DemandFit.Of(Histories.Sales(new(seed), 60), 7).Value()),
        ];
        FitNotice notice = DemandFit.Pool(group)[0].Notices.Single(one => one.Kind == FitNoticeKind.BorrowsElasticity);

        Assert.Equal(FitNoticeKind.PriceNeverVaried, notice.Cause?.Kind);
        Assert.EndsWith(
            "because the price never varied, so its effect cannot be seen",
            notice.ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void EveryKindHasWordsOfItsOwn()
    {
        FitNoticeKind[] kinds = Enum.GetValues<FitNoticeKind>();
        Assert.Equal(kinds.Length, kinds.Select(Words).Distinct().Count());

        static string Words(FitNoticeKind kind) =>
            Enumerable
                .Range(0, 4)
                .Select(figures => new FitNotice(kind, new double[figures]))
                .First(notice => Record.Exception(notice.ToString) is null)
                .ToString();
    }
}
