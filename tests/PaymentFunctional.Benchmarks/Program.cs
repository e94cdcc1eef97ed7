using PaymentFunctional.Benchmarks;

return args switch
{
    ["peers" or "limited"] when !NLopt.IsInstalled => Fail(NLopt.HowToInstall),
    ["peers"] => Peers.Retail(),
    ["limited"] => Peers.Limited(),
    _ => Fail("Name one benchmark: peers, limited, certificate, stream, fit or startup."),
};

static int Fail(string message)
{
    Console.Error.WriteLine(message);
    return 2;
}
