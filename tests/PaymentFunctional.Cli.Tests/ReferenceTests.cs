using System.Text;
using PaymentFunctional.Jobs;

namespace PaymentFunctional.Cli.Tests;

/// <summary>The manual's reference is written from the declarations that the help is.</summary>
public sealed class ReferenceTests
{
    private const string Preface = """
        # Reference

        This page is generated from the program's declarations. `payterms COMMAND --help` adds examples.

        An input is both a column (`unit_cost`) and a flag (`--unit-cost`). The exit code is 0 if every row was answered, 1 if a row was
        invalid or a check found something, and 2 if the command or its file could not be used.

        """;

    [Fact]
    public void TheReferenceIsThatOfTheDeclarations()
    {
        string received = Path.Join(AppContext.BaseDirectory, "reference.received.md");
        string written = Written();
        File.WriteAllText(received, written);
        string kept = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "manual", "using", "reference.md"));

        Assert.True(kept == written, $"Read {received}, and copy it over docs/using/reference.md.");
    }

    private static string Written()
    {
        StringBuilder page = new(Preface);
        CommandSpec solve = JobCommands.Solve;
        Section("## A product's inputs", []);
        foreach ((string title, Input[] inputs) in InputGroups.All)
        {
            Section($"### {title}", inputs.Select(Fields.Of).Select(Line));
        }

        JobOption[] shared = [.. solve.Reading, .. solve.Writing];
        Section("## Flags for reading and writing", shared.Select(Line));
        Section("## Flags for the odds", OddsOptions.Options.Select(Line));
        Section("## Commands", []);
        Field[] listed = [.. InputGroups.All.SelectMany(group => group.Inputs).Select(Fields.Of), Fields.Of(Input.Id)];
        foreach (CommandSpec spec in App.Specs)
        {
            IEnumerable<JobOption> flags = spec
                .Flags.Concat(spec.AlsoWrites)
                .Except([.. shared, .. OddsOptions.Options]);
            IEnumerable<Field> fields = spec.Inputs.ExceptBy(listed.Select(one => one.Name), one => one.Name);
            Section($"### {spec.Words}\n\n{spec.Description}", fields.Select(Line).Concat(flags.Select(Line)));
        }

        return page.ToString();

        void Section(string heading, IEnumerable<string> lines)
        {
            string list = string.Concat(lines.Select(line => $"- {line}\n"));
            page.Append('\n').Append(heading).Append(list.Length == 0 ? "\n" : "\n\n").Append(list);
        }
    }

    private static string Line(Field field) => $"`{field.Name}`: {field.Description} ({field.Unit})";

    private static string Line(JobOption option) =>
        $"`{$"{option.Flag} {option.Value}".TrimEnd()}`: {option.Description}";
}
