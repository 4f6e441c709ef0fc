//! Writing to the standard streams, or to what replaces them.

use std::io::{self, Write};
use std::sync::PoisonError;

use crate::definition::Settings;
use crate::error::Error;
use crate::text::{Screen, Stream, Tone, notice};

/// Prints what `render` makes for the stream. A closed pipe is the reader's choice, not a failure.
pub(crate) fn print(settings: &Settings, stream: Stream, render: &dyn Fn(&Screen) -> String) {
    let terminal = settings.output.is_none().then_some(stream);
    let text = render(&Screen::detect(&settings.environment, terminal, settings.bidi));
    let write =
        |sink: &mut dyn Write| drop(sink.write_all(text.as_bytes()).and_then(|()| sink.flush()));
    match (&settings.output, stream) {
        (Some((sink, _)), Stream::Out) | (Some((_, sink)), Stream::Err) => {
            write(&mut *sink.lock().unwrap_or_else(PoisonError::into_inner));
        }
        (None, Stream::Out) => write(&mut io::stdout()),
        (None, Stream::Err) => write(&mut io::stderr()),
    }
}

pub(crate) fn print_warnings(settings: &Settings, warnings: &[Error]) {
    for warning in warnings {
        print(settings, Stream::Err, &|screen| {
            notice(screen, warning.is_rtl(), Tone::Warning, &warning.labelled())
        });
    }
}
