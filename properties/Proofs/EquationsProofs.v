From Coq Require Import Reals Lra.
From PaymentFunctional Require Import Model Certificate Statements Witness.
Open Scope R_scope.

Theorem Equation7 : Equations.Equation7.
Proof. intros x on rate L P T Hr HT. unfold TP1. rewrite Hr. destruct on; cbn; field; lra. Qed.
Example Equation7_met : can_be_met Equations.Equation7.
Proof. intros H. met_by (H example full 0.01 (-1) 30 1). Qed.

Theorem Equation11 : Equations.Equation11.
Proof.
  intros x on rate L P T Hr HT. unfold TP2. rewrite Hr.
  replace ((α2 - d2) * L - λ * P) with (α2 * L - λ * P + - d2 * L) by ring. rewrite exp_plus.
  destruct on; cbn; field; lra.
Qed.
Example Equation11_met : can_be_met Equations.Equation11.
Proof. intros H. met_by (H example half 0.02 1 30 1). Qed.

Theorem Equation12 : Equations.Equation12.
Proof.
  intros x P T. unfold TP1, TP2, TP0. rewrite !Rmult_0_r, exp_0.
  replace (0 - λ * (1 + 0) * P) with (- λ * P) by ring. replace (0 - λ * P) with (- λ * P) by ring.
  split; ring.
Qed.
Example Equation12_met : can_be_met Equations.Equation12.
Proof. intros H. met_by (H example 30 1). Qed.
