//! Cuts an unfinished line into words. Quotes are removed, and nothing is expanded.

use super::Shell;

/// A line up to the cursor.
#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Typed {
    /// The finished words, program name first, without redirections.
    pub(super) before: Vec<String>,
    /// The word at the cursor, which may be empty.
    pub(super) current: String,
    /// The quote that is still open.
    pub(super) quote: Option<char>,
    /// Whether the current word follows `<` or `>`, and so is not for the program.
    pub(super) is_redirection: bool,
}

impl Typed {
    fn end_word(&mut self) {
        let word = std::mem::take(&mut self.current);
        let is_assignment = self.before.is_empty() && word.contains('=');
        if !std::mem::take(&mut self.is_redirection) && !is_assignment {
            self.before.push(word);
        }
    }
}

pub(super) fn split(line: &str, shell: Shell) -> Typed {
    let is_powershell = shell == Shell::PowerShell;
    let escape = if is_powershell { '`' } else { '\\' };
    let escapes = |quote: Option<char>, next: char| match quote {
        None => true,
        Some('"') => is_powershell || matches!(next, '"' | '\\' | '$' | '`' | '\n'),
        Some(_) => shell == Shell::Fish && matches!(next, '\'' | '\\'),
    };
    let (mut typed, mut in_word) = (Typed::default(), false);
    let mut characters = line.chars().peekable();
    while let Some(c) = characters.next() {
        match (typed.quote, c) {
            _ if c == escape
                && characters.peek().is_none_or(|&next| escapes(typed.quote, next)) =>
            {
                match characters.next() {
                    Some('\n') => continue,
                    next => typed.current.extend(next),
                }
            }
            (Some(quote), _) if c == quote => {
                match characters.next_if(|&next| is_powershell && next == quote) {
                    Some(doubled) => typed.current.push(doubled),
                    None => typed.quote = None,
                }
            }
            (None, '\'' | '"') => typed.quote = Some(c),
            (None, ' ' | '\t' | '\n' | '\r') => {
                if std::mem::take(&mut in_word) {
                    typed.end_word();
                }
                continue;
            }
            (None, '<' | '>') => {
                // The `2` of `2>` and the `&` of `&>` are part of the operator.
                if typed.current.bytes().all(|byte| byte.is_ascii_digit() || byte == b'&') {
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
        assert!(split("app >> lo", Shell::Bash).is_redirection);
    }
}
