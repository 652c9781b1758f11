//! The game and its strategies.

use heapworst::formula::{Function, build_max, extract_max};
use heapworst::game::{self, Game, Heap, Outlook};
use heapworst::{Error, MAX_SIZE, Phase, Problem, heapsort, worst_input};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::common::{paper, seeded};
use crate::extent::up_to;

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

fn following_hints(mut game: Game, goal: usize) -> Game {
    while let Outlook::Open(next) = game.outlook(goal).unwrap() {
        game.play(next.index).unwrap();
    }
    game
}

#[test]
fn hints_win_every_goal_from_the_start() {
    for goal in 1..=Game::LARGEST_GOAL {
        let game = following_hints(Game::new(), goal);
        assert_eq!((game.heap().size(), game.outlook(goal).unwrap()), (goal, Outlook::Won));
        assert_eq!(heapsort(&mut game.heap().keys().to_vec()).extract, extract_max(goal as u64));
    }
    assert!(Game::new().outlook(128).is_err());
}

/// Tries every move that has not lost too much already.
fn can_win(game: &Game, goal: usize) -> bool {
    let rest = (game.heap().size()..goal).map(|n| heapworst::formula::max_credit(n as u64));
    let most = game.payoff() + u128::from(rest.sum::<u32>());
    most >= extract_max(goal as u64)
        && (game.heap().size() == goal || game.successors().any(|next| can_win(&next, goal)))
}

/// Gives `visit` each game of up to `keys` keys that is one move from an open one, and whether it is still open.
fn each_game(game: &Game, goal: usize, keys: usize, visit: &impl Fn(&Game, bool)) {
    for next in game.successors() {
        let outlook = next.outlook(goal).unwrap();
        let is_open = outlook != Outlook::Lost { undo: 1, is_certain: true };
        assert!(!is_open || matches!(outlook, Outlook::Open(_) | Outlook::Won), "{outlook:?}");
        visit(&next, is_open);
        if is_open && next.heap().size() < keys {
            each_game(&next, goal, keys, visit);
        }
    }
}

#[test]
fn a_goal_is_lost_just_when_brute_force_finds_no_win() {
    for goal in 2..=up_to(15, 25) {
        let visit = |game: &Game, is_open| assert_eq!(is_open, can_win(game, goal), "{game:?}");
        each_game(&Game::new(), goal, goal.min(15), &visit);
    }
}

// From 16 keys on, these goals are in the level that is being filled, where the search does not go back.
#[test]
fn the_search_gives_up_on_no_goal_up_to_31() {
    for goal in up_to(28..=29, 16..=31) {
        each_game(&Game::new(), goal, 16, &|_, _| ());
    }
}

#[test]
fn no_start_of_a_worst_case_is_called_lost_for_certain() {
    for goal in (20..=127).step_by(up_to(9, 1)).chain([28, 29, 30, 31, 61, 62, 63, 126]) {
        let problem = Problem::default().with_phase(Phase::Extract).with_seed(goal as u64);
        let scattered = Heap::new(problem.input(goal as u64).unwrap().to_vec().unwrap()).unwrap();
        let games = [Game::from(scattered), game::Strategy::Z.play(goal as u64).unwrap()];
        for mut game in games.into_iter().filter(|own| own.payoff() == extract_max(goal as u64)) {
            while game.undo().is_some() {
                let outlook = game.outlook(goal).unwrap();
                assert!(!matches!(outlook, Outlook::Lost { is_certain: true, .. }), "{game:?}");
            }
        }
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
    fn hints_win_once_a_lost_game_is_undone_as_told(mut game in games(), goal in 2..=127_usize) {
        if let Outlook::Lost { undo, .. } = game.outlook(goal).unwrap() {
            (0..undo).for_each(|_| assert!(game.undo().is_some()));
        }
        let game = following_hints(game, goal);
        let credits = game.moves()[..goal - 1].iter().map(|own| u128::from(own.credit));
        prop_assert_eq!(credits.sum::<u128>(), extract_max(goal as u64));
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
