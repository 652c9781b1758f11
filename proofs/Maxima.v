(** The two halves meet: each game has some least loss, and a schedule has no more. *)

From Coq Require Import ZArith.
From Heapworst Require Import Basics Heapsort Statement Arrays Credit Game Build Formula.
From Heapworst Require Import Schedule Stage Sorting.
From Heapworst Require RightWins LeftWins Win Tied.

(** Suppose that games of [allowed] keys lose [least] or more, and that a schedule loses no more. *)
Section Maxima.
Variables (rule : tie_rule) (allowed : list nat -> Prop) (n least : nat) (index key : nat -> nat).
Hypotheses (is_large : 2 <= n) (schedule : reaches rule index key n least).
Hypothesis any_order : forall a b, Permutation a b -> allowed a -> allowed b.
Hypothesis its_keys : allowed (listed n key).
Hypothesis must_lose : forall a H E,
  allowed a -> game rule n H E -> (NoDup a -> game Right n H E) -> least <= lost E n.

Let N := Z.of_nat n.
Let most := (Z.of_nat (sum_below (limit 1) n) - Z.of_nat least)%Z.
Let worst := input index key n.

Lemma build_at_most a : length a = n -> (Z.of_nat (comparisons (build rule a)) <= build_max N)%Z.
Proof.
  intros size. destruct (build_makes_a_heap rule a) as [_ cost]. rewrite size in cost.
  generalize (build_formula n). fold N. lia.
Qed.

Lemma extract_at_most a : length a = n -> allowed a -> is_heap a ->
  (Z.of_nat (comparisons (extract rule a)) <= most)%Z.
Proof.
  intros size ? heap. destruct (extract_has_a_game rule a heap) as (Hs & E & ? & ? & ? & _).
  rewrite size in *. assert (least <= lost E n) by eauto. lia.
Qed.

Lemma built_at_most a : length a = n -> allowed a ->
  (Z.of_nat (comparisons (extract rule (keys (build rule a)))) <= most)%Z.
Proof.
  intros. apply extract_at_most;
    [now rewrite build_length|eauto using build_permutes|apply build_makes_a_heap].
Qed.

Lemma worst_attains : allowed worst /\ Z.of_nat (comparisons (build rule worst)) = build_max N /\
  Z.of_nat (comparisons (extract rule (keys (build rule worst)))) = most.
Proof.
  destruct (input_attains _ _ _ _ _ schedule) as (in_build & at_least & sorted).
  fold worst in in_build, at_least, sorted.
  assert (allowed worst).
  { apply (any_order (listed n key)); [|easy]. rewrite <- sorted. symmetry. apply sorts. }
  repeat split; [easy|rewrite in_build; apply build_formula; lia|].
  pose proof (built_at_most worst (input_length _ _ _) ltac:(easy)). lia.
Qed.

Lemma worst_costs : Z.of_nat (comparisons (heapsort rule worst)) = (build_max N + most)%Z.
Proof. destruct worst_attains as (_ & ? & ?). cbn [heapsort and_then charge comparisons]. lia. Qed.

Lemma maxima : has_maxima rule allowed N (build_max N) most.
Proof.
  destruct worst_attains as (? & ? & ?).
  pose proof (input_length index key n : length worst = n) as size.
  repeat split.
  - intros a ? _. apply build_at_most. lia.
  - exists worst. now rewrite size.
  - intros a ? []. apply extract_at_most; auto. lia.
  - exists (keys (build rule worst)). rewrite build_length, size.
    split; [easy|]. split; [split; [eauto using build_permutes|apply build_makes_a_heap]|easy].
  - intros a ? ?. cbn [heapsort and_then charge comparisons].
    pose proof (build_at_most a ltac:(lia)). pose proof (built_at_most a ltac:(lia) ltac:(easy)). lia.
  - exists worst. now rewrite size, worst_costs.
Qed.

Lemma maxima_and_input : has_maxima rule allowed N (build_max N) most /\ allowed worst /\
  Z.of_nat (comparisons (heapsort rule worst)) = (build_max N + most)%Z.
Proof. split; [apply maxima|split; [apply worst_attains|apply worst_costs]]. Qed.
End Maxima.

(** Distinct keys lose as if the right child won ties. *)
Lemma among_distinct_keys rule n : 2 <= n -> let N := Z.of_nat n in
  has_maxima rule (@NoDup nat) N (build_max N) (extract_max N) /\ NoDup (worst_input n) /\
  Z.of_nat (comparisons (heapsort rule (worst_input n))) = (build_max N + extract_max N)%Z.
Proof.
  intros ? N. unfold N. rewrite <- extraction_formula by easy. apply maxima_and_input.
  - easy.
  - apply Win.win_reaches. lia.
  - apply Permutation_NoDup.
  - unfold listed. rewrite map_id. apply seq_NoDup.
  - intros a Hs E distinct _ played. apply (RightWins.right_loses (played distinct)).
Qed.

(** Below 13 keys [win(N)] loses nothing, so it serves where the left child wins too. *)
Lemma among_any_keys rule n : 2 <= n -> let N := Z.of_nat n in
  let worst := match rule with Left => worst_tied_input n | Right => worst_input n end in
  has_maxima rule (fun _ => True) N (build_max N) (extract_max N + gain rule N) /\ True /\
  Z.of_nat (comparisons (heapsort rule worst)) = (build_max N + (extract_max N + gain rule N))%Z.
Proof.
  intros ? N. unfold N. rewrite <- extraction_formula by easy. destruct rule.
  - replace (_ + gain _ _)%Z with (Z.of_nat (sum_below (limit 1) n) - Z.of_nat (lg (n + 3) - 4))%Z
      by (rewrite gain_of_left; lia).
    assert (must_lose : forall Hs E, game Left n Hs E -> lg (n + 3) - 4 <= lost E n)
      by apply @LeftWins.left_loses.
    unfold worst_tied_input. cases; apply (maxima_and_input Left (fun _ => True)); eauto.
    + replace (lg (n + 3) - 4) with (lg (n + 3) - 3)
        by (generalize (gain_of_left n); unfold gain; cases).
      apply Win.win_reaches. lia.
    + apply Tied.tied_reaches. lia.
  - rewrite Z.add_0_r. apply (maxima_and_input Right (fun _ => True)); auto;
      [apply Win.win_reaches; lia|].
    intros _ Hs E _ played _. apply (RightWins.right_loses played).
Qed.
