//! Which of the three modes a terminal needs.

#[cfg(feature = "rtl")]
use crate::{
    environment::Environment,
    text::screen::{number, starts},
};

/// How right-to-left help and errors are sent to the terminal.
///
/// Terminals differ: some put right-to-left letters in order themselves and some do not. goopt
/// chooses a mode from the terminal's variables. [`Parser::bidi`](crate::Parser::bidi) chooses
/// another, and the user overrules both with `GOOPT_BIDI=marks`, `visual` or `plain`.
///
/// Without the feature `rtl`, every mode acts as [`Plain`](Self::Plain).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Bidi {
    /// Mirrored, with Unicode isolates, for a terminal that reorders: VTE, Konsole, Apple Terminal.
    Marks,
    /// Mirrored, reordered and shaped by goopt, for a terminal that does not reorder: xterm,
    /// Alacritty, Windows Terminal, VS Code.
    Visual,
    /// The letters in reading order, with no direction marks and no mirroring, for pipes, files,
    /// mlterm and kitty.
    Plain,
}

#[cfg(feature = "rtl")]
impl Bidi {
    pub(super) fn choose(
        environment: &Environment,
        terminal: bool,
        preferred: Option<Self>,
    ) -> Self {
        if let Some(asked) = environment.get("GOOPT_BIDI") {
            let modes = [("marks", Self::Marks), ("visual", Self::Visual), ("plain", Self::Plain)];
            if let Some((_, mode)) = modes.iter().find(|(name, _)| asked.eq_ignore_ascii_case(name))
            {
                return *mode;
            }
        }
        match preferred {
            Some(mode) => mode,
            None if terminal => Self::of_terminal(environment),
            None => Self::Plain,
        }
    }

    /// A terminal inherits the variables of the one that it was started from. `TERM` is always
    /// set anew, so it is asked first.
    fn of_terminal(environment: &Environment) -> Self {
        let is = |name, value| starts(environment, name, value);
        let has = |name| is(name, "");
        let term = |kind| is("TERM", kind);
        let is_bare_xterm = term("xterm") && !term("xterm-") && has("XTERM_VERSION");
        // kitty turns each word around but not the line, which neither mirrored mode survives.
        if term("mlterm") || term("dumb") || term("xterm-kitty") {
            Self::Plain
        } else if ["alacritty", "foot", "linux", "rxvt", "st-"].into_iter().any(term)
            || is_bare_xterm
            || is("TERM_PROGRAM", "vscode")
        {
            Self::Visual
        } else if is("TERM_PROGRAM", "Apple_Terminal") {
            Self::Marks
        } else if has("MLTERM") || has("KITTY_WINDOW_ID") {
            Self::Plain
        } else if let Some(version) = number(environment, "VTE_VERSION") {
            // VTE learned to reorder in 0.58.
            if version < 5800 { Self::Visual } else { Self::Marks }
        } else if has("KONSOLE_VERSION") {
            Self::Marks
        } else if ["XTERM_VERSION", "WT_SESSION", "ALACRITTY_WINDOW_ID"].into_iter().any(has)
            || (cfg!(windows) && !has("TERM"))
        {
            Self::Visual
        } else {
            Self::Marks
        }
    }
}

#[cfg(all(test, feature = "rtl"))]
mod tests {
    use super::*;

    fn environment(variables: &str) -> Environment {
        Environment::fixed(variables.split(' ').filter_map(|pair| pair.split_once('=')))
    }

    #[test]
    fn the_mode_follows_the_terminal() {
        for (variables, mode) in [
            ("TERM=xterm-256color", Bidi::Marks),
            ("TERM=xterm-256color VTE_VERSION=7006", Bidi::Marks),
            ("TERM=xterm-256color VTE_VERSION=5202", Bidi::Visual),
            ("TERM=xterm-256color KONSOLE_VERSION=221203 XTERM_VERSION=379", Bidi::Marks),
            ("TERM=xterm XTERM_VERSION=379 VTE_VERSION=7006", Bidi::Visual),
            ("TERM=xterm-256color TERM_PROGRAM=vscode VTE_VERSION=7006", Bidi::Visual),
            ("TERM=xterm-256color TERM_PROGRAM=Apple_Terminal", Bidi::Marks),
            ("TERM=xterm-256color WT_SESSION=1", Bidi::Visual),
            ("TERM=alacritty", Bidi::Visual),
            ("TERM=xterm MLTERM=3.9.0", Bidi::Plain),
            ("TERM=xterm-kitty VTE_VERSION=7006", Bidi::Plain),
            ("TERM=tmux-256color KITTY_WINDOW_ID=1", Bidi::Plain),
            ("TERM=mlterm-256color", Bidi::Plain),
        ] {
            assert_eq!(Bidi::choose(&environment(variables), true, None), mode, "{variables}");
            assert_eq!(Bidi::choose(&environment(variables), false, None), Bidi::Plain);
        }
    }

    #[test]
    fn the_user_wins_over_the_application() {
        let choose = |variables| Bidi::choose(&environment(variables), false, Some(Bidi::Marks));
        assert_eq!(choose("GOOPT_BIDI=Visual"), Bidi::Visual);
        assert_eq!(choose("GOOPT_BIDI=nonsense"), Bidi::Marks);
    }
}
