//! `generate-cldr`: the tables of `goopt-catalog`. Only goopt's own maintainers run it.

use crate::cldr;
use crate::cli::GenerateCldr;
use crate::report::{Outcome, Report};
use crate::write::{Generated, Writer};

pub fn run(options: &GenerateCldr, writer: Writer, report: &mut Report) -> Outcome {
    for (name, source) in cldr::files() {
        let path = options.output.join(name);
        let file = Generated::at(&path)?;
        let outcome =
            if options.check { file.check(&source) } else { file.write(&source, writer, report) };
        report.passes(outcome);
    }
    Ok(())
}
