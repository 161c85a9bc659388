//! Mutates the sample files at random. The reader must neither panic nor hang, and each refusal
//! must be fit to print. This is the quick, seeded check; `.ci/fuzz/` searches at length.

use std::path::Path;
use std::sync::mpsc;
use std::time::Duration;
use std::{fs, thread};

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::read_inline;
use crate::input::{decode, read_block, read_sheet};

const PIECES: &str = r#"( ) [ ] { } < > , ; : ^ _ * ** / + - . .. ... \ \\ " ' ` $ $$ # #1 & &a *a <<: | ~ % = 0 1 9 4294967295
    x y x1 x_1 x[1] ² ₁ α é ̂ ′ ⟨ ⟩ ∩ · − ½ 𝑥 ﻿ \cap \frac \hat \left( \right) \langle \rangle \ldots \cdots \text{ \sqrt[ \choose
    \begin{pmatrix} \end{pmatrix} \[ \] \( \) \a \u00b2 \x ideal ideal( ideal" intersect( .quotient( and I= _[2]= \subset
    ⏎ ⏎␣␣ ⏎␣␣-␣ ⏎-␣ ⏎---⏎ ⏎⇥ ␣ ␣#␣ :␣ |⏎␣␣ ⏎title:␣$ ⏎statement:␣ ⏎macros:␣{a:␣#1\a} ⏎notation:␣{ring:␣ ⏎ring:␣ ⏎order:␣
    ⏎problems:⏎ ⏎author:␣[ ⏎complex:␣ ⏎weights:␣ ⏎field:␣ ⏎file:␣a ⏎affine:␣true⏎ ⏎ideal:␣"#;

const SAMPLES: [&str; 5] = [
    "ring: R.<x,y> = PolynomialRing(GF(7), 2, order='lex')\nideal: |\n               2      3\n  o2 = ideal (x y, x*y )\n",
    "ring: QQ[x_1..x_4, Degrees=>{1,1,1,1}]\nideal: x^2_1 + \\cdots + x_4^2, \\frac{1}{2}(x_1-x_2)^3, x_1 \\cdots x_4\n",
    "variables: [\\hat{x}, y', \\v]\nmacros: {v: \\alpha, n: \\lVert #1 \\rVert}\nideal: (\\v, y')^2 : \\hat x\ntitle: \"$\\n{\\v}_1^{2}$ \\u00e9\"\n",
    "complex: [[1..3], [a, b]]\nstatement: |\n  > 1. So `$` \\[ \\begin{cases} a & \\text{if } \\left(b\\right) \\\\ {n \\choose 2} \\end{cases} \\] $x$\n",
    "author:\n  - A\nproblems:\n  - &a {ring: 'ring r = 7,(x,y),wp(1,2);', ideal: 'ideal\"x2-y\"'}\n  - <<: *a\n    id: >\n      b\n",
];

struct Mutator {
    random: TestRng,
    samples: Vec<Vec<u8>>,
    pieces: Vec<String>,
}

impl Mutator {
    fn new() -> Self {
        let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
        let folders =
            ["input", "rings", "layout"].map(|folder| fs::read_dir(cases.join(folder)).unwrap());
        let mut paths: Vec<_> = folders
            .into_iter()
            .flatten()
            .map(|entry| entry.unwrap().path())
            .collect();
        paths.sort();
        let files = paths
            .iter()
            .map(|path| fs::read(path).unwrap())
            .filter(|bytes| bytes.len() < 1000);
        Self {
            random: TestRng::from_seed(RngAlgorithm::ChaCha, &[0; 32]),
            samples: files
                .chain(SAMPLES.repeat(15).into_iter().map(Vec::from))
                .collect(),
            pieces: PIECES
                .split_ascii_whitespace()
                .map(|piece| {
                    piece
                        .replace('⏎', "\n")
                        .replace('␣', " ")
                        .replace('⇥', "\t")
                })
                .collect(),
        }
    }

    fn below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound
    }

    fn sample(&mut self) -> Vec<u8> {
        let position = self.below(self.samples.len());
        self.samples[position].clone()
    }

    fn mutant(&mut self) -> Vec<u8> {
        let mut bytes = self.sample();
        for _ in 0..=self.below(4) {
            let start = self.below(bytes.len() + 1);
            let end = bytes.len().min(start + self.below(8));
            let piece = self.below(self.pieces.len());
            let (span, new) = match self.below(12) {
                0 => (start..end, vec![self.random.next_u32() as u8]),
                1 | 2 => (start..end, Vec::new()),
                3 => (start..end, bytes[start..end].repeat(self.below(80))),
                4 => (start..bytes.len(), Vec::new()),
                5 => {
                    let other = self.sample();
                    (start..start, other[self.below(other.len())..].to_vec())
                }
                6 | 7 => (start..end, self.pieces[piece].clone().into_bytes()),
                _ => (start..start, self.pieces[piece].clone().into_bytes()),
            };
            bytes.splice(span, new);
        }
        bytes
    }
}

/// Whether the bytes are a sheet.
fn exercise(bytes: &[u8]) -> bool {
    let sheet = decode("fuzz.yaml", bytes).and_then(|source| {
        let _ = read_block(&source, &mut Default::default(), |_| Ok(source.clone()));
        let mut values = source
            .text
            .lines()
            .filter_map(|line| Some(line.split_once(": ")?.1));
        let _ = values
            .next()
            .zip(values.next())
            .map(|(variables, ideal)| read_inline(variables, ideal));
        read_sheet(&source)
    });
    if let Err(error) = &sheet {
        assert!(error.is_refusal() && error.faults.iter().all(|fault| fault.help.is_some()));
        assert!(error.to_string().contains("help:"));
    }
    sheet.is_ok()
}

#[test]
fn mutants_are_read_or_refused() {
    const HANG: Duration = Duration::from_secs(120);
    let (inputs, received) = mpsc::channel::<Vec<u8>>();
    let (answers, results) = mpsc::channel();
    thread::spawn(move || {
        received
            .iter()
            .try_for_each(|bytes| answers.send(exercise(&bytes)))
    });
    let mut mutator = Mutator::new();
    let (mut tried, mut read) = (0, 0);
    while tried < 2000 {
        let bytes = mutator.mutant();
        inputs.send(bytes.clone()).unwrap();
        let is_sheet = results
            .recv_timeout(HANG)
            .unwrap_or_else(|error| panic!("{error} on {:?}", String::from_utf8_lossy(&bytes)));
        (tried, read) = (tried + 1, read + u64::from(is_sheet));
    }
    println!("{tried} inputs, of which {read} were sheets");
    assert!(0 < read && read < tried);
}
