//! The builder methods that flags and commands share.

/// Gives `$owner` the builder methods that only touch its label.
macro_rules! label_methods {
    ($owner:ident) => {
        impl $owner {
            /// Adds another name that is accepted in place of the [canonical name](Self::name).
            /// Help shows it.
            ///
            /// ```
            /// use goopt::{Command, Flag, Parser};
            ///
            /// let all = Flag::switch("all").alias("every");
            /// let list = Command::new("list").alias("ls").flag(all);
            /// let parser = Parser::new(Command::new("app").command(list));
            /// assert_eq!(parser.try_parse_str("ls --every")?.get("all"), Some(true));
            /// # Ok::<(), goopt::Stop>(())
            /// ```
            #[doc(alias("visible_alias", "visible_aliases"))]
            pub fn alias(mut self, alias: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().aliases.push(alias.into());
                self
            }

            /// Like [`alias`](Self::alias), but help and completion leave the name out. This is
            /// what clap calls `alias`.
            ///
            /// ```
            /// use goopt::{Command, Flag, Parser};
            ///
            /// let root = Command::new("app").flag(Flag::switch("all").hidden_alias("every"));
            /// let parser = Parser::new(root);
            /// assert_eq!(parser.try_parse_str("--every")?.get("all"), Some(true));
            /// assert!(!parser.help("").unwrap().to_string().contains("--every"));
            /// # Ok::<(), goopt::Stop>(())
            /// ```
            pub fn hidden_alias(mut self, alias: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().hidden_aliases.push(alias.into());
                self
            }

            /// Sets a longer text that `--help` and man pages show in place of the description.
            /// `-h` still shows the description. The [derived key](Self::key) `<stem>.long_desc`
            /// translates it.
            ///
            /// ```
            /// use goopt::{Command, Parser};
            ///
            /// let root = Command::new("app").desc("Packs").long_desc("Makes archives");
            /// let help = Parser::new(root).help("").unwrap();
            /// assert!(help.to_string().contains("Makes archives"));
            /// assert!(help.short().to_string().contains("Packs"));
            /// ```
            #[doc(alias("long_about", "long_help"))]
            pub fn long_desc(mut self, text: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().long_desc = Some(crate::label::KeyedText::new(text));
                self.__markdown()
            }

            /// Shows the description's lines as they are, instead of reading them as Markdown.
            ///
            /// ```
            /// use goopt::{Command, Parser};
            ///
            /// let root = Command::new("app").desc("Steps:\nread\nwrite").verbatim();
            /// let help = Parser::new(root).help("").unwrap();
            /// assert!(help.to_string().contains("Steps:\nread\nwrite"));
            /// ```
            #[doc(alias = "verbatim_doc_comment")]
            pub fn verbatim(mut self) -> Self {
                self.label.rare().verbatim = true;
                self
            }

            /// Leaves this out of `-h`, but not out of `--help`. In the derive, write
            /// `hidden(short)`.
            ///
            /// ```
            /// use goopt::{Command, Flag, Parser};
            ///
            /// let root = Command::new("app").flag(Flag::switch("trace").hidden_in_short_help());
            /// let help = Parser::new(root).help("").unwrap();
            /// assert!(help.to_string().contains("--trace"));
            /// assert!(!help.short().to_string().contains("--trace"));
            /// ```
            #[doc(alias = "hide_short_help")]
            pub fn hidden_in_short_help(mut self) -> Self {
                self.label.rare().hidden_in_short_help = true;
                self
            }

            /// Sets the description, which is read as Markdown. `-h` shows its first paragraph, and
            /// `--help` all of it.
            ///
            /// ```
            /// use goopt::{Command, Parser};
            ///
            /// let root = Command::new("app").desc("Packs files");
            /// assert!(Parser::new(root).help("").unwrap().to_string().contains("Packs files"));
            /// ```
            #[doc(alias("about", "help"))]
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

            /// Takes the description from the text with this key in the locale files. If there is
            /// no such text, [`desc`](Self::desc) is shown.
            ///
            /// ```
            /// use goopt::i18n::{Bundle, Translator};
            /// use goopt::Command;
            ///
            /// let mut bundle = Bundle::new();
            /// bundle.add("de", [("about", "Packt Dateien")])?;
            /// let root = Command::new("app").desc("Packs files").desckey("about");
            /// assert_eq!(root.description(&Translator::new(&bundle, "de")?), "Packt Dateien");
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            pub fn desckey(mut self, key: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().desckey = Some(key.into());
                self
            }

            /// Translates the name: the user can also type the text that `key` has in the locale
            /// files. The [canonical name](Self::name) works in every language.
            ///
            /// ```
            /// use goopt::i18n::Bundle;
            /// use goopt::{Command, Parser};
            ///
            /// let mut bundle = Bundle::new();
            /// bundle.add("de", [("name.list", "liste")])?;
            /// let root = Command::new("app").command(Command::new("list").namekey("name.list"));
            /// let parser = Parser::new(root).user_bundle(bundle);
            /// assert_eq!(parser.try_parse_str("--language de liste")?.path(), "list");
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            pub fn namekey(mut self, key: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().namekey = Some(key.into());
                self
            }

            /// Makes the texts translatable under *derived keys*, which all start with `stem`.
            ///
            /// The description has the key `<stem>.desc`. A flag also has `<stem>.value_name` and
            /// `<stem>.prompt`. The texts in the code are what translators work from, and are shown
            /// where a translation is missing. The derive sets a stem by itself, such as
            /// `shop.max_jobs`.
            ///
            /// ```
            /// use goopt::i18n::{Bundle, Translator};
            /// use goopt::Flag;
            ///
            /// let mut bundle = Bundle::new();
            /// bundle.add("de", [("quiet.desc", "Nichts ausgeben")])?;
            /// let flag = Flag::switch("quiet").desc("Print nothing").key("quiet");
            /// assert_eq!(flag.description(&Translator::new(&bundle, "de")?), "Nichts ausgeben");
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            pub fn key(mut self, stem: impl Into<Cow<'static, str>>) -> Self {
                self.label.stem = stem.into();
                self
            }

            /// Lists this under its own heading in help, translated by the key `heading.<text>`.
            ///
            /// ```
            /// use goopt::{Command, Flag, Parser};
            ///
            /// let root = Command::new("app").flag(Flag::switch("offline").heading("Network"));
            /// assert!(Parser::new(root).help("").unwrap().to_string().contains("Network"));
            /// ```
            #[doc(alias("help_heading", "next_help_heading"))]
            #[doc(alias = "subcommand_help_heading")]
            pub fn heading(mut self, text: impl Into<Cow<'static, str>>) -> Self {
                self.label.rare().heading = Some(text.into());
                self
            }

            /// Leaves this out of help, suggestions and completion. It still parses.
            ///
            /// ```
            /// use goopt::{Command, Flag, Parser};
            ///
            /// let root = Command::new("app").flag(Flag::switch("trace").hidden());
            /// let parser = Parser::new(root);
            /// assert_eq!(parser.try_parse_str("--trace")?.get("trace"), Some(true));
            /// assert!(!parser.help("").unwrap().to_string().contains("--trace"));
            /// # Ok::<(), goopt::Stop>(())
            /// ```
            #[doc(alias = "hide")]
            pub fn hidden(mut self) -> Self {
                self.label.hidden = true;
                self
            }

            /// Like [`hidden`](Self::hidden), but only if `is_hidden` is true. Use it for something
            /// that only some platforms have.
            ///
            /// ```
            /// use goopt::Flag;
            ///
            /// let flag = Flag::switch("fork").hidden_if(cfg!(windows));
            /// assert_eq!(flag.is_hidden(), cfg!(windows));
            /// ```
            pub fn hidden_if(mut self, is_hidden: bool) -> Self {
                self.label.hidden = is_hidden;
                self
            }

            /// The *canonical name*: the name as the code has it, with no leading dashes.
            ///
            /// It works in every language, unlike a translated name. Rules, the configuration and
            /// [`Parsed::get`](crate::Parsed::get) use it.
            #[doc(alias("get_name", "get_id", "get_long"))]
            #[must_use]
            pub fn name(&self) -> &str {
                &self.label.name
            }

            /// The other names that are accepted, hidden ones included.
            #[doc(alias = "get_all_aliases")]
            pub fn aliases(&self) -> impl Iterator<Item = &str> {
                self.label.names().skip(1)
            }

            /// Whether help leaves this out.
            #[doc(alias = "is_hide_set")]
            #[must_use]
            pub fn is_hidden(&self) -> bool {
                self.label.hidden
            }

            /// The description in the language of `translator`; empty if there is none.
            ///
            /// ```
            /// use goopt::i18n::{Bundle, Translator};
            /// use goopt::{Command, Flag};
            ///
            /// let translator = Translator::new(&Bundle::new(), "en")?;
            /// assert_eq!(Command::new("app").desc("Packs").description(&translator), "Packs");
            /// assert_eq!(Flag::switch("all").description(&translator), "");
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[doc(alias("get_about", "get_help"))]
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
