namespace PaymentFunctional.Paper;

/// <summary>The exact condition under which a trend holds, and a case in which it does not.</summary>
internal sealed record Proviso(string Condition, Func<Proviso.Point, bool> IsMet, ClaimCase Counterexample)
{
    public static Proviso NotAtThinMargins(double years) =>
        new(
            "bT·λp < 2",
            at => at.Tau * at.X < 2,
            PaperExample.Case(PaperExample.Inputs with { MarketSize = 1 }, years)
        );

    /// <summary>The quantities that the conditions are written in.</summary>
    internal sealed class Point(PaymentRegime regime, Policy policy)
    {
        private readonly Scenario scenario = regime.Scenario;

        public double Sensitivity => regime.Sensitivity;

        /// <summary>λp.</summary>
        public double X => scenario.PriceSensitivity * policy.Price * regime.PaidShare(policy.PaymentYears);

        /// <summary>bT.</summary>
        public double Tau =>
            scenario.PriceSensitivity
            * scenario.HoldingCost
            * policy.CycleYears
            / (2 * regime.KeptShare(policy.PaymentYears));

        /// <summary>s·(λp − 1).</summary>
        public double Drag => regime.Shrinkage(policy.PaymentYears) * (X - 1);

        /// <summary>λ·d1·P, in advance.</summary>
        public double DiscountPull => scenario.PriceSensitivity * scenario.AdvanceDiscount * policy.Price;

        /// <summary>The slope of the joint λp in L.</summary>
        public double PriceSlope => ((2 * Drag) - (Sensitivity * Tau)) / (2 - Tau);
    }
}
