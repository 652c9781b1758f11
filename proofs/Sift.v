(** FixHeap as a relation: a key went down a path. Every run of [fix_heap] fits the relation, and
    whatever fits it is a run. So no other file looks inside that function. *)

From Heapworst Require Import Basics Heapsort Arrays Tree Credit.

(** [s] is the sibling of [v], and would be taken if their keys were equal. *)
Definition favoured (rule : tie_rule) (s v : nat) : Prop :=
  s / 2 = v / 2 /\ match rule with Left => s < v | Right => v < s end.

(** The strict inequalities that a sift from [top] to [e] leaves behind in [h]. Each key that rose is
    larger than the one that sank, and larger than a favoured sibling that it beat. *)
Definition decisive (rule : tie_rule) (top e n : nat) (h : nat -> nat) : Prop :=
  forall v, top < v -> covers v e = true ->
    h e < h (v / 2) /\ forall s, favoured rule s v -> s <= n -> h s < h (v / 2).

(** A sift among [n] nodes took the key at [top] to [e], and turned [before] into [after]. *)
Record sift rule (top e n : nat) (before after : nat -> nat) : Prop := {
  ends_below : covers top e = true;
  ends_within : e <= n;
  is_undone : agree n before (pull_down top e (after e) after);
  leaves_order : ordered top n after;
  is_decisive : decisive rule top e n after }.

(** The child that FixHeap takes. *)
Definition is_best_child rule (top n : nat) (a : nat -> nat) (child : nat) : Prop :=
  child / 2 = top /\ child <= n /\
  forall s, s / 2 = top -> s <= n -> a s <= a child /\ (favoured rule s child -> a s < a child).

Lemma fix_heap_at_leaf rule fuel top n a : n < 2 * top -> fix_heap rule fuel top n a = done a.
Proof. intros. destruct fuel; cbn [fix_heap]; now cases. Qed.

(** One level of a sift, with the choice of the child put into words. *)
Lemma fix_heap_step rule fuel top n a : 2 * top <= n -> exists child,
  is_best_child rule top n (get a) child /\
  fix_heap rule (S fuel) top n a = charge (children top n)
    (if get a top <? get a child then fix_heap rule fuel child n (swap a top child) else done a).
Proof.
  intros. cbn [fix_heap]. replace (n <? 2 * top) with false by lia. eexists. split.
  2: { f_equal. unfold children. cases. }
  unfold is_best_child, favoured, right_wins. split; [cases|]. split; [cases|]. intros s ? ?.
  assert (s = 2 * top \/ s = 2 * top + 1) as [-> | ->] by lia; destruct rule; cases.
Qed.

Lemma fix_heap_only_permutes rule n fuel : forall top a, 1 <= top -> n <= length a ->
  let b := keys (fix_heap rule fuel top n a) in
  Permutation a b /\ forall v, n < v -> get b v = get a v.
Proof.
  induction fuel; intros top a ? ?; [easy|].
  destruct (Nat.lt_ge_cases n (2 * top)); [now rewrite fix_heap_at_leaf|].
  destruct (fix_heap_step rule fuel top n a) as (child & (? & ? & _) & ->); [easy|].
  destruct (_ <? _); [|easy]. cbn [keys charge].
  destruct (IHfuel child (swap a top child)) as [same beyond]; [rewrite ?swap_length; lia..|]. split.
  - rewrite <- same. apply swap_permutes; lia.
  - intros. rewrite beyond, get_swap by lia. now cases.
Qed.

Lemma sift_that_stays rule top n a : top <= n -> ordered top n a -> sift rule top top n a a.
Proof.
  intros. split; auto using covers_self.
  - intros v ?. unfold pull_down. pose proof (covers_before v top). cases. f_equal. lia.
  - intros v ? ?%covers_before. lia.
Qed.

(** One swap, and then a sift from the child, make a sift from [top]. *)
Lemma sift_that_sinks rule top child e n a swapped b : 1 <= top ->
  ordered (top + 1) n a -> is_best_child rule top n a child -> a top < a child ->
  (forall v, 1 <= v -> swapped v = if v =? child then a top else if v =? top then a child else a v) ->
  sift rule child e n swapped b -> sift rule top e n a b.
Proof.
  intros ? order (parent & ? & best) ? swap [above ? undone order' strict].
  assert (start : covers top e = true) by (rewrite <- parent; now apply covers_from_parent).
  assert (between : forall v, top < v < child -> covers v e = false).
  { intros v ?. pose proof (one_path_gap v child e). lia. }
  assert (sank : b e = a top).
  { generalize (undone child). rewrite swap by lia. unfold pull_down. cases. }
  assert (rose : b top = a child).
  { generalize (undone top). rewrite swap by lia. unfold pull_down. cases. }
  (* Nodes off the path keep their keys. *)
  assert (aside : forall v, top < v <= n -> v <> child -> v / 2 < child -> b v = a v).
  { intros v ? ? ?. generalize (undone v) (one_path_gap child v e). rewrite swap by lia.
    unfold pull_down. cases. }
  (* The child's new key was the sinking one, or that of its own child. *)
  assert (below : b child <= a child).
  { destruct (Nat.eq_dec child e) as [<-|other]; [lia|].
    destruct (next_on_path _ _ above other) as (v & ? & up & on_path).
    generalize (undone v) (order v) (covers_before _ _ on_path). rewrite swap by lia.
    unfold pull_down. rewrite up. cases. }
  split; auto.
  - intros v ?. generalize (undone v) (between v). rewrite swap by lia. unfold pull_down.
    destruct (Nat.eqb_spec v child) as [->|]; [rewrite parent; cases|].
    destruct (Nat.eqb_spec v top) as [->|]; cases.
  - intros v ? ?. destruct (Nat.le_gt_cases child (v / 2)); [now apply order'|].
    destruct (Nat.eq_dec v child) as [->|]; [rewrite parent; lia|]. rewrite (aside v) by lia.
    destruct (Nat.eq_dec (v / 2) top) as [up|]; [rewrite up, rose; now apply best|].
    rewrite aside by lia. apply order; lia.
  - intros v ? on_path. destruct (Nat.lt_ge_cases child v); [now apply strict|].
    replace v with child by (specialize (between v); lia). rewrite parent, sank, rose.
    split; [easy|]. intros s beaten ?.
    assert (s / 2 = top /\ s <> child) by (destruct beaten, rule; lia).
    rewrite aside by lia. now apply best.
Qed.

(** If all below [top] is in order, FixHeap makes a sift. *)
Theorem fix_heap_is_a_sift rule n fuel : forall top a,
  1 <= top <= n -> n < top + fuel -> n <= length a -> ordered (top + 1) n (get a) ->
  exists e, sift rule top e n (get a) (get (keys (fix_heap rule fuel top n a))).
Proof.
  induction fuel; intros top a ? ? ? order; [lia|].
  destruct (Nat.lt_ge_cases n (2 * top)).
  { rewrite fix_heap_at_leaf by easy. exists top. apply sift_that_stays; [easy|].
    intros v ? ?. lia. }
  destruct (fix_heap_step rule fuel top n a) as (child & best & ->); [easy|].
  pose proof best as (? & ? & largest). destruct (Nat.ltb_spec (get a top) (get a child)).
  - destruct (IHfuel child (swap a top child)) as [e rest]; [rewrite ?swap_length; lia..| |].
    { intros v ? ?. rewrite !get_swap by lia. cases. apply order; lia. }
    exists e. eapply sift_that_sinks; try eassumption; [easy|]. intros. apply get_swap; lia.
  - exists top. apply sift_that_stays; [easy|]. intros v ? ?.
    destruct (Nat.eq_dec (v / 2) top) as [up|]; [|apply order; lia].
    cbn [keys charge done]. rewrite up. destruct (largest v); lia.
Qed.

(** A sift that goes on from [top] goes to the best child. *)
Lemma sift_takes_the_best_child rule top e n a b next child : 1 <= top ->
  sift rule top e n a b -> next / 2 = top -> covers next e = true ->
  is_best_child rule top n a child -> child = next.
Proof.
  intros ? [_ ? undone order strict] up on_path (up' & ? & best).
  pose proof (covers_before _ _ on_path). destruct (Nat.eq_dec child next); [easy|exfalso].
  assert (a next = b top) by (rewrite undone by lia; unfold pull_down; rewrite up; cases).
  assert (a child = b child).
  { rewrite undone by lia. generalize (one_path_gap child next e) (one_path_gap next child e).
    unfold pull_down. cases. }
  destruct (strict next) as [_ beaten]; [lia..|]. specialize (beaten child).
  specialize (order child). specialize (best next). unfold favoured in *.
  rewrite up, up' in *. destruct rule; lia.
Qed.

(** Conversely, FixHeap makes any such sift again, and pays its credit. *)
Theorem a_sift_is_fix_heap rule e n b fuel : forall top a,
  1 <= top -> n < top + fuel -> n <= length a -> sift rule top e n (get a) b ->
  agree n (get (keys (fix_heap rule fuel top n a))) b /\
  comparisons (fix_heap rule fuel top n a) = credit top e n.
Proof.
  induction fuel; intros top a ? ? ? whole; pose proof whole as [above ? undone order strict];
    pose proof (covers_before _ _ above); [lia|].
  destruct (Nat.eq_dec top e) as [<-|other].
  - assert (same : agree n (get a) b).
    { intros v ?. rewrite undone by easy. unfold pull_down. pose proof (covers_before v top).
      cases. f_equal. lia. }
    rewrite credit_at_top. destruct (Nat.lt_ge_cases n (2 * top)).
    { rewrite fix_heap_at_leaf by easy. split; [easy|]. unfold children. now cases. }
    destruct (fix_heap_step rule fuel top n a) as (child & (up & ? & _) & ->); [easy|].
    specialize (order child). rewrite up in order. rewrite !same by lia. cases. now split; cbn.
  - destruct (next_on_path _ _ above other) as (next & ? & up & on_path).
    pose proof (covers_before _ _ on_path).
    destruct (fix_heap_step rule fuel top n a) as (child & best & ->); [lia|].
    replace child with next by (symmetry; eapply sift_takes_the_best_child; eauto). clear best child.
    assert (sank : get a top = b e) by (rewrite undone by lia; unfold pull_down; cases).
    assert (rose : get a next = b top) by (rewrite undone by lia; unfold pull_down; rewrite up; cases).
    destruct (strict next) as [smaller _]; [easy..|]. rewrite up in smaller. cases.
    destruct (IHfuel next (swap a top next)) as [same cost]; [rewrite ?swap_length; lia..| |].
    { split; auto; [|intros v ? ?; apply order; lia|intros v ? ?; apply strict; lia].
      intros v ?. rewrite get_swap, sank, rose, (undone v) by lia.
      generalize (one_path_gap v next e). unfold pull_down. cases. intros _. f_equal. lia. }
    split; [easy|]. cbn [comparisons charge]. rewrite cost, <- up, credit_step; lia.
Qed.
