//! The HTML page in Chromium, at the size of a small phone.
//!
//! Without a browser these tests are passed over, unless `NUMSTEP_NEEDS_BROWSER` is set.

use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

const BROWSERS: [&str; 3] = ["chromium", "google-chrome", "chromium-browser"];

fn browser() -> Option<&'static str> {
    let runs = |name: &&str| {
        Command::new(name).arg("--version").output().is_ok_and(|it| it.status.success())
    };
    let found = BROWSERS.into_iter().find(runs).filter(|_| cfg!(unix));
    assert!(found.is_some() || std::env::var_os("NUMSTEP_NEEDS_BROWSER").is_none(), "no browser");
    found
}

/// Chromium refuses to start its sandbox as root.
fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout == b"0\n")
}

fn write_page(arguments: &str, folder: &Path) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_numstep"));
    command.args(arguments.split(' ')).args(["-o", "page.html"]).env("LC_ALL", "C.UTF-8");
    assert!(command.current_dir(folder).output().unwrap().status.success(), "{arguments}");
}

/// What `script` returns, on the page that numstep writes for `arguments`.
fn visit(arguments: &str, script: &str) -> Option<Value> {
    let browser = browser()?;
    let folder = tempfile::tempdir().unwrap();
    write_page(arguments, folder.path());
    let phone = folder.path().join("phone.html");
    let frame = r#"<iframe src="page.html" width="375" height="667"></iframe>"#;
    let helpers = include_str!("browser/phone.js");
    let script = format!("<script>{helpers} async function visit() {{ {script} }}</script>");
    std::fs::write(&phone, format!("<!DOCTYPE html><meta charset=utf-8>{frame}{script}")).unwrap();

    let output = Command::new(browser)
        .args(["--headless", "--disable-gpu", "--disable-dev-shm-usage", "--hide-scrollbars"])
        .args(["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"])
        .args(["--allow-file-access-from-files", "--virtual-time-budget=10000", "--dump-dom"])
        .args(is_root().then_some("--no-sandbox"))
        .arg(format!("--user-data-dir={}", folder.path().join("profile").display()))
        .arg(format!("file://{}", phone.display()))
        .output()
        .unwrap();
    let dump = String::from_utf8_lossy(&output.stdout);
    let report = dump.split_once("<pre>").and_then(|(_, rest)| rest.split_once("</pre>"));
    let (bytes, _) = report.unwrap_or_else(|| panic!("no report: {output:?}"));
    let report: Value =
        serde_json::from_slice(&serde_json::from_str::<Vec<u8>>(bytes).unwrap()).unwrap();
    assert!(report.get("error").is_none(), "{report}");
    Some(report)
}

fn assert_says(report: &Value, expected: &[&str]) {
    let said = report.as_array().unwrap();
    assert_eq!(said.len(), expected.len(), "{report}");
    for (said, expected) in said.iter().zip(expected) {
        assert!(said.as_str().unwrap().contains(expected), "{said} lacks {expected}");
    }
}

#[test]
fn picture_sentence_and_buttons_are_in_view_at_every_step() {
    let walk = r##"
        const hidden = outOfView();
        let screens = 0;
        for (; !isAtEnd() && screens < 2000; screens += 1) {
          press("on");
          hidden.push(...outOfView());
        }
        return { hidden, hasEnded: isAtEnd() && screens > 2 };"##;
    for arguments in [
        "gcd 1071 1029 --predict --lang de",
        "heron 2 --predict --lang de",
        "sieve 50 --predict --lang en",
        "factor 360 --predict --lang de",
        "lcm 6 8 --predict --lang de",
        "divide 47 6 --lang en",
    ] {
        let Some(report) = visit(arguments, walk) else { return };
        assert_eq!(report, json!({ "hidden": [], "hasEnded": true }), "{arguments}");
    }
}

#[test]
fn the_page_asks_diagnoses_hints_and_waits_for_the_answer() {
    let script = r##"
        press("on");
        const said = [heard(), answer("2", "20"), answer("7", "7"), answer("three", "8")];
        find("form .hint").click();
        said.push(heard(), answer("3", "8"));
        find("#timeline").value = 99;
        find("#timeline").dispatchEvent(new Event("input"));
        return [...said, heard()];"##;
    let Some(report) = visit("gcd 44 12 --predict --lang en", script) else { return };
    assert_says(&report, &["44 =", "fits", "Not", "number", "Hint", "Right", "12 ="]);
}

#[test]
fn a_fraction_may_be_typed_as_a_decimal_with_a_comma() {
    let script = r#"press("on"); answer("1"); press("on"); return [answer("1,5")];"#;
    let Some(report) = visit("heron 2 --start 2 --predict --lang de", script) else { return };
    assert_says(&report, &["Richtig"]);
}

#[test]
fn a_step_opens_and_its_picture_is_described() {
    let script = r##"
        press("on");
        const before = find(".parts").offsetHeight;
        press("how");
        const opened = before === 0 && find(".parts").offsetHeight > 0;
        const picture = all("#screen svg").find((it) => it.getBoundingClientRect().height > 0);
        return [opened ? words(find(".parts")) : "", words(picture.querySelector("title"))];"##;
    let Some(report) = visit("gcd 44 12 --lang en", script) else { return };
    assert_says(&report, &["3 · 12 = 36", "room for 3, and 8 is left"]);
}

#[test]
fn the_contents_of_a_course_lead_to_its_slides() {
    let script = r##"
        const links = all("#contents a");
        const said = [];
        for (const link of [links[2], links[0]]) {
          link.click();
          await pause();
          said.push(words(find("#screen header")));
        }
        return said;"##;
    let Some(report) = visit("course euclid --lang en", script) else { return };
    assert_says(&report, &["3 / ", "1 / "]);
}
