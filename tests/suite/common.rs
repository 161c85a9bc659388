//! Runs the real binary in a temporary folder.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use itertools::Itertools;
use serde_json::Value;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_hilbertex");

/// The root of the repository.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub struct Folder(TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    /// A folder with these files in it.
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        for (name, text) in files {
            folder.write(name, text);
        }
        folder
    }

    /// A copy of a folder of the repository.
    pub fn copy_of(name: &str) -> Self {
        let (folder, source) = (Self::with(&[]), root().join(name));
        for name in names_in(&source) {
            folder.write(&name, fs::read(source.join(&name)).unwrap());
        }
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.path(name)).unwrap()).into()
    }

    /// Every file at any depth, sorted.
    pub fn names(&self) -> Vec<String> {
        names_in(self.0.path())
    }

    /// A program that will run here. `arguments` are split at spaces, except between single quotes.
    pub fn command(&self, program: &str, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0);
        for (position, part) in arguments.split('\'').enumerate() {
            if position % 2 == 0 {
                command.args(part.split_whitespace());
            } else {
                command.arg(part);
            }
        }
        command
    }

    /// Runs hilbertex.
    pub fn run(&self, arguments: &str) -> Run {
        self.pipe(arguments, "")
    }

    /// Runs hilbertex with `input` on its standard input.
    pub fn pipe(&self, arguments: &str, input: &str) -> Run {
        Run::of(self.command(BINARY, arguments), input)
    }
}

impl Run {
    pub fn of(command: Command, input: &str) -> Self {
        let program = command.get_program().to_owned();
        let output = assert_cmd::Command::from_std(command)
            .write_stdin(input)
            .output();
        let output = output.unwrap_or_else(|error| panic!("cannot run {program:?}: {error}"));
        Self {
            status: output.status.code().unwrap_or(-1),
            stdout: String::from_utf8_lossy(&output.stdout).into(),
            stderr: String::from_utf8_lossy(&output.stderr).into(),
        }
    }

    /// The standard output of a run that must have succeeded.
    #[track_caller]
    pub fn output(self) -> String {
        assert_eq!(self.status, 0, "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    /// From JSON, the values of each problem, with blanks between them.
    #[track_caller]
    pub fn values(self) -> Vec<String> {
        let json: Value = serde_json::from_str(&self.output()).unwrap();
        let line = |problem: &Value| {
            let values = problem["values"].as_array().unwrap().iter();
            values.map(|value| value.as_str().unwrap()).join(" ")
        };
        let problems = json["problems"].as_array().unwrap();
        problems.iter().map(line).collect()
    }

    /// Asserts the status, that nothing was printed, and that the messages hold `words`.
    #[track_caller]
    pub fn ends(self, status: i32, words: &str) {
        assert_eq!(
            (self.status, self.stdout.as_str()),
            (status, ""),
            "{}",
            self.stderr
        );
        assert!(
            self.stderr.contains(words),
            "no {words:?} in {}",
            self.stderr
        );
    }
}

fn names_in(folder: &Path) -> Vec<String> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.file_type().unwrap().is_dir() {
            names.extend(
                names_in(&entry.path())
                    .iter()
                    .map(|inner| format!("{name}/{inner}")),
            );
        } else {
            names.push(name);
        }
    }
    names.sort();
    names
}

/// Waits for something that another process does. The limit only ends a test that would hang.
#[track_caller]
pub fn wait_until(mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(
            start.elapsed() < Duration::from_secs(60),
            "it never happened"
        );
        std::thread::sleep(Duration::from_millis(10));
    }
}
