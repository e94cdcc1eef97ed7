namespace PaymentFunctional.Cli;

/// <summary>What the command line says about the input.</summary>
/// <param name="Path">The file, "-" for standard input, or null when the flags describe one product.</param>
/// <param name="Flags">The text of each input's flag.</param>
/// <param name="Mappings">The user's own heading for each input that has one.</param>
internal sealed record ReadOptions(
    string? Path,
    IReadOnlyDictionary<Input, string> Flags,
    IReadOnlyDictionary<Input, string> Mappings
)
{
    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public char? DecimalMark { get; init; }

    public static string FlagOf(Input input) => "--" + input.Name.Replace('_', '-');
}
