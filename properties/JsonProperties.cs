using System.Collections;
using System.Reflection;
using System.Text.Json;
using FsCheck.Fluent;
using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

/// <summary>What a service reads and writes with System.Text.Json and no options.</summary>
public sealed class JsonProperties(ITestOutputHelper output)
{
    private static readonly Type[] InputTypes =
    [
        typeof(ScenarioInputs),
        typeof(CustomerInputs),
        typeof(Policy),
        typeof(OrderLine),
        typeof(OrderTotals),
        typeof(SalesPeriod),
        typeof(Invoice),
        typeof(CustomerInvoice),
        typeof(PlanOptions),
        typeof(CreditOptions),
        typeof(FitOptions),
    ];

    public static TheoryData<Type> Inputs => [.. InputTypes];

    /// <summary>It fills in properties by reflection, so it covers an input from the day that it is added.</summary>
    [Theory]
    [MemberData(nameof(Inputs))]
    public void EveryInputComesBackAsItWent(Type type) =>
        Census.Run(output, Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), 100, [], seed =>
        {
            object given = Any(type, new(seed));
            object back = JsonSerializer.Deserialize(JsonSerializer.Serialize(given), type)!;
            Assert.All(Settable(type), property => Assert.Equal(property.GetValue(given), property.GetValue(back)));
            return type.Name;
        });

    [Fact]
    public void AllThatIsKnownOfAProductIsWrittenWhole() =>
        Census.Run(
            output,
            Sample.Of(Product),
            Census.AtLeast(300),
            [.. Census.Regimes, "Unprofitable", "Unbounded", "Infeasible"],
            sample =>
            {
                Scenario product = sample.Scenario;
                Outcome outcome = Solver.Solve(product);
                Assert.Equal(outcome, JsonSerializer.Deserialize<Outcome>(JsonSerializer.Serialize(outcome)));
                Assert.Equal(
                    product,
                    JsonSerializer.Deserialize<ScenarioInputs>(JsonSerializer.Serialize(product.Inputs))!.Build()
                );
                AssertWhole(outcome);
                AssertWhole(Advice.For(product));
                AssertWhole(Certificate.ForOptimum(product));
                AssertWhole(Sensitivity.Of(product));
                AssertWhole(BreakEven.At(product, 30).Match<object>(tie => tie, errors => errors.ToArray()));
                AssertWhole(Sweep.Run(sample.Inputs, Axis.Of(Input.OrderCost, [-1, 1, 1e4]).Value()).Value().ToArray());
                if (outcome is Outcome.Optimal { Plan.Policy: var policy })
                {
                    AssertWhole(ProfitModel.Evaluate(product, policy).Value());
                    AssertWhole(Assumption.At(product, policy).Value());
                }

                return outcome.Kind();
            }
        );

    [Fact]
    public void APlanAndItsOddsAreWrittenWhole() =>
        Census.Run(output, Business.Mixed, Census.AtLeast(30), ["planned"], business =>
        {
            Scenario[] products = [.. business.Products.Select(Priced)];
            Uncertainty[] guesses = [Uncertainty.Range(Input.OrderCost, 5, 0.1, 40).Value()];
            CarefulPlan plan = CarefulPlan.Of(products, [.. products.Select(_ => guesses)], 0.7).Value();
            AssertWhole(plan);
            AssertWhole(plan.AtFaceValue.CompareTerms());
            return "planned";

            static Scenario Priced(ScenarioInputs given) =>
                (given with { CurrentPrice = given.MinPrice ?? (2 * given.UnitCost) }).Build();
        });

    [Fact]
    public void FitsAndCustomersAreWrittenWhole()
    {
        SimulatedBusiness business = new(BusinessKind.Named("turnover") with { Products = 12 }, 1);
        IReadOnlyList<DemandFit> fits = DemandFit.Pool(DemandFit.OfOrderLines(business.Lines, Period.Week).Value());
        Invoice[] invoices = Histories.Invoices(new(1), 300, 0.3, withAmounts: true);
        CustomerInvoice[][] ledger = [.. invoices.Select(one => new CustomerInvoice(one)).Chunk(100)];
        IReadOnlyList<CustomerFit> customers = CustomerFit.Of(ledger, showsLosses: true).Value();
        CustomerInputs rest = new()
        {
            YearlySales = 9000,
            Margin = 0.3,
            InterestRate = 0.09,
            CreditLift30d = 0.2,
        };
        Uncertain<Customer> customer = customers[0].ToCustomer(rest).Value();

        AssertWhole(fits);
        AssertWhole(YearlySales.Of(fits));
        AssertWhole(DefaultsFit.Of(invoices).Value());
        AssertWhole(Lateness.Of(invoices).Value());
        AssertWhole(customers);
        AssertWhole(CreditPlan.Of([customer.Value], new() { Uncertainties = [customer.Uncertainties] }).Value());
    }

    private static ScenarioInputs Product(Random random) =>
        random.OneOf<Func<Random, ScenarioInputs>>(Families.Any, Families.Limited, AwkwardFamilies.Any, other =>
            WithSupply(other, WithTerms(other, WithSteps(other, Families.Retail(other))))
        )(random);

    private static IEnumerable<PropertyInfo> Readable(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(one => one.GetIndexParameters() is []);

    private static IEnumerable<PropertyInfo> Settable(Type type) =>
        Readable(type)
            .Where(one => one.SetMethod?.IsPublic == true)
            .Where(one => one.PropertyType != typeof(Action<int>) && one.PropertyType != typeof(CancellationToken));

    private static object Any(Type type, Random random) =>
        (Nullable.GetUnderlyingType(type) ?? type) switch
        {
            var one when one == typeof(double) => AnyNumber(random),
            var one when one == typeof(int) => random.Next(1, 9),
            var one when one == typeof(bool) => random.Next(2) == 0,
            var one when one == typeof(string) => random.OneOf("007", "Café \"12\"", " "),
            var one when one == typeof(DateOnly) => DateOnly.FromDayNumber(random.Next(700_000, 750_000)),
            var one when one == typeof(PaymentTerms) => random.OneOf(
                AnyTerms(random),
                Terms("2.5/10 net 30 EOM"),
                PaymentTerms.Net(AnyNumber(random))
            ),
            var one when one == typeof(Uncertainty) => AnyUncertainty(random),
            { IsEnum: true } one => Enum.ToObject(one, random.Next(Enum.GetNames(one).Length)),
            { IsInterface: true, GenericTypeArguments: [var item] } => AnyList(item, random),
            var one => Filled(one, random),
        };

    private static double AnyNumber(Random random) =>
        random.OneOf(0, random.Next(400), random.Between(-50, 50), random.LogBetween(1e-300, 1e300));

    private static Uncertainty AnyUncertainty(Random random) =>
        random
            .OneOf(
                Uncertainty.Range(Input.Elasticity, -2, -random.Between(2, 5), -1.5),
                Uncertainty.Of(
                    random.OneOf([.. Customer.Facts]),
                    new(0.3, random.NextDouble()),
                    new(0.01, -0.02, random.NextDouble())
                )
            )
            .Value();

    private static Array AnyList(Type item, Random random)
    {
        Array list = Array.CreateInstance(item, random.Next(1, 4));
        for (int at = 0; at < list.Length; at++)
        {
            list.SetValue(Any(item, random), at);
        }

        return list;
    }

    private static object Filled(Type type, Random random)
    {
        object value = Activator.CreateInstance(type)!;
        foreach (PropertyInfo property in Settable(type).Where(_ => random.Next(4) > 0))
        {
            property.SetValue(value, Any(property.PropertyType, random));
        }

        return value;
    }

    private static void AssertWhole<T>(T result) => AssertHolds(result, JsonSerializer.SerializeToElement(result));

    /// <summary>Whatever a program can read of a value is in its JSON.</summary>
    private static void AssertHolds(object? value, JsonElement json)
    {
        switch (value)
        {
            case null or double or int or bool or string or Enum or DateOnly:
                Assert.Equal(value, json.Deserialize(value?.GetType() ?? typeof(object)));
                break;
            case PaymentTerms or Input:
                Assert.Equal(value.ToString(), json.GetString());
                break;
            case IDictionary entries:
                Assert.All(entries.Keys.Cast<object>(), key => AssertHolds(entries[key], json.GetProperty($"{key}")));
                break;
            case IEnumerable items:
                Assert.Equal(items.Cast<object>().Count(), json.GetArrayLength());
                Assert.All(items.Cast<object>(), (item, at) => AssertHolds(item, json[at]));
                break;
            default:
                Assert.Empty(value.GetType().GetFields(BindingFlags.Public | BindingFlags.Instance));
                Assert.All(Readable(value.GetType()).Where(one => one.Name != nameof(Advice.SolutionCopy)), property =>
                    AssertHolds(property.GetValue(value), json.GetProperty(property.Name))
                );
                break;
        }
    }
}
