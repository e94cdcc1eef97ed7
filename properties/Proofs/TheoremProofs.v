From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Tactic.
From PaymentFunctional Require Import Model Certificate Statements Witness Monotone PriceAndCycle.
Import Theorems.
Open Scope R_scope.

(* Theorems 1 and 3 *)

Lemma advance_is_stationary {x L P T} : solves_16_17 x L P T ->
  stationary x (TP1 L) (P1 c h λ r d1 L) (K * exp (α1 * L)) (1 + d1 * L) (m1 L) P T.
Proof.
  intros (Hx & [HL Hpaid] & HP & HT). pose proof Hx as (_ & _ & _ & HK & Hλ & Hr & _).
  assert (Hm : 0 < m1 L) by (unfold m1; nra).
  assert (Hdemand : forall P, exp (α1 * L - λ * (1 + d1 * L) * P) = exp (α1 * L) * exp (- λ * (1 + d1 * L) * P)).
  { intros. rewrite <- exp_plus. f_equal. ring. }
  split; auto.
  - repeat split; positive.
  - intros. unfold TP1, m1. rewrite Hdemand. ring.
  - intros. unfold P1, m1 in *. field. lra.
  - rewrite HT at 1. unfold T1. rewrite Hdemand. do 2 f_equal. ring.
Qed.

Lemma credit_is_stationary {x L P T} : solves_26_27 x L P T ->
  stationary x (TP2 L) (P2 c h λ r d2 L) (K * exp (α2 * L)) 1 (m2 L) P T.
Proof.
  intros (Hx & [HL Hm] & HP & HT). pose proof Hx as (_ & _ & _ & HK & Hλ & _).
  assert (Hdemand : forall P, exp (α2 * L - λ * P) = exp (α2 * L) * exp (- λ * 1 * P)).
  { intros. rewrite <- exp_plus. f_equal. ring. }
  split; auto.
  - repeat split; positive.
  - intros. unfold TP2, m2. rewrite Hdemand. ring.
  - intros. unfold P2, m2 in *. field. lra.
  - rewrite HT at 1. unfold T2. rewrite Hdemand. do 2 f_equal. ring.
Qed.

(* At L = 0, this product's price is 2 + τ, and its cycle and its bT are τ. *)
Definition with_cycle τ : product :=
  {| c := 1; o := τ * τ; h := 2; K := exp (2 + τ); λ := 1; r := 0; α1 := 0; α2 := 0; d1 := 0; d2 := 0 |}.

Lemma at_cash x P T : valid x -> P = 1 / λ + c + 1/2 * h * T -> 0 < T -> h * K * exp (- λ * P) * (T * T) = 2 * o ->
  solves_16_17 x 0 P T /\ solves_26_27 x 0 P T /\ b1 x 0 = λ * h / 2 /\ b2 x 0 = λ * h / 2.
Proof.
  intros Hx HP HT Hcycle. pose proof Hx as (_ & _ & Hh & HK & Hλ & _).
  assert (Hroot : forall e, e = - λ * P -> T = sqrt (2 * o / (h * K * exp e))).
  { intros e ->. rewrite <- (sqrt_square T), <- Hcycle by lra. pose proof (exp_pos (- λ * P)). f_equal. field. lra. }
  unfold solves_16_17, solves_26_27, advance_term, credit_term, b1, b2, m1, m2, P1, P2. rewrite !Rmult_0_r, exp_0.
  refine (conj (conj Hx _) (conj (conj Hx _) _)); repeat split;
    first [lra | apply Hroot; ring | rewrite ?HP; field; lra].
Qed.

Lemma with_cycle_solves τ : 0 < τ -> let x := with_cycle τ in
  solves_16_17 x 0 (2 + τ) τ /\ solves_26_27 x 0 (2 + τ) τ /\ b1 x 0 = 1 * 2 / 2 /\ b2 x 0 = 1 * 2 / 2.
Proof.
  intros Hτ. apply (at_cash (with_cycle τ)); in_numbers; [repeat split; positive | lra | lra |].
  rewrite (Rmult_assoc 2), <- exp_plus. replace (2 + τ + _) with 0 by ring. rewrite exp_0. ring.
Qed.

Theorem Theorem1GivesTheBestAdvancePriceAndCycleWhereTheyPay :
  Theorems.Theorem1GivesTheBestAdvancePriceAndCycleWhereTheyPay.
Proof. intros x L P T H. exact (best_where_it_pays (advance_is_stationary H)). Qed.
Example Theorem1GivesTheBestAdvancePriceAndCycleWhereTheyPay_met :
  can_be_met Theorems.Theorem1GivesTheBestAdvancePriceAndCycleWhereTheyPay.
Proof. intros H. destruct (with_cycle_solves 0.5) as (Hsolves & _); [lra |]. exact (H _ _ _ _ Hsolves). Qed.

Theorem Theorem1GivesALocalMaximum : Theorems.Theorem1GivesALocalMaximum.
Proof. intros x L P T P' T' H. exact (local_maximum (advance_is_stationary H) P' T'). Qed.
Example Theorem1GivesALocalMaximum_met : can_be_met Theorems.Theorem1GivesALocalMaximum.
Proof.
  intros H. destruct (with_cycle_solves 1.5) as (Hsolves & _ & Hb & _); [lra |].
  apply (H _ _ _ _ 3 1 Hsolves); rewrite ?Hb; lra.
Qed.

Theorem Theorem1GivesNoMaximumAtItsEdge : Theorems.Theorem1GivesNoMaximumAtItsEdge.
Proof. intros x L P T T' H. exact (no_maximum_at_the_edge (advance_is_stationary H) T'). Qed.
Example Theorem1GivesNoMaximumAtItsEdge_met : can_be_met Theorems.Theorem1GivesNoMaximumAtItsEdge.
Proof.
  intros H. destruct (with_cycle_solves 2) as (Hsolves & _ & Hb & _); [lra |].
  apply (H _ _ _ _ 3 Hsolves); rewrite ?Hb; lra.
Qed.

Theorem Theorem3GivesTheBestCreditPriceAndCycleWhereTheyPay :
  Theorems.Theorem3GivesTheBestCreditPriceAndCycleWhereTheyPay.
Proof. intros x L P T H. exact (best_where_it_pays (credit_is_stationary H)). Qed.
Example Theorem3GivesTheBestCreditPriceAndCycleWhereTheyPay_met :
  can_be_met Theorems.Theorem3GivesTheBestCreditPriceAndCycleWhereTheyPay.
Proof. intros H. destruct (with_cycle_solves 0.5) as (_ & Hsolves & _); [lra |]. exact (H _ _ _ _ Hsolves). Qed.

Theorem Theorem3GivesALocalMaximum : Theorems.Theorem3GivesALocalMaximum.
Proof. intros x L P T P' T' H. exact (local_maximum (credit_is_stationary H) P' T'). Qed.
Example Theorem3GivesALocalMaximum_met : can_be_met Theorems.Theorem3GivesALocalMaximum.
Proof.
  intros H. destruct (with_cycle_solves 1.5) as (_ & Hsolves & _ & Hb); [lra |].
  apply (H _ _ _ _ 3 1 Hsolves); rewrite ?Hb; lra.
Qed.

Theorem Theorem3GivesNoMaximumAtItsEdge : Theorems.Theorem3GivesNoMaximumAtItsEdge.
Proof. intros x L P T T' H. exact (no_maximum_at_the_edge (credit_is_stationary H) T'). Qed.
Example Theorem3GivesNoMaximumAtItsEdge_met : can_be_met Theorems.Theorem3GivesNoMaximumAtItsEdge.
Proof.
  intros H. destruct (with_cycle_solves 2) as (_ & Hsolves & _ & Hb); [lra |].
  apply (H _ _ _ _ 3 Hsolves); rewrite ?Hb; lra.
Qed.

Theorem Theorems1And3Counterexample : Theorems.Theorems1And3Counterexample.
Proof.
  destruct (IVT (fun T => 2 * 0.8 * exp (- 0.05 * (30 + T)) * (T * T) - 2 * 30) 23.091 23.092) as (T & HT & Hroot);
    [reg | lra | by_numbers | by_numbers |].
  destruct (at_cash small_market (30 + T) T) as (Hadvance & Hcredit & Hb1 & Hb2); [by_numbers .. | |].
  { in_numbers. replace (- (0.05)) with (-0.05) by lra. lra. }
  exists (30 + T), T. rewrite Hb1, Hb2. refine (conj Hadvance (conj Hcredit _)). by_numbers.
Qed.

(* Theorem 2 *)

(* (19) *)
Lemma advance_slope (x : product) P T L :
  is_derive (fun L => TP1 L P T) L (- (K * exp (α1 * L - λ * (1 + d1 * L) * P)) * eq20 x P T L).
Proof. unfold TP1, eq20, Rminus. auto_derive; [trivial | field]. Qed.

Theorem Theorem2HoldsOfZeroOrANegativeRoot : Theorems.Theorem2HoldsOfZeroOrANegativeRoot.
Proof.
  intros x P T L (_ & _ & _ & HK & _ & _ & _ & _ & Hd & _) [[[HL | HL] Hpaid] Hbest]; [right | left; exact HL].
  split; [exact HL |]. pose proof (proj1 (is_derive_Reals _ _ _) (advance_slope x P T L)) as Hslope.
  set (reach := (1 + d1 * L) / (1 + d1)). assert (Hreach : 0 < reach) by (unfold reach; positive).
  assert (Hpaid' : reach * (1 + d1) = 1 + d1 * L) by (unfold reach; field; lra).
  assert (Hflat : - (K * exp (α1 * L - λ * (1 + d1 * L) * P)) * eq20 x P T L = 0).
  { apply (deriv_maximum (fun L => TP1 L P T) (L - reach) 0 L (exist _ _ Hslope)); [lra | exact HL |].
    intros L' Hfar Hnear. apply Hbest. split; nra. }
  assert (0 < K * exp (α1 * L - λ * (1 + d1 * L) * P)) by positive.
  apply Rmult_integral in Hflat. lra.
Qed.

(* The margin on a unit is concave in L, so it lies under its tangent at the root. *)
Theorem Theorem2sNegativeRootIsTheBestAdvanceTerm : Theorems.Theorem2sNegativeRootIsTheBestAdvanceTerm.
Proof.
  intros x P T L (_ & _ & _ & HK & _ & Hr & _ & _ & Hd & _) HP HL Hroot Hcovers. split; [exact HL |].
  intros L' _. unfold TP1. apply Rplus_le_compat_r.
  set (margin := (1 - 1/2 * r * L) * (1 + d1 * L) * P - c - 1/2 * h * T). set (u := (α1 - λ * d1 * P) * (L - L')).
  replace (α1 * L - _) with (α1 * L' - λ * (1 + d1 * L') * P + u) by (unfold u; ring).
  rewrite exp_plus, !(Rmult_assoc K), (Rmult_assoc _ (exp u)).
  apply Rmult_le_compat_l, Rmult_le_compat_l; [lra | left; apply exp_pos |].
  apply Rle_trans with ((1 + u) * margin); [| apply Rmult_le_compat_r; [unfold margin; lra | apply exp_above_tangent]].
  replace (_ - c - _) with ((1 + u) * margin + eq20 x P T L * (L - L') - 1/2 * (r * d1 * P * Rsqr (L - L')))
    by (unfold margin, u, eq20, Rsqr; field).
  assert (0 <= r * d1 * P * Rsqr (L - L')) by (apply Rmult_le_pos, Rle_0_sqr; repeat apply Rmult_le_pos; lra).
  rewrite Hroot. lra.
Qed.

(* At P = 4 and T = 1, (20) has the root -2. *)
Definition prepaid : product :=
  {| c := 1; o := 1; h := 2; K := 100; λ := 1; r := 1; α1 := 1/3; α2 := 0; d1 := 0; d2 := 0 |}.

Example Theorem2sNegativeRootIsTheBestAdvanceTerm_met : can_be_met Theorems.Theorem2sNegativeRootIsTheBestAdvanceTerm.
Proof. intros H. met_by (H prepaid 4 1 (-2)). Qed.
Example Theorem2HoldsOfZeroOrANegativeRoot_met : can_be_met Theorems.Theorem2HoldsOfZeroOrANegativeRoot.
Proof.
  intros H. apply (H prepaid 4 1 (-2)); [| apply Theorem2sNegativeRootIsTheBestAdvanceTerm]; by_numbers.
Qed.

Theorem Theorem2sPositiveRootIsNeverTheBestAdvanceTerm : Theorems.Theorem2sPositiveRootIsNeverTheBestAdvanceTerm.
Proof. intros x P T L _ _ _ HL _ [[Hadvance _] _]. lra. Qed.

(* At P = 4, α1 = λ d1 P, and (20) has the root 45. *)
Definition special : product :=
  {| c := 1; o := 1; h := 2; K := 100; λ := 1; r := 0.02; α1 := 0.4; α2 := 0; d1 := 0.1; d2 := 0 |}.

Example Theorem2sPositiveRootIsNeverTheBestAdvanceTerm_met :
  can_be_met Theorems.Theorem2sPositiveRootIsNeverTheBestAdvanceTerm.
Proof. intros H. met_by (H special 4 1 45). Qed.

Theorem Theorem2sOwnAssumptionsMakeCashTheBestAdvanceTerm : Theorems.Theorem2sOwnAssumptionsMakeCashTheBestAdvanceTerm.
Proof.
  intros x P T (_ & _ & _ & HK & _ & Hr & _ & _ & Hd & _) HP Hα Hrate Hcovers. split; [split; lra |].
  intros L [HL _]. unfold TP1. apply Rplus_le_compat_r.
  assert (0 <= (d1 - 1/2 * r) * - L * P /\ 0 <= r * d1 * - L * - L * P) by (split; repeat apply Rmult_le_pos; lra).
  apply Rle_trans with (K * exp (α1 * L - λ * (1 + d1 * L) * P) * ((1 - 1/2 * r * 0) * (1 + d1 * 0) * P - c - 1/2 * h * T)).
  - apply Rmult_le_compat_l; [left; positive | lra].
  - apply Rmult_le_compat_r, Rmult_le_compat_l, exp_monotone; [lra | lra |]. clear - Hα HL. nra.
Qed.
Example Theorem2sOwnAssumptionsMakeCashTheBestAdvanceTerm_met :
  can_be_met Theorems.Theorem2sOwnAssumptionsMakeCashTheBestAdvanceTerm.
Proof. intros H. met_by (H special 4 1). Qed.

Theorem Theorem2sSpecialCase : Theorems.Theorem2sSpecialCase.
Proof.
  intros x P T L Hr Hd HP Hα.
  assert (Hroot : forall L, eq20 x P T L = 0 <-> L = 1 / r - 1 / (2 * d1)).
  { intros v. replace (eq20 x P T v) with (d1 * r * P * (v - (1 / r - 1 / (2 * d1))))
      by (unfold eq20; rewrite Hα; field; lra).
    assert (0 < d1 * r * P) by positive. split; [intros Hzero; apply Rmult_integral in Hzero | intros ->]; lra. }
  split; [apply Hroot |]. rewrite Hroot.
  assert (1 / (2 * d1) * d1 = 1/2) by (field; lra). split; [nra | intros ->; lra].
Qed.
Example Theorem2sSpecialCase_met : can_be_met Theorems.Theorem2sSpecialCase.
Proof. intros H. met_by (H special 4 1 45). Qed.

(* Theorem 4 *)

(* (28) *)
Lemma credit_slope (x : product) P T L :
  is_derive (fun L => TP2 L P T) L (K * exp (α2 * L - λ * P) * eq29 x P T L).
Proof. unfold TP2, eq29, Rminus. auto_derive; [trivial | field]. Qed.

Section CreditRoot.
  Variables (x : product) (P T : R).
  Hypotheses (Hx : valid x) (HP : 0 < P) (HT : 0 < T) (Hcondition : condition_4 x P T) (Hcosts : 0 < r + d2).

  Lemma credit_outweighs_default : d2 < α2.
  Proof.
    destruct Hx as (Hc & _ & Hh & _ & _ & Hr & _ & Hα & _ & Hd). unfold condition_4 in Hcondition.
    assert (0 <= α2 * (h * T)) by (apply Rmult_le_pos; nra).
    destruct Hα as [Hα | Hα]; [| rewrite <- Hα in *]; nra.
  Qed.

  Lemma eq29_falls L L' : L < L' -> eq29 x P T L' < eq29 x P T L.
  Proof.
    destruct Hx as (_ & _ & _ & _ & _ & Hr & _ & _ & _ & Hd). pose proof credit_outweighs_default.
    intros HL. unfold eq29. destruct Hd as [Hd | Hd].
    - assert (exp (- d2 * L') < exp (- d2 * L)) by (apply exp_increasing; nra).
      assert (0 < P * (α2 - d2) * (exp (- d2 * L) - exp (- d2 * L'))) by positive.
      assert (0 <= α2 * r * (L' - L) * P) by (repeat apply Rmult_le_pos; lra). lra.
    - assert (0 < α2 * r * (L' - L) * P) by positive. rewrite <- Hd, Ropp_0, !Rmult_0_l. lra.
  Qed.

  Lemma eq29_turns_negative : exists L, 0 < L /\ eq29 x P T L < 0.
  Proof.
    destruct Hx as (Hc & _ & Hh & _ & _ & Hr & _ & _ & _ & Hd). pose proof credit_outweighs_default.
    assert (0 < α2 * h * T /\ 0 < α2 * c /\ 0 <= r * P) as (Hholding & Hbuying & Hinterest)
      by (repeat split; [positive .. | nra]).
    unfold eq29. destruct Hd as [Hd | Hd].
    - set (L := P / (c * d2)). assert (HL : 0 < L) by (unfold L; positive). exists L. split; [exact HL |].
      assert (Hdecay : P * exp (- d2 * L) < c).
      { rewrite <- Ropp_mult_distr_l, exp_Ropp. apply Rlt_div_l; [apply exp_pos |].
        replace P with (c * (d2 * L)) at 1 by (unfold L; field; lra).
        pose proof (exp_above_tangent (d2 * L)). apply Rmult_lt_compat_l; lra. }
      assert (0 < (α2 - d2) * (c - P * exp (- d2 * L)) /\ 0 < d2 * c) by (split; positive).
      clearbody L. assert (0 <= α2 * r * L * P) by (repeat apply Rmult_le_pos; lra). lra.
    - exists (2 / r). split; [positive |]. rewrite <- Hd, Ropp_0, Rmult_0_l, exp_0.
      replace (1/2 * α2 * r * (2 / r)) with α2 by (field; lra). lra.
  Qed.

  Lemma eq29_at_cash : eq29 x P T 0 = P * (α2 - d2) - (1/2 * r * P + 1/2 * α2 * h * T + α2 * c).
  Proof. unfold eq29. rewrite !Rmult_0_r, exp_0. ring. Qed.

  Lemma eq29_has_a_root : exists L, 0 <= L /\ eq29 x P T L = 0.
  Proof.
    destruct eq29_turns_negative as (far & Hfar & Hnegative).
    assert (0 <= eq29 x P T 0) by (rewrite eq29_at_cash; unfold condition_4 in Hcondition; lra).
    destruct (IVT_cor (fun L => eq29 x P T L) 0 far) as (L & HL & Hroot); [unfold eq29; reg | lra | nra |].
    exists L. split; [apply HL | exact Hroot].
  Qed.

  Lemma root_is_best L L' : eq29 x P T L = 0 -> L' <> L -> eq29 x P T L' <> 0 /\ TP2 L' P T < TP2 L P T.
  Proof.
    destruct Hx as (_ & _ & _ & HK & _). intros Hroot Hother.
    assert (Hdemand : forall v, 0 < K * exp (α2 * v - λ * P)) by (intros; positive).
    destruct (Rdichotomy _ _ Hother) as [H | H]; (split; [apply eq29_falls in H; lra |]).
    - apply (rises_between (fun L => TP2 L P T) _ _ _ H (fun v _ => credit_slope x P T v)).
      intros v [_ Hv]. apply eq29_falls in Hv. positive.
    - apply (falls_between (fun L => TP2 L P T) _ _ _ H (fun v _ => credit_slope x P T v)).
      intros v [Hv _]. apply eq29_falls in Hv. specialize (Hdemand v). clear - Hv Hdemand Hroot. nra.
  Qed.
End CreditRoot.

Theorem Theorem4GivesTheBestCreditTermWhereCreditCostsSomething :
  Theorems.Theorem4GivesTheBestCreditTermWhereCreditCostsSomething.
Proof.
  intros x P T Hx HP HT Hcondition Hcosts. destruct (eq29_has_a_root x P T) as (L & HL & Hroot); auto.
  exists L. refine (conj HL (conj Hroot (conj _ _))); [intros; apply root_is_best; auto |].
  pose proof (eq29_at_cash x P T). destruct HL as [HL | <-]; [| lra].
  pose proof (eq29_falls x P T Hx HP HT Hcondition Hcosts 0 L HL). lra.
Qed.
Example Theorem4GivesTheBestCreditTermWhereCreditCostsSomething_met :
  can_be_met Theorems.Theorem4GivesTheBestCreditTermWhereCreditCostsSomething.
Proof. intros H. met_by (H example 31.52 0.65). Qed.

Theorem Theorem4HasNoSingleRootWhereCreditIsFree : Theorems.Theorem4HasNoSingleRootWhereCreditIsFree.
Proof. intros x P T L L' _ _ Hr Hd. unfold eq29. rewrite Hr, Hd, Ropp_0, !Rmult_0_l. ring. Qed.
Example Theorem4HasNoSingleRootWhereCreditIsFree_met : can_be_met Theorems.Theorem4HasNoSingleRootWhereCreditIsFree.
Proof.
  intros H.
  met_by (H {| c := 1; o := 1; h := 2; K := 100; λ := 1; r := 0; α1 := 0; α2 := 1; d1 := 0; d2 := 0 |} 4 1 0 1).
Qed.
