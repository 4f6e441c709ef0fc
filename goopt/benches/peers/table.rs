//! The results, as a Markdown table.

use std::fmt;

#[derive(Clone, Copy)]
pub enum Unit {
    ThousandInstructions,
    Kib,
    CpuSeconds,
    Ratio,
    Count,
}

impl Unit {
    /// What follows the name of a row.
    fn suffix(self) -> &'static str {
        match self {
            Self::ThousandInstructions => " (k instructions)",
            Self::Kib => " (KiB)",
            Self::CpuSeconds => " (CPU s)",
            Self::Ratio | Self::Count => "",
        }
    }

    fn format(self, figure: f64) -> String {
        match self {
            Self::Ratio => format!("{figure:.1} x"),
            Self::ThousandInstructions | Self::CpuSeconds if figure < 100.0 => {
                format!("{figure:.1}")
            }
            _ => format!("{figure:.0}"),
        }
    }
}

struct Row {
    name: String,
    unit: Unit,
    /// Each figure with the name of its column.
    cells: Vec<(String, f64)>,
}

impl Row {
    fn get(&self, column: &str) -> Option<f64> {
        self.cells.iter().find(|(name, _)| name == column).map(|(_, figure)| *figure)
    }
}

/// Rows and columns stand in the order in which they were first measured.
#[derive(Default)]
pub struct Table {
    rows: Vec<Row>,
    columns: Vec<String>,
}

impl Table {
    pub fn set(&mut self, row: &str, unit: Unit, column: &str, figure: f64) {
        eprintln!("{row}{}, {column}: {}", unit.suffix(), unit.format(figure));
        if !self.columns.iter().any(|known| known == column) {
            self.columns.push(column.to_owned());
        }
        let cell = (column.to_owned(), figure);
        match self.rows.iter_mut().find(|known| known.name == row) {
            Some(known) => known.cells.push(cell),
            None => self.rows.push(Row { name: row.to_owned(), unit, cells: vec![cell] }),
        }
    }

    pub fn get(&self, row: &str, column: &str) -> Option<f64> {
        self.rows.iter().find(|known| known.name == row)?.get(column)
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "| Over an empty program | {} |", self.columns.join(" | "))?;
        writeln!(f, "|---|{}", "--:|".repeat(self.columns.len()))?;
        for row in &self.rows {
            write!(f, "| {}{} |", row.name, row.unit.suffix())?;
            for column in &self.columns {
                let figure = row.get(column).map(|figure| row.unit.format(figure));
                write!(f, " {} |", figure.unwrap_or_default())?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
