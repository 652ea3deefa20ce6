//! Keeps users' titles and names as plain text in every format.

use std::borrow::Cow;

/// Text for a terminal: control characters, which could move the cursor, become spaces.
pub(crate) fn terminal(text: &str) -> Cow<'_, str> {
    // XML has no way to write the last two.
    let unprintable = |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    if text.contains(unprintable) { text.replace(unprintable, " ").into() } else { text.into() }
}

/// Text for HTML or SVG, in an element or a quoted attribute.
pub(crate) fn xml(text: &str) -> String {
    replace(text, |letter| match letter {
        '&' => Some("&amp;"),
        '<' => Some("&lt;"),
        '>' => Some("&gt;"),
        '"' => Some("&quot;"),
        '\'' => Some("&#39;"),
        _ => None,
    })
}

/// Text for LaTeX, outside mathematics.
pub(crate) fn latex(text: &str) -> String {
    replace(text, |letter| match letter {
        '\\' => Some(r"\textbackslash{}"),
        '^' => Some(r"\textasciicircum{}"),
        '~' => Some(r"\textasciitilde{}"),
        '<' => Some(r"\textless{}"),
        '>' => Some(r"\textgreater{}"),
        '|' => Some(r"\textbar{}"),
        '[' => Some("{[}"),
        '{' => Some(r"\{"),
        '}' => Some(r"\}"),
        '$' => Some(r"\$"),
        '&' => Some(r"\&"),
        '#' => Some(r"\#"),
        '%' => Some(r"\%"),
        '_' => Some(r"\_"),
        '−' => Some("$-$"),
        '⁴' => Some("$^4$"),
        _ => None,
    })
}

/// A text field of a CSV file. An apostrophe keeps a spreadsheet from running it as a formula.
pub(crate) fn csv(text: &str) -> String {
    let text = terminal(text);
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    if text.contains([',', ';', '"']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

fn replace(text: &str, substitute: impl Fn(char) -> Option<&'static str>) -> String {
    let mut escaped = String::with_capacity(text.len());
    for letter in terminal(text).chars() {
        match substitute(letter) {
            Some(spelling) => escaped.push_str(spelling),
            None => escaped.push(letter),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_stay_text() {
        assert_eq!(xml("<b a='1'>&\u{1b}"), "&lt;b a=&#39;1&#39;&gt;&amp; ");
        assert_eq!(latex(r"\input{a_1} 5%"), r"\textbackslash{}input\{a\_1\} 5\%");
        assert_eq!(csv(" =SUM(A1)"), "' =SUM(A1)");
        assert_eq!(csv("@a,\"b\"\n"), "\"'@a,\"\"b\"\" \"");
    }
}
