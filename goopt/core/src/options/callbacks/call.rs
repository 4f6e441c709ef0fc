//! What a callback or hook is given.

use std::any::Any;
use std::cell::RefCell;
use std::fmt;
use std::ops::Deref;

use crate::Scope;

/// The values that the steps of one run hand on, at most one of each type.
pub(super) type State = RefCell<Vec<Box<dyn Any>>>;

/// The command being run. It derefs to its [`Scope`], for `get`, `path` and the rest.
///
/// It also holds values by type for the length of the run, so that a parent or a hook can hand a
/// client or a transaction to what follows. They need not be `Send`, so a call stays on its thread.
///
/// ```
/// use goopt::{Command, Parser};
///
/// struct Log(Vec<String>);
///
/// let backup = Command::new("backup").run(|call| {
///     call.with(|log: &mut Log| log.0.push(call.path())).ok_or("no log")?;
///     Ok(())
/// });
/// let root = Command::new("db").command(backup).run(|call| {
///     call.insert(Log(Vec::new()));
///     Ok(())
/// });
/// Parser::new(root).try_parse_str("backup")?.execute()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Call<'a> {
    pub(super) scope: Scope<'a>,
    pub(super) root: Option<&'a dyn Any>,
    pub(super) state: &'a State,
}

impl<'a> Call<'a> {
    /// The filled struct, if `Root` is its type. Under
    /// [`Execution::OnParse`](crate::Execution::OnParse) there is none yet.
    #[must_use]
    pub fn config<Root: 'static>(&self) -> Option<&'a Root> {
        self.root?.downcast_ref()
    }

    /// Keeps a value for the rest of the run, and returns the one of its type that it replaces.
    pub fn insert<V: 'static>(&self, value: V) -> Option<V> {
        let replaced = self.take();
        self.state.borrow_mut().push(Box::new(value));
        replaced
    }

    /// Takes the kept value of this type out of the run.
    pub fn take<V: 'static>(&self) -> Option<V> {
        let mut state = self.state.borrow_mut();
        let index = state.iter().position(|value| value.is::<V>())?;
        state.swap_remove(index).downcast().ok().map(|value| *value)
    }

    /// Lends the kept value of this type to `use_it`; `None` if there is none.
    pub fn with<V: 'static, R>(&self, use_it: impl FnOnce(&mut V) -> R) -> Option<R> {
        // It is taken out meanwhile, so that `use_it` can reach the other values.
        let mut value = self.take()?;
        let result = use_it(&mut value);
        self.insert(value);
        Some(result)
    }
}

impl<'a> Deref for Call<'a> {
    type Target = Scope<'a>;

    fn deref(&self) -> &Scope<'a> {
        &self.scope
    }
}

impl fmt::Debug for Call<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Call").field("scope", &self.scope).finish_non_exhaustive()
    }
}
