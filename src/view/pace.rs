//! How long things take on the screen. The player and the recordings share it.

use std::time::Duration;

use crate::i18n::Language;
use crate::scene::Narration;

pub const ANIMATION: Duration = Duration::from_millis(250);
pub const FRAME: Duration = Duration::from_millis(16);

/// Of a run of like steps, so many are shown one by one before the rest hurry past.
pub const SHOWN_SINGLY: usize = 3;

/// About 300 words a minute, which a reader who sees the picture too can follow.
const PER_CHARACTER: Duration = Duration::from_millis(30);
const FOR_THE_PICTURE: Duration = Duration::from_millis(600);
const LONGEST_PAUSE: Duration = Duration::from_secs(7);

/// How far an animation has come. It starts quickly and settles softly.
pub fn phase(elapsed: Duration) -> f64 {
    1.0 - (1.0 - elapsed.div_duration_f64(ANIMATION).min(1.0)).powi(2)
}

/// How long a step stays at normal speed. A minor step is one of many alike, so a glance is enough.
pub fn reading_time(narration: &Narration, lang: Language, is_minor: bool) -> Duration {
    let length = |text| lang.translate(text).width();
    let characters = if is_minor { 0 } else { length(&narration.what) + length(&narration.why) };
    (FOR_THE_PICTURE + PER_CHARACTER * characters.min(1000) as u32).min(LONGEST_PAUSE)
}
