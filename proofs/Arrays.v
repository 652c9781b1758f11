(** What [swap] does, and lists made from functions. Every other file reads an array through [get]. *)

From Coq Require Import Sorted.
From Heapworst Require Import Basics Heapsort.

Lemma set_later x a i key : set (x :: a) (S (S i)) key = x :: set a (S i) key.
Proof. unfold set. simpl. now rewrite Nat.sub_0_r. Qed.

Lemma get_later x a i : get (x :: a) (S (S i)) = get a (S i).
Proof. unfold get. simpl. now rewrite Nat.sub_0_r. Qed.

Lemma get_set a : forall i key v, 1 <= i <= length a -> 1 <= v ->
  get (set a i key) v = if v =? i then key else get a v.
Proof.
  induction a; intros [|[|i]] key [|[|v]] within ?; simpl in within; try lia; try reflexivity.
  rewrite set_later, !get_later. apply (IHa (S i) key (S v)); lia.
Qed.

Lemma set_exchanges a : forall i key, 1 <= i <= length a ->
  Permutation (key :: a) (get a i :: set a i key).
Proof.
  induction a; intros [|[|i]] key within; simpl in within; try lia; [apply perm_swap|].
  rewrite set_later, get_later, perm_swap, (IHa (S i)) by lia. apply perm_swap.
Qed.

Lemma set_length a i key : 1 <= i <= length a -> length (set a i key) = length a.
Proof. intros within. apply (set_exchanges a i key), Permutation_length in within. simpl in *. lia. Qed.

Lemma get_swap a i j v : 1 <= i <= length a -> 1 <= j <= length a -> 1 <= v ->
  get (swap a i j) v = if v =? j then get a i else if v =? i then get a j else get a v.
Proof. intros. unfold swap. now rewrite !get_set by (rewrite ?set_length; lia). Qed.

Lemma swap_permutes a i j : 1 <= i <= length a -> 1 <= j <= length a -> Permutation a (swap a i j).
Proof.
  intros. apply Permutation_cons_inv with (get a j).
  rewrite (set_exchanges a i), (set_exchanges (set a i (get a j)) j) by (rewrite ?set_length; lia).
  rewrite get_set by lia. now destruct (j =? i).
Qed.

Lemma swap_length a i j : 1 <= i <= length a -> 1 <= j <= length a -> length (swap a i j) = length a.
Proof. intros. symmetry. now apply Permutation_length, swap_permutes. Qed.

(** [f] and [g] hold the same keys at the nodes [1..n]. *)
Definition agree (n : nat) (f g : nat -> nat) : Prop := forall v, 1 <= v <= n -> f v = g v.

Definition listed (n : nat) (h : nat -> nat) : list nat := map h (seq 1 n).

Lemma listed_length n h : length (listed n h) = n.
Proof. unfold listed. now rewrite map_length, seq_length. Qed.

Lemma get_listed n h : agree n (get (listed n h)) h.
Proof.
  intros v ?. unfold get. rewrite nth_indep with (d' := h 0) by (rewrite listed_length; lia).
  unfold listed. rewrite map_nth, seq_nth by lia. f_equal. lia.
Qed.

Lemma is_listed a h : agree (length a) (get a) h -> a = listed (length a) h.
Proof.
  intros same. apply nth_ext with 0 0; [now rewrite listed_length|]. intros i ?.
  replace i with (S i - 1) by lia. change (get a (S i) = get (listed (length a) h) (S i)).
  rewrite same, get_listed by lia. easy.
Qed.

Lemma listed_sorted n h : (forall v, 1 <= v < n -> h v <= h (v + 1)) -> Sorted le (listed n h).
Proof.
  intros rises.
  assert (from : forall len v, 1 <= v -> v + len <= n + 1 -> Sorted le (map h (seq v len))).
  { induction len; intros; simpl; constructor; [apply IHlen; lia|].
    destruct len; constructor. rewrite <- Nat.add_1_r. apply rises. lia. }
  apply from; lia.
Qed.

Lemma distinct_keys a u v : NoDup a -> 1 <= u <= length a -> 1 <= v <= length a ->
  get a u = get a v -> u = v.
Proof. unfold get. intros distinct ? ? same. apply (NoDup_nth a 0) in same; auto; lia. Qed.
