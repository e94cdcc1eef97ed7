namespace PaymentFunctional;

/// <summary>Puts drawn values in place of those of a product or a customer. Where each goes is settled once, not in every draw.</summary>
internal sealed class DrawnInputs
{
    private readonly ScenarioInputs given;
    private readonly TermResponse buyers;
    private readonly Input[] inputs;
    private readonly int[] ofResponse;

    /// <summary>The places of the costs and rates, which take a copy of what was given, and those inputs.</summary>
    private readonly int[] ofRates;
    private readonly Input[] replaced;

    public DrawnInputs(ScenarioInputs given, TermResponse buyers, IEnumerable<Uncertainty> uncertainties)
    {
        this.given = given;
        this.buyers = buyers;
        inputs = [.. uncertainties.Select(one => one.Input)];
        ofResponse = PlacesOf(TermResponse.Holds);
        ofRates = PlacesOf(input =>
            input.Role is not (InputRole.None or InputRole.Demand) && !TermResponse.Holds(input)
        );
        replaced = Array.ConvertAll(ofRates, at => inputs[at]);

        int[] PlacesOf(Func<Input, bool> goesThere) =>
            [.. Enumerable.Range(0, inputs.Length).Where(at => goesThere(inputs[at]))];
    }

    /// <summary>The inputs with their drawn costs and rates; null if none is drawn.</summary>
    public ScenarioInputs? GivenAt(ReadOnlySpan<double> values)
    {
        if (ofRates is [])
        {
            return null;
        }

        Span<double> replacements = stackalloc double[ofRates.Length];
        for (int at = 0; at < replacements.Length; at++)
        {
            replacements[at] = values[ofRates[at]];
        }

        return given.Replacing(replaced, replacements);
    }

    public TermResponse ResponseAt(ReadOnlySpan<double> values)
    {
        TermResponse response = buyers;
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
