//! A list as given, seen as a monoid of another kind, whose methods then apply to it.

use super::any::Monoid;
use super::generators::WHAT;
use crate::structures::prelude::*;
use crate::{AffineMonoid, Generators, Semigroup};

#[derive(Clone, Copy)]
pub(crate) enum ViewAs {
    /// The numerical semigroup that the list generates, once it is divided by its gcd.
    Semigroup,
    /// The same list, as vectors of one coordinate.
    Vectors,
}

/// A view is kept with the list, so that a loop over elements reuses its work.
pub(crate) struct View {
    pub monoid: Monoid,
    generators: Charge,
}

keep_fields!(View: generators);

impl Generators {
    pub(crate) fn view(&self, kind: ViewAs, control: &Control) -> Result<Arc<View>> {
        let build = || {
            let (list, divisor) = (self.generators(), self.gcd());
            let monoid = match kind {
                ViewAs::Vectors => {
                    // A monoid over its atoms has faster methods.
                    let minimal = list.is_sorted().then(|| AffineMonoid::new(1, list, control));
                    Monoid::Affine(match minimal.transpose()? {
                        Some(monoid) if monoid.generators().values() == list => monoid,
                        _ => AffineMonoid::as_given(1, list, control)?,
                    })
                }
                ViewAs::Semigroup => {
                    let reduced = control.collected(WHAT, list.iter().map(|own| own / divisor))?;
                    Semigroup::new(&reduced, control)?.into()
                }
            };
            let mut generators = control.charge(WHAT);
            generators.add(size_of_val(list))?;
            Ok(View { monoid, generators })
        };
        let key = match kind {
            ViewAs::Semigroup => Key::AsSemigroup,
            ViewAs::Vectors => Key::AsVectors,
        };
        match control.named_method() {
            Method::Auto => self.kept.get_or_build(key, control, build),
            _ => build().map(Arc::new),
        }
    }

    /// Runs `compute` on a view. The list and its views share one cap on kept work.
    pub(crate) fn on_view<T>(
        &self,
        kind: ViewAs,
        control: &Control,
        compute: impl FnOnce(&Monoid) -> Result<T>,
    ) -> Result<T> {
        let outcome = compute(&self.view(kind, control)?.monoid);
        if !self.kept.count_nested(self.bytes_kept_by_views(), control) {
            self.kept_views().for_each(|view| view.monoid.forget());
        }
        outcome
    }

    fn kept_views(&self) -> impl Iterator<Item = Arc<View>> {
        [Key::AsSemigroup, Key::AsVectors].into_iter().filter_map(|key| self.kept.get(key))
    }

    pub(super) fn bytes_kept_by_views(&self) -> u64 {
        self.kept_views().map(|view| view.monoid.kept_bytes()).sum()
    }
}
