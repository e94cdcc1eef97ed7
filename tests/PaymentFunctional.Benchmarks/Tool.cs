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

    /// <summary>Publishes the native executable, and gives its path.</summary>
    public string Native()
    {
        Child.Run(
            "dotnet",
            "publish",
            "src/PaymentFunctional.Cli",
            "-p:PublishProfile=native",
            "-o",
            Scratch["native"]
        );
        return Scratch["native/payterms"];
    }

    public Child Run(string command) => Child.Run(Scratch["tool/payterms"], Payterms.Words(command));

    /// <summary>Runs a command from one file of the scratch folder to another.</summary>
    public Child Run(string command, string file, string flags = "", string? program = null)
    {
        File.Delete(Scratch["results.csv"]);
        string whole = $"{command} \"{Scratch[file]}\" {flags} --output \"{Scratch["results.csv"]}\"";
        return Child.Run(program ?? Scratch["tool/payterms"], Payterms.Words(whole));
    }

    public void Dispose() => Scratch.Dispose();
}
