(** Tactics, sums and logarithms that the other files share. *)

From Coq Require Export Arith Bool Lia List Permutation ZifyBool ZifyNat.
Export ListNotations.

#[export] Unset Lia Cache.
#[export] Unset Nia Cache.
Global Arguments Nat.add : simpl never.
Global Arguments Nat.mul : simpl never.
Global Arguments Nat.div : simpl never.
Global Arguments Nat.modulo : simpl never.

(** Splits the goal at each [if], innermost first, and drops the cases that arithmetic rules out. *)
Ltac cases :=
  repeat match goal with
  | |- context [if ?test then _ else _] =>
      lazymatch test with context [if _ then _ else _] => fail | _ => destruct test eqn:?; try lia end
  end.

(** [f 0 + ... + f (n - 1)]. *)
Fixpoint sum_below (f : nat -> nat) (n : nat) : nat :=
  match n with 0 => 0 | S last => sum_below f last + f last end.

Lemma sum_below_next f n : sum_below f (n + 1) = sum_below f n + f n.
Proof. now rewrite Nat.add_1_r. Qed.

Lemma sum_below_grows f m n : m <= n -> sum_below f m <= sum_below f n.
Proof. induction 1; simpl; lia. Qed.

Lemma sum_below_ext f g n : (forall i, i < n -> f i = g i) -> sum_below f n = sum_below g n.
Proof. induction n; intros same; simpl; [easy|]. rewrite IHn, same; auto. Qed.

(** Induction from [low] up to [high]. *)
Lemma from_to (P : nat -> Prop) low high :
  P low -> (forall m, low <= m < high -> P m -> P (m + 1)) -> forall m, low <= m <= high -> P m.
Proof.
  intros first next m [above below]. induction above; [easy|].
  rewrite <- Nat.add_1_r. apply next; [|apply IHabove]; lia.
Qed.

(** A statement about [0..n] that the machine checks by running it. *)
Definition all_up_to (n : nat) (test : nat -> bool) : bool := forallb test (seq 0 (S n)).

Lemma all_up_to_holds n test v : all_up_to n test = true -> v <= n -> test v = true.
Proof. unfold all_up_to. rewrite forallb_forall. intros all ?. apply all, in_seq. lia. Qed.

Notation lg := Nat.log2.

Lemma lg_between k n : 2 ^ k <= n < 2 * 2 ^ k -> lg n = k.
Proof. intros. apply Nat.log2_unique; [lia|]. now rewrite Nat.pow_succ_r'. Qed.

Lemma lg_bounds n : 1 <= n -> 2 ^ lg n <= n < 2 * 2 ^ lg n.
Proof. intros. rewrite <- Nat.pow_succ_r'. now apply Nat.log2_spec. Qed.

Lemma lg_half n : 2 <= n -> lg n = lg (n / 2) + 1.
Proof.
  intros. pose proof (lg_bounds (n / 2)). apply lg_between.
  rewrite Nat.add_1_r, Nat.pow_succ_r'. lia.
Qed.

Lemma power_at_least j k : j <= k -> 2 ^ j <= 2 ^ k.
Proof. now apply Nat.pow_le_mono_r. Qed.

Lemma power_halves k : 1 <= k -> 2 ^ k = 2 * 2 ^ (k - 1).
Proof. intros. rewrite <- Nat.pow_succ_r'. f_equal. lia. Qed.

Lemma partner_after {A B} (R : A -> B -> Prop) l l' x : Forall2 R l l' -> In x l ->
  exists y, In y l' /\ R x y.
Proof. induction 1; cbn; firstorder (subst; eauto). Qed.

Lemma partner_before {A B} (R : A -> B -> Prop) l l' y : Forall2 R l l' -> In y l' ->
  exists x, In x l /\ R x y.
Proof. induction 1; cbn; firstorder (subst; eauto). Qed.
