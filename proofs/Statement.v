(** What is claimed of the sort that Heapsort.v defines. Theorems.v proves each claim. *)

From Coq Require Import List Permutation Sorted ZArith.
From Heapworst Require Import Heapsort.

Definition is_heap (a : list nat) : Prop := forall i, 2 <= i <= length a -> get a i <= get a (i / 2).

Definition it_sorts : Prop :=
  forall rule a, Sorted le (keys (heapsort rule a)) /\ Permutation a (keys (heapsort rule a)).

Local Open Scope Z_scope.

(** The paper's s2 is the number of ones in binary, and its e2 the number of trailing zeros. *)
Fixpoint s2 (n : positive) : Z := match n with xH => 1 | xO h => s2 h | xI h => 1 + s2 h end.
Fixpoint e2 (n : positive) : Z := match n with xO h => 1 + e2 h | _ => 0 end.
Definition c (N : Z) : Z := if N <=? 2 ^ Z.log2_up N - 4 then 1 else 0.

(** The paper's formulas. [Z.log2] rounds down. *)
Definition build_max (N : Z) : Z := 2 * N - 2 * s2 (Z.to_pos N) - e2 (Z.to_pos N).
Definition extract_max (N : Z) : Z :=
  let L := Z.log2 (N - 1) in 2 * (N - 1) * L - 2 ^ (L + 2) + Z.min L 2 + 4 + c N.

(** No [allowed] array of [N] keys costs the [procedure] more than [most], and one costs that. *)
Definition is_maximum (procedure : list nat -> run) (allowed : list nat -> Prop) (N most : Z) : Prop :=
  let cost a := Z.of_nat (comparisons (procedure a)) in
  (forall a, Z.of_nat (length a) = N -> allowed a -> cost a <= most) /\
  (exists a, Z.of_nat (length a) = N /\ allowed a /\ cost a = most).

(** The maxima of the build, of the extraction from a heap, and of the whole sort. *)
Definition has_maxima rule (allowed : list nat -> Prop) (N in_build in_extraction : Z) : Prop :=
  is_maximum (build rule) allowed N in_build /\
  is_maximum (extract rule) (fun a => allowed a /\ is_heap a) N in_extraction /\
  is_maximum (heapsort rule) allowed N (in_build + in_extraction).

(** The paper's Main Theorem, which is for distinct keys, in its form without real logarithms. *)
Definition main_theorem : Prop :=
  forall rule N, 2 <= N -> has_maxima rule (@NoDup nat) N (build_max N) (extract_max N).

(** Equal keys gain one comparison from 13 keys on if the left child wins ties, and otherwise none. *)
Definition gain (rule : tie_rule) (N : Z) : Z :=
  match rule with Left => if 13 <=? N then 1 else 0 | Right => 0 end.

Definition theorem_for_equal_keys : Prop :=
  forall rule N, 2 <= N ->
    has_maxima rule (fun _ => True) N (build_max N) (extract_max N + gain rule N).
