From Coq Require Import Reals Lra.
From PaymentFunctional Require Import Model Certificate Statements Witness EquationsProofs.
Open Scope R_scope.

Lemma near_zero f ε : continuity_pt f 0 -> 0 < ε -> exists δ, 0 < δ /\ forall L, - δ < L < δ -> - ε < f L - f 0 < ε.
Proof.
  intros Hf Hε. destruct (Hf ε Hε) as (δ & Hδ & Hnear). exists δ. split; [exact Hδ |].
  intros L HL. destruct (Req_dec 0 L) as [<- | Hother]; [lra |].
  assert (H : Rabs (f L - f 0) < ε).
  { apply Hnear. repeat split; auto. apply Rabs_def1; lra. }
  apply Rabs_def2 in H. lra.
Qed.

Lemma profit_near_cash (x : product) P T ε :
  0 < ε -> exists δ, 0 < δ /\ forall L, - δ < L < δ -> - ε < TP x L P T - TP0 P T < ε.
Proof.
  intros Hε. destruct (Equation12 x P T) as [E1 E2].
  destruct (near_zero (fun L => TP1 L P T) ε) as (δ1 & Hδ1 & H1); [unfold TP1; reg | exact Hε |].
  destruct (near_zero (fun L => TP2 L P T) ε) as (δ2 & Hδ2 & H2); [unfold TP2; reg | exact Hε |].
  exists (Rmin δ1 δ2). split; [apply Rmin_pos; assumption |].
  intros L HL. pose proof (Rmin_l δ1 δ2). pose proof (Rmin_r δ1 δ2).
  unfold TP. destruct (Rlt_dec L 0); [rewrite <- E1; apply H1 | rewrite <- E2; apply H2]; lra.
Qed.

Theorem Equation7MeetsEquation12FromBelow : ContinuityAtZero.Equation7MeetsEquation12FromBelow.
Proof.
  intros x P T ε Hε. destruct (profit_near_cash x P T ε Hε) as (δ & Hδ & H).
  exists δ. split; [exact Hδ |]. intros L HL. apply H. lra.
Qed.
Example Equation7MeetsEquation12FromBelow_met : can_be_met ContinuityAtZero.Equation7MeetsEquation12FromBelow.
Proof. intros H. met_by (H example 30 1 1). Qed.

Theorem Equation11MeetsEquation12FromAbove : ContinuityAtZero.Equation11MeetsEquation12FromAbove.
Proof.
  intros x P T ε Hε. destruct (profit_near_cash x P T ε Hε) as (δ & Hδ & H).
  exists δ. split; [exact Hδ |]. intros L HL. apply H. lra.
Qed.
Example Equation11MeetsEquation12FromAbove_met : can_be_met ContinuityAtZero.Equation11MeetsEquation12FromAbove.
Proof. intros H. met_by (H example 30 1 1). Qed.
