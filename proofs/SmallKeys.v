(** A key is small if it is no larger than the third smallest. Every loss is forced by where the
    small keys lie, and these are the facts about them that hold throughout a game. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift Game.

(** The smallest keys enter first, so the third smallest is the root of the heap of three. *)
Definition third (H : nat -> nat -> nat) : nat := H 3 1.
Notation small H m v := (H%function m v <= third H).

Section SmallKeys.
Context {rule N H E} (played : game rule N H E).

Lemma heap_at m : 2 <= m <= N -> ordered 1 m (H m).
Proof.
  intros. replace m with (m - 1 + 1) by lia.
  apply (heap_after rule _ (E (m - 1)) (H (m - 1))), played. lia.
Qed.

Lemma was_small n m v : small H n v -> 1 <= v <= m -> m <= n <= N -> small H m v.
Proof. intros. pose proof (keys_grow played v m n). lia. Qed.

Lemma child_is_small m parent v : small H m parent -> v / 2 = parent -> 2 <= v <= m -> m <= N ->
  small H m v.
Proof. intros ? <- ? ?. pose proof (heap_at m ltac:(lia) v). lia. Qed.

Lemma at_least_three_are_small m : 3 <= m <= N ->
  forall x y, ~ (forall v, 1 <= v <= m -> small H m v -> v = x \/ v = y).
Proof.
  intros within. assert (3 <= N) by lia. pattern m. revert m within. apply from_to.
  - intros x y two. generalize (two 1) (two 2) (two 3) (child_is_small 3 1 2) (child_is_small 3 1 3).
    unfold third. lia.
  - intros m ? IH x y two. apply (IH (origin m (E m) x) (origin m (E m) y)). intros u ? ?.
    pose proof (played m ltac:(lia)) as pull.
    destruct (origin_is_onto m (E m) u) as (v & ? & <-); [easy|apply pull|].
    destruct (two v) as [-> | ->]; auto; [lia|]. now rewrite (key_of_origin pull).
Qed.

Lemma at_most_two_are_smaller m : 3 <= m <= N -> forall u v w,
  1 <= u <= m -> 1 <= v <= m -> 1 <= w <= m -> H m u < third H -> H m v < third H -> H m w < third H ->
  u = v \/ u = w \/ v = w.
Proof.
  intros within. pattern m. revert m within. apply from_to.
  - unfold third. intros u v w ? ? ? ? ? ?.
    assert (u <> 1 /\ v <> 1 /\ w <> 1) by (repeat split; intros ->; lia). lia.
  - intros m ? IH u v w ? ? ?. pose proof (played m ltac:(lia)) as pull.
    assert (third H <= H (m + 1) 1) by (apply (keys_grow played); lia). intros ? ? ?.
    assert (u <> 1 /\ v <> 1 /\ w <> 1) by (repeat split; intros ->; lia).
    destruct (IH (origin m (E m) u) (origin m (E m) v) (origin m (E m) w)) as [same|[same|same]];
      try (apply origin_within; [apply pull|lia]); try (rewrite <- (key_of_origin pull); lia);
      apply origin_is_one_to_one in same; lia.
Qed.

(** A small key above the nodes from [Q] to [2Q - 1] has a small key below it among them, at a
    node other than the last. *)
Lemma small_key_below Q m v : 2 * Q <= m <= N -> 1 <= v < Q -> small H m v ->
  exists u, Q <= u <= 2 * Q - 2 /\ small H m u.
Proof.
  intros ?. induction v as [v IH] using (induction_ltof1 _ (fun v => Q - v)). intros ? ?.
  assert (small H m (2 * v)) by (apply (child_is_small m v); lia).
  destruct (Nat.le_gt_cases Q (2 * v)); [exists (2 * v); lia|]. apply (IH (2 * v)); unfold ltof; lia.
Qed.
End SmallKeys.
