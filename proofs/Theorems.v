(** The claims of Statement.v, and that the inputs of Schedule.v attain the maxima. *)

From Coq Require Import Lia List ZArith.
From Heapworst Require Import Heapsort Statement Schedule.
From Heapworst Require Sorting Maxima.

Theorem heapsort_sorts : it_sorts.
Proof. exact Sorting.sorts. Qed.

Theorem the_main_theorem : main_theorem.
Proof. intros rule N ?. rewrite <- (Z2Nat.id N) by lia. apply Maxima.among_distinct_keys. lia. Qed.

Theorem the_theorem_for_equal_keys : theorem_for_equal_keys.
Proof. intros rule N ?. rewrite <- (Z2Nat.id N) by lia. apply Maxima.among_any_keys. lia. Qed.

Theorem the_generated_input_is_worst rule n : 2 <= n ->
  let N := Z.of_nat n in let a := worst_input n in
  length a = n /\ NoDup a /\
  Z.of_nat (comparisons (heapsort rule a)) = (build_max N + extract_max N)%Z.
Proof. intros. split; [apply Sorting.input_length|now apply Maxima.among_distinct_keys]. Qed.

Theorem the_generated_tied_input_is_worst n : 2 <= n ->
  let N := Z.of_nat n in let a := worst_tied_input n in
  length a = n /\
  Z.of_nat (comparisons (heapsort Left a)) = (build_max N + (extract_max N + gain Left N))%Z.
Proof.
  intros. split; [|now apply (Maxima.among_any_keys Left)].
  unfold a, worst_tied_input. destruct (n <? 13); apply Sorting.input_length.
Qed.
