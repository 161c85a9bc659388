//! Cuts each ideal of a layer into slices along one variable.

use std::num::NonZero;

use super::ideals::{Ideals, Register};
use super::multiples::Multiples;
use super::{Layer, Place};
use crate::algebra::{Degree, Stopped};
use crate::numerator::bits::{self, Word};
use crate::numerator::meter::Meter;
use crate::numerator::ranked::{Power, Ranked};

/// The work for each slice, and for each monomial of a layer's list.
pub const SLICE: usize = 90;
pub const MONOMIAL: usize = 200;

/// The ideal `from` has the slice `to` for the powers of the variable with degrees in `low..high`.
#[derive(Clone, Copy)]
pub struct Slice {
    pub from: u32,
    pub to: u32,
    pub low: Degree,
    pub high: Option<NonZero<Degree>>,
}

/// What becomes of a monomial when the variable is taken out of it.
#[derive(Clone, Copy, Default)]
struct Move {
    /// The degree that it loses.
    degree: Degree,
    /// Its position in the next list, unless it becomes 1.
    target: Option<u32>,
}

pub struct Slicing<'a> {
    /// The next layer's list of monomials.
    pub list: Vec<&'a [Power]>,
    moves: Vec<Move>,
    /// The generators that join every ideal, since they begin with the next variable.
    joining: Vec<Word>,
}

pub struct Slices {
    pub slices: Vec<Slice>,
    pub ideals: Ideals,
    /// Where to go on, if there was no room for all slices.
    pub rest: Option<Place>,
}

impl<'a> Slicing<'a> {
    pub fn new(ideal: &Ranked, layer: &Layer<'a>, joining: &[&'a [Power]]) -> Self {
        let mut used = vec![0; layer.ideals.width()];
        for set in layer.ideals.starting_at(layer.next.ideal) {
            bits::unite(&mut used, set);
        }
        let mut moves = vec![Move::default(); layer.list.len()];
        let mut sources: Vec<_> = joining.iter().map(|&generator| (generator, None)).collect();
        for position in bits::members(&used) {
            let mut monomial = layer.list[position];
            if ideal.variable(monomial[0]) + 1 == layer.variables {
                moves[position].degree = ideal.degree(monomial[0]);
                monomial = &monomial[1..];
            }
            if !monomial.is_empty() {
                sources.push((monomial, Some(position as u32)));
            }
        }
        // The stable sort merges the runs that are in order already, one for each exponent.
        sources.sort_by_key(|source| source.0);

        let (mut list, mut joined) = (Vec::new(), Vec::new());
        for alike in sources.chunk_by(|a, b| a.0 == b.0) {
            for source in alike {
                match source.1 {
                    Some(position) => moves[position as usize].target = Some(list.len() as u32),
                    None => joined.push(list.len()),
                }
            }
            list.push(alike[0].0);
        }
        let mut joining = vec![0; bits::width(list.len())];
        joined
            .into_iter()
            .for_each(|position| bits::insert(&mut joining, position));
        Self {
            list,
            moves,
            joining,
        }
    }

    /// Slices the ideals of `layer` from where it was left, until about `room` bytes are filled.
    pub fn run(
        &self,
        ideal: &Ranked,
        layer: &Layer,
        room: usize,
        meter: &mut Meter,
    ) -> Result<Slices, Stopped> {
        meter.spend(2000 + MONOMIAL * self.list.len())?;
        let multiples = Multiples::new(ideal, &self.list, room);
        let (count, width) = (self.list.len(), self.joining.len());
        // A table of all multiples pays when each of its rows is read a few times.
        if layer.members * layer.waiting() < 3 * count || count * width * size_of::<Word>() > room {
            let mark = |position, set: &mut [Word]| multiples.mark(position, set);
            return self.slice(layer, width, mark, room, meter);
        }
        let mut table = vec![0; count * width];
        for (position, row) in table.chunks_mut(width).enumerate() {
            meter.spend(multiples.mark(position, row))?;
        }
        let mark = |position: usize, set: &mut [Word]| {
            bits::unite(set, &table[position * set.len()..][..set.len()]);
            4 + set.len() / 2
        };
        // With a constant width the compiler unrolls the loops over words.
        match width {
            1 => self.slice(layer, 1, mark, room, meter),
            2 => self.slice(layer, 2, mark, room, meter),
            3 => self.slice(layer, 3, mark, room, meter),
            _ => self.slice(layer, width, mark, room, meter),
        }
    }

    /// An ideal's monomials come by rising power of the variable, so each slice adds to the last.
    #[inline(always)]
    fn slice(
        &self,
        layer: &Layer,
        width: usize,
        mark_multiples: impl Fn(usize, &mut [Word]) -> usize,
        room: usize,
        meter: &mut Meter,
    ) -> Result<Slices, Stopped> {
        let mut register = Register::new(width, layer.waiting().min(room / 64));
        let (mut slices, mut rest) = (Vec::new(), None);
        let mut scratch = vec![0; 3 * width];
        let (present, scratch) = scratch.split_at_mut(width);
        let (multiples, minimal) = scratch.split_at_mut(width);
        let minimal = &mut minimal[..width];

        let start = layer.next;
        'ideals: for (from, set) in (start.ideal..).zip(layer.ideals.starting_at(start.ideal)) {
            present.copy_from_slice(&self.joining[..width]);
            multiples.fill(0);
            let mut moves = bits::members(set).map(|position| self.moves[position]);
            let mut low = 0;
            loop {
                let next = moves.next();
                let high = next.map(|next| next.degree);
                let place = Place { ideal: from, low };
                if high != Some(low) && place >= start {
                    if place > start && register.bytes() + size_of_val(&slices[..]) > room {
                        rest = Some(place);
                        break 'ideals;
                    }
                    for word in 0..width {
                        minimal[word] = present[word] & !multiples[word];
                    }
                    let (from, to) = (from as u32, register.number(minimal));
                    let high = high.and_then(NonZero::new);
                    slices.push(Slice {
                        from,
                        to,
                        low,
                        high,
                    });
                    meter.spend(SLICE + 3 * width)?;
                }
                // Once a monomial becomes 1, the slices that follow are the whole ring.
                let Some(Move {
                    degree,
                    target: Some(target),
                }) = next
                else {
                    break;
                };
                low = degree;
                bits::insert(present, target as usize);
                meter.spend(mark_multiples(target as usize, multiples))?;
            }
        }
        let ideals = register.finish();
        Ok(Slices {
            slices,
            ideals,
            rest,
        })
    }
}

impl Slices {
    /// Leaves the later half of the slices for another time.
    pub fn halve(&mut self) {
        let half = self.slices.len() / 2;
        let Slice { from, low, .. } = self.slices[half];
        self.rest = Some(Place {
            ideal: from as usize,
            low,
        });
        self.slices.truncate(half);
        let last = self.slices.iter().map(|slice| slice.to as usize).max();
        self.ideals.truncate(last.map_or(0, |last| last + 1));
    }
}
