//! The language and the character set that the environment asks for, by the rules of gettext.

use crate::i18n::Language;

/// Gives a variable's value, or an empty one.
pub type Environment<'a> = &'a dyn Fn(&str) -> String;

fn locale(category: &str, variable: Environment) -> Option<String> {
    ["LC_ALL", category, "LANG"].into_iter().map(variable).find(|value| !value.is_empty())
}

/// The variables count on every system. Without them, Windows and macOS have a setting of their own.
pub fn language(variable: Environment) -> Language {
    let Some(locale) = locale("LC_MESSAGES", variable).or_else(sys_locale::get_locale) else {
        return Language::default();
    };
    if matches!(locale.split('.').next(), Some("C" | "POSIX")) {
        return Language::default();
    }
    variable("LANGUAGE")
        .split(':')
        .chain([locale.as_str()])
        .find_map(Language::from_code)
        .unwrap_or_default()
}

/// Whether the locale names another character set than UTF-8. One that names none, such as `C`,
/// mostly stands for a terminal that was never told its own.
pub fn lacks_unicode(variable: Environment) -> bool {
    locale("LC_CTYPE", variable).is_some_and(|locale| match locale.split_once('.') {
        Some((_, set)) => !set.to_lowercase().replace('-', "").starts_with("utf8"),
        None => locale.ends_with("@euro"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn environment(settings: &str) -> impl Fn(&str) -> String {
        move |name| {
            settings
                .split(' ')
                .find_map(|it| it.strip_prefix(name)?.strip_prefix('='))
                .unwrap_or("")
                .to_owned()
        }
    }

    #[test]
    fn the_language_is_chosen_as_gettext_chooses_it() {
        for (settings, wanted) in [
            ("LANG=de_DE.UTF-8", "de"),
            ("LANG=de_DE.UTF-8 LC_MESSAGES=en_GB", "en"),
            ("LC_MESSAGES=en_GB LC_ALL=de_CH", "de"),
            ("LANGUAGE=de LC_ALL=C", "en"),
            ("LANGUAGE=de LANG=C.UTF-8", "en"),
            ("LANGUAGE=fr:de LANG=fr_FR.UTF-8", "de"),
            ("LANGUAGE=fr LANG=de_DE", "de"),
        ] {
            assert_eq!(language(&environment(settings)).code(), wanted, "{settings}");
        }
    }

    #[test]
    fn only_a_locale_that_names_an_older_character_set_lacks_unicode() {
        let lacks = |settings| lacks_unicode(&environment(settings));
        assert_eq!(
            ["LANG=de_DE.ISO-8859-1", "LC_CTYPE=de_DE@euro LANG=C.UTF-8"].map(lacks),
            [true; 2]
        );
        assert_eq!(
            ["LANG=de_DE.utf8", "LC_ALL=C LANG=de_DE@euro", "LC_CTYPE=UTF-8", ""].map(lacks),
            [false; 4]
        );
    }
}
