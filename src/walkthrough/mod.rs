//! The frame of every lesson: requests, steps and their parts, reasons, questions and the timeline.
//! It names no lesson.

mod answer;
mod catalogue;
mod dice;
mod editing;
mod explain;
mod explained;
mod lesson;
mod listing;
pub mod notebook;
pub mod numbers;
mod opened;
mod parts;
mod program;
pub mod question;
pub mod reason;
mod recent;
mod remarks;
mod request;
mod run;
mod state;
mod step;
mod stepper;
pub mod task;
mod timeline;
mod variables;

pub use answer::{Answer, Cost};
pub use catalogue::Catalogue;
pub use dice::{Dice, Level};
pub use explain::{Explain, Moment, Opening};
pub use lesson::{Example, Lesson, Topic};
pub use opened::Opened;
pub use parts::{Part, PartKind};
pub use program::{Dialect, ProgramValues};
pub use question::{Question, Reply, Verdict};
pub use reason::Reason;
pub use recent::Recent;
pub use remarks::Remarks;
pub use request::{Purpose, Request};
pub use run::Run;
pub use state::{Inspection, Turn, Walkthrough};
pub use step::{Beat, Calculation, Inner, Scrap, Step};
pub use task::{Form, Sign};
pub use timeline::{Goal, Timeline};
pub use variables::Written;
