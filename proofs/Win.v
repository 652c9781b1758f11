(** The paper's schedule [win(N)] is valid, and loses no more than any game must. Each [assert] below
    is one row of a table: the size, the loss so far, and the nodes that hold 1, 2, 3 and 4.
    After [pulls] stand the row before, the node that is pulled, its key, and the loss. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift Game Level Undoing.
From Heapworst Require Import Schedule Stage Opening.

Section Win.
Variables (rule : tie_rule) (N : nat).

Definition row (m owed one two three four : nat) : Prop :=
  stage rule (win N) id 1 m owed [(one, 1); (two, 2); (three, 3); (four, 4)] (fun _ => False).

(** Between levels, the last family holds 1, 2 and 3, and the first leaf holds 4. *)
Definition is_ready (Q owed : nat) : Prop := row (2 * Q - 1) owed (2 * Q - 1) (2 * Q - 2) (Q - 1) Q.

Lemma win_opens : is_ready 4 0.
Proof. apply opening with (fun _ => false); [lia|easy|destruct rule; now vm_compute]. Qed.

Section OneLevel.
Variables k Q owed : nat.
Hypotheses (is_deep : 2 <= k) (is_power : Q = 2 ^ k) (ready : is_ready Q owed).

Lemma Q_is_large : 4 <= Q.
Proof. generalize (power_at_least 2 k). lia. Qed.

Lemma win_in_level step : 2 * Q - 1 <= step < 4 * Q - 1 -> win N step =
  if level_start N <=? step then
    if step =? 2 * Q then Q else if (step =? 2 * Q - 1) || (step =? 4 * Q - 4) then step else step - 1
  else
    if (step =? 2 * Q - 1) || (step =? 2 * Q + 3) then step
    else if (step =? 2 * Q) || (step =? 2 * Q + 4) then step - 2 else step - 1.
Proof.
  intros. pose proof Q_is_large. unfold win.
  rewrite (level_start_is (S k) step); rewrite Nat.pow_succ_r', <- is_power; [|lia].
  clear is_power. cases.
Qed.

Ltac pulls from e x price := pull is_power from e x price ltac:(rewrite win_in_level by lia; cases).

(** [par] loses one early, to bring 2 beside 1. Then they take turns, and 4 stays at the left. *)
Lemma par_fills_a_level : 4 * Q - 1 <= level_start N -> is_ready (2 * Q) (owed + 1).
Proof.
  intros ?. pose proof Q_is_large.
  assert (r0 : row (2 * Q) owed (2 * Q) (2 * Q - 2) (2 * Q - 1) Q) by pulls ready (2 * Q - 1) 1 0.
  assert (r1 : row (2 * Q + 1) (owed + 1) (2 * Q) (2 * Q + 1) (2 * Q - 1) Q)
    by pulls r0 (2 * Q - 2) 2 1.
  assert (r2 : row (2 * Q + 2) (owed + 1) (2 * Q + 2) (2 * Q + 1) (2 * Q - 1) (2 * Q))
    by pulls r1 (2 * Q) 1 0.
  assert (r3 : row (2 * Q + 3) (owed + 1) (2 * Q + 2) (2 * Q + 3) (2 * Q - 1) (2 * Q))
    by pulls r2 (2 * Q + 1) 2 0.
  assert (r4 : row (2 * Q + 4) (owed + 1) (2 * Q + 2) (2 * Q + 4) (2 * Q - 1) (2 * Q))
    by pulls r3 (2 * Q + 3) 2 0.
  assert (turns : forall u, Q + 2 <= u <= 2 * Q - 1 ->
    row (2 * u + 1) (owed + 1) (2 * u + 1) (2 * u) (2 * Q - 1) (2 * Q)).
  { apply from_to; [pulls r4 (2 * Q + 2) 1 0|]. intros u ? odd.
    assert (even : row (2 * u + 2) (owed + 1) (2 * u + 1) (2 * u + 2) (2 * Q - 1) (2 * Q))
      by pulls odd (2 * u) 2 0.
    pulls even (2 * u + 1) 1 0. }
  unfold is_ready. replace (2 * (2 * Q) - 1) with (2 * (2 * Q - 1) + 1) by lia.
  replace (2 * (2 * Q) - 2) with (2 * (2 * Q - 1)) by lia. apply turns. lia.
Qed.

(** The paper's [gre] plays the last level. It lets 1 and 4 take turns, and loses nothing until they
    reach the node that holds 2. *)
Lemma gre_fills_the_last : level_start N = 2 * Q - 1 -> 2 * Q - 1 <= N < 4 * Q - 1 ->
  reaches rule (win N) id N (if N <=? 4 * Q - 4 then owed else owed + 1).
Proof.
  intros ? ?. pose proof Q_is_large.
  assert (r0 : row (2 * Q) owed (2 * Q) (2 * Q - 2) (2 * Q - 1) Q) by pulls ready (2 * Q - 1) 1 0.
  assert (turns : forall u, Q + 1 <= u <= 2 * Q - 2 ->
    row (2 * u) owed (2 * u) (2 * Q - 2) (2 * Q - 1) (2 * u - 1)).
  { apply from_to.
    - assert (odd : row (2 * Q + 1) owed (2 * Q) (2 * Q - 2) (2 * Q - 1) (2 * Q + 1)) by pulls r0 Q 4 0.
      pulls odd (2 * Q) 1 0.
    - intros u ? even.
      assert (odd : row (2 * u + 1) owed (2 * u) (2 * Q - 2) (2 * Q - 1) (2 * u + 1))
        by pulls even (2 * u - 1) 4 0.
      pulls odd (2 * u) 1 0. }
  specialize (turns (2 * Q - 2) ltac:(lia)).
  assert (r1 : row (4 * Q - 3) (owed + 1) (4 * Q - 3) (4 * Q - 4) (2 * Q - 1) (4 * Q - 5))
    by pulls turns (4 * Q - 4) 1 1.
  assert (r2 : row (4 * Q - 2) (owed + 1) (4 * Q - 3) (4 * Q - 2) (2 * Q - 1) (4 * Q - 5))
    by pulls r1 (4 * Q - 4) 2 0.
  cases; [apply (stage_reaches turns)|apply (stage_reaches r2)]; lia.
Qed.
End OneLevel.

Lemma win_is_ready k : 2 <= k -> 2 * 2 ^ k - 1 <= level_start N -> is_ready (2 ^ k) (k - 2).
Proof.
  induction 1 as [|k ? IH]; [intros; apply win_opens|]. rewrite Nat.pow_succ_r'. intros.
  replace (S k - 2) with (k - 2 + 1) by lia. apply (par_fills_a_level k); try apply IH; lia.
Qed.

Theorem win_reaches : 1 <= N -> reaches rule (win N) id N (lg (N + 3) - 3).
Proof.
  intros. destruct (Nat.le_gt_cases N 7); [apply (stage_reaches win_opens); lia|].
  assert (3 <= lg (N + 1)) by (apply (Nat.log2_le_mono 8); lia).
  pose proof (lg_bounds (N + 1)) as bounds. set (k := lg (N + 1) - 1).
  assert (start : level_start N = 2 * 2 ^ k - 1)
    by (unfold level_start; now rewrite power_halves by lia).
  rewrite power_halves in bounds by lia. fold k in bounds.
  replace (lg (N + 3) - 3) with (if N <=? 4 * 2 ^ k - 4 then k - 2 else k - 2 + 1).
  - apply (gre_fills_the_last k); try apply win_is_ready; lia.
  - cases; [rewrite (lg_between (S k))|rewrite (lg_between (S (S k)))]; rewrite ?Nat.pow_succ_r'; lia.
Qed.
End Win.
