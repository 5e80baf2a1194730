//! What must hold for every format, and for every lesson in it.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier};
use serde_json::Value;

use super::*;
use crate::course::Manner;
use crate::i18n::Language;
use crate::lessons::CATALOGUE;
use crate::scene::{Row, ToText};
use crate::testing::commands::{open, steps};
use crate::testing::lessons;
use crate::tui::testing::Driver;
use crate::walkthrough::Run;

const HOSTILE: &str =
    "=1+1 </script><img src=x onerror=go()> \\input{secret} [go](there) \u{1b}]0;title\u{7} 語";

fn bytes(format: Format, course: &Course, options: &Options) -> Vec<u8> {
    let mut out = Vec::new();
    write(format, course, options, &mut out).unwrap();
    out
}

fn written(format: Format, course: &Course, options: &Options) -> String {
    String::from_utf8(bytes(format, course, options)).unwrap()
}

/// CSV leaves out the notes, unless the working is all notes.
fn row_count(run: &Run) -> usize {
    let mut count = 0;
    let counted = working::each_part(run, &Budget::default(), |rows| {
        let is_in_csv = |row: &&Row| run.start.columns().len() < 2 || matches!(row, Row::Cells(_));
        count += rows.iter().filter(is_in_csv).count();
        Ok(())
    });
    counted.map(|()| count).unwrap()
}

fn usual() -> Options {
    Options::new(Look::default())
}

fn of(format: Format, command: &str) -> String {
    written(format, &open(command).into(), &usual())
}

fn first_examples() -> impl Iterator<Item = (&'static str, Run)> {
    lessons().map(|lesson| {
        let request = CATALOGUE.example(lesson, &lesson.examples[0]).unwrap();
        let request =
            crate::walkthrough::Request { purpose: crate::walkthrough::Purpose::Print, ..request };
        (lesson.id, Run::open(request).unwrap())
    })
}

fn events(cast: &str) -> impl Iterator<Item = (f64, String, String)> {
    cast.lines().skip(1).map(|line| serde_json::from_str(line).unwrap())
}

#[test]
fn every_lesson_is_latex_with_no_character_left_unset() {
    for (id, run) in first_examples() {
        for lang in Language::ALL {
            let options = Options::new(Look { lang, ..Look::default() });
            let latex = written(Format::Latex, &run.clone().into(), &options);
            let body = latex.split_once(r"\begin{document}").unwrap().1;
            assert_eq!(body.lines().find(|line| line.contains(r"\unset")), None, "{id}");
            assert!(body.contains("tikzpicture") && body.ends_with("\\end{document}\n"), "{id}");
            let unescaped = body.replace(r"\{", "").replace(r"\}", "");
            for (opening, closing) in [("{", "}"), (r"\(", r"\)")] {
                let count = |mark| unescaped.matches(mark).count();
                assert_eq!(count(opening), count(closing), "{id}");
            }
        }
    }
}

#[test]
fn every_lesson_is_a_web_page_with_a_screen_a_step() {
    for (id, run) in first_examples() {
        let page = written(Format::Html, &run.clone().into(), &usual());
        let data = page.split_once(r#"type="application/json">"#).unwrap().1;
        let data: Value = serde_json::from_str(data.split_once("</script>").unwrap().0).unwrap();
        let screens = data["screens"].as_array().unwrap().len();
        assert!(screens == steps(&run).count() || page.contains("Condensed"), "{id}");
        assert!(!["src=", "href=", "url(", "@import"].iter().any(|it| page.contains(it)), "{id}");
    }
}

#[test]
fn every_lesson_is_markdown_csv_and_svg() {
    for (id, run) in first_examples() {
        let rows = row_count(&run);
        let course = run.into();
        let [markdown, table, svg] =
            [Format::Markdown, Format::Csv, Format::Svg].map(|it| written(it, &course, &usual()));
        assert!(markdown.starts_with("# ") && markdown.contains("## Answer"), "{id}");
        let mut reader =
            ::csv::ReaderBuilder::new().has_headers(false).from_reader(table.as_bytes());
        let records = reader.records().map(Result::unwrap).count();
        assert!([rows, rows + 1].contains(&records), "{id}");
        assert!(svg.contains("<text") && svg.ends_with("</svg>\n"), "{id}");
    }
}

#[test]
fn every_lesson_is_recorded_to_its_answer() {
    for (id, run) in first_examples() {
        let options = Options { step: Some(steps(&run).count().saturating_sub(3)), ..usual() };
        let cast = written(Format::Cast, &run.into(), &options);
        assert!(events(&cast).map(|event| event.0).is_sorted(), "{id}");
        assert!(events(&cast).any(|event| event.1 == "m" && event.2 == "Answer"), "{id}");
    }
}

#[test]
fn every_lesson_is_drawn_in_one_gif() {
    let manner = Manner { step: usize::MAX, ..Manner::default() };
    let slide = |(_, run)| Slide { run: Some(run), manner, ..Slide::default() };
    let course = Course { slides: first_examples().map(slide).collect(), ..open("gcd 4 2").into() };
    let gif = bytes(Format::Gif, &course, &usual());
    let frames = gif::DecodeOptions::new().read_info(&gif[..]).unwrap().into_iter();
    assert_eq!(frames.map(Result::unwrap).count(), course.slides.len());
}

fn assert_shows(terminal: &vt100::Screen, screen: &Buffer) {
    let colour = |colour| match colour {
        Color::Indexed(index) => vt100::Color::Idx(index),
        _ => vt100::Color::Default,
    };
    for at in screen.area.positions() {
        let shown = terminal.cell(at.y, at.x).unwrap();
        let cell = &screen[at];
        assert_eq!(
            (shown.contents().trim(), shown.fgcolor(), shown.bgcolor()),
            (cell.symbol().trim(), colour(cell.fg), colour(cell.bg)),
            "at {at}"
        );
        assert_eq!(
            [shown.bold(), shown.underline()],
            [Modifier::BOLD, Modifier::UNDERLINED].map(|it| cell.modifier.contains(it))
        );
    }
}

#[test]
fn a_cast_replays_to_the_screens_of_the_app() {
    for command in ["gcd 44 12", "heron 2", "divide 17 5", "sieve 12"] {
        let cast =
            written(Format::Cast, &open(command).into(), &Options { animated: false, ..usual() });
        let timed: Vec<_> = events(&cast).filter(|it| it.1 == "o").collect();
        let mut terminal = vt100::Parser::default();
        let mut driver = Driver::lesson(command);
        // The tutor has one more row, for its keys.
        driver.area.height = 25;
        for (step, change) in timed[..timed.len() - 1].iter().enumerate() {
            terminal.process(change.2.as_bytes());
            let mut screen = driver.frame().0;
            // At the last step a tip on the tutor's keys moves the narration up.
            let has_tip = driver.screen().contains("That was the last step");
            screen.resize(ratatui::layout::Rect {
                height: if has_tip { 19 } else { 24 },
                ..screen.area
            });
            assert_shows(terminal.screen(), &screen);
            // By number, since → would play the rest of a run of like steps.
            driver.type_in(&format!("{}\n", step + 1));
        }
        assert_eq!(timed.len() - 1, steps(&open(command)).count(), "{command}");
        assert!(
            of(Format::Cast, command).lines().count() > cast.lines().count(),
            "{command} moves"
        );
    }
}

#[test]
fn a_cast_marks_each_round_and_keeps_the_chosen_speed() {
    let markers = events(&of(Format::Cast, "gcd 44 12"))
        .filter(|it| it.1 == "m")
        .map(|it| it.2)
        .collect::<Vec<_>>();
    assert_eq!(markers[1..], ["Round 1", "Round 2", "Round 3", "Answer"]);
    let length = |speed| {
        let cast = written(Format::Cast, &open("gcd 44 12").into(), &Options { speed, ..usual() });
        events(&cast).last().unwrap().0
    };
    assert!((length(1.0) - 4.0 * length(4.0)).abs() < 0.01);
}

#[test]
fn a_recording_hurries_through_runs_and_shows_no_keys() {
    let cast = of(Format::Cast, "sieve 100");
    assert!(events(&cast).last().unwrap().0 < 45.0);
    assert!(!cast.contains("why?") && !of(Format::Svg, "gcd 44 12").contains("why?"));
    let first_change = events(&of(Format::Cast, "gcd 1071 1029")).filter(|it| it.1 == "o").nth(1);
    assert!(first_change.unwrap().0 <= 2.5);
}

#[test]
fn a_figure_is_the_picture_alone_and_drawn_in_shapes() {
    let options = Options { is_figure: true, step: Some(2), ..usual() };
    let course = open("incommensurable pentagon").into();
    let svg = written(Format::Svg, &course, &options);
    assert!(svg.contains("<polygon") && !svg.contains("Working"));
    assert!(svg.matches("<rect").count() < 5, "{svg}");
    let in_cells = written(Format::Svg, &course, &Options { is_sharp: false, ..options.clone() });
    assert!(!in_cells.contains("<polygon"));

    let png = bytes(Format::Png, &course, &options);
    let mut reader = png::Decoder::new(std::io::Cursor::new(png)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    assert!(frame.width.abs_diff(frame.height) < 100 && pixels.iter().any(|index| *index != 0));
}

#[test]
fn a_question_and_its_answer_stand_around_the_walkthrough_in_every_format() {
    let source = "[[slide]]\nquestion = 'Whichever?'\nanswer = 'Fourfold.'\nrun = 'gcd 44 12'";
    let outline = crate::course::Outline::parse(source, Language::English).unwrap();
    let course = outline.open(crate::walkthrough::Purpose::Print, &Default::default()).unwrap();
    for format in [Format::Text, Format::Markdown, Format::Latex, Format::Html, Format::Cast] {
        let text = written(format, &course, &usual());
        let places = [text.find("Whichever?"), text.rfind("Check"), text.rfind("Fourfold.")];
        let places = places.map(Option::unwrap);
        assert!(places.is_sorted(), "{format:?}");
    }
}

/// The picture when the last frame has been drawn, and whether a frame covered only a part of it.
fn last_picture(gif: &[u8]) -> (Vec<[u8; 3]>, bool) {
    let decoder = gif::DecodeOptions::new().read_info(gif).unwrap();
    let width = usize::from(decoder.width());
    let mut pixels = vec![[0; 3]; width * usize::from(decoder.height())];
    let mut in_part = false;
    for frame in decoder.into_iter().map(Result::unwrap) {
        let (palette, _) = frame.palette.as_ref().unwrap().as_chunks();
        for (y, row) in (usize::from(frame.top)..).zip(frame.buffer.chunks(frame.width.into())) {
            let opaque =
                (usize::from(frame.left)..).zip(row).filter(|it| Some(*it.1) != frame.transparent);
            opaque.for_each(|(x, entry)| pixels[width * y + x] = palette[usize::from(*entry)]);
        }
        in_part |= frame.buffer.len() < pixels.len();
    }
    (pixels, in_part)
}

#[test]
fn the_changes_in_a_gif_add_up_to_the_last_screen() {
    let gif = |step| bytes(Format::Gif, &open("gcd 12 8").into(), &Options { step, ..usual() });
    let whole = gif(None);
    let end = gif(Some(usize::MAX));
    assert!(whole == gif(None));
    let (added_up, in_part) = last_picture(&whole);
    // Each frame has a palette of its own, so smoothed edges may differ by a shade.
    let is_close = |(one, other): (&u8, &u8)| one.abs_diff(*other) < 48;
    assert!(in_part && added_up.concat().iter().zip(&last_picture(&end).0.concat()).all(is_close));
}

#[test]
fn a_long_walkthrough_is_condensed_or_refused_and_says_so() {
    assert!(of(Format::Html, "sieve 1300").contains("of 1301 steps"));
    assert!(of(Format::Markdown, "sieve 1300").contains("An excerpt"));
    assert!(of(Format::Cast, "sieve 600").contains("condensed"));
    let course = open("gcd fib(1500) fib(1499)").into();
    for format in [Format::Markdown, Format::Latex, Format::Html, Format::Cast, Format::Gif] {
        let mut out = Vec::new();
        let refusal = write(format, &course, &usual(), &mut out).unwrap_err().into_refusal();
        assert!(refusal.is("export-too-many-rounds") && out.is_empty());
    }
}

#[test]
fn a_long_slide_is_scrolled_to_its_end_or_refused() {
    let course = |lines: usize| {
        let card = Slide { text: ("line\n".repeat(lines) + "§§§").text(), ..Slide::default() };
        Course { title: Text::default(), language: None, slides: vec![card] }
    };
    assert!(written(Format::Cast, &course(60), &usual()).contains("§§§"));
    let refused = write(Format::Cast, &course(1000), &usual(), &mut Vec::new());
    assert!(refused.unwrap_err().into_refusal().is("export-long-slide"));
}

#[test]
fn a_handout_is_brief_unless_detail_is_asked_for() {
    let pictures = |line: &str, detailed| {
        let latex = written(Format::Latex, &open(line).into(), &Options { detailed, ..usual() });
        latex.matches(r"\begin{tikzpicture}").count()
    };
    assert_eq!([pictures("gcd 44 12", false), pictures("gcd 44 12", true)], [1, 5]);
    // One for each of 2, 3, 5 and 7, and the finished one.
    assert_eq!(pictures("sieve 100", false), 5);
    let hundred = of(Format::Markdown, "sieve 100");
    assert_eq!(hundred.matches("so it is a prime").count(), 4);
    assert!(hundred.contains("9, 15, 21, …, 99") && !hundred.contains("Strike 4"), "{hundred}");
    let sieve = of(Format::Markdown, "sieve 1000");
    assert!(sieve.contains("╶4╴") && sieve.contains("╶1000╴") && sieve.contains(" 997 "));
}

#[test]
fn csv_holds_the_values_of_the_working() {
    assert!(of(Format::Csv, "gcd 44 12").ends_with("44,3,12,8\n12,1,8,4\n8,2,4,0\n"));
}

#[test]
fn the_words_of_a_course_stay_text() {
    let card = Slide { title: HOSTILE.text(), text: HOSTILE.text(), ..Slide::default() };
    let slides = vec![Slide { run: Some(open("gcd 4 2")), ..card.clone() }, card];
    let course = Course { title: HOSTILE.text(), language: None, slides };
    let dangers: [(Format, &[&str]); 7] = [
        (Format::Text, &["\u{1b}"]),
        (Format::Html, &["<img", "</script><"]),
        (Format::Svg, &["<img"]),
        (Format::Markdown, &["<img", "[go]("]),
        (Format::Latex, &[r"\input", "語"]),
        (Format::Csv, &["\"=1", "\n=1"]),
        (Format::Cast, &[r"\u001b]", r"\u0007"]),
    ];
    for (format, dangers) in dangers {
        let file = written(format, &course, &usual());
        assert!(file.contains("onerror"), "{format:?}");
        assert!(!dangers.iter().any(|danger| file.contains(danger)), "{format:?}");
    }
}
