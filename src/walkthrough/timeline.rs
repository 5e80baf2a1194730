//! Moving through a walkthrough in both directions.
//!
//! Going back replays from the nearest of a bounded number of checkpoints, so it is exact and
//! memory does not grow with the number of steps. Long ways are gone in slices, between keys.

use std::time::{Duration, Instant};

use super::{Beat, Walkthrough};

const MOST_CHECKPOINTS: usize = 48;
/// About this far behind the current step two followers wait, so that a step back is short. Each
/// gets there from the one before it.
const FOLLOWING: [usize; 2] = [256, 16];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// That step, or the last if there are fewer.
    Step(usize),
    /// The next step that weighs at least this much.
    Next(Beat),
}

const SCOUTING_SLICE: Duration = Duration::from_millis(1);
const SEEKING_SLICE: Duration = Duration::from_micros(500);
const HEAD_START: u32 = 3;
const LONGEST_SLICE: u32 = 20;

impl Goal {
    pub const END: Self = Self::Step(usize::MAX);
}

#[derive(Clone)]
struct Position {
    state: Walkthrough,
    step: usize,
    /// For each weight, the latest step before this one that had at least as much.
    latest: [usize; Beat::Halt as usize + 1],
}

impl Position {
    fn advance(&mut self) -> bool {
        let beat = self.state.beat();
        let moved = self.state.step();
        if moved {
            self.latest[..=beat as usize].fill(self.step);
            self.step += 1;
        }
        moved
    }

    /// Takes one step, from here or from `earlier` if that is nearer. Says whether it has arrived.
    fn move_towards(&mut self, step: usize, earlier: &Self) -> bool {
        if !(earlier.step..=step).contains(&self.step) {
            *self = earlier.clone();
        }
        let moved = self.step < step && self.advance();
        !moved || self.step == step
    }
}

pub struct Timeline {
    current: Position,
    goal: Option<Goal>,
    /// How many slices of work go between two frames. It grows while a goal is pursued.
    slices: u32,
    /// One for every `stride` steps, from step 0.
    checkpoints: Vec<Position>,
    stride: usize,
    /// Runs ahead to lay the checkpoints, and stays at the last step.
    scout: Position,
    scouted: bool,
    followers: [Position; 2],
}

impl Timeline {
    pub fn new(start: Walkthrough) -> Self {
        let start = Position { state: start, step: 0, latest: Default::default() };
        Self {
            current: start.clone(),
            goal: None,
            slices: 0,
            checkpoints: vec![start.clone()],
            stride: 8,
            followers: [start.clone(), start.clone()],
            scout: start,
            scouted: false,
        }
    }

    pub fn state(&self) -> &Walkthrough {
        &self.current.state
    }

    /// The step that is shown. It lags behind while a goal is pursued.
    pub fn step(&self) -> usize {
        self.current.step
    }

    /// The step that is shown or on its way, from which a further key counts.
    pub fn intended_step(&self) -> usize {
        match self.goal {
            Some(Goal::Step(step)) if self.scouted || step <= self.scout.step => {
                step.min(self.scout.step)
            }
            _ => self.step(),
        }
    }

    /// The latest earlier step that weighs at least this much.
    pub fn previous(&self, beat: Beat) -> usize {
        self.current.latest[beat as usize]
    }

    /// The number of the last step, once it is known.
    pub fn last(&self) -> Option<usize> {
        self.scouted.then_some(self.scout.step)
    }

    pub fn is_at_end(&self) -> bool {
        self.last().map_or_else(|| self.state().following().is_none(), |last| last == self.step())
    }

    pub fn is_seeking(&self) -> bool {
        self.goal.is_some()
    }

    /// Whether there is work that will change the screen.
    pub fn has_work(&self) -> bool {
        self.is_seeking() || !self.scouted
    }

    /// One step on, dropping any goal. Says whether there was one.
    pub fn forward(&mut self) -> bool {
        self.goal = None;
        self.current.advance()
    }

    /// Sets the goal that [`Self::work`] pursues.
    pub fn seek(&mut self, goal: Goal) {
        // A frame on the way to a step nearby would only flicker, while a run is there to be seen.
        self.slices = if matches!(goal, Goal::Step(_)) { HEAD_START } else { 0 };
        self.goal = match goal {
            Goal::Next(beat) => (self.forward() && self.state().beat() < beat).then_some(goal),
            Goal::Step(_) => Some(goal),
        };
    }

    /// Works until the next frame is due. That is soon after a key, and less often in a long seek.
    pub fn work_until_frame(&mut self) {
        self.slices = (self.slices + 1).min(LONGEST_SLICE);
        self.work(if self.is_seeking() { SEEKING_SLICE * self.slices } else { SCOUTING_SLICE });
    }

    /// Pursues the goal, then scouts, for about as long as `slice`.
    pub fn work(&mut self, slice: Duration) {
        let started = Instant::now();
        // Reading the clock costs as much as a quick step, so it is read after growing batches.
        let mut batch = 1;
        while self.has_work() && started.elapsed() < slice {
            let batch_started = Instant::now();
            let was_seeking = self.is_seeking();
            for _ in 0..batch {
                self.work_a_step();
            }
            if was_seeking && !self.is_seeking() && self.step() > 0 {
                return;
            }
            batch = if batch_started.elapsed() < slice / 64 { (2 * batch).min(256) } else { 1 };
        }
    }

    /// Goes all the way to a goal, however long that takes.
    pub fn reach(&mut self, goal: Goal) {
        self.seek(goal);
        while self.is_seeking() {
            self.work_a_step();
        }
    }

    fn work_a_step(&mut self) {
        let arrived = match self.goal {
            Some(Goal::Step(step)) if step > self.scout.step && !self.scouted => {
                return self.scout_a_step();
            }
            Some(Goal::Step(step)) => self.approach(step.min(self.scout.step)),
            Some(Goal::Next(beat)) => !self.current.advance() || self.state().beat() >= beat,
            None if self.scouted => return,
            None => return self.scout_a_step(),
        };
        self.goal = self.goal.filter(|_| !arrived);
    }

    fn approach(&mut self, step: usize) -> bool {
        let known = self.followers.iter().chain([&self.scout]);
        self.current.move_towards(step, nearest(&self.checkpoints[step / self.stride], known, step))
    }

    /// Moves a follower by one step, which changes nothing on the screen. Says whether it had to.
    pub fn follow(&mut self) -> bool {
        let step = self.step();
        for (index, distance) in FOLLOWING.into_iter().enumerate() {
            let place = step.saturating_sub(distance);
            let near = place.saturating_sub(distance)..=place + distance / 2;
            let (earlier, [follower, ..]) = self.followers.split_at_mut(index) else { break };
            if self.scouted && self.stride > distance && !near.contains(&follower.step) {
                let checkpoint = &self.checkpoints[place / self.stride];
                follower.move_towards(place, nearest(checkpoint, earlier.iter(), place));
                return true;
            }
        }
        false
    }

    fn scout_a_step(&mut self) {
        self.scouted = self.scouted || !self.scout.advance();
        if self.scouted || !self.scout.step.is_multiple_of(self.stride) {
            return;
        }
        self.checkpoints.push(self.scout.clone());
        if self.checkpoints.len() > MOST_CHECKPOINTS {
            self.stride *= 2;
            self.checkpoints.retain(|checkpoint| checkpoint.step.is_multiple_of(self.stride));
        }
    }
}

/// The latest position that is not beyond `step`. The checkpoint never is.
fn nearest<'a>(
    checkpoint: &'a Position,
    others: impl Iterator<Item = &'a Position>,
    step: usize,
) -> &'a Position {
    let later = others.filter(|other| (checkpoint.step..=step).contains(&other.step));
    later.max_by_key(|other| other.step).unwrap_or(checkpoint)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::commands::open;

    #[test]
    fn any_step_is_reached_from_any_other_with_few_checkpoints() {
        let start = open("sieve 3000").start;
        let mut timeline = Timeline::new(start.clone());
        for step in [2500, 7, 1999, 2000, 0, 3001, 3000] {
            timeline.reach(Goal::Step(step));
            let mut walked = start.clone();
            (0..step).for_each(|_| assert!(walked.step()));
            assert_eq!(timeline.state().narration(), walked.narration());
        }
        timeline.reach(Goal::END);
        assert_eq!((timeline.step(), timeline.last()), (3001, Some(3001)));
        assert!(timeline.checkpoints.len() <= MOST_CHECKPOINTS);
    }

    #[test]
    fn in_a_long_walkthrough_the_followers_come_to_rest_close_behind() {
        let mut timeline = Timeline::new(open("sieve 50000").start);
        for step in [40_000, 39_999, 39_000, 12_345] {
            timeline.reach(Goal::Step(step));
            while timeline.has_work() {
                timeline.work(Duration::from_millis(5));
            }
            while timeline.follow() {}
            assert_eq!(timeline.step(), step);
            for (follower, distance) in timeline.followers.iter().zip(FOLLOWING) {
                assert!((step - 2 * distance..step).contains(&follower.step));
            }
        }
    }

    #[test]
    fn a_round_is_all_the_multiples_of_a_prime() {
        let mut timeline = Timeline::new(open("sieve 20").start);
        let mut next_round = || {
            timeline.reach(Goal::Next(Beat::Round));
            (timeline.previous(Beat::Round), timeline.step())
        };
        assert_eq!([next_round(), next_round(), next_round()], [(0, 1), (1, 11), (11, 14)]);
    }
}
