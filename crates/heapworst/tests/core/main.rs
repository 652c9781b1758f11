//! The library, through its public items. The tests are one program, so that they share a cache.

mod budgets;
mod cancel;
mod classic;
mod common;
mod extent;
mod fallback;
mod game;
mod heavy;
mod loops;
mod models;
mod product;
mod scripts;
mod search;
mod seeded;
mod solver;
mod terms;
mod ties;
mod workloads;
