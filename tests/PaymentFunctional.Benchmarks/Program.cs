using PaymentFunctional.Benchmarks;

return args switch
{
    ["peers" or "limited"] when !NLopt.IsInstalled => Fail(NLopt.HowToInstall),
    ["peers"] => Peers.Retail(),
    ["limited"] => Peers.Limited(),
    ["certificate"] => Certificates.Run(),
    ["stream"] => Streaming.Run(),
    ["steps"] => Streaming.Steps(),
    ["plan"] => Planning.Run(),
    ["odds"] => Planning.Odds(),
    ["menu"] => Planning.Menu(),
    ["fit"] => Fitting.Periods(),
    ["lines"] => Fitting.Lines(),
    ["startup"] => Startup.Run(),
    _ => Fail(
        "Name one benchmark: peers, limited, certificate, menu, stream, steps, plan, odds, fit, lines or startup."
    ),
};

static int Fail(string message)
{
    Console.Error.WriteLine(message);
    return 2;
}
