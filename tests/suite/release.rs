//! What worked with the first release keeps working, and what it stored still opens whole.

#[path = "../release-1/program.rs"]
mod program;

use std::borrow::Borrow;
use std::fs;

use hilbertex::Show;
use serde_json::Value;

use crate::common::{Folder, root};

const RELEASE: &str = "tests/release-1";

/// A problem of `kinds.yaml`, and what a whole solution of it says.
struct Expected {
    /// A word from the heading of each method.
    sections: &'static [&'static str],
    values: &'static str,
    /// Over the denominator of the ring, and in lowest terms.
    numerators: [&'static str; 2],
    polynomial: &'static str,
}

#[rustfmt::skip]
const KINDS: [Expected; 7] = [
    Expected {
        sections: &["lattice", "syzyg", "annihilator", "closed", "partition", "pivot", "basis", "resolution"],
        values: "1 3 6 7 8 9", numerators: ["1-3t^3+2t^4", "1+t+t^2-2t^3"], polynomial: "d+4",
    },
    Expected { sections: &["syzyg"], values: "1 3 5 6 7 8", numerators: ["1-t^2-t^3+t^4", "1+t-t^3"], polynomial: "d+3" },
    Expected { sections: &["initial", "lattice"], values: "1 4 7 10 13 16", numerators: ["1-3t^2+2t^3", "1+2t"], polynomial: "3d+1" },
    Expected { sections: &["initial", "basis"], values: "1 3 5 7 9 11", numerators: ["1-t^2", "(1+t)/"], polynomial: "=2d+1" },
    Expected { sections: &["faces", "resolution"], values: "1 4 8 12 16 20", numerators: ["1-2t^2+t^4", "1+2t+t^2"], polynomial: "=4d" },
    Expected { sections: &["syzyg"], values: "1 1 2 3 4 4", numerators: ["1-t^5-t^7+t^{10}", "1-t^5-t^7+t^{10}"], polynomial: "(d+12)/3" },
    Expected { sections: &["annihilator", "closed"], values: "1 2 3 2 0 0", numerators: ["1-2t^3-t^4+2t^5", "1+2t+3t^2+2t^3"], polynomial: "=0" },
];

/// Each figure, with a problem that has it.
const FIGURES: [(&str, &str); 4] = [
    ("staircase", "monomials"),
    ("staircase", "finite"),
    ("lattice", "polynomials"),
    ("complex", "complex"),
];

fn stored(name: &str) -> String {
    fs::read_to_string(root().join(RELEASE).join(name)).unwrap()
}

/// The names in a folder of the release that end in `ending`, without the two.
fn names(release: &Folder, folder: &str, ending: &str) -> Vec<String> {
    let names = release.names();
    let inner = names
        .iter()
        .filter_map(|name| name.strip_prefix(folder)?.strip_suffix(ending));
    let inner: Vec<String> = inner.map(String::from).collect();
    assert!(!inner.is_empty(), "nothing in {folder}");
    inner
}

/// The output of a run that succeeds with no message.
#[track_caller]
fn quiet(release: &Folder, arguments: &str) -> String {
    let run = release.run(arguments);
    assert_eq!((run.status, run.stderr.as_str()), (0, ""), "{arguments}");
    run.stdout
}

/// The first of `old` that does not follow in `new`, where more may stand between them.
fn first_lost<T: PartialEq + Borrow<str>>(old: &[T], new: &[T]) -> Option<String> {
    let mut rest = new.iter();
    let at = old
        .iter()
        .position(|item| !rest.any(|other| other == item))?;
    Some(old[at..old.len().min(at + 12)].join(" "))
}

/// Objects may have gained keys, except those that list a polynomial by its exponents.
fn assert_contained(old: &Value, new: &Value, path: &str) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) if !path.ends_with("numerator") => {
            for (key, value) in old {
                let path = format!("{path}.{key}");
                let today = new.get(key).unwrap_or_else(|| panic!("{path} is gone"));
                assert_contained(value, today, &path);
            }
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            for (position, (old, new)) in old.iter().zip(new).enumerate() {
                assert_contained(old, new, &format!("{path}[{position}]"));
            }
        }
        _ => assert_eq!(old, new, "{path}"),
    }
}

#[test]
fn its_json_is_contained_in_todays() {
    let release = Folder::copy_of(RELEASE);
    let json = |text: String| serde_json::from_str::<Value>(&text).unwrap();
    for name in names(&release, "problems/", ".yaml") {
        let today = quiet(&release, &format!("solve problems/{name}.yaml --to json"));
        assert_contained(
            &json(stored(&format!("problems/{name}.json"))),
            &json(today),
            &name,
        );
    }
}

/// Runs the problems of `kinds.yaml` with one folder of released templates.
struct Trial<'a> {
    release: &'a Folder,
    templates: String,
}

impl<'a> Trial<'a> {
    fn alone(release: &'a Folder, name: &str) -> Self {
        let templates = format!("only-{}", name.replace('/', "-"));
        release.write(
            &format!("{templates}/{name}"),
            stored(&format!("templates/{name}")),
        );
        Self { release, templates }
    }

    fn run(&self, command: &str, options: &str) -> String {
        let templates = &self.templates;
        quiet(
            self.release,
            &format!("{command} problems/kinds.yaml {options} --templates {templates}"),
        )
    }

    #[track_caller]
    fn check(&self, holds: bool, what: &str, text: &str) {
        assert!(holds, "with {}, no {what} in\n{text}", self.templates);
    }

    #[track_caller]
    fn has(&self, text: &str, words: &str) {
        self.check(text.contains(words), words, text);
    }

    /// The text of each problem, in any format.
    fn problems(&self, options: &str) -> Vec<String> {
        let text = self.run("solve", options);
        if !options.contains("--fragment") {
            self.has(&text, "Every kind");
            self.has(&text, "Lecturer");
        }
        let starts = (1..=KINDS.len()).map(|number| {
            let start = text.find(&format!("Problem {number}"));
            self.check(start.is_some(), &format!("problem {number}"), &text);
            text[..start.unwrap()].rfind('\n').unwrap_or(0)
        });
        let bounds: Vec<usize> = starts.chain([text.len()]).collect();
        bounds
            .windows(2)
            .map(|ends| text[ends[0]..ends[1]].into())
            .collect()
    }

    fn solutions(&self, options: &str) {
        for (text, expected) in self.problems(options).iter().zip(&KINDS) {
            let sections = sections(text);
            for word in expected.sections {
                let is_worked = |(heading, body): &(String, String)| {
                    heading.contains(word) && body.contains(['$', '<'])
                };
                self.check(sections.iter().any(is_worked), word, text);
            }
            self.values(text, expected);
            self.formulas(&sections.last().unwrap().1, expected);
        }
    }

    fn answers(&self) {
        for (text, expected) in self.problems("--show answer").iter().zip(&KINDS) {
            self.result(text, expected);
        }
        let handout = self.problems("--show statement");
        self.has(&handout[0], "x^2y, xz^2, xyz");
        self.has(&handout[0], "4 points");
    }

    fn result(&self, text: &str, expected: &Expected) {
        self.values(text, expected);
        self.formulas(text, expected);
    }

    /// A function that ends is given up to its last value.
    fn values(&self, text: &str, expected: &Expected) {
        let values = expected.values.trim_end_matches(" 0");
        self.has(&numbers(text), &format!(" {values} "));
    }

    fn formulas(&self, text: &str, expected: &Expected) {
        let bare = |tex: &str| tex.replace(['^', '{', '}'], "").replace('−', "-");
        let formulas = bare(&without_tags(text).split_whitespace().collect::<String>());
        let has_series = (expected.numerators.iter()).any(|form| formulas.contains(&bare(form)));
        self.check(has_series, "series", text);
        self.has(&formulas, &bare(expected.polynomial));
    }

    /// The table keeps the cells that it had beside its headings.
    fn table(&self, kind: &str) {
        let old = stored(&format!("tables/{kind}.csv"));
        let new = self.run(
            "table",
            &format!("--problem monomials --kind {kind} --to csv"),
        );
        let lost = first_lost(&cells(&old), &cells(&new));
        self.check(lost.is_none(), &format!("{lost:?}"), &new);
    }

    fn captioned_table(&self, format: &str) {
        let text = self.run(
            "table",
            &format!("--kind function --label tab:own --caption Own --to {format}"),
        );
        self.has(&text, "Own");
        self.has(&text, "tab:own");
        // The degrees of this table may run across the page or down it.
        let found = numbers(&text);
        for expected in &KINDS {
            let values: Vec<&str> = expected.values.split(' ').collect();
            let lost = first_lost(&values, &found.split(' ').collect::<Vec<_>>());
            self.check(lost.is_none(), expected.values, &text);
        }
    }

    fn figures(&self, wanted: impl Fn(&str) -> bool) {
        for (kind, problem) in FIGURES.iter().filter(|figure| wanted(figure.0)) {
            let figure = |options| {
                self.run(
                    "figure",
                    &format!("--problem {problem} --kind {kind} {options}"),
                )
            };
            let (tikz, svg) = (figure("--caption Own --label fig:own"), figure("--to svg"));
            for part in ["\\path", "\\node", "\\end{tikzpicture}", "Own", "fig:own"] {
                self.has(&tikz, part);
            }
            let solution = self.run("solve", &format!("--problem {problem} --to latex"));
            let mut below = solution.split("\\end{tikzpicture}").skip(1);
            let is_captioned =
                below.any(|text| text.lines().take(3).any(|line| line.contains(kind)));
            self.check(is_captioned, kind, &solution);
            self.has(&svg, "<text");
            self.has(&svg, "</svg>");
        }
    }

    /// All that the templates of one format shape.
    fn format(&self, format: &str) {
        self.solutions(&format!("--to {format}"));
        self.captioned_table(format);
        self.run(
            "solve",
            &format!("--problem finite --fragment --to {format} -o fragment"),
        );
        let fragment = self.release.read("fragment");
        let picture = match format {
            "latex" => "\\end{tikzpicture}",
            "html" => "</svg>",
            _ => "staircase.svg)",
        };
        self.has(&fragment, picture);
        self.result(&fragment, &KINDS[6]);
    }
}

/// The heading, in lower case, and the body of each section.
fn sections(text: &str) -> Vec<(String, String)> {
    let mut sections = vec![(String::new(), String::new())];
    for line in text.lines() {
        if ["##", "<h2", "<h3", "\\section", "\\subsection"]
            .iter()
            .any(|mark| line.starts_with(mark))
        {
            sections.push((line.to_lowercase(), String::new()));
        } else {
            sections.last_mut().unwrap().1 += &format!("{line}\n");
        }
    }
    sections
}

/// The cells of a table, without its first row and its first column.
fn cells(table: &str) -> Vec<String> {
    let mut cells = Vec::new();
    for row in csv::Reader::from_reader(table.as_bytes()).records() {
        cells.extend(row.unwrap().iter().skip(1).map(String::from));
    }
    cells
}

/// HTML as its text. Other formats stay as they are.
fn without_tags(text: &str) -> String {
    if !text.contains("</") {
        return text.into();
    }
    let pieces = text
        .split('<')
        .map(|piece| piece.split_once('>').map_or(piece, |ends| ends.1));
    pieces.collect::<Vec<_>>().join(" ")
}

/// The whole numbers of a text, each between blanks.
fn numbers(text: &str) -> String {
    let text = without_tags(text);
    let digits = text
        .split(|c: char| !c.is_ascii_digit())
        .filter(|digits| !digits.is_empty());
    format!(" {} ", digits.collect::<Vec<_>>().join(" "))
}

/// Whether the released template `start` is `name` or includes it, at any depth.
fn reaches(start: &str, name: &str) -> bool {
    let text = stored(&format!("templates/{start}"));
    let mut included = text
        .split("include \"")
        .skip(1)
        .filter_map(|rest| rest.split('"').next());
    start == name || included.any(|inner| inner != start && reaches(inner, name))
}

#[test]
fn its_templates_together_give_whole_solutions_tables_and_figures() {
    let release = &Folder::copy_of(RELEASE);
    let trial = Trial {
        release,
        templates: "templates".into(),
    };
    for format in ["markdown", "latex", "html"] {
        trial.format(format);
    }
    trial.answers();
    trial.figures(|_| true);
    for kind in names(release, "tables/", ".csv") {
        trial.table(&kind);
        trial.run("table", &format!("--kind {kind} --problem weighted"));
    }
}

/// A condition on a variable that is gone is false, and would drop its passage with no error.
#[test]
fn its_templates_together_lose_no_word() {
    fn prose(markdown: &str) -> Vec<&str> {
        let outside_math = markdown
            .split("$$")
            .step_by(2)
            .flat_map(|text| text.split('$').step_by(2));
        outside_math
            .flat_map(|text| text.split(|c: char| !c.is_alphabetic()))
            .filter(|word| !word.is_empty())
            .collect()
    }
    let today = quiet(
        &Folder::copy_of(RELEASE),
        "solve problems/kinds.yaml --templates templates",
    );
    assert_eq!(
        first_lost(&prose(&stored("kinds.md")), &prose(&today)),
        None
    );
}

/// Tries each template of a folder among today's others, on all that it is part of.
fn each_alone(folder: &str) {
    let release = &Folder::copy_of(RELEASE);
    let tables = names(release, "tables/", ".csv");
    for file in names(release, &format!("templates/{folder}/"), "") {
        let name = format!("{folder}/{file}");
        let trial = Trial::alone(release, &name);
        if reaches("solution/problem.md", &name) || name == "solution/title.md" {
            trial.solutions("--to markdown");
        }
        if reaches("solution/short.md", &name) {
            trial.answers();
        }
        for kind in &tables {
            if reaches(&format!("tables/{kind}.md"), &name) {
                trial.table(kind);
            }
        }
        if ["markdown", "latex", "html"].contains(&folder) {
            trial.format(folder);
        }
        trial.figures(|kind| {
            name == format!("figures/{kind}.md")
                || file.starts_with("picture")
                || name == "latex/figure.tex"
        });
    }
}

#[test]
fn each_of_its_solution_templates_works_alone() {
    each_alone("solution");
}

#[test]
fn each_of_its_parts_works_alone() {
    each_alone("parts");
}

#[test]
fn each_of_its_tables_and_figures_works_alone() {
    each_alone("tables");
    each_alone("figures");
}

#[test]
fn each_of_its_format_templates_works_alone() {
    for format in ["markdown", "latex", "html"] {
        each_alone(format);
    }
}

#[test]
fn its_notes_refresh_without_force() {
    let release = Folder::copy_of(RELEASE);
    // Every block and picture must then be written anew, whatever today's wording is.
    for name in [
        "notes/notes.md",
        "notes/notes.tex",
        "problems/homework.yaml",
        "problems/two-powers.yaml",
        "problems/three-generators.yaml",
    ] {
        let edited = release
            .read(name)
            .replace("ideal: [x^2,", "ideal: [x^17,")
            .replace(r"ideal: (x) \cap (y^2,", r"ideal: (x) \cap (y^18,")
            .replace("x^2*y]", "x^19*y]");
        assert_ne!(edited, release.read(name), "{name}");
        release.write(name, edited);
    }
    release
        .run("embed notes/notes.md notes/notes.tex --in-place")
        .output();
    quiet(&release, "embed notes/notes.md notes/notes.tex --check");
    for (name, end) in [
        ("notes/notes.md", "The end.\n"),
        ("notes/notes.tex", "The end.\n\\end{document}\n"),
    ] {
        let notes = release.read(name);
        let blocks: Vec<&str> = notes.split("/hilbertex ").collect();
        assert!(blocks.len() == 5 && notes.ends_with(end), "{notes}");
        for (block, power) in blocks.iter().zip(["x^{17}", "y^{18}", "x^{17}", "x^{19}"]) {
            assert!(block.contains(power), "no {power} in {block}");
        }
    }
    let picture = "notes/notes-fig-lattice-lattice.svg";
    assert_ne!(release.read(picture), stored(picture));
}

#[test]
fn a_program_on_its_rust_api_runs() {
    let write = |show| program::write("variables: [x, y]\nideal: [x^2, y^3]", show).unwrap();
    let [markdown, latex, html, json] = write(Show::Solution);
    for text in [&markdown, &latex, &html, &json, &write(Show::Answer)[0]] {
        assert!(numbers(text).contains(" 1 2 2 1 0 "), "{text}");
    }
    assert!(latex.contains("\\end{document}") && html.contains("</html>"));
    assert!(!numbers(&write(Show::Statement)[0]).contains(" 1 2 2 1 0 "));
    let report = program::refusal(b"variables: [x]\nideal: [q]".into()).unwrap();
    assert!(report.contains("problem.yaml:2"), "{report}");
}

/// A call that needs TeX or would not end has `--help` last, which is reached only if all before it
/// is accepted.
#[test]
fn its_commands_and_flags_are_accepted() {
    let release = Folder::copy_of(RELEASE);
    for call in stored("calls.txt").lines() {
        let run = release.pipe(call, "variables: [x, y]\nideal: [x^2, y^3]");
        assert_eq!(run.status, 0, "{call}: {}", run.stderr);
    }
}

#[test]
fn spellings_that_it_read_as_meant_keep_their_reading() {
    for (ideal, generators) in [
        ("\n  x^2\n  y^3", ["x^2", "y^3"].as_slice()),
        (" (x^2*y : x)", &["x*y"]),
    ] {
        let run = Folder::with(&[]).pipe(
            "solve - --to json",
            &format!("variables: x, y\nideal:{ideal}"),
        );
        let json: Value = serde_json::from_str(&run.stdout).unwrap();
        assert_eq!(
            json["problems"][0]["generators"],
            serde_json::json!(generators)
        );
        assert!(
            run.stderr.starts_with("warning: <stdin>:"),
            "{}",
            run.stderr
        );
    }
}

#[test]
fn one_face_in_braces_keeps_its_long_vertices() {
    for face in ["{8, 9, 10}", "{foo, bar, baz}"] {
        let json = Folder::with(&[])
            .pipe("solve - --to json", &format!("complex: {face}"))
            .output();
        assert_eq!(
            serde_json::from_str::<Value>(&json).unwrap()["problems"][0]["dimension"],
            3
        );
    }
}
