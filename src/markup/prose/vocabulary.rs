//! What can be told about a text's commands without reading the text.

use super::Style;
use crate::diagnostic::nearest;
use crate::markup::{math, scan};

/// Commands with an argument, and then those that last to the end of their group.
pub(super) const STYLES: [(Option<Style>, &str, &str); 4] = [
    (Some(Style::Emphasis), "emph textit textsl", "em it itshape sl slshape"),
    (Some(Style::Strong), "textbf paragraph", "bf bfseries"),
    (Some(Style::Underlined), "underline uline ul", ""),
    (
        None,
        "text textrm textsf textsc textup textnormal textmd mbox hbox fbox centerline",
        "rm sf sc tt normalfont upshape scshape ttfamily tiny scriptsize footnotesize small normalsize large Large LARGE huge",
    ),
];

/// For a command that is none of ours.
pub(super) fn advice(name: &str) -> Option<String> {
    let known = STYLES.iter().flat_map(|(_, commands, _)| commands.split(' '));
    match name {
        "var" => Some(r"`\var{…}` needs its braces, and stands only in the texts of a problem".to_owned()),
        "item" | "part" => {
            Some(r"put the items between `\begin{enumerate}` and `\end{enumerate}`".to_owned())
        }
        _ if known.clone().any(|known| known == name) => Some("close the brace of its argument".to_owned()),
        _ => {
            nearest(name, known).filter(|_| name.len() > 3).map(|known| format!(r"did you mean `\{known}`?"))
        }
    }
}

/// After `\verb`.
pub(super) fn verb(text: &str) -> Option<(&str, &str)> {
    let text = scan::without_star(text);
    let delimiter = text.chars().next()?;
    text[delimiter.len_utf8()..].split_once(delimiter).filter(|(code, _)| !code.contains('\n'))
}

/// The labels inside displays, in order. They number the equations.
pub(super) fn equation_labels(text: &str) -> Vec<String> {
    let (mut labels, mut depth) = (Vec::new(), 0usize);
    for (at, _) in text.match_indices('\\') {
        let Some((name @ ("begin" | "end" | "label"), rest)) = scan::command(&text[at..]) else { continue };
        match (name, scan::group(&rest[..rest.floor_char_boundary(200)])) {
            ("begin", Some((name, _))) if math::is_environment(name) => depth += 1,
            ("end", Some((name, _))) if math::is_environment(name) => depth = depth.saturating_sub(1),
            ("label", Some((label, _))) if depth > 0 => labels.push(label.to_owned()),
            _ => {}
        }
    }
    labels
}
