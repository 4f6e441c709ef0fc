//! The parts of a file whose literals stay: tests, constants, and what `// i18n-skip` marks.

use crate::scan::syntax::{is_test_item, is_test_only};
use proc_macro2::{TokenStream, TokenTree};
use std::ops::Range;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

const MARKER: &str = "i18n-skip";

/// Ranges of bytes.
#[derive(Default)]
pub(super) struct Regions {
    /// Tests, and what follows a marker on a line of its own.
    passed_over: Vec<Range<usize>>,
    /// Lines with a marker, and the first line of code below one that stands alone.
    marked_lines: Vec<Range<usize>>,
    /// Where the code below each marker on a line of its own starts.
    marked_starts: Vec<usize>,
    constants: Vec<Range<usize>>,
}

impl Regions {
    pub(super) fn of(tree: &syn::File, tokens: &TokenStream, code: &str) -> Self {
        let mut regions = Self::default();
        if is_test_only(&tree.attrs) {
            regions.passed_over.push(0..code.len());
        }
        if code.contains(MARKER) {
            regions.find_markers(tokens, code);
        }
        regions.visit_file(tree);
        regions
    }

    pub(super) fn passes_over(&self, bytes: &Range<usize>) -> bool {
        let overlaps = |line: &Range<usize>| line.start < bytes.end && bytes.start < line.end;
        self.marked_lines.iter().any(overlaps)
            || self.passed_over.iter().any(|region| region.contains(&bytes.start))
    }

    pub(super) fn is_constant(&self, bytes: &Range<usize>) -> bool {
        self.constants.iter().any(|region| region.contains(&bytes.start))
    }

    fn find_markers(&mut self, tokens: &TokenStream, code: &str) {
        let mut leaves = Vec::new();
        collect_leaves(tokens.clone(), &mut leaves);
        // The tokens that stand for a doc comment all overlap.
        leaves.dedup_by(|later, earlier| later.end <= earlier.end);
        let line_around = |at: usize| {
            let start = code[..at].rfind('\n').map_or(0, |newline| newline + 1);
            start..code[at..].find('\n').map_or(code.len(), |length| at + length)
        };
        for (at, _) in code.match_indices(MARKER) {
            let (before, after) = leaves.split_at(leaves.partition_point(|leaf| leaf.start <= at));
            let code_end = before.last().map_or(0, |leaf| leaf.end);
            // Whatever lies in no token is a comment.
            if code_end > at {
                continue;
            }
            let line = line_around(at);
            if let Some(next) = after.first().filter(|_| code_end <= line.start) {
                self.marked_starts.push(next.start);
                self.marked_lines.push(line_around(next.start));
            }
            self.marked_lines.push(line);
        }
    }

    /// Passes over `node` if it is a test, or if a marker stands above it.
    fn consider(&mut self, node: &impl Spanned, is_test: bool) {
        if is_test || !self.marked_starts.is_empty() {
            let bytes = node.span().byte_range();
            if is_test || self.marked_starts.contains(&bytes.start) {
                self.passed_over.push(bytes);
            }
        }
    }

    fn constant(&mut self, node: &impl Spanned) {
        self.constants.push(node.span().byte_range());
    }
}

/// The bytes of every token, in order.
fn collect_leaves(tokens: TokenStream, leaves: &mut Vec<Range<usize>>) {
    for token in tokens {
        match token {
            TokenTree::Group(group) => {
                leaves.push(group.span_open().byte_range());
                collect_leaves(group.stream(), leaves);
                leaves.push(group.span_close().byte_range());
            }
            leaf => leaves.push(leaf.span().byte_range()),
        }
    }
}

impl Visit<'_> for Regions {
    fn visit_item(&mut self, item: &syn::Item) {
        self.consider(item, is_test_item(item));
        match item {
            syn::Item::Fn(function) if function.sig.constness.is_some() => self.constant(item),
            syn::Item::Const(_) | syn::Item::Static(_) => self.constant(item),
            _ => {}
        }
        visit::visit_item(self, item);
    }

    fn visit_impl_item_fn(&mut self, function: &syn::ImplItemFn) {
        self.consider(function, is_test_only(&function.attrs));
        if function.sig.constness.is_some() {
            self.constant(function);
        }
        visit::visit_impl_item_fn(self, function);
    }

    fn visit_impl_item_const(&mut self, item: &syn::ImplItemConst) {
        self.constant(item);
    }

    fn visit_expr_const(&mut self, block: &syn::ExprConst) {
        self.constant(block);
    }

    fn visit_stmt(&mut self, statement: &syn::Stmt) {
        let is_test = matches!(statement, syn::Stmt::Macro(call) if is_test_only(&call.attrs));
        self.consider(statement, is_test);
        visit::visit_stmt(self, statement);
    }

    fn visit_variant(&mut self, variant: &syn::Variant) {
        self.consider(variant, is_test_only(&variant.attrs));
        visit::visit_variant(self, variant);
    }

    fn visit_arm(&mut self, arm: &syn::Arm) {
        self.consider(arm, is_test_only(&arm.attrs));
        visit::visit_arm(self, arm);
    }
}
