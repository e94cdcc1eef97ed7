using PaymentFunctional.Cli;

return App.Run(args, Terminal.OfProcess());
