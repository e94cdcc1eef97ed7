namespace PaymentFunctional.Jobs;

/// <summary>The columns with other causes of sales. One of text becomes a regressor of 0 or 1 for each of its values.</summary>
internal sealed class Controls
{
    private const int Sampled = 1000;
    private const int MostValues = 60;

    private readonly (Field Field, string[]? Values)[] controls;

    public Controls(IEnumerable<string> headings, InputTable table) =>
        controls = [.. headings.Distinct().Select(FieldOf).Select(field => (field, ValuesOf(table, field)))];

    public IEnumerable<Field> Fields => controls.Select(control => control.Field);

    public double[]? In(InputRow row, out Problem? problem)
    {
        problem = null;
        if (controls is [])
        {
            return null;
        }

        List<double> numbers = [];
        foreach ((Field field, string[]? values) in controls)
        {
            Cell cell = row[field.Name];
            problem ??=
                values is null && !cell.IsNumber
                    ? new(field.Name, "is not a number, as the others in its column are; correct it")
                    : null;
            numbers.AddRange(
                values?.Select(value => value.Equals(cell.Text.Trim(), StringComparison.OrdinalIgnoreCase) ? 1.0 : 0)
                    ?? [cell.Number]
            );
        }

        return [.. numbers];
    }

    public static Field FieldOf(string heading) =>
        new($"control {heading}", FieldKind.Coefficient) { Description = Input.Control.Description, MayBeText = true };

    private static string[]? ValuesOf(InputTable table, Field field)
    {
        IEnumerable<Cell> cells = table.Preview().Select(row => row[field.Name]).Where(cell => !cell.IsBlank);
        Cell[] sample = [.. cells.Take(Sampled)];
        if (2 * sample.Count(cell => cell.IsNumber) >= sample.Length)
        {
            return null;
        }

        string[] values =
        [
            .. cells
                .Select(cell => cell.Text.Trim())
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Take(MostValues + 1)
                .Order(StringComparer.OrdinalIgnoreCase),
        ];
        return values.Length <= MostValues
            ? values
            : throw new UsageException(
                $"{field} has over {MostValues} different values, which is the limit; group them",
                FitDemandJob.ControlOption
            );
    }
}
