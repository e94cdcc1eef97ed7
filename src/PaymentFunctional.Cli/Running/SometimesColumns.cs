namespace PaymentFunctional.Cli;

/// <summary>Columns that a command reads only with a certain flag.</summary>
internal sealed record SometimesColumns(JobOption With, IEnumerable<Field> Fields);
