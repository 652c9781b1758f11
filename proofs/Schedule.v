(** The worst-case inputs, move for move as the generator makes them. Compare this file with
    [Schedule::position] in crates/heapworst/src/generate/schedule.rs. *)

From Heapworst Require Import Basics Arrays Game Build.

(** Here [step] numbers the moves: it is the move on a heap of [step] keys. This is the first move
    that fills the same level as that one. *)
Definition level_start (step : nat) : nat := 2 ^ lg (step + 1) - 1.

(** The node that each move pulls under the paper's [win(N)]. *)
Definition win (N step : nat) : nat :=
  if step <=? 6 then nth (step - 1) [1; 2; 3; 4; 4; 5] 0 else
  let start := level_start step in
  let offset := step - start in
  if Nat.max (level_start N) 7 <=? step then
    if offset =? 0 then step else if offset =? 1 then step / 2
    else if offset =? start - 2 then step else step - 1
  else
    if (offset =? 0) || (offset =? 4) then step
    else if (offset =? 1) || (offset =? 5) then step - 2 else step - 1.

(** The same where keys may be equal, and the left child wins. *)
Definition tied (N step : nat) : nat :=
  if step <=? 8 then nth (step - 1) [1; 2; 3; 4; 5; 5; 6; 8] 0 else
  let start := level_start step in
  let offset := step - start in
  if (15 <=? step) && (level_start (N + 2) <=? step) then
    if offset =? 0 then step - 2 else if offset =? 1 then step / 2 else step - 1
  else
    if offset =? 1 then step - 3 else if offset =? start then step - 2 else step - 1.

(** Its keys are 1, 2, 3, 3, 5, 5, 7, 8, .... *)
Definition tied_key (m : nat) : nat := if (m =? 4) || (m =? 6) then m - 1 else m.

(** The heap of [m] keys, where the moves pull the nodes [index], and the roots are [key]. *)
Fixpoint play (index key : nat -> nat) (m : nat) : nat -> nat :=
  match m with
  | 0 | 1 => fun _ => key 1
  | S step => undo_pop step (index step) (key m) (play index key step)
  end.

(** The array from which the build makes that heap at its greatest cost. *)
Definition input (index key : nat -> nat) (N : nat) : list nat :=
  listed N (unbuild (N / 2) N (play index key N)).

Definition worst_input (N : nat) : list nat := input (win N) id N.
Definition worst_tied_input (N : nat) : list nat :=
  if N <? 13 then worst_input N else input (tied N) tied_key N.

Lemma level_start_is k step : 2 ^ k - 1 <= step < 2 * 2 ^ k - 1 -> level_start step = 2 ^ k - 1.
Proof. intros. unfold level_start. now rewrite (lg_between k) by lia. Qed.
