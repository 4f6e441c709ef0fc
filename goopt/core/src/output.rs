//! Writing to the standard streams, or to what replaces them.

use std::io::{self, Write};
use std::sync::PoisonError;

use crate::definition::Settings;
use crate::error::Error;
use crate::i18n::{Message, Translator};
use crate::text::{Screen, Stream, Tone, notice};

/// Prints what `render` makes for the stream, and tells whether that worked. A failure is reported
/// on standard error. A closed pipe is the reader's choice, not a failure.
pub(crate) fn print(
    settings: &Settings,
    translator: &Translator,
    stream: Stream,
    render: &dyn Fn(&Screen) -> String,
) -> bool {
    match write(settings, stream, render) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            let cause = Message::of("goopt.error.output_lost", &[&error.to_string()]);
            let text =
                translator.format(&Message::of("goopt.msg.error", &[&translator.format(&cause)]));
            // If this fails too, only the status is left to tell of it.
            drop(write(settings, Stream::Err, &|screen| {
                notice(screen, translator.direction(), Tone::Error, &text)
            }));
            false
        }
        _ => true,
    }
}

fn write(
    settings: &Settings,
    stream: Stream,
    render: &dyn Fn(&Screen) -> String,
) -> io::Result<()> {
    let text = render(&match settings.output {
        Some(_) => Screen::of_writer(&settings.environment, &settings.terminal),
        None => Screen::detect(&settings.environment, Some(stream), &settings.terminal),
    });
    let write = |sink: &mut dyn Write| sink.write_all(text.as_bytes()).and_then(|()| sink.flush());
    match (&settings.output, stream) {
        (Some((sink, _)), Stream::Out) | (Some((_, sink)), Stream::Err) => {
            write(&mut *sink.lock().unwrap_or_else(PoisonError::into_inner))
        }
        (None, Stream::Out) => write(&mut io::stdout()),
        (None, Stream::Err) => write(&mut io::stderr()),
    }
}

pub(crate) fn print_warnings(settings: &Settings, warnings: &[Error]) {
    for warning in warnings {
        print(settings, warning.translator(), Stream::Err, &|screen| {
            notice(screen, warning.translator().direction(), Tone::Warning, &warning.labelled())
        });
    }
}
