using PaymentFunctional.Benchmarks;

return args switch
{
    ["peers" or "limited" or "perishable"] when !NLopt.IsInstalled => Fail(NLopt.HowToInstall),
    ["peers"] => Peers.Retail(),
    ["limited"] => Peers.Limited(),
    ["perishable"] => Peers.Perishable(),
    ["supply"] => Planning.Supply(),
    ["credit"] => Planning.Credit(),
    ["certificate"] => Certificates.Run(),
    ["stream"] => Streaming.Run(),
    ["steps"] => Streaming.Steps(),
    ["plan"] => Planning.Run(),
    ["audit"] => Planning.Audit(),
    ["odds"] => Planning.Odds(),
    ["menu"] => Planning.Menu(),
    ["fit"] => Fitting.Periods(),
    ["lines"] => Fitting.Lines(),
    ["pool"] => Fitting.Pool(),
    ["careful"] => Planning.Careful(),
    ["advice", .. var kinds] => Advising.Advice(kinds),
    ["review"] => Advising.Reviews(),
    ["page"] => await InBrowser.Run(),
    ["startup"] => Startup.Run(),
    _ => Fail(
        "Name one benchmark: peers, limited, perishable, certificate, menu, supply, stream, steps, plan, odds, "
            + "audit, careful, credit, advice, review, fit, lines, pool, page or startup."
    ),
};

static int Fail(string message)
{
    Console.Error.WriteLine(message);
    return 2;
}
