namespace PaymentFunctional.Benchmarks;

internal static class Planning
{
    /// <summary>What a drinks wholesaler might give, beside each product's own cost, price and sales.</summary>
    public const string Assumed =
        "--elasticity -3 --order-cost 5 --holding-rate 25% "
        + "--interest-rate 8% --interest-basis full --current-payment-terms n30 "
        + "--credit-lift-30d 5% --bad-debt-30d 0.5% --max-credit-days 90 --max-price-change 10% --max-cycle-days 365";

    private const string Supplied =
        "--supplier-payment-terms n30 --lead-days 7 --service-level 95% --demand-variability 0.4";

    private const string Ranges = "--range elasticity=-4:-2 --range credit_lift_30d=2%:8% --range bad_debt_30d=0.2%:1%";

    /// <summary>A capped plan against solve on the same file, and against a catalogue ten times as large.</summary>
    public static int Run()
    {
        using Tool tool = new();
        double cap = Catalogues.WriteWholesaler(tool.Scratch["small.csv"], 10_000) / 8;
        double largeCap = Catalogues.WriteWholesaler(tool.Scratch["large.csv"], 100_000) / 8;
        const string flags = $"{Assumed} --supplier-order-cost 150 --max-working-capital";
        Child[] runs = Child.Compare(
            () => tool.Run("plan", "small.csv", $"{flags} {cap:F0}"),
            () => tool.Run("solve", "small.csv", Assumed),
            () => tool.Run("plan", "large.csv", $"{flags} {largeCap:F0}"),
            () => tool.Run("plan", "small.csv", $"{Supplied} {flags} {cap / 2:F0}"),
            () => tool.Run("solve", "small.csv", $"{Supplied} {Assumed}")
        );
        Console.WriteLine(
            $"with supplier terms and safety stock: plan {runs[3]}; solve {runs[4]}; {runs[3].Seconds / runs[4].Seconds:F2}"
        );
        Console.WriteLine($"10,000 products: plan {runs[0]}; solve {runs[1]}\n100,000 products: plan {runs[2]}");
        Console.WriteLine(
            $"plan: {runs[0].Seconds / runs[1].Seconds:F2}; ten times the products: "
                + $"{runs[2].Seconds / runs[0].Seconds:F1} times as long"
        );
        return 0;
    }

    /// <summary>Auditing a plan on a menu against making it, with a cap and without.</summary>
    public static int Audit()
    {
        using Tool tool = new();
        double revenue = Catalogues.WriteWholesaler(tool.Scratch["small.csv"], 10_000);
        const string flags =
            $"{Assumed} --supplier-order-cost 150 --allowed-payment-terms \"cash; net 30; net 45; net 60\"";
        foreach (
            (string name, string cap) in new[] { ("capped", $"--max-working-capital {revenue / 8:F0}"), ("free", "") }
        )
        {
            tool.Run($"plan \"{tool.Scratch["small.csv"]}\" {flags} {cap} --output \"{tool.Scratch["plan.csv"]}\"");
            Child[] runs = Child.Compare(
                () => tool.Run("audit", "plan.csv", cap),
                () => tool.Run("plan", "small.csv", $"{flags} {cap}")
            );
            Console.WriteLine($"10,000 products on a menu, {name}: audit {runs[0]}; plan {runs[1]}");
            Console.WriteLine($"audit, {name}: {runs[0].Seconds / runs[1].Seconds:F2}");
        }

        return 0;
    }

    /// <summary>A catalogue with three ranges, against the same one without.</summary>
    public static int Odds()
    {
        using Tool tool = new();
        Catalogues.WriteWholesaler(tool.Scratch["small.csv"], 10_000);

        Child[] runs = Child.Compare(
            () => tool.Run("solve", "small.csv", $"{Assumed} {Ranges}"),
            () => tool.Run("solve", "small.csv", Assumed)
        );
        Console.WriteLine($"10,000 products with three ranges: {runs[0]}; without: {runs[1]}");
        Console.WriteLine($"odds: {runs[0].Seconds / runs[1].Seconds:F2}");
        return 0;
    }

    /// <summary>Careful advice against only the odds, for solve and for plan.</summary>
    public static int Careful()
    {
        using Tool tool = new();
        Catalogues.WriteWholesaler(tool.Scratch["small.csv"], 10_000);
        foreach ((string command, string flags) in new[] { ("solve", ""), ("plan", "--supplier-order-cost 150") })
        {
            Child[] runs = Child.Compare(
                () => tool.Run(command, "small.csv", $"{Assumed} {flags} {Ranges} --min-chance 70%"),
                () => tool.Run(command, "small.csv", $"{Assumed} {flags} {Ranges}")
            );
            Console.WriteLine(
                $"{command} of 10,000 products with --min-chance: {runs[0]}; with only the odds: {runs[1]}"
            );
            Console.WriteLine($"careful {command}: {runs[0].Seconds / runs[1].Seconds:F2}");
        }

        return 0;
    }

    /// <summary>A book of customers under a cap, against the same without one.</summary>
    public static int Credit()
    {
        using Tool tool = new();
        double cap = Catalogues.WriteCustomers(tool.Scratch["customers.csv"], 10_000) / 20;
        const string rates = "--interest-rate 9% --credit-lift-30d 6% --current-payment-terms n30";
        Child[] runs = Child.Compare(
            () => tool.Run("credit", "customers.csv", $"{rates} --max-receivables {cap:F0}"),
            () => tool.Run("credit", "customers.csv", rates)
        );
        Console.WriteLine($"10,000 customers under a cap: {runs[0]}; without: {runs[1]}");
        Console.WriteLine($"credit: {runs[0].Seconds / runs[1].Seconds:F2}");
        return 0;
    }

    /// <summary>A menu of four terms with a price band, against the same products without either.</summary>
    public static int Menu() => AgainstPlain("menu", Families.Banded);

    /// <summary>Supplier terms and safety stock, against the same products without either.</summary>
    public static int Supply() =>
        AgainstPlain("supply", (random, product) =>
            product with
            {
                SupplierPaymentTerms = WrittenOut.Terms(random.OneOf("net 30", "2/10 net 30")),
                LeadDays = random.Between(2, 30),
                ServiceLevel = 0.95,
                DemandVariability = random.Between(0.1, 1),
            }
        );

    private static int AgainstPlain(string name, Func<Random, ScenarioInputs, ScenarioInputs> change)
    {
        Random random = new(1);
        ScenarioInputs[] products = [.. Enumerable.Range(0, 10_000).Select(_ => Families.Retail(random))];
        Scenario[] plain = [.. products.Select(product => product.Build())];
        Scenario[] changed = [.. products.Select(product => change(random, product).Build())];
        Solution[] solutions = new Solution[products.Length];
        double[] times = Timing.Compare(
            () => Solver.SolveMany(changed, solutions, 1),
            () => Solver.SolveMany(plain, solutions, 1)
        );
        Console.WriteLine(
            $"{1e9 * times[0] / products.Length:F0} ns, against {1e9 * times[1] / products.Length:F0} ns for a plain product"
        );
        Console.WriteLine($"{name}: {times[0] / times[1]:F2}");
        return 0;
    }
}
