//! The options that stand for keys of a problem.

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};

use crate::input::{FLAGS, Flag};

/// Those that were given, each with its text.
pub struct Flags(pub Vec<(Flag, String)>);

impl Args for Flags {
    fn augment_args(command: Command) -> Command {
        command.args(FLAGS.map(|flag| {
            let argument = Arg::new(flag.name)
                .long(flag.name)
                .aliases(flag.alias())
                .help(flag.about())
                .help_heading("Problem")
                .conflicts_with_all(flag.replaces_file.then_some("file"))
                .action(ArgAction::Set);
            match flag.value {
                // A generator may start with a minus sign.
                Some(value) => argument
                    .value_name(value)
                    .allow_hyphen_values(flag.name == "ideal"),
                None => argument.num_args(0).default_missing_value("true"),
            }
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |flag: Flag| Some((flag, matches.get_one::<String>(flag.name)?.clone()));
        Ok(Self(FLAGS.into_iter().filter_map(given).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
