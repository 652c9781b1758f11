(** The least loss where the left child wins ties. Small keys may then reach high up the left spine,
    the nodes 1, 2, 4, ..., and save a loss later. Each of them has cost a loss before. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift Game Level.
From Heapworst Require Import SmallKeys Shortage LeftOpenings.

Section LeftWins.
Context {N H E} (played : game Left N H E).

Section OneLevel.
Variables k Q : nat.
Hypotheses (is_deep : 3 <= k) (is_power : Q = 2 ^ k) (is_filled : 4 * Q <= N).

Lemma Q_is_large : 4 <= Q /\ Q mod 2 = 0.
Proof. generalize (power_at_least 2 k) (Q_is_even k Q). lia. Qed.

(** Under a small root, a cheap move pulls one of the two smallest keys, and cannot pass to the right
    of a full family. Three such moves would leave three of those keys in the three new nodes. *)
Lemma small_root_loses_two : small H (2 * Q + 3) 1 -> lost E (2 * Q) + 2 <= lost E (4 * Q).
Proof.
  intros root. pose proof Q_is_large. apply Nat.nlt_ge. intros ?.
  assert (pulled : forall m, 2 * Q + 1 <= m <= 2 * Q + 3 -> E m <= 2 * Q + 1 /\ H m (E m) < third H).
  { intros m ?. destruct (played m) as [? heap _ _ strict]; [lia|].
    assert (m = 2 * Q \/ is_cheap Q m (E m)) as cheap.
    { pose proof (lost_between E (2 * Q) m (4 * Q)). rewrite is_power in *. apply loss_in_level; lia. }
    unfold is_cheap in cheap. clear is_power.
    assert (all : forall v, 1 <= v <= m -> small H m v).
    { intros. apply (was_small played _ m) in root; try lia.
      rewrite <- root. apply (ordered_path 1 m); try apply root_covers; easy || lia. }
    split; [|destruct (strict (E m)); [lia|apply covers_self|specialize (all (E m / 2)); lia]].
    apply Nat.nlt_ge. intros ?.
    destruct (strict (Q + 1)) as [_ beaten]; [lia|apply parent_covers; lia|].
    assert (H m Q < third H) by (generalize (beaten Q) (all ((Q + 1) / 2)); unfold favoured; lia).
    assert (family : forall v, v / 2 = Q -> H m v < third H) by (intros v <-; specialize (heap v); lia).
    generalize (at_most_two_are_smaller played m ltac:(lia) Q (2 * Q) (2 * Q + 1))
      (family (2 * Q)) (family (2 * Q + 1)). lia. }
  clear is_power.
  assert (slots : forall m, 2 * Q + 1 <= m <= 2 * Q + 4 ->
    forall v, 2 * Q + 2 <= v <= m -> H m v < third H).
  { refine (from_to _ _ _ _ _); [lia|]. intros m ? IH v ?. pose proof (played m ltac:(lia)) as pull.
    specialize (pulled m). destruct (Nat.eq_dec v (m + 1)) as [->|]; [rewrite (new_slot pull); lia|].
    rewrite (off_the_path pull); [apply IH| |rewrite covers_near]; lia. }
  specialize (slots (2 * Q + 4) ltac:(lia)).
  generalize (at_most_two_are_smaller played (2 * Q + 4) ltac:(lia) (2 * Q + 2) (2 * Q + 3) (2 * Q + 4))
    (slots (2 * Q + 2)) (slots (2 * Q + 3)) (slots (2 * Q + 4)). lia.
Qed.

(** A level's first moves lose, or else they draw the spine's keys down one place. *)
Lemma spine_comes_down m j : 2 * Q <= m <= 2 * Q + 3 -> j + 1 <= k -> m <= 2 * Q + 2 \/ j + 1 < k ->
  small H (m + 1) (2 ^ (j + 1)) -> lost E m + 1 <= lost E (m + 1) \/ small H m (2 ^ j).
Proof.
  intros ? ? ? is_small. pose proof Q_is_large.
  destruct (Nat.le_gt_cases (lost E (m + 1)) (lost E m)) as [free|]; [right|lia].
  apply (free_between played k Q) with (m := m) in free; try lia. unfold is_free in free.
  assert (covers (2 ^ (j + 1)) (E m) = true) as on_path.
  { destruct (Nat.le_gt_cases m (2 * Q + 2)).
    - apply covers_trans with Q; [rewrite is_power; now apply spine_covers|]. rewrite covers_near; lia.
    - apply covers_trans with (2 ^ (k - 1)); [apply spine_covers; lia|]. pose proof (power_halves k).
      apply covers_trans with (if E m <? 2 * Q then E m else E m / 2);
        cases; apply covers_self || apply parent_covers; lia. }
  rewrite Nat.pow_add_r in *. rewrite (on_the_path (played m ltac:(lia))) in is_small by lia.
  now replace (2 ^ j * 2 ^ 1 / 2) with (2 ^ j) in is_small by lia.
Qed.

(** The level's start has paid for each small key on the spine. *)
Hypothesis paid : forall j, j <= k -> small H (2 * Q) (2 ^ j) -> 2 * k <= lost E (2 * Q) + 2 + j.

Lemma spine_was_small n m j : small H n (2 ^ j) -> j <= k -> 2 * Q <= m <= n -> n <= N ->
  small H m (2 ^ j).
Proof. intros. pose proof (power_at_least j k). apply (was_small played n); lia. Qed.

(** A spine node that stays small owes two more. Each of two early moves pays one by a loss, or
    shows that the next node up was small too, which had paid more. *)
Lemma old_spine_is_paid_again j : j <= k -> small H (4 * Q) (2 ^ j) -> 2 * k <= lost E (4 * Q) + j.
Proof.
  intros within stays. pose proof Q_is_large.
  assert (always : forall m, 2 * Q <= m <= 4 * Q -> small H m (2 ^ j))
    by (intros; apply (spine_was_small (4 * Q)); lia).
  pose proof (paid j within (always (2 * Q) ltac:(lia))). destruct j as [|[|j]].
  - generalize (small_root_loses_two (always (2 * Q + 3) ltac:(lia))). lia.
  - destruct (spine_comes_down (2 * Q + 3) 0) as [|?%small_root_loses_two]; try apply always; try lia.
    pose proof (lost_grows E (2 * Q + 1) (2 * Q + 3)). pose proof (lost_grows E (2 * Q) (2 * Q + 1)).
    pose proof (lost_grows E (2 * Q + 3 + 1) (4 * Q)).
    destruct (spine_comes_down (2 * Q) 0) as [|?%paid]; try apply always; lia.
  - replace (S (S j)) with (j + 1 + 1) in * by lia.
    pose proof (lost_grows E (2 * Q) (2 * Q + 1)).
    pose proof (lost_grows E (2 * Q + 1) (2 * Q + 1 + 1)).
    pose proof (lost_grows E (2 * Q + 1 + 1) (4 * Q)).
    destruct (spine_comes_down (2 * Q + 1) (j + 1)) as [|higher]; try apply always; try lia.
    + destruct (spine_comes_down (2 * Q) (j + 1)) as [|?%paid]; try apply always; lia.
    + destruct (spine_comes_down (2 * Q) j) as [|?%paid]; try lia.
      apply (spine_was_small _ (2 * Q)), paid in higher; lia.
Qed.

(** The next first parent, if it is small, has cost as much as among distinct keys, unless the
    spine above it has paid for that. *)
Lemma new_spine_is_paid : k <= lost E (2 * Q) + 3 -> small H (4 * Q) (2 * Q) -> k <= lost E (4 * Q) + 1.
Proof.
  intros ? stays. pose proof Q_is_large. assert (deep : 1 <= k) by lia.
  pose proof (lost_grows E (2 * Q) (2 * Q + 1)). pose proof (lost_grows E (2 * Q + 1) (4 * Q)).
  destruct (Nat.le_gt_cases (H (2 * Q) Q) (third H)) as [first|];
    [|generalize (recovering_loses_two played k Q); lia].
  rewrite is_power in first at 2. apply paid in first; [|easy].
  destruct (Nat.le_gt_cases (H (2 * Q + 1) Q) (third H)) as [still|];
    [|generalize (keeping_loses played k Q); lia].
  destruct (spine_comes_down (2 * Q) (k - 1)) as [|?%paid]; try lia.
  replace (k - 1 + 1) with k by lia. now rewrite <- is_power.
Qed.
End OneLevel.

(** At the start of a level the loss is at least [k - 3], and one more for each small node of the
    spine. *)
Definition spine_is_paid (k : nat) : Prop :=
  k <= lost E (2 * 2 ^ k) + 3 /\
  forall j, j <= k -> small H (2 * 2 ^ k) (2 ^ j) -> 2 * k <= lost E (2 * 2 ^ k) + 2 + j.

Lemma paid_starts_behind k : spine_is_paid k -> starts_behind H E 3 k.
Proof. intros [? paid]. specialize (paid k). split; lia. Qed.

Lemma each_spine_is_paid k : 3 <= k -> 2 * 2 ^ k <= N -> spine_is_paid k.
Proof.
  induction 1 as [|k deep IH]; unfold spine_is_paid.
  - change (2 * 2 ^ 3) with 16. split; [lia|]. intros j shallow ?.
    pose proof (power_at_least j 3 shallow).
    generalize (small_spine_at_15 played j) (was_small played 16 15 (2 ^ j)) (lost_grows E 15 16). lia.
  - rewrite Nat.pow_succ_r'. replace (2 * (2 * 2 ^ k)) with (4 * 2 ^ k) by lia. intros filled.
    specialize (IH ltac:(lia)). split.
    { rewrite <- Nat.add_1_r. apply (behind_near_the_end played), paid_starts_behind, IH; lia. }
    destruct IH as [behind paid]. intros j ? stays. destruct (Nat.eq_dec j (S k)) as [->|].
    + rewrite Nat.pow_succ_r' in stays. apply (new_spine_is_paid k) in stays; auto. lia.
    + apply (old_spine_is_paid_again k) in stays; auto; lia.
Qed.

Theorem left_loses : lg (N + 3) - 4 <= lost E N.
Proof.
  enough (lg (N + 3) - 3 - 1 <= lost E N) by lia. apply (behind_at_any_size played); [lia|].
  intros. now apply paid_starts_behind, each_spine_is_paid.
Qed.
End LeftWins.
