//! The engines behind the numstep tutor: Euclid's algorithm and all that grows from it, Heron's
//! square root, sieves and prime factors. Each is an iterator of the steps that it takes.
//!
//! ```
//! use numstep::engine::euclid::{Euclid, Event};
//! use numstep::math::BigInt;
//!
//! let mut working = Vec::new();
//! for event in Euclid::new(BigInt::from(1071), BigInt::from(1029)) {
//!     match event {
//!         Event::Divide { dividend, quotient, divisor, remainder } => {
//!             working.push(format!("{dividend} = {quotient} · {divisor} + {remainder}"));
//!         }
//!         Event::Gcd { gcd } => working.push(format!("gcd {gcd}")),
//!         _ => {}
//!     }
//! }
//! assert_eq!(working[1], "1029 = 24 · 42 + 21");
//! assert_eq!(working[3], "gcd 21");
//! ```

mod cli;
mod course;
pub mod engine;
mod export;
mod i18n;
mod input;
mod lessons;
pub mod math;
mod practice;
mod progress;
mod refusal;
mod scene;
mod settings;
mod shell;
#[cfg(test)]
mod testing;
mod tui;
mod view;
mod walkthrough;

#[doc(hidden)]
pub use cli::main;
