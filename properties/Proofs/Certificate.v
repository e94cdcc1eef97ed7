(* The proof of a bound on profit. A reader who wants to know only what is proved can pass over it. *)

From Coq Require Import Reals Lra.
From Interval Require Import Tactic.
From PaymentFunctional Require Import Model.
Open Scope R_scope.

Lemma exp_above_tangent u : 1 + u <= exp u.
Proof. apply exp_ineq1_le. Qed.

Lemma ln_monotone a b : 0 < a -> a <= b -> ln a <= ln b.
Proof. intros Ha [Hab | ->]; [left; apply ln_increasing | right]; auto. Qed.

Lemma ln_quotient a b : 0 < a -> 0 < b -> ln (a / b) = ln a - ln b.
Proof. intros. unfold Rdiv. rewrite ln_mult, ln_Rinv; auto using Rinv_0_lt_compat. Qed.

Ltac positive := repeat first [assumption | apply exp_pos | apply Rdiv_lt_0_compat | apply Rmult_lt_0_compat | lra].

(* A positive t is at least w (1 + ln (t / w)), whatever the weight w. *)
Lemma weighted w t : 0 < w -> 0 < t -> w * (1 + ln t - ln w) <= t.
Proof.
  intros Hw Ht. pose proof (exp_above_tangent (ln (t / w))) as H.
  rewrite exp_ln, ln_quotient in H by positive.
  replace t with (w * (t / w)) at 2 by (field; lra). nra.
Qed.

Section Bound.
  Context {x : product} (Hx : valid x).

  Lemma advance_tangent L0 L : 0 < m1 L0 -> m1 L <= m1 L0 * exp (- s1 L0 * (L - L0)).
  Proof.
    intros Hm. replace (m1 L) with (m1 L0 * (1 + - s1 L0 * (L - L0))) by (unfold s1, m1 in *; field; lra).
    apply Rmult_le_compat_l; [lra | apply exp_above_tangent].
  Qed.

  (* With u = L - L0, this is 1 + v <= exp v at v = d2 u and at v = -(s0 - d2) u. *)
  Lemma credit_tangent L0 L : 0 <= L -> 0 < m2 L0 -> m2 L <= m2 L0 * exp (- s2 L0 * (L - L0)).
  Proof.
    intros HL Hm. assert (0 <= r /\ 0 <= d2) as [Hr Hd] by (unfold valid in Hx; tauto).
    set (u := L - L0). apply Rmult_le_reg_r with (exp (d2 * u)); [apply exp_pos |].
    rewrite Rmult_assoc, <- exp_plus.
    apply Rle_trans with (m2 L0 * (1 + (- s2 L0 * u + d2 * u))).
    2: apply Rmult_le_compat_l; [lra | apply exp_above_tangent].
    replace (m2 L0 * _) with (exp (- d2 * L0) - 1/2 * r * L * (1 + d2 * u) + 1/2 * r * d2 * (u * u))
      by (unfold s2, m2, u in *; field; lra).
    replace (exp (- d2 * L0)) with (exp (- d2 * L) * exp (d2 * u)) by (rewrite <- exp_plus; f_equal; unfold u; ring).
    assert (0 <= r * L * (exp (d2 * u) - (1 + d2 * u))).
    { pose proof (exp_above_tangent (d2 * u)). repeat apply Rmult_le_pos; lra. }
    assert (0 <= r * d2 * (u * u)) by (apply Rmult_le_pos; nra).
    unfold m2. lra.
  Qed.

  (* Where this is not negative, no price and cycle earn more than z. It is linear in L. *)
  Definition room α m0 s0 L0 wc wo z L :=
    (1 + wc + wo) * (1 + ln (λ / m0) + s0 * (L - L0)) - α * L - ln K
    + wc * ln (c / wc) + wo * ln (h * o / (2 * wo * wo)) + (1 - wo) * ln (z / (1 - wo)).

  (* To earn more than z, λp must exceed a sum of four positive terms. Each has a weight. *)
  Lemma four_terms wc wo z D m p T :
    0 < wc -> 0 < wo < 1 -> 0 < z -> 0 < D -> 0 < m -> 0 < T ->
    z < D * (m * p - c - 1/2 * h * T) - o / T ->
    (1 + wc + wo) * (1 + ln (λ / m)) - ln D
    + wc * ln (c / wc) + wo * ln (h * o / (2 * wo * wo)) + (1 - wo) * ln (z / (1 - wo)) < λ * p.
  Proof.
    intros Hwc [Hwo Hwz] Hz HD Hm HT Hearns. destruct Hx as (Hc & Ho & Hh & _ & Hλ & _).
    set (k := λ / m). assert (Hk : 0 < k) by (unfold k; positive).
    assert (Hsum : k * c + k * (h * T / 2) + k * (o / T / D) + k * (z / D) < λ * p).
    { apply Rminus_gt_0_lt.
      replace (_ - _) with (k / D * (D * (m * p - c - 1/2 * h * T) - o / T - z)) by (unfold k; field; lra).
      positive. }
    clearbody k.
    pose proof (weighted wc (k * c) Hwc ltac:(positive)) as Hbuying.
    pose proof (weighted wo (k * (h * T / 2)) Hwo ltac:(positive)) as Hholding.
    pose proof (weighted wo (k * (o / T / D)) Hwo ltac:(positive)) as Hordering.
    pose proof (weighted (1 - wo) (k * (z / D)) ltac:(lra) ltac:(positive)) as Hearning.
    revert Hbuying Hholding Hordering Hearning.
    repeat first [rewrite ln_quotient by positive | rewrite ln_mult by positive]. lra.
  Qed.

  Lemma bound_at_a_term α m0 s0 L0 wc wo z L m p T :
    0 < wc -> 0 < wo < 1 -> 0 < z -> 0 < m0 -> 0 < p -> 0 < T ->
    m <= m0 * exp (- s0 * (L - L0)) -> 0 <= room α m0 s0 L0 wc wo z L ->
    K * exp (α * L - λ * p) * (m * p - c - 1/2 * h * T) - o / T <= z.
  Proof.
    intros Hwc Hwo Hz Hm0 Hp HT Htangent Hroom. pose proof Hx as (_ & _ & _ & HK & Hλ & _).
    set (D := K * exp _). assert (HD : 0 < D) by (unfold D; positive).
    set (most := m0 * exp _) in Htangent.
    apply Rle_trans with (D * (most * p - c - 1/2 * h * T) - o / T).
    { assert (0 <= D * p * (most - m)) by (repeat apply Rmult_le_pos; try (left; apply exp_pos); lra). lra. }
    apply Rnot_lt_le. intros Hearns.
    apply (four_terms wc wo) in Hearns; try (unfold most; positive).
    unfold room in Hroom. unfold D, most in Hearns.
    rewrite (ln_quotient λ), (ln_mult m0), (ln_mult K), !ln_exp in Hearns by positive.
    rewrite (ln_quotient λ) in Hroom by positive. lra.
  Qed.

  Definition weighs wc wo z := 0 < wc /\ 0 < wo < 1 /\ 0 < z.

  (* A line that starts at or above 0 stays there if it does not fall, or if it ends at or above 0. *)
  Lemma line_stays start slope far u :
    0 <= start -> 0 <= u -> 0 <= slope \/ u <= far /\ 0 <= start + slope * far -> 0 <= start + slope * u.
  Proof. intros Hstart Hu [Hslope | [Hfar Hend]]; [| destruct (Rle_dec 0 slope)]; nra. Qed.

  Definition at_the_end (longest : limit) (holds : R -> Prop) :=
    match longest with no_limit => False | at_most years => holds years end.

  Lemma advance_bound L0 wc wo z longest :
    let spare := room α1 (m1 L0) (s1 L0) L0 wc wo z in
    weighs wc wo z -> 0 < m1 L0 -> 0 <= spare 0 ->
    0 <= α1 - (1 + wc + wo) * s1 L0
    \/ at_the_end longest (fun years => 0 <= spare (- years))
    \/ 0 < d1 /\ 0 <= spare (- 1 / d1) ->
    forall L P T, L <= 0 -> within longest (- L) -> 0 < 1 + d1 * L -> 0 < P -> 0 < T -> TP1 L P T <= z.
  Proof.
    intros spare (Hwc & Hwo & Hz) Hm Hcash Hfar L P T HL Hwithin Hpaid HP HT.
    set (slope := α1 - _) in Hfar.
    assert (Hline : forall v, spare v = spare 0 + slope * - v) by (intros; unfold spare, room, slope; ring).
    assert (Hroom : 0 <= spare L).
    { rewrite Hline. destruct Hfar as [Hslope | [Hend | [Hd Hend]]].
      - apply (line_stays _ _ 0); lra.
      - destruct longest as [| years]; [contradiction |]. cbn in Hend, Hwithin. rewrite Hline in Hend.
        apply (line_stays _ _ years); lra.
      - assert (d1 * (1 / d1) = 1) by (field; lra). assert (- L <= 1 / d1) by (clear - H Hd Hpaid; nra).
        rewrite Hline in Hend. apply (line_stays _ _ (1 / d1)); lra. }
    pose proof (bound_at_a_term α1 _ _ L0 wc wo z L (m1 L) ((1 + d1 * L) * P) T
      Hwc Hwo Hz Hm ltac:(positive) HT (advance_tangent L0 L Hm) Hroom) as H.
    rewrite <- !Rmult_assoc in H. exact H.
  Qed.

  Lemma credit_bound L0 wc wo z longest :
    let spare := room α2 (m2 L0) (s2 L0) L0 wc wo z in
    weighs wc wo z -> 0 < m2 L0 -> 0 <= spare 0 ->
    0 <= (1 + wc + wo) * s2 L0 - α2 \/ at_the_end longest (fun years => 0 <= spare years) ->
    forall L P T, 0 <= L -> within longest L -> 0 < P -> 0 < T -> TP2 L P T <= z.
  Proof.
    intros spare (Hwc & Hwo & Hz) Hm Hcash Hfar L P T HL Hwithin HP HT.
    set (slope := _ - α2) in Hfar.
    assert (Hline : forall v, spare v = spare 0 + slope * v) by (intros; unfold spare, room, slope; ring).
    assert (Hroom : 0 <= spare L).
    { rewrite Hline. destruct Hfar as [Hslope | Hend].
      - apply (line_stays _ _ 0); lra.
      - destruct longest as [| years]; [contradiction |]. cbn in Hend, Hwithin. rewrite Hline in Hend.
        apply (line_stays _ _ years); lra. }
    pose proof (bound_at_a_term α2 _ _ L0 wc wo z L (m2 L) P T
      Hwc Hwo Hz Hm HP HT (credit_tangent L0 L HL Hm) Hroom) as H.
    unfold TP2. unfold m2 in H. lra.
  Qed.
End Bound.

(* Hints for one regime: where the tangent to m touches, and the weights of buying and of ordering.
   A wrong hint can make a proof fail, but cannot prove what is false. *)
Record tangent := { touching : R; buying : R; ordering : R }.

Lemma both_regimes x longest z :
  (forall L P T, L <= 0 -> within (advance longest) (- L) -> 0 < 1 + d1 * L -> 0 < P -> 0 < T -> TP1 L P T <= z) ->
  (forall L P T, 0 <= L -> within (credit longest) L -> 0 < P -> 0 < T -> TP2 L P T <= z) ->
  forall L P T, allowed x longest L P T -> TP x L P T <= z.
Proof.
  intros Hadvance Hcredit L P T (HP & HT & Hearly & Hlate & Hpaid). unfold TP.
  destruct (Rlt_dec L 0); [apply Hadvance | apply Hcredit]; auto; lra.
Qed.

(* Leaves nothing but arithmetic on the numbers of a product. *)
Ltac in_numbers :=
  cbv -[Rplus Rminus Ropp Rmult Rdiv Rinv Rle Rlt Rabs IZR Q2R exp ln sqrt pow].

Ltac by_numbers :=
  in_numbers;
  lazymatch goal with
  | |- True => exact I
  | |- False => fail "a term has no limit"
  | |- _ /\ _ => split; by_numbers
  | |- _ \/ _ => first [left; solve [by_numbers] | right; by_numbers]
  | |- context [exp] => interval with (i_prec 90)
  | |- context [ln] => interval with (i_prec 90)
  | |- _ => lra
  end.

(* Proves a product's theorem. It fails unless every inequality holds in interval arithmetic. *)
Ltac certify early late :=
  lazymatch goal with
  | |- (forall L P T, allowed ?x _ L P T -> _) /\ _ /\ _ <= TP _ ?advised _ _ =>
    assert (Hvalid : valid x) by by_numbers;
    split; [apply both_regimes | split; [by_numbers |]];
    [ apply (advance_bound Hvalid (touching early) (buying early) (ordering early)); by_numbers
    | apply (credit_bound Hvalid (touching late) (buying late) (ordering late)); by_numbers
    | unfold TP; destruct (Rlt_dec advised 0); try (exfalso; lra); by_numbers ]
  end.
