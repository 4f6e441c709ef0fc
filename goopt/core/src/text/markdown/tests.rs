use super::*;

/// The text, with each piece that is not plain written as `{Role:text}`.
fn shown(source: &str) -> String {
    let text = read(source, Punctuation { quotes: ("“", "”"), colon: ":" });
    let piece = |(role, text): (Role, &str)| match role {
        Role::Plain | Role::Decoration => text.to_owned(),
        _ => format!("{{{role:?}:{text}}}"),
    };
    text.pieces().map(piece).collect()
}

#[test]
fn what_only_looks_like_markup_stays() {
    for text in [
        "<FILE> and <a@b> or <scheme://host>",
        "*.txt or *.md, src/*/*.rs, **/*.rs and **/a/**",
        "a*b*c, 2 * 3 * 4, *a*.txt, '*test*', foo* and *bar, *-old or new-*",
        r"a\b, \\host\share, C:\*, \.txt$, weird\:key, \[, \_",
        "snake_case_name, __init__, _private and _other",
        "`this' and `that', a lone ` tick, ``",
        "[0-9](a|b), [a-z](.*), a[0](x.md), [OPTIONS] [x][y] []()",
        "#1 and a | b, &amp; ~x~ 1.5 -x",
        "[unused]: https://example.org",
    ] {
        assert_eq!(shown(text), text);
    }
}

#[test]
fn code_is_quoted_where_its_ends_could_not_be_seen() {
    assert_eq!(
        shown("`--all`, `ls *a*` or `.`"),
        "{Literal:--all}, “{Literal:ls *a*}” or “{Literal:.}”"
    );
    assert_eq!(shown("`` a`b ``を"), "{Literal:a`b}を");
}

#[test]
fn emphasis() {
    assert_eq!(shown("*a*, _b c_ (**d**)."), "{Emphasis:a}, {Emphasis:b c} ({Strong:d}).");
    assert_eq!(shown("**Note:** __no `x`__"), "{Strong:Note:} {Strong:no }{Literal:x}");
    assert_eq!(shown("必ず**保存**します"), "必ず{Strong:保存}します");
    assert_eq!(shown(r"\*a\* \[b\] \<C\>."), "*a* [b] <C>.");
}

#[test]
fn a_link_keeps_its_url() {
    assert_eq!(shown("<https://a.example>."), "{Url:https://a.example}.");
    assert_eq!(shown("[`a` b](http://c/d_(e) \"f\")"), "{Link:a b} ({Url:http://c/d_(e)})");
    assert_eq!(
        shown("[a], [b][A] [a][]\n\n[a]: a.md"),
        "{Link:a} ({Url:a.md}), {Link:b} ({Url:a.md}) {Link:a} ({Url:a.md})"
    );
}

#[test]
fn a_definition_is_left_out_only_if_a_link_shows_its_url() {
    assert_eq!(shown("[a]: a.md\nSee [a]"), "See {Link:a} ({Url:a.md})");
    assert_eq!(shown("`[a]` b[a]\n[a]: a.md"), "{Literal:[a]} b[a]\n[a]: a.md");
    assert_eq!(shown("[a]\n[a]: a.md\n[a]: b.md"), "{Link:a} ({Url:a.md})\n[a]: b.md");
}

#[test]
fn headings() {
    assert_eq!(
        shown("## A `b`\n### C?\nD\n---\ne"),
        "{Heading:A b:}\n{Subheading:C?}\n{Heading:D:}\ne"
    );
}

#[test]
fn lists_and_examples() {
    assert_eq!(
        shown("- a\n  *b*\n    c *d*\n  10. e\n\n\nf\n  # g\n    - h"),
        "{Marker:- }a\n  {Emphasis:b}\n{Example:    c *d*}\n  {Marker:10. }e\n\nf\n{Example:  # g}\n\
         {Example:    - h}"
    );
    assert_eq!(shown("````sh\n# a\n\n```\n````\nb"), "  {Example:# a}\n\n  {Example:```}\nb");
}

#[test]
fn a_table_loses_no_cell() {
    assert_eq!(
        shown("| a | b |\n|---|--:|\n| `x\\|y` | |\n1 | 2 | 3\nend"),
        "\t{Strong:a}\t{Strong:b}\n\t---\t--:\n\t{Literal:x|y}\t\n\t1\t2 | 3\nend"
    );
}

#[test]
fn each_column_of_a_table_needs_its_dashes() {
    for text in ["a | b\n: | --", "a | b\n|| --", "a | b\n-:- | --"] {
        assert_eq!(shown(text), text);
    }
}

#[test]
fn a_line_separator_does_not_break_a_row_in_two() {
    assert_eq!(shown("x\u{2028}a | b\n-|-"), "x\n\t{Strong:a}\t{Strong:b}\n\t-\t-");
}

#[cfg(feature = "json")]
proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config {
        cases: 20_000,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    /// The macros leave the reader out for such a text.
    #[test]
    fn a_text_without_markup_reads_the_same_without_the_reader(
        text in r"(a|a|語| |\n|\*|_|`|\[|\]|\(|\)|<|>|\||#|-|---|=|\+|~~~|1|\.|:|http://a){0,7}",
    ) {
        if !goopt_catalog::markup::may_have_markup(&text) {
            proptest::prop_assert_eq!(shown(&text), text.trim_matches('\n'));
        }
    }
}
