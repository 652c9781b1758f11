(** A schedule's first moves follow no pattern, so the machine checks them by running them. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift Game Undoing Schedule Stage.

Section Opening.
Variables (rule : tie_rule) (index key : nat -> nat) (first : nat).
Let H := play index key.

Definition is_strict_at (is_tie : nat -> bool) (m : nat) : bool :=
  all_up_to m (fun v => (v <? 2) || (H m v <? H m (v / 2)) || is_tie v && (H m v =? H m (v / 2))).

Lemma is_strict_at_holds is_tie (ties : nat -> Prop) m : (forall v, is_tie v = true -> ties v) ->
  is_strict_at is_tie m = true -> strict_but ties 1 m (H m).
Proof.
  intros sound all v ? ?. apply all_up_to_holds with (v := v) in all; [|easy].
  destruct (is_tie v) eqn:tie; [apply sound in tie|lia].
  destruct (Nat.eq_dec (H m v) (H m (v / 2))); [now right|lia].
Qed.

Definition is_harmless (v : nat) : bool := match rule with Left => v mod 2 =? 1 | Right => false end.

(** The sibling that is favoured over [v], or [v] itself if there is none. *)
Definition rival (v : nat) : nat := match rule with Left => 2 * (v / 2) | Right => 2 * (v / 2) + 1 end.

(** The conditions of a [move], as a test, and that it loses nothing. *)
Definition is_a_free_move (m : nat) : bool :=
  let e := index m in
  (1 <=? e) && (e <=? m) && (loss m e =? 0) && is_strict_at (fun _ => true) m &&
  is_strict_at (fun _ => true) (m + 1) &&
  all_up_to m (fun v => (v <? 2) || negb (covers v e) ||
    (H m e <? H m (v / 2)) && ((rival v =? v) || (m <? rival v) || (H m (rival v) <? H m (v / 2)))).

Lemma free_move_holds m : is_a_free_move m = true ->
  move rule m (index m) (H m) (H (m + 1)) /\ loss m (index m) = 0.
Proof.
  unfold is_a_free_move. rewrite !andb_true_iff. intros [[[? before] after] path].
  apply (is_strict_at_holds _ (fun _ => True)), strict_is_ordered in before, after; auto.
  split; [split; [lia|easy..| |]|lia].
  - intros v _. unfold H. now rewrite play_root, play_next by lia.
  - intros v ? on_path. pose proof (covers_before _ _ on_path).
    apply all_up_to_holds with (v := v) in path; [|lia]. split; [lia|]. intros s beaten ?.
    assert (rival v = s /\ s <> v) as [<- ?] by (unfold favoured, rival in *; destruct rule; lia). lia.
Qed.

(** The conditions of a [stage], as a test. *)
Definition opens (m : nat) (places : list (nat * nat)) (is_tie : nat -> bool) : bool :=
  all_up_to (m - 1) (fun n => (n =? 0) || is_a_free_move n) &&
  all_up_to m (fun n => (n <? first) || is_strict_at is_harmless n) &&
  forallb (fun '(v, x) => (2 <=? v) && (v <=? m) && (H m v =? x)) places &&
  all_up_to m (fun v => (v =? 0) || (5 <=? H m v) || existsb (fun '(u, _) => u =? v) places) &&
  is_strict_at is_tie m.

Lemma opening m places is_tie (ties : nat -> Prop) : 1 <= m -> (forall v, is_tie v = true -> ties v) ->
  opens m places is_tie = true -> stage rule index key first m 0 places ties.
Proof.
  unfold opens. rewrite !andb_true_iff, forallb_forall.
  intros ? ? [[[[moves heaps] placed] complete] last].
  assert (each : forall n, 1 <= n < m -> is_a_free_move n = true).
  { intros n ?. apply all_up_to_holds with (v := n) in moves; lia. }
  split; fold H.
  - now intros n []%each%free_move_holds.
  - intros n ?. apply all_up_to_holds with (v := n) in heaps; [|easy].
    apply (is_strict_at_holds is_harmless); [|lia]. unfold is_harmless, harmless.
    destruct rule; [split; easy || lia|easy].
  - apply (from_to (fun n => lost index n <= 0) 1 m); [easy| |lia].
    intros n []%each%free_move_holds ?. rewrite lost_next. lia.
  - intros v x known%placed. lia.
  - intros v ? ?. apply all_up_to_holds with (v := v) in complete; [|easy].
    destruct (existsb _ _) eqn:found in complete; [|lia].
    apply existsb_exists in found as ([u x] & known & ->%Nat.eqb_eq).
    pose proof (placed _ known) as is_x. cbn beta iota in is_x. now replace (H m v) with x by lia.
  - now apply (is_strict_at_holds is_tie).
Qed.
End Opening.
