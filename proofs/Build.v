(** MakeHeap makes a heap within the sum of its sifts' limits. Undoing each sift along its leftmost
    path gives an array that attains the sum, on the way to any heap without harmful ties. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift Undoing.

(** The limits of the sifts from the nodes [1..i]. That of node 0 is 0. *)
Definition build_limit (i n : nat) : nat := sum_below (fun top => limit top n) (S i).

Lemma make_heap_only_permutes rule n i : forall a, n <= length a ->
  Permutation a (keys (make_heap rule i n a)).
Proof.
  induction i; intros a ?; [easy|]. cbn [make_heap keys and_then charge].
  destruct (fix_heap_only_permutes rule n n (S i) a) as [same _]; [lia..|].
  apply (perm_trans same), IHi. now rewrite <- (Permutation_length same).
Qed.

Theorem make_heap_within_limit rule n i : forall a, i <= n <= length a -> ordered (i + 1) n (get a) ->
  ordered 1 n (get (keys (make_heap rule i n a))) /\
    comparisons (make_heap rule i n a) <= build_limit i n.
Proof.
  induction i; intros a ? order; [split; [easy|cbn; lia]|].
  cbn [make_heap keys comparisons and_then charge].
  destruct (fix_heap_is_a_sift rule n n (S i) a) as [e whole]; [lia..|easy|].
  destruct (a_sift_is_fix_heap rule e n _ n (S i) a ltac:(lia) ltac:(lia) ltac:(lia) whole) as [_ ->].
  destruct (fix_heap_only_permutes rule n n (S i) a) as [same%Permutation_length _]; [lia..|].
  destruct whole as [above within _ order' _]. set (b := keys (fix_heap _ _ _ _ _)) in *.
  destruct (IHi b); [lia|now rewrite Nat.add_1_r|]. split; [easy|].
  pose proof (credit_within_limit (S i) e n). unfold build_limit in *. cbn [sum_below] in *. lia.
Qed.

(** The paper's unFixHeap of the nodes 1 to [i], in that order. *)
Fixpoint unbuild (i n : nat) (h : nat -> nat) : nat -> nat :=
  match i with
  | 0 => h
  | S previous => let g := unbuild previous n h in pull_down i (leftmost i n) (g (leftmost i n)) g
  end.

Section Unbuilding.
Context {rule n h} (strict : strict_but (harmless rule) 1 n h).

Lemma leftmost_is_clear top : 1 <= top <= n ->
  forall v, top < v -> covers v (leftmost top n) = true -> ~ harmless rule v.
Proof. intros (_ & _ & _ & lefts)%leftmost_path v ? ? [_ ?]. specialize (lefts v). lia. Qed.

Lemma unbuild_stays_strict i : i <= n -> strict_but (harmless rule) (S i) n (unbuild i n h).
Proof.
  induction i; intros ?; [easy|]. intros v ? ?.
  destruct (leftmost_path (S i) n) as (above & within & _); [lia|]. cbn [unbuild].
  edestruct (pull_down_stays_strict (IHi ltac:(lia)) above within (leftmost_is_clear (S i) ltac:(lia)))
    with (v := v) as [less|(? & _ & same)]; [lia..|left; exact less|now right].
Qed.

Theorem unbuild_attains i : forall a, i <= n <= length a -> agree n (get a) (unbuild i n h) ->
  agree n (get (keys (make_heap rule i n a))) h /\ comparisons (make_heap rule i n a) = build_limit i n.
Proof.
  induction i; intros a ? start; [easy|]. cbn [make_heap keys comparisons and_then charge].
  destruct (leftmost_path (S i) n) as (above & within & most & _); [lia|].
  pose proof (unbuild_stays_strict i ltac:(lia)) as strict'.
  destruct (a_sift_is_fix_heap rule (leftmost (S i) n) n (unbuild i n h) n (S i) a) as [after ->];
    try lia.
  { split; eauto using strict_is_ordered.
    apply (clear_path_is_decisive strict'); auto. apply leftmost_is_clear. lia. }
  destruct (fix_heap_only_permutes rule n n (S i) a) as [same%Permutation_length _]; [lia..|].
  apply IHi in after as [? ->]; [|lia]. split; [easy|]. unfold build_limit. cbn [sum_below]. lia.
Qed.
End Unbuilding.
