//! Under an author's own statement, the sheet still has all that the key depends on.

use crate::harness::sheet;
use crate::harness::{brief, contains, lacks, records, rendered, warnings};
use eigensheet::{Format, Sheet};

#[test]
fn a_drawn_vector_reaches_each_student() {
    let set = "{variants: 2, statement: Solve it., generate: {kind: saddle}, find: [ode: {initial: random}]}";
    let (questions, quiz) = (sheet(set, Sheet::Questions), rendered(set, Format::Moodle, Sheet::Solutions));
    for record in records(set) {
        let start = brief(&record["results"]["ode"]["initial"]).replace(' ', ", ").replace('-', "−");
        contains(&questions, &[format!("The initial condition is x(0) = ({start})")]);
    }
    assert_eq!(quiz.matches("The initial condition is").count(), 2);
}

#[test]
fn other_data_is_added_only_where_it_is_missing() {
    for (asked, added, with_it, without_it) in [
        (
            "find: [ode: {initial: [1, 0]}]",
            "initial condition",
            "Let $x(0) = 1$, $y(0) = 0$.",
            "Task 1. Find $x(0)$.",
        ),
        ("find: [ode: {initial: [1, 2]}]", "initial condition", r"$x(0) = \binom{1}{2}$", "$A = [1 2; 2 1]$"),
        (
            "find: [powers: {initial: [0.6, 0.4]}]",
            "initial condition",
            "60% are in, 40% out.",
            "40% are in, 60% out.",
        ),
        ("find: [powers: {at: [5, -1]}]", "Give", "Find $A^5$ and $A^{-1}$.", "Find $A^5$ and $A^1$."),
        ("find: [exponential: {at: [1/2]}]", "Give", r"Let $t = \frac{1}{2}$.", "Let $t = 2$."),
        (
            "find: [verify: {vectors: [[1, 1], [1, -2]]}]",
            "Decide which",
            "Try (1, 1) and (1, -2).",
            "Try (1, 1) and (1, 2).",
        ),
        (
            "methods: [power: {steps: 3, start: [1, 0]}]",
            "Carry out",
            "Take 3 steps from (1, 0).",
            "Take 3 steps.",
        ),
        ("methods: [qr: {tolerance: 1e-3}]", "Stop when", "Go on to $10^{-3}$.", "Go on."),
    ] {
        let question = |statement| {
            sheet(&format!("{{matrix: [1 2; 2 1], {asked}, statement: '{statement}'}}"), Sheet::Questions)
        };
        lacks(&question(with_it), &[added]);
        contains(&question(without_it), &[added]);
    }
}

#[test]
fn the_key_has_no_letter_that_could_contradict_the_statement() {
    let set = "matrix: [4 1; -2 1]\nfind: [diagonalization, powers: {at: [5]}]\n";
    contains(&sheet(set, Sheet::Answers), &["(a) A = PDP⁻¹", "(b) Aᵏ"]);
    let own = format!("{set}statement: \"(a) Draw it.\\n(b) Diagonalize $A$.\\n(c) Find $A^5$.\"");
    for kind in [Sheet::Answers, Sheet::Solutions] {
        lacks(&sheet(&own, kind), &["(a) Diagonalization", "(b) Powers", "(a) A = PDP⁻¹", "(b) Aᵏ"]);
    }
}

#[test]
fn a_matrix_in_the_statement_is_printed_once_or_warned_of() {
    let set = |statement: &str, source: &str| format!("statement: '{statement}'\n{source}");
    let printed = |set: &str, kind| rendered(set, Format::Markdown, kind).matches(r"\begin{").count();
    for statement in [
        r"Let $A = \begin{pmatrix} 4 & 1 \\ 2 & 3 \end{pmatrix}$.",
        r"Let \[ \mathbf{A} := \frac12 \left[\begin{array}{rr} 8 & 2 \\ 4 & 6 \end{array}\right]. \]",
    ] {
        let same = set(statement, "matrix: [4 1; 2 3]");
        assert_eq!((warnings(&same), printed(&same, Sheet::Questions)), (String::new(), 1));
        contains(&sheet(&same, Sheet::Answers), &["A ="]);
        for other in ["matrix: [4 1; 2 5]", "generate: {order: 2}"] {
            contains(&warnings(&set(statement, other)), &["not the one that is solved"]);
        }
    }
    for statement in [
        "Let $B = [1 0; 0 1]$.",
        "Note $I - A = [1 0; 0 1]$.",
        "Is $A = [1 0; 0 1]^2$?",
        "Is $2A = [1 0; 0 1]$?",
    ] {
        assert_eq!(warnings(&set(statement, "matrix: [4 1; 2 3]")), "", "{statement}");
    }
}
