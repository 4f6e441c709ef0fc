//! Cuts an unfinished line into words. Quotes are removed, and nothing is expanded.

use super::Shell;

/// A line up to the cursor.
#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Typed {
    /// The finished words, program name first, without redirections.
    pub(super) before: Vec<String>,
    /// The word at the cursor, which may be empty.
    pub(super) current: String,
    /// How much of the current word is before the token that PowerShell would replace. It starts a
    /// new one after a bare comma, and after the colon of a word such as `-x:y`.
    pub(super) settled: usize,
    /// The quote that is still open.
    pub(super) quote: Option<char>,
    /// Whether the current word follows `<` or `>`, and so is not for the program.
    pub(super) is_redirection: bool,
}

impl Typed {
    fn end_word(&mut self) {
        let word = std::mem::take(&mut self.current);
        self.settled = 0;
        let is_name = |name: &str| name.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'_');
        let is_assignment =
            self.before.is_empty() && word.split_once('=').is_some_and(|(name, _)| is_name(name));
        if !std::mem::take(&mut self.is_redirection) && !is_assignment {
            self.before.push(word);
        }
    }
}

/// Whether PowerShell reads the word as one of its own parameters, which end at a colon or a dot.
pub(super) fn is_parameter(word: &str) -> bool {
    word.starts_with('-') && !word.starts_with("--")
}

/// Moves the rest of a substitution that `opener` has started into the word.
fn take_substitution(opener: char, characters: &mut impl Iterator<Item = char>, word: &mut String) {
    let closer = if opener == '(' { ')' } else { opener };
    let mut depth = 1_usize;
    word.push(opener);
    while depth > 0
        && let Some(c) = characters.next()
    {
        word.push(c);
        depth = if c == closer { depth - 1 } else { depth + usize::from(c == opener) };
    }
}

/// Elvish's script quotes each word as bash would, so bash's rules serve for it.
pub(super) fn split(line: &str, shell: Shell) -> Typed {
    let (is_powershell, is_nushell) = (shell == Shell::PowerShell, shell == Shell::Nushell);
    let escape = if is_powershell { '`' } else { '\\' };
    let escapes = |quote: Option<char>, next: char| match quote {
        None => !is_nushell,
        Some('"') if is_nushell => matches!(next, '"' | '\\'),
        Some('"') => is_powershell || matches!(next, '"' | '\\' | '$' | '`' | '\n'),
        Some(_) => shell == Shell::Fish && matches!(next, '\'' | '\\'),
    };
    let (mut typed, mut in_word) = (Typed::default(), false);
    let mut characters = line.chars().peekable();
    // PowerShell takes the curly quotes for straight ones.
    let straight = |c| match c {
        '\u{2018}'..='\u{201b}' if is_powershell => '\'',
        '\u{201c}'..='\u{201e}' if is_powershell => '"',
        _ => c,
    };
    while let Some(c) = characters.next() {
        match (typed.quote, straight(c)) {
            // A line that ends in the escape character is taken to go on with another.
            _ if c == escape
                && escapes(typed.quote, characters.peek().map_or(escape, |&next| next)) =>
            {
                match characters.next() {
                    Some('\n') => continue,
                    next => typed.current.extend(next),
                }
            }
            (Some(quote), mark) if mark == quote => {
                match characters.next_if(|&next| is_powershell && straight(next) == quote) {
                    Some(doubled) => typed.current.push(doubled),
                    None => typed.quote = None,
                }
            }
            (None, mark @ ('\'' | '"')) => typed.quote = Some(mark),
            (None, '`') if is_nushell => typed.quote = Some(c),
            (None, '(' | '`') if c == '(' || shell != Shell::Fish => {
                take_substitution(c, &mut characters, &mut typed.current);
            }
            (None, ',' | ':')
                if is_powershell
                    && (c == ',' || (typed.settled == 0 && is_parameter(&typed.current))) =>
            {
                typed.current.push(c);
                typed.settled = typed.current.len();
            }
            (None, ' ' | '\t' | '\n' | '\r') => {
                if std::mem::take(&mut in_word) {
                    typed.end_word();
                }
                continue;
            }
            // `<(command)` is a word for the program. Nushell has taken its redirections out.
            (None, '<' | '>') if !is_nushell && characters.peek() != Some(&'(') => {
                // The `2` of `2>`, the `&` of `&>` and the `*` of `*>` are part of the operator.
                if typed.current.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'&'))
                    || (is_powershell && typed.current == "*")
                {
                    typed.current.clear();
                } else {
                    typed.end_word();
                }
                (typed.is_redirection, in_word) = (true, false);
                continue;
            }
            _ => typed.current.push(c),
        }
        in_word = true;
    }
    typed
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(line: &str, shell: Shell) -> String {
        let typed = split(line, shell);
        format!("{}|{}", typed.before.join("|"), typed.current)
    }

    #[test]
    fn each_shell_has_its_own_quoting() {
        assert_eq!(words(r#"app a\ b '' "c\"\d" 'e\'f"#, Shell::Bash), r#"app|a b||c"\d|e\f"#);
        assert_eq!(words(r"app 'it\'s' ", Shell::Fish), "app|it's|");
        assert_eq!(words(r"app 'it''s' C:\a` b", Shell::PowerShell), r"app|it's|C:\a b");
        assert_eq!(
            words(r#"app `a 'b` "c\"\\" <d> C:\"#, Shell::Nushell),
            r#"app|a 'b|c"\|<d>|C:\"#
        );
    }

    #[test]
    fn powershell_takes_curly_quotes() {
        assert_eq!(words("app “a b” ‘it’’s' ", Shell::PowerShell), "app|a b|it’s|");
        assert_eq!(words("app ‘a b’", Shell::Bash), "app|‘a|b’");
    }

    #[test]
    fn a_substitution_is_one_word() {
        assert_eq!(
            words("app $(a $(b c)) `d e` <(f g) h", Shell::Bash),
            "app|$(a $(b c))|`d e`|<(f g)|h"
        );
        assert_eq!(words("app (a b) ` c", Shell::Fish), "app|(a b)|`|c");
        assert_eq!(
            words("app (Get-Date -Format o) *>log ", Shell::PowerShell),
            "app|(Get-Date -Format o)|"
        );
    }

    #[test]
    fn a_line_may_end_anywhere() {
        assert_eq!(split("app --to='New Y", Shell::Zsh).quote, Some('\''));
        assert_eq!(words("app --to='New Y", Shell::Zsh), "app|--to=New Y");
        assert_eq!(words(r"app New\", Shell::Bash), "app|New");
    }

    #[test]
    fn what_is_for_the_shell_is_left_out() {
        assert_eq!(words("A=1 app >out a 2>&1 \\\n b< in '>' c", Shell::Bash), "app|a|b|>|c");
        assert_eq!(words("./a=b/app c", Shell::Bash), "./a=b/app|c");
        assert!(split("app >> lo", Shell::Bash).is_redirection);
    }
}
