(** What a sift costs, given the node at which it ends, and the most that it can cost. *)

From Heapworst Require Import Basics Tree.

Definition children (v n : nat) : nat := if 2 * v <? n then 2 else if 2 * v =? n then 1 else 0.

(** The paper's credit: the children of the nodes on the path from [top] to [e], among [n] nodes. *)
Definition credit (top e n : nat) : nat :=
  children e n + if e =? top then 0 else children (e / 2) n + 2 * (lg e - lg top - 1).

(** The paper's maximum for FixHeap. It counts the children along the leftmost path. *)
Definition limit (top n : nat) : nat := lg (n / top) + lg ((n - 1) / top).

(** The leaf that is reached from [top] by left children. *)
Definition leftmost (top n : nat) : nat := top * 2 ^ lg (n / top).

Lemma credit_at_top top n : credit top top n = children top n.
Proof. unfold credit. cases. Qed.

Lemma credit_step child e n : 2 <= child -> covers child e = true -> e <= n ->
  credit (child / 2) e n = children (child / 2) n + credit child e n.
Proof.
  intros ? above ?. unfold credit. pose proof (lg_half child).
  destruct (Nat.eq_dec child e) as [<-|other]; [cases|].
  apply covers_parent, covers_before in above; [|easy].
  pose proof (Nat.log2_le_mono _ _ above). pose proof (lg_half e).
  assert (children (child / 2) n = 2) by (unfold children; cases). cases.
Qed.

Lemma height_step top n : 1 <= top ->
  lg (n / top) = if 2 * top <=? n then lg (n / (2 * top)) + 1 else 0.
Proof.
  intros. destruct (Nat.leb_spec (2 * top) n).
  - rewrite (Nat.mul_comm 2), <- Nat.div_div by lia. apply lg_half, Nat.div_le_lower_bound; lia.
  - apply Nat.log2_null, Nat.lt_succ_r, Nat.div_lt_upper_bound; lia.
Qed.

Lemma limit_step top n : 1 <= top -> limit top n = children top n + limit (2 * top) n.
Proof.
  intros. unfold limit, children. rewrite !(height_step top) by easy.
  cases; rewrite ?(Nat.div_small n), ?(Nat.div_small (n - 1)) by lia; cbn; lia.
Qed.

Lemma limit_falls u v n : 1 <= u <= v -> limit v n <= limit u n.
Proof. intros. apply Nat.add_le_mono; apply Nat.log2_le_mono, Nat.div_le_compat_l; lia. Qed.

(** A right child's subtree is never deeper than its sibling's. *)
Lemma credit_within_limit top e n : 1 <= top -> covers top e = true -> e <= n ->
  credit top e n <= limit top n.
Proof.
  induction top as [top IH] using (induction_ltof1 _ (fun top => e - top)). intros ? above ?.
  rewrite limit_step by easy.
  destruct (Nat.eq_dec top e) as [<-|other]; [rewrite credit_at_top; lia|].
  destruct (next_on_path _ _ above other) as (child & ? & <- & next).
  pose proof (covers_before _ _ next). rewrite credit_step by lia.
  apply Nat.add_le_mono_l. rewrite (IH child) by (unfold ltof; lia). apply limit_falls. lia.
Qed.

(** The leftmost path has only left children, and attains the limit. *)
Lemma leftmost_path top n : 1 <= top <= n -> let e := leftmost top n in
  covers top e = true /\ e <= n /\ credit top e n = limit top n /\
  forall v, top < v -> covers v e = true -> v mod 2 = 0.
Proof.
  induction top as [top IH] using (induction_ltof1 _ (fun top => n - top)). intros ?.
  unfold leftmost. rewrite height_step, limit_step by lia. destruct (Nat.leb_spec (2 * top) n).
  - replace (top * _) with (leftmost (2 * top) n) by (unfold leftmost; rewrite Nat.pow_add_r; cbn; lia).
    destruct (IH (2 * top)) as (above & ? & <- & lefts); [unfold ltof; lia|lia|].
    revert above lefts H1. generalize (leftmost (2 * top) n). intros e above lefts ?.
    pose proof (credit_step (2 * top) e n) as step. pose proof (covers_from_parent _ _ above) as start.
    replace (2 * top / 2) with top in * by lia. repeat split; try lia.
    intros v ? on_path. pose proof (one_path_gap _ _ _ start on_path). specialize (lefts v). lia.
  - cbn zeta. rewrite Nat.mul_1_r, covers_self, credit_at_top. unfold limit.
    rewrite !Nat.div_small by lia. repeat split; [lia|cbn; lia|]. intros v ? ?%covers_before. lia.
Qed.
