//! The three forms of a [`Stop`]: clap's own output, a translated page and translated errors.

use std::sync::Arc;

use ::clap::error::ErrorKind;

use super::inspect::{self, Width};
use super::page::{self, Page};
use super::route::Route;
use super::texts::Length;
use super::theme::{Theme, usage_heading};
use crate::definition::Settings;
use crate::i18n::{Message, Translator};
use crate::result::{Bridged, Cause};
use crate::text::{Screen, Tone, escape, notice};
use crate::{Error, Stop, StopKind};

/// What the error asks for, if it is help or the version in place of a complaint.
pub(super) fn displayed(error: &::clap::Error) -> Option<StopKind> {
    match error.kind() {
        ErrorKind::DisplayHelp => Some(StopKind::Help),
        ErrorKind::DisplayVersion => Some(StopKind::Version),
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => Some(StopKind::BadArguments),
        _ => None,
    }
}

/// clap prints this stop itself. `errors` are the same mistakes, for the application to examine.
pub(super) fn of_clap(
    settings: &Arc<Settings>,
    translator: &Translator,
    error: ::clap::Error,
    errors: Vec<Error>,
) -> Stop {
    let (kind, text) = (displayed(&error).unwrap_or(StopKind::BadArguments), error.to_string());
    let bridged = Bridged {
        kind,
        errors,
        render: Box::new(move |_| text.clone()),
        // clap's own `exit` ignores a failure to print too.
        print: Some(Box::new(move || drop(error.print()))),
    };
    Stop::new(Cause::Bridged(bridged), settings, translator, Vec::new())
}

pub(super) fn with_help(
    settings: &Settings,
    translator: &Translator,
    route: &Route<'_>,
    kind: StopKind,
    length: Length,
) -> Stop {
    let mut theme = Theme::for_help(route.last());
    let page = page::compose(route, translator, length, &mut theme);
    let (width, language) = (inspect::width(route.last()), translator.clone());
    let render = move |screen: &Screen| {
        let screen = screen.clone();
        let screen = match width {
            Width::AtMost(columns) => screen.with_max_width(columns),
            Width::Exactly(columns) => screen.with_width(columns),
            // A mirrored page needs a right edge to start from.
            Width::Unlimited if !language.is_rtl() => screen.with_width(usize::MAX),
            Width::Unlimited | Width::OfScreen => screen,
        };
        page.lay_out(&screen, &language)
    };
    let cause = Cause::Shown(kind, Box::new(render));
    Stop::new(cause, &theme.applied_to(settings), translator, Vec::new())
}

/// The errors, then clap's `usage` in translation, then how to get help.
pub(super) fn with_errors(
    settings: &Settings,
    translator: &Translator,
    route: &Route<'_>,
    errors: Vec<Error>,
    usage: Option<&str>,
) -> Stop {
    let usage = usage.map(|usage| route.translated_usage(usage, translator));
    let usage = usage.map(|lines| Page::usage(usage_heading(translator), lines));
    let pointer = route.help_call(translator);
    let pointer = pointer.map(|call| Message::new("goopt.msg.see_help").arg(call));
    let (mistakes, language) = (errors.clone(), translator.clone());
    let render = move |screen: &Screen| {
        let say = |tone, text: &str| notice(screen, language.direction(), tone, text);
        let mistakes = mistakes.iter().map(|error| say(Tone::Error, &error.labelled()));
        let mut parts = vec![mistakes.collect::<String>()];
        parts.extend(usage.iter().map(|usage| usage.lay_out(screen, &language)));
        parts.extend(pointer.iter().map(|it| say(Tone::Plain, &escape(&language.format(it)))));
        parts.join("\n")
    };
    let bridged =
        Bridged { kind: StopKind::BadArguments, errors, render: Box::new(render), print: None };
    let settings = Theme::for_errors(route.last()).applied_to(settings);
    Stop::new(Cause::Bridged(bridged), &settings, translator, Vec::new())
}
