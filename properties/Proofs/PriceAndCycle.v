(* Theorems 1 and 3 are one fact. With the best price for each cycle T', profit is a multiple of [shape (bT) (bT')]. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From PaymentFunctional Require Import Model Certificate.
Open Scope R_scope.

Lemma rises_between f slope a b :
  a < b -> (forall u, a <= u <= b -> is_derive f u (slope u)) -> (forall u, a < u < b -> 0 < slope u) -> f a < f b.
Proof.
  intros Hab Hderives Hrises.
  destruct (MVT_cor2 f slope a b Hab) as (u & Hmean & Hu); [intros; apply is_derive_Reals; auto |].
  specialize (Hrises u Hu). nra.
Qed.

Lemma falls_between f slope a b :
  a < b -> (forall u, a <= u <= b -> is_derive f u (slope u)) -> (forall u, a < u < b -> slope u < 0) -> f b < f a.
Proof.
  intros Hab Hderives Hfalls.
  destruct (MVT_cor2 f slope a b Hab) as (u & Hmean & Hu); [intros; apply is_derive_Reals; auto |].
  specialize (Hfalls u Hu). nra.
Qed.

Definition shape τ u := exp (τ - u) - τ * τ / u.
Definition shape_slope τ u := τ / u * (τ / u) - exp (τ - u).

Lemma shape_derives τ u : 0 < u -> is_derive (shape τ) u (shape_slope τ u).
Proof. intros. unfold shape, shape_slope, Rminus. auto_derive; [| field]; lra. Qed.

Lemma shape_at_itself τ : 0 < τ -> shape τ τ = 1 - τ.
Proof. intros. unfold shape. rewrite Rminus_eq_0, exp_0. field. lra. Qed.

(* u exp(-u/2) is larger at b than at a, if b lies between a and 2. *)
Lemma nearer_two a b : 0 < a -> 0 < b -> a <> b -> 0 <= (b - a) * (2 - b) -> a / b * (a / b) < exp (a - b).
Proof.
  intros Ha Hb Hother Hbetween.
  assert (Hratio : a / b < exp ((a - b) / 2)).
  { apply Rle_lt_trans with (1 + (a - b) / 2); [apply Rle_div_l | apply exp_ineq1]; lra. }
  replace (a - b) with ((a - b) / 2 + (a - b) / 2) by field. rewrite exp_plus.
  assert (0 < a / b) by positive. nra.
Qed.

Lemma shape_rises τ u : 0 < τ -> 0 < u -> u <> τ -> 0 <= (τ - u) * (2 - τ) -> 0 < shape_slope τ u.
Proof.
  intros Hτ Hu Hother Hbetween. pose proof (nearer_two u τ Hu Hτ Hother Hbetween) as H.
  apply Rinv_lt_contravar in H; [| positive]. rewrite <- exp_Ropp, Ropp_minus_distr in H.
  replace (/ _) with (τ / u * (τ / u)) in H by (field; lra). unfold shape_slope. lra.
Qed.

Lemma shape_local τ u : 0 < τ < 2 -> 0 < u <= 2 -> shape τ u <= shape τ τ.
Proof.
  intros Hτ Hu. destruct (Rtotal_order u τ) as [H | [-> | H]]; [left | lra | left].
  - apply (rises_between _ (shape_slope τ)); [exact H | intros; apply shape_derives; lra |].
    intros v Hv. apply shape_rises; nra.
  - apply (falls_between _ (shape_slope τ)); [exact H | intros; apply shape_derives; lra |].
    intros v Hv. apply Rlt_minus, nearer_two; nra.
Qed.

Lemma shape_at_the_edge u : 2 < u -> shape 2 2 < shape 2 u.
Proof.
  intros H. apply (rises_between _ (shape_slope 2)); [exact H | intros; apply shape_derives; lra |].
  intros v Hv. apply shape_rises; lra.
Qed.

(* exp(τ - u) <= 1/(1 - τ + u), and then Cauchy and Schwarz. *)
Lemma shape_global τ u : 0 < τ <= 1 -> 0 < u -> shape τ u <= 1 - τ.
Proof.
  intros Hτ Hu. apply Rle_trans with (/ (1 + (u - τ)) - τ * τ / u).
  - unfold shape. rewrite <- (Ropp_minus_distr u τ), exp_Ropp.
    apply Rplus_le_compat_r, Rinv_le_contravar, exp_above_tangent. lra.
  - replace (_ - _) with (1 - τ - (1 - τ) * ((u - τ) * (u - τ)) / (u * (1 + (u - τ)))) by (field; lra).
    enough (0 <= (1 - τ) * ((u - τ) * (u - τ)) / (u * (1 + (u - τ)))) by lra.
    apply Rdiv_le_0_compat; [apply Rmult_le_pos, Rle_0_sqr; lra | positive].
Qed.

Lemma shape_beaten τ : 1 < τ -> 1 - τ < shape τ (τ * τ / (τ - 1)).
Proof.
  intros. unfold shape. replace (τ * τ / (τ * τ / (τ - 1))) with (τ - 1) by (field; lra).
  pose proof (exp_pos (τ - τ * τ / (τ - 1))). lra.
Qed.

(* Either regime at one term: A is demand at a price of zero, and g the share of the list price that is paid. *)
Record stationary (x : product) (earns : R -> R -> R) (price : R -> R) (A g m P T : R) := {
  is_valid : valid x;
  are_positive : 0 < A /\ 0 < g /\ 0 < m;
  earns_is : forall P T, earns P T = A * exp (- λ * g * P) * (m * g * P - c - 1/2 * h * T) - o / T;
  price_is : forall T, price T = (1 / λ + (c + 1/2 * h * T) / m) / g;
  solves_price : P = price T;
  solves_cycle : T = sqrt (2 * o / (h * (A * exp (- λ * g * P))))
}.

Section Stationary.
  Context {x earns price A g m P T} (H : stationary x earns price A g m P T).
  Let b := λ * h / (2 * m).
  Let scale := m / λ * (A * exp (- λ * g * P)).

  Lemma all_positive : 0 < b /\ 0 < scale /\ 0 < T.
  Proof.
    destruct H as [Hx (HA & Hg & Hm) _ _ _ HT]. unfold valid in Hx.
    repeat split; [unfold b | unfold scale | rewrite HT; apply sqrt_lt_R0]; positive.
  Qed.

  Lemma price_positive T' : 0 < T' -> 0 < price T'.
  Proof.
    destruct H as [Hx (HA & Hg & Hm) _ Hprice _ _]. unfold valid in Hx. intros. rewrite Hprice.
    apply Rdiv_lt_0_compat; [apply Rplus_lt_0_compat; apply Rdiv_lt_0_compat |]; nra.
  Qed.

  Lemma price_is_best P' T' : earns P' T' <= earns (price T') T'.
  Proof.
    destruct H as [Hx (HA & Hg & Hm) Hearns Hprice _ _]. unfold valid in Hx.
    rewrite !Hearns. apply Rplus_le_compat_r. set (u := λ * g * (P' - price T')).
    replace (m * g * P' - _ - _) with (m / λ * (1 + u)) by (unfold u; rewrite Hprice; field; lra).
    replace (m * g * price T' - _ - _) with (m / λ) by (rewrite Hprice; field; lra).
    replace (- λ * g * price T') with (- λ * g * P' + u) by (unfold u; ring). rewrite exp_plus.
    assert (Hpositive : 0 < A * exp (- λ * g * P') * (m / λ)) by positive.
    pose proof (Rmult_le_compat_l _ _ _ (Rlt_le _ _ Hpositive) (exp_above_tangent u)). lra.
  Qed.

  Lemma earns_its_shape T' : 0 < T' -> earns (price T') T' = scale * shape (b * T) (b * T').
  Proof.
    destruct H as [Hx (HA & Hg & Hm) Hearns Hprice HP HT]. unfold valid in Hx. intros HT'.
    pose proof (exp_pos (- λ * g * P)).
    assert (Hsquare : T * T = 2 * o / (h * (A * exp (- λ * g * P)))) by (rewrite HT; apply sqrt_sqrt; left; positive).
    rewrite Hearns. replace o with (h * (A * exp (- λ * g * P)) * (T * T) / 2) by (rewrite Hsquare; field; lra).
    replace (- λ * g * price T') with (- λ * g * P + (b * T - b * T')) by (rewrite HP, !Hprice; unfold b; field; lra).
    rewrite exp_plus, Hprice. unfold scale, shape, b. field. lra.
  Qed.

  Lemma earns_at_itself : earns P T = scale * (1 - b * T).
  Proof.
    destruct all_positive as (Hb & _ & HT).
    rewrite (solves_price _ _ _ _ _ _ _ _ H) at 1. rewrite earns_its_shape, shape_at_itself by positive. reflexivity.
  Qed.

  Lemma no_more_than_its_shape P' T' : 0 < T' -> shape (b * T) (b * T') <= 1 - b * T -> earns P' T' <= earns P T.
  Proof.
    destruct all_positive as (_ & Hscale & _). intros HT' Hshape.
    apply (Rle_trans _ _ _ (price_is_best P' T')). rewrite earns_its_shape, earns_at_itself by exact HT'.
    apply Rmult_le_compat_l; lra.
  Qed.

  Lemma best_where_it_pays :
    (b * T <= 1 <-> forall P' T', 0 < P' -> 0 < T' -> earns P' T' <= earns P T)
    /\ (b * T < 1 <-> 0 < earns P T) /\ (1 < b * T <-> earns P T < 0).
  Proof.
    destruct all_positive as (Hb & Hscale & HT). split; [split | rewrite earns_at_itself; repeat split; nra].
    - intros Hτ P' T' _ HT'. apply no_more_than_its_shape, shape_global; [| split |]; positive.
    - intros Hbest. apply Rnot_lt_le. intros Hτ. set (T' := b * T * (b * T) / (b * T - 1) / b).
      assert (HT' : 0 < T') by (unfold T'; positive).
      specialize (Hbest _ _ (price_positive T' HT') HT'). rewrite earns_its_shape, earns_at_itself in Hbest by exact HT'.
      replace (b * T') with (b * T * (b * T) / (b * T - 1)) in Hbest by (unfold T'; field; lra).
      pose proof (shape_beaten _ Hτ). apply Rmult_le_reg_l in Hbest; lra.
  Qed.

  Lemma local_maximum P' T' : b * T < 2 -> 0 < T' -> b * T' <= 2 -> earns P' T' <= earns P T.
  Proof.
    destruct all_positive as (Hb & _ & HT). intros Hτ HT' Hu. apply no_more_than_its_shape; [exact HT' |].
    rewrite <- shape_at_itself by positive. apply shape_local; split; positive.
  Qed.

  Lemma no_maximum_at_the_edge T' : b * T = 2 -> T < T' -> earns P T < earns (price T') T'.
  Proof.
    destruct all_positive as (Hb & Hscale & HT). intros Hτ HT'.
    rewrite earns_its_shape, earns_at_itself, Hτ, <- shape_at_itself by lra.
    apply Rmult_lt_compat_l, shape_at_the_edge; nra.
  Qed.
End Stationary.
