//! A formula's tree as LaTeX.

use super::{Dialect, escaped, pandoc};
use crate::markup::math::{Alignment, Class, Face, Font, Kind, Node, Size, Symbol, Table};

/// amsmath's matrices stop here.
const MOST_MATRIX_COLUMNS: usize = 10;

pub(in crate::render) fn from_tree(nodes: &[Node], dialect: Dialect) -> String {
    let mut writer = Writer { out: String::new(), dialect, in_script: false };
    writer.row(nodes, false);
    writer.out
}

struct Writer {
    out: String,
    dialect: Dialect,
    in_script: bool,
}

impl Writer {
    fn put(&mut self, latex: &str) {
        let follows_command = || {
            let before = self.out.trim_end_matches(|c: char| c.is_ascii_alphabetic());
            before.len() < self.out.len() && before.ends_with('\\')
        };
        if latex.starts_with(|c: char| c.is_ascii_alphabetic()) && follows_command() {
            self.out.push(' ');
        }
        self.out.push_str(latex);
    }

    fn row(&mut self, nodes: &[Node], is_fenced: bool) {
        for (position, node) in nodes.iter().enumerate() {
            let is_infix = position > 0
                && !self.in_script
                && (node.class() == Class::Relation
                    || (node.class() == Class::Binary && nodes[position - 1].ends_operand()));
            self.out.push_str(if is_infix && !self.out.ends_with(' ') { " " } else { "" });
            match node {
                Node::Middle(symbol) if is_fenced => self.delimiter(r"\middle", Some(*symbol)),
                // Braces would hide what it holds from its neighbours, and from `\middle`.
                Node::Sized(size, inner)
                    if position + 1 == nodes.len() && !is_fenced && !is_fraction(inner) =>
                {
                    self.sized(*size, inner)
                }
                node => self.node(node),
            }
            let is_followed = position + 1 < nodes.len() && !self.in_script;
            self.out.push_str(
                if is_followed && (is_infix || matches!(node.class(), Class::Relation | Class::Punctuation)) {
                    " "
                } else {
                    ""
                },
            );
        }
    }

    fn group(&mut self, nodes: &[Node]) {
        self.put("{");
        self.row(nodes, false);
        self.put("}");
    }

    fn command(&mut self, command: &str, argument: &[Node]) {
        self.put(command);
        match argument {
            [Node::Letters(one, Font::Usual) | Node::Number(one, Font::Usual)]
                if one.len() == 1 && self.dialect == Dialect::Github =>
            {
                self.put(one)
            }
            _ => self.group(argument),
        }
    }

    /// In braces, since it may hold a bracket.
    fn option(&mut self, nodes: &[Node]) {
        self.put("[");
        self.command("", nodes);
        self.put("]");
    }

    fn symbol(&mut self, symbol: Symbol) {
        // A bar would split a table's cell, and Hugo passes `<` into the page as it is.
        let spelt_out = [("<", r"\lt"), (">", r"\gt"), ("|", r"\vert"), (r"\|", r"\Vert")];
        let spelt_out =
            spelt_out.iter().find(|(latex, _)| *latex == symbol.latex && self.dialect != Dialect::Pdflatex);
        self.put(spelt_out.map_or(symbol.latex, |(_, command)| command));
    }

    fn delimiter(&mut self, command: &str, symbol: Option<Symbol>) {
        self.put(command);
        match symbol {
            Some(symbol) => self.symbol(symbol),
            None => self.put("."),
        }
    }

    fn sized(&mut self, size: Size, inner: &[Node]) {
        self.put([r"\displaystyle ", r"\textstyle ", r"\scriptstyle "][size as usize]);
        self.row(inner, false);
    }

    fn node(&mut self, node: &Node) {
        let is_pandoc = self.dialect == Dialect::Pandoc;
        match node {
            _ if is_pandoc && let Some(text) = pandoc::as_text(node) => self.put(text),
            Node::Big(_, symbol) if is_pandoc => self.symbol(*symbol),
            Node::Symbol(symbol) | Node::Middle(symbol) => self.symbol(*symbol),
            Node::Bold(symbol) => self.command(r"\boldsymbol", &[Node::Symbol(*symbol)]),
            Node::Letters(text, Font::Usual) | Node::Number(text, Font::Usual) => self.put(text),
            Node::Letters(text, font) | Node::Number(text, font) => match font_command(*font) {
                command if text.len() == 1 && self.dialect == Dialect::Github => {
                    self.put(&format!("{command} {text}"))
                }
                command => self.put(&format!("{command}{{{text}}}")),
            },
            Node::Words(words, face) => self.words(words, *face),
            Node::Function { name, is_command: true, .. } => self.put(&format!("\\{name}")),
            Node::Function { name, has_limits, .. } => self.function(name, *has_limits),
            Node::Space(ems) => self.space(*ems),
            Node::Group(inner) => self.group(inner),
            Node::Sized(size @ (Size::Display | Size::Text), inner) if is_fraction(inner) => {
                self.fraction(if *size == Size::Display { "d" } else { "t" }, &inner[0])
            }
            Node::Sized(size, inner) => {
                self.put("{");
                self.sized(*size, inner);
                self.put("}");
            }
            Node::Classed(class, inner) => {
                self.put(match class {
                    Class::Operator => r"\mathop",
                    Class::Binary => r"\mathbin",
                    _ => r"\mathrel",
                });
                self.guarded(inner);
            }
            Node::Fenced(open, inner, close) => self.fenced(*open, inner, *close),
            Node::Big(size, symbol) => {
                let side = [(Class::Open, "l"), (Class::Close, "r"), (Class::Relation, "m")]
                    .into_iter()
                    .find(|(class, _)| *class == symbol.class);
                let command = format!(
                    "\\{}{}",
                    ["big", "Big", "bigg", "Bigg"][*size],
                    side.map_or("", |(_, side)| side)
                );
                self.delimiter(&command, Some(*symbol));
            }
            Node::Fraction(..) | Node::Binomial(..) => self.fraction("", node),
            Node::Root { radicand, index } => {
                self.put(r"\sqrt");
                index.iter().for_each(|index| self.option(index));
                self.command("", radicand);
            }
            Node::Scripts { base, below, above, limits } => {
                self.scripts(base, below.as_deref(), above.as_deref(), *limits)
            }
            Node::Accented(accent, inner) => {
                self.put(&format!("\\{}", accent.command));
                self.guarded(inner);
            }
            Node::Stacked { base, mark, is_above } => {
                self.command(if *is_above { r"\overset" } else { r"\underset" }, mark);
                self.guarded(base);
            }
            Node::Arrow { points_right, below, above } => {
                self.put(if *points_right { r"\xrightarrow" } else { r"\xleftarrow" });
                if !below.is_empty() {
                    self.option(below);
                }
                self.command("", above);
            }
            Node::Negated(inner) => {
                self.put(r"\not");
                self.node(inner);
            }
            Node::Boxed(inner) => self.command(r"\boxed", inner),
            // GitHub refuses \phantom.
            Node::Phantom(inner) if self.dialect == Dialect::Github => self.space(0.75 * inner.len() as f32),
            Node::Phantom(inner) => self.command(r"\phantom", inner),
            Node::Table(table) => self.table(table, "matrix"),
        }
    }

    /// TeX takes the braces off an accent that stands alone in them, and then finds two scripts on it.
    fn guarded(&mut self, inner: &[Node]) {
        self.put("{");
        self.put(if matches!(inner, [only] if is_accent_with_script(only)) { "{}" } else { "" });
        self.row(inner, false);
        self.put("}");
    }

    fn fraction(&mut self, size: &str, node: &Node) {
        if let Node::Fraction(top, bottom) | Node::Binomial(top, bottom) = node {
            let size =
                if self.dialect == Dialect::Pandoc && matches!(node, Node::Binomial(..)) { "" } else { size };
            self.put(&format!(
                "\\{size}{}",
                if matches!(node, Node::Fraction(..)) { "frac" } else { "binom" }
            ));
            if let ([Node::Number(top, Font::Usual)], [Node::Number(bottom, Font::Usual)]) =
                (&top[..], &bottom[..])
                && (top.len(), bottom.len(), self.dialect) == (1, 1, Dialect::Github)
            {
                return self.put(&format!("{top}{bottom}"));
            }
            self.group(top);
            self.group(bottom);
        }
    }

    fn scripts(&mut self, base: &Node, below: Option<&[Node]>, above: Option<&[Node]>, limits: Option<bool>) {
        let takes_limits =
            matches!(base, Node::Symbol(_) | Node::Function { is_command: true, .. } | Node::Classed(..));
        match base {
            Node::Function { name, is_command: false, has_limits } => {
                self.function(name, limits.unwrap_or(*has_limits))
            }
            Node::Group(inner) if inner.is_empty() && self.dialect == Dialect::Pandoc => {
                self.put(pandoc::FILLER)
            }
            Node::Group(inner) => self.guarded(inner),
            Node::Scripts { .. } | Node::Stacked { .. } | Node::Negated(_) => {
                self.guarded(std::slice::from_ref(base))
            }
            _ => self.node(base),
        }
        self.put(
            limits
                .filter(|_| takes_limits)
                .map_or("", |limits| if limits { r"\limits" } else { r"\nolimits" }),
        );
        let was_in_script = std::mem::replace(&mut self.in_script, true);
        below.into_iter().for_each(|below| self.command("_", below));
        match above.map(|above| (above, Node::primes(above))) {
            Some((_, Some(primes))) => self.put(&"'".repeat(primes)),
            Some((above, None)) => self.command("^", above),
            None => {}
        }
        self.in_script = was_in_script;
    }

    fn function(&mut self, name: &str, has_limits: bool) {
        let is_plain = name.bytes().all(|byte| byte.is_ascii_alphanumeric());
        // GitHub refuses \operatorname.
        if is_plain && self.dialect != Dialect::Github {
            return self.put(&format!(r"\operatorname{}{{{name}}}", if has_limits { "*" } else { "" }));
        }
        self.put(r"\mathop");
        self.group(&[if is_plain {
            Node::Letters(name.to_owned(), Font::Roman)
        } else {
            Node::Words(name.to_owned(), Face::Roman)
        }]);
        self.put(if has_limits { "" } else { r"\nolimits" });
    }

    fn words(&mut self, words: &str, face: Face) {
        let command = [r"\text", r"\textbf", r"\textit"][face as usize];
        if self.dialect == Dialect::Pdflatex {
            return self.put(&format!("{command}{{{}}}", escaped(words)));
        }
        // MathJax reads no escapes inside \text, so these step out of it.
        let sign = |character: char| match character {
            '%' | '#' | '$' | '&' | '_' | '{' | '}' => Some(format!("\\{character}")),
            _ => [
                ('<', r"{\lt}"),
                ('>', r"{\gt}"),
                ('|', r"\vert"),
                ('\\', r"\backslash"),
                ('^', r"\hat{\ }"),
                ('~', r"{\sim}"),
            ]
            .into_iter()
            .find(|(known, _)| *known == character)
            .map(|(_, command)| command.to_owned()),
        };
        for run in words.split_inclusive(|character| sign(character).is_some()) {
            let last = run.chars().next_back().and_then(sign);
            let plain = &run[..run.len() - usize::from(last.is_some())];
            self.put(&if plain.is_empty() { String::new() } else { format!("{command}{{{plain}}}") });
            self.put(&last.unwrap_or_default());
        }
    }

    fn space(&mut self, ems: f32) {
        let named =
            [(-3.0, r"\!"), (3.0, r"\,"), (4.0, r"\:"), (5.0, r"\;"), (18.0, r"\quad "), (36.0, r"\qquad ")];
        match named.into_iter().find(|(eighteenths, _)| (ems * 18.0 - eighteenths).abs() < 0.01) {
            Some((_, command)) if ems < 1.0 || self.dialect != Dialect::Pandoc => self.put(command),
            _ if self.dialect == Dialect::Pandoc => self.put(&pandoc::no_break_spaces(ems)),
            _ => self.put(&format!(r"\hspace{{{ems:.2}em}}")),
        }
    }

    fn fenced(&mut self, open: Option<Symbol>, inner: &[Node], close: Option<Symbol>) {
        let names = [("()", "pmatrix"), ("[]", "bmatrix"), ("||", "vmatrix")];
        let fences: String = [open, close].iter().flatten().map(|symbol| symbol.character).collect();
        if let ([Node::Table(table)], Some((_, name))) =
            (inner, names.iter().find(|(known, _)| *known == fences))
            && table.kind == Kind::Array
            && is_plain_matrix(table)
        {
            return self.table(table, name);
        }
        self.delimiter(r"\left", open);
        self.row(inner, true);
        self.delimiter(r"\right", close);
    }

    fn table(&mut self, table: &Table, matrix: &str) {
        let has_rules = !table.row_rules.is_empty() || !table.column_rules.is_empty();
        let name = match table.kind {
            Kind::Aligned if !has_rules => "aligned",
            Kind::Gathered if !has_rules => "gathered",
            Kind::Small if !has_rules => "smallmatrix",
            _ if is_plain_matrix(table) => matrix,
            _ => "array",
        };
        self.put(&format!(r"\begin{{{name}}}"));
        if name == "array" {
            let letter =
                |j: usize| table.columns.get(j).map_or("", |alignment| ["l", "c", "r"][*alignment as usize]);
            let columns = (0..=table.columns.len())
                .flat_map(|j| [if table.column_rules.contains(&j) { "|" } else { "" }, letter(j)]);
            self.put(&format!("{{{}}}", columns.collect::<String>()));
        }
        let was_in_script = std::mem::take(&mut self.in_script);
        for i in 0..=table.rows.len() {
            // Debian's pandoc cannot read a rule below the last row.
            let has_rule =
                table.row_rules.contains(&i) && (i < table.rows.len() || self.dialect != Dialect::Pandoc);
            let is_row_end = i > 0 && (has_rule || i < table.rows.len());
            self.put(if !is_row_end {
                " "
            } else if table.is_spaced {
                r" \\[0.4em] "
            } else {
                r" \\ "
            });
            self.put(if has_rule { r"\hline " } else { "" });
            for (j, cell) in table.rows.get(i).into_iter().flatten().enumerate() {
                self.put(if j > 0 { " & " } else { "" });
                let start = self.out.len();
                self.row(cell, false);
                self.put(if self.out.len() == start && self.dialect == Dialect::Pandoc {
                    pandoc::FILLER
                } else {
                    ""
                });
                // `\\` and `\begin` would take these for their own.
                if j == 0 && self.out[start..].starts_with(['[', '*']) {
                    self.out.insert_str(start, "{}");
                }
            }
        }
        self.in_script = was_in_script;
        self.put(&format!(r"\end{{{name}}}"));
    }
}

fn is_fraction(nodes: &[Node]) -> bool {
    matches!(nodes, [Node::Fraction(..) | Node::Binomial(..)])
}

fn is_accent_with_script(node: &Node) -> bool {
    match node {
        Node::Scripts { base, .. } => is_accent(base),
        Node::Group(inner) => matches!(&inner[..], [only] if is_accent_with_script(only)),
        _ => false,
    }
}

fn is_accent(node: &Node) -> bool {
    matches!(node, Node::Accented(..))
        || matches!(node, Node::Group(inner) if matches!(&inner[..], [only] if is_accent(only)))
}

fn is_plain_matrix(table: &Table) -> bool {
    table.row_rules.is_empty()
        && table.column_rules.is_empty()
        && table.columns.len() <= MOST_MATRIX_COLUMNS
        && table.columns.iter().all(|alignment| *alignment == Alignment::Centre)
}

fn font_command(font: Font) -> &'static str {
    match font {
        Font::Usual | Font::Italic => r"\mathit",
        Font::Roman => r"\mathrm",
        Font::Bold => r"\mathbf",
        Font::BoldItalic => r"\boldsymbol",
        Font::Sans => r"\mathsf",
        Font::Mono => r"\mathtt",
        Font::Blackboard => r"\mathbb",
        Font::Calligraphic => r"\mathcal",
        Font::Fraktur => r"\mathfrak",
    }
}
