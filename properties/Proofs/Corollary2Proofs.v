From Coq Require Import Reals Lra.
From PaymentFunctional Require Import Model Certificate Statements Witness Monotone.
Open Scope R_scope.

Theorem PriceRisesWithUnitCost : Corollary2.PriceRisesWithUnitCost.
Proof. intros x L T c' [_ Hm] H. apply Rplus_lt_compat_l, larger_numerator; [exact Hm | lra]. Qed.
Example PriceRisesWithUnitCost_met : can_be_met Corollary2.PriceRisesWithUnitCost.
Proof. intros H. met_by (H example 0.5 1 11). Qed.

Theorem PriceRisesWithDefaultRisk : Corollary2.PriceRisesWithDefaultRisk.
Proof.
  intros x L T d2' Hx HL HT H Hm. unfold valid in Hx.
  apply Rplus_lt_compat_l, smaller_denominator, Rplus_lt_compat_r, exp_increasing; nra.
Qed.
Example PriceRisesWithDefaultRisk_met : can_be_met Corollary2.PriceRisesWithDefaultRisk.
Proof. intros H. met_by (H example 0.5 1 0.2). Qed.

Theorem PriceRisesWithHoldingCost : Corollary2.PriceRisesWithHoldingCost.
Proof. intros x L T h' [_ Hm] HT H. apply Rplus_lt_compat_l, larger_numerator; [exact Hm | nra]. Qed.
Example PriceRisesWithHoldingCost_met : can_be_met Corollary2.PriceRisesWithHoldingCost.
Proof. intros H. met_by (H example 0.5 1 3). Qed.

Theorem PriceRisesWithInterestRate : Corollary2.PriceRisesWithInterestRate.
Proof. intros x L T r' Hx HL HT H Hm. unfold valid in Hx. apply Rplus_lt_compat_l, smaller_denominator; nra. Qed.
Example PriceRisesWithInterestRate_met : can_be_met Corollary2.PriceRisesWithInterestRate.
Proof. intros H. met_by (H example 0.5 1 0.03). Qed.

Theorem PriceRisesWithTermUnderACondition : Corollary2.PriceRisesWithTermUnderACondition.
Proof.
  intros x L L' T (Hc & _ & Hh & _ & _ & Hr & _ & _ & _ & Hd) HT H [_ Hm].
  destruct (Rlt_dec 0 (r + d2)) as [Hcosts | Hfree].
  - enough (P2 c h λ r d2 L T < P2 c h λ r d2 L' T) by (repeat split; intros; lra).
    apply Rplus_lt_compat_l, smaller_denominator; [nra | exact Hm |]. destruct Hd as [Hd | Hd].
    + assert (exp (- d2 * L') < exp (- d2 * L)) by (apply exp_increasing; nra). nra.
    + rewrite <- Hd, Ropp_0, !Rmult_0_l. nra.
  - enough (P2 c h λ r d2 L T = P2 c h λ r d2 L' T) by (repeat split; intros; lra).
    replace r with 0 by lra. replace d2 with 0 by lra. unfold P2. rewrite Ropp_0, Rmult_0_r, !Rmult_0_l. reflexivity.
Qed.
Example PriceRisesWithTermUnderACondition_met : can_be_met Corollary2.PriceRisesWithTermUnderACondition.
Proof. intros H. met_by (H example 0.5 0.6 1). Qed.

Theorem PriceRisesCounterexample : Corollary2.PriceRisesCounterexample.
Proof. by_numbers. Qed.

Theorem PriceFallsWithPriceSensitivityUnderACondition : Corollary2.PriceFallsWithPriceSensitivityUnderACondition.
Proof. intros x L T λ' Hx H. unfold valid in Hx. apply Rplus_lt_compat_r, smaller_denominator; lra. Qed.
Example PriceFallsWithPriceSensitivityUnderACondition_met :
  can_be_met Corollary2.PriceFallsWithPriceSensitivityUnderACondition.
Proof. intros H. met_by (H example 0.5 1 0.06). Qed.

Theorem CycleRisesWithOrderCost : Corollary2.CycleRisesWithOrderCost.
Proof. intros x L P o' Hx H. unfold valid in Hx. apply cycle_rises_with_order_cost; lra. Qed.
Example CycleRisesWithOrderCost_met : can_be_met Corollary2.CycleRisesWithOrderCost.
Proof. intros H. met_by (H example 0.5 30 31). Qed.

Theorem CycleRisesWithListPrice : Corollary2.CycleRisesWithListPrice.
Proof. intros x L P P' Hx H. unfold valid in Hx. apply cycle_falls_with_demand; nra. Qed.
Example CycleRisesWithListPrice_met : can_be_met Corollary2.CycleRisesWithListPrice.
Proof. intros H. met_by (H example 0.5 30 31). Qed.

Theorem CycleFallsWithHoldingCost : Corollary2.CycleFallsWithHoldingCost.
Proof. intros x L P h' Hx H. unfold valid in Hx. apply cycle_falls_with_holding_cost; lra. Qed.
Example CycleFallsWithHoldingCost_met : can_be_met Corollary2.CycleFallsWithHoldingCost.
Proof. intros H. met_by (H example 0.5 30 3). Qed.

Theorem CycleFallsWithTermUnderACondition : Corollary2.CycleFallsWithTermUnderACondition.
Proof.
  intros x L L' P (_ & Ho & Hh & HK & _ & _ & _ & Hα & _) H. split.
  - apply Rnot_lt_le. intros Hrises. apply cycle_falls_with_demand in Hrises; nra.
  - etransitivity; [apply cycle_falls_with_demand; lra |]. split; nra.
Qed.
Example CycleFallsWithTermUnderACondition_met : can_be_met Corollary2.CycleFallsWithTermUnderACondition.
Proof. intros H. met_by (H example 0.5 0.6 30). Qed.
