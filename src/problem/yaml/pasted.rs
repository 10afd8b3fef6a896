//! Repairs indentation before YAML sees it. Every line keeps its number.

/// Two things that pasting does and YAML forbids: no-break spaces in indentation or after a key, and a block of
/// right-aligned numbers whose first line is indented further than a later one.
pub(super) fn with_pasted_indentation_allowed(text: &str) -> String {
    let indent = |line: &str| line.chars().take_while(|c| matches!(c, ' ' | '\u{a0}')).count();
    let lines: Vec<&str> = text.split('\n').collect();
    let mut result = String::with_capacity(text.len() + 1);
    for (number, line) in lines.iter().enumerate() {
        result.extend(std::iter::repeat_n(' ', indent(line)));
        let content = line.trim_start_matches([' ', '\u{a0}']);
        let key = content.trim_start_matches([' ', '\u{a0}', '-']);
        result.push_str(&content[..content.len() - key.len()].replace('\u{a0}', " "));
        match key
            .split_once(":\u{a0}")
            .filter(|(name, _)| name.chars().all(|c| c.is_ascii_alphabetic() || c == '-'))
        {
            Some((name, value)) => result.extend([name, ": ", value]),
            None => result.push_str(key),
        }
        if key.trim_end().eq_ignore_ascii_case("matrix: |") {
            let column = line.chars().count() - key.chars().count();
            let block = lines[number + 1..].iter().filter(|line| !line.trim().is_empty()).take(200);
            let indents: Vec<usize> =
                block.map(|line| indent(line)).take_while(|&depth| depth > column).collect();
            if indents.iter().any(|&depth| depth < indents[0]) {
                result.truncate(result.trim_end().len());
                result.push('1');
            }
        }
        result.push('\n');
    }
    result
}
