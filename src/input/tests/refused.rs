use super::*;

fn integer(line: &Line, reading: Reading) -> Result<num_bigint::BigInt, Error> {
    line.fixed(reading).and_then(|[value]| value.integer())
}

#[test]
fn a_bad_value_is_refused_at_its_place() {
    let cases = [
        ("empty", "«»"),
        ("one-value-only", "12 «13 14»"),
        ("one-value-only", "2 «5/4»"),
        ("one-value-only", "20 «-5»"),
        ("one-value-only", "1/2 «100»"),
        ("unexpected", "12«#»"),
        ("unexpected", "2+«*»3"),
        ("unexpected", "fib(3«,» 4)"),
        ("missing-value", "2+«»"),
        ("missing-value", "(2+«»)*3"),
        ("missing-value", "«\"\"»"),
        ("missing-operator", "x«4»"),
        ("missing-operator", "0.1«(»6)"),
        ("unclosed", "«(»2+3"),
        ("unopened", "2+3«)»"),
        ("unknown-name", "«twelve»"),
        ("misspelt", "«sqtr»(4)"),
        ("unknown-name", "«log10»(100)"),
        ("malformed-number", "«1.2.3»"),
        ("malformed-number", "«1,00,000»"),
        ("malformed-number", "«0xFG»"),
        ("double-factorial", "«3!!»!!"),
        ("letter", "2«x»"),
        ("not-whole", "«2.5»"),
        ("decimal-for-whole", "«1.000»"),
        ("not-rational", "1+«√2»"),
        ("not-rational", "«pi»"),
        ("not-natural", "«(-1)!»"),
        ("not-natural", "«fib(1/2)»"),
        ("division-by-zero", "1/«(2-2)»"),
        ("division-by-zero", "«0^-1»"),
        ("negative-root", "«sqrt(-4)»"),
        ("file-name-missing", "«@»"),
        ("file-not-found", "«@no-such-file»"),
        ("file-is-folder", "«@.»"),
    ];
    assert_refused(&cases, |line| integer(line, ENGLISH));
}

#[test]
fn a_bad_list_is_not_bent_to_fit() {
    let cases = [
        ("too-few-values", "44«»"),
        ("too-few-values", "1,071«»"),
        ("too-few-values", "1 000 000«»"),
        ("too-many-values", "17 100 «5»"),
        ("too-many-values", "1,2,«3,4»"),
        ("missing-value", "44,«,»12"),
        ("unknown-name", "12 «twelve»"),
    ];
    assert_refused(&cases, |line| line.fixed::<2>(ENGLISH));
}

#[test]
fn a_doubtful_mark_gets_both_readings() {
    for (text, reading, decimal) in
        [("1,414", ENGLISH_DECIMAL, "1.414"), ("1.414", GERMAN_DECIMAL, "1,414")]
    {
        let text = text.to_owned();
        let whole = "1414".into();
        let decimal = decimal.into();
        let refusal = Line::typed(&text).values(reading, 1..=2).unwrap_err();
        assert_eq!(refusal, ErrorKind::Ambiguous { text, whole, decimal }.at(&(0..5)));
    }
}

#[test]
fn a_bound_is_named() {
    let bounded = |text| Line::typed(text).fixed(ENGLISH).and_then(|[value]| value.bounded(2..=9));
    for (small, large) in [("1", "10"), ("-10^30", "10^30")] {
        assert_eq!(bounded(small).unwrap_err().kind, ErrorKind::TooSmall { limit: 2 });
        assert_eq!(bounded(large).unwrap_err().kind, ErrorKind::TooLarge { limit: 9 });
    }
}

#[test]
fn a_long_number_is_refused_before_it_is_computed() {
    let towers = ["9^9^9", "(10^9)!", "fib(10^9)", "2^10^30", "(1/2)^(10^9)"];
    let exponents = ["1e999999999", "1e-999999999", "1e99999999999999999999", "10⁹⁹⁹⁹⁹⁹⁹⁹⁹"];
    for text in towers.iter().chain(&exponents) {
        let reading = Reading { max_digits: RESULT_DIGITS, ..ENGLISH };
        let refusal = integer(&Line::typed(text), reading).unwrap_err();
        assert_eq!(refusal.kind, ErrorKind::TooManyDigits { limit: RESULT_DIGITS }, "{text}");
    }
    for text in ["10^500", "1e-500", &"1".repeat(501)] {
        let refusal = integer(&Line::typed(text), Reading { max_digits: 500, ..ENGLISH });
        assert_eq!(refusal.unwrap_err().kind, ErrorKind::TooManyDigits { limit: 500 });
    }
}

#[test]
fn depth_length_and_work_are_limited() {
    let key = |text: String| {
        let refusal = fractions(&Line::typed(&text), ENGLISH, 1..=usize::MAX).unwrap_err();
        refusal.kind.key()
    };
    for link in ["(", "-", "2^", "√", "fib "] {
        assert_eq!(key(link.repeat(101) + "1"), "input-too-deep", "{link}");
    }
    assert_eq!(key("1+".repeat(50_001)), "input-too-long");
    assert_eq!(key("@a ".repeat(17)), "input-too-many-files");
    assert_eq!(key("7^20000*0 ".repeat(5_000)), "input-too-much-work");
}
