//! Where a group with a capacity ends.

use super::Evaluation;
use crate::definition::Element;
use crate::line::Source;

/// Takes the defaults and requirements from the elements past the highest index given.
pub(crate) fn mark_dormant(Evaluation { line, .. }: &mut Evaluation) {
    for index in 0..line.len() {
        let invocation = line.at_mut(index);
        let flags = invocation.command.flags();
        let mut highest: Vec<&Element> = Vec::new();
        for (flag, entry) in flags.iter().zip(&invocation.entries) {
            if !matches!(entry.source, None | Some(Source::Default)) {
                for element in flag.elements() {
                    // Elements are defined in the order of their indexes.
                    highest.retain(|other| other.group != element.group);
                    highest.push(element);
                }
            }
        }
        for (flag, entry) in flags.iter().zip(&mut invocation.entries) {
            entry.is_dormant = !flag.elements().iter().all(|element| {
                highest.iter().any(|top| top.group == element.group && top.index >= element.index)
            });
            if entry.is_dormant {
                entry.source = None;
            }
        }
    }
}
