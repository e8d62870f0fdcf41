//! The library under an allocator that counts and refuses. The allocator is global, and the test harness
//! allocates whenever a test starts or ends, so this program has one test.

mod refusals;
mod small;
#[path = "../support/mod.rs"]
mod support;

use nsfact::Allocator;
use support::allocator::Counting;

#[global_allocator]
static ALLOCATOR: Allocator<Counting> = Allocator(Counting::new(true));
static SYSTEM: &Counting = &ALLOCATOR.0;

#[test]
fn allocations() {
    small::only_the_results_are_allocated();
    refusals::the_real_peak_keeps_to_the_budget();
    refusals::a_refused_allocation_gives_an_error_and_leaks_nothing();
    refusals::a_cap_on_all_memory_gives_an_error();
    refusals::huge_integers_and_far_tables_survive_a_cap();
}
