(** Paths in the tree, and the order of keys along them. A heap is a function from nodes to keys. *)

From Heapworst Require Import Basics.

(** [covers v e] says that [v] is [e] or lies above it. *)
Fixpoint covers_within (fuel v e : nat) : bool :=
  if e <=? v then e =? v else match fuel with 0 => false | S fuel => covers_within fuel v (e / 2) end.
Definition covers (v e : nat) : bool := covers_within e v e.

Lemma covers_unfold v e : covers v e = if e <=? v then e =? v else covers v (e / 2).
Proof.
  assert (any_fuel : forall f g e, e <= f -> e <= g -> covers_within f v e = covers_within g v e).
  { induction f; intros [|g] x ? ?; simpl; cases. apply IHf; lia. }
  unfold covers. destruct e; [easy|]. cbn [covers_within]. cases. apply any_fuel; lia.
Qed.

Global Opaque covers.

Lemma covers_self v : covers v v = true.
Proof. rewrite covers_unfold. cases. Qed.

Lemma covers_before v e : covers v e = true -> v <= e.
Proof. rewrite covers_unfold. cases. Qed.

Lemma covers_parent v e : covers v e = true -> v <> e -> covers v (e / 2) = true.
Proof. rewrite covers_unfold. cases. Qed.

Lemma covers_child v e : covers v (e / 2) = true -> covers v e = true.
Proof. intros above. pose proof (covers_before _ _ above). rewrite covers_unfold. cases. Qed.

Lemma parent_covers v e : v = e / 2 -> covers v e = true.
Proof. intros ->. apply covers_child, covers_self. Qed.

(** Near the bottom, arithmetic alone decides it. *)
Lemma covers_near v e : e < 4 * v -> covers v e = (v =? e) || (v =? e / 2).
Proof. intros. do 3 (rewrite covers_unfold; cases). Qed.

(** Induction up the path from [e] to [v]. *)
Lemma covers_induction (P : nat -> Prop) v :
  P v -> (forall e, v < e -> covers v (e / 2) = true -> P (e / 2) -> P e) ->
  forall e, covers v e = true -> P e.
Proof.
  intros here below e. induction e as [e IH] using lt_wf_ind. intros above.
  destruct (Nat.eq_dec v e) as [<-|other]; [easy|].
  pose proof (covers_before _ _ above). pose proof (covers_parent _ _ above other).
  apply below; [..|apply IH]; lia.
Qed.

Lemma covers_trans u v e : covers u v = true -> covers v e = true -> covers u e = true.
Proof. intros ?. revert e. apply covers_induction; auto using covers_child. Qed.

Lemma covers_from_parent v e : covers v e = true -> covers (v / 2) e = true.
Proof. now apply covers_trans, parent_covers. Qed.

Lemma root_covers e : 1 <= e -> covers 1 e = true.
Proof. induction e as [e IH] using lt_wf_ind. intros. rewrite covers_unfold. cases. apply IH; lia. Qed.

(** The nodes above [e] form one path. *)
Lemma one_path u v e : covers u e = true -> covers v e = true -> u < v -> covers u (v / 2) = true.
Proof.
  intros upper lower ?. revert upper. pattern e. revert e lower. apply covers_induction.
  - intros. apply covers_parent; lia.
  - intros e ? ? IH ?. apply IH, covers_parent; lia.
Qed.

Lemma one_path_gap u v e : covers u e = true -> covers v e = true -> u < v -> u <= v / 2.
Proof. eauto using covers_before, one_path. Qed.

Lemma next_on_path v e : covers v e = true -> v <> e ->
  exists child, v < child /\ child / 2 = v /\ covers child e = true.
Proof.
  intros above. pattern e. revert e above. apply covers_induction; [easy|]. intros e ? ? IH _.
  destruct (Nat.eq_dec v (e / 2)) as [|other]; [exists e; auto using covers_self|].
  destruct (IH other) as (child & ? & ? & ?). exists child. auto using covers_child.
Qed.

Lemma spine_covers j k : j <= k -> covers (2 ^ j) (2 ^ k) = true.
Proof.
  induction 1; [apply covers_self|]. apply covers_child. rewrite Nat.pow_succ_r'.
  now replace (2 * 2 ^ m / 2) with (2 ^ m) by lia.
Qed.

(** Among the first [n] nodes, no node from [top] on has a larger child. With [top = 1] it is a heap. *)
Definition ordered (top n : nat) (h : nat -> nat) : Prop :=
  forall v, top <= v / 2 -> v <= n -> h v <= h (v / 2).

Lemma ordered_path top n h v e : ordered top n h -> top <= v -> covers v e = true -> e <= n ->
  h e <= h v.
Proof.
  intros order ? above. pattern e. revert e above. apply covers_induction; [easy|].
  intros e ? above%covers_before ? ?. specialize (order e). lia.
Qed.

(** The paper's PullDown: each key on the path from [top] to [e] moves down one place, and [top]
    gets [key]. *)
Definition pull_down (top e key : nat) (h : nat -> nat) (v : nat) : nat :=
  if v =? top then key else if (top <? v) && covers v e then h (v / 2) else h v.
