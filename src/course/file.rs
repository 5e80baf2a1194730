//! Reading a course file. Every fault is told with its line.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::run_line::RunLine;
use super::{Fault, Outline, Slide, Unopened, repair, run_line};
use crate::i18n::Language;
use crate::refusal::{Refusal, refuse};
use crate::scene::{Text, ToText};
use crate::settings::nearest;

pub const MOST_BYTES: usize = 1 << 20;
const MOST_SLIDES: usize = 500;
const VERSION: &str = "1";
const COURSE_KEYS: [&str; 4] = ["version", "title", "language", "slide"];
const SLIDE_KEYS: [&str; 7] = ["title", "text", "question", "answer", "run", "predict", "reason"];

/// TOML takes the first letter of these for an escape, and would garble them without a word.
const SWALLOWED_LATEX: [&str; 9] =
    [r"\frac", r"\times", r"\text", r"\begin", r"\beta", r"\rho", r"\right", r"\neq", r"\end"];

type Value<'a> = Spanned<DeValue<'a>>;

impl Outline {
    /// Numbers are read in the course's language, or else in `lang`.
    pub fn parse(source: &str, lang: Language) -> Result<Self, Fault> {
        let repaired = DeTable::parse(source).is_err().then(|| repair::straightened(source));
        let file = File { source: repaired.as_deref().unwrap_or(source) };
        let table = DeTable::parse(file.source).map_err(|error| file.syntax_fault(&error))?;
        file.course(table.get_ref(), lang)
    }
}

struct File<'a> {
    source: &'a str,
}

impl File<'_> {
    fn course(&self, table: &DeTable, lang: Language) -> Result<Outline, Fault> {
        // The version comes first, since a later one may have keys that this one does not know.
        match table.get("version") {
            Some(version)
                if version
                    .get_ref()
                    .as_integer()
                    .is_some_and(|number| number.as_str() == VERSION) => {}
            Some(version) if version.get_ref().as_integer().is_none() => {
                return Err(self.fault(
                    version.span(),
                    refuse!("course-version-no-number", version = VERSION),
                ));
            }
            Some(version) => {
                return Err(
                    self.fault(version.span(), refuse!("course-version", version = VERSION))
                );
            }
            None => {}
        }
        self.check_keys(table, &COURSE_KEYS)?;
        let language = table.get("language").map(|value| self.language(value)).transpose()?;
        let slides =
            match table.get("slide").map(|slides| (slides.span(), slides.get_ref().as_array())) {
                Some((_, Some(slides))) if !slides.is_empty() => slides,
                Some((span, _)) => return Err(self.fault(span, refuse!("course-no-slides"))),
                None => return Err(self.fault(0..0, refuse!("course-no-slides"))),
            };
        if let Some(surplus) = slides.get(MOST_SLIDES) {
            return Err(
                self.fault(surplus.span(), refuse!("course-too-many-slides", limit = MOST_SLIDES))
            );
        }
        let slides = slides
            .iter()
            .map(|slide| self.slide(slide, language.unwrap_or(lang)))
            .collect::<Result<_, _>>()?;
        Ok(Outline { title: self.one_line(table, "title")?, language, slides })
    }

    fn slide(&self, value: &Value, lang: Language) -> Result<Slide<Unopened>, Fault> {
        let table = value
            .get_ref()
            .as_table()
            .ok_or_else(|| self.fault(value.span(), refuse!("course-no-slides")))?;
        self.check_keys(table, &SLIDE_KEYS)?;
        let mut slide = Slide {
            title: self.one_line(table, "title")?,
            text: self.text(table, "text")?,
            question: self.text(table, "question")?,
            answer: self.text(table, "answer")?,
            ..Slide::default()
        };
        if let Some(answer) = table.get("answer").filter(|_| slide.question.is_empty()) {
            return Err(self.fault(answer.span(), refuse!("course-answer-alone")));
        }
        if let Some(run) = table.get("run") {
            let RunLine { request, why, manner } = run_line::parse(self.string(run)?, lang)
                .map_err(|refusal| self.fault(run.span(), refusal))?;
            slide.run = Some(Unopened { line: self.line_of(run.span().start), request, why });
            slide.manner = manner;
        }
        slide.manner.predict |= self.flag(table, "predict")? == Some(true);
        slide.manner.skips_reason = self.flag(table, "reason")? == Some(false);
        Ok(slide)
    }

    fn flag(&self, table: &DeTable, key: &str) -> Result<Option<bool>, Fault> {
        let read = |flag: &Value| {
            flag.get_ref()
                .as_bool()
                .ok_or_else(|| self.fault(flag.span(), refuse!("course-not-a-flag")))
        };
        table.get(key).map(read).transpose()
    }

    fn text(&self, table: &DeTable, key: &str) -> Result<Text, Fault> {
        Ok(table.get(key).map_or(Ok(""), |value| self.string(value))?.trim().text().quoted())
    }

    fn check_keys(&self, table: &DeTable, known: &[&str]) -> Result<(), Fault> {
        let unknown = table
            .keys()
            .filter(|key| !known.contains(&key.get_ref().as_ref()))
            .min_by_key(|key| key.span().start);
        let Some(key) = unknown else { return Ok(()) };
        let name: String = key.get_ref().chars().take(40).collect();
        let refusal = if SLIDE_KEYS.contains(&name.as_str()) {
            refuse!("course-key-of-slide", key = name)
        } else if COURSE_KEYS.contains(&name.as_str()) {
            refuse!("course-key-of-course", key = name)
        } else {
            match nearest(&name, known.iter().copied()) {
                Some(nearest) => refuse!("course-misspelt-key", key = name, nearest = nearest),
                None => refuse!("course-unknown-key", key = name, known = Text::join(known, ", ")),
            }
        };
        Err(self.fault(key.span(), refusal))
    }

    fn string<'v>(&self, value: &'v Value) -> Result<&'v str, Fault> {
        let written = self.source.get(value.span()).unwrap_or_default().replace("\\\\", "");
        if written.starts_with('"')
            && SWALLOWED_LATEX.iter().any(|command| written.contains(command))
        {
            return Err(self.fault(value.span(), refuse!("course-backslash")));
        }
        value.get_ref().as_str().ok_or_else(|| self.fault(value.span(), refuse!("course-not-text")))
    }

    fn one_line(&self, table: &DeTable, key: &str) -> Result<Text, Fault> {
        let written =
            table.get(key).map(|value| self.string(value)).transpose()?.unwrap_or_default();
        Ok(written.trim().replace(['\r', '\n'], " ").text().quoted())
    }

    fn language(&self, value: &Value) -> Result<Language, Fault> {
        Language::from_code(self.string(value)?)
            .ok_or_else(|| self.fault(value.span(), refuse!("course-language")))
    }

    fn syntax_fault(&self, error: &toml::de::Error) -> Fault {
        let mut fault = self.fault(
            error.span().unwrap_or(0..0),
            refuse!("course-syntax", reason = error.message()),
        );
        let line = fault.quote.as_ref().map_or("", |(line, _)| line);
        if error.message().contains("duplicate") {
            *fault.refusal = refuse!("course-twice");
        } else if line.contains('\\') {
            *fault.refusal = refuse!("course-backslash");
        } else if repair::has_curly_quotes(line) {
            *fault.refusal = refuse!("course-curly-quotes");
        } else if line.starts_with("predict") || line.starts_with("reason") {
            *fault.refusal = refuse!("course-not-a-flag");
        } else if line.matches('"').count() % 2 == 1 {
            *fault.refusal = refuse!("course-unclosed");
        } else if line.contains('=') && !line.contains(['"', '\'']) {
            *fault.refusal = refuse!("course-not-text");
        }
        fault
    }

    fn line_of(&self, byte: usize) -> usize {
        1 + self.source.bytes().take(byte).filter(|&byte| byte == b'\n').count()
    }

    fn fault(&self, span: Range<usize>, refusal: Refusal) -> Fault {
        let line = self.line_of(span.start);
        let start = self
            .source
            .bytes()
            .take(span.start)
            .rposition(|byte| byte == b'\n')
            .map_or(0, |at| at + 1);
        let text = self.source.lines().nth(line - 1).filter(|_| span != (0..0));
        let quote = text
            .map(|text| (text.to_owned(), span.start - start..(span.end - start).min(text.len())));
        Fault { refusal: refusal.into(), line, quote }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::Budget;
    use crate::testing::seeded;
    use crate::walkthrough::Purpose;

    /// Version 1 of the format, which every release must open.
    const VERSION_1: &str = r#"version = 1
title = "Historische Algorithmen"
language = "de"            # optional

[[slide]]
title = "Wechselwegnahme"
text = "Welche „Fliese“ passt genau?"
run = "gcd 1.071 12 --method subtract --step 2"
predict = true
"#;

    fn fault(source: &str) -> (usize, String) {
        let fault = Outline::parse(source, Language::English)
            .and_then(|outline| outline.open(Purpose::Print, &Budget::default()))
            .err()
            .expect("a fault");
        (fault.line, fault.refusal.message().english())
    }

    #[test]
    fn version_1_opens_the_same_after_a_word_processor() {
        let mangled =
            VERSION_1.replace("= \"", "=\u{a0}„").replace('"', "“").replace("--method", "–method");
        for source in [VERSION_1, &mangled] {
            let course = Outline::parse(source, Language::English)
                .unwrap()
                .open(Purpose::Print, &Budget::default())
                .unwrap();
            let slide = &course.slides[0];
            assert_eq!(
                (course.title.to_string().as_str(), course.language),
                ("Historische Algorithmen", Some(Language::German))
            );
            assert_eq!(
                (slide.text.to_string().as_str(), slide.manner.predict, slide.manner.step),
                ("Welche „Fliese“ passt genau?", true, 2)
            );
            let heading = slide.run.as_ref().unwrap().heading();
            assert_eq!(
                (heading.task.english().as_str(), heading.method.english().as_str()),
                ("gcd(1071, 12)", "by subtraction")
            );
        }
    }

    #[test]
    fn a_legacy_file_is_decoded_and_one_stray_byte_is_not_taken_for_one() {
        use crate::input::ErrorKind;
        use crate::input::text::decode;
        assert_eq!(decode(&encoding_rs::WINDOWS_1252.encode(VERSION_1).0).unwrap(), VERSION_1);
        assert_eq!(
            decode(&[VERSION_1.as_bytes(), b"# \xe4"].concat()),
            Err(ErrorKind::MixedEncodings { line: 10 })
        );
    }

    #[test]
    fn a_fault_names_its_line_and_its_remedy() {
        let cases = [
            ("[[slide]]\ntitel = \"x\"", 2, "Did you mean title?"),
            ("[[slides]]\ntitle = \"x\"", 1, "Did you mean slide?"),
            ("[slide]\ntitle = \"x\"", 1, "[[slide]]"),
            ("run = \"gcd 4 6\"", 1, "belongs to a slide"),
            ("version = 2\nnew = 1", 1, "newer numstep"),
            ("[[slide]]\n\npredict = \"yes\"", 3, "true or false"),
            ("[[slide]]\ntext = \"a\"\ntext = \"b\"", 3, "twice"),
            ("[[slide]]\ntext = \"\\sqrt 2\"", 2, "backslash"),
            ("[[slide]]\ntext = “open", 2, "curly"),
            ("[[slide]]\nrun = \"gdc 4 6\"", 2, "Did you mean gcd?"),
            ("[[slide]]\n[[slide]]\nrun = \"gcd 4 six\"", 3, "“six”"),
            ("[[slide]]\ntext = \"\\frac 1 2\"", 2, "backslash"),
            ("[[slide]]\npredict = True", 2, "true or false"),
            ("[[slide]]\ntitle = Hello there", 2, "in quotes"),
            ("[[slide]]\ntext = \"one\ntwo\"", 3, "three"),
            ("[[slide]]\nanswer = \"4\"", 2, "needs a question"),
            ("[[slide]]\nreason = no", 2, "true or false"),
            ("", 1, "[[slide]]"),
        ];
        for (source, line, words) in cases {
            let found = fault(source);
            assert!(found.0 == line && found.1.contains(words), "{source}: {found:?}");
        }
    }

    #[test]
    fn a_course_can_neither_read_nor_write_files() {
        assert!(fault("[[slide]]\nrun = \"gcd 4 6 -o out.txt\"").1.contains("--output"));
        assert!(fault("[[slide]]\nrun = \"gcd @Cargo.toml 6\"").1.contains("file"));
        assert!(fault("[[slide]]\nrun = \"course tour\"").1.contains("no lesson"));
    }

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn no_damage_to_a_file_makes_reading_it_panic(edits in prop::collection::vec((0..VERSION_1.len(), "[\"“„'’\\\\=#\\[\\]\n\r –@\u{a0}é-]{0,3}"), 1..5)) {
            let mut letters: Vec<char> = VERSION_1.chars().collect();
            for (at, replacement) in edits {
                let at = at % letters.len();
                letters.splice(at..=at, replacement.chars());
            }
            let source: String = letters.into_iter().collect();
            if let Err(fault) = Outline::parse(&source, Language::English) {
                prop_assert!((1..=source.lines().count() + 1).contains(&fault.line));
            }
        }
    }
}
