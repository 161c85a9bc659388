//! Compiles a LaTeX document with the user's TeX.

use std::collections::BTreeSet;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::Duration;
use std::{env, fs};

use crate::error::{Error, Fault};
use crate::render::{Rendered, scripts};
use crate::solution::out_of_time;

/// Leaves the date and a random id out of the PDF. It has no line end, so line numbers stay true.
const REPRODUCIBLE: &str =
    r"\ifdefined\pdftrailerid\pdfinfoomitdate=1\pdftrailerid{}\pdfsuppressptexinfo=-1\fi";
const UNICODE_ENGINES: [&str; 2] = ["lualatex", "xelatex"];
const TEX_OPTIONS: [&str; 3] = [
    "-no-shell-escape",
    "-interaction=nonstopmode",
    "-halt-on-error",
];
/// The columns of a long table can take four passes to settle.
const MAX_PASSES: usize = 5;
const POLL: Duration = Duration::from_millis(10);

/// Works in a temporary folder, which is gone on return. TeX is ended as soon as `must_stop` holds.
pub fn compile(rendered: &mut Rendered, must_stop: &dyn Fn() -> bool) -> Result<Vec<u8>, Error> {
    let Rendered {
        text,
        foreign,
        warnings,
        ..
    } = rendered;
    warnings.retain(|warning| !warning.starts_with(scripts::NO_TYPE));
    let mut failure = None;
    for engine in UNICODE_ENGINES.iter().filter(|_| !foreign.is_empty()) {
        match compile_with(engine, text, must_stop) {
            Ok((pdf, log)) => {
                warnings.extend(lost_characters(&log));
                return Ok(pdf);
            }
            Err(error) if must_stop() => return Err(error),
            Err(error) => {
                let mut causes = error.faults.into_iter().map(|fault| fault.cause);
                failure = failure.or(causes.find(|cause| cause.starts_with("TeX failed:")));
            }
        }
    }
    let (pdf, log) = compile_with("pdflatex", text, must_stop)?;
    warnings.extend(lost_characters(&log));
    if !foreign.is_empty() {
        warnings.push(format!(
            "{} {}, so the PDF may show code points; install lualatex or xelatex \
             (on Debian and Ubuntu, texlive-luatex or texlive-xetex), or use `--to html`{}",
            scripts::NO_TYPE,
            scripts::named(foreign),
            failure.map_or(String::new(), |cause| format!(
                "; with the one that was found, {cause}"
            ))
        ));
    }
    Ok(pdf)
}

/// TeX leaves out a character that its font lacks, and says so only in the log.
fn lost_characters(log: &str) -> Option<String> {
    let reports = log.split("Missing character: There is no ").skip(1);
    let lost: BTreeSet<char> = reports.filter_map(|rest| rest.chars().next()).collect();
    (!lost.is_empty()).then(|| {
        format!(
            "the PDF lacks {}, since no font was found for them; install one that `latex/characters.tex` of the \
             templates names (on Debian and Ubuntu, fonts-cmu, fonts-noto-cjk or fonts-dejavu), or use `--to html`",
            scripts::named(&lost)
        )
    })
}

/// The PDF and its log.
fn compile_with(
    engine: &str,
    latex: &str,
    must_stop: &dyn Fn() -> bool,
) -> Result<(Vec<u8>, String), Error> {
    let folder = tempfile::Builder::new()
        .prefix("hilbertex-")
        .tempdir()
        .map_err(cannot_run)?;
    let file = |ending: &str| folder.path().join("solution").with_extension(ending);
    let log = || fs::read(file("log")).map(|log| String::from_utf8_lossy(&log).into_owned());
    fs::write(file("tex"), format!("{REPRODUCIBLE}{latex}")).map_err(cannot_run)?;
    fs::write(file("aux"), "").map_err(cannot_run)?;

    // `-norc`, since a latexmkrc could turn shell escape on or send the PDF elsewhere.
    let mut outcome = match engine {
        "pdflatex" => run("latexmk", &["-norc", "-pdf"], folder.path(), must_stop)?,
        _ => Outcome::Missing,
    };
    // Without a log, latexmk is missing or lacks Perl.
    if !file("log").exists() {
        for _ in 0..MAX_PASSES {
            outcome = run(engine, &[], folder.path(), must_stop)?;
            if outcome != Outcome::Succeeded || !log().is_ok_and(|log| log.contains("Rerun")) {
                break;
            }
        }
    }
    match (outcome, fs::read(file("pdf"))) {
        (Outcome::Succeeded, Ok(pdf)) => Ok((pdf, log().unwrap_or_default())),
        (Outcome::Missing, _) => Err(Error::failed(
            Fault::new("a PDF needs TeX, and neither latexmk nor pdflatex was found").help(
                "install TeX Live, MacTeX or MiKTeX (on Debian and Ubuntu, the packages \
                 texlive-latex-recommended, texlive-pictures and lmodern), or use `--to html`, \
                 which needs no TeX and prints well from a browser",
            ),
        )),
        _ => Err(Error::failed(explain(&log().unwrap_or_default()))),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Succeeded,
    Failed,
    Missing,
}

fn run(
    program: &str,
    options: &[&str],
    folder: &Path,
    must_stop: &dyn Fn() -> bool,
) -> Result<Outcome, Error> {
    if must_stop() {
        return Err(out_of_time().into());
    }
    let mut command = Command::new(program);
    command
        .args(options)
        .args(TEX_OPTIONS)
        .arg("./solution.tex")
        .current_dir(folder);
    // The user's folders may hold a `solution.aux` too.
    if let Some(theirs) = env::var_os("TEXINPUTS") {
        let folders = [".".into()].into_iter().chain(env::split_paths(&theirs));
        command.env("TEXINPUTS", env::join_paths(folders).unwrap_or(theirs));
    }
    // TeX would cut the lines of its log at 79 characters.
    command.env("max_print_line", "1000");
    command
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    let mut child = match command.spawn() {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Outcome::Missing),
        child => child.map_err(cannot_run)?,
    };
    while !must_stop() {
        match child.try_wait().map_err(cannot_run)? {
            Some(status) if status.success() => return Ok(Outcome::Succeeded),
            Some(_) => return Ok(Outcome::Failed),
            None => thread::sleep(POLL),
        }
    }
    end(child);
    Err(out_of_time().into())
}

/// Ends the child, and the pdflatex that latexmk has started. Either may have ended already.
fn end(mut child: Child) {
    #[cfg(unix)]
    {
        use nix::sys::signal::{Signal, killpg};
        let _ = killpg(
            nix::unistd::Pid::from_raw(child.id().cast_signed()),
            Signal::SIGKILL,
        );
    }
    let _ = child.kill();
    let _ = child.wait();
}

fn cannot_run(error: io::Error) -> Error {
    Error::failed(Fault::new(format!(
        "cannot run TeX in a temporary folder: {error}"
    )))
}

/// The first error of a log, with the line at which TeX met it.
fn explain(log: &str) -> Fault {
    let mut lines = log.lines().skip_while(|line| !line.starts_with('!'));
    let Some(error) = lines.next().map(|line| line.trim_start_matches(['!', ' '])) else {
        return Fault::new("TeX failed, and its log names no error")
            .help("write LaTeX with `--to latex` and compile it by hand, or use `--to html`");
    };
    let place = lines.find_map(|line| line.strip_prefix("l.")?.split_once(' '));
    let place = place.map(|(number, text)| {
        format!(
            "\nat line {number}: {}",
            text.replace(REPRODUCIBLE, "").trim()
        )
    });
    let help = if error.contains("not found") {
        "install the TeX package that has this file, or use `--to html`, which needs no TeX"
    } else if error.contains("Unicode character") {
        "pdflatex has no such character: use `--to html`, or write LaTeX and compile it with lualatex"
    } else {
        "`--to latex` writes the document that TeX was given"
    };
    Fault::new(format!("TeX failed: {error}{}", place.unwrap_or_default())).help(help)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_error_is_shown_with_its_line() {
        let log = "(./solution.tex\n! Undefined control sequence.\nl.12 A \\nosuch\n\n! Emergency stop.\nl.13 x\n";
        assert_eq!(
            explain(log).cause,
            "TeX failed: Undefined control sequence.\nat line 12: A \\nosuch"
        );
    }

    #[test]
    fn a_missing_package_is_named() {
        let fault = explain("! LaTeX Error: File `tikz.sty' not found.\n");
        assert!(fault.cause.contains("tikz.sty"));
        assert!(fault.help.unwrap().contains("install"));
    }
}
