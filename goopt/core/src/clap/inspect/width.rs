//! Finds `term_width` and `max_term_width`, whose values not even `Debug` shows.

use ::clap::Command;

/// No screen is laid out wider than this.
const WIDEST: usize = 1024;
/// The spaces before and after a name in one of clap's lists.
const MARGINS: usize = 4;

/// How wide the application wants its help.
#[derive(Clone, Copy)]
pub(in crate::clap) enum Width {
    OfScreen,
    AtMost(usize),
    Exactly(usize),
    /// `term_width(0)`
    Unlimited,
}

pub(in crate::clap) fn width(command: &Command) -> Width {
    let mut sample = command.clone();
    for child in sample.get_subcommands_mut() {
        *child = Command::new("").hide(true);
    }
    // A setting that is there already adds nothing to the `Debug` output but perhaps other digits.
    let outline = |command: &Command| format!("{command:?}").replace(char::is_numeric, "");
    let before = outline(&sample);
    let has = |set: fn(Command, usize) -> Command| outline(&set(sample.clone(), 0)) == before;
    if has(Command::term_width) {
        measure(sample).map_or(Width::Unlimited, Width::Exactly)
    } else if has(Command::max_term_width) {
        measure(sample).map_or(Width::OfScreen, Width::AtMost)
    } else {
        Width::OfScreen
    }
}

/// The width that clap lays `sample` out for. Even without its feature `wrap_help`, clap moves a
/// description that does not fit below its name, if the name fills much of the line.
fn measure(sample: Command) -> Option<usize> {
    let mut sample = sample
        .override_help(None)
        .help_template("{subcommands}")
        .next_line_help(false)
        .subcommand(Command::new(""));
    let mut is_moved = |column: usize, end: usize| {
        if let Some(row) = sample.get_subcommands_mut().last() {
            *row = Command::new("a".repeat(column - MARGINS)).about("b".repeat(end - column));
        }
        sample.render_help().to_string().lines().count() > 1
    };
    let mut columns = (3..=WIDEST.ilog2()).map(|power| 1 << power);
    let column = columns.find(|&column| is_moved(column, 4 * column))?;
    let ends: Vec<usize> = (column + 1..4 * column).collect();
    Some(column + ends.partition_point(|&end| !is_moved(column, end)))
}
