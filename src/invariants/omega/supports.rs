//! The elements y of the Apéry sets of the generators n_i, grouped by A(y) = {n_i : y − n_i ∉ S}.
//!
//! If −x ∉ S, the bullets of x are the factorizations of the x + y with support in A(y), and ω(x)
//! is their greatest length (docs/algorithms/omega.md). Hence y is called an offset.

use std::cmp::Reverse;

use crate::invariants::prelude::*;

const WHAT: &str = "the Apéry sets of the generators";

/// The y are spread unevenly, so each thread takes several ranges of them.
const PARTS_PER_THREAD: usize = 8;

/// How many words of the bit set of S are tested at a time against S + n_i, for every i.
const WORDS_AT_ONCE: usize = 64;

/// A node of the prefix tree. It stands for the set of its generator and those of its ancestors.
#[derive(Clone)]
pub(crate) struct Node {
    /// The position of the generator.
    pub index: usize,
    /// The number of generators in the set.
    pub depth: usize,
    /// Where the y with exactly this A(y) are in [`Supports::offsets`], ascending.
    pub group: Range<usize>,
    /// The greatest y of this node and all below it.
    pub greatest_offset: i64,
}

/// The sets A(y) as a prefix tree, in preorder. The first node is {n_1}.
pub(crate) struct Supports {
    pub nodes: Buffer<Node>,
    pub offsets: Buffer<i64>,
    pub frobenius: i64,
}

impl Keep for Supports {
    fn charges(&mut self, visit: &mut dyn FnMut(&mut Charge)) {
        visit(self.nodes.charge());
        visit(self.offsets.charge());
    }
}

impl Supports {
    pub(crate) fn new(generators: &[i64], apery: &Apery, control: &Control) -> Result<Self> {
        let members = Members::new(generators, apery, control)?;
        let words = members.origin / 64..members.words.len();
        let sorting = 2 * size(generators[generators.len() - 1]).saturating_mul(generators.len());
        let threads = control.threads_for(sorting.saturating_add(words.len()).saturating_mul(2));
        control.or_on_one_thread(threads, |threads| {
            let part = |words, control: &Control| Self::within(&members, words, control);
            if threads == 1 {
                return part(words.clone(), control);
            }
            let step = words.len().div_ceil(PARTS_PER_THREAD * threads);
            let ranges =
                words.clone().step_by(step).map(|start| start..words.end.min(start + step));
            Self::united(&control.map(threads, ranges, WHAT, part)?, control)
        })
    }

    /// The tree of those y whose bits are in these words.
    fn within(members: &Members, words: Range<usize>, control: &Control) -> Result<Self> {
        let Members { generators, frobenius, .. } = *members;
        let mut offsets = members.apery_union(words, control)?;
        let mut others = control.untouched(WHAT, offsets.len())?;
        let mut nodes = control.reserved::<Node>(WHAT, 4 * generators.len())?;
        // The sets on the path to the current node: each with its place in `nodes`, the y that
        // are not yet in a child, and the next generator to split them by.
        let mut path = control.reserved(WHAT, generators.len() + 1)?;
        path.push((usize::MAX, 0..offsets.len(), 0))?;
        while let Some((parent, rest, index)) = path.pop() {
            if rest.is_empty() || index == generators.len() {
                if let Some(node) = nodes.get_mut(parent) {
                    node.group = rest;
                }
                continue;
            }
            let (group, generator) = (&mut offsets[rest.clone()], generators[index]);
            let split = rest.start + members.split(group, generator, &mut others, control)?;
            path.push((parent, split..rest.end, index + 1))?;
            if split > rest.start {
                let greatest_offset = offsets[split - 1];
                nodes.push(Node { index, depth: path.len(), group: 0..0, greatest_offset })?;
                path.push((nodes.len() - 1, rest.start..split, index + 1))?;
            }
        }
        Ok(Self { nodes, offsets, frobenius })
    }

    /// Merges the trees of ascending ranges of y.
    fn united(parts: &[Self], control: &Control) -> Result<Self> {
        let mut offsets =
            control.reserved(WHAT, parts.iter().map(|part| part.offsets.len()).sum())?;
        let mut nodes = control.buffer(WHAT);
        let mut rests = control.collected(WHAT, parts.iter().map(|part| &part.nodes[..]))?;
        // The parent of each part's next node is on the current path, so the deepest comes first.
        let place = |node: &Node| (Reverse(node.depth), node.index);
        while let Some(mut next) =
            rests.iter().filter_map(|rest| rest.first()).min_by_key(|node| place(node)).cloned()
        {
            let start = offsets.len();
            for (part, rest) in parts.iter().zip(rests.iter_mut()) {
                let Some(node) = rest.first().filter(|node| place(node) == place(&next)) else {
                    continue;
                };
                for group in part.offsets[node.group.clone()].chunks(bits::CHUNK) {
                    offsets.append(group)?;
                    control.tick(2 * group.len())?;
                }
                (next.greatest_offset, *rest) = (node.greatest_offset, &rest[1..]);
            }
            nodes.push(Node { group: start..offsets.len(), ..next })?;
            control.tick(5 * parts.len())?;
        }
        Ok(Self { nodes, offsets, frobenius: parts[0].frobenius })
    }

    /// Passes each set A to `visit`, as positions and as generators, with its y.
    pub(crate) fn for_each_group(
        &self,
        generators: &[i64],
        control: &Control,
        mut visit: impl FnMut(&[usize], &[i64], &[i64]) -> Result<()>,
    ) -> Result<()> {
        let mut path = control.buffer(WHAT);
        for node in self.nodes.iter() {
            path.truncate(node.depth - 1);
            path.push(node.index)?;
            control.tick(10)?;
            if !node.group.is_empty() {
                let weights = control.collected(WHAT, path.iter().map(|&at| generators[at]))?;
                visit(&path, &weights, &self.offsets[node.group.clone()])?;
            }
        }
        Ok(())
    }
}

/// S up to F + n_k as a bit set. Bit `origin + n` is for n, so a negative y − n_i has a bit too.
struct Members<'a> {
    generators: &'a [i64],
    frobenius: i64,
    words: Buffer<u64>,
    origin: usize,
}

impl<'a> Members<'a> {
    fn new(generators: &'a [i64], apery: &Apery, control: &Control) -> Result<Self> {
        let frobenius = apery.frobenius_number(control)?;
        let greatest = generators[generators.len() - 1];
        let origin = size(greatest).next_multiple_of(64) + 64;
        let len = size((frobenius + i128::from(greatest)) / 64 + 1).saturating_add(origin / 64);
        let mut words = control.zeroed(WHAT, len)?;
        for residue in 0..apery.modulus() {
            bits::insert(&mut words, origin + apery.element(residue) as usize);
            control.tick(2)?;
        }
        // Once the shift is a word or more, one sweep upwards adds all its multiples.
        let mut shift = apery.modulus();
        while shift < 64 {
            for index in origin / 64..words.len() {
                words[index] |= bits::moved_up(&words, index, shift);
                control.tick(2)?;
            }
            shift *= 2;
        }
        let back = shift / 64;
        for start in (origin / 64..len).step_by(back.min(bits::CHUNK)) {
            let (below, rest) = words.split_at_mut(start);
            let run = &mut rest[..back.min(bits::CHUNK).min(len - start)];
            let source = &below[start - back - 1..];
            bits::combine_moved_up(run, source, shift % 64, |own, moved| own | moved);
            control.tick(2 + run.len())?;
        }
        let frobenius = narrow(frobenius, "the Frobenius number")?;
        Ok(Self { generators, frobenius, words, origin })
    }

    /// The y with A(y) not empty whose bits are in these words, ascending.
    fn apery_union(&self, words: Range<usize>, control: &Control) -> Result<Buffer<i64>> {
        let generators = self.generators;
        let greatest = size(generators[generators.len() - 1]);
        let mut union =
            control.reserved(WHAT, 2 * (greatest / (self.words.len() / words.len())))?;
        for start in words.clone().step_by(WORDS_AT_ONCE) {
            let mut divisible = [u64::MAX; WORDS_AT_ONCE];
            let divisible = &mut divisible[..WORDS_AT_ONCE.min(words.end - start)];
            for generator in generators.iter().map(|&generator| generator as usize) {
                let source = &self.words[start - generator / 64 - 1..];
                bits::combine_moved_up(divisible, source, generator % 64, |all, moved| all & moved);
            }
            let known = union.len();
            for (index, divisible) in (start..).zip(&*divisible) {
                members(self.words[index] & !divisible)
                    .try_for_each(|bit| union.push((64 * index + bit - self.origin) as i64))?;
            }
            control.tick(divisible.len() * generators.len() + 2 * (union.len() - known))?;
        }
        Ok(union)
    }

    /// A stable partition: moves the y with `generator` in A(y) to the front, and counts them.
    fn split(
        &self,
        offsets: &mut [i64],
        generator: i64,
        others: &mut [i64],
        control: &Control,
    ) -> Result<usize> {
        let (mut inside, mut outside) = (0, 0);
        for start in (0..offsets.len()).step_by(bits::CHUNK) {
            let end = offsets.len().min(start + bits::CHUNK);
            for index in start..end {
                let y = offsets[index];
                let divides =
                    bits::contains(&self.words, (self.origin as i64 + y - generator) as usize);
                (offsets[inside], others[outside]) = (y, y);
                inside += usize::from(!divides);
                outside += usize::from(divides);
            }
            control.tick(10 + 2 * (end - start))?;
        }
        offsets[inside..].copy_from_slice(&others[..outside]);
        Ok(inside)
    }
}
