(* A statement whose hypotheses contradict each other is true and says nothing. Each proof here is therefore followed by
   numbers that meet them. *)

From Coq Require Import Reals.
From PaymentFunctional Require Import Model Certificate.

Ltac with_false_conclusion statement :=
  lazymatch eval cbv zeta in statement with
  | forall a : ?A, @?rest a =>
    constr:(forall a : A, ltac:(let body := eval cbv beta in (rest a) in let t := with_false_conclusion body in exact t))
  | _ => constr:(False)
  end.

(* That the statement's own hypotheses do not imply a falsehood. It is derived, so it cannot drift from them. *)
Notation can_be_met statement :=
  (ltac:(let body := eval red in statement in let t := with_false_conclusion body in exact (~ t))) (only parsing).

Tactic Notation "met_by" uconstr(instance) := apply instance; by_numbers.
