using PaymentFunctional.Cli;

WarmUp.Start();
return App.Run(args, Terminal.OfProcess());
