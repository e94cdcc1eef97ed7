namespace PaymentFunctional.Cli;

/// <summary>A command's help: an example to copy, and then its flags in groups.</summary>
internal static class Help
{
    public const string OneProduct =
        "--unit-cost 10 --order-cost 50 --holding-rate 25% --current-price 20 --current-demand 1000 --elasticity -2.5";

    private const int Column = 36;

    public static void Write(CommandSpec spec, string path, TextWriter writer)
    {
        string file = spec.File switch
        {
            FileUse.None => "",
            FileUse.Optional => " [FILE]",
            FileUse.Several => " FILE...",
            _ => " FILE",
        };
        writer.WriteLine($"{spec.Description}\n\nUsage:\n  {path}{file} [flags]");
        if (spec.File != FileUse.None && spec.Inputs.Count > 0)
        {
            writer.WriteLine(
                "\n  FILE is CSV, TSV, JSON or an Excel workbook, or - for standard input. "
                    + "Each input is both a column (unit_cost)"
            );
            writer.WriteLine("  and a flag (--unit-cost), which fills a missing column or an empty cell.");
        }

        if (spec.File == FileUse.Several)
        {
            writer.WriteLine(
                "  Several files, or a folder, are read as one table, with their columns matched by heading."
            );
        }

        writer.WriteLine($"\nExample:\n  {path} {spec.Example}".TrimEnd());
        foreach ((string title, JobOption[] flags) in Groups(spec).Where(group => group.Flags.Length > 0))
        {
            writer.WriteLine($"\n{title}:");
            foreach (JobOption flag in flags)
            {
                string usage = flag.Value is null ? flag.Flag : $"{flag.Flag} <{flag.Value}>";
                writer.WriteLine($"  {usage, -Column}  {flag.Description}");
            }
        }
    }

    private static IEnumerable<(string Title, JobOption[] Flags)> Groups(CommandSpec spec)
    {
        bool isOfProducts = spec.Inputs.Contains(Fields.Of(Input.OrderCost));
        (string Title, Field[] Fields)[] groups = isOfProducts
            ? [.. InputGroups.All.Select(group => (group.Title, Taken(group.Inputs)))]
            : [];
        JobOption[] own =
        [
            .. spec.Flags,
            .. spec.Inputs.Except(groups.SelectMany(group => group.Fields)).Select(JobOption.Of),
        ];
        (string, JobOption[])[] inputs =
        [
            .. groups.Select(group => (group.Title, Array.ConvertAll(group.Fields, JobOption.Of))),
        ];
        return
        [
            .. inputs.Take(1),
            ("This command", own),
            .. inputs.Skip(1),
            ("Reading", spec.Reading),
            ("Writing", spec.Writing),
        ];

        Field[] Taken(Input[] group) => [.. group.Select(Fields.Of).Intersect(spec.Inputs)];
    }
}
