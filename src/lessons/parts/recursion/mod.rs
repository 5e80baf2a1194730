//! The school algorithms as functions that call themselves, over one shared call stack.

pub mod calling;

use crate::engine::recursion::Recursive;
use crate::lessons::prelude::*;

pub const RECURSIVE: Setting = Setting::flag("recursive");
pub const ARRANGEMENT: Arrangement = Arrangement::Beside { percent: 48 };

pub fn is_asked_for(request: &Request) -> bool {
    request.settings.has(RECURSIVE.name)
}

type EventOf<F> = <<F as Function>::Engine as Iterator>::Item;

/// A recursive function at one moment. The stack keeps the moment at which each call was made.
pub trait Function: Sized + Send + Sync + 'static {
    type Engine: Recursive<Item: serde::Serialize> + Clone + Send;

    /// The moment after an event of the engine. Without an event, the function is called anew.
    fn then(&self, event: Option<&EventOf<Self>>, engine: &Self::Engine) -> Self;

    /// The innermost call, such as `gcd(15, 6)`.
    fn call(&self) -> Text;

    /// What the running call has just worked out for itself, such as `y = 4/3`.
    fn local(&self) -> Text {
        Text::default()
    }

    /// Asked just after a call: what its caller will put before the value, such as `2 · `.
    fn kept(&self) -> Text {
        Text::default()
    }

    /// Asked at the base case: what the call returns that was made at the moment `made`.
    fn value(&self, made: &Self) -> Text;

    fn task(&self) -> Text;

    fn narration(&self) -> Narration;

    /// Asked at the base case, for the step in which the first call returns.
    fn conclusion(&self) -> Narration;

    fn code(&self) -> Code;

    /// Asked just after a call: the line of the code that made it.
    fn calling_line(&self) -> usize;

    fn question(&self) -> Option<Question>;

    fn answer(&self) -> Answer;

    fn numbers(&self) -> Vec<BigInt>;

    fn shortfall(&self) -> Option<Refusal> {
        None
    }
}

#[cfg(test)]
mod tests {

    use crate::scene::Picture;
    use crate::scene::picture::CallState;
    use crate::testing::commands::{open, result, steps};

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
            Picture::Stack(stack) => {
                stack.calls.iter().filter(|call| call.state != CallState::Gone).count()
            }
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
    fn each_call_of_factor_puts_its_prime_before_the_value() {
        let end = open("factor -60 --recursive").end().unwrap();
        let Picture::Stack(stack) = end.picture() else { panic!("no stack") };
        assert_eq!(
            stack.calls.iter().map(|call| call.remark.english()).collect::<Vec<_>>(),
            ["= −1 · 2 · 2 · 3 · 5", "= 2 · 2 · 3 · 5", "= 2 · 3 · 5", "= 3 · 5", "= 5"]
        );
    }
}
