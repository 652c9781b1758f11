(** The schedule for equal keys is valid where the left child wins, and loses one less than [win(N)].
    Each row has the size, the loss so far, and the nodes that hold 1, 2, two 3s and a 5. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit Sift Game Level Undoing.
From Heapworst Require Import Schedule Stage Opening.

Section Tied.
Variable N : nat.

Definition row (m owed one two three three' five : nat) (ties : nat -> Prop) : Prop :=
  stage Left (tied N) tied_key 7 m owed [(one, 1); (two, 2); (three, 3); (three', 3); (five, 5)] ties.
Notation no_ties := (fun _ : nat => False).

(** Between levels, the last three leaves hold 1, 2 and 3. That 3 equals its parent. *)
Definition is_ready (Q owed : nat) : Prop :=
  row (2 * Q - 1) owed (2 * Q - 3) (2 * Q - 2) (2 * Q - 1) (Q - 1) Q (fun v => v = 2 * Q - 1).

Lemma tied_opens : is_ready 8 0.
Proof. apply opening with (fun v => v =? 15); [lia..|now vm_compute]. Qed.

Section OneLevel.
Variables k Q owed : nat.
Hypotheses (is_deep : 3 <= k) (is_power : Q = 2 ^ k) (ready : is_ready Q owed).

Lemma Q_is_large : 8 <= Q.
Proof. generalize (power_at_least 3 k). lia. Qed.

Lemma tied_in_level step : 2 * Q - 1 <= step < 4 * Q - 1 -> tied N step =
  if level_start (N + 2) <=? step then
    if step =? 2 * Q - 1 then step - 2 else if step =? 2 * Q then Q else step - 1
  else
    if step =? 2 * Q then step - 3 else if step =? 4 * Q - 2 then step - 2 else step - 1.
Proof.
  intros. pose proof Q_is_large. unfold tied.
  rewrite (level_start_is (S k) step); rewrite Nat.pow_succ_r', <- is_power; [|lia].
  clear is_power. cases.
Qed.

Ltac pulls from e x price := pull is_power from e x price ltac:(rewrite tied_in_level by lia; cases).

(** 1 and 2 take turns, at the loss of one. At the end they bring a 3 down with them. *)
Lemma fills_a_level : 4 * Q - 1 <= level_start (N + 2) -> is_ready (2 * Q) (owed + 1).
Proof.
  intros ?. pose proof Q_is_large.
  assert (r0 : row (2 * Q) owed (2 * Q - 3) (2 * Q) (2 * Q - 1) (2 * Q - 2) Q no_ties)
    by pulls ready (2 * Q - 2) 2 0.
  assert (r1 : row (2 * Q + 1) (owed + 1) (2 * Q + 1) (2 * Q) (2 * Q - 1) (2 * Q - 2) Q no_ties)
    by pulls r0 (2 * Q - 3) 1 1.
  assert (r2 : row (2 * Q + 2) (owed + 1)
    (2 * Q + 1) (2 * Q + 2) (2 * Q - 1) (2 * Q - 2) (2 * Q) no_ties) by pulls r1 (2 * Q) 2 0.
  assert (turns : forall u, Q + 1 <= u <= 2 * Q - 2 ->
    row (2 * u + 1) (owed + 1) (2 * u + 1) (2 * u) (2 * Q - 1) (2 * Q - 2) (2 * Q) no_ties).
  { apply from_to; [pulls r2 (2 * Q + 1) 1 0|]. intros u ? odd.
    assert (even : row (2 * u + 2) (owed + 1)
      (2 * u + 1) (2 * u + 2) (2 * Q - 1) (2 * Q - 2) (2 * Q) no_ties) by pulls odd (2 * u) 2 0.
    pulls even (2 * u + 1) 1 0. }
  specialize (turns (2 * Q - 2) ltac:(lia)).
  assert (r3 : row (4 * Q - 2) (owed + 1)
    (4 * Q - 3) (4 * Q - 2) (2 * Q - 1) (4 * Q - 4) (2 * Q) no_ties) by pulls turns (4 * Q - 4) 2 0.
  assert (r4 : stage Left (tied N) tied_key 7 (4 * Q - 1) (owed + 1)
    [(4 * Q - 3, 1); (4 * Q - 2, 2); (2 * Q - 1, 3); (4 * Q - 1, 3); (2 * Q, 5)]
    (fun v => v = 4 * Q - 1)) by pulls r3 (4 * Q - 4) 3 0.
  unfold is_ready, row. replace (2 * (2 * Q)) with (4 * Q) by lia.
  apply (in_another_order r4). cbn [In]. tauto.
Qed.

(** In the last level 1 and 5 take turns, and nothing is lost. The other 5 may be a parent. *)
Lemma fills_the_last : level_start (N + 2) = 2 * Q - 1 -> 7 <= N <= 4 * Q - 4 ->
  reaches Left (tied N) tied_key N owed.
Proof.
  intros ? ?. pose proof Q_is_large.
  assert (r0 : row (2 * Q) owed (2 * Q) (2 * Q - 2) (2 * Q - 1) (Q - 1) Q (fun v => v = 2 * Q - 1))
    by pulls ready (2 * Q - 3) 1 0.
  pose (at_even u := row (2 * u) owed (2 * u) (2 * Q - 2) (2 * Q - 1) (Q - 1) (2 * u - 1)
                         (fun v => v = 2 * Q - 1)).
  pose (at_odd u := row (2 * u + 1) owed (2 * u) (2 * Q - 2) (2 * Q - 1) (Q - 1) (2 * u + 1)
                        (fun v => v = 2 * Q - 1 \/ v = 2 * u + 1)).
  assert (one : forall u, Q <= u < 2 * Q - 2 -> at_odd u -> at_even (u + 1))
    by (intros u ? r; pulls r (2 * u) 1 0).
  assert (five : forall u, Q < u < 2 * Q - 2 -> at_even u -> at_odd u)
    by (intros u ? r; pulls r (2 * u - 1) 5 0).
  assert (last : at_even (2 * Q - 2)).
  { apply (from_to at_even (Q + 1) (2 * Q - 2)); [apply one; [lia|pulls r0 Q 5 0]| |lia].
    intros. apply one, five; easy || lia. }
  apply (stage_reaches last); lia.
Qed.
End OneLevel.

Lemma tied_is_ready k : 3 <= k -> 2 * 2 ^ k - 1 <= level_start (N + 2) -> is_ready (2 ^ k) (k - 3).
Proof.
  induction 1 as [|k ? IH]; [intros; apply tied_opens|]. rewrite Nat.pow_succ_r'. intros.
  replace (S k - 3) with (k - 3 + 1) by lia. apply (fills_a_level k); try apply IH; lia.
Qed.

Theorem tied_reaches : 7 <= N -> reaches Left (tied N) tied_key N (lg (N + 3) - 4).
Proof.
  intros. destruct (Nat.le_gt_cases N 15); [apply (stage_reaches tied_opens); lia|].
  assert (4 <= lg (N + 3)) by (apply (Nat.log2_le_mono 16); lia).
  pose proof (lg_bounds (N + 3)) as bounds. set (k := lg (N + 3) - 1).
  rewrite power_halves in bounds by lia. fold k in bounds.
  assert (level_start (N + 2) = 2 * 2 ^ k - 1)
    by (rewrite (level_start_is (S k)); rewrite Nat.pow_succ_r'; lia).
  replace (lg (N + 3) - 4) with (k - 3) by lia.
  apply (fills_the_last k (2 ^ k)); try apply tied_is_ready; lia.
Qed.
End Tied.
