//! Holds every use of a message in the source against the texts of both languages.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};

use crate::i18n::Language;

type Names = BTreeSet<String>;

/// Each macro that takes a message, with the attributes that it reads.
const MACROS: [(&str, &[&str]); 5] = [
    ("say", &[]),
    ("refuse", &[]),
    ("narrate", &["why"]),
    ("ask", &["idea", "setup"]),
    ("quiz", &["idea", "right", "right-why", "wrong", "wrong-why", "other", "other-why"]),
];

/// The values that each message and attribute names.
pub fn messages(language: Language) -> BTreeMap<String, Names> {
    let mut messages = BTreeMap::new();
    for source in language.sources() {
        let resource =
            fluent_syntax::parser::parse(source).unwrap_or_else(|(_, faults)| panic!("{faults:?}"));
        for entry in resource.body {
            let Entry::Message(message) = entry else { continue };
            let key = message.id.name;
            let names = message.value.iter().flat_map(names_in).collect();
            assert!(
                messages.insert(key.to_owned(), names).is_none(),
                "{key} stands twice in {language:?}"
            );
            for attribute in &message.attributes {
                messages.insert(format!("{key}.{}", attribute.id.name), names_in(&attribute.value));
            }
        }
    }
    messages
}

fn names_in(pattern: &Pattern<&str>) -> Names {
    let name = |expression: &InlineExpression<&str>| match expression {
        InlineExpression::VariableReference { id } => {
            Some(id.name.trim_end_matches("-count").to_owned())
        }
        _ => None,
    };
    let mut names = Names::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { .. } => {}
            PatternElement::Placeable { expression: Expression::Inline(inline) } => {
                names.extend(name(inline))
            }
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                names.extend(name(selector));
                names.extend(variants.iter().flat_map(|variant| names_in(&variant.value)));
            }
        }
    }
    names
}

struct Use {
    /// None where the key is worked out.
    key: Option<String>,
    attributes: &'static [&'static str],
    names: Names,
}

fn uses_in(tokens: TokenStream, uses: &mut Vec<Use>) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for (place, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if let [.., TokenTree::Ident(name), TokenTree::Punct(bang)] = &tokens[..place]
            && bang.as_char() == '!'
            && let Some((_, attributes)) = MACROS.iter().find(|(known, _)| name == known)
        {
            uses.push(read_use(group.stream(), attributes));
        }
        uses_in(group.stream(), uses);
    }
}

fn read_use(arguments: TokenStream, attributes: &'static [&'static str]) -> Use {
    let tokens: Vec<TokenTree> = arguments.into_iter().collect();
    let mut arguments =
        tokens.split(|token| matches!(token, TokenTree::Punct(it) if it.as_char() == ','));
    let key = match arguments.next() {
        Some([TokenTree::Literal(key)]) => Some(key.to_string().trim_matches('"').to_owned()),
        _ => None,
    };
    let names =
        arguments.filter_map(|argument| argument.first()).map(ToString::to_string).collect();
    Use { key, attributes, names }
}

pub fn source_files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { source_files(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|ending| ending == "rs")).collect()
}

fn all_uses() -> Vec<(PathBuf, Use)> {
    let mut all = Vec::new();
    for file in source_files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")) {
        let mut uses = Vec::new();
        uses_in(std::fs::read_to_string(&file).unwrap().parse().unwrap(), &mut uses);
        all.extend(uses.into_iter().map(|used| (file.clone(), used)));
    }
    all
}

#[test]
fn both_languages_have_the_same_messages() {
    let [english, german] =
        Language::ALL.map(|language| messages(language).into_keys().collect::<Names>());
    assert_eq!(english.symmetric_difference(&german).collect::<Vec<_>>(), Vec::<&String>::new());
}

#[test]
fn every_use_names_a_message_and_gives_its_values() {
    let uses = all_uses();
    let mut faults = BTreeSet::new();
    assert!(uses.len() > 500, "the uses were not found");
    for language in Language::ALL {
        let messages = messages(language);
        for (file, Use { key, attributes, names }) in &uses {
            let Some(key) = key else { continue };
            let attributes = attributes.iter().map(|attribute| format!("{key}.{attribute}"));
            for key in [key.clone()].into_iter().chain(attributes) {
                let fault = match messages.get(&key).map(|wanted| wanted - names) {
                    None => "is missing".to_owned(),
                    Some(lacking) if lacking.is_empty() => continue,
                    Some(lacking) => format!("is not given {lacking:?}"),
                };
                faults.insert(format!("{}: {key} in {language:?} {fault}", file.display()));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// Otherwise the test above could not read it.
#[test]
fn lessons_that_explain_an_engine_write_their_keys_out() {
    let explains = |file: &PathBuf| {
        let files = source_files(file.parent().unwrap()).into_iter();
        let is_lesson =
            file.parent().unwrap().parent().unwrap().parent().unwrap().ends_with("lessons");
        is_lesson
            && files
                .map(|it| std::fs::read_to_string(it).unwrap())
                .any(|it| it.contains("Explain for"))
    };
    let worked_out =
        all_uses().into_iter().filter(|(_, used)| used.key.is_none()).map(|(file, _)| file);
    assert_eq!(worked_out.filter(explains).collect::<Vec<_>>(), Vec::<PathBuf>::new());
}
