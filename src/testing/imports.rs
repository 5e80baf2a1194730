//! No modules import each other in a circle. A module and its own parts may use each other.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};

use super::texts::source_files;

type Module = Vec<String>;

/// Every module but those of tests, with its code.
fn modules() -> BTreeMap<Module, TokenStream> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let read = |file: &Path| {
        let path = file.strip_prefix(&root).unwrap().with_extension("");
        let names = path.iter().map(|name| name.to_str().unwrap().to_owned());
        let module: Module = names.filter(|name| name != "mod").collect();
        let source = std::fs::read_to_string(file).unwrap();
        let source = source.replace("pub(super) mod tests", "mod tests");
        let code = source.split("\nmod tests {").next().unwrap().parse().unwrap();
        (!module.iter().any(|name| name.starts_with("test"))).then_some((module, code))
    };
    source_files(&root).iter().filter_map(|file| read(file)).collect()
}

/// Adds each path in the code to `paths`. Braces after `::` continue the path before them.
fn collect_paths(code: TokenStream, prefix: &[String], paths: &mut Vec<Vec<String>>) {
    let mut path = prefix.to_vec();
    let mut goes_on = true;
    for token in code {
        let is_colon = matches!(&token, TokenTree::Punct(sign) if sign.as_char() == ':');
        if !goes_on && !is_colon {
            paths.push(std::mem::replace(&mut path, prefix.to_vec()));
        }
        match token {
            TokenTree::Ident(name) => path.push(name.to_string()),
            TokenTree::Group(group) => collect_paths(group.stream(), &path, paths),
            _ => {}
        }
        goes_on = is_colon;
    }
    paths.push(path);
}

fn resolved(path: &[String], from: &[String]) -> Option<Module> {
    let ups = path.iter().take_while(|name| *name == "super").count();
    match path.first()?.as_str() {
        "crate" => Some(path[1..].to_vec()),
        "super" => Some([&from[..from.len().checked_sub(ups)?], &path[ups..]].concat()),
        _ => None,
    }
}

/// For each module, those beside it that it or its parts use.
fn imports() -> BTreeMap<Module, BTreeSet<Module>> {
    let modules = modules();
    let mut imports: BTreeMap<Module, BTreeSet<Module>> = BTreeMap::new();
    for (module, code) in &modules {
        let mut paths = Vec::new();
        collect_paths(code.clone(), &[], &mut paths);
        for target in paths.iter().filter_map(|path| resolved(path, module)) {
            let shared = module.iter().zip(&target).take_while(|(own, other)| own == other).count();
            if let Some((from, to)) = module.get(..=shared).zip(target.get(..=shared))
                && modules.contains_key(to)
            {
                imports.entry(from.to_vec()).or_default().insert(to.to_vec());
            }
        }
    }
    imports
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    let mut imports = imports();
    let name = |name: &str| vec![name.to_owned()];
    assert!(imports[&name("lessons")].contains(&name("walkthrough")), "the imports were not found");
    // What can be peeled off from either end lies on no circle.
    loop {
        let before = imports.clone();
        imports.retain(|module, used| {
            used.iter().any(|it| before.contains_key(it))
                && before.values().any(|it| it.contains(module))
        });
        if imports.len() == before.len() {
            break;
        }
    }
    assert_eq!(imports.keys().map(|module| module.join("::")).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_lesson_imports_no_other_lesson() {
    for (module, used) in imports() {
        let is_content = module[0] == "lessons"
            && (2..=3).contains(&module.len())
            && !module.contains(&"parts".to_owned());
        assert!(!is_content || used.iter().all(|it| it[1] == "parts"), "{module:?} uses {used:?}");
    }
}
