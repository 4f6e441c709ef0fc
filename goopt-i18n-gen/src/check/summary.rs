//! Sums up findings that one file can have by the thousand.

use goopt_catalog::tag::Tag;

use crate::report::{Code, Finding, Level, Problem, Report};

/// So many are still printed one by one.
const FEW: usize = 3;
/// So many keys are named in a summary.
const NAMED: usize = 10;

/// The findings with one code in one language. People get a summary, and scripts get each.
#[derive(Debug)]
pub struct Summary {
    code: Code,
    language: Tag,
    pub is_wanted: bool,
    count: usize,
    first: Vec<Finding>,
}

impl Summary {
    /// `level` is that of the findings before `--allow` and the like.
    pub fn new(code: Code, level: Level, language: Tag, report: &Report) -> Self {
        let is_wanted = report.level(code, level) != Level::Off;
        Self { code, language, is_wanted, count: 0, first: Vec::new() }
    }

    pub fn add(&mut self, finding: impl FnOnce() -> Finding, report: &mut Report) {
        if self.is_wanted && report.is_for_people() {
            self.count += 1;
            self.first.extend((self.count <= NAMED).then(finding));
        } else if self.is_wanted {
            report.add(finding());
        }
    }

    pub fn finish(mut self, report: &mut Report) {
        if self.count <= FEW {
            return self.first.into_iter().for_each(|finding| report.add(finding));
        }
        let mut keys: Vec<_> = self.first.iter().filter_map(|found| found.key.clone()).collect();
        keys.dedup();
        keys.extend((self.count > NAMED).then(|| "…".into()));
        let Self { code, language, count, .. } = self;
        let first = self.first.swap_remove(0);
        let problem = Problem::Many { code, language, count, keys: keys.join(", ") };
        report.add(Finding { problem, key: None, ..first });
    }
}
