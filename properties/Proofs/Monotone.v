(* What the two corollaries share: how a quotient moves, and how the cycle of (17) and (27) does. *)

From Coq Require Import Reals Lra.
From PaymentFunctional Require Import Certificate.
Open Scope R_scope.

Lemma larger_numerator a a' b : 0 < b -> a < a' -> a / b < a' / b.
Proof. intros. apply Rmult_lt_compat_r; auto using Rinv_0_lt_compat. Qed.

Lemma smaller_denominator a b b' : 0 < a -> 0 < b' -> b' < b -> a / b < a / b'.
Proof. intros. apply Rmult_lt_compat_l, Rinv_lt_contravar; positive. Qed.

Lemma exp_monotone a b : a <= b -> exp a <= exp b.
Proof. intros [H | ->]; [left; apply exp_increasing, H | lra]. Qed.

Definition cycle o h K shift := sqrt (2 * o / (h * K * exp shift)).

Section Cycle.
  Variables (o h K : R) (Ho : 0 < o) (Hh : 0 < h) (HK : 0 < K).

  Lemma cycle_rises_with_order_cost shift o' : o < o' -> cycle o h K shift < cycle o' h K shift.
  Proof. intros. apply sqrt_lt_1_alt. split; [left | apply larger_numerator]; positive. Qed.

  Lemma cycle_falls_with_holding_cost shift h' : h < h' -> cycle o h' K shift < cycle o h K shift.
  Proof.
    intros. apply sqrt_lt_1_alt. split; [left; positive |].
    apply smaller_denominator; [positive | positive |]. repeat apply Rmult_lt_compat_r; positive.
  Qed.

  Lemma cycle_falls_with_demand shift shift' : cycle o h K shift' < cycle o h K shift <-> shift < shift'.
  Proof.
    assert (Hfalls : forall a b, a < b -> cycle o h K b < cycle o h K a).
    { intros. apply sqrt_lt_1_alt. split; [left; positive |].
      apply smaller_denominator; [positive | positive |]. apply Rmult_lt_compat_l, exp_increasing; positive. }
    split; [| apply Hfalls]. intros Hcycle.
    destruct (Rtotal_order shift shift') as [H | [-> | H]]; [| | apply Hfalls in H]; lra.
  Qed.
End Cycle.
