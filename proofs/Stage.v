(** Following a schedule. A pull is valid if its key fits under the new node's parent. Both schedules
    pull only keys up to 5, so it is enough to know where those lie. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift Game Level Undoing Schedule.

(** A move that pulls [e] takes the key at [v] to [v']. This covers the nodes near the bottom. *)
Definition follows (m e v v' : nat) : Prop :=
  v = e /\ v' = m + 1 \/ v = e / 2 /\ v' = e \/ v <> e /\ v <> e / 2 /\ e < 4 * v /\ v' = v.

Lemma follows_origin m e v v' : 2 <= e <= m -> 2 <= v <= m -> follows m e v v' ->
  2 <= v' <= m + 1 /\ origin m e v' = v.
Proof.
  intros ? ? [[-> ->]|[[-> ->]|(? & ? & ? & ->)]]; unfold origin;
    [|rewrite covers_self|rewrite covers_near by easy]; cases.
Qed.

(** While the level of [Q] is filled, pulling [e] loses at most [price]. *)
Definition is_priced (Q m e price : nat) : Prop :=
  m = 2 * Q - 1 /\ Q <= e \/ 2 * Q <= m < 4 * Q /\ (is_free Q m e \/ is_cheap Q m e /\ price = 1).

Lemma loss_is_priced k m e price : 1 <= k -> 1 <= e <= m -> is_priced (2 ^ k) m e price ->
  loss m e <= price.
Proof.
  intros ? ? [[-> ?]|[? [free|[cheap ->]]]].
  - rewrite loss_before_level; lia.
  - apply loss_in_level in free; lia.
  - now apply (loss_in_level k).
Qed.

Section Stage.
Variables (rule : tie_rule) (index key : nat -> nat) (first : nat).
Let H := play index key.

(** The game is valid up to [m] keys, and has lost at most [owed]. The list [places] has pairs of a
    node and its key, among them all keys below 5. Only the nodes [ties] may equal their parents.
    From [first] keys on, no heap has had a tie that would spoil its build. *)
Record stage (m owed : nat) (places : list (nat * nat)) (ties : nat -> Prop) : Prop := {
  is_valid : forall n, 1 <= n < m -> move rule n (index n) (H n) (H (n + 1));
  was_strict : forall n, first <= n <= m -> strict_but (harmless rule) 1 n (H n);
  has_lost : lost index m <= owed;
  is_placed : forall v x, In (v, x) places -> 2 <= v <= m /\ H m v = x;
  is_complete : forall v, 1 <= v <= m -> H m v < 5 -> In (v, H m v) places;
  is_strict_but : strict_but ties 1 m (H m) }.

(** What a finished game needs of that. *)
Definition reaches (n owed : nat) : Prop :=
  game rule n H index /\ strict_but (harmless rule) 1 n (H n) /\ lost index n <= owed.

Lemma stage_reaches m owed places ties : stage m owed places ties ->
  forall n more, first <= n <= m -> owed <= more -> reaches n more.
Proof.
  intros [valid strict ? _ _ _] n more ? ?. pose proof (lost_grows index n m).
  split; [intros step ?; apply valid|split; [apply strict|]]; lia.
Qed.

Lemma in_another_order m owed places ties places' : stage m owed places ties ->
  (forall place, In place places <-> In place places') -> stage m owed places' ties.
Proof. intros [] same. split; auto; intros; [rewrite <- same in *|apply same]; auto. Qed.

Lemma play_next m : 1 <= m -> H (m + 1) = undo_pop m (index m) (key (m + 1)) (H m).
Proof. rewrite Nat.add_1_r. now destruct m. Qed.

Lemma play_root m : 1 <= m -> H m 1 = key m.
Proof.
  destruct m as [|[|m]]; try easy. intros _. unfold H. cbn [play]. unfold undo_pop, pull_down. cases.
Qed.

Hypothesis keys_rise : forall m, 7 <= m -> key m = m.

(** The pulled key must fit under the new node's [parent], unless that gets a larger key too. *)
Lemma next_is_strict m e (ties ties' : nat -> Prop) : 7 <= m -> index m = e -> 2 <= e <= m ->
  strict_but ties 1 m (H m) -> (forall v, 1 < v -> covers v e = true -> ~ ties v) ->
  (forall v, ties v -> v / 2 = e / 2 \/ ties' v) ->
  let parent := (m + 1) / 2 in
  covers parent e = true \/ H m e < H m parent \/ H m e = H m parent /\ ties' (m + 1) ->
  strict_but ties' 1 (m + 1) (H (m + 1)).
Proof.
  intros ? pulls ? strict clear kept parent fits v ? ?. rewrite play_next, pulls by lia.
  pose proof (root_covers e ltac:(lia)) as above. unfold undo_pop.
  destruct (Nat.eqb_spec v (m + 1)) as [->|].
  - fold parent. unfold pull_down. destruct (covers parent e) eqn:on_path; cases; [left|intuition lia].
    generalize (falls_on_the_path strict above ltac:(lia) clear parent)
      (ordered_path 1 m (H m) parent e (strict_is_ordered _ _ _ _ strict)). lia.
  - replace (v / 2 =? m + 1) with false by lia.
    destruct (pull_down_stays_strict strict above ltac:(lia) clear (key (m + 1)) v)
      as [|(tie & aside & ?)]; [rewrite play_root, !keys_rise; lia|lia..|now left|].
    destruct (kept v tie) as [up|]; [|now right]. now rewrite parent_covers in aside.
Qed.

(** One move, from one stage to the next. Every condition on it is arithmetic. *)
Lemma advance k Q m owed places ties e x price m' owed' places' (ties' : nat -> Prop) :
  stage m owed places ties -> Q = 2 ^ k -> 1 <= k -> index m = e -> In (e, x) places ->
  7 <= m /\ m' = m + 1 /\ owed' = owed + price /\ is_priced Q m e price ->
  Forall2 (fun '(v, y) '(v', y') => y = y' /\ follows m e v v') places places' ->
  (forall v, ties v -> harmless rule v /\ v <> e /\ e < 2 * v /\ (v / 2 = e / 2 \/ ties' v)) ->
  (forall v, ties' v -> harmless rule v) ->
  let fits y := (m + 1) / 2 = e \/ (m + 1) / 2 = e / 2 \/ x < y \/ x = y /\ ties' (m + 1) in
  fits 5 -> Forall (fun '(v, y) => v = (m + 1) / 2 -> fits y) places ->
  stage m' owed' places' ties'.
Proof.
  intros [valid before owes placed complete strict] -> ? pulls pulled (? & -> & -> & priced) moved
    old_ties new_ties fits under_large under_small.
  destruct (placed _ _ pulled) as [within is_x].
  assert (clear : forall v, 1 < v -> covers v e = true -> ~ ties v).
  { intros v ? on_path (_ & ? & ? & _)%old_ties. rewrite covers_near in on_path; lia. }
  (* The new node's parent holds a listed key, or 5 or more. *)
  assert (strict' : strict_but ties' 1 (m + 1) (H (m + 1))).
  { apply (next_is_strict m e ties); auto; [intros v ?%old_ties; tauto|].
    set (parent := (m + 1) / 2) in *.
    assert (fits (H m parent)) as [-> |[up|?]];
      [|left; apply covers_self|left; now apply parent_covers|rewrite is_x; tauto].
    destruct (Nat.lt_ge_cases (H m parent) 5) as [is_small%complete|]; [|lia|].
    - rewrite Forall_forall in under_small. now apply (under_small _ is_small).
    - unfold fits in *. destruct (Nat.eq_dec (H m parent) 5) as [->|]; [easy|lia]. }
  (* So the move is valid, and each listed key goes where [follows] says. *)
  assert (pull : move rule m e (H m) (H (m + 1))).
  { split; eauto using strict_is_ordered; [lia| |].
    - intros v _. now rewrite play_root, play_next, pulls by lia.
    - apply (clear_path_is_decisive strict); auto; [apply root_covers| |intros v ?%old_ties];
        easy || lia. }
  split; auto.
  - intros n ?. destruct (Nat.eq_dec n m) as [->|]; [now rewrite pulls|apply valid; lia].
  - intros n ?. destruct (Nat.eq_dec n (m + 1)) as [->|]; [|apply before; lia].
    intros v ? ?. destruct (strict' v) as [|[]]; auto.
  - rewrite lost_next, pulls. apply loss_is_priced in priced; lia.
  - intros v' y later. destruct (partner_before _ _ _ _ moved later) as ([v y'] & earlier & <- & goes).
    destruct (placed _ _ earlier) as [? <-]. apply follows_origin in goes as [? <-]; auto.
    split; [easy|]. now apply (key_of_origin pull).
  - intros u ? is_small. assert (u <> 1) by (intros ->; rewrite play_root, keys_rise in is_small; lia).
    rewrite (key_of_origin pull) in * by lia. apply complete in is_small; [|apply origin_within; lia].
    destruct (partner_after _ _ _ _ moved is_small) as ([v' y] & later & <- & goes).
    apply follows_origin in goes as [? same]; [|easy|eapply placed; eassumption].
    apply origin_is_one_to_one in same as <-; auto; lia.
Qed.
End Stage.

Arguments stage_reaches {rule index key first m owed places ties}.
Arguments in_another_order {rule index key first m owed places ties places'}.

(** Proves a stage by one move [from] the stage before. The move pulls the node [e], which holds [x],
    and loses [price]. [level] says that the level's first parent is a power of two, and the tactic
    [index] shows that the schedule makes this move. *)
Ltac pull level from e x price index :=
  refine (advance _ _ _ _ _ _ _ _ _ _ _ e x price _ _ _ _ from level _ _ _ _ _ _ _ _ _);
  [ intros; unfold id, tied_key; cases; lia | lia | index | clear level; intros ..];
  [ cbn [In]; repeat first [left; f_equal; lia | right]
  | unfold is_priced, is_free, is_cheap; lia
  | repeat (apply Forall2_cons || apply Forall2_nil); unfold follows; repeat split; lia
  | repeat split; easy || lia
  | split; easy || lia
  | lia
  | repeat (apply Forall_cons || apply Forall_nil); lia ].
