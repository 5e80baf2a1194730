//! What there is to say about how an input was read.

use std::sync::{Arc, Mutex, PoisonError};

use crate::input::Doubt;
use crate::scene::{Text, ToText};

/// A request and its copies share one list, so that whatever reads the input can add to it.
#[derive(Clone, Debug, Default)]
pub struct Remarks(Arc<Mutex<Vec<Remark>>>);

#[derive(Clone, Debug, PartialEq)]
struct Remark {
    text: Text,
    is_doubt: bool,
}

impl Remarks {
    /// Which of two likely readings was taken. It is told beside a bare result too.
    pub fn doubt(&self, text: impl ToText) {
        self.add(Remark { text: text.text(), is_doubt: true });
    }

    /// What was done to the input before the first step.
    pub fn preparation(&self, text: Text) {
        self.add(Remark { text, is_doubt: false });
    }

    fn add(&self, remark: Remark) {
        let mut remarks = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if !remarks.contains(&remark) {
            remarks.push(remark);
        }
    }

    /// A list of its own, with what has been said so far.
    pub fn forked(&self) -> Self {
        Self(Arc::new(self.0.lock().unwrap_or_else(PoisonError::into_inner).clone().into()))
    }

    pub fn all(&self) -> Vec<Text> {
        self.those(|_| true)
    }

    pub fn doubts(&self) -> Vec<Text> {
        self.those(|remark| remark.is_doubt)
    }

    fn those(&self, is_wanted: fn(&&Remark) -> bool) -> Vec<Text> {
        let remarks = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        remarks.iter().filter(is_wanted).map(|remark| remark.text.clone()).collect()
    }
}

impl ToText for Doubt {
    fn text(&self) -> Text {
        Text::message(self.key, vec![("typed", self.typed.text()), ("other", self.other.text())])
    }
}
