//! The factorizations of one element, joined by the shortest steps that connect them.

use std::f64::consts::TAU;

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::svg::{self, Area, Drawn, ELEMENTS, FAINT, FONT, OTHERS};
use crate::base::arithmetic::element;
use crate::base::limits::MAX_PLOT_FACTORIZATIONS;
use crate::containers::partition::Partition;
use crate::monoid::affine::not_an_element;
use crate::structures::graphs::distances::distance;
use crate::{AffineMonoid, BigInt, Control, Error, Generators, Result, Vectors};

impl Generators {
    /// An SVG document of Z(`n`), with a spanning tree of least distances. Its longest edges, whose
    /// distance is c(`n`), are marked.
    pub fn plot_graph(&self, n: impl Into<BigInt>, control: &Control) -> Result<String> {
        let n = element(n)?;
        check_count(&self.denumerant(n.clone(), control)?)?;
        let z = self.factorizations(n.clone(), control)?;
        if z.is_empty() {
            return Err(Error::NotAnElement(n.to_string()));
        }
        draw(&z, &n.to_string(), &svg::monoid(self.generators(), 1), control)
    }
}

impl AffineMonoid {
    /// As [`Generators::plot_graph`].
    pub fn plot_graph(&self, x: &[i64], control: &Control) -> Result<String> {
        check_count(&self.denumerant(x, control)?)?;
        let z = self.factorizations(x, control)?;
        if z.is_empty() {
            return Err(not_an_element(x));
        }
        draw(&z, &svg::element(x), &svg::monoid(self.atoms.values(), self.dimension()), control)
    }
}

fn check_count(count: &BigInt) -> Result<()> {
    if *count > MAX_PLOT_FACTORIZATIONS.into() {
        return Err(Error::Limit(format!(
            "a graph is limited to {MAX_PLOT_FACTORIZATIONS} factorizations; take a smaller element"
        )));
    }
    Ok(())
}

/// A distance and the numbers of two factorizations.
type Edge = (i64, usize, usize);

fn draw(z: &Vectors, element: &str, monoid: &str, control: &Control) -> Result<String> {
    let mut vertices = control.by_default(|own| z.with_lengths(own))?;
    control.sort_by(&mut vertices, |a, b| (a.1, a.0).cmp(&(b.1, b.0)))?;
    let mut edges = control.buffer("the picture");
    for (b, &own) in vertices.iter().enumerate() {
        edges.extend((0..b).map(|a| (distance(vertices[a], own), a, b)))?;
        control.tick(b * z.width())?;
    }
    edges.make_set(control)?;
    let mut classes = Partition::new("the picture", z.len(), control)?;
    let tree: Vec<Edge> = edges.iter().copied().filter(|&(_, a, b)| classes.join(a, b)).collect();
    let degree = tree.last().map_or(0, |edge| edge.0);
    edges.retain(|edge| edge.0 <= degree);
    let radius = (8 * z.len() as i32).max(230);
    let size = (2 * radius as u32 + 440, 2 * radius as u32 + 190);
    svg::document(size, 2 * edges.len(), &|page| {
        let area = page.titled(&format!("Factorizations of {element} in {monoid}"), (FONT, 24))?;
        let note = format!("c({element}) = {degree}, the longest step that is needed");
        area.draw(&Text::new(note, (16, 2 * radius + 124), (FONT, 20).into_font().color(&OTHERS)))?;
        let labels = vertices.iter().map(|vertex| svg::element(vertex.0));
        render(&area, radius, &labels.collect::<Vec<_>>(), &edges, &tree)
    })
}

/// The factorizations go round a circle by length. `edges` are those no longer than the tree's.
fn render(area: &Area, radius: i32, labels: &[String], edges: &[Edge], tree: &[Edge]) -> Drawn {
    let at = |vertex: usize, beyond: i32| {
        let (sine, cosine) = (TAU * (vertex as f64 + 0.5) / labels.len() as f64).sin_cos();
        // Neighbours at the top and at the bottom need more room above one another.
        let lift = if beyond > 0 && labels.len() > 24 { 26.0 * cosine.powi(41) } else { 0.0 };
        let reach = f64::from(radius + beyond);
        (radius + 220 + (reach * sine) as i32, radius + 62 - (reach * cosine + lift) as i32)
    };
    let text =
        |side, colour| (FONT, 16).into_font().color(colour).pos(Pos::new(side, VPos::Center));
    let look = |edge: &Edge| {
        if Some(edge.0) == tree.last().map(|last| last.0) { (&OTHERS, 4) } else { (&ELEMENTS, 2) }
    };
    for &(_, a, b) in edges {
        area.draw(&PathElement::new([at(a, 0), at(b, 0)], FAINT))?;
    }
    for edge @ &(_, a, b) in tree {
        let (colour, width) = look(edge);
        area.draw(&PathElement::new([at(a, 0), at(b, 0)], colour.stroke_width(width)))?;
    }
    for edge @ &(distance, a, b) in tree {
        let middle = ((at(a, 0).0 + at(b, 0).0) / 2, (at(a, 0).1 + at(b, 0).1) / 2);
        area.draw(&Circle::new(middle, 10, WHITE.filled()))?;
        area.draw(&Text::new(distance.to_string(), middle, text(HPos::Center, look(edge).0)))?;
    }
    for (vertex, label) in labels.iter().enumerate() {
        let side = if 2 * vertex < labels.len() { HPos::Left } else { HPos::Right };
        area.draw(&Circle::new(at(vertex, 0), 5, BLACK.filled()))?;
        area.draw(&Text::new(label.clone(), at(vertex, 16), text(side, &BLACK)))?;
    }
    Ok(())
}
