//! Markdown tables of figures.

use crate::process::Timing;

/// The first column is set left, and the others right.
pub fn print(title: &str, headings: &[&str], rows: &[Vec<String>]) {
    let width = |column: usize| {
        let cells = rows.iter().map(|row| row[column].len());
        cells.fold(headings[column].len().max(3), usize::max)
    };
    let line = |cell: &dyn Fn(usize) -> String| {
        let padded = (0..headings.len()).map(|column| match column {
            0 => format!("{:<1$}", cell(column), width(column)),
            _ => format!("{:>1$}", cell(column), width(column)),
        });
        println!("| {} |", padded.collect::<Vec<_>>().join(" | "));
    };
    println!("## {title}\n");
    line(&|column| headings[column].into());
    line(&|column| "-".repeat(width(column) - 1) + if column == 0 { "-" } else { ":" });
    for row in rows {
        line(&|column| row[column].clone());
    }
    println!();
}

/// Sums up the families that a peer has finished.
pub fn print_ratios(peer: &str, ratios: &[f64]) {
    if let Some(least) = ratios.iter().copied().reduce(f64::min) {
        let mean = ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64;
        println!(
            "Families that {peer} finishes: {}, with equal numerators. hilbertex is at least\n\
             {} times faster, and {} times in the geometric mean.\n",
            ratios.len(),
            figure(least),
            figure(mean.exp())
        );
    }
}

/// One decimal place for a small figure, and none for a large one.
pub fn figure(value: f64) -> String {
    format!("{value:.*}", usize::from(value < 20.0))
}

/// How many times as long `slow` takes as `fast`.
pub fn ratio(slow: Option<&Timing>, fast: &Timing) -> String {
    slow.map_or("-".into(), |slow| figure(slow.seconds / fast.seconds))
}

impl Timing {
    pub fn milliseconds(&self) -> String {
        figure(1000.0 * self.seconds)
    }

    pub fn memory(&self) -> String {
        self.megabytes.map_or("-".into(), figure)
    }
}
