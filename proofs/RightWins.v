(** The least loss where the right child wins ties, and so also among distinct keys. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift Game Level SmallKeys Shortage.

Section RightWins.
Context {N H E} (played : game Right N H E).

(** Three free moves at the start of a level leave a large key at its first node. The first move
    brings into [Q] a key that is larger than its sibling's. The next two must fill the nodes below
    that sibling, so they pull both children of [Q], and the larger key comes down. *)
Lemma small_first_parent_costs_one k Q : 1 <= k -> Q = 2 ^ k -> 4 * Q <= N ->
  small H (4 * Q) (2 * Q) -> lost E (2 * Q) + 1 <= lost E (4 * Q).
Proof.
  intros deep power ? stays. pose proof (Q_is_even k Q deep power). apply Nat.nlt_ge. intros ?.
  assert (free : forall m, 2 * Q <= m <= 2 * Q + 2 ->
    (E m = Q \/ 2 * Q <= E m <= 2 * Q + 1) /\ E m <= m).
  { intros. destruct (free_between played k Q deep power (2 * Q) (4 * Q) m); unfold is_free in *; lia. }
  clear power deep. set (P := 2 * Q) in *. set (larger := H P (Q / 2)).
  assert (through_Q : forall m, P <= m <= P + 2 -> covers Q (E m) = true).
  { intros m ?%free. rewrite covers_near; lia. }
  (* [Q] was taken against a favoured sibling, so that one is strictly smaller. *)
  assert (beside : forall m, P <= m <= P + 3 -> H m (Q + 1) < larger).
  { apply from_to.
    - destruct (is_strict _ _ _ _ _ (played P ltac:(lia)) Q) as [_ beaten]; [lia|apply through_Q; lia|].
      apply beaten; unfold favoured; lia.
    - intros m ? ?. specialize (free m).
      rewrite (off_the_path (played m ltac:(lia))); rewrite ?covers_near; lia. }
  assert (arrived : forall m, P + 1 <= m <= P + 3 -> larger <= H m Q).
  { intros. unfold larger. rewrite <- (on_the_path (played P ltac:(lia))) by (try apply through_Q; lia).
    apply (keys_grow played); lia. }
  assert (below : forall m v, P + 2 <= v <= m -> m <= P + 3 -> H m v < larger).
  { intros. generalize (heap_at played m ltac:(lia) v) (beside m). replace (v / 2) with (Q + 1); lia. }
  (* The keys that go under the sibling are smaller still, and [larger] fills their places. *)
  assert (pulled : forall m, P + 1 <= m <= P + 2 -> H m (E m) < larger /\ larger <= H (m + 1) (E m)).
  { intros m ?. pose proof (played m ltac:(lia)) as pull.
    assert (H m (E m) < larger) by (rewrite <- (new_slot pull); apply below; lia). split; [easy|].
    assert (E m <> Q) by (intros same; rewrite same in *; specialize (arrived m); lia).
    specialize (free m). rewrite (on_the_path pull) by (apply covers_self || lia).
    replace (E m / 2) with Q by lia. apply arrived. lia. }
  assert (exists m, P + 1 <= m <= P + 2 /\ E m = P) as (m & ? & first).
  { destruct (pulled (P + 1)) as [not_Q raised], (pulled (P + 2)) as [not_Q' _]; try lia.
    replace (P + 1 + 1) with (P + 2) in raised by lia.
    assert (E (P + 1) <> E (P + 2)) by (intros same; rewrite same in raised; lia).
    assert (E (P + 1) <> Q) by (intros same; rewrite same in not_Q; specialize (arrived (P + 1)); lia).
    assert (E (P + 2) <> Q) by (intros same; rewrite same in not_Q'; specialize (arrived (P + 2)); lia).
    generalize (free (P + 1)) (free (P + 2)).
    destruct (Nat.eq_dec (E (P + 1)) P); [exists (P + 1)|exists (P + 2)]; lia. }
  (* So [larger] is small, though three keys are below it. *)
  assert (larger <= third H).
  { destruct (pulled m) as [_ raised]; [easy|]. rewrite first in raised.
    apply (was_small played _ (m + 1)) in stays; lia. }
  generalize (at_most_two_are_smaller played (P + 3) ltac:(lia) (Q + 1) (P + 2) (P + 3))
    (beside (P + 3)) (below (P + 3) (P + 2)) (below (P + 3) (P + 3)). lia.
Qed.

(** By induction: a large first parent loses on its own level, and a small one on the level before. *)
Lemma each_level_starts_behind k : 1 <= k -> 2 * 2 ^ k <= N -> starts_behind H E 2 k.
Proof.
  induction 1 as [|k deep IH]; [split; lia|]. unfold starts_behind. rewrite Nat.pow_succ_r'.
  replace (2 * (2 * 2 ^ k)) with (4 * 2 ^ k) by lia. intros ?. specialize (IH ltac:(lia)).
  split; [rewrite <- Nat.add_1_r; apply (behind_near_the_end played); auto; lia|]. destruct IH.
  generalize (small_first_parent_costs_one k (2 ^ k)) (recovering_loses_two played k (2 ^ k)). lia.
Qed.

Theorem right_loses : lg (N + 3) - 3 <= lost E N.
Proof.
  enough (lg (N + 3) - 2 - 1 <= lost E N) by lia. apply (behind_at_any_size played); [easy|].
  intros. apply each_level_starts_behind; lia.
Qed.
End RightWins.
