//! Calls that cannot work but whose meaning is plain, and the command to type instead.

use std::path::Path;

use clap::{Arg, Command};
use itertools::Itertools;

use super::target::ending;
use crate::error::Fault;
use crate::input::{FLAGS, likely_variables, shell_word};

/// `words` are the arguments after the name of the program.
pub fn find(mut program: Command, words: &[String]) -> Option<Fault> {
    program.build();
    let first = words.first()?;
    let (command, rest, mut cause) = match program.find_subcommand(first) {
        Some(command) => (command, &words[1..], None),
        None => {
            let is_option = first.starts_with('-') && option(&program, first).is_none();
            let is_meant = is_option || is_file(first) || is_mathematics(first);
            let solve = program.find_subcommand("solve").filter(|_| is_meant)?;
            (solve, words, Some("the command is missing"))
        }
    };
    option(command, "--ideal")?;

    let mut meant = vec![program.get_name().to_owned(), command.get_name().into()];
    let (mut given, mut loose) = (Vec::new(), Vec::new());
    let mut rest = rest.iter().peekable();
    while let Some(word) = rest.next() {
        let Some(argument) = option(command, word)
            .filter(|it| it.get_num_args().is_some_and(|count| count.takes_values()))
        else {
            match is_mathematics(word) || !loose.is_empty() && continues("ideal", "", word) {
                true => loose.push(word),
                false => meant.push(word.clone()),
            }
            continue;
        };
        let (flag, mut value) = match word.split_once('=') {
            Some((flag, value)) => (flag, value.to_owned()),
            None => (word.as_str(), rest.next()?.clone()),
        };
        let name = argument.get_id().as_str();
        while let Some(more) = rest.next_if(|next| continues(name, &value, next)) {
            value = format!("{value} {more}");
            cause.get_or_insert("a value with spaces needs quotes");
        }
        given.push(name);
        meant.extend([flag.into(), value]);
    }

    let mut help = "type";
    if !loose.is_empty() {
        cause.get_or_insert("this is no file, and mathematics needs an option before it");
        let text = loose.iter().join(" ");
        let is_quotient = text
            .split_once('/')
            .is_some_and(|(ring, _)| ring.trim_end().ends_with(']'));
        if !(is_quotient || given.contains(&"vars") || given.contains(&"ring")) {
            let names = Some(likely_variables(&text)).filter(|names| !names.is_empty())?;
            meant.extend(["--vars".into(), names.replace(", ", ",")]);
            help = "if the ring has no other variables, type";
        }
        meant.extend([if is_quotient { "--ring" } else { "--ideal" }.into(), text]);
    }
    let fault = Fault::new(cause?);
    program.try_get_matches_from(&meant).ok()?;
    let line = meant.iter().map(|word| shell_word(word)).join(" ");
    Some(fault.help(format!("{help} `{line}`")))
}

/// The option that `--name`, `--name=value` or `-n` is.
fn option<'a>(command: &'a Command, word: &str) -> Option<&'a Arg> {
    let word = word.split('=').next()?;
    command
        .get_arguments()
        .find(|argument| match word.strip_prefix("--") {
            Some(name) => {
                argument.get_long() == Some(name)
                    || argument
                        .get_all_aliases()
                        .is_some_and(|all| all.contains(&name))
            }
            None => argument
                .get_short()
                .is_some_and(|letter| word == format!("-{letter}")),
        })
}

/// Whether the shell has parted `next` from the value of an option.
fn continues(option: &str, value: &str, next: &str) -> bool {
    let is_option = ["--", "-o", "-h"]
        .iter()
        .any(|start| next.starts_with(start));
    if is_option || is_file(next) || FLAGS.iter().all(|flag| flag.name != option) {
        return false;
    }
    let is_item = |word: &str| word.chars().all(|c| c.is_alphanumeric() || c == '_');
    ["ideal", "complex"].contains(&option)
        || value.ends_with(',')
        || next.starts_with(',')
        || value.split(' ').all(is_item) && is_item(next)
}

fn is_file(word: &str) -> bool {
    let path = Path::new(word);
    let is_there = path.exists() && !path.is_dir();
    is_there || ["yaml", "yml", "json"].contains(&ending(path).as_str())
}

/// A pattern that matched no file, such as `problems/*`, is not.
fn is_mathematics(word: &str) -> bool {
    let path = Path::new(word);
    let is_name =
        path.exists() || ending(path).starts_with(char::is_alphabetic) || word.contains("/*");
    word.contains(['^', '*', ',', '+', '(', '²', '³']) && !word.starts_with('-') && !is_name
}
