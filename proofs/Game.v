(** The paper's game: an extraction, read backwards. The move on [m] keys pulls down a node [e], puts
    its key in the new node [m + 1], and adds a new root. Extractions and games correspond. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift.

(** The paper's unRemoveMax. *)
Definition undo_pop (m e root : nat) (h : nat -> nat) (v : nat) : nat :=
  if v =? m + 1 then h e else pull_down 1 e root h v.

(** A valid move leads from a heap to a heap, and a real sift would take it back. *)
Record move rule (m e : nat) (h h' : nat -> nat) : Prop := {
  pulls_a_node : 1 <= e <= m;
  heap_before : ordered 1 m h;
  heap_after : ordered 1 (m + 1) h';
  is_pulled : agree (m + 1) h' (undo_pop m e (h' 1) h);
  is_strict : decisive rule 1 e m h }.

(** [H m] is the heap of [m] keys, and [E m] the node that the move on it pulls. *)
Definition game rule (N : nat) (H : nat -> nat -> nat) (E : nat -> nat) : Prop :=
  forall m, 1 <= m < N -> move rule m (E m) (H m) (H (m + 1)).

(** [loss] is how far a move falls short of its limit. [lost] sums that over the moves that reach
    [n] keys. *)
Definition loss (m e : nat) : nat := limit 1 m - credit 1 e m.
Definition lost (E : nat -> nat) (n : nat) : nat := sum_below (fun m => loss m (E m)) n.

Lemma lost_next E m : lost E (m + 1) = lost E m + loss m (E m).
Proof. unfold lost. now rewrite sum_below_next. Qed.

Lemma lost_grows E m n : m <= n -> lost E m <= lost E n.
Proof. apply sum_below_grows. Qed.

Lemma lost_between E low m high : low <= m < high -> lost E low + loss m (E m) <= lost E high.
Proof. intros. generalize (lost_grows E low m) (lost_next E m) (lost_grows E (m + 1) high). lia. Qed.

(** The node that held the key of [v] before the move. *)
Definition origin (m e v : nat) : nat := if v =? m + 1 then e else if covers v e then v / 2 else v.

Lemma origin_within m e v : 1 <= e <= m -> 2 <= v <= m + 1 -> 1 <= origin m e v <= m.
Proof. unfold origin. intros. cases. Qed.

Lemma origin_is_one_to_one m e u v : 2 <= u -> 2 <= v -> origin m e u = origin m e v -> u = v.
Proof.
  assert (up : forall x y, covers x e = true -> y = x / 2 -> covers y e = true)
    by (intros x y ? ->; now apply covers_from_parent).
  assert (self : forall x, x = e -> covers x e = true) by (intros x ->; apply covers_self).
  generalize (one_path_gap u v e) (one_path_gap v u e) (up u v) (up v u) (self u) (self v)
    (covers_before u e) (covers_before v e). clear. unfold origin. cases.
Qed.

Lemma origin_is_onto m e u : 1 <= u <= m -> 1 <= e <= m ->
  exists v, 2 <= v <= m + 1 /\ origin m e v = u.
Proof.
  intros. unfold origin.
  destruct (Nat.eq_dec u e) as [|other]; [exists (m + 1); cases|].
  destruct (covers u e) eqn:above.
  - destruct (next_on_path _ _ above other) as (v & ? & ? & on_path). exists v.
    pose proof (covers_before _ _ on_path). cases.
  - exists u. assert (u <> 1) by (intros ->; rewrite root_covers in above; lia). cases.
Qed.

Section OneMove.
Context {rule m e h h'} (pull : move rule m e h h').

Lemma key_of_origin v : 2 <= v <= m + 1 -> h' v = h (origin m e v).
Proof.
  intros. rewrite (is_pulled _ _ _ _ _ pull) by lia. unfold undo_pop, pull_down, origin. cases.
Qed.

Lemma new_slot : h' (m + 1) = h e.
Proof.
  pose proof (pulls_a_node _ _ _ _ _ pull). rewrite key_of_origin by lia. unfold origin. cases.
Qed.

Lemma on_the_path v : 2 <= v -> covers v e = true -> h' v = h (v / 2).
Proof.
  intros ? above. pose proof (pulls_a_node _ _ _ _ _ pull). pose proof (covers_before _ _ above).
  rewrite key_of_origin by lia. unfold origin. cases.
Qed.

Lemma off_the_path v : 2 <= v <= m -> covers v e = false -> h' v = h v.
Proof. intros. rewrite key_of_origin by lia. unfold origin. cases. Qed.

(** A node on the path gets its parent's key, and the new root is the largest. *)
Lemma no_key_falls v : 1 <= v <= m -> h v <= h' v.
Proof.
  intros. pose proof (pulls_a_node _ _ _ _ _ pull). destruct (Nat.eq_dec v 1) as [->|].
  - destruct (origin_is_onto m e 1) as (v & ? & was_root); try lia.
    replace (h 1) with (h' v) by (rewrite key_of_origin, was_root; easy).
    apply (ordered_path 1 (m + 1)); [apply pull|easy|apply root_covers|]; lia.
  - rewrite key_of_origin by lia. unfold origin. cases. apply pull; lia.
Qed.
End OneMove.

Lemma keys_grow {rule N H E} (played : game rule N H E) v m n : 1 <= v <= m -> m <= n <= N ->
  H m v <= H n v.
Proof.
  intros ?. revert n. apply from_to; [easy|]. intros n ? ->.
  apply (no_key_falls (played n ltac:(lia))). lia.
Qed.

Lemma remove_all_step rule m a : 1 <= m ->
  remove_all rule (m + 1) a = and_then (fix_heap rule m 1 m (swap a 1 (m + 1))) (remove_all rule m).
Proof. rewrite Nat.add_1_r. now destruct m. Qed.

Lemma remove_all_only_permutes rule n : forall a, n <= length a ->
  let b := keys (remove_all rule n a) in Permutation a b /\ forall v, n < v -> get b v = get a v.
Proof.
  induction n as [|m IH]; intros a ?; [easy|]. destruct (Nat.eq_dec m 0) as [->|]; [easy|].
  rewrite <- Nat.add_1_r, remove_all_step by lia. cbn [keys and_then charge].
  destruct (fix_heap_only_permutes rule m m 1 (swap a 1 (m + 1))) as [same beyond];
    [rewrite ?swap_length; lia..|].
  apply (perm_trans (swap_permutes a 1 (m + 1) ltac:(lia) ltac:(lia))) in same.
  edestruct IH as [same' beyond']; [rewrite <- (Permutation_length same); lia|].
  split; [now rewrite <- same'|]. intros. rewrite beyond', beyond, get_swap by lia. cases.
Qed.

(** RemoveAll takes a game back: it pays each move's credit, and lays out the roots in order. *)
Theorem a_game_is_an_extraction rule H E n : forall a,
  game rule n H E -> n <= length a -> agree n (get a) (H n) ->
  comparisons (remove_all rule n a) + lost E n = sum_below (limit 1) n /\
  agree n (get (keys (remove_all rule n a))) (fun v => H v 1).
Proof.
  induction n as [|m IH]; intros a played ? start; [now split; [|intros v ?; lia]|].
  destruct (Nat.eq_dec m 0) as [->|].
  { split; [easy|]. intros v ?. replace v with 1 by lia. now apply start. }
  replace (S m) with (m + 1) in * by lia. rewrite remove_all_step, lost_next, sum_below_next by lia.
  cbn [keys comparisons and_then charge]. destruct (played m) as [? before _ pulled strict]; [lia|].
  destruct (a_sift_is_fix_heap rule (E m) m (H m) m 1 (swap a 1 (m + 1))) as [after ->];
    [rewrite ?swap_length; lia..| |].
  { split; try easy; [now apply root_covers|]. intros v ?. rewrite get_swap by lia.
    cases; rewrite start, pulled by lia; unfold undo_pop, pull_down; cases. }
  destruct (fix_heap_only_permutes rule m m 1 (swap a 1 (m + 1))) as [same%Permutation_length beyond];
    [rewrite ?swap_length; lia..|]. rewrite swap_length in same by lia.
  set (b := keys _) in *. destruct (IH b) as [cost roots]; [intros k ?; apply played; lia|lia|easy|].
  split.
  - pose proof (credit_within_limit 1 (E m) m). rewrite root_covers in * by easy. unfold loss. lia.
  - intros v ?. destruct (Nat.eq_dec v (m + 1)) as [->|]; [|apply roots; lia].
    destruct (remove_all_only_permutes rule m b) as [_ ->]; try lia.
    rewrite beyond, get_swap by lia. cases. apply start. lia.
Qed.

(** Among distinct keys every inequality is strict, whichever child is favoured. *)
Lemma distinct_keys_suit_any_rule rule other m e b h' :
  NoDup b -> m <= length b -> move rule m e (get b) h' -> move other m e (get b) h'.
Proof.
  intros distinct ? [? before ? ? strict]. split; auto. intros v ? on_path.
  destruct (strict v) as [? _]; [easy..|]. split; [easy|]. intros s [up _] ?.
  generalize (before s) (distinct_keys b s (v / 2) distinct). rewrite up. lia.
Qed.

(** Each RemoveAll of a heap is some game, taken back. *)
Theorem an_extraction_is_a_game rule n : forall a, n <= length a -> ordered 1 n (get a) ->
  exists H E, H n = get a /\ game rule n H E /\ (NoDup a -> game Right n H E).
Proof.
  induction n as [|m IH]; intros a ? heap.
  { exists (fun _ => get a), id. split; [easy|]. split; repeat intro; lia. }
  destruct (Nat.eq_dec m 0) as [->|].
  { exists (fun _ => get a), id. split; [easy|]. split; repeat intro; lia. }
  replace (S m) with (m + 1) in * by lia.
  destruct (fix_heap_is_a_sift rule m m 1 (swap a 1 (m + 1))) as [e [above ? undone order strict]];
    [rewrite ?swap_length; lia..| |].
  { intros v ? ?. rewrite !get_swap by lia. cases. apply heap; lia. }
  destruct (fix_heap_only_permutes rule m m 1 (swap a 1 (m + 1))) as [same _];
    [rewrite ?swap_length; lia..|].
  apply (perm_trans (swap_permutes a 1 (m + 1) ltac:(lia) ltac:(lia))) in same.
  set (b := keys _) in *. pose proof (Permutation_length same). apply covers_before in above.
  assert (last : move rule m e (get b) (get a)).
  { split; try easy. intros v ?. generalize (undone v) (undone 1). rewrite !get_swap by lia.
    unfold undo_pop, pull_down. destruct (Nat.eqb_spec v (m + 1)) as [->|]; cases. intros. f_equal.
    lia. }
  destruct (IH b) as (Hs & E & at_m & played & if_distinct); [lia|easy|].
  exists (fun k => if k =? m + 1 then get a else Hs k), (fun k => if k =? m then e else E k).
  assert (longer : forall r, game r m Hs E -> move r m e (get b) (get a) ->
    game r (m + 1) (fun k => if k =? m + 1 then get a else Hs k) (fun k => if k =? m then e else E k)).
  { intros r earlier ? k ?. destruct (Nat.eqb_spec k m) as [->|]; cases; [now rewrite at_m|].
    apply earlier. lia. }
  split; [now cases|]. split; [auto|]. intros distinct%(Permutation_NoDup same).
  apply longer; [auto|]. apply distinct_keys_suit_any_rule with rule; auto. lia.
Qed.
