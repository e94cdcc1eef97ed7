From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Tactic.
From PaymentFunctional Require Import Model Certificate Statements Witness Monotone.
Open Scope R_scope.

(* (18) *)
Lemma P1_in_parts c h λ r d1 L T : 0 < λ -> 0 < 1 + d1 * L -> 0 < 1 - 1/2 * r * L ->
  P1 c h λ r d1 L T = (1 / λ + (c + 1/2 * h * T) / (1 - 1/2 * r * L)) / (1 + d1 * L).
Proof. intros. unfold P1. field. lra. Qed.

Theorem PriceRisesWithUnitCost : Corollary1.PriceRisesWithUnitCost.
Proof.
  intros x L T c' Hx [HL Hpaid] H. unfold valid in Hx. rewrite !P1_in_parts by nra.
  apply larger_numerator, Rplus_lt_compat_l, larger_numerator; nra.
Qed.
Example PriceRisesWithUnitCost_met : can_be_met Corollary1.PriceRisesWithUnitCost.
Proof. intros H. met_by (H example (-0.2) 1 11). Qed.

Theorem PriceRisesWithAdvanceDiscount : Corollary1.PriceRisesWithAdvanceDiscount.
Proof.
  intros x L T d1' Hx HL HT H Hpaid. unfold valid in Hx. rewrite !P1_in_parts by nra.
  apply smaller_denominator; [apply Rplus_lt_0_compat; apply Rdiv_lt_0_compat | |]; nra.
Qed.
Example PriceRisesWithAdvanceDiscount_met : can_be_met Corollary1.PriceRisesWithAdvanceDiscount.
Proof. intros H. met_by (H example (-0.2) 1 0.2). Qed.

Theorem PriceRisesWithHoldingCost : Corollary1.PriceRisesWithHoldingCost.
Proof.
  intros x L T h' Hx [HL Hpaid] HT H. unfold valid in Hx. rewrite !P1_in_parts by nra.
  apply larger_numerator, Rplus_lt_compat_l, larger_numerator; nra.
Qed.
Example PriceRisesWithHoldingCost_met : can_be_met Corollary1.PriceRisesWithHoldingCost.
Proof. intros H. met_by (H example (-0.2) 1 3). Qed.

Theorem PriceFallsWithInterestRate : Corollary1.PriceFallsWithInterestRate.
Proof.
  intros x L T r' Hx [_ Hpaid] HL HT H. unfold valid in Hx. rewrite !P1_in_parts by nra.
  apply larger_numerator, Rplus_lt_compat_l, smaller_denominator; nra.
Qed.
Example PriceFallsWithInterestRate_met : can_be_met Corollary1.PriceFallsWithInterestRate.
Proof. intros H. met_by (H example (-0.2) 1 0.03). Qed.

Theorem PriceFallsWithPriceSensitivityUnderACondition : Corollary1.PriceFallsWithPriceSensitivityUnderACondition.
Proof.
  intros x L T λ' Hx [HL Hpaid] H. unfold valid in Hx. rewrite !P1_in_parts by nra.
  apply larger_numerator, Rplus_lt_compat_r, smaller_denominator; lra.
Qed.
Example PriceFallsWithPriceSensitivityUnderACondition_met :
  can_be_met Corollary1.PriceFallsWithPriceSensitivityUnderACondition.
Proof. intros H. met_by (H example (-0.2) 1 0.06). Qed.

Theorem PriceRisesWithTermUnderACondition : Corollary1.PriceRisesWithTermUnderACondition.
Proof.
  intros x L T Hx [HL Hpaid] P. unfold valid in Hx. assert (Hm : 0 < 1 - 1/2 * r * L) by nra.
  set (pull := s1 L * (λ * (1 + d1 * L) * P - 1) - λ * d1 * P).
  assert (Hscale : 0 < λ * (1 + d1 * L)) by positive.
  assert (Hslope : derivable_pt_lim (fun L => P1 c h λ r d1 L T) L (pull / (λ * (1 + d1 * L)))).
  { apply is_derive_Reals. unfold pull, P, P1, s1, m1. auto_derive; [nra | field; lra]. }
  split.
  - intros (slope & Hother & Hrises). rewrite (uniqueness_limite _ _ _ _ Hother Hslope) in Hrises.
    apply Rminus_gt_0_lt. fold pull.
    replace pull with (pull / (λ * (1 + d1 * L)) * (λ * (1 + d1 * L))) by (field; lra). positive.
  - intros H. eexists. split; [exact Hslope |]. unfold pull. positive.
Qed.
Example PriceRisesWithTermUnderACondition_met : can_be_met Corollary1.PriceRisesWithTermUnderACondition.
Proof. intros H. met_by (H example (-0.2) 1). Qed.

Theorem PriceRisesWithTermCounterexample : Corollary1.PriceRisesWithTermCounterexample.
Proof. in_numbers. split; interval with (i_prec 60). Qed.

Theorem CycleRisesWithOrderCost : Corollary1.CycleRisesWithOrderCost.
Proof. intros x L P o' Hx H. unfold valid in Hx. apply cycle_rises_with_order_cost; lra. Qed.
Example CycleRisesWithOrderCost_met : can_be_met Corollary1.CycleRisesWithOrderCost.
Proof. intros H. met_by (H example (-0.2) 30 31). Qed.

Theorem CycleRisesWithListPrice : Corollary1.CycleRisesWithListPrice.
Proof.
  intros x L P P' Hx [HL Hpaid] H. unfold valid in Hx. assert (0 < λ * (1 + d1 * L) * (P' - P)) by positive.
  apply cycle_falls_with_demand; lra.
Qed.
Example CycleRisesWithListPrice_met : can_be_met Corollary1.CycleRisesWithListPrice.
Proof. intros H. met_by (H example (-0.2) 30 31). Qed.

Theorem CycleFallsWithHoldingCost : Corollary1.CycleFallsWithHoldingCost.
Proof. intros x L P h' Hx H. unfold valid in Hx. apply cycle_falls_with_holding_cost; lra. Qed.
Example CycleFallsWithHoldingCost_met : can_be_met Corollary1.CycleFallsWithHoldingCost.
Proof. intros H. met_by (H example (-0.2) 30 3). Qed.

Theorem CycleFallsWithTermUnderACondition : Corollary1.CycleFallsWithTermUnderACondition.
Proof.
  intros x L L' P Hx H. unfold valid in Hx.
  etransitivity; [apply cycle_falls_with_demand; lra |]. clear Hx. split; nra.
Qed.
Example CycleFallsWithTermUnderACondition_met : can_be_met Corollary1.CycleFallsWithTermUnderACondition.
Proof. intros H. met_by (H example (-0.2) (-0.1) 30). Qed.

Theorem CycleFallsWithTermCounterexample : Corollary1.CycleFallsWithTermCounterexample.
Proof. by_numbers. Qed.
