//! Keys become commands here and nowhere else.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Right,
    Left,
    Down,
    Up,
    PageDown,
    PageUp,
    First,
    Last,
    Enter,
    Backspace,
    Escape,
    Tab,
    Digit(char),
    Play,
    Faster,
    Slower,
    Edit,
    Example,
    Method,
    Related,
    Predict,
    Hint,
    How,
    Detail,
    Why,
    Dialect,
    Practise,
    Values,
    Save,
    Cursor,
    MoreColumns,
    FewerColumns,
    NextSlide,
    PreviousSlide,
    Present,
    /// What a clicker's play button sends.
    Show,
    Blank,
    Language,
    Theme,
    Help,
    Quit,
    /// Ctrl-C, which works while typing too.
    Interrupt,
    Suspend,
}

/// AltGr arrives as Ctrl and Alt together, and only makes a character.
pub fn is_letter(key: KeyEvent) -> bool {
    let is_held = |modifier| key.modifiers.contains(modifier);
    matches!(key.code, KeyCode::Char(_))
        && is_held(KeyModifiers::CONTROL) == is_held(KeyModifiers::ALT)
}

pub fn command(key: KeyEvent) -> Option<Command> {
    if let (KeyCode::Char(letter), false) = (key.code, is_letter(key)) {
        return match (letter, key.modifiers.contains(KeyModifiers::CONTROL)) {
            ('c', true) => Some(Command::Interrupt),
            ('z', true) => Some(Command::Suspend),
            _ => None,
        };
    }
    Some(match key.code {
        KeyCode::Right | KeyCode::Char('l') => Command::Right,
        KeyCode::Left | KeyCode::Char('h') => Command::Left,
        KeyCode::Down | KeyCode::Char('j') => Command::Down,
        KeyCode::Up | KeyCode::Char('k') => Command::Up,
        KeyCode::PageDown => Command::PageDown,
        KeyCode::PageUp => Command::PageUp,
        KeyCode::Home | KeyCode::Char('g') => Command::First,
        KeyCode::End | KeyCode::Char('G') => Command::Last,
        KeyCode::Enter => Command::Enter,
        KeyCode::Backspace => Command::Backspace,
        KeyCode::Esc => Command::Escape,
        KeyCode::Tab => Command::Tab,
        KeyCode::F(5) => Command::Show,
        KeyCode::F(1) | KeyCode::Char('?') => Command::Help,
        KeyCode::Char(digit @ '0'..='9') => Command::Digit(digit),
        KeyCode::Char(' ') => Command::Play,
        KeyCode::Char('+' | '=') => Command::Faster,
        KeyCode::Char('-') => Command::Slower,
        KeyCode::Char('e') => Command::Edit,
        KeyCode::Char('x') => Command::Example,
        KeyCode::Char('m') => Command::Method,
        KeyCode::Char('r') => Command::Related,
        KeyCode::Char('p') => Command::Predict,
        KeyCode::Char('H') => Command::Hint,
        KeyCode::Char('o') => Command::How,
        KeyCode::Char('O') => Command::Detail,
        KeyCode::Char('i') => Command::Why,
        KeyCode::Char('a') => Command::Dialect,
        KeyCode::Char('d') => Command::Practise,
        KeyCode::Char('v') => Command::Values,
        KeyCode::Char('s') => Command::Save,
        KeyCode::Char('w') => Command::Cursor,
        KeyCode::Char('c') => Command::MoreColumns,
        KeyCode::Char('C') => Command::FewerColumns,
        KeyCode::Char('n') => Command::NextSlide,
        KeyCode::Char('N') => Command::PreviousSlide,
        KeyCode::Char('P') => Command::Present,
        KeyCode::Char('.') => Command::Blank,
        KeyCode::Char('L') => Command::Language,
        KeyCode::Char('t') => Command::Theme,
        KeyCode::Char('q') => Command::Quit,
        _ => return None,
    })
}
