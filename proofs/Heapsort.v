(** The definition of the sort: the paper's Heapsort, counting its comparisons of keys.
    A reader must trust this file and Statement.v. Theorems.v shows that their claims are proved. *)

From Coq Require Import Arith Bool List.

(** An array is a list whose positions count from 1. Node [i] has the children [2i] and [2i + 1]. *)
Definition get (a : list nat) (i : nat) : nat := nth (i - 1) a 0.
Definition set (a : list nat) (i key : nat) : list nat := firstn (i - 1) a ++ key :: skipn i a.
Definition swap (a : list nat) (i j : nat) : list nat := set (set a i (get a j)) j (get a i).

(** Each procedure returns the array, and the number of comparisons that it made. *)
Record run := { keys : list nat; comparisons : nat }.

Definition charge (count : nat) (r : run) : run :=
  {| keys := keys r; comparisons := count + comparisons r |}.
Definition done (a : list nat) : run := {| keys := a; comparisons := 0 |}.
Definition and_then (r : run) (next : list nat -> run) : run :=
  charge (comparisons r) (next (keys r)).

(** Which of two equal children is taken. Among distinct keys it does not matter. *)
Inductive tie_rule := Left | Right.

Definition right_wins (rule : tie_rule) (left right : nat) : bool :=
  match rule with Left => left <? right | Right => left <=? right end.

(** FixHeap sinks the key at [i] among the first [n]. At each node it compares the children if
    there are two, and then the key with the larger. [fuel] is there only to show Coq that the
    recursion ends. Callers give [n], which is never used up. *)
Fixpoint fix_heap (rule : tie_rule) (fuel i n : nat) (a : list nat) : run :=
  match fuel with
  | 0 => done a
  | S fuel =>
      if n <? 2 * i then done a else
      let has_two := 2 * i <? n in
      let child := if has_two && right_wins rule (get a (2 * i)) (get a (2 * i + 1))
                   then 2 * i + 1 else 2 * i in
      charge (if has_two then 2 else 1)
        (if get a i <? get a child then fix_heap rule fuel child n (swap a i child) else done a)
  end.

(** MakeHeap fixes the nodes [i], [i - 1], ..., 1 among [n] keys. *)
Fixpoint make_heap (rule : tie_rule) (i n : nat) (a : list nat) : run :=
  match i with
  | 0 => done a
  | S previous => and_then (fix_heap rule n i n a) (make_heap rule previous n)
  end.

(** RemoveAll swaps the root with the last of [n] keys, fixes the others, and repeats. *)
Fixpoint remove_all (rule : tie_rule) (n : nat) (a : list nat) : run :=
  match n with
  | 0 | 1 => done a
  | S rest => and_then (fix_heap rule rest 1 rest (swap a 1 n)) (remove_all rule rest)
  end.

Definition build (rule : tie_rule) (a : list nat) : run := make_heap rule (length a / 2) (length a) a.
Definition extract (rule : tie_rule) (a : list nat) : run := remove_all rule (length a) a.
Definition heapsort (rule : tie_rule) (a : list nat) : run := and_then (build rule a) (extract rule).
