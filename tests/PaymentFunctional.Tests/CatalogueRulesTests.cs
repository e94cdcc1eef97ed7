using static PaymentFunctional.Tests.PlanTests;

namespace PaymentFunctional.Tests;

/// <summary>What the products of a plan must agree on, and the terms that they leave.</summary>
public sealed class CatalogueRulesTests
{
    [Fact]
    public void WhatProductsMustAgreeOnIsAnErrorThatNamesBoth()
    {
        Assert.Equal(
            [(Input.SupplierOrderCost, 0, 2)],
            Faults(Shop, Shop with { SupplierOrderCost = null }, Shop with { SupplierOrderCost = 99 })
        );
        Assert.Equal([(Input.MaxCreditDays, 0, 1)], Faults(Shop, Shop with { MaxCreditDays = 30 }));
        Assert.Equal([(Input.AllowedPaymentDays, 0, 1)], Faults(Shop, Shop with { AllowedPaymentDays = [30] }));
        Assert.Equal([(Input.MaxCreditDays, 0, 0)], Faults(Shop with { MaxCreditDays = null }));
        Assert.Equal([(Input.SupplierOrderCost, 0, 0)], Faults(Shop with { SupplierOrderCost = null }));
        Assert.Single(Faults());

        static IEnumerable<(Input, int, int)> Faults(params ScenarioInputs[] catalogue) =>
            Planner
                .Plan([.. catalogue.Select(Examples.Build)])
                .Errors()
                .Select(error =>
                    (error.Input, error.Products.ElementAtOrDefault(0), error.Products.ElementAtOrDefault(1))
                );
    }

    [Fact]
    public void AProductThatCannotBePricedAtAnAllowedTermIsLeftOut()
    {
        BusinessPlan plan = PlanOf(Shop, Shop with { CreditLift30d = null });
        Assert.Contains("credit_lift_30d", plan.Products[1].Error?.Problem, StringComparison.Ordinal);
        Assert.Equal(PlanOf(Shop).Best, plan.Best);
        Assert.Equal(
            30,
            PlanOf(Shop with { CreditLift30d = null, CurrentPaymentTerms = PaymentTerms.Net(30) }).Best.PaymentDays
        );
    }

    [Fact]
    public void EveryTermOfAMenuIsCheckedAndNotOnlyItsEnds()
    {
        PaymentTerms deposit = WrittenOut.Terms("30% 20 days in advance, balance 30 days");
        ScenarioInputs listed = Shop with { AllowedPaymentTerms = [default, deposit, PaymentTerms.Net(60)] };
        BusinessPlan plan = PlanOf(listed with { AdvanceLoss30d = 0.02 }, listed);
        Assert.Contains("advance_loss_30d", plan.Products[1].Error?.Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void TheTermsComparedAreThoseThatSomeProductOffersInTheirOrder()
    {
        ScenarioInputs brief = Shop with { MaxAdvanceDays = 2, MaxCreditDays = 1 };
        Assert.Equal(
            ["2 days in advance", "1 days in advance", "cash", "net 1"],
            TermsOf(brief with { AdvanceLoss30d = 0 }, brief)
        );
        Assert.Equal(["cash"], TermsOf(brief with { CreditLift30d = null }));

        PaymentTerms[] alike = [WrittenOut.Terms("net 45"), WrittenOut.Terms("net 30 EOM")];
        Assert.Equal(["net 30 EOM", "net 45"], TermsOf(Shop with { AllowedPaymentTerms = alike }));
        ScenarioInputs kept = Shop with { CreditLift30d = null };
        Assert.Equal(
            ["net 30 EOM", "net 45"],
            TermsOf([.. alike.Select(terms => kept with { CurrentPaymentTerms = terms })])
        );

        static IEnumerable<string> TermsOf(params ScenarioInputs[] catalogue) =>
            PlanOf(catalogue).CompareTerms().Select(term => term.Terms.ToString());
    }

    [Theory]
    [InlineData(3650, null)]
    [InlineData(3651, "max_credit_days is needed for a plan, and must be at most 3650; give ")]
    public void TheLongestTermHasALimit(double days, string? message)
    {
        Scenario product = (Shop with { MaxCreditDays = days, Supplier = null }).Build();
        Assert.Equal(message, Planner.Plan([product]).Errors().SingleOrDefault()?.Message[..message!.Length]);
    }

    [Fact]
    public void EachErrorNamesItsCauseAndItsCure()
    {
        Says("of supplier \"A\" is both 100 and 99; give it one cost", Shop, Shop with { SupplierOrderCost = 99 });
        Says("supplier_order_cost is missing for supplier \"A\"; give ", Shop with { SupplierOrderCost = null });
        Says(
            "max_advance_days differs between products, but a plan has one term for all; make it the same",
            Shop,
            Shop with
            {
                MaxAdvanceDays = 5,
            }
        );
        Says("max_advance_days is needed for a plan", Shop, Shop with { AdvanceLoss30d = 0.01 });
        Says("allowed_payment_terms differs", Shop, Shop with { AllowedPaymentTerms = [default] });
        Says("allowed_payment_days differs", Shop with { AllowedPaymentDays = [0] }, Shop);
        Says("max_credit_days differs", Shop, Shop with { MaxCreditDays = null });
        Says("max_advance_days differs", Shop with { MaxAdvanceDays = 5 }, Shop with { AdvanceLoss30d = 0.01 });
        Says("has no term that can be offered", Shop with { AllowedPaymentDays = [-30] });
        Says("a plan needs at least one valid product");
        Says("beyond the range of a double", Shop with { CurrentDemand = 1e305, CurrentPrice = 1e10 });
        Assert.Equal(
            Input.MaxWorkingCapital,
            Planner.Plan([Shop.Build()], new() { MaxWorkingCapital = -1 }).Errors()[0].Input
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => Planner.Plan([], new() { MaxThreads = 0 }));

        static void Says(string words, params ScenarioInputs[] catalogue) =>
            Assert.Contains(
                words,
                Planner.Plan([.. catalogue.Select(Examples.Build)]).Errors()[0].Message,
                StringComparison.Ordinal
            );
    }

    [Fact]
    public void AMenuIsTheSameInAnyOrderAndTermsThatCannotBeOfferedAreSkipped()
    {
        BusinessPlan plan = PlanOf(
            Shop with
            {
                AllowedPaymentDays = [90, 30, -10, 0],
            },
            Shop with
            {
                AllowedPaymentDays = [0, -10, 30, 90],
            }
        );
        Assert.Equal([0, 30], plan.CompareTerms().Select(term => term.PaymentDays));
        Assert.Equal([-10, 90], plan.SkippedTerms.Select(terms => terms.DueDays));
        Assert.Empty(PlanOf(Shop).SkippedTerms);
    }
}
