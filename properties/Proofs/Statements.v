(* Everything that is proved about the source paper, and no proof. Model.v has the symbols, and (7), (11) and (12).

   How to read it:
     forall L, ...      for every real number L, ...       A /\ B      A and B
     exists L, ...      for some L, ...                    A \/ B      A or B
     A -> B -> C        if A and B, then C                 A <-> B     A exactly when B
     TP1 L P T          TP1(L, P, T)                       ~ A         not A
     fun L => ...       the formula as a function of L     A <> B      A is not B
     let P := ... in    where P stands for ...             c'          another value for c
     {| c := 10; ... |} the product with c = 10, ...       x           a product, and not the λp of the manual

   "forall x : product, valid x ->" means: for all inputs, with c, o, h, K and λ above 0 and the rest at least 0.
   Since r is any rate, each statement holds on either interest basis.
   A definition whose name starts with a capital is a statement. Those of the module Corollary1 are proved in
   Corollary1Proofs.v, and so on. One that also has a property, in ../SourcePaper, has the property's name. *)

From Coq Require Import Reals.
From PaymentFunctional Require Import Model.
Open Scope R_scope.

(* The example of the paper's section 6, with the λ that gives its printed results. *)
Definition example : product :=
  {| c := 10; o := 30; h := 2; K := 300; λ := 0.05; r := 0.02;
     α1 := 0.0153; α2 := 0.2153; d1 := 0.1; d2 := 0.125 |}.

(* (16), (17), (26) and (27). They name their inputs, since the corollaries vary them. *)
Definition P1 c h λ r d1 L T := (λ * (c + 1/2 * h * T) + 1 - 1/2 * r * L) / (λ * (1 + d1 * L) * (1 - 1/2 * r * L)).
Definition T1 o h K λ α1 d1 L P := sqrt (2 * o / (h * K * exp (α1 * L - λ * (1 + d1 * L) * P))).
Definition P2 c h λ r d2 L T := 1 / λ + (c + 1/2 * h * T) / (exp (- d2 * L) - 1/2 * r * L).
Definition T2 o h K λ α2 L P := sqrt (2 * o / (h * K * exp (α2 * L - λ * P))).

(* An advance term gives a discount of less than 100%. At a credit term, the seller must keep something. *)
Definition advance_term (x : product) L := L <= 0 /\ 0 < 1 + d1 * L.
Definition credit_term (x : product) L := 0 <= L /\ 0 < m2 L.

Module Equations.
  (* The share of the interest r L that is counted: a half in (5) and (9), or all of it. *)
  Definition share (on : basis) := match on with half => 1/2 | full => 1 end.

  (* (7) is (6) over T: revenue and interest, less ordering, buying and holding. *)
  Definition Equation7 := forall (x : product) on rate L P T,
    r = counted on rate -> 0 < T ->
    let D := K * exp (α1 * L - λ * (1 + d1 * L) * P) in
    let revenue := (1 + d1 * L) * P * D * T in
    TP1 L P T = (revenue - share on * rate * L * revenue - o - c * D * T - 1/2 * h * D * T ^ 2) / T.

  (* (11) is (10) over T: revenue after default, less interest, ordering, buying and holding. *)
  Definition Equation11 := forall (x : product) on rate L P T,
    r = counted on rate -> 0 < T ->
    let D := K * exp (α2 * L - λ * P) in
    let collected := P * K * exp ((α2 - d2) * L - λ * P) * T in
    TP2 L P T = (collected - share on * rate * L * P * D * T - o - c * D * T - 1/2 * h * D * T ^ 2) / T.

  (* (12) is either of them at L = 0. *)
  Definition Equation12 := forall (x : product) P T, TP1 0 P T = TP0 P T /\ TP2 0 P T = TP0 P T.
End Equations.

Module ContinuityAtZero.
  Definition Equation7MeetsEquation12FromBelow := forall (x : product) P T ε,
    0 < ε -> exists δ, 0 < δ /\ forall L, - δ < L <= 0 -> - ε < TP x L P T - TP0 P T < ε.

  Definition Equation11MeetsEquation12FromAbove := forall (x : product) P T ε,
    0 < ε -> exists δ, 0 < δ /\ forall L, 0 <= L < δ -> - ε < TP x L P T - TP0 P T < ε.
End ContinuityAtZero.

Module Theorems.
  (* P and T solve (16) and (17) together, or (26) and (27). *)
  Definition solves_16_17 (x : product) L P T :=
    valid x /\ advance_term x L /\ P = P1 c h λ r d1 L T /\ T = T1 o h K λ α1 d1 L P.
  Definition solves_26_27 (x : product) L P T :=
    valid x /\ credit_term x L /\ P = P2 c h λ r d2 L T /\ T = T2 o h K λ α2 L P.

  (* With b = λh/2m, the condition that Theorems 1 and 3 print is bT <= 2. *)
  Definition b1 (x : product) L := λ * h / (2 * m1 L).
  Definition b2 (x : product) L := λ * h / (2 * m2 L).

  (* Theorem 1. They are the best price and cycle exactly when bT <= 1. They pay if bT < 1, and lose if bT > 1. *)
  Definition Theorem1GivesTheBestAdvancePriceAndCycleWhereTheyPay := forall (x : product) L P T,
    solves_16_17 x L P T ->
    (b1 x L * T <= 1 <-> forall P' T', 0 < P' -> 0 < T' -> TP1 L P' T' <= TP1 L P T)
    /\ (b1 x L * T < 1 <-> 0 < TP1 L P T) /\ (1 < b1 x L * T <-> TP1 L P T < 0).

  (* With bT < 2 they are a local maximum: nothing with bT' <= 2 earns more. *)
  Definition Theorem1GivesALocalMaximum := forall (x : product) L P T P' T',
    solves_16_17 x L P T -> b1 x L * T < 2 -> 0 < T' -> b1 x L * T' <= 2 -> TP1 L P' T' <= TP1 L P T.

  (* At bT = 2, which the paper allows, they are not even that: every longer cycle earns more, at its price by (16). *)
  Definition Theorem1GivesNoMaximumAtItsEdge := forall (x : product) L P T T',
    solves_16_17 x L P T -> b1 x L * T = 2 -> T < T' -> TP1 L P T < TP1 L (P1 c h λ r d1 L T') T'.

  (* Theorem 3, in the same three parts. *)
  Definition Theorem3GivesTheBestCreditPriceAndCycleWhereTheyPay := forall (x : product) L P T,
    solves_26_27 x L P T ->
    (b2 x L * T <= 1 <-> forall P' T', 0 < P' -> 0 < T' -> TP2 L P' T' <= TP2 L P T)
    /\ (b2 x L * T < 1 <-> 0 < TP2 L P T) /\ (1 < b2 x L * T <-> TP2 L P T < 0).

  Definition Theorem3GivesALocalMaximum := forall (x : product) L P T P' T',
    solves_26_27 x L P T -> b2 x L * T < 2 -> 0 < T' -> b2 x L * T' <= 2 -> TP2 L P' T' <= TP2 L P T.

  Definition Theorem3GivesNoMaximumAtItsEdge := forall (x : product) L P T T',
    solves_26_27 x L P T -> b2 x L * T = 2 -> T < T' -> TP2 L P T < TP2 L (P2 c h λ r d2 L T') T'.

  (* The example with K = 0.8 meets the printed condition of both at L = 0, and loses 0.174. *)
  Definition small_market : product :=
    {| c := 10; o := 30; h := 2; K := 0.8; λ := 0.05; r := 0.02;
       α1 := 0.0153; α2 := 0.2153; d1 := 0.1; d2 := 0.125 |}.
  Definition Theorems1And3Counterexample := let x := small_market in
    exists P T, solves_16_17 x 0 P T /\ solves_26_27 x 0 P T
      /\ b1 x 0 * T <= 2 /\ b2 x 0 * T <= 2 /\ - 0.1745 < TP0 P T < - 0.1735.

  (* The left side of (20). *)
  Definition eq20 (x : product) P T L :=
    1/2 * (α1 - λ * d1 * P) * d1 * r * P * L ^ 2
    + ((α1 - λ * d1 * P) * (1/2 * r - d1) + d1 * r) * P * L
    - ((α1 - λ * d1 * P) * (P - c - 1/2 * h * T) + d1 * P - 1/2 * r * P).

  Definition best_advance_term (x : product) P T L :=
    advance_term x L /\ forall L', advance_term x L' -> TP1 L' P T <= TP1 L P T.

  (* Theorem 2, corrected. A best advance term is 0 or a negative root of (20). *)
  Definition Theorem2HoldsOfZeroOrANegativeRoot := forall (x : product) P T L,
    valid x -> best_advance_term x P T L -> L = 0 \/ (L < 0 /\ eq20 x P T L = 0).

  (* And a root among the advance terms is the best of them, if a unit sold there covers its cost. *)
  Definition Theorem2sNegativeRootIsTheBestAdvanceTerm := forall (x : product) P T L,
    valid x -> 0 < P -> advance_term x L -> eq20 x P T L = 0 ->
    c + 1/2 * h * T <= (1 - 1/2 * r * L) * (1 + d1 * L) * P ->
    best_advance_term x P T L.

  (* Theorem 2 as printed takes the positive root, which is no advance term. *)
  Definition Theorem2sPositiveRootIsNeverTheBestAdvanceTerm := forall (x : product) P T L,
    valid x -> 0 < P -> (α1 - λ * d1 * P) * ((1 - r * L) * d1 - 1/2 * r) - d1 * r <= 0 ->
    0 < L -> eq20 x P T L = 0 -> ~ best_advance_term x P T L.

  (* What the paper assumes, that α1 >= λ d1 P and that r is small beside d1, makes L = 0 the best. *)
  Definition Theorem2sOwnAssumptionsMakeCashTheBestAdvanceTerm := forall (x : product) P T,
    valid x -> 0 < P -> λ * d1 * P <= α1 -> 1/2 * r <= d1 -> c + 1/2 * h * T <= P -> best_advance_term x P T 0.

  (* Its special case has the one root 1/r - 1/(2 d1). The printed 1/r - d1/2 is that only if d1 = 1. *)
  Definition Theorem2sSpecialCase := forall (x : product) P T L,
    0 < r -> 0 < d1 -> 0 < P -> α1 = λ * d1 * P ->
    (eq20 x P T L = 0 <-> L = 1 / r - 1 / (2 * d1)) /\ (eq20 x P T (1 / r - d1 / 2) = 0 <-> d1 = 1).

  (* The left side of (29), and the condition of Theorem 4. *)
  Definition eq29 (x : product) P T L :=
    P * (α2 - d2) * exp (- d2 * L) - 1/2 * α2 * r * L * P - (1/2 * r * P + 1/2 * α2 * h * T + α2 * c).
  Definition condition_4 (x : product) P T := 1/2 * r * P + 1/2 * α2 * h * T + α2 * c <= P * (α2 - d2).

  (* Theorem 4. If r + d2 > 0, (29) has one root L >= 0, and every other credit term earns less.
     The root is positive unless the condition holds with equality. *)
  Definition Theorem4GivesTheBestCreditTermWhereCreditCostsSomething := forall (x : product) P T,
    valid x -> 0 < P -> 0 < T -> condition_4 x P T -> 0 < r + d2 ->
    exists L, 0 <= L /\ eq29 x P T L = 0
      /\ (forall L', 0 <= L' -> L' <> L -> eq29 x P T L' <> 0 /\ TP2 L' P T < TP2 L P T)
      /\ (0 < L <-> 1/2 * r * P + 1/2 * α2 * h * T + α2 * c < P * (α2 - d2)).

  (* With r = d2 = 0, either every term is a root or none is. *)
  Definition Theorem4HasNoSingleRootWhereCreditIsFree := forall (x : product) P T L L',
    valid x -> condition_4 x P T -> r = 0 -> d2 = 0 -> eq29 x P T L = eq29 x P T L'.
End Theorems.

(* The corollaries in their held reading: one equation, with the other decision fixed.
   The joint reading is tested by the properties, and not proved here. So a name that ends in "UnderACondition"
   may have none here, where only the joint reading needs one. *)

(* The derivative of f at L exists, and is above 0. *)
Definition rises_at (f : R -> R) L := exists slope, derivable_pt_lim f L slope /\ 0 < slope.

Module Corollary1.
  Definition PriceRisesWithUnitCost := forall (x : product) L T c',
    valid x -> advance_term x L -> c < c' -> P1 c h λ r d1 L T < P1 c' h λ r d1 L T.

  Definition PriceRisesWithAdvanceDiscount := forall (x : product) L T d1',
    valid x -> L < 0 -> 0 < T -> d1 < d1' -> 0 < 1 + d1' * L -> P1 c h λ r d1 L T < P1 c h λ r d1' L T.

  Definition PriceRisesWithHoldingCost := forall (x : product) L T h',
    valid x -> advance_term x L -> 0 < T -> h < h' -> P1 c h λ r d1 L T < P1 c h' λ r d1 L T.

  Definition PriceFallsWithInterestRate := forall (x : product) L T r',
    valid x -> advance_term x L -> L < 0 -> 0 < T -> r < r' -> P1 c h λ r' d1 L T < P1 c h λ r d1 L T.

  Definition PriceFallsWithPriceSensitivityUnderACondition := forall (x : product) L T λ',
    valid x -> advance_term x L -> λ < λ' -> P1 c h λ' r d1 L T < P1 c h λ r d1 L T.

  (* Exactly when s (λp - 1) > λ d1 P, where p is the price after the discount. *)
  Definition PriceRisesWithTermUnderACondition := forall (x : product) L T,
    valid x -> advance_term x L ->
    let P := P1 c h λ r d1 L T in
    rises_at (fun L => P1 c h λ r d1 L T) L <-> λ * d1 * P < s1 L * (λ * (1 + d1 * L) * P - 1).

  (* In the paper's own example it falls, from 32.2 at L = -0.5 to 31.0 at L = -0.1. *)
  Definition PriceRisesWithTermCounterexample := let x := example in
    P1 c h λ r d1 (-0.1) 0.682 < 31 /\ 32.2 < P1 c h λ r d1 (-0.5) 0.682.

  (* The paper writes "the ordering cost c", which is read as o. *)
  Definition CycleRisesWithOrderCost := forall (x : product) L P o',
    valid x -> o < o' -> T1 o h K λ α1 d1 L P < T1 o' h K λ α1 d1 L P.

  Definition CycleRisesWithListPrice := forall (x : product) L P P',
    valid x -> advance_term x L -> P < P' -> T1 o h K λ α1 d1 L P < T1 o h K λ α1 d1 L P'.

  Definition CycleFallsWithHoldingCost := forall (x : product) L P h',
    valid x -> h < h' -> T1 o h' K λ α1 d1 L P < T1 o h K λ α1 d1 L P.

  Definition CycleFallsWithTermUnderACondition := forall (x : product) L L' P,
    valid x -> L < L' -> (T1 o h K λ α1 d1 L' P < T1 o h K λ α1 d1 L P <-> λ * d1 * P < α1).

  (* The paper assumes α1 >= λ d1 P. Its example breaks that, and there the cycle rises. *)
  Definition CycleFallsWithTermCounterexample := let x := example in
    T1 o h K λ α1 d1 (-0.198) 31.28 < T1 o h K λ α1 d1 (-0.1) 31.28.
End Corollary1.

Module Corollary2.
  Definition PriceRisesWithUnitCost := forall (x : product) L T c',
    credit_term x L -> c < c' -> P2 c h λ r d2 L T < P2 c' h λ r d2 L T.

  (* Here and for r and L, the seller must still keep something after the rise. *)
  Definition PriceRisesWithDefaultRisk := forall (x : product) L T d2',
    valid x -> 0 < L -> 0 < T -> d2 < d2' -> 0 < exp (- d2' * L) - 1/2 * r * L ->
    P2 c h λ r d2 L T < P2 c h λ r d2' L T.

  Definition PriceRisesWithHoldingCost := forall (x : product) L T h',
    credit_term x L -> 0 < T -> h < h' -> P2 c h λ r d2 L T < P2 c h' λ r d2 L T.

  Definition PriceRisesWithInterestRate := forall (x : product) L T r',
    valid x -> 0 < L -> 0 < T -> r < r' -> 0 < exp (- d2 * L) - 1/2 * r' * L ->
    P2 c h λ r d2 L T < P2 c h λ r' d2 L T.

  (* It never falls, and stands still only if r = d2 = 0. *)
  Definition PriceRisesWithTermUnderACondition := forall (x : product) L L' T,
    valid x -> 0 < T -> L < L' -> credit_term x L' ->
    P2 c h λ r d2 L T <= P2 c h λ r d2 L' T /\ (P2 c h λ r d2 L T < P2 c h λ r d2 L' T <-> 0 < r + d2).

  (* Those five need m > 0. In the example at T = 1, each fails where m is under 0 after the rise:
     c and h at L = 16, d2 and r at L = 14, and L from the one to the other. *)
  Definition PriceRisesCounterexample := let x := example in
    let c' := 11 in let d2' := 0.15 in let h' := 3 in let r' := 0.03 in let T := 1 in
    m2 16 < 0 < m2 14
    /\ P2 c' h λ r d2 16 T < P2 c h λ r d2 16 T
    /\ P2 c h λ r d2' 14 T < P2 c h λ r d2 14 T
    /\ P2 c h' λ r d2 16 T < P2 c h λ r d2 16 T
    /\ P2 c h λ r' d2 14 T < P2 c h λ r d2 14 T
    /\ P2 c h λ r d2 16 T < P2 c h λ r d2 14 T.

  Definition PriceFallsWithPriceSensitivityUnderACondition := forall (x : product) L T λ',
    valid x -> λ < λ' -> P2 c h λ' r d2 L T < P2 c h λ r d2 L T.

  Definition CycleRisesWithOrderCost := forall (x : product) L P o',
    valid x -> o < o' -> T2 o h K λ α2 L P < T2 o' h K λ α2 L P.

  (* The paper writes P1, which is read as P2. *)
  Definition CycleRisesWithListPrice := forall (x : product) L P P',
    valid x -> P < P' -> T2 o h K λ α2 L P < T2 o h K λ α2 L P'.

  Definition CycleFallsWithHoldingCost := forall (x : product) L P h',
    valid x -> h < h' -> T2 o h' K λ α2 L P < T2 o h K λ α2 L P.

  (* It never rises, and stands still only if α2 = 0, which the paper rules out. *)
  Definition CycleFallsWithTermUnderACondition := forall (x : product) L L' P,
    valid x -> L < L' ->
    T2 o h K λ α2 L' P <= T2 o h K λ α2 L P /\ (T2 o h K λ α2 L' P < T2 o h K λ α2 L P <-> 0 < α2).
End Corollary2.

(* What a certificate rests on. This is not in the paper. *)
Module Bounds.
  (* ln m lies under its tangent at any term L0. *)
  Definition AdvanceTangent := forall (x : product) L0 L,
    0 < m1 L0 -> m1 L <= m1 L0 * exp (- s1 L0 * (L - L0)).

  Definition CreditTangent := forall (x : product) L0 L,
    valid x -> 0 <= L -> 0 < m2 L0 -> m2 L <= m2 L0 * exp (- s2 L0 * (L - L0)).

  (* A line in L, for a term L0 with m0 = m(L0) and s0 = s(L0), two weights and a profit z. *)
  Definition line (x : product) α m0 s0 L0 wc wo z L :=
    (1 + wc + wo) * (1 + ln (λ / m0) + s0 * (L - L0)) - α * L - ln K
    + wc * ln (c / wc) + wo * ln (h * o / (2 * wo * wo)) + (1 - wo) * ln (z / (1 - wo)).

  (* Nothing in advance earns more than z if the line is at least 0 at cash, and either does not fall away from it,
     or is at least 0 at the longest term, or is so where the discount reaches 100%. *)
  Definition AdvanceBound := forall (x : product) L0 wc wo z longest L P T,
    valid x -> 0 < wc -> 0 < wo < 1 -> 0 < z -> 0 < m1 L0 ->
    let F := line x α1 (m1 L0) (s1 L0) L0 wc wo z in
    0 <= F 0 ->
    (1 + wc + wo) * s1 L0 <= α1
    \/ (exists years, longest = at_most years /\ 0 <= F (- years))
    \/ (0 < d1 /\ 0 <= F (- 1 / d1)) ->
    advance_term x L -> within longest (- L) -> 0 < P -> 0 < T -> TP1 L P T <= z.

  (* The same for credit. *)
  Definition CreditBound := forall (x : product) L0 wc wo z longest L P T,
    valid x -> 0 < wc -> 0 < wo < 1 -> 0 < z -> 0 < m2 L0 ->
    let F := line x α2 (m2 L0) (s2 L0) L0 wc wo z in
    0 <= F 0 ->
    α2 <= (1 + wc + wo) * s2 L0 \/ (exists years, longest = at_most years /\ 0 <= F years) ->
    0 <= L -> within longest L -> 0 < P -> 0 < T -> TP2 L P T <= z.
End Bounds.
