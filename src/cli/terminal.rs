//! Messages and progress, on standard error.

use std::env;
use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use clap::builder::styling::{AnsiColor, Style};
use indicatif::{HumanCount, ProgressBar};

use crate::error::Error;

pub fn error(error: &Error) {
    say(error.report(has_colour()).trim_end());
}

pub fn warning(text: &str) {
    let style = if has_colour() {
        AnsiColor::Yellow.on_default().bold()
    } else {
        Style::new()
    };
    say(&format!("{style}warning{style:#}: {text}"));
}

pub fn say(line: &str) {
    // There is nowhere left to report a failure.
    let _ = writeln!(io::stderr(), "{line}");
}

fn has_colour() -> bool {
    io::stderr().is_terminal()
        && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// A line that shows only on a terminal, from its first update until it is dropped.
#[derive(Default)]
pub struct Progress(Option<ProgressBar>);

impl Progress {
    pub fn update(&mut self, elapsed: Duration, steps: u64) {
        let message = format!(
            "working for {} s, {} steps",
            elapsed.as_secs(),
            HumanCount(steps)
        );
        let spinner = self.0.get_or_insert_with(ProgressBar::new_spinner);
        spinner.set_message(message);
        spinner.tick();
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(spinner) = &self.0 {
            spinner.finish_and_clear();
        }
    }
}
