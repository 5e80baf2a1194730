//! The docs are true: their commands run, what they show as output is the output, and their links lead somewhere.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

fn pages() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let docs = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let paths = docs
        .filter(|path| path.extension().is_some_and(|ending| ending == "md"))
        .chain([root.join("README.md")]);
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap().replace('\r', ""))).collect()
}

/// The fenced blocks of one language.
fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .collect()
}

fn run(line: &str, folder: &Path) -> Output {
    let words = shlex::split(line).unwrap();
    assert_eq!(words[0], "numstep");
    let mut command = Command::new(env!("CARGO_BIN_EXE_numstep"));
    command
        .args(&words[1..])
        .current_dir(folder)
        .stdin(Stdio::null())
        .env("LC_ALL", "C")
        .env_remove("LANGUAGE");
    command.envs(["HOME", "XDG_DATA_HOME", "APPDATA"].map(|name| (name, folder))).output().unwrap()
}

#[test]
fn every_command_runs_and_prints_what_is_shown() {
    let mut commands = 0;
    for (path, page) in pages() {
        let folder = tempfile::tempdir().unwrap();
        for course in blocks(&page, "toml") {
            fs::write(folder.path().join("lesson.toml"), course).unwrap();
        }
        for line in blocks(&page, "sh").iter().flat_map(|block| block.lines()) {
            let output = run(line, folder.path());
            assert!(
                output.status.success(),
                "{}: {line}: {}",
                path.display(),
                String::from_utf8_lossy(&output.stderr)
            );
            commands += 1;
        }
        for (line, shown) in blocks(&page, "console")
            .iter()
            .flat_map(|block| block.split("$ "))
            .filter_map(|call| call.split_once('\n'))
        {
            let output = run(line, folder.path());
            assert_eq!(
                String::from_utf8_lossy(&[output.stdout, output.stderr].concat()),
                shown,
                "{}: {line}",
                path.display()
            );
        }
    }
    assert!(commands > 40);
}

#[test]
fn every_link_leads_to_a_file() {
    for (path, page) in pages() {
        for target in page.split("](").skip(1).filter_map(|rest| rest.split([')', ' ', '#']).next())
        {
            assert!(path.with_file_name(target).exists(), "{}: {target}", path.display());
        }
    }
}

#[test]
fn the_gallery_and_the_json_reference_have_every_lesson() {
    let page = |name: &str| pages().into_iter().find(|(path, _)| path.ends_with(name)).unwrap().1;
    let gallery = page("lessons.md");
    let reference = page("json.md");
    let list = String::from_utf8(run("numstep list --format json", Path::new(".")).stdout).unwrap();
    for lesson in list.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap())
    {
        let id = lesson["lesson"].as_str().unwrap();
        assert!(
            gallery.contains(&format!("(pictures/{id}.svg "))
                && reference.contains(&format!("### {id}\n")),
            "{id}"
        );
    }
    assert!(page("README.md").contains(&format!("{} lessons", list.lines().count())));
}

/// Outside double quotes a word has only what sh, cmd.exe and PowerShell all leave alone, and
/// inside them nothing that one of the three expands.
fn survives_every_shell(line: &str) -> bool {
    line.split('"').enumerate().all(|(place, part)| match place % 2 {
        0 => part.chars().all(|letter| letter.is_alphanumeric() || " /.+-√|".contains(letter)),
        _ => !part.contains(['$', '%', '`', '\\']),
    })
}

#[test]
fn every_example_survives_cmd_and_powershell() {
    let printed = |line: &str| String::from_utf8(run(line, Path::new(".")).stdout).unwrap();
    let mut examples: Vec<String> = Vec::new();
    for (_, page) in pages() {
        let blocks = [blocks(&page, "sh"), blocks(&page, "console")].concat();
        let lines =
            blocks.iter().flat_map(|block| block.lines()).map(|line| line.trim_start_matches("$ "));
        examples.extend(lines.filter(|line| line.starts_with("numstep ")).map(str::to_owned));
    }
    for lesson in printed("numstep list --format json").lines() {
        let lesson: serde_json::Value = serde_json::from_str(lesson).unwrap();
        examples.extend(
            lesson["examples"].as_array().unwrap().iter().map(|it| it.as_str().unwrap().to_owned()),
        );
    }
    for lang in ["en", "de"] {
        let manual = printed(&format!("numstep man --lang {lang}")).replace("\\-", "-");
        let in_help = manual.lines().filter_map(|line| line.strip_prefix("\\&  numstep "));
        examples.extend(in_help.map(str::to_owned));
    }
    assert!(examples.len() > 300);
    examples.retain(|line| !survives_every_shell(line));
    assert_eq!(examples, [""; 0]);
}
