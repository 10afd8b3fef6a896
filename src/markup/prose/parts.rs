//! Lettered parts: lines that start with `(a)`, `(b)`, …, which Markdown would run together.

use super::lift::Reader;
use super::{Labels, Prose, tree};
use std::sync::LazyLock;

const PATTERNS: [&str; 14] =
    ["(a)", "a)", "a.", "(A)", "A)", "A.", "(i)", "i)", "i.", "(I)", "(1)", "(а)", "а)", "[a]"];
const CYRILLIC: &str = "абвгдежзиклмнопрстуф";
const MOST_PARTS: usize = 26;
/// In lines. Without it, each line that looks like a part would search all the rest.
const LONGEST_PART: usize = 300;

/// The labels of each pattern.
static SEQUENCES: LazyLock<[Vec<String>; PATTERNS.len()]> = LazyLock::new(|| {
    PATTERNS.map(|pattern| (1..=MOST_PARTS).map_while(|number| from_pattern(pattern, number)).collect())
});

/// The label of an item, from the first one's, or from enumitem's `(\alph*)`.
pub(super) fn from_pattern(pattern: &str, number: usize) -> Option<String> {
    let counters =
        [(r"\alph*", "a"), (r"\Alph*", "A"), (r"\roman*", "i"), (r"\Roman*", "I"), (r"\arabic*", "1")];
    let pattern = [r"\textbf", r"\bfseries", r"\bf", r"\emph", r"\textit", "{", "}"]
        .iter()
        .fold(pattern.to_owned(), |pattern, style| pattern.replace(style, ""));
    let ((before, after), counter) =
        match counters.iter().find_map(|(command, first)| Some((pattern.split_once(command)?, *first))) {
            Some(found) => found,
            None => {
                let counter = pattern.trim_matches(|c: char| !c.is_alphanumeric());
                (pattern.split_once(counter)?, counter)
            }
        };
    let letter = |alphabet: &str| alphabet.chars().nth(number.checked_sub(1)?).map(String::from);
    let latin = || letter("abcdefghijklmnopqrstuvwxyz");
    let roman = || {
        (number < 40).then(|| {
            "x".repeat(number / 10)
                + ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"][number % 10]
        })
    };
    let counted = match counter {
        "a" => latin(),
        "A" => latin().map(|letter| letter.to_uppercase()),
        "i" => roman(),
        "I" => roman().map(|numeral| numeral.to_uppercase()),
        "а" => letter(CYRILLIC),
        "1" => None,
        _ => return None,
    };
    Some(format!("{before}{}{after}", counted.unwrap_or(number.to_string())).trim().to_owned())
        .filter(|label| is_plain_label(label))
}

pub(super) fn is_plain_label(label: &str) -> bool {
    label.chars().count() <= 8 && label.chars().all(|c| c.is_alphanumeric() || "()[].:-–•* ".contains(c))
}

/// The line's first word, perhaps in bold, and the rest of it.
fn first_word(line: &str) -> (&str, &str) {
    let (word, rest) = line.trim_start().split_once([' ', '\t']).unwrap_or((line.trim_start(), ""));
    (word.strip_prefix("**").and_then(|word| word.strip_suffix("**")).unwrap_or(word), rest)
}

/// The lines that start the parts, if the first line starts one and another follows. A letter or two may be left out.
fn starts(lines: &[&str]) -> Option<Vec<usize>> {
    let (first, _) = first_word(lines[0]);
    if first.len() > 7 || !first.ends_with([')', '.', ']']) || first.starts_with(|c: char| c.is_ascii_digit())
    {
        return None;
    }
    let sequence = |labels: &Vec<String>| {
        let (mut position, mut starts) = (labels.iter().position(|label| label == first)?, vec![0]);
        for (at, line) in lines.iter().enumerate().skip(1) {
            if at > starts[starts.len() - 1] + LONGEST_PART {
                break;
            }
            if let Some(step) =
                labels[position + 1..].iter().take(3).position(|label| label == first_word(line).0)
            {
                position += step + 1;
                starts.push(at);
            }
        }
        Some(starts).filter(|starts| starts.len() > 1)
    };
    SEQUENCES.iter().filter_map(sequence).max_by_key(Vec::len)
}

impl Reader {
    /// The text with a placeholder for each run of parts.
    pub(super) fn with_parts_lifted(&mut self, text: &str) -> String {
        let (mut lines, mut out, mut is_code) =
            (&text.split('\n').collect::<Vec<_>>()[..], Vec::new(), false);
        while let Some(line) = lines.first() {
            is_code ^= ["```", "~~~"].iter().any(|fence| line.trim_start().starts_with(fence));
            let Some(mut starts) = starts(lines).filter(|_| !is_code) else {
                out.push((*line).to_owned());
                lines = &lines[1..];
                continue;
            };
            let indent = |line: &str| line.len() - line.trim_start().len();
            // The last part ends at a paragraph that is not indented, or at the next item of a list around it.
            let ends_parts = |at: &usize| {
                !lines[*at].trim().is_empty()
                    && (indent(lines[*at]) < indent(line)
                        || (lines[at - 1].trim().is_empty() && indent(lines[*at]) <= indent(line)))
            };
            let end = (starts[starts.len() - 1] + 1..lines.len()).find(ends_parts).unwrap_or(lines.len());
            starts.push(end);
            let (mut labels, mut items) = (Vec::new(), Vec::new());
            for part in starts.windows(2).map(|bounds| &lines[bounds[0]..bounds[1]]) {
                let (label, words) = first_word(part[0]);
                let shared = part[1..]
                    .iter()
                    .filter(|line| !line.trim().is_empty())
                    .map(|line| indent(line))
                    .min()
                    .unwrap_or(0);
                let text: Vec<&str> = [words.trim_start()]
                    .into_iter()
                    .chain(part[1..].iter().map(|line| line.get(shared..).unwrap_or(line)))
                    .collect();
                labels.push(label.to_owned());
                items.push(tree::item(self.nested(|reader| reader.markdown(&text.join("\n")))));
            }
            let list = self.placeholder(
                &self.as_typed(&lines[..end].join("\n")),
                vec![Prose::List(Labels::Given(labels), items)],
            );
            out.push(format!("{}{list}\n", &line[..indent(line)]));
            lines = &lines[end..];
        }
        out.join("\n")
    }
}
