(** Why a level must lose. A small leaf needs two small keys for its children, and they must lie
    where a pull is free. So it matters whether [Q], the level's first parent, holds a small key. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift Game Level SmallKeys.

Section OneLevel.
Context {rule N H E} (played : game rule N H E).
Variables k Q : nat.
Hypotheses (is_deep : 1 <= k) (is_power : Q = 2 ^ k).

Lemma Q_is_even : 2 <= Q /\ Q mod 2 = 0.
Proof. rewrite is_power, power_halves by easy. lia. Qed.

(** Where the loss does not grow, each move is free. *)
Lemma free_between low high m : lost E high <= lost E low -> low <= m < high ->
  2 * Q <= low -> high <= 4 * Q -> high <= N -> is_free Q m (E m) /\ E m <= m.
Proof.
  intros. pose proof Q_is_even. pose proof (lost_between E low m high).
  destruct (played m) as [? _ _ _ _]; [lia|]. split; [|easy].
  rewrite is_power in *. apply loss_in_level; lia.
Qed.

(** The last level, and the parents whose family is as full as a free pull needs. *)
Definition at_hand (m v : nat) : Prop := Q <= v <= m /\ (v = Q \/ 2 * v < m \/ 2 * Q <= v).

(** Only one small key is at hand, on the last level, apart from one at the node [kept]. *)
Definition is_short (kept m : nat) : Prop :=
  exists only, forall v, at_hand m v -> small H m v -> 2 * Q <= v /\ (v = only \/ v = kept).

(** A free move brings no small key to hand. A small parent would need two of them as its children. *)
Lemma shortage_lasts kept m : 2 * Q <= m < 4 * Q -> m < N -> is_free Q m (E m) ->
  kept = 0 \/ kept = 2 * Q /\ small H (m + 1) kept -> is_short kept m -> is_short kept (m + 1).
Proof.
  intros ? ? free stays [only short]. pose proof Q_is_even. clear is_power.
  pose proof (played m ltac:(lia)) as pull. pose proof (pulls_a_node _ _ _ _ _ pull).
  set (e := E m) in *. unfold is_free, at_hand in *.
  (* A pulled leaf gets its parent's key, which is large. *)
  assert (refilled : 2 * Q <= e -> ~ small H (m + 1) e).
  { intros. rewrite (on_the_path pull e) by (apply covers_self || lia). specialize (short (e / 2)).
    lia. }
  assert (e <> kept) by (intros <-; lia).
  set (only' := if e =? only then m + 1 else only). exists only'.
  assert (others : forall v, at_hand m v \/ v = m + 1 -> small H (m + 1) v ->
                             2 * Q <= v /\ (v = only' \/ v = kept)).
  { unfold at_hand, only'. intros v [?| ->] is_small.
    - destruct (short v); [easy|apply (was_small played (m + 1)); lia|].
      assert (v <> e) by (intros ->; lia). cases.
    - rewrite (new_slot pull) in is_small. destruct (short e); cases; lia. }
  intros v ? ?. destruct (Nat.eq_dec (2 * v) m); [exfalso|apply others; unfold at_hand in *; lia].
  assert (small H (m + 1) m /\ small H (m + 1) (m + 1)) as []
    by (split; apply (child_is_small played _ v); lia).
  generalize (others m) (others (m + 1)) (others v). unfold at_hand. lia.
Qed.

(** Once all parents but the last are at hand, a shortage would leave too few small keys. *)
Lemma shortage_ends kept m : 4 * Q - 3 <= m <= N -> kept = 0 \/ 4 * Q - 1 <= m -> ~ is_short kept m.
Proof.
  intros ? ? [only short]. pose proof Q_is_even. unfold at_hand in short. clear is_power.
  apply (at_least_three_are_small played m ltac:(lia) only (if kept =? 0 then 2 * Q - 1 else kept)).
  intros v ? ?. destruct (Nat.lt_ge_cases v Q); [|specialize (short v); cases].
  destruct (small_key_below played Q m v) as (u & ? & ?); try lia. specialize (short u). lia.
Qed.

(** If the first parent is large, a move loses before the heap has [4Q - 3] keys. *)
Theorem large_first_parent_loses : 4 * Q - 3 <= N -> ~ small H (2 * Q) Q ->
  lost E (2 * Q) + 1 <= lost E (4 * Q - 3).
Proof.
  intros ? large. pose proof Q_is_even. apply Nat.nlt_ge. intros ?.
  apply (shortage_ends 0 (4 * Q - 3)); [lia..|].
  apply (from_to (is_short 0) (2 * Q) (4 * Q - 3)); [| |lia].
  - exists (2 * Q). intros v [] ?. assert (v <> Q) by now intros ->. lia.
  - intros m ?. apply shortage_lasts; try lia. apply (free_between (2 * Q) (4 * Q - 3)); lia.
Qed.

(** A small key that stays at [2Q], to be the next level's first parent, is of no use on this one. *)
Theorem keeping_loses : 4 * Q <= N -> ~ small H (2 * Q + 1) Q -> small H (4 * Q) (2 * Q) ->
  lost E (2 * Q + 1) + 1 <= lost E (4 * Q).
Proof.
  intros ? large stays. pose proof Q_is_even. apply Nat.nlt_ge. intros ?.
  apply (shortage_ends (2 * Q) (4 * Q)); [lia..|].
  apply (from_to (is_short (2 * Q)) (2 * Q + 1) (4 * Q)); [| |lia].
  - exists (2 * Q + 1). intros v [] ?. assert (v <> Q) by now intros ->. lia.
  - intros m ?. apply shortage_lasts; try lia; [apply (free_between (2 * Q + 1) (4 * Q)); lia|].
    right. split; [easy|]. apply (was_small played (4 * Q)); lia.
Qed.

(** The last level holds no small key but the one at [2Q], and no parent on it is small. *)
Definition is_bare (m : nat) : Prop :=
  forall v, Q <= v <= m -> 2 * v <= m \/ 2 * Q < v -> ~ small H m v.

(** Then small keys can come only from nodes without children, whose pull loses two. *)
Lemma bare_level_loses_two : 4 * Q <= N -> is_bare (2 * Q + 1) -> small H (4 * Q) (2 * Q) ->
  lost E (2 * Q + 1) + 2 <= lost E (4 * Q).
Proof.
  intros ? start stays. pose proof Q_is_even. apply Nat.nlt_ge. intros ?.
  assert (bare : is_bare (4 * Q)).
  { apply (from_to is_bare (2 * Q + 1) (4 * Q)); [easy| |lia]. intros m ? bare.
    pose proof (played m ltac:(lia)) as pull. pose proof (pulls_a_node _ _ _ _ _ pull).
    assert (m = 2 * Q \/ is_cheap Q m (E m)) as cheap.
    { pose proof (lost_between E (2 * Q + 1) m (4 * Q)). rewrite is_power in *.
      apply loss_in_level; lia. }
    unfold is_cheap in cheap. clear is_power.
    assert (E m <> 2 * Q).
    { intros kept. apply (bare Q); try lia. replace Q with (2 * Q / 2) at 1 by lia.
      rewrite <- (on_the_path pull) by (rewrite ?kept; apply covers_self || lia).
      apply (was_small played (4 * Q)); lia. }
    assert (~ small H (m + 1) (m + 1)) by (rewrite (new_slot pull); apply bare; lia).
    intros v ? ? ?. assert (v <> m + 1) by now intros ->.
    generalize (bare v) (child_is_small played (m + 1) v (m + 1)) (was_small played (m + 1) m v). lia. }
  apply (shortage_ends (2 * Q) (4 * Q)); [lia..|]. exists 0. intros v [] ?. specialize (bare v). lia.
Qed.

(** To go from a large first parent to a small one on the next level loses two. *)
Theorem recovering_loses_two : 4 * Q <= N -> ~ small H (2 * Q) Q -> small H (4 * Q) (2 * Q) ->
  lost E (2 * Q) + 2 <= lost E (4 * Q).
Proof.
  intros ? large stays. pose proof Q_is_even. pose proof (played (2 * Q) ltac:(lia)) as pull.
  assert (still : ~ small H (2 * Q + 1) Q)
    by (generalize (was_small played (2 * Q + 1) (2 * Q) Q); lia).
  destruct (Nat.le_gt_cases (lost E (2 * Q + 1)) (lost E (2 * Q))) as [free|];
    [|generalize keeping_loses; lia].
  apply (free_between _ _ (2 * Q)) in free; try lia. unfold is_free in free.
  assert (E (2 * Q) = Q \/ E (2 * Q) = 2 * Q) as [pulled|pulled] by lia; rewrite pulled in pull.
  - enough (is_bare (2 * Q + 1))
      by (generalize bare_level_loses_two (lost_grows E (2 * Q) (2 * Q + 1)); intuition lia).
    intros v ? ?. assert (v = Q \/ v = 2 * Q + 1) as [-> | ->] by lia; [easy|].
    now rewrite (new_slot pull).
  - apply (was_small played _ (2 * Q + 1)) in stays; try lia.
    rewrite (on_the_path pull) in stays by (apply covers_self || lia).
    now replace (2 * Q / 2) with Q in stays by lia.
Qed.
End OneLevel.

(** The level of [Q = 2^k] starts with a loss of [k - spare], and with one more if its first
    parent is small. *)
Definition starts_behind (H : nat -> nat -> nat) (E : nat -> nat) (spare k : nat) : Prop :=
  let Q := 2 ^ k in
  k <= lost E (2 * Q) + spare /\ (small H (2 * Q) Q -> k + 1 <= lost E (2 * Q) + spare).

(** Either way, it has lost [k + 1 - spare] on reaching [4Q - 3] keys. *)
Lemma behind_near_the_end {rule N H E} (played : game rule N H E) spare k n :
  1 <= k -> 4 * 2 ^ k - 3 <= n <= N -> starts_behind H E spare k -> k + 1 <= lost E n + spare.
Proof.
  intros ? ? []. pose proof (Q_is_even k (2 ^ k)).
  generalize (large_first_parent_loses played k (2 ^ k)) (lost_grows E (2 * 2 ^ k) n)
    (lost_grows E (4 * 2 ^ k - 3) n). lia.
Qed.

(** The sizes from [4Q - 3] to [8Q - 4] share one value of [lg (N + 3)]. *)
Lemma behind_at_any_size {rule N H E} (played : game rule N H E) spare : 2 <= spare ->
  (forall k, spare <= k -> 2 * 2 ^ k <= N -> starts_behind H E spare k) ->
    lg (N + 3) - spare - 1 <= lost E N.
Proof.
  intros ? levels. destruct (Nat.le_gt_cases (lg (N + 3)) (spare + 1)); [lia|].
  pose proof (lg_bounds (N + 3)) as bounds. set (k := lg (N + 3) - 2).
  replace (lg (N + 3)) with (S (S k)) in * by lia. rewrite !Nat.pow_succ_r' in bounds.
  pose proof (Q_is_even k (2 ^ k)). enough (k + 1 <= lost E N + spare) by lia.
  apply (behind_near_the_end played), levels; lia.
Qed.
