(** Where the left child wins ties: a search of the games that reach 15 keys. It finds that a small
    key at node 8 costs one loss, at node 4 two, at node 2 three, and at the root four. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift Game SmallKeys.

(** The search knows of each key only whether it is below the third smallest, equal to it or above. *)
Definition class_of (third key : nat) : nat :=
  if key <? third then 0 else if key =? third then 1 else 2.
Definition may_be_less (x y : nat) : bool := (x <? y) || (x =? y) && negb (x =? 1).

(** Whether some keys of these classes might allow the move. *)
Definition may_move (m e : nat) (s s' : nat -> nat) : bool :=
  (s 1 <=? s' 1) && (s' (m + 1) <=? s' ((m + 1) / 2)) &&
  forallb (fun v => implb (covers v e)
    (may_be_less (s e) (s (v / 2)) && ((v mod 2 =? 0) || may_be_less (s (v - 1)) (s (v / 2)))))
    (seq 2 (m - 1)).

(** Whether each way to make [moves] more moves from [s] loses [owed], or puts a large key at [node]. *)
Fixpoint must_lose (node moves owed m : nat) (s : nat -> nat) : bool :=
  if (owed =? 0) || (node <=? m) && (s node =? 2) then true else
  match moves with
  | 0 => false
  | S moves => forallb (fun e => forallb (fun root =>
      let s' := undo_pop m e root s in
      if may_move m e s s' then must_lose node moves (owed - loss m e) (m + 1) s' else true)
      (seq 0 3)) (seq 1 m)
  end.

(** The root of three keys is the third smallest, and its children are of class 0 or 1. *)
Definition first_three (left right v : nat) : nat :=
  if v =? 1 then 1 else if v =? 2 then left else right.

Lemma each_opening_loses j left right : j <= 3 -> left <= 1 -> right <= 1 ->
  must_lose (2 ^ j) 12 (4 - j) 3 (first_three left right) = true.
Proof.
  destruct j as [|[|[|[|]]]], left as [|[|]], right as [|[|]]; try lia; intros; now vm_compute.
Qed.

Section Search.
Context {N H E} (played : game Left N H E).
Let classes (m v : nat) : nat := class_of (third H) (H m v).

(** The search tries each real move. *)
Lemma classes_follow m s : 1 <= m < N -> agree m s (classes m) ->
  let s' := undo_pop m (E m) (classes (m + 1) 1) s in
  agree (m + 1) s' (classes (m + 1)) /\ may_move m (E m) s s' = true.
Proof.
  intros within same s'. pose proof (played m within) as pull.
  pose proof pull as [? _ heap pulled strict].
  assert (same' : agree (m + 1) s' (classes (m + 1))).
  { intros v ?. unfold classes at 1. rewrite pulled by easy.
    unfold s', undo_pop, pull_down. cases; auto; apply same; lia. }
  assert (at_most : forall x y, x <= y -> class_of (third H) x <=? class_of (third H) y = true)
    by (unfold class_of; intros; cases).
  assert (less : forall x y, x < y -> may_be_less (class_of (third H) x) (class_of (third H) y) = true)
    by (unfold class_of, may_be_less; intros; cases).
  split; [easy|]. unfold may_move. rewrite !same', same by lia. unfold classes at 1 2 3 4.
  rewrite !at_most by (apply (no_key_falls pull) || apply heap; lia).
  apply forallb_forall. intros v ?%in_seq. destruct (covers v (E m)) eqn:on_path; [|easy].
  destruct (strict v) as [? beaten]; [lia|easy|]. rewrite !same by lia. unfold classes.
  rewrite less by easy. destruct (v mod 2 =? 0) eqn:?; [easy|].
  apply less, beaten; unfold favoured; lia.
Qed.

(** So what it finds holds of each real game. *)
Lemma must_lose_is_right node moves : forall owed m s, 1 <= node <= m + moves -> 1 <= m ->
  m + moves <= N ->
  agree m s (classes m) -> must_lose node moves owed m s = true ->
  small H (m + moves) node -> lost E m + owed <= lost E (m + moves).
Proof.
  assert (settled : forall n owed m s, 1 <= node -> m <= n <= N -> agree m s (classes m) ->
    small H n node -> (owed =? 0) || (node <=? m) && (s node =? 2) = true -> lost E m + owed <= lost E n).
  { intros n owed m s ? ? same ?. generalize (lost_grows E m n) (same node) (was_small played n m node).
    unfold classes, class_of. cases. }
  induction moves; intros owed m s ? ? ? same searched ?; cbn [must_lose] in searched;
    (destruct (_ || _) eqn:?; [apply settled with s; auto; lia|]); [easy|].
  destruct (classes_follow m s) as [same' allowed]; [lia|easy|].
  rewrite forallb_forall in searched. specialize (searched (E m)). rewrite forallb_forall in searched.
  assert (pulled : In (E m) (seq 1 m)) by (apply in_seq; destruct (played m); lia).
  assert (root : In (classes (m + 1) 1) (seq 0 3)) by (apply in_seq; unfold classes, class_of; cases).
  specialize (searched pulled _ root). cbn zeta in searched. rewrite allowed in searched.
  replace (m + S moves) with (m + 1 + moves) in * by lia.
  apply IHmoves in searched; auto; try lia. rewrite lost_next in searched. lia.
Qed.

Theorem small_spine_at_15 j : 15 <= N -> j <= 3 -> small H 15 (2 ^ j) -> 4 <= lost E 15 + j.
Proof.
  intros ? shallow ?.
  assert (children : forall v, 2 <= v <= 3 -> classes 3 v <= 1).
  { intros. generalize (child_is_small played 3 1 v). unfold classes, class_of, third. cases. }
  enough (lost E 3 + (4 - j) <= lost E 15) by lia.
  apply (must_lose_is_right (2 ^ j) 12 _ 3 (first_three (classes 3 2) (classes 3 3)));
    auto using each_opening_loses.
  - pose proof (power_at_least j 3 shallow). lia.
  - intros v ?. assert (v = 1 \/ v = 2 \/ v = 3) as [-> | [-> | ->]] by lia; try easy.
    unfold first_three, classes, class_of, third. cases.
Qed.
End Search.
