//! What a type or a variant says of its command, as builder calls.

use goopt_attrs::CommandSettings;
use proc_macro2::TokenStream;
use quote::quote;

/// The calls that hold only where the type or variant is the command itself.
pub(super) fn own_calls(settings: &CommandSettings) -> TokenStream {
    let (version, long_version) = (settings.version.iter(), settings.long_version.iter());
    let delimiters = settings.delimiters.iter();
    let unbound = settings.unbound.then(|| quote!(.unbound()));
    quote!(#(.version(#version))* #(.long_version(#long_version))* #(.delimiters(#delimiters))* #unbound)
}

/// `command` with the settings that also hold for a command which only embeds the type. The keys of
/// the texts start with `stem`.
pub(super) fn shared(
    mut command: TokenStream,
    settings: &CommandSettings,
    stem: &str,
) -> TokenStream {
    for (which, text) in [(quote!(Header), &settings.header), (quote!(Footer), &settings.footer)] {
        if let Some(text) = text {
            command = quote!(__goopt::type_text(#command, __goopt::TypeText::#which, #stem, #text));
        }
    }
    let switches = [
        settings.help_if_empty.then(|| quote!(.help_if_empty())),
        settings.abbreviations.flags.then(|| quote!(.flag_abbreviations())),
        settings.abbreviations.commands.then(|| quote!(.command_abbreviations())),
    ];
    let (max_width, help_command) = (settings.max_width.iter(), settings.help_command.iter());
    let language_flag = settings.language_flag.iter();
    quote! {
        #command #(#switches)* #(.max_width(#max_width))* #(.help_command(#help_command))*
        #(.language_flag(#language_flag))*
    }
}
