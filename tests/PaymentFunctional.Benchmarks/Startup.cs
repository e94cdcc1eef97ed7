namespace PaymentFunctional.Benchmarks;

/// <summary>
/// One product from the native executable and from the installed tool, against an empty .NET program.
/// </summary>
internal static class Startup
{
    public static int Run()
    {
        using Tool tool = new();
        Scratch scratch = tool.Scratch;
        Directory.CreateDirectory(scratch["empty"]);
        File.WriteAllText(scratch["empty/Program.cs"], "return;");
        File.WriteAllText(
            scratch["empty/empty.csproj"],
            """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>"""
        );
        Child.Run("dotnet", "build", scratch["empty"], "--configuration", "Release", "--output", scratch["built"]);

        string executable = tool.Native();

        string solve = $"solve {Payterms.PaperFlags}";
        double[] times = Timing.Compare(
            () => Child.Run(executable, Payterms.Words(solve)),
            () => tool.Run(solve),
            () => Child.Run(scratch["built/empty"])
        );
        (double native, double installed, double empty) = (times[0], times[1], times[2]);
        Console.WriteLine(
            $"native: {1000 * native:F0} ms; installed: {1000 * installed:F0} ms; an empty program: {1000 * empty:F0} ms"
        );
        Console.WriteLine($"startup, native: {native / empty:F2}; installed: {installed / empty:F2}");
        return 0;
    }
}
