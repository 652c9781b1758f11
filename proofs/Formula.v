(** The sums of the limits, less the least loss, are the paper's formulas. *)

From Coq Require Import ZArith.
From Heapworst Require Import Basics Heapsort Statement Tree Credit Build.

(** [lg (n/1) + ... + lg (n/i)]: the heights of the first [i] nodes. *)
Definition heights (i n : nat) : nat := sum_below (fun v => lg (n / v)) (S i).

Lemma leaves_have_no_height n i : n / 2 <= i -> heights i n = heights (n / 2) n.
Proof.
  induction 1 as [|i ? IH]; [easy|]. unfold heights in *. cbn [sum_below] in *.
  rewrite IH, (height_step (S i)) by lia. cases.
Qed.

(** Without its leaves, a tree of [n] nodes is one of [n/2], and each node is one lower. *)
Lemma heights_of_half n i : i <= n / 2 -> heights i n = i + heights i (n / 2).
Proof.
  induction i; intros; [easy|]. unfold heights in *. cbn [sum_below] in *.
  rewrite IHi, (height_step (S i) n), (Nat.div_div n 2 (S i)) by lia. cases.
Qed.

Lemma heights_halve n : heights n n = n / 2 + heights (n / 2) (n / 2).
Proof. now rewrite leaves_have_no_height, heights_of_half by lia. Qed.

(** The heights of [n] nodes sum to [n - s2 n], and [s2 (n - 1)] is [s2 n - 1 + e2 n]. *)
Lemma sum_of_heights p : let n := Pos.to_nat p in
  (Z.of_nat (heights n n) = Z.pos p - s2 p /\
   Z.of_nat (heights (n - 1) (n - 1)) = Z.pos p - s2 p - e2 p)%Z.
Proof.
  induction p as [p [IH _]|p [IH IH']|]; cbn [s2 e2]; [| |easy]; split; rewrite heights_halve.
  - replace (Pos.to_nat p~1 / 2) with (Pos.to_nat p); lia.
  - replace ((Pos.to_nat p~1 - 1) / 2) with (Pos.to_nat p); lia.
  - replace (Pos.to_nat p~0 / 2) with (Pos.to_nat p); lia.
  - replace ((Pos.to_nat p~0 - 1) / 2) with (Pos.to_nat p - 1); lia.
Qed.

Theorem build_formula n : 1 <= n -> Z.of_nat (build_limit (n / 2) n) = build_max (Z.of_nat n).
Proof.
  intros. assert (parts : forall i, build_limit i n = heights i n + heights i (n - 1)).
  { induction i; [easy|]. unfold build_limit, heights, limit in *. cbn [sum_below] in *. lia. }
  pose proof (sum_of_heights (Z.to_pos (Z.of_nat n))) as sums. cbn zeta in sums.
  replace (Pos.to_nat _) with n in sums by lia. 
  rewrite (leaves_have_no_height n), (leaves_have_no_height (n - 1)) in sums by lia.
  rewrite parts, (leaves_have_no_height (n - 1)) by lia. unfold build_max. lia.
Qed.

(** The paper's upper-bound payoff. *)
Lemma sum_of_limits n : 2 <= n -> let L := lg (n - 1) in
  sum_below (limit 1) n + 4 * 2 ^ L = 2 * (n - 1) * L + L + 4.
Proof.
  induction 1 as [|n ? IH]; [easy|]. cbn [sum_below] in *. unfold limit at 2.
  rewrite !Nat.div_1_r. replace (S n - 1) with n by lia.
  pose proof (lg_bounds (n - 1)). set (L := lg (n - 1)) in *.
  destruct (Nat.eq_dec n (2 * 2 ^ L)).
  - rewrite (lg_between (S L) n); rewrite Nat.pow_succ_r'; nia.
  - rewrite (lg_between L n); nia.
Qed.

Lemma lg_in_Z n : 1 <= n -> Z.log2 (Z.of_nat n) = Z.of_nat (lg n).
Proof. intros ?%lg_bounds. apply Z.log2_unique; [lia|]. rewrite Z.pow_succ_r; lia. Qed.

(** The paper spreads the least loss over its terms [min (L, 2)] and [c]. *)
Lemma least_loss n : 2 <= n -> let L := lg (n - 1) in
  (Z.of_nat L - Z.of_nat (lg (n + 3) - 3) = Z.min (Z.of_nat L) 2 + c (Z.of_nat n))%Z.
Proof.
  intros. destruct (Nat.le_gt_cases n 8).
  { do 9 (destruct n as [|n]; [easy || lia|]). lia. }
  unfold c. rewrite Z.log2_up_eqn by lia. replace (Z.pred _) with (Z.of_nat (n - 1)) by lia.
  rewrite lg_in_Z, Z.pow_succ_r by lia. pose proof (lg_bounds (n - 1)). fold L in H1 |- *.
  assert (3 <= L) by (apply (Nat.log2_le_mono 8); lia).
  cases; [rewrite (lg_between L)|rewrite (lg_between (S L)); rewrite ?Nat.pow_succ_r']; lia.
Qed.

Theorem extraction_formula n : 2 <= n ->
  (Z.of_nat (sum_below (limit 1) n) - Z.of_nat (lg (n + 3) - 3) = extract_max (Z.of_nat n))%Z.
Proof.
  intros large. generalize (sum_of_limits n large) (least_loss n large). unfold extract_max.
  replace (Z.of_nat n - 1)%Z with (Z.of_nat (n - 1)) by lia. rewrite lg_in_Z, Z.pow_add_r by lia.
  generalize (lg (n - 1)) (n - 1). cbn zeta. lia.
Qed.

Lemma gain_of_left n :
  (Z.of_nat (lg (n + 3) - 3) = Z.of_nat (lg (n + 3) - 4) + gain Left (Z.of_nat n))%Z.
Proof. pose proof (Nat.log2_le_pow2 (n + 3) 4). unfold gain. cases. Qed.
