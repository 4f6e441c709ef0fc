//! What a callback or hook is given.

use std::any::Any;
use std::cell::RefCell;
use std::fmt;
use std::ops::Deref;

use crate::Scope;

/// The values that the steps of one run hand on, at most one of each type.
pub(super) type State = RefCell<Vec<Box<dyn Any>>>;

/// What a callback or hook gets: the command that is being run. It derefs to that command's
/// [`Scope`], which has `get`, `path` and the rest.
///
/// It also stores one value of each type until the run ends. So a parent command or a hook can hand
/// a client or a transaction to what runs later. Those values need not be `Send`, and so a `Call`
/// cannot move to another thread.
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
    /// The derived struct with all its values; `None` if `Root` is not its type. It is also `None`
    /// under [`Execution::OnParse`](crate::Execution::OnParse), where the struct is not filled yet.
    ///
    /// ```
    /// use goopt::Args;
    ///
    /// #[derive(Args)]
    /// struct Cli { port: u16 }
    ///
    /// let parser = Cli::parser().edit("", |root| {
    ///     root.run(|call| Err(format!("{} is in use", call.config::<Cli>().unwrap().port).into()))
    /// });
    /// let error = parser.try_parse_str("--port 80")?.execute().unwrap_err();
    /// assert_eq!(error.failures()[0].to_string(), "80 is in use");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn config<Root: 'static>(&self) -> Option<&'a Root> {
        self.root?.downcast_ref()
    }

    /// Stores a value for the rest of the run. If one of that type was stored already, it is
    /// returned.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").run(|call| {
    ///     assert_eq!(call.insert(1_u32), None);
    ///     assert_eq!(call.insert(2_u32), Some(1));
    ///     Ok(())
    /// });
    /// assert!(Parser::new(root).try_parse_str("")?.execute().is_ok());
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn insert<V: 'static>(&self, value: V) -> Option<V> {
        let replaced = self.take();
        self.state.borrow_mut().push(Box::new(value));
        replaced
    }

    /// Removes the stored value of this type, and returns it.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").run(|call| {
    ///     call.insert(7_u32);
    ///     assert_eq!((call.take::<u32>(), call.take::<u32>()), (Some(7), None));
    ///     Ok(())
    /// });
    /// assert!(Parser::new(root).try_parse_str("")?.execute().is_ok());
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn take<V: 'static>(&self) -> Option<V> {
        let mut state = self.state.borrow_mut();
        let index = state.iter().position(|value| value.is::<V>())?;
        state.swap_remove(index).downcast().ok().map(|value| *value)
    }

    /// Lends the stored value of this type to `use_it`; `None` if there is none.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").run(|call| {
    ///     call.insert(vec!["opened"]);
    ///     assert_eq!(call.with(|log: &mut Vec<&'static str>| log.len()), Some(1));
    ///     Ok(())
    /// });
    /// assert!(Parser::new(root).try_parse_str("")?.execute().is_ok());
    /// # Ok::<(), goopt::Stop>(())
    /// ```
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
