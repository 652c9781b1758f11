(** The whole sort: it sorts, it costs the limits less some game's loss, and a schedule's input costs
    the limits less that schedule's loss. *)

From Coq Require Import Sorted.
From Heapworst Require Import Basics Heapsort Statement Arrays Tree Credit Sift Game.
From Heapworst Require Import Undoing Build Schedule Stage.

Lemma is_heap_ordered a : is_heap a <-> ordered 1 (length a) (get a).
Proof. split; intros heap v; intros; apply heap; lia. Qed.

Lemma build_permutes rule a : Permutation a (keys (build rule a)).
Proof. now apply make_heap_only_permutes. Qed.

Lemma build_length rule a : length (keys (build rule a)) = length a.
Proof. symmetry. apply Permutation_length, build_permutes. Qed.

Lemma extract_permutes rule a : Permutation a (keys (extract rule a)).
Proof. now apply remove_all_only_permutes. Qed.

Lemma build_makes_a_heap rule a :
  is_heap (keys (build rule a)) /\ comparisons (build rule a) <= build_limit (length a / 2) (length a).
Proof. rewrite is_heap_ordered, build_length. apply make_heap_within_limit; [|intros v ? ?]; lia. Qed.

Lemma extract_follows_a_game rule H E a : let n :=
  length a in game rule n H E -> agree n (get a) (H n) ->
  comparisons (extract rule a) + lost E n = sum_below (limit 1) n /\
  keys (extract rule a) = listed n (fun v => H v 1).
Proof.
  intros n played start. destruct (a_game_is_an_extraction rule H E n a) as [cost roots]; [easy..|].
  split; [easy|]. unfold n in *. rewrite (Permutation_length (extract_permutes rule a)) in roots at 1.
  rewrite (Permutation_length (extract_permutes rule a)). now apply is_listed.
Qed.

Lemma extract_has_a_game rule a : is_heap a -> let n := length a in exists H E,
  game rule n H E /\ (NoDup a -> game Right n H E) /\
  comparisons (extract rule a) + lost E n = sum_below (limit 1) n /\ Sorted le (keys (extract rule a)).
Proof.
  intros heap%is_heap_ordered n.
  destruct (an_extraction_is_a_game rule n a) as (H & E & start & played & distinct); [easy..|].
  destruct (extract_follows_a_game rule H E a played) as [cost ->]; [fold n; now rewrite start|].
  exists H, E. repeat (split; [easy|]). apply listed_sorted. intros. apply (keys_grow played); lia.
Qed.

Lemma input_length index key n : length (input index key n) = n.
Proof. apply listed_length. Qed.

(** The build remakes the schedule's heap at its own limit, and the extraction takes the game back. *)
Lemma input_attains rule index key n owed : reaches rule index key n owed -> let a :=
  input index key n in
  comparisons (build rule a) = build_limit (n / 2) n /\
  sum_below (limit 1) n <= comparisons (extract rule (keys (build rule a))) + owed /\
  keys (heapsort rule a) = listed n key.
Proof.
  intros (played & strict & ?) a. assert (size : length a = n) by apply input_length.
  destruct (unbuild_attains strict (n / 2) a) as [heap cost]; [lia|apply get_listed|].
  assert (same : make_heap rule (n / 2) n a = build rule a) by (unfold build; now rewrite size).
  rewrite same in *.
  generalize (extract_follows_a_game rule (play index key) index (keys (build rule a))).
  rewrite build_length, size. intros [? sorted]; [easy..|]. repeat split; [easy|lia|].
  cbn [heapsort and_then charge keys]. rewrite sorted. apply map_ext_in. intros v ?%in_seq.
  apply play_root. lia.
Qed.

Lemma sorts : it_sorts.
Proof.
  intros rule a. cbn [heapsort and_then charge keys]. split.
  - destruct (extract_has_a_game rule _ (proj1 (build_makes_a_heap rule a))) as (H & E & ?). easy.
  - apply (perm_trans (build_permutes rule a)), extract_permutes.
Qed.
