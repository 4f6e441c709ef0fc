//! The common errors of the operating system, which Rust shows in English to everyone.

use std::io::{self, ErrorKind};

use goopt_catalog::tag::Tag;

use crate::i18n::catalogs::built_in::Group;
use crate::i18n::{Message, Translator};

/// goopt's message for an error, if the system raised it and it is of a common kind. An error that
/// a program made has words of its own, which say more than its kind does.
pub(in crate::i18n) fn message(error: &io::Error) -> Option<Message> {
    error.raw_os_error()?;
    let key = match error.kind() {
        ErrorKind::NotFound => "goopt.system.not_found",
        ErrorKind::PermissionDenied => "goopt.system.permission_denied",
        ErrorKind::AlreadyExists => "goopt.system.already_exists",
        ErrorKind::NotADirectory => "goopt.system.not_a_directory",
        ErrorKind::IsADirectory => "goopt.system.is_a_directory",
        ErrorKind::DirectoryNotEmpty => "goopt.system.directory_not_empty",
        ErrorKind::ReadOnlyFilesystem => "goopt.system.read_only",
        ErrorKind::StorageFull => "goopt.system.storage_full",
        ErrorKind::BrokenPipe => "goopt.system.broken_pipe",
        ErrorKind::ConnectionRefused => "goopt.system.connection_refused",
        ErrorKind::ConnectionReset => "goopt.system.connection_reset",
        ErrorKind::AddrInUse => "goopt.system.address_in_use",
        ErrorKind::TimedOut => "goopt.system.timed_out",
        ErrorKind::NetworkUnreachable => "goopt.system.network_unreachable",
        _ => return None,
    };
    Some(Message::in_group(key.into(), Group::SYSTEM))
}

/// The error in the user's language, for a text that is written in `language`. English gets the
/// system's own words, which include its error number.
pub(super) fn translation(
    message: &Message,
    translator: &Translator,
    language: &Tag,
) -> Option<String> {
    let is_english = |tag: &Tag| tag.language() == b"en";
    if is_english(language) {
        return None;
    }
    let mut catalogs = translator.chain().catalogs().filter(|catalog| !is_english(&catalog.tag));
    let call = message.call(translator);
    catalogs.find_map(|catalog| call.render_from(catalog)?.ok())
}
