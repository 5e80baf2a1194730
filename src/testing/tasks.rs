//! Tasks as books write them, and as the tutor itself prints them.

use super::examples;
use crate::i18n::Language::{self, English, German};
use crate::input::{Line, NumberKind};
use crate::lessons::CATALOGUE;
use crate::refusal::Refusal;
use crate::scene::Content;
use crate::walkthrough::{Request, Run, Sign};

fn typed(task: &str, lang: Language) -> Result<Request, Refusal> {
    CATALOGUE.task(task, Sign::Faint, lang).unwrap_or_else(|| panic!("no lesson takes {task}"))
}

/// The answer, and what is said about the reading.
fn solved(task: &str, lang: Language) -> Result<(String, String), String> {
    let request = typed(task, lang).map_err(|refusal| refusal.message().english())?;
    let answer = Run::solve(request.clone()).map_err(|refusal| refusal.message().english())?;
    let doubts: Vec<_> = request.remarks.doubts().iter().map(|doubt| doubt.english()).collect();
    Ok((English.write(&answer.plain), doubts.join(" ")))
}

#[test]
fn a_task_is_read_as_it_stands_in_the_book() {
    let english = [
        ("Find the HCF of 825, 675 and 450.", "75"),
        ("(i) Use Euclid's algorithm to find the HCF of 135 & 225", "45"),
        ("a) LCM of 12, 15, and 21 = ___", "420"),
        ("lcm(1:30 h, 1h20)", "720 min"),
        ("gcd(-1 m 20 cm, 80 cm)", "40 cm"),
        ("gcd(2^2 101, 202)", "202"),
        ("3/7 mod 26", "19 mod 26"),
        ("17x mod 210 = 3", "99 mod 210"),
        (r"\begin{cases} x &\equiv 2 \pmod 3 \\ x &\equiv 3 \pmod 5 \end{cases}", "8 mod 15"),
        ("gcd(12,18,24) = ?", "6"),
        ("gcd b = 18, a = 48", "6"),
        ("divide b = 5, a = 17", "3 remainder 2"),
        ("gcd(2 x 3 x 7; 2x2x3)", "6"),
        ("gcd(2³ 3² 5, 2²3³)", "36"),
        ("gcd(7 1/2, 4½)", "3/2"),
        ("gcd(1.2, 0.45)", "0.15"),
        ("HCF of 8 m 25 cm, 6 m 75 cm and 4 m 50 cm", "75 cm"),
        ("lcm(1 h 30 min, 40 min)", "360 min"),
        ("gcd($12, $18)", "6 $"),
        ("gcd(1.5 l, 750 ml) --method factors", "750 ml"),
        ("17 m ÷ 50 cm", "34 remainder 0 cm"),
        ("7 1/2 ÷ 3/4", "10 remainder 0"),
        ("17 divided by 5", "3 remainder 2"),
        ("360", "360: 2 2 2 3 3 5"),
        ("square root of 7", "2.64575131"),
        ("cube root of 5", "1.70997595"),
        ("5y = 3x - 1", "x = 2 + 5*k, y = 1 + 3*k"),
        ("inverse of 7 modulo 26", "15"),
        ("7⁻¹ (mod 26)", "15"),
        ("3x + 4 ≡ x (mod 10)", "3 mod 5"),
        ("x ≡ 2 (mod 3), x ≡ 3 (mod 5)", "8 mod 15"),
        ("gcd(x²+1, x+1) mod 2", "x + 1"),
        ("[4; (1, 3, 1, 8)]", "[4; (1, 3, 1, 8)]"),
        (r"$\gcd\left(2^{4} \cdot 3, 1\,000\right)$", "8"),
        (r"\operatorname{lcm}(\frac{1}{2}, 1\frac13)", "4"),
        (r"\sqrt[5]{32}", "2.00000000"),
        (r"17x \equiv 3 \pmod{210}", "99 mod 210"),
        (r"7^{-1} \bmod 26", "15"),
    ];
    let german = [
        ("Bestimme den größten gemeinsamen Teiler von 48 und 18", "6"),
        ("ggT(1,2 m; 45 cm) =", "15 cm"),
        ("kgV(2,50 €; 75 ct)", "750 ct"),
        ("Wurzel aus 2,25", "1.50000000"),
        ("dritte Wurzel aus 8", "2.00000000"),
        ("17 geteilt durch 5", "3 remainder 2"),
        ("Primfaktorzerlegung von 12", "12: 2 2 3"),
        ("3. Wurzel aus 8", "2.00000000"),
        ("ggT (48|18)", "6"),
        ("kgV(1 Std.; 45 Min.)", "180 min"),
        ("sieb 10", "2 3 5 7"),
    ];
    for (lang, cases) in [(English, &english[..]), (German, &german)] {
        for (task, answer) in cases {
            assert_eq!(solved(task, lang), Ok((answer.to_string(), String::new())), "{task}");
        }
    }
}

#[test]
fn a_second_likely_reading_is_named() {
    for (task, answer, told) in [
        ("gcd 12,18 24", "0.06", "12; 18"),
        ("gcd 100,200 300", "300", "100; 200"),
        ("gcd 1.000 250", "1", "1000"),
        ("gcd 7 1/2 4 1/2", "1/2", "\"7 1/2\""),
        ("gcd 42m 54m", "6 m", "--over Z"),
        ("cf (2e-1)/3", "[0; 15]", "2*e-1"),
        ("gcd(2(1/2), 5)", "1", "\"2 1/2\""),
        ("lcm 1:30 0:45", "0", "1:30h"),
        ("gcd(2.3², 18)", "0.01", "2*3²"),
        ("gcd 101_2 11_2", "4", "0b101"),
        ("inverse 53 0x11B --mod 2", "1", "0x before"),
        ("100 ÷ 5 × 2", "10 remainder 0", "brackets"),
        ("7 mod 26", "0 remainder 7", "^-1"),
        ("2 + 6 : 3", "2 remainder 2", "brackets"),
        ("3a + 5b = 1", "x = 2 + 5*k, y = -1 - 3*k", "x stands for a"),
    ] {
        let (found, doubts) = solved(task, English).unwrap();
        assert!(found == answer && doubts.contains(told), "{task}: {found}, {doubts}");
    }
}

#[test]
fn a_refusal_shows_the_users_numbers_in_a_form_that_works() {
    for (task, shown) in [
        ("gcd 825cm 675", "825 cm; 675 cm"),
        ("gcd 3 kg; 2 km", "kg and in km"),
        ("xgcd 42 cm; 54 cm", "42; 54"),
        ("gcd(2 m, 150)", "2 m; 150 m"),
        ("x ≡ 2 mod 3, y ≡ 3 mod 5", "x and y"),
        ("divide 17 5 3", "17; 5"),
        ("inverse 17x ≡ 3 (mod 210)", "the lesson congruence"),
    ] {
        let refusal = solved(task, English).unwrap_err();
        assert!(refusal.contains(shown), "{task}: {refusal}");
    }
}

/// A task with `…` or a size in place of its numbers does not say all of them.
fn is_abridged(run: &Run, task: &str) -> bool {
    (task.contains('×') && !task.contains(':'))
        || (task.contains('…') && run.request.command != "sieve")
}

#[test]
fn every_task_that_is_printed_is_read_back() {
    for ((name, run), lang) in
        examples().flat_map(|it| Language::ALL.map(|lang| (it.clone(), lang)))
    {
        let task = lang.write(&run.start.task());
        if is_abridged(&run, &task) {
            continue;
        }
        let Request { command, subject, settings, .. } = run.request;
        let inputs: Vec<String> =
            subject.into_iter().chain([task.as_str()]).map(str::to_owned).collect();
        let again = CATALOGUE.request(command, &inputs, settings, lang).and_then(Run::open);
        let again = again
            .unwrap_or_else(|refusal| panic!("{name}: {task}: {}", refusal.message().english()));
        assert_eq!(lang.write(&again.start.task()), task, "{name}");
    }
}

/// It is the lesson's input again, or each side of each of its equations is a list of values.
/// An answer in words has nothing to read back.
#[test]
fn every_answer_that_is_printed_is_read_back() {
    for (name, run) in examples().filter(|(_, run)| !["race", "game"].contains(&run.lesson.id)) {
        let answer = run.end().unwrap().answer();
        for lang in Language::ALL {
            let printed = answer.printed(lang);
            let is_input =
                || CATALOGUE.typed(run.request.command, &printed, lang).and_then(Run::open).is_ok();
            let reading = lang.reading(NumberKind::Whole);
            let is_values = |side: &str| {
                let line = Line::typed(side);
                line.has_units()
                    || line.terms(reading).is_some()
                    || line.values(reading, 1..=usize::MAX).is_ok()
            };
            let parted =
                printed.replace("remainder", ";").replace("Rest", ";").replace(", y", "; y");
            let is_sentence =
                !parted.chars().filter(|it| it.is_alphabetic()).all(|it| "xyijkw".contains(it))
                    && answer
                        .plain
                        .pieces()
                        .iter()
                        .any(|piece| matches!(piece.content, Content::Message(_)));
            assert!(
                is_sentence || parted.split('=').all(is_values) || is_input(),
                "{name}: {printed}"
            );
        }
    }
}
