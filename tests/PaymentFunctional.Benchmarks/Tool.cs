namespace PaymentFunctional.Benchmarks;

/// <summary>The command as a user has it: packed and installed. Run from the top of the checkout.</summary>
internal sealed class Tool : IDisposable
{
    public Tool()
    {
        Child.Run("dotnet", "pack", "src/PaymentFunctional.Cli", "--output", Scratch["feed"]);
        Child.Run(
            "dotnet",
            "tool",
            "install",
            "PaymentFunctional.Cli",
            "--source",
            Scratch["feed"],
            "--tool-path",
            Scratch["tool"]
        );
    }

    public Scratch Scratch { get; } = new();

    public Child Run(string command) => Child.Run(Scratch["tool/payterms"], Payterms.Words(command));

    /// <summary>Runs a command from one file of the scratch folder to another.</summary>
    public Child Run(string command, string file, string flags = "")
    {
        File.Delete(Scratch["results.csv"]);
        return Run($"{command} \"{Scratch[file]}\" {flags} --output \"{Scratch["results.csv"]}\"");
    }

    public void Dispose() => Scratch.Dispose();
}
