//! The results, as a Markdown table.

use std::fmt;

#[derive(Default)]
pub struct Table {
    /// Row, column and figure, in the order measured.
    cells: Vec<(String, String, String)>,
}

impl Table {
    pub fn set(&mut self, row: &str, column: &str, figure: impl ToString) {
        eprintln!("{row}, {column}: {}", figure.to_string());
        self.cells.push((row.to_owned(), column.to_owned(), figure.to_string()));
    }
}

fn distinct<'a>(names: impl Iterator<Item = &'a String>) -> Vec<&'a String> {
    names.fold(Vec::new(), |mut seen, name| {
        if !seen.contains(&name) {
            seen.push(name);
        }
        seen
    })
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let columns = distinct(self.cells.iter().map(|(_, column, _)| column));
        write!(f, "| Over an empty program |")?;
        columns.iter().try_for_each(|column| write!(f, " {column} |"))?;
        writeln!(f, "\n|---|{}", "--:|".repeat(columns.len()))?;
        for row in distinct(self.cells.iter().map(|(row, ..)| row)) {
            write!(f, "| {row} |")?;
            for &column in &columns {
                let cell = self.cells.iter().find(|(r, c, _)| r == row && c == column);
                write!(f, " {} |", cell.map_or("", |(.., figure)| figure))?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
