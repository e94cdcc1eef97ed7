namespace PaymentFunctional.Benchmarks;

/// <summary>
/// One product from the installed tool against an empty .NET program. Run it from the top of the checkout.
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

        double[] times = Timing.Compare(
            () => tool.Run($"solve {Payterms.PaperFlags}"),
            () => Child.Run(scratch["built/empty"])
        );
        Console.WriteLine($"payterms solve: {1000 * times[0]:F0} ms; an empty program: {1000 * times[1]:F0} ms");
        Console.WriteLine($"startup: {times[0] / times[1]:F2}");
        return 0;
    }
}
