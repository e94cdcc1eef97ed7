using System.Text;
using System.Text.Json;
using PaymentFunctional.Cli;

namespace PaymentFunctional.TestKit;

/// <summary>What one run of the command left behind.</summary>
public sealed record Run(int Exit, string Output, string Error)
{
    /// <summary>The rows of a run with --format json.</summary>
    public JsonElement[] Rows =>
        Output.Length > 0
            ? JsonSerializer.Deserialize<JsonElement[]>(Output)!
            : throw new InvalidOperationException($"No output: {Error}");

    /// <summary>The output with one space between the cells of its tables.</summary>
    public string Unaligned => string.Join(' ', Output.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    public string?[] Texts(string column) => [.. Rows.Select(row => row.GetProperty(column).GetString())];

    /// <summary>A reference file's own column, which results keep as text; 0 where it is empty.</summary>
    public double[] Expected(string result) =>
        [
            .. Texts($"expected_{result}")
                .Select(text => double.Parse(text ?? "0", System.Globalization.CultureInfo.InvariantCulture)),
        ];

    public double?[] Numbers(string column) => [.. Rows.Select(row => row.GetProperty(column).Deserialize<double?>())];
}

/// <summary>Runs the command in this process or, unless a test needs a screen or a stream, as <see cref="Executable"/>.</summary>
public static class Payterms
{
    /// <summary>The source paper's example on cash terms only, less its unit cost of 10.</summary>
    public const string AllButCost = "--order-cost 30 --holding-cost 2 --market-size 300 --price-sensitivity 0.05";

    public const string PaperFlags =
        $"--unit-cost 10 {AllButCost} --interest-rate 2% --advance-sensitivity 0.0153 "
        + "--credit-sensitivity 0.2153 --advance-discount 0.1 --default-risk 0.125";

    public static string Example(string name) => Path.Join(AppContext.BaseDirectory, "examples", name);

    /// <summary>The path of one of the test kit's files, in quotes.</summary>
    public static string Stored(string name) => $"\"{Path.Join(AppContext.BaseDirectory, "Files", name)}\"";

    public static string Fault(string name) => Stored($"faults/{name}");

    public static Run Call(string command, string input = "", bool screen = false) =>
        Call(command, Encoding.UTF8.GetBytes(input), screen);

    /// <summary>Runs it on a screen of some width.</summary>
    public static Run Call(string command, string input, int width)
    {
        using MemoryStream output = new();
        Run run = Call(command, Encoding.UTF8.GetBytes(input), output, screen: true, width);
        return run with { Output = Encoding.UTF8.GetString(output.ToArray()) };
    }

    public static Run Call(string command, byte[] input, bool screen = false) =>
        Executable.Path is not null && !screen ? Executable.Call(command, input) : CallHere(command, input, screen);

    public static Run CallHere(string command, byte[] input, bool screen = false)
    {
        using MemoryStream output = new();
        return Call(command, input, output, screen) with { Output = Encoding.UTF8.GetString(output.ToArray()) };
    }

    public static Run Call(string command, byte[] input, Stream output, bool screen = false, int? width = null)
    {
        using MemoryStream error = new();

        // The command runs with invariant globalization.
        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        int exit = App.Run(
            Words(command),
            new(() => new MemoryStream(input), output, error) { OutputIsScreen = screen, Width = width }
        );
        return new(exit, "", Encoding.UTF8.GetString(error.ToArray()));
    }

    public static string[] Words(string command) =>
        [.. System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(command)];
}

/// <summary>A folder of its own, removed afterwards.</summary>
public sealed class Scratch : IDisposable
{
    public DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("payterms");

    public string this[string name] => Path.Join(Folder.FullName, name);

    public void Dispose() => Folder.Delete(recursive: true);
}
