//! libc++'s heap for arithmetic types, whose build sifts only where every child has a sibling.

use super::full_descent::FullDescent;
use super::push_each;
use crate::sort::{Heap, Ops};
use crate::tree::odd_prefix;

pub(crate) struct FullDescentOdd;

impl Heap for FullDescentOdd {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        if len > 1 {
            FullDescent.heapify(tape, odd_prefix(len));
            push_each(self, tape, len..=len);
        }
    }

    fn replace(&self, tape: &mut dyn Ops, len: usize) {
        FullDescent.replace(tape, len);
    }

    fn pop(&self, tape: &mut dyn Ops, len: usize) -> usize {
        FullDescent.pop(tape, len)
    }
}
