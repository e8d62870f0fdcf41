//! A sweep from its named settings. The program, C, GAP and Python pass on what their users wrote,
//! so this is the one place that knows the names, which of them go together, and what each means.

use super::plan::{Sweep, WHAT};
use super::source::{Origin, Source};
use crate::monoid::generators::check_count;
use crate::query::prelude::*;

/// All that decides the result of a sweep.
///
/// | Setting | Value |
/// |---|---|
/// | `genus` | a range |
/// | `frobenius` | an integer |
/// | `generators`, with `up_to` | two integers |
/// | `shifts`, with `from` and `to`, or with `over` | a list, with two integers, or with a range |
/// | `part` | two integers, as in `3/100` |
/// | `time_limit` | seconds |
/// | `tally` | `true` or `false` |
///
/// A list or a range is written `1,2,3` or `1..3`. Names ignore case, `_` and `-`.
///
/// ```
/// use nsfact::query::{Description, Invariant};
///
/// let delta = [Invariant::named("delta_set")?];
/// let Description { sweep, source, .. } = Description::new(&delta, None, [("genus", "1..4")])?;
/// assert_eq!(sweep.tally(source, &nsfact::Control::new())?.rows().len(), 6);
/// # Ok::<(), nsfact::Error>(())
/// ```
#[non_exhaustive]
pub struct Description<'a> {
    /// What to compute, and for which part.
    pub sweep: Sweep<'a>,
    /// The monoids.
    pub source: Source<'a>,
    /// Whether the result is a tally, and not rows.
    pub is_tally: bool,
}

impl<'a> Description<'a> {
    /// The source is `monoids`, or else the one that the settings name. Limits are checked when the
    /// sweep runs.
    pub fn new<'t>(
        invariants: &'a [&'a Invariant],
        monoids: Option<Source<'a>>,
        settings: impl IntoIterator<Item = (&'t str, &'t str)>,
    ) -> Result<Self> {
        let (mut sweep, mut is_tally, mut of_source) = (Sweep::new(invariants), false, Vec::new());
        for (name, text) in settings {
            let setting = Setting { name: name.trim(), text: text.trim() };
            match setting.key().as_str() {
                "part" => sweep.part = Some(setting.part()?),
                "timelimit" => sweep = sweep.seconds(setting.parse("a number of seconds")?)?,
                "tally" => is_tally = setting.parse("true or false")?,
                _ => {
                    try_reserve(&mut of_source, 1, WHAT)?;
                    of_source.push(setting);
                }
            }
        }
        sweep.check()?;
        Ok(Self { sweep, source: source(monoids, of_source)?, is_tally })
    }
}

fn source<'a>(monoids: Option<Source<'a>>, mut settings: Vec<Setting>) -> Result<Source<'a>> {
    settings.sort_by_key(Setting::key);
    let keys: Vec<_> = settings.iter().map(Setting::key).collect();
    let shifted = |shifts: &Setting, range| {
        Ok(Source(Origin::Shifts { shifts: shifts.list()?.into(), range }))
    };
    match (monoids, keys.join(" ").as_str(), &settings[..]) {
        (Some(monoids), _, []) => Ok(monoids),
        (None, "genus", [genera]) => Ok(Source::genus(genera.range()?)),
        (None, "frobenius", [number]) => Ok(Source::frobenius(number.integer()?)),
        (None, "generators upto", [count, up_to]) => {
            Ok(Source::generators(count.parse("a count")?, up_to.integer()?))
        }
        (None, "from shifts to", [from, shifts, to]) => {
            shifted(shifts, from.integer()?..=to.integer()?)
        }
        (None, "over shifts", [over, shifts]) => shifted(shifts, over.range()?),
        (monoids, ..) => {
            let names = settings.iter().map(|setting| setting.name);
            let given: Vec<_> = monoids.map(|_| "monoids").into_iter().chain(names).collect();
            Err(invalid!(
                "a sweep takes exactly one of: a list of monoids, genus, frobenius, generators \
                 with up_to, or shifts with a range of n; it was given {}",
                if given.is_empty() { "none".into() } else { given.join(", ") }
            ))
        }
    }
}

#[derive(Clone, Copy)]
struct Setting<'t> {
    /// As the user spelled it.
    name: &'t str,
    text: &'t str,
}

impl Setting<'_> {
    fn key(&self) -> String {
        self.name.replace(['_', '-'], "").to_lowercase()
    }

    fn refusal(&self, expected: &str) -> Error {
        invalid!("{} must be {expected}, not '{:.40}'", self.name, self.text)
    }

    fn parse<T: std::str::FromStr>(&self, expected: &str) -> Result<T> {
        self.text.parse().map_err(|_| self.refusal(expected))
    }

    fn integer(&self) -> Result<i64> {
        self.parse("an integer within 64 bits")
    }

    /// The ends of `a..b`, if it is written so.
    fn ends(&self) -> Result<Option<RangeInclusive<i64>>> {
        let Some((from, to)) = self.text.split_once("..") else { return Ok(None) };
        let [from, to] = [from, to].map(|end| Self { text: end.trim(), ..*self }.integer());
        let range = from?..=to?;
        if range.is_empty() { Err(self.refusal("an ascending range")) } else { Ok(Some(range)) }
    }

    fn list(&self) -> Result<Vec<i64>> {
        let mut list = Vec::new();
        if let Some(range) = self.ends()? {
            let count = range.size_hint().0;
            check_count(count)?;
            try_reserve(&mut list, count, WHAT)?;
            list.extend(range);
        } else {
            for item in self.text.split_terminator(',') {
                try_reserve(&mut list, 1, WHAT)?;
                list.push(Self { text: item.trim(), ..*self }.integer()?);
            }
        }
        Ok(list)
    }

    fn range(&self) -> Result<RangeInclusive<i64>> {
        if let Some(range) = self.ends()? {
            return Ok(range);
        }
        let list = self.list()?;
        if !list.is_sorted_by(|&before, &after| before.checked_add(1) == Some(after)) {
            return Err(self.refusal("a range of consecutive integers"));
        }
        Ok(*list.first().unwrap_or(&1)..=*list.last().unwrap_or(&0))
    }

    fn part(&self) -> Result<(u64, u64)> {
        match (Setting { text: &self.text.replace('/', ","), ..*self }).list().as_deref() {
            Ok(&[part @ 0..=i64::MAX, parts @ 0..=i64::MAX]) => Ok((part as u64, parts as u64)),
            _ => Err(self.refusal("two positive integers, as for part 3 of 100")),
        }
    }
}
