//! Every formula that is accepted prints, in every format.

use crate::harness::{Outcome, Project, contains, lacks, rendered};
use eigensheet::{Format, Registry, Sheet, Solutions};
use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// Each `¤` becomes another of these, or a single symbol.
const SHAPES: &str = r"¤¤ ¤¤¤ {¤} {¤¤} ¤^¤ ¤_¤ ¤^{¤} ¤_{¤}^¤ ¤' ¤'' ¤² ¤₁ ¤° \frac¤¤ \dfrac{¤}{¤} \binom¤¤ \sqrt¤ \sqrt[¤]¤ \hat¤ \vec{¤}
    \bar¤ \widetilde¤ \overline¤ \underline{¤} \overbrace¤ \underbrace{¤}_¤ \overrightarrow¤ \mathbf¤ \mathbb¤ \mathcal{¤} \mathrm{¤}
    \boldsymbol{¤} \mathfrak¤ {\bf¤} \not¤ \boxed¤ \phantom¤ \overset¤¤ \underset{¤}{¤} \stackrel¤¤ \xrightarrow[¤]¤ \mathop¤ \mathrel{¤}
    \left(¤\right] \left.¤\middle|¤\right\} \left<¤\right> ¤\middle|¤ \bigl(¤\Big| \displaystyle¤ \scriptstyle¤ ¤\limits_¤ ¤\nolimits^¤
    {¤\over¤} \text{a$¤$} \abs¤ \pmod¤ \tag{1}¤ ¤\\¤ \begin{pmatrix}¤&¤\\¤\end{pmatrix} \begin{array}{l:r|}\hline¤&¤\\[1ex]¤\\\hline\end{array}
    \begin{cases}¤&¤&¤\end{cases} \begin{aligned}¤&¤\\¤&¤&¤\end{aligned} \begin{smallmatrix}¤\\¤\end{smallmatrix} \substack{¤\\\hline¤}";
const SYMBOLS: &str = r"x A k 1 23 0.5 + - = < > , ; : ! ( ) [ ] | / * ~ @ {} \lambda \Gamma λ ≤ ℝ √ \dots \sum \int \lim \sin \tr \R \to \mid \|
    \{ \% \& \# \_ \, \! \quad \colon \prime \dagger \iff \bmod \text{é<\&\%} \textbf{[Я} \operatorname{a-b} \operatorname*{é} \hspace{1cm}";

/// Formulas that release 1 accepted and pdflatex did not.
const ODD: [&str; 9] = [
    r"\hat\mathbf{x}",
    r"\overline\mathbb C",
    "A^T'",
    "x^2'",
    "A²^T",
    "A^°",
    r"x^\dots",
    r"\frac\sqrt2 3",
    r"\begin{array}{c:c} 1 & 2 \end{array}",
];

fn random(dice: &mut ChaCha20Rng, depth: u32) -> String {
    let choices: Vec<&str> = if depth == 0 || dice.next_u32().is_multiple_of(5) { SYMBOLS } else { SHAPES }
        .split_whitespace()
        .collect();
    let mut pieces = choices[dice.next_u32() as usize % choices.len()].split('¤');
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |formula, piece| format!("{formula} {} {piece}", random(dice, depth - 1)))
}

fn statement(formula: &str) -> String {
    serde_json::Value::from(format!(r"\( {formula} \) \[ {formula} \]")).to_string()
}

/// The odd formulas, and as many seeded random ones as are accepted.
pub(crate) fn many(tries: usize) -> Project {
    let (mut dice, registry) = (ChaCha20Rng::seed_from_u64(1937), Registry::standard());
    let is_accepted = |formula: &String| {
        Solutions::from_yaml(&format!("{{find: [], matrix: 1, hint: {}}}", statement(formula)), &registry)
            .is_ok()
    };
    let accepted: Vec<String> =
        (0..tries).map(|k| random(&mut dice, 1 + k as u32 % 4)).filter(is_accepted).collect();
    assert!(accepted.len() > tries / 2, "{}", accepted.len());
    let formulas = ODD.into_iter().chain(accepted.iter().map(String::as_str));
    let problems: String =
        formulas.map(|formula| format!("- {{matrix: 1, statement: {}}}\n", statement(formula))).collect();
    Project::of(format!("find: []\nproblems:\n{problems}"))
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_prints_whatever_is_accepted() {
    let project = many(4000);
    project.run("build --format tex --sheets questions").succeeds();
    let run = project
        .program("pdflatex")
        .args(["-interaction=nonstopmode", "output/set/questions.tex"])
        .output()
        .unwrap();
    let log = String::from_utf8_lossy(&std::fs::read(project.path("questions.log")).unwrap()).into_owned();
    lacks(&log, &["\n! ", "Missing character", "invalid in math mode"]);
    Outcome::from(run).succeeds();
}

#[test]
#[ignore = "needs Node.js and `npm ci` in tests/browser"]
fn katex_prints_whatever_is_accepted() {
    let project = many(2000);
    project.run("build --format md --sheets questions").succeeds();
    let count =
        crate::with_other_programs::node(&project, "katex.js", "output/set/questions.md").succeeds().stdout;
    assert_eq!(
        count.trim().parse::<usize>().unwrap(),
        3 * project.read("problems/set.yaml").matches("statement").count()
    );
}

#[test]
fn every_mathml_element_has_as_many_children_as_it_takes() {
    let project = many(600);
    project.run("build --format html --sheets questions").succeeds();
    let (page, mut open) = (project.read("output/set/questions.html"), Vec::<(&str, usize)>::new());
    for tag in page.split('<').filter_map(|rest| rest.split_once('>')).map(|(tag, _)| tag) {
        let name = tag.split(' ').next().unwrap();
        if name.starts_with('m') && !["meta", "main"].contains(&name) {
            open.last_mut().into_iter().for_each(|(_, children)| *children += 1);
            open.extend((!tag.ends_with('/')).then_some((name, 0)));
        } else if name.starts_with("/m") && name != "/main" {
            let (opened, children) = open.pop().unwrap();
            let expected = match opened {
                "mfrac" | "mroot" | "msub" | "msup" | "mover" | "munder" => 2,
                "msubsup" | "munderover" => 3,
                "mi" | "mn" | "mo" | "mtext" => 0,
                _ => children,
            };
            assert_eq!((opened, children), (&name[1..], expected));
        }
    }
    assert!(open.is_empty());
}

#[test]
fn odd_forms_are_written_as_tex_wants_them() {
    let tex = |formula: &str| {
        rendered(&format!("{{matrix: 1, statement: {}}}", statement(formula)), Format::Tex, Sheet::Questions)
    };
    let expected = [
        r"\hat{\mathbf{x}}",
        r"\overline{\mathbb{C}}",
        r"A^{T\prime}",
        r"x^{2\prime}",
        "A^{2T}",
        r"A^{\circ}",
        r"x^{\dots}",
        r"\frac{\sqrt{2}}{3}",
        r"\begin{array}{c|c} 1 & 2 \end{array}",
    ];
    ODD.iter()
        .zip(expected)
        .for_each(|(formula, written)| contains(&tex(formula), &[format!(r"\({written}\)")]));
    // TeX has no such glyphs, and would print others.
    contains(&tex(r"\mathbb{1k} \mathcal{a}"), &[r"\(\mathbf{1}\mathbf{k}a\)"]);
}
