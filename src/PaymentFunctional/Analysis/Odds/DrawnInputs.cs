namespace PaymentFunctional;

/// <summary>Puts drawn values in place of a product's own. Today's demand stays, and the curve turns about it.</summary>
internal sealed class DrawnInputs
{
    private readonly Scenario scenario;
    private readonly Input[] inputs;
    private readonly PaymentTerms today;
    private readonly Blend given;
    private readonly double demand;
    private readonly bool movesOnlyTheCurve;

    /// <param name="scenario">The product, with a current price.</param>
    /// <param name="inputs">The inputs that are drawn.</param>
    public DrawnInputs(Scenario scenario, Input[] inputs)
    {
        this.scenario = scenario;
        this.inputs = inputs;
        today = scenario.CurrentPaymentTerms.GetValueOrDefault();
        given = Blend.Of(scenario, today);
        demand = given.Demand(scenario, scenario.CurrentPrice.GetValueOrDefault());
        movesOnlyTheCurve = Array.TrueForAll(inputs, input => input.Role == InputRole.Demand);
    }

    public World At(double[] values)
    {
        Scenario drawn = movesOnlyTheCurve ? scenario : ModelForms.Redrawn(scenario, inputs, values);
        Blend now = movesOnlyTheCurve ? given : Blend.Of(drawn, today);
        double? ofElasticity = ValueOf(Input.Elasticity) / (now.Paid * scenario.CurrentPrice);
        double lambda = ValueOf(Input.PriceSensitivity) ?? ofElasticity ?? scenario.PriceSensitivity;
        return new(drawn, now, lambda, ValueOf(Input.CurrentDemand) ?? demand);

        double? ValueOf(Input input)
        {
            for (int at = 0; at < inputs.Length; at++)
            {
                if (inputs[at] == input)
                {
                    return values[at];
                }
            }

            return null;
        }
    }
}
