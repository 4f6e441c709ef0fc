//! The builder methods that flags and commands share.

/// Gives `$owner` the builder methods that only touch its label.
macro_rules! label_methods {
    ($owner:ident) => {
        impl $owner {
            /// Adds another name that is accepted in place of the canonical one.
            pub fn alias(mut self, alias: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().aliases.push(alias.into());
                self
            }

            /// Like [`alias`](Self::alias), but help and completion leave the name out.
            pub fn hidden_alias(mut self, alias: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().hidden_aliases.push(alias.into());
                self
            }

            /// Sets what `--help` and man pages show in place of the description, which `-h`
            /// still shows. The key `<stem>.long_desc` translates it.
            #[doc(alias("long_about", "long_help"))]
            pub fn long_desc(mut self, text: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().long_desc = Some(crate::label::KeyedText::new(text));
                self.__markdown()
            }

            /// Shows the description's lines as they are, instead of reading them as Markdown.
            #[doc(alias = "verbatim_doc_comment")]
            pub fn verbatim(mut self) -> Self {
                self.label.rare().verbatim = true;
                self
            }

            /// Leaves this out of `-h`, but not out of `--help`. It is the twin of `hidden(short)`.
            #[doc(alias = "hide_short_help")]
            pub fn hidden_in_short_help(mut self) -> Self {
                self.label.rare().hidden_in_short_help = true;
                self
            }

            /// Sets the description. Its first paragraph is the short one.
            pub fn desc(mut self, desc: impl Into<Cow<'static, str>>) -> Self {
                self.label.desc = desc.into();
                self.__markdown()
            }

            /// Links the Markdown reader. The derive calls it for a doc comment with markup.
            #[doc(hidden)]
            pub fn __markdown(mut self) -> Self {
                self.label.markdown = crate::text::Markdown::LINKED;
                self
            }

            /// Takes the description from the message `key`; [`desc`](Self::desc) is the fallback.
            pub fn desckey(mut self, key: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().desckey = Some(key.into());
                self
            }

            /// Accepts the translations of the message `key` as further spellings of the name.
            pub fn namekey(mut self, key: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().namekey = Some(key.into());
                self
            }

            /// Translates by derived keys: `<stem>.desc`, and for a flag `<stem>.value_name` and
            /// `<stem>.prompt`. The texts in the code are their source texts.
            pub fn key(mut self, stem: impl Into<Cow<'static, str>>) -> Self {
                self.label.stem = stem.into();
                self
            }

            /// Lists this under its own heading in help, translated by the key `heading.<text>`.
            pub fn heading(mut self, text: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().heading = Some(text.into());
                self
            }

            /// Leaves this out of help, suggestions and completion. It still parses.
            pub fn hidden(mut self) -> Self {
                self.label.hidden = true;
                self
            }

            /// Like [`hidden`](Self::hidden) if `is_hidden`, as for something that only one platform
            /// has.
            pub fn hidden_if(mut self, is_hidden: bool) -> Self {
                self.label.hidden = is_hidden;
                self
            }

            /// The canonical name.
            #[must_use]
            pub fn name(&self) -> &str {
                &self.label.name
            }

            /// The other names that are accepted, hidden ones included.
            pub fn aliases(&self) -> impl Iterator<Item = &str> {
                self.label.names().skip(1)
            }

            /// Whether help leaves this out.
            #[must_use]
            pub fn is_hidden(&self) -> bool {
                self.label.hidden
            }

            /// The description in the language of `translator`; empty if there is none.
            #[must_use]
            pub fn description<'a>(
                &'a self,
                translator: &'a crate::i18n::Translator,
            ) -> Cow<'a, str> {
                self.label.description(translator)
            }
        }
    };
}
pub(super) use label_methods;
