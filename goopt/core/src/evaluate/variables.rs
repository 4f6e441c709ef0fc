//! Values from environment variables.

use std::ffi::OsString;

use super::Evaluation;
use crate::definition::variables;
use crate::line::{Origin, Outside, Raw, Source};

struct Variable {
    name: String,
    value: OsString,
}

impl Outside for Variable {
    fn holder(&self) -> &str {
        &self.name
    }

    fn for_each_raw(&self, visit: &mut dyn FnMut(Raw<'_>)) {
        visit(Raw { text: &self.value, origin: Origin::Variable(&self.name) });
    }
}

pub(crate) fn read_variables(Evaluation { line, .. }: &mut Evaluation) {
    for invocation in 0..line.len() {
        let path = line.path(invocation);
        for at in line.flags_of(invocation) {
            if line.entry(at).source == Some(Source::CommandLine) {
                continue;
            }
            let read = |name: String| {
                Some(Variable { value: line.settings.environment.get(&name)?, name })
            };
            if let Some(variable) =
                variables(&line.settings, &path, line.flag(at)).into_iter().find_map(read)
            {
                let entry = line.entry_mut(at);
                entry.source = Some(Source::Environment);
                entry.outside = Some(Box::new(variable));
            }
        }
    }
}
