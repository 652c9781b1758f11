(** When a sift can be undone: if no two keys on its path are equal, and no tie would turn it aside. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift.

(** Each node whose parent is [top] or later holds less than that parent, or else as much, and is
    among the [ties]. *)
Definition strict_but (ties : nat -> Prop) (top n : nat) (h : nat -> nat) : Prop :=
  forall v, top <= v / 2 -> v <= n -> h v < h (v / 2) \/ ties v /\ h v = h (v / 2).

(** Where the left child wins, a right child may be as large as its parent. *)
Definition harmless (rule : tie_rule) (v : nat) : Prop := rule = Left /\ v mod 2 = 1.

Lemma strict_is_ordered ties top n h : strict_but ties top n h -> ordered top n h.
Proof. intros strict v ? ?. destruct (strict v); lia. Qed.

Section OnePath.
Context {ties : nat -> Prop} {top e n : nat} {h : nat -> nat} (strict : strict_but ties top n h).
Hypotheses (above : covers top e = true) (within : e <= n).
Hypothesis (path_is_clear : forall v, top < v -> covers v e = true -> ~ ties v).

Lemma falls_on_the_path v : top < v -> covers v e = true -> h v < h (v / 2).
Proof.
  intros below on_path. pose proof (covers_before _ _ on_path).
  destruct (strict v) as [|[tie _]]; [now apply (one_path_gap _ _ e)|lia|easy|].
  now apply path_is_clear in tie.
Qed.

Lemma clear_path_is_decisive rule : (forall v, ties v -> harmless rule v) -> decisive rule top e n h.
Proof.
  intros allowed v below on_path. pose proof (one_path_gap _ _ _ above on_path below). split.
  - pose proof (falls_on_the_path v below on_path).
    pose proof (ordered_path top n h v e (strict_is_ordered _ _ _ _ strict)). lia.
  - intros s [up side] ?. rewrite <- up. destruct (strict s) as [|[[-> ?]%allowed _]]; lia.
Qed.

(** A pull down makes no tie, and ends those that lie just below its path. *)
Lemma pull_down_stays_strict key v : top < v / 2 \/ top = v / 2 /\ h top < key -> 1 <= top -> v <= n ->
  let g := pull_down top e key h in
  g v < g (v / 2) \/ ties v /\ covers (v / 2) e = false /\ g v = g (v / 2).
Proof.
  intros place ? ?. specialize (strict v ltac:(lia) ltac:(lia)) as edge.
  generalize (falls_on_the_path (v / 2)) (covers_from_parent v e). unfold pull_down.
  destruct (Nat.eqb_spec (v / 2) top) as [up|]; [rewrite up in *|]; cases; intros; try lia.
  destruct edge as [|[]]; [now left|right; repeat split; auto; lia].
Qed.
End OnePath.
