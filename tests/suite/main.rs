//! Tests of the real binary, one module a feature.

mod asked;
mod betti;
mod cases;
mod commands;
mod common;
mod counting;
#[cfg(unix)]
mod delivery;
mod docs;
mod documents;
mod dumps;
mod graphs;
#[cfg(unix)]
mod hints;
mod hosts;
mod input;
mod layers;
mod listing;
mod local;
mod macaulay2;
mod markdown;
mod mdbook;
mod notes;
mod operations;
mod output;
mod overview;
mod pages;
mod pdf;
mod peers;
mod polynomial_resolutions;
mod polynomials;
mod printed;
mod quotients;
mod random;
mod release;
mod rings;
mod sequences;
mod subrings;
mod tables;
mod templates;
mod text;
mod unicode;
mod values;
mod watch;
mod weights;
mod wording;
