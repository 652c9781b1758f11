(** What each move loses while one level is filled. The level has the nodes from [2Q] to [4Q - 1],
    where [Q = 2^k]. Their parents are the nodes from [Q] to [2Q - 1]. A family is the children of
    one parent. *)

From Heapworst Require Import Basics Tree Credit Game.

(** The nodes whose pull loses nothing: a family of two on the last level, with its parent. While
    that level has a single node, it and its parent lose nothing either. *)
Definition is_free (Q m e : nat) : Prop :=
  Q <= e /\ (2 * e < m \/ m = 2 * Q /\ (e = Q \/ e = m) \/ 2 * Q <= e /\ (e < m \/ m mod 2 = 1)).

(** Those that lose at most one comparison. *)
Definition is_cheap (Q m e : nat) : Prop := m = 2 * Q /\ Q <= e \/ Q <= e /\ (2 * e <= m \/ 2 * Q <= e).

Lemma limit_in_level k m : let Q := 2 ^ k in 2 * Q <= m < 4 * Q ->
  limit 1 m = if m =? 2 * Q then 2 * k + 1 else 2 * k + 2.
Proof.
  intros. unfold limit. rewrite !Nat.div_1_r, (lg_between (S k) m) by (rewrite Nat.pow_succ_r'; lia).
  cases; [rewrite (lg_between k)|rewrite (lg_between (S k)); rewrite ?Nat.pow_succ_r']; lia.
Qed.

Lemma credit_by_depth e m : 2 <= e <= m ->
  credit 1 e m + (if 2 * (e / 2) =? m then 1 else 0) = 2 * lg e + children e m.
Proof.
  intros. unfold credit. change (lg 1) with 0. rewrite (lg_half e) by lia.
  generalize (children e m). unfold children. intros. cases.
Qed.

(** The limit is [2k + 2], or one less at the level's first node. The credit goes by [e]'s depth. *)
Lemma loss_in_level k m e : let Q := 2 ^ k in 1 <= k -> 2 * Q <= m < 4 * Q -> 1 <= e <= m ->
  (loss m e = 0 <-> is_free Q m e) /\ (is_cheap Q m e -> loss m e <= 1) /\
  (loss m e <= 1 -> m = 2 * Q \/ is_cheap Q m e).
Proof.
  intros Q ? ? ?. unfold loss, is_free, is_cheap. rewrite (limit_in_level k) by easy. fold Q.
  assert (even : Q = 2 * 2 ^ (k - 1)) by now apply power_halves.
  assert (depth : e < Q /\ lg e < k \/ Q <= e < 2 * Q /\ lg e = k \/ 2 * Q <= e /\ lg e = S k).
  { generalize (Nat.log2_lt_pow2 e k) (lg_between k e) (lg_between (S k) e).
    rewrite Nat.pow_succ_r'. fold Q. lia. }
  revert even. generalize (2 ^ (k - 1)). clearbody Q. intros.
  destruct (Nat.eq_dec e 1) as [->|]; [rewrite credit_at_top; unfold children; cases|].
  generalize (credit_by_depth e m). unfold children. destruct depth as [|[|]]; cases.
Qed.

(** On a full tree, every leaf is free. *)
Lemma loss_before_level k e : let Q := 2 ^ k in 1 <= k -> Q <= e < 2 * Q -> loss (2 * Q - 1) e = 0.
Proof.
  intros Q ? ?. assert (Q = 2 * 2 ^ (k - 1)) by now apply power_halves.
  unfold loss. rewrite (limit_in_level (k - 1)) by lia.
  generalize (credit_by_depth e (2 * Q - 1)). rewrite (lg_between k e) by easy. clearbody Q. cases.
Qed.
