//! `\var`, `values` and `show-matrix`: each student's numbers in the author's words.

use crate::harness::sheet;
use crate::harness::{
    Project, brief, contains, lacks, record, records, refusal, rendered, warnings, working,
};
use eigensheet::{Format, Sheet};

/// Its eigenpairs are 5 with (1, 1), and 2 with (1, −2).
const MATRIX: &str = "matrix: [4 1; 2 3]";

/// In Markdown, without spaces.
fn filled(keys: &str, statement: &str) -> String {
    let page =
        rendered(&format!("{keys}\nstatement: 'START {statement} END'"), Format::Markdown, Sheet::Questions);
    page.split("START").nth(1).unwrap().split("END").next().unwrap().replace([' ', '\n', '`'], "")
}

#[test]
fn each_name_has_its_value() {
    for (name, value) in [
        ("trace", "7"),
        ("det", "10"),
        ("A[2,1] - A[1, 2]/2", r"$\frac32$"),
        ("eigenvalue[1]^2 + eigenvalue[2]", "27"),
        ("-eigenvalue[2]", "$-2$"),
        ("0.5*trace", "3.5"),
        ("charpoly", r"$\lambda^2-7\lambda+10$"),
    ] {
        assert_eq!(filled(MATRIX, &format!(r"\var{{{name}}}")), value);
    }
    contains(&filled(MATRIX, r"\var{eigenvector[2]}"), &[r"1\\-2"]);
    contains(
        &filled("matrix: [1 1; 1 0]\nfind: []", r"\var{eigenvalue[1]} \var{eigenvalue[1]*eigenvalue[2]}"),
        &[r"\frac{1+\sqrt5}{2}", "-1"],
    );
    assert_eq!(filled("matrix: [1 2 3; 0 4 5; 0 0 -6]", r"$\var{det}$"), "$-24$");
    assert_eq!(filled("matrix: '2'\nnotation: {variable: t, polynomial: A-λI}", r"\var{charpoly}"), "$-t+2$");
}

#[test]
fn a_value_is_bracketed_where_its_neighbours_would_change_it() {
    for (typed, expected) in [
        (r"\var{a}x + \var{a}y - \var{b}", r"-3x+\left(-3\right)y-2"),
        (r"\var{a}^2 + \var{b}^\var{a}", r"\left(-3\right)^2+2^{-3}"),
        (r"5\var{b} = |\var{a}|", r"5\left(2\right)=\vert-3\vert"),
        (r"\var{1+sqrt(b)} x, \frac\var{a}\var{b}", r"\left(1+\sqrt2\right)x,\frac{-3}{2}"),
    ] {
        assert_eq!(filled("values: {a: -3, b: 2}", &format!("${typed}$")), format!("${expected}$"));
    }
}

#[test]
fn the_text_around_a_value_stays_as_it_is() {
    let values = "values: {p: 0.125, a: -3}";
    assert_eq!(filled(values, r"\var{100*p}% move, and \var{p} % stay"), "12.5%move,and0.125%stay");
    assert_eq!(filled(values, r"[a](b?p=\var{p})"), "[a](b?p=0.125)");
    assert_eq!(filled(&format!("{values}\nlanguage: de"), r"\var{p} $\var{p}%$"), r"0,125$0{,}125\%$");
    assert_eq!(
        sheet(
            &format!("{values}\n{}", r"statement: It costs $\var{p} or $\var{2*p}, says `\var{p}`."),
            Sheet::Questions
        ),
        r"It costs $0.125 or $0.25, says \var{p}."
    );
    assert_eq!(
        filled(r"macros: {var: '\operatorname{Var}(#1)'}", r"$\var{X}$"),
        r"$\mathop{\mathrm{Var}}\nolimits(X)$"
    );
    assert_eq!(filled(&format!("{values}\n{}", r"macros: {rate: '\var{8*p}'}"), r"\rate"), "1");
}

#[test]
fn every_text_and_part_has_the_students_own_values() {
    let set = r"
variants: 5
seed: s
problems:
- values: {k: {from: 2, to: 90}}
  title: T\var{k}
  statement: S\var{k}
  parts:
  - {matrix: [k 0; 0 1], find: eigenvalues, remark: 'R\var{eigenvalue[1]}'}
  - {statement: 'Q\var{k}', choices: ['C\var{k}', none], correct: 1, hint: 'H\var{k}', answer: 'A\var{k}', solution: 'L\var{k}'}";
    let (page, mut seen) = (working(set), Vec::new());
    for (own, problem) in format!("{page} ").split("######## ").skip(1).zip(records(set)) {
        let k = brief(&problem["parts"][0]["matrix"][0][0]);
        contains(own, &["S", "R", "Q", "C", "H", "A", "L"].map(|letter| format!("{letter}{k} ")));
        assert!(!seen.contains(&k));
        seen.push(k);
    }
    assert_eq!(seen.len(), 5);
    contains(&rendered(set, Format::Html, Sheet::Questions), &[format!(". T{}</h2>", seen[4])]);
}

#[test]
fn what_the_statement_shows_is_not_shown_again() {
    let set = format!(
        "{MATRIX}\nfind: {{ode: {{initial: [3, -1]}}}}\n{}",
        r"statement: Let $A = \var{A}$ and $x(0) = \var{initial}$."
    );
    let page = rendered(&set, Format::Markdown, Sheet::Questions);
    assert_eq!((page.matches(r"\begin").count(), page.matches("-1").count()), (1, 1), "{page}");
}

const TOWNS: &str = r"self-check: true
statement: Each year \var{100*p}% move out, and 5% move back.
values: {p: 0.2}
matrix: [1-p 0.05; p 0.95]
show-matrix: false
";

#[test]
fn a_hidden_matrix_is_on_no_question_and_opens_the_solution() {
    for format in [Format::Html, Format::Markdown, Format::Tex] {
        let page = rendered(TOWNS, format, Sheet::Questions);
        lacks(
            page.rsplit("Each year").next().unwrap().split("<script").next().unwrap(),
            &["0.95", "19/20", "data-c"],
        );
    }
    contains(&working(TOWNS), &["20% move out, and 5% move back. ══ The matrix ══ A = ⎡ 0.8 0.05 ⎤"]);
    let asked = format!("{TOWNS}parts: [{{find: matrix}}, {{find: steady-state}}]");
    contains(&working(&asked), &["(a) Find A.", "══ Part (a) ══ ╭", "A = [0.8, 0.05; 0.2, 0.95]"]);
    assert_eq!(brief(&record(&asked)["parts"][0]["results"]["matrix"]), "4/5 1/20; 1/5 19/20");
    contains(&refusal("matrix: '1'\nfind: matrix"), &["add `show-matrix: false`"]);
    contains(
        &working("recurrence: {coefficients: [1, 1], initial: [0, 1]}\nparts: [{find: matrix}]"),
        &["(a) Write the recurrence as"],
    );
    contains(
        &working("matrix: [k 1; 0 1]\nparameters: k\nshow-matrix: no\nstatement: Find it.\nfind: matrix"),
        &["A = [k, 1; 0, 1]"],
    );
}

#[test]
fn a_value_that_is_drawn_and_not_shown_gets_a_warning() {
    let hidden = |statement: &str| {
        warnings(&format!(
            "values: {{p: [1, 2], q: 3}}\nmatrix: [p q; 0 1]\nshow-matrix: false\nstatement: '{statement}'\n{}",
            r"answer: \var{p}"
        ))
    };
    for statement in ["Guess.", r"\var{q} \var{A[1,2]}"] {
        contains(
            &hidden(statement),
            &["the value of `p` is drawn for each student, but the question shows it nowhere"],
        );
    }
    assert_eq!([r"\var{2*p}", r"\var{A[1,1]}", r"\var{trace}"].map(hidden), [""; 3]);
    contains(
        &warnings("generate: {order: 2}\nshow-matrix: false\nstatement: Guess."),
        &["shows nothing of it"],
    );
    contains(&warnings("values: {p: [1, 2]}\nstatement: Guess."), &["no entry holds the letter `p`"]);
}

#[test]
fn a_fault_is_an_error_at_its_line() {
    for (keys, inside, expected) in [
        (MATRIX, "eigenvalu[1]", "did you mean `eigenvalue`?"),
        (MATRIX, "j", "`j` is not a name that it knows"),
        (MATRIX, "A[3,1]", "is out of range"),
        (MATRIX, "A[0,1]", "count from 1"),
        (MATRIX, "eigenvector[3]", "with 2 distinct eigenvalues"),
        (MATRIX, "2*charpoly", "must stand alone"),
        (MATRIX, "initial", "no result has an `initial`"),
        (MATRIX, "1 +", "is not a number or a formula"),
        (MATRIX, "", "must hold a name"),
        ("values: {p: 1}", "det", "needs a matrix"),
        ("{a}", "1/(p - 2)", "with the values 2: `\\var{1/(p - 2)}` divides by zero"),
        ("matrix: [0 1 0; 0 0 1; 1 1 0]", "2*eigenvalue[1]", "known only as a decimal"),
    ] {
        let keys = keys.replace("{a}", "values: {p: [1, 2, 3]}");
        let set = format!("variants: 3\n{keys}\nstatement: |\n  First.\n  Take \\var{{{inside}}}.");
        contains(&refusal(&set), &[expected, ":5:8"]);
    }
    contains(&refusal("matrix: '1'\nshow-matrix: false"), &["no statement describes it"]);
}

#[test]
fn the_lock_file_has_the_values_and_what_is_made_of_them() {
    let set = |values: &str, shown: &str| {
        format!(
            "variants: 3\nseed: s\nvalues: {{p: {values}}}\nstatement: Take \\var{{{shown}}}.\nanswer: Yes."
        )
    };
    let project = Project::of(set("[1, 2, 3]", "p"));
    project.run("build --sheets questions").succeeds();
    project.run("build --sheets answers").succeeds().has_no_warning();
    for (values, shown, change) in [("[4, 5, 6]", "p", "its numbers"), ("[1, 2, 3]", "2*p", "what it asks")] {
        project.write("problems/set.yaml", set(values, shown));
        project.run("build --sheets answers").succeeds().says(&[change]);
    }
}

#[test]
fn a_rounded_value_follows_no_equals_sign() {
    // The real root of λ³ − λ² − λ − 1 is 1.8392….
    let filled = filled(
        "matrix: [1 1 1; 1 0 0; 0 1 0]\ndigits: 3",
        r"about \var{eigenvalue[1]}: $r = \var{eigenvalue[1]}^n$",
    );
    assert_eq!(filled, r"about1.84:$r\approx1.84^n$");
}
