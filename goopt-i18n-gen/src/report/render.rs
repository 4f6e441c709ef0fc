//! A finding for people, for scripts and for GitHub Actions.

use std::io::IsTerminal;

use annotate_snippets::{self as snippets, AnnotationKind, Element, Origin, Renderer, Snippet};
use goopt::t;

use super::{Finding, Level, Wording, printable, shown};

/// Like a compiler's diagnostic, in colour if `stream` wants it.
pub fn human(finding: &Finding, wording: &Wording, stream: &impl IsTerminal) -> String {
    let Wording { code, cause, remedy } = wording;
    let level = match finding.level {
        Level::Error => snippets::Level::ERROR.with_name(t!("report.error")),
        Level::Warning | Level::Advice | Level::Off => {
            snippets::Level::WARNING.with_name(t!("report.warning"))
        }
    };
    let (line, column) = (finding.site.position.line, finding.site.position.column);
    let path = printable(&shown(&finding.site.path));
    let place: Element<'_> = match &finding.site.excerpt {
        Some((text, mark)) => {
            let mark = AnnotationKind::Primary.span(mark.clone());
            Snippet::source(text).path(path).line_start(line as usize).annotation(mark).into()
        }
        None => Origin::path(path).line(line as usize).char_column(column as usize).into(),
    };
    let group = (level.primary_title(printable(cause)).id(code.name()))
        .element(place)
        .element(snippets::Level::HELP.with_name(t!("report.help")).message(printable(remedy)));
    let in_colour = goopt::__private::wants_color(stream.is_terminal());
    let renderer = if in_colour { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group]) + "\n\n"
}

/// One JSON object, on one line.
pub fn json(finding: &Finding, wording: &Wording) -> String {
    let Wording { code, cause, remedy } = wording;
    let object = serde_json::json!({
        "level": level_name(finding.level),
        "code": code.name(),
        "file": shown(&finding.site.path),
        "line": finding.site.position.line,
        "column": finding.site.position.column,
        "key": finding.key,
        "cause": cause,
        "remedy": remedy,
    });
    object.to_string()
}

/// A workflow command, which GitHub shows beside the line.
pub fn github(finding: &Finding, wording: &Wording) -> String {
    let Wording { code, cause, remedy } = wording;
    let data = |text: &str| printable(text).replace('%', "%25");
    let file = data(&shown(&finding.site.path)).replace(':', "%3A").replace(',', "%2C");
    let (line, column) = (finding.site.position.line, finding.site.position.column);
    let (level, cause, remedy) = (level_name(finding.level), data(cause), data(remedy));
    let code = code.name();
    format!("::{level} file={file},line={line},col={column},title={code}::{cause}%0A{remedy}\n")
}

fn level_name(level: Level) -> &'static str {
    match level {
        Level::Error => "error",
        Level::Warning | Level::Advice | Level::Off => "warning",
    }
}
