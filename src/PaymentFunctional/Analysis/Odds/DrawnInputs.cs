namespace PaymentFunctional;

/// <summary>Puts drawn values in place of those of a product or a customer. Where each goes is settled once, not in every draw.</summary>
internal sealed class DrawnInputs
{
    private readonly Scenario scenario;
    private readonly Input[] inputs;
    private readonly int[] ofResponse;

    /// <summary>The places of the costs and rates, which take a copy of the scenario, and those inputs.</summary>
    private readonly int[] ofScenario;
    private readonly Input[] replaced;

    public DrawnInputs(Scenario scenario, IEnumerable<Uncertainty> uncertainties)
    {
        this.scenario = scenario;
        inputs = [.. uncertainties.Select(one => one.Input)];
        ofResponse = PlacesOf(TermResponse.Holds);
        ofScenario = PlacesOf(input =>
            input.Role is not (InputRole.None or InputRole.Demand) && !TermResponse.Holds(input)
        );
        replaced = Array.ConvertAll(ofScenario, at => inputs[at]);

        int[] PlacesOf(Func<Input, bool> goesThere) =>
            [.. Enumerable.Range(0, inputs.Length).Where(at => goesThere(inputs[at]))];
    }

    /// <summary>The scenario itself, unless a cost or a rate is drawn.</summary>
    public Scenario ScenarioAt(ReadOnlySpan<double> values)
    {
        if (ofScenario is [])
        {
            return scenario;
        }

        Span<double> replacements = stackalloc double[ofScenario.Length];
        for (int at = 0; at < replacements.Length; at++)
        {
            replacements[at] = values[ofScenario[at]];
        }

        return scenario.Redrawn(replaced, replacements);
    }

    public TermResponse ResponseAt(ReadOnlySpan<double> values)
    {
        TermResponse response = TermResponse.Of(scenario);
        foreach (int at in ofResponse)
        {
            response = response.With(inputs[at], values[at]);
        }

        return response;
    }

    /// <summary>Null if the input is not drawn.</summary>
    public double? ValueOf(Input input, ReadOnlySpan<double> values)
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
