From Coq Require Import Reals Lra.
From PaymentFunctional Require Import Model Certificate Statements Witness.
Open Scope R_scope.

Theorem AdvanceTangent : Bounds.AdvanceTangent.
Proof. intros x. apply advance_tangent. Qed.
Example AdvanceTangent_met : can_be_met Bounds.AdvanceTangent.
Proof. intros H. met_by (H example (-0.2) (-1)). Qed.

Theorem CreditTangent : Bounds.CreditTangent.
Proof. intros x L0 L Hx. apply (credit_tangent Hx). Qed.
Example CreditTangent_met : can_be_met Bounds.CreditTangent.
Proof. intros H. met_by (H example 0.578 1). Qed.

Theorem AdvanceBound : Bounds.AdvanceBound.
Proof.
  intros x L0 wc wo z longest L P T Hx Hwc Hwo Hz Hm F Hcash Hfar [HL Hpaid] Hwithin.
  apply (advance_bound Hx L0 wc wo z longest); unfold weighs; auto.
  destruct Hfar as [Hslope | [(years & -> & Hend) | Hend]]; [left; lra | right; left | right; right]; exact Hend.
Qed.
Example AdvanceBound_met : can_be_met Bounds.AdvanceBound.
Proof. intros H. met_by (H example (-0.19784) 0.499 0.034 1250 no_limit (-1) 30 1). Qed.

Theorem CreditBound : Bounds.CreditBound.
Proof.
  intros x L0 wc wo z longest L P T Hx Hwc Hwo Hz Hm F Hcash Hfar.
  apply (credit_bound Hx L0 wc wo z longest); unfold weighs; auto.
  destruct Hfar as [Hslope | (years & -> & Hend)]; [left; lra | right; exact Hend].
Qed.
Example CreditBound_met : can_be_met Bounds.CreditBound.
Proof. intros H. met_by (H example 0.578 0.5409 0.03535 1253.1 no_limit 1 30 1). Qed.
