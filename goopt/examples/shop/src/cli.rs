//! The command line. The doc comments are its English help; `locales/` has the other languages.

use std::path::PathBuf;

use goopt::i18n::Message;
use goopt::{Args, Choice, Commands, message};

/// Keeps the stock list of a small shop
#[derive(Args)]
#[goopt(version, locales = "locales")]
pub struct Shop {
    /// Keep the stock list in this file
    #[goopt(short, namekey, default = "stock.tsv", env = "SHOP_FILE")]
    pub file: PathBuf,
    /// Print nothing after a change
    #[goopt(short, namekey)]
    pub quiet: bool,
    #[goopt(command)]
    pub action: Action,
}

#[derive(Commands)]
#[goopt(namekey)]
pub enum Action {
    /// Put items into stock
    Add(Change),
    /// Take items out of stock
    Remove(Change),
    /// List the stock
    List(Report),
}

#[derive(Args)]
#[goopt(namekey)]
pub struct Change {
    /// The name of the item
    #[goopt(pos = 0, validators(item_name))]
    pub item: String,
    /// How many
    #[goopt(pos = 1, default = "1")]
    pub count: u64,
}

#[derive(Args)]
#[goopt(namekey)]
pub struct Report {
    /// Write the list to this file instead of the screen
    #[goopt(short)]
    pub output: Option<PathBuf>,
    /// The order of the lines
    #[goopt(default = "name")]
    pub sort: Order,
    /// List only items with a count below this, to see what needs ordering again
    pub below: Option<u64>,
}

#[derive(Clone, Copy, Choice)]
#[goopt(namekey)]
pub enum Order {
    Name,
    Count,
}

fn item_name(name: &str) -> Result<(), Message> {
    if crate::stock::is_item_name(name) { Ok(()) } else { Err(message!("error.item_name")) }
}
