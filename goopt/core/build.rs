//! Regroups the messages of the enabled locale crates. `src/i18n/catalogs/built_in.rs` says why.

#[path = "src/i18n/catalogs/groups.rs"]
mod groups;
#[path = "src/locales.rs"]
mod locales;

use std::path::PathBuf;
use std::{env, fs, io};

use goopt_catalog::table::{Builder, Table};
use goopt_catalog::tag::Tag;
use groups::Part;

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    for part in
        [Part::Common, Part::Check, Part::Locale, Part::File, Part::System, Part::Validators]
    {
        let mut builder = Builder::new().without_spellings();
        for (tag, messages) in locales::ENABLED {
            let table = Table::open(messages).expect("a locale crate of this version has a table");
            builder =
                builder.language(tag, table.entries(0).filter(|(key, _)| Part::of(key) == part));
        }
        fs::write(out.join(format!("{part:?}.table")), builder.finish_shared())?;
    }

    println!("cargo::rustc-check-cfg=cfg(has_right_to_left_messages)");
    let mut tags = locales::ENABLED.iter().filter_map(|(tag, _)| Tag::parse(tag));
    if tags.any(|tag| tag.is_right_to_left()) {
        println!("cargo::rustc-cfg=has_right_to_left_messages");
    }
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
