//! The application's own completion of a value.

use std::sync::Arc;

use super::Candidate;
use crate::definition::Flag;

/// Offers values for the word typed so far.
pub(super) type Completer = Arc<dyn Fn(&str) -> Vec<Candidate> + Send + Sync>;

impl Flag {
    /// Offers values on Tab. The function gets what is typed of the value so far.
    pub fn complete<I>(mut self, offer: impl Fn(&str) -> I + Send + Sync + 'static) -> Self
    where
        I: IntoIterator<Item: Into<Candidate>>,
    {
        let collect = move |typed: &str| offer(typed).into_iter().map(Into::into).collect();
        self.extra_mut().attachments.set::<Completer>(Arc::new(collect));
        self
    }
}
