//! What the program says about itself: help, the list of lessons, completions and the manual page.

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ValueEnum, ValueHint};
use clap_complete::Shell;
use serde_json::json;

use super::invocation::{named, settings_of};
use super::{Command, Exit, Invocation, commands, common};
use crate::course::BUILT_IN;
use crate::export::Format;
use crate::i18n::{Language, say};
use crate::lessons::CATALOGUE;
use crate::practice;
use crate::refusal::refuse;
use crate::scene::{Text, ToText};
use crate::settings::{Setting, Takes};
use crate::shell;
use crate::walkthrough::{Example, Lesson};

pub(super) const COMMANDS: &[Command] = &[
    Command { name: "list", usage: "", settings: &[], claims: None, run: list },
    Command { name: "completions", usage: "SHELL", settings: &[], claims: None, run: completions },
    Command { name: "man", usage: "", settings: &[], claims: None, run: manual },
    Command {
        name: "help",
        usage: "[COMMAND]",
        settings: &[],
        claims: None,
        run: |call| print(call, call.inputs.first().map(|word| named(word)).transpose()?),
    },
];

pub fn print(invocation: &Invocation, command: Option<&str>) -> Result<(), Exit> {
    let mut program = description(invocation.lang());
    let help = match command.and_then(|name| program.find_subcommand(name)) {
        Some(command) => command.clone().render_help(),
        None => program.render_help(),
    };
    let help = invocation.options.look.set(&help.to_string().text(), usize::MAX);
    invocation.print(|out| Ok(write!(out, "{help}")?))
}

fn list(invocation: &Invocation) -> Result<(), Exit> {
    let look = invocation.options.look;
    let examples = |lesson: &Lesson| {
        lesson.examples.iter().map(|example| shell_line(lesson, example)).collect::<Vec<_>>()
    };
    if invocation.format()? == Format::Json {
        let entry = |lesson: &Lesson| json!({"lesson": lesson.id, "command": lesson.command, "methods": lesson.methods, "examples": examples(lesson)});
        return invocation.print(|out| {
            Ok(CATALOGUE.lessons().try_for_each(|lesson| writeln!(out, "{}", entry(lesson)))?)
        });
    }
    let set = |text: Text| look.set(&text, usize::MAX).to_string();
    let line = |lesson: &&Lesson| {
        format!(
            "  {:<29} {}\n",
            set(lesson.title()),
            set(examples(lesson).first().map(ToText::text).unwrap_or_default())
        )
    };
    let topic = |lessons: &[&Lesson]| {
        format!(
            "{}\n{}",
            set(lessons[0].topic.name()),
            lessons.iter().map(line).collect::<String>()
        )
    };
    let topics: Vec<String> = CATALOGUE
        .lessons()
        .collect::<Vec<_>>()
        .chunk_by(|one, next| one.topic == next.topic)
        .map(topic)
        .collect();
    invocation.print(|out| Ok(write!(out, "{}", topics.join("\n"))?))
}

fn completions(invocation: &Invocation) -> Result<(), Exit> {
    let shell = invocation.inputs.first().and_then(|name| Shell::from_str(name, true).ok());
    let known = Text::join(Shell::value_variants().iter().map(Shell::to_string), ", ");
    let shell = shell.ok_or_else(|| refuse!("unknown-shell", known = known))?;
    let mut program =
        with_inputs(description(invocation.lang())).mut_args(|argument| argument.global(true));
    // clap_complete panics when it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut program, "numstep", &mut script);
    invocation.print(|out| Ok(out.write_all(&script)?))
}

/// Tells the completions what follows each command. Without that zsh gives up at the first input.
fn with_inputs(program: clap::Command) -> clap::Command {
    let names: Vec<String> = program.get_subcommands().map(|it| it.get_name().to_owned()).collect();
    let lessons = || practice::lessons().into_iter().map(|lesson| lesson.id.to_owned()).collect();
    // Not every shell's script follows an alias, so each becomes a command of its own.
    let aliased = program.get_subcommands().flat_map(|command| {
        command.get_all_aliases().map(|alias| command.clone().alias(None).name(alias.to_owned()))
    });
    let aliased: Vec<_> = aliased.collect();
    program.mut_subcommands(|command| command.alias(None)).subcommands(aliased).mut_subcommands(
        |command| {
            let words: Vec<String> = match command.get_name() {
                "course" => BUILT_IN.iter().map(|course| course.name.to_owned()).collect(),
                "practice" | "worksheet" => lessons(),
                "completions" => Shell::value_variants().iter().map(Shell::to_string).collect(),
                "help" => names.clone(),
                _ => Vec::new(),
            };
            let inputs = Arg::new("inputs").num_args(0..).action(ArgAction::Append);
            command.arg(match words.is_empty() {
                true => inputs.value_hint(ValueHint::Other),
                false => inputs.value_parser(PossibleValuesParser::new(words)),
            })
        },
    )
}

/// One page, with a section for each command.
fn manual(invocation: &Invocation) -> Result<(), Exit> {
    let program = description(invocation.lang());
    invocation.print(|out| {
        let page = clap_mangen::Man::new(program.clone());
        page.render_title(out)?;
        page.render_name_section(out)?;
        page.render_synopsis_section(out)?;
        page.render_options_section(out)?;
        for command in program.get_subcommands() {
            let help = command
                .clone()
                .term_width(72)
                .render_help()
                .to_string()
                .replace('\\', "\\e")
                .replace('-', "\\-");
            let lines = help.lines().map(|line| format!("\\&{line}\n"));
            write!(
                out,
                ".SH \"{}\"\n.nf\n{}.fi\n",
                command.get_name().to_uppercase(),
                lines.collect::<String>()
            )?;
        }
        Ok(())
    })
}

/// An example as a shell takes it.
pub fn shell_line(lesson: &Lesson, example: &Example) -> String {
    shell::command_line([lesson.command].into_iter().chain(example.arguments()))
}

/// The whole command line, for clap to lay out. The parsing is ours, since it also serves the edit
/// field and courses, takes `-x+1` for an input, and speaks German.
fn description(lang: Language) -> clap::Command {
    let heading = |key: &str| lang.plain(key);
    let page = |name: &'static str| {
        let template = format!(
            "{{about-with-newline}}\n{}: {{usage}}\n\n{{all-args}}{{after-help}}",
            heading("help-usage")
        );
        clap::Command::new(name)
            .disable_help_flag(true)
            .disable_help_subcommand(true)
            .disable_version_flag(true)
            .max_term_width(100)
            .help_template(template)
    };
    let command = |name: &'static str, usage: &str, about: Text, examples: Vec<String>| {
        let arguments = settings_of(name, None)
            .into_iter()
            .map(|setting| argument(setting, name, lang).help_heading(heading("help-options")));
        let examples = format!(
            "{}:\n  {}\n\n{}",
            heading("help-examples"),
            examples.join("\n  "),
            heading("help-common-options")
        );
        page(name)
            .about(lang.write(&about))
            .override_usage(format!("numstep {name} {usage}"))
            .args(arguments)
            .after_help(examples)
    };
    let own_examples = |name: &str| {
        lang.plain(&format!("command-{name}.examples"))
            .lines()
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    let lessons = CATALOGUE.commands().map(|lesson| {
        let shared = CATALOGUE.sharing(lesson.command).into_iter();
        let examples = shared.flat_map(|shared| {
            shared
                .examples
                .iter()
                .take(if shared.id == lesson.id { 3 } else { 1 })
                .map(|example| shell_line(shared, example))
        });
        let further = commands()
            .filter(|other| other.name == lesson.command)
            .flat_map(|other| own_examples(other.name));
        command(lesson.command, lesson.usage, lesson.summary(), examples.chain(further).collect())
            .aliases(lesson.aliases)
    });
    let others = commands().filter(|other| other.claims.is_none());
    let others = others.map(|other| {
        command(
            other.name,
            other.usage,
            say!(&format!("command-{}", other.name)),
            own_examples(other.name),
        )
    });
    page("numstep")
        .version(env!("CARGO_PKG_VERSION"))
        .about(heading("about-numstep"))
        .override_usage(heading("help-usage-line"))
        .subcommand_help_heading(heading("help-commands"))
        .subcommands(lessons.chain(others))
        .args(
            common::SETTINGS
                .map(|setting| argument(setting, "", lang).help_heading(heading("help-options"))),
        )
        .after_help(format!(
            "{}:\n  {}",
            heading("help-examples"),
            own_examples("numstep").join("\n  ")
        ))
}

fn argument(setting: Setting, command: &str, lang: Language) -> Arg {
    let own_key = format!("setting-{command}-{}", setting.name);
    let help =
        lang.plain(&if lang.has(&own_key) { own_key } else { format!("setting-{}", setting.name) });
    let argument = Arg::new(setting.name).long(setting.name).short(setting.short);
    let choices = match setting.takes {
        Takes::Nothing => return argument.action(ArgAction::SetTrue).help(help),
        Takes::Value(_) if setting.name == Setting::METHOD.name => CATALOGUE.methods(command),
        Takes::Value(placeholder) => return argument.value_name(placeholder).help(help),
        Takes::OneOf(choices) => choices.to_vec(),
    };
    let placeholder = setting.name[..1].to_uppercase();
    if choices.is_empty() {
        return argument.value_name(placeholder).help(help);
    }
    argument
        .value_name(placeholder)
        .help(format!("{help}: {}", choices.join(", ")))
        .value_parser(PossibleValuesParser::new(choices))
        .hide_possible_values(true)
}
