//! Measures the time and the peak memory of a whole process.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use wait_timeout::ChildExt;

use crate::{Bench, Result};

/// The first argument with which this program only launches another. A process starts out with the
/// peak memory of its parent, so the parent has to be small.
pub const LAUNCH: &str = "--launch";

/// A process is run again until it has had this long, or this many runs.
const ENOUGH_TIME: Duration = Duration::from_millis(1500);
const ENOUGH_RUNS: usize = 21;

pub struct Timing {
    /// The median over the runs.
    pub seconds: f64,
    /// The largest over the runs, where the system tells it.
    pub megabytes: Option<f64>,
    pub output: String,
}

impl Bench {
    /// Times hilbertex, which has to finish. The variable `HILBERTEX` may name another build of it.
    pub fn product(&self, command: &str, file: &Path, options: &[&str]) -> Result<Timing> {
        let timing = self.try_product(command, file, options)?;
        Ok(timing.ok_or(format!(
            "hilbertex passed the cut-off on {}",
            file.display()
        ))?)
    }

    pub fn try_product(
        &self,
        command: &str,
        file: &Path,
        options: &[&str],
    ) -> Result<Option<Timing>> {
        let file = file.to_str().ok_or("a path is not UTF-8")?;
        let program = std::env::var("HILBERTEX").unwrap_or(env!("CARGO_BIN_EXE_hilbertex").into());
        self.time(&[&[&program[..], command, file], options].concat(), None)
    }

    /// `None` if the process passes the cut-off.
    pub fn time(&self, words: &[&str], input: Option<&Path>) -> Result<Option<Timing>> {
        let output = self.folder.path().join("output");
        let (mut times, mut kilobytes, start) = (Vec::new(), None, Instant::now());
        while times.len() < ENOUGH_RUNS && start.elapsed() < ENOUGH_TIME {
            let launched = Command::new(std::env::current_exe()?)
                .args([LAUNCH, &self.cutoff.as_secs().to_string()])
                .arg(&output)
                .args(words)
                .stdin(
                    input
                        .map(File::open)
                        .transpose()?
                        .map_or(Stdio::null(), Stdio::from),
                )
                .output()?;
            if !launched.status.success() {
                let message = String::from_utf8_lossy(&launched.stderr);
                return Err(format!("`{}` failed: {message}", words.join(" ")).into());
            }
            let report: Option<(f64, Option<u64>)> = serde_json::from_slice(&launched.stdout)?;
            let Some((seconds, peak)) = report else {
                return Ok(None);
            };
            times.push(seconds);
            kilobytes = kilobytes.max(peak);
        }
        times.sort_by(f64::total_cmp);
        Ok(Some(Timing {
            seconds: times[(times.len() - 1) / 2],
            megabytes: kilobytes.map(|kilobytes| kilobytes as f64 / 1024.0),
            output: fs::read_to_string(output)?,
        }))
    }
}

/// Runs a program, and prints as JSON its seconds and kilobytes, or `null` if it was cut off.
pub fn launch(arguments: &[String]) -> Result<()> {
    let [cutoff, output, program, rest @ ..] = arguments else {
        return Err("expected a cut-off, an output file and a program".into());
    };
    let (cutoff, output) = (Duration::from_secs(cutoff.parse()?), File::create(output)?);
    let start = Instant::now();
    let mut child = Command::new(program).args(rest).stdout(output).spawn()?;
    let report = match child.wait_timeout(cutoff)? {
        Some(status) if status.success() => Some((start.elapsed().as_secs_f64(), peak_kilobytes())),
        Some(status) => return Err(status.to_string().into()),
        None => {
            child.kill()?;
            child.wait()?;
            None
        }
    };
    println!("{}", serde_json::to_string(&report)?);
    Ok(())
}

#[cfg(unix)]
fn peak_kilobytes() -> Option<u64> {
    use nix::sys::resource::{UsageWho, getrusage};

    let peak = u64::try_from(getrusage(UsageWho::RUSAGE_CHILDREN).ok()?.max_rss()).ok()?;
    Some(if cfg!(target_os = "macos") {
        peak / 1024
    } else {
        peak
    })
}

#[cfg(not(unix))]
fn peak_kilobytes() -> Option<u64> {
    None
}
