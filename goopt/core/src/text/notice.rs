//! Errors and warnings.

use super::bidi::{Direction, has_rtl};
use super::canvas::Canvas;
use super::screen::Screen;
use super::styled::{Role, Styled};

/// What kind of notice a text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tone {
    Error,
    Warning,
    Plain,
}

/// Lays out one error or warning, whose label runs up to the first colon. It ends in a line feed.
///
/// In a pipe or a file each line stays whole, so that scripts can search it.
pub(crate) fn notice(screen: &Screen, direction: Direction, tone: Tone, text: &str) -> String {
    let (label, rest) = text.split_at(label_length(text));
    let role = match tone {
        Tone::Error => Role::Error,
        Tone::Warning => Role::Warning,
        Tone::Plain => Role::Plain,
    };
    let mut styled = Styled::new(role, label);
    styled.push(Role::Plain, rest);

    let mut canvas = Canvas::new(screen, direction.of_text(has_rtl(text)));
    let room = if screen.terminal || canvas.is_mirrored() { canvas.width() } else { usize::MAX };
    canvas.paragraphs_within(0, room, &styled);
    canvas.finish()
}

fn label_length(text: &str) -> usize {
    match text.char_indices().find(|(_, c)| matches!(c, ':' | '：' | '\n')) {
        Some((_, '\n')) | None => 0,
        Some((at, colon)) => at + colon.len_utf8(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::environment::Environment;
    use crate::text::{Preferences, Reordering};

    const LTR: Direction = Direction { rtl: false, reordering: Reordering::LINKED };
    #[cfg(feature = "rtl")]
    const RTL: Direction = Direction { rtl: true, ..LTR };

    fn pipe(variables: &[(&str, &str)]) -> Screen {
        let environment = Environment::fixed(variables.iter().copied());
        Screen::detect(&environment, None, &Preferences::default()).with_width(20)
    }

    #[test]
    fn only_a_terminal_wraps() {
        let text = "Error: there is no such flag.\n  Try again.";
        assert_eq!(notice(&pipe(&[]), LTR, Tone::Error, text), format!("{text}\n"));
        assert_eq!(
            notice(&Screen { terminal: true, ..pipe(&[]) }, LTR, Tone::Error, text),
            "Error: there is no\nsuch flag.\n  Try again.\n"
        );
    }

    #[test]
    #[cfg(feature = "color")]
    fn the_label_is_colored() {
        assert_eq!(
            notice(&Screen { color: true, ..pipe(&[]) }, LTR, Tone::Warning, "警告：a: b"),
            "\x1b[1;33m警告：\x1b[0ma: b\n"
        );
    }

    #[test]
    #[cfg(feature = "rtl")]
    fn brackets_are_turned_for_a_terminal_that_does_not_turn_them() {
        let konsole = pipe(&[("TERM", "xterm-256color"), ("KONSOLE_VERSION", "221203")]);
        assert_eq!(
            notice(&Screen { terminal: true, ..konsole }, RTL, Tone::Plain, "(אב)").trim(),
            "\u{2067}\u{2066})\u{2069}אב\u{2066}(\u{2069}\u{2069}\u{200e}"
        );
    }

    #[test]
    #[cfg(feature = "rtl")]
    fn a_mirrored_notice_keeps_its_flag_in_order() {
        let screen = pipe(&[("GOOPT_BIDI", "visual")]);
        assert_eq!(notice(&screen, RTL, Tone::Error, "אב: גד --max-n."), "     .--max-n דג :בא\n");
        assert_eq!(notice(&screen, RTL, Tone::Error, "Error: no."), "Error: no.\n");
    }
}
