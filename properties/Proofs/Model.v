(* The source paper's model, in its own symbols and with its own equation numbers. Time is in years.
   Every number is an exact real number: nothing is rounded. *)

From Coq Require Import Reals.
Open Scope R_scope.

(* A product is ten numbers. Wherever one product is in sight, c means that product's c, and so on. *)
Class product := {
  c : R;  (* the cost of a unit *)
  o : R;  (* the cost of an order *)
  h : R;  (* the cost of holding a unit for a year *)
  K : R;  (* yearly demand at a price of zero, for cash *)
  λ : R;  (* how fast demand falls with price *)
  r : R;  (* the interest rate, as it is counted below *)
  α1 : R; (* how fast prepayment loses sales *)
  α2 : R; (* how fast credit wins sales *)
  d1 : R; (* the discount for a year of prepayment *)
  d2 : R  (* how fast bad debt grows *)
}.

Definition valid (x : product) :=
  0 < c /\ 0 < o /\ 0 < h /\ 0 < K /\ 0 < λ /\ 0 <= r /\ 0 <= α1 /\ 0 <= α2 /\ 0 <= d1 /\ 0 <= d2.

(* The paper charges half of the interest over a term. To charge all of it is to double r.
   So "counted half 0.02" is 0.02, and "counted full 0.02" is 0.04. *)
Inductive basis := half | full.
Definition counted (on : basis) (rate : R) := match on with half => rate | full => 2 * rate end.

Section Profit.
  Context {x : product}.

  (* (7): a year's profit at a payment time L <= 0, a list price P and a cycle T. *)
  Definition TP1 L P T :=
    K * exp (α1 * L - λ * (1 + d1 * L) * P) * ((1 - 1/2 * r * L) * (1 + d1 * L) * P - c - 1/2 * h * T) - o / T.

  (* (11): the same for L >= 0. *)
  Definition TP2 L P T :=
    K * exp (α2 * L - λ * P) * (P * exp (- d2 * L) - 1/2 * r * L * P - c - 1/2 * h * T) - o / T.

  (* (12): the same for cash. *)
  Definition TP0 P T := (P - c - 1/2 * h * T) * K * exp (- λ * P) - o / T.

  (* m: the share of what a buyer pays that the seller keeps, in advance and on credit. *)
  Definition m1 L := 1 - 1/2 * r * L.
  Definition m2 L := exp (- d2 * L) - 1/2 * r * L.

  (* s = -m'/m: how fast that share shrinks. *)
  Definition s1 L := 1/2 * r / m1 L.
  Definition s2 L := (d2 * exp (- d2 * L) + 1/2 * r) / m2 L.
End Profit.

(* (13): TP1 if L < 0, and else TP2. *)
Definition TP (x : product) L P T := if Rlt_dec L 0 then TP1 L P T else TP2 L P T.

(* The longest terms. A regime that is not offered has a longest term of 0. *)
Inductive limit := no_limit | at_most (years : R).
Record terms := { advance : limit; credit : limit }.
Definition within (longest : limit) (years : R) :=
  match longest with no_limit => True | at_most most => years <= most end.

(* A policy has a price and a cycle, keeps the longest terms, and gives a discount of less than 100%. *)
Definition allowed (x : product) (longest : terms) L P T :=
  0 < P /\ 0 < T /\ within (advance longest) (- L) /\ within (credit longest) L /\ 0 < 1 + d1 * L.
