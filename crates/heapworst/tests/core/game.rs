//! The game and its strategies.

use heapworst::formula::{Function, build_max};
use heapworst::game::{self, Game, Heap};
use heapworst::{Error, MAX_SIZE, heapsort, worst_input};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::common::{paper, seeded};

fn pulls(game: &Game) -> Vec<u32> {
    game.moves().iter().map(|played| played.key).collect()
}

#[test]
fn strategies_reproduce_the_papers_heaps() {
    use game::Strategy::{Par, Win, Z};
    for (strategy, name) in [
        (Win, "n12_heap"),
        (Win, "n30_heap"),
        (Win, "n500_heap"),
        (Par, "par15_heap"),
        (Z, "z13_heap"),
        (Z, "z14_heap"),
    ] {
        let heap = Heap::new(paper(name)).unwrap();
        assert_eq!(strategy.play(heap.size() as u64).unwrap(), Game::from(heap), "{name}");
    }
    for n in [12, 500] {
        let game = Win.play(n).unwrap();
        assert_eq!(pulls(&game), paper::<u32>(&format!("n{n}_pulls")));
        assert_eq!(game.heap().unbuild(), paper::<u32>(&format!("n{n}_array")));
    }
}

#[test]
fn the_papers_hereditary_example_loses_only_at_step_12() {
    let mut game = Game::new();
    for (key, step) in paper("hereditary22_pulls").into_iter().zip(1..) {
        assert_eq!(game.pull(key).unwrap().loss, u32::from(step == 12));
    }
    assert!(heapworst::hereditary_heaps().unwrap().contains(&game));
}

#[test]
fn playing_win_by_key_equals_the_generator() {
    for n in 1..=300 {
        let array = game::Strategy::Win.play(n).unwrap().heap().unbuild();
        assert_eq!(array, worst_input(n).unwrap().to_vec::<u32>().unwrap());
    }
}

#[test]
fn what_is_not_a_heap_or_a_path_is_refused() {
    assert_eq!(Heap::new(vec![]), Err(Error::NotAPermutation));
    assert_eq!(Heap::new(vec![3, 1, 1]), Err(Error::NotAPermutation));
    assert_eq!(Heap::new(vec![4, 1, 3, 2]), Err(Error::NotAHeap { parent: 2, child: 4 }));
    assert_eq!(game::pull_down(&mut [3, 2, 1], 2, 3), Err(Error::NotBelow { top: 2, node: 3 }));
    assert_eq!(game::un_fix_heap(&mut [1], 0), Err(Error::NoSuchIndex { index: 0, n: 1 }));
}

#[test]
fn every_function_is_finite_at_the_extremes() {
    for (function, n) in itertools::iproduct!(Function::ALL, [0, 1, 2, 3, MAX_SIZE, u64::MAX]) {
        let finite = function.at(n).map_or(n < 2, |value| value.approximate().is_finite());
        assert!(finite, "{} at {n}", function.name());
    }
}

fn games() -> impl Strategy<Value = Game> {
    prop::collection::vec(any::<Index>(), 0..150).prop_map(|choices| {
        let mut game = Game::new();
        for choice in choices {
            let moves: Vec<_> = game.heap().valid_moves().collect();
            game.play(choice.get(&moves).index).unwrap();
        }
        game
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn pull_down_and_extraction_undo_each_other(game in games(), choice: Index) {
        let (before, mut heap) = (game.heap(), game.heap().clone());
        match heap.un_remove_max(choice.index(before.size()) + 1) {
            Ok(played) => {
                prop_assert!(Heap::new(heap.keys().to_vec()).is_ok());
                prop_assert_eq!(heap.remove_max(), Some(played));
            }
            Err(error) => prop_assert!(matches!(error, Error::InvalidMove { .. }), "{}", error),
        }
        prop_assert_eq!(&heap, before);
    }

    #[test]
    fn credits_equal_the_comparisons_really_made(game in games()) {
        prop_assert_eq!(game.heap().creative_sequence(), game.moves());
        prop_assert_eq!(heapsort(&mut game.heap().keys().to_vec()).extract, game.payoff());
    }

    #[test]
    fn unbuilding_any_heap_attains_the_builds_maximum(game in games()) {
        let counts = heapsort(&mut game.heap().unbuild());
        prop_assert_eq!(counts.build, build_max(game.heap().size() as u64));
        prop_assert_eq!(counts.extract, game.payoff());
    }
}
