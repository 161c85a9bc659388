//! Tests of the real binary, one module a feature.

mod cases;
mod commands;
mod common;
<<<<<<< HEAD
mod counting;
mod docs;
mod documents;
=======
mod input;
>>>>>>> d4372f4 (Read more pasted forms, and test the reader)
mod macaulay2;
mod mdbook;
mod notes;
mod output;
mod pdf;
mod random;
mod rings;
mod tables;
mod text;
mod watch;
mod wording;
