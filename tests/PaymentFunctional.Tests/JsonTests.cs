using System.Text.Json;

namespace PaymentFunctional.Tests;

/// <summary>JSON as a person or an earlier release writes it.</summary>
public sealed class JsonTests
{
    [Theory]
    [InlineData("""  "Net 60"  """, "net 60")]
    [InlineData("-14", "14 days in advance")]
    [InlineData("""{"IsPlain":true,"DueDays":60,"DiscountYearlyRate":null,"DaysWithoutDiscount":60}""", "net 60")]
    [InlineData("""{"is_plain":true,"due_days":0}""", "cash")]
    public void TermsAreReadAndThenWrittenInWords(string json, string written) =>
        Assert.Equal($"\"{written}\"", JsonSerializer.Serialize(JsonSerializer.Deserialize<PaymentTerms>(json)));

    [Theory]
    [InlineData(
        typeof(ScenarioInputs),
        """{"CurrentPaymentTerms":"soon"}""",
        "\"soon\" cannot be read; write terms such as"
    )]
    [InlineData(typeof(PaymentTerms), """{"IsPlain":false,"DueDays":30}""", "does not hold whole payment terms")]
    [InlineData(typeof(PaymentTerms[]), "[null]", "does not hold whole payment terms")]
    [InlineData(typeof(Input), "\"cost\"", "is not an input")]
    [InlineData(typeof(Uncertainty), """{"Value":1,"StandardError":1}""", "names no input")]
    [InlineData(typeof(Uncertainty), """{"Input":"days_late","StandardError":1}""", "must be a finite number")]
    [InlineData(
        typeof(Uncertainty),
        """{"Input":"days_late","Value":1,"Low":0}""",
        "both ends of a range or a standard error"
    )]
    [InlineData(typeof(Uncertainty), """{"Input":"days_late","Value":9,"Low":0,"High":5}""", "outside its range")]
    [InlineData(typeof(Axis), """{"Input":"unit_cost"}""", "needs at least one value")]
    public void WhatWouldLoseDataIsRefused(Type type, string json, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json, type)).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("1")]
    [InlineData("\"full\"")]
    public void TheBasisIsANumberOrAWord(string json) =>
        Assert.Equal(InterestBasis.Full, JsonSerializer.Deserialize<InterestBasis>(json));

    [Fact]
    public void AnAxisAndAMarkedDownLineComeBack()
    {
        OrderLine line = new OrderLine("A", new(2024, 1, 1), 2) { Price = 10 }
            .Less(offEach: 1, offLine: 0)!
            .Value;
        Axis axis = Back(Axis.Between(Input.UnitCost, 1, 3, 1).Value());

        Assert.Equal(line, Back(line));
        Assert.Equal(Input.UnitCost, axis.Input);
        Assert.Equal([1, 2, 3], axis.Values);

        static T Back<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value))!;
    }
}
