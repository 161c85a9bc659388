//! `--to pdf`, with real TeX and with scripts in its place.

use crate::common::{BINARY, Folder, Run};

fn folder() -> Folder {
    let folder = Folder::with(&[("a.yaml", "variables: [x, y]\nideal: [x^2, y^3]\n")]);
    std::fs::create_dir(folder.path("temporary")).unwrap();
    folder
}

fn solve(folder: &Folder, arguments: &str) -> std::process::Command {
    let mut command = folder.command(BINARY, &format!("solve a.yaml {arguments}"));
    command.env("TMPDIR", folder.path("temporary"));
    command
}

#[test]
fn without_tex_the_message_points_to_html() {
    let folder = folder();
    let mut command = solve(&folder, "-o a.pdf");
    command.env("PATH", folder.path("nothing"));
    Run::of(command, "").ends(3, "--to html");
    assert_eq!(folder.names(), ["a.yaml"]);
}

#[cfg(unix)]
mod with_a_script {
    use std::process::Command;

    use nix::sys::signal::{Signal, kill};
    use nix::unistd::Pid;

    use super::*;
    use crate::common::wait_until;

    /// The script is the only TeX on the path. It is written by another process, since Linux will not
    /// run a file that a thread of this one may still have open.
    fn solve_by(script: &str, folder: &Folder, arguments: &str) -> Command {
        let install = folder.command("sh", "-c 'cat > pdflatex && chmod +x pdflatex'");
        Run::of(
            install,
            &format!("#!/bin/sh\nPATH=/bin:/usr/bin\n{script}\n"),
        )
        .output();
        let mut command = solve(folder, arguments);
        command.env("PATH", folder.path(""));
        command
    }

    #[test]
    fn pdflatex_runs_without_shell_escape_until_its_tables_settle() {
        let folder = folder();
        let script = "[ -f solution.log ] && : > solution.log || echo Rerun > solution.log\necho \"$1\" >> solution.pdf";
        assert_eq!(
            Run::of(solve_by(script, &folder, "--to pdf"), "").output(),
            "-no-shell-escape\n".repeat(2)
        );
    }

    #[test]
    fn the_time_limit_ends_tex_and_leaves_nothing() {
        let folder = folder();
        Run::of(solve_by("sleep 600", &folder, "-o a.pdf --timeout 1"), "").ends(2, "time limit");
        assert_eq!(folder.names(), ["a.yaml", "pdflatex"]);
    }

    #[test]
    fn a_signal_that_the_caller_ignores_stays_ignored() {
        let folder = folder();
        let script = "for signal in HUP INT; do kill -s $signal $PPID; done\nsleep 1; echo whole > solution.pdf";
        solve_by(script, &folder, "");
        let mut shell = folder.command("sh", "-c");
        shell.args([
            "trap '' HUP INT; PATH=$PWD exec \"$0\" solve a.yaml --to pdf",
            BINARY,
        ]);
        assert_eq!(Run::of(shell, "").output(), "whole\n");
    }

    #[test]
    #[ignore = "needs TeX"]
    fn without_latexmk_texinputs_gives_style_files_but_not_the_document() {
        let folder = folder();
        folder.write("theirs/solution.tex", "\\theirs");
        folder.write("theirs/solution.aux", "\\theirs");
        folder.write("theirs/course.sty", "\\def\\course{Algebra}");
        folder.write(
            "t/latex/page.tex",
            "\\documentclass{article}\\usepackage{course}\\begin{document}\\course\\end{document}",
        );
        let script = format!(
            "PATH='{}' exec pdflatex \"$@\"",
            std::env::var("PATH").unwrap()
        );
        let mut command = solve_by(&script, &folder, "--to pdf --templates t");
        command.env("TEXINPUTS", format!("{}:", folder.path("theirs").display()));
        assert!(Run::of(command, "").output().starts_with("%PDF"));
    }

    #[test]
    fn an_interrupt_ends_tex_and_leaves_nothing() {
        let folder = folder();
        let mut child = solve_by("touch ../../started; sleep 600", &folder, "-o a.pdf")
            .spawn()
            .unwrap();
        wait_until(|| folder.path("started").exists());
        kill(Pid::from_raw(child.id().cast_signed()), Signal::SIGINT).unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(130));
        assert_eq!(folder.names(), ["a.yaml", "pdflatex", "started"]);
    }
}

#[test]
#[ignore = "needs TeX"]
fn the_same_problem_gives_the_same_pdf_and_nothing_else() {
    let folder = folder();
    let [first, second] = ["a.pdf", "b.pdf"].map(|name| {
        Run::of(solve(&folder, &format!("-o {name}")), "").output();
        std::fs::read(folder.path(name)).unwrap()
    });
    assert!(first.starts_with(b"%PDF") && first == second);
    assert_eq!(folder.names(), ["a.pdf", "a.yaml", "b.pdf"]);
}

#[test]
#[ignore = "needs TeX"]
fn the_first_error_of_tex_is_shown_and_shell_escape_is_off() {
    let folder = folder();
    folder.write(
        "t/latex/page.tex",
        "\\documentclass{article}\n\\ifnum\\pdfshellescape=0 \\isoff\\else\\ison\\fi\n",
    );
    let run = Run::of(solve(&folder, "-o a.pdf --templates t"), "");
    assert!(
        run.stderr.contains("Undefined control sequence") && !run.stderr.contains("ison"),
        "{run:?}"
    );
    run.ends(3, "line 2");
    assert_eq!(folder.names(), ["a.yaml", "t/latex/page.tex"]);
}
