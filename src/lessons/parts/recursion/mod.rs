//! The school algorithms as functions that call themselves, over one shared call stack.

mod calling;
mod picture;
mod why;

pub use calling::start;
pub use why::Proof;

use crate::engine::recursion::call_stack::{Frame, Listed};
use crate::lessons::prelude::*;

pub const RECURSIVE: Setting = Setting::flag("recursive");
pub const ARRANGEMENT: Arrangement = Arrangement::Beside { percent: 44 };

pub fn is_asked_for(request: &Request) -> bool {
    request.settings.has(RECURSIVE.name)
}

pub type EventOf<F> = <<F as Function>::Loop as Iterator>::Item;

/// What one recursive function has to say for itself. The stack and the returns are told for it.
pub trait Function: Clone + Send + Sync + 'static {
    type Loop: Listed;

    const PROGRAM: Option<&'static str> = None;

    /// A call with its arguments, such as `gcd(15, 6)`.
    fn call(&self, frame: &Frame) -> Written;

    /// What a running call has worked out for itself, such as `y = 4/3`.
    fn local(&self, _frame: &Frame) -> Text {
        Text::default()
    }

    fn variable(&self, _name: &str, value: &Value) -> Written {
        Written::of(value)
    }

    fn opening(&self, call: Text, picture: Picture, columns: Vec<Column>) -> Opening;

    /// Without an event, the function is called anew.
    fn follow(&mut self, event: Option<&EventOf<Self>>, engine: &Self::Loop);

    /// `call` is the innermost call after the step.
    fn step<'a>(&'a self, event: &'a EventOf<Self>, call: Text) -> Step<'a>;

    /// For the step in which the first call returns.
    fn conclusion(&self) -> Narration;

    fn answer(&self) -> Answer;

    /// Asked at the base case, with all the calls from the first on.
    fn proof(&self, calls: &[&Frame]) -> Proof;

    fn program_values(&self, _dialect: Dialect) -> Result<ProgramValues, Refusal> {
        Ok(Vec::new())
    }
}

#[cfg(test)]
mod tests {
    use crate::i18n::Language::English;
    use crate::scene::Picture;
    use crate::testing::commands::{notes, open, result, step_at, steps, working};

    #[test]
    fn recursion_gives_what_the_loop_gives() {
        for command in [
            "gcd 0 0",
            "gcd -12 18 0 45",
            "gcd 3/4 1/6",
            "gcd 0 5 --method subtract",
            "gcd 10^18 1 7 --method subtract",
            "gcd fib(200) fib(199)",
            "heron 0",
            "heron 10 --start 3 --steps 2",
            "heron 2 --digits 40",
            "heron 1/4 --epsilon 0.01",
        ] {
            let recursive = format!("{command} --recursive");
            assert_eq!(result(&recursive), result(command), "{command}");
            assert!(steps(&open(&recursive)).all(|step| !step.narration().why.is_empty()));
        }
    }

    fn heights(command: &str) -> Vec<usize> {
        let height = |picture| match picture {
            Picture::Stack(stack) => stack.calls.len(),
            _ => panic!("no stack"),
        };
        steps(&open(command)).map(|step| height(step.picture())).collect()
    }

    #[test]
    fn the_stack_grows_and_unwinds() {
        assert_eq!(heights("gcd 6 15 --recursive"), [1, 2, 3, 4, 4, 3, 2, 1]);
        assert_eq!(heights("heron 2 --recursive").into_iter().max(), Some(5));
    }

    #[test]
    fn a_call_has_its_own_variables_again_when_it_goes_on() {
        let variables = step_at("gcd 6 15 --recursive", 6).code().variables;
        let written: Vec<String> = variables.iter().map(|it| it.text.english()).collect();
        assert_eq!(written, ["a = 15", "b = 6", "r = 3", "v = 3"]);
    }

    #[test]
    fn each_call_of_factor_passes_d_on_and_puts_its_prime_before_the_value() {
        let rows = working(&open("factor -45 --recursive").end().unwrap(), English);
        assert_eq!(rows[1], "factors(45, 2) = [3] + factors(15, 3)");
        assert_eq!(rows[rows.len() - 1], "factors(−45, 2) = [−1, 3, 3, 5]");
        let folded = open("factor 5*2^20 --recursive").end().unwrap();
        assert_eq!(notes(&folded), ["[2, 2, 2, 2, …, 5]"]);
    }

    #[test]
    fn a_rounded_estimate_gets_no_equals_sign() {
        let rows = working(&open("heron 2 --recursive").end().unwrap(), English);
        assert_eq!(rows[0], "improve(2) = improve(3/2)");
        assert_eq!(rows[rows.len() - 1], "improve(2) ≈ 1.41421356");
    }
}
