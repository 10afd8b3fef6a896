//! Statements as teachers paste them from their old LaTeX.

use crate::harness::{contains, lacks, refusal, rendered, warnings};
use eigensheet::{Format, Sheet};

fn set(statement: &str) -> String {
    format!(
        "find: []\nmatrix: 1\nstatement: |2\n{}",
        statement.lines().map(|line| format!("  {line}\n")).collect::<String>()
    )
}

/// The statement in Markdown for GitHub, which shows its structure in few characters.
#[track_caller]
fn read(statement: &str) -> String {
    let sheet = rendered(&set(statement), Format::Markdown, Sheet::Questions);
    let after_heading = sheet.split_once("## Problem 1\n").unwrap().1;
    after_heading.rsplit_once("```math").unwrap().0.trim().replace("$`", "⟦").replace("`$", "⟧")
}

#[track_caller]
fn assert_read(cases: &[(&str, &str)]) {
    for (typed, expected) in cases {
        assert_eq!((read(typed).as_str(), warnings(&set(typed)).as_str()), (*expected, ""), "{typed}");
    }
}

#[test]
fn text_commands() {
    assert_read(&[
        (r"$A$ is \emph{not} singular. \textbf{Bonus.}", "⟦A⟧ is *not* singular. **Bonus.**"),
        (r"\textbf{1. Find \textit{all} of $\{x\}$ }now", r"**1. Find *all* of ⟦\{x\}⟧** now"),
        (
            r"{\bf Hint:} use {\em both}, \texttt{eig\_all} or \verb|a$b|",
            "**Hint:** use *both*, `eig_all` or `a$b`",
        ),
        (r"\textbf{Note.}Next", "**Note.**&#78;ext"),
        (
            r#"Schr\"odinger, Erd\H{o}s, {\'E}lie, Gau\ss{} and Fran\c cois\ldots"#,
            "Schrödinger, Erdős, Élie, Gauß and François…",
        ),
        (
            "Cayley--Hamilton --- see Problem~3, not ~5 or --force",
            "Cayley–Hamilton — see Problem\u{a0}3, not &#126;5 or --force",
        ),
        ("``stable'' if $f''<1$, or `odd' if `A'` is", "“stable” if ⟦f'' \\lt 1⟧, or ‘odd’ if `A'` is"),
        ("\\noindent One\\\\[2mm]\nTwo \\par\\medskip Three\\footnote{Why?}", "One  \nTwo\n\nThree (Why?)"),
        (r"\href{https://example.org/a%20b~c}{notes}", "[notes](https://example.org/a%20b~c)"),
        (r"`\emph{a} $b$ % c` in C:\temp", r"`\emph{a} $b$ % c` in C:&#92;temp"),
    ]);
}

#[test]
fn comments_and_percent_signs() {
    assert_read(&[
        ("Find them.\n% answer: $1$ and 3\nThen stop.", "Find them. Then stop."),
        ("Find them. % answer: 3\n\nThen stop.%", "Find them.\n\nThen stop."),
        ("$$\\frac{1}{n} % one\n+ 2 % two\n$$", "```math\n\\frac{1}{n} + 2\n```"),
        ("10% or 10 % or $p$% of it, in % (%), is 5\\%", "10% or 10 % or ⟦p⟧% of it, in % (%), is 5%"),
        ("It loses 10\n% of them", "It loses 10 % of them"),
        ("```\n% kept\n```", "```\n% kept\n```"),
    ]);
    let doubtful = "Diagonalize $A$ % answer: impossible";
    assert_eq!(read(doubtful), "Diagonalize ⟦A⟧");
    contains(&warnings(&set(doubtful)), &[":4:19", "taken for a comment", r"`\%`"]);
    contains(&warnings(&set("Do part 2 % answer: 7")), &["is printed, as a percent sign"]);
}

#[test]
fn dollar_signs() {
    assert_read(&[
        ("Find $ A^2 $ and $ b $, or $x $.", "Find ⟦A^2⟧ and ⟦b⟧, or ⟦x⟧."),
        ("It costs $5 and $6, or $5-$6.", r"It costs \$5 and \$6, or \$5-\$6."),
        ("Entre 5 $ y 6 $, or $ 5 to $ 6", r"Entre 5 \$ y 6 \$, or \$ 5 to \$ 6"),
        ("Pay $5 if $x$ is even, and $5 + $y$ if not", r"Pay \$5 if ⟦x⟧ is even, and \$5 + ⟦y⟧ if not"),
        (r"2$\times$2 and $[T](v)$", r"2⟦\times⟧&#50; and ⟦[T](v)⟧"),
        (r"$\text{if $x$ is}$ *$a_1$* $b_2*c*d$", r"⟦\text{if }{x}\text{ is}⟧ *⟦a_1⟧* ⟦b_2 * c * d⟧"),
    ]);
}

#[test]
fn markdown_never_sees_inside_a_formula() {
    assert_read(&[
        ("Let $p = t^2\n- 4t$ be", "Let ⟦p = t^2 - 4t⟧ be"),
        (
            "| a ($) | b ($) |\n|---|---|\n| $|A|$ | 777 |",
            "| a (\\$) | b (\\$) |\n| :-: | :-: |\n| ⟦\\vert A\\vert⟧ | 777 |",
        ),
        ("> $$\n> a\n> > b\n> $$", "> ```math\n> a \\gt b\n> ```"),
        ("Let\n\n    \\[ a \\]\n    be", "Let\n\n```math\na\n```\n\nbe"),
    ]);
    contains(&warnings(&set("| a |\n|---|\n| 1 | 777 |")), &["`777` is not printed"]);
}

#[test]
fn parts_and_lists() {
    let parts = "Do:\n\n**(a)** First $x$.\n\n**(b)** Second.\n\nEnd.".replace("$x$", "⟦x⟧");
    assert_read(&[
        ("Do:\n(a) First\n$x$.\n(b) Second.\n\nEnd.", &parts),
        (
            "Do:\n\\begin{enumerate}[(a)]\n    \\item First $x$.\n\n    \\item Second.\n\\end{enumerate}\nEnd.",
            &parts,
        ),
        (
            r"Do: \begin{enumerate}[label=(\alph*), nosep] \item First $x$. \item Second. \end{enumerate} End.",
            &parts,
        ),
        (r"Do: \begin{parts} \part First $x$. \part Second. \end{parts} End.", &parts),
        (r"Do: \begin{itemize} \item[(a)] First $x$. \item[(b)] Second. \end{itemize} End.", &parts),
        (
            r"\begin{enumerate} \item A \begin{itemize} \item B \end{itemize} \item C \end{enumerate}",
            "1. A\n\n   - B\n2. C",
        ),
        ("a) One\n   (i) x\n   (ii) y\nb) Two", "**a)** One\n\n**(i)** x\n\n**(ii)** y\n\n**b)** Two"),
        ("(a) is false, and\n(f) is true", "(a) is false, and (f) is true"),
        (
            r"\begin{tabular}{l|r} \hline a & $b$ \\ 1 \\ \hline \end{tabular}",
            "| a | ⟦b⟧ |\n| :-: | :-: |\n| 1 |  |",
        ),
    ]);
    let typed = set("(a) First.\n(b) Second.");
    contains(
        &rendered(&typed, Format::Html, Sheet::Questions),
        &["<li style=\"list-style-type:'(b) '\">Second.</li>"],
    );
    contains(&rendered(&typed, Format::Tex, Sheet::Questions), &[r"\item[(b)] Second."]);
}

#[test]
fn displays_and_their_numbers() {
    assert_read(&[
        (
            "\\begin{align*}\nx' &= 2x \\\\\ny' &= -y\n\\end{align*}",
            "```math\n\\begin{aligned} x' & = 2x \\\\ y' & = -y \\end{aligned}\n```",
        ),
        (
            r"\begin{equation}\label{e} a = b \end{equation} Solve \eqref{e}.",
            "```math\n{a = b}\\qquad \\text{(1)}\n```\n\nSolve (1).",
        ),
        (
            r"$\bm{v} \in \R^2$, ${\bf x}$, $\tr A$",
            r"⟦\boldsymbol v \in \mathbb R^2⟧, ⟦{\mathbf x}⟧, ⟦\mathop{\mathrm{tr}}\nolimits A⟧",
        ),
    ]);
}

#[test]
fn titles_take_formulas_and_commands_but_no_markdown() {
    let sheet = rendered(
        r#"{matrix: 1, title: '2$\times$2 *of* G\"odel \& $ x $, 100% \emph{new}'}"#,
        Format::Html,
        Sheet::Questions,
    );
    contains(
        &sheet,
        &["<title>2×2 *of* Gödel &amp; x, 100% new: questions</title>", "100% <em>new</em></h1>"],
    );
}

#[test]
fn what_is_left_gets_its_own_advice() {
    for (typed, advice) in [
        (r"$\T$", r"define it in the set or in `_defaults.yaml`: `macros: {'\T': '…'}`"),
        (r"$\lamda$", r"did you mean `\lambda`?"),
        (r"$\cancel{x}$", "striking out is not available"),
        (r"\begin{solution} 3 \end{solution}", "printed on the question sheet"),
        (r"\begin{tikzpicture} \end{tikzpicture}", "save the drawing"),
        (r"\begin{enumerate} \item a", r"has no `\end`"),
    ] {
        let message = refusal(&set(typed));
        contains(&message, &["problems:4:", advice]);
        lacks(&message, &[r"`\Re`", r"`\Tr`"]);
    }
}

/// Release 1 built all of these.
#[test]
fn what_was_printed_raw_is_still_printed_with_a_warning() {
    for (typed, advice) in [
        (r"Find \lambda now", "stands outside a formula"),
        (r"Find $ \foo $ now", r"macros: {'\foo': '…'}"),
        (r"\newcommand{\bv}[1]{\mathbf{#1}}", r"`macros: {'\bv': '\mathbf{#1}'}`"),
        (r"The set \(\foo{\) here", "printed as it was typed"),
        (r"See \cite{book}", "write the number"),
        (r"\textbff{a}", r"did you mean `\textbf`?"),
        ("Code:\n\n    \\begin{foo} $\\bar$ \\end{foo}", "is not available"),
    ] {
        contains(&warnings(&set(typed)), &["problems:", advice]);
        contains(&read(typed), &["&#92;"]);
    }
}

#[test]
fn macros_take_arguments_and_are_inherited_one_by_one() {
    let project = crate::harness::Project::of(
        r"
macros: {'\vv': '\mathbf{#1}', inv: '-1'}
title: On $\vv{x}$
problems:
  - {matrix: 1, statement: '$\ip{\vv u}{\E} \in\E^\inv$ \course, `\vv`', macros: {'\E': F}}
  - {matrix: 1, statement: '$\E$'}",
    )
    .with(
        "problems/_defaults.yaml",
        r"macros: {'\ip': '\langle#1,#2\rangle', '\E': E, '\course': '\emph{Algebra}'}",
    );
    project.run("build --format tex --sheets questions").succeeds().has_no_warning();
    contains(
        &project.read("output/set/questions.tex"),
        &[
            r"On \(\mathbf{x}\)",
            r"\(\langle\mathbf{u}, F\rangle \in F^{-1}\) \emph{Algebra}, \texttt{\textbackslash{}vv}",
            r"\(E\)",
        ],
    );
}

#[test]
fn a_macro_that_cannot_be_written_out_is_an_error() {
    for (macros, cause) in [
        (r"{'\a': '\a\a'}", "never ends"),
        (
            r"{'\a': '\b\b\b\b\b\b', '\b': '\c\c\c\c\c\c\c\c', '\c': '\d\d\d\d\d\d\d\d\d', '\d': '\e\e\e\e\e\e\e\e\e', '\e': '\f\f\f\f\f\f\f\f\f', '\f': xxxxxxxx}",
            "grows past the limit",
        ),
        (r"{'\a': '#1'}", "lacks its argument 1"),
        (r"{'\a': '\input{secret}'}", "other files and packages are not read"),
        (r"{'\a': '{x'}", "do not pair up"),
        (r"{'\a1': x}", "cannot be the name"),
        (r"[x]", "each name its LaTeX"),
    ] {
        contains(&refusal(&format!("matrix: 1\nmacros: {macros}\nstatement: $\\a$")), &["problems:", cause]);
    }
}

#[test]
fn other_delimiters_quotation_marks_skips_and_blanks() {
    let line = r"\_".repeat(15);
    assert_read(&[
        ("Is $`A - 2I`$ invertible?", "Is ⟦A - 2I⟧ invertible?"),
        (r"Does \\(A - \\lambda I\\) have one?", r"Does ⟦A - \lambda I⟧ have one?"),
        ("Он <<удобный>>.", "Он «удобный»."),
        ("Un << mot >> seul.", "Un «\u{a0}mot\u{a0}» seul."),
        (r"One. \vskip3mm Two. \leavevmode", "One.\n\nTwo."),
        (r"One.\hskip 1em plus 2pt\null Two.", "One.  Two."),
        (r"It has \underline{\hspace{3cm}} of them.", &format!("It has {line} of them.")),
        (r"It has \rule[-1pt]{30mm}{0.4pt} of them.", &format!("It has {line} of them.")),
    ]);
    assert_eq!(read("So\n```math\nx^2\n```\nholds."), read(r"So \[x^2\] holds."));
    contains(&read("If a << b and c >> d."), &["a &lt;&lt; b"]);
    contains(&rendered(&set(r"\makebox[3cm]{\hrulefill}"), Format::Html, Sheet::Questions), &["width:30mm"]);
}

#[test]
fn a_text_is_never_repaired_as_yaml() {
    let sample = "```\nmatrix: |\n    1 2\n  -3 4\nkey:\u{a0}value\n```";
    assert_eq!(read(sample), sample);
}

#[test]
fn brackets_in_a_text_are_no_nesting() {
    let problem = "-\n  statement: Is $[0, 1)$ closed?\n  matrix: 1\n";
    assert_eq!(warnings(&format!("find: []\nproblems:\n{}", problem.repeat(210))), "");
    assert_eq!(warnings(&set(&"Is $[0, 1)$ closed?\n".repeat(210))), "");
}

#[test]
fn latex_in_braces_is_to_be_quoted() {
    contains(&refusal("notation: {vector: \\vec{v}}\nmatrix: [3 1; 1 3]"), &["single quotes"]);
}
