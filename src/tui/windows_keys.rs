//! What the Windows console reports otherwise than a terminal does: pasted text, and Alt codes.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::keys::is_letter;

/// Nobody types so many characters between two looks at the queue.
const LEAST_PASTED: usize = 4;

#[derive(Default)]
pub struct WindowsKeys {
    /// The characters whose keys are down.
    held: Vec<char>,
}

impl WindowsKeys {
    /// Takes the events that were waiting together, and gives them as a terminal would have.
    pub fn mend(&mut self, waiting: Vec<Event>) -> Vec<Event> {
        let events: Vec<Event> =
            waiting.into_iter().filter_map(|event| self.as_press(event)).collect();
        match events.iter().map(written).collect::<Option<String>>().filter(|text| is_pasted(text))
        {
            Some(text) => vec![Event::Paste(text)],
            None => events,
        }
    }

    /// A character that is made with Alt and the number pad is reported only as a release. So a
    /// release counts if no key was down.
    fn as_press(&mut self, event: Event) -> Option<Event> {
        let Event::Key(key) = event else { return Some(event) };
        match (key.code, key.kind) {
            (KeyCode::Char(letter), KeyEventKind::Release) if self.held.is_empty() => {
                Some(Event::Key(KeyEvent::new(KeyCode::Char(letter), KeyModifiers::NONE)))
            }
            (KeyCode::Char(letter), KeyEventKind::Release) => {
                // If Shift was let go first, the key comes up as another character.
                self.held.remove(self.held.iter().position(|it| *it == letter).unwrap_or(0));
                None
            }
            (_, KeyEventKind::Release) => None,
            (KeyCode::Char(letter), _) if !self.held.contains(&letter) => {
                self.held.push(letter);
                Some(event)
            }
            _ => Some(event),
        }
    }
}

fn written(event: &Event) -> Option<char> {
    let Event::Key(key) = event else { return None };
    match key.code {
        KeyCode::Char(letter) if is_letter(*key) => Some(letter),
        KeyCode::Enter => Some('\n'),
        KeyCode::Tab => Some('\t'),
        _ => None,
    }
}

/// A key that is held down can fill the queue too, but with one letter.
fn is_pasted(text: &str) -> bool {
    text.chars().count() >= LEAST_PASTED
        && !text.chars().all(|it| text.starts_with(it) && !it.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(letter: char, kind: KeyEventKind) -> Event {
        let code = if letter == '\n' { KeyCode::Enter } else { KeyCode::Char(letter) };
        Event::Key(KeyEvent::new_with_kind(code, KeyModifiers::NONE, kind))
    }

    fn down(letter: char) -> Event {
        key(letter, KeyEventKind::Press)
    }

    fn up(letter: char) -> Event {
        key(letter, KeyEventKind::Release)
    }

    fn mended(events: impl IntoIterator<Item = Event>) -> Vec<Event> {
        WindowsKeys::default().mend(events.into_iter().collect())
    }

    #[test]
    fn a_burst_of_characters_is_pasted_text_and_its_line_break_no_key() {
        let burst = "sqrt(2)\n".chars().flat_map(|letter| [down(letter), up(letter)]);
        assert_eq!(mended([up('√')].into_iter().chain(burst)), [Event::Paste("√sqrt(2)\n".into())]);
        assert_eq!(mended("llll".chars().map(down)), ['l'; 4].map(down));
    }

    #[test]
    fn an_alt_code_is_typed_and_no_other_release_is() {
        assert_eq!(mended([up('\n'), up('²')]), [down('²')]);
        assert_eq!(mended([down('a'), down('b'), up('a'), up('b')]), [down('a'), down('b')]);
        assert_eq!(mended([down('!'), up('1'), up('²')]), [down('!'), down('²')]);
    }
}
