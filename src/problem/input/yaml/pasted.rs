//! Repairs indentation before YAML sees it. Every line keeps its number, and an author's text every character.

const SPACES: [char; 2] = [' ', '\u{a0}'];

/// A text that goes on over several lines.
#[derive(Clone, Copy)]
enum Open {
    /// After `|` or `>`, with the column of its key.
    Block(usize),
    Quotation(char),
}

fn indent(line: &str) -> usize {
    line.chars().take_while(|c| SPACES.contains(c)).count()
}

/// Two things that pasting does and YAML forbids: no-break spaces in indentation or after a key, and a block of
/// right-aligned numbers whose first line is indented further than a later one.
pub(super) fn with_pasted_indentation_allowed(text: &str) -> String {
    let lines: Vec<&str> = text.split('\n').collect();
    let (mut result, mut open) = (String::with_capacity(text.len() + 1), None);
    for (number, line) in lines.iter().enumerate() {
        let content = line.trim_start_matches(SPACES);
        result.extend(std::iter::repeat_n(' ', indent(line)));
        match open {
            Some(Open::Block(column)) if content.is_empty() || indent(line) > column => {
                result.push_str(content)
            }
            Some(Open::Quotation(quote)) => {
                result.push_str(content);
                open = open.filter(|_| !closes(content, quote));
            }
            _ => {
                let key = content.trim_start_matches([' ', '\u{a0}', '-']);
                let column = line.chars().count() - key.chars().count();
                result.push_str(&content[..content.len() - key.len()].replace('\u{a0}', " "));
                let is_name = |name: &str| name.chars().all(|c| c.is_ascii_alphabetic() || c == '-');
                let pair =
                    key.split_once(':').filter(|(name, value)| is_name(name) && value.starts_with(SPACES));
                let Some((name, value)) = pair else {
                    result.extend([key, "\n"]);
                    open = None;
                    continue;
                };
                result.extend([name, ": ", &value[value.ceil_char_boundary(1)..]]);
                let value = value.trim_matches(SPACES);
                if name.eq_ignore_ascii_case("matrix")
                    && value == "|"
                    && starts_deeper(&lines[number + 1..], column)
                {
                    result.truncate(result.trim_end().len());
                    result.push('1');
                }
                open = match value.chars().next() {
                    Some('|' | '>') if !name.eq_ignore_ascii_case("matrix") => Some(Open::Block(column)),
                    Some(quote @ ('\'' | '"')) if !closes(&value[1..], quote) => Some(Open::Quotation(quote)),
                    _ => None,
                };
            }
        }
        result.push('\n');
    }
    result
}

fn closes(text: &str, quote: char) -> bool {
    let escapes: &[&str] = if quote == '"' { &[r"\\", "\\\""] } else { &["''"] };
    escapes.iter().fold(text.to_owned(), |text, escape| text.replace(escape, "")).contains(quote)
}

/// Whether a later line of the block below a key is indented less than its first.
fn starts_deeper(below: &[&str], column: usize) -> bool {
    let block = below.iter().filter(|line| !line.trim().is_empty()).take(200);
    let indents: Vec<usize> = block.map(|line| indent(line)).take_while(|&depth| depth > column).collect();
    indents.iter().any(|&depth| depth < indents[0])
}
