//! `--watch`

use std::fs::{self, File};
use std::process::Child;
use std::thread;
use std::time::Duration;

use crate::common::{BINARY, Folder, wait_until};

struct Watcher<'a> {
    folder: &'a Folder,
    child: Child,
}

impl<'a> Watcher<'a> {
    fn start(folder: &'a Folder, arguments: &str) -> Self {
        let messages = File::create(folder.path("messages")).unwrap();
        let child = folder
            .command(BINARY, arguments)
            .arg("--watch")
            .stderr(messages)
            .spawn()
            .unwrap();
        let watcher = Self { folder, child };
        wait_until(|| watcher.runs() == 1);
        watcher
    }

    fn runs(&self) -> usize {
        self.folder.read("messages").matches("watching").count()
    }

    /// Saves as many editors do, by renaming a new file, and waits for the run that follows.
    fn save(&self, name: &str, text: &str) {
        let runs = self.runs();
        self.folder.write("saved", text);
        fs::create_dir_all(self.folder.path(name).parent().unwrap()).unwrap();
        fs::rename(self.folder.path("saved"), self.folder.path(name)).unwrap();
        wait_until(|| self.runs() > runs);
    }
}

impl Drop for Watcher<'_> {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn problem(ideal: &str) -> String {
    format!("variables: [x, y]\nideal: [{ideal}]\n")
}

#[test]
fn it_follows_the_problem_and_the_templates_and_outlives_an_error() {
    let folder = Folder::with(&[
        ("a.yaml", &problem("x^2")),
        ("t/latex/page.tex", "<< body >>"),
    ]);
    let watcher = Watcher::start(&folder, "solve a.yaml -o a.md --templates t");
    watcher.save("a.yaml", &problem("w"));
    assert!(folder.read("messages").contains("failed") && folder.read("a.md").contains("x^2"));
    watcher.save("a.yaml", &problem("x^7"));
    assert!(folder.read("a.md").contains("x^7"));
    watcher.save("t/solution/problem.md", "Ours.\n");
    assert!(folder.read("a.md").contains("Ours."));
}

#[test]
fn it_follows_the_files_that_notes_name_and_does_not_set_itself_off() {
    let folder = Folder::with(&[("notes.md", "<!-- hilbertex\nfile: new/a.yaml\n-->\n")]);
    let watcher = Watcher::start(&folder, "embed notes.md --in-place");
    watcher.save("new/a.yaml", &problem("x^7"));
    assert!(folder.read("notes.md").contains("x^7"));
    watcher.save(
        "notes.md",
        &folder
            .read("notes.md")
            .replacen("file:", "ideal: [x^9]\nfile:", 1),
    );
    assert!(folder.read("notes.md").contains("\\langle x^9"));
    thread::sleep(Duration::from_millis(700));
    assert_eq!(watcher.runs(), 3);
}

#[test]
fn a_save_ends_a_run_that_would_take_too_long() {
    let folder = Folder::with(&[("a.yaml", &problem("x^2"))]);
    let watcher = Watcher::start(&folder, "solve a.yaml -o a.md");
    let edges =
        (1..=300).flat_map(|i| [2, 3, 5, 7].map(|k| format!("x{i}*x{}", (k * i + k) % 300 + 1)));
    let endless = format!(
        "variables: x1..x300\nideal: {}",
        edges.collect::<Vec<_>>().join(", ")
    );
    folder.write("a.yaml", endless);
    thread::sleep(Duration::from_millis(1500));
    assert_eq!(watcher.runs(), 1);
    watcher.save("a.yaml", &problem("x^7"));
    assert!(folder.read("a.md").contains("x^7"));
}
