//! The library, through its public items. The tests are one program, so that they are linked once.

mod adversary;
mod budgets;
mod cancel;
mod check;
mod classic;
mod common;
mod extent;
mod fallback;
mod game;
mod heavier;
mod heavy;
mod identify;
mod loops;
mod means;
mod models;
mod other_sorts;
mod product;
mod records;
mod scripts;
mod search;
mod seeded;
mod solver;
mod terms;
mod ties;
mod workloads;
