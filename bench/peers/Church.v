(* church.lam in Coq. The harness appends one timed query. *)
Require Import Uint63.

Definition Numeral := forall A : Set, (A -> A) -> A -> A.
Definition two : Numeral := fun A s z => s (s z).
Definition five : Numeral := fun A s z => s (s (s (s (s z)))).
Definition times (a b : Numeral) : Numeral := fun A s z => a A (b A s) z.
Definition next (a : Numeral) : Numeral := fun A s z => s (a A s z).

Definition numeral (ten : Numeral) (A : Set) :=
  let hundred := times ten ten in times (times (times hundred hundred) hundred) ten A.

Definition tree (ten : Numeral) (A : Set) :=
  next (next (times two ten)) (A -> (A -> A -> A) -> A) (fun t l n => n (t l n) (t l n)) (fun l n => l).

Definition regrouped (ten : Numeral) (A : Set) :=
  let hundred := times ten ten in times ten (times hundred (times hundred hundred)) A.

Definition unshared (ten : Numeral) (A : Set) :=
  next (next (times two ten)) (A -> A -> (A -> A -> A) -> A) (fun t a b n => n (t a b n) (t b a n)) (fun a b n => a).

(* The terms are normalised at this type, so that they have no more binders than the untyped ones. *)
Parameter Base : Set.

(* The sizes of the normal forms, with their binders. *)
Definition numeral_size (ten : Numeral) := add 2 (numeral ten int (add 1) 1%uint63).
Definition tree_size (ten : Numeral) := add 2 (tree ten int 1%uint63 (fun a b => add 1 (add a b))).
Definition unshared_size (ten : Numeral) := add 3 (unshared ten int 1%uint63 1%uint63 (fun a b => add 1 (add a b))).
