//! Holds the paths in `src/` against the layers of `docs/architecture.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::common::root;

/// The names from the root of the crate down to a module or an item.
type Names = Vec<String>;

/// Each module but those of tests, with what it names by `crate::` or `super::`.
fn modules() -> BTreeMap<Names, Vec<Names>> {
    let mut modules = BTreeMap::new();
    read(&root().join("src"), &[], &mut modules);
    modules
}

fn read(folder: &Path, parent: &[String], modules: &mut BTreeMap<Names, Vec<Names>>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let mut module = parent.to_vec();
        match path.file_stem().unwrap().to_str().unwrap() {
            "tests" => continue,
            "mod" => {}
            name => module.push(name.into()),
        }
        if path.is_dir() {
            read(&path, &module, modules);
        } else if path.extension().is_some_and(|ending| ending == "rs") {
            let used = paths(&fs::read_to_string(path).unwrap(), &module);
            modules.insert(module, used);
        }
    }
}

fn paths(source: &str, module: &[String]) -> Vec<Names> {
    let code = source.lines().take_while(|line| *line != "mod tests {");
    let code: Vec<&str> = code
        .filter(|line| !line.trim_start().starts_with("//"))
        .collect();
    let code = code.join("\n");
    let starts = code
        .match_indices("crate::")
        .chain(code.match_indices("super::"));
    let mut found = Vec::new();
    for (start, _) in starts.filter(|(start, _)| !code[..*start].ends_with(':')) {
        tree(&code[start..], module.to_vec(), &mut found);
    }
    found
}

/// Reads a path such as `super::{a, b::C}`, and gives what follows it.
fn tree<'a>(code: &'a str, mut path: Names, found: &mut Vec<Names>) -> &'a str {
    if let Some(mut rest) = code.strip_prefix('{') {
        while !rest.starts_with('}') {
            rest = tree(
                rest.trim_start_matches([',', ' ', '\n']),
                path.clone(),
                found,
            );
            rest = &rest[rest.find([',', '}']).unwrap()..];
        }
        return &rest[1..];
    }
    let rest = code.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
    match &code[..code.len() - rest.len()] {
        "crate" => path.clear(),
        "super" => drop(path.pop()),
        "self" => {}
        "" => return rest,
        name => path.push(name.into()),
    }
    match rest.strip_prefix("::") {
        Some(rest) if !rest.starts_with(['*', '<']) => tree(rest, path, found),
        _ => {
            found.push(path);
            rest
        }
    }
}

#[test]
fn paths_are_read_from_lists_and_from_code() {
    let source = "use super::{\n    b::{self, C as D},\n    e,\n};\n// crate::no\nfn f() { crate::g::h(super::super::i::J) }";
    let found = paths(source, &["top".into(), "a".into()]);
    let found: Vec<String> = found.iter().map(|path| path.join("::")).collect();
    assert_eq!(found, ["g::h", "top::b", "top::b::C", "top::e", "i::J"]);
}

#[test]
fn each_folder_uses_only_those_above_it() {
    let page = fs::read_to_string(root().join("docs/architecture.md")).unwrap();
    let layers: Vec<&str> = page
        .lines()
        .filter_map(|row| Some(row.strip_prefix("| `")?.split_once("/` |")?.0))
        .collect();
    let mut faults = Vec::new();
    for (module, used) in modules() {
        let Some(layer) = layers.iter().position(|layer| *layer == module[0]) else {
            assert!(
                !root().join("src").join(&module[0]).is_dir(),
                "the table lacks {}/",
                module[0]
            );
            continue;
        };
        for path in used {
            if !path
                .first()
                .is_some_and(|top| layers[..=layer].contains(&top.as_str()))
            {
                faults.push(format!("{} uses {}", module.join("::"), path.join("::")));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// A module counts with all that is inside it. It may use the items of its parent.
#[test]
fn the_modules_of_a_folder_form_no_circle() {
    const FOLDERS: &[&str] = &["tex", "input", "render"];
    let modules = modules();
    let mut uses = BTreeSet::new();
    for (module, used) in modules
        .iter()
        .filter(|(module, _)| FOLDERS.contains(&&*module[0]))
    {
        for path in used {
            let fork = module.iter().zip(path).position(|(a, b)| a != b);
            if let Some(fork) =
                fork.filter(|&fork| fork > 0 && modules.contains_key(&path[..=fork]))
            {
                uses.insert((module[..=fork].join("::"), path[..=fork].join("::")));
            }
        }
    }
    assert!(!uses.is_empty());
    // What is left when all loose ends are gone lies on circles, or between them.
    loop {
        let before = uses.clone();
        uses.retain(|(user, used)| {
            before.iter().any(|other| other.0 == *used)
                && before.iter().any(|other| other.1 == *user)
        });
        if uses == before {
            break;
        }
    }
    assert!(uses.is_empty(), "{uses:?}");
}
