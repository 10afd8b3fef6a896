//! Every right answer is accepted however it is typed, and a wrong one is told what is wrong.

use crate::harness::{Project, brief, contains, from_repository, items, seeded};
use crate::marking::{table, to_csv};
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::Value;

/// Of one row: the mark, or else why it is to be reviewed; and her page.
fn marked(problem: &str, columns: &[&str], rows: &[Vec<String>]) -> Vec<(String, String)> {
    let header = ["Student".to_owned()].into_iter().chain(columns.iter().map(|name| format!("1: {name}")));
    let named = rows.iter().enumerate().map(|(k, row)| [&[format!("s{k}")], &row[..]].concat());
    let project =
        Project::of(problem).with("answers.csv", to_csv([header.collect()].into_iter().chain(named)));
    project.run("mark problems/set.yaml answers.csv").succeeds();
    let outcome = |row: &Vec<String>| {
        let reason = row[3].rsplit_once('(').map(|(_, reason)| reason.trim_end_matches(')').to_owned());
        (reason.unwrap_or(row[1].clone()), project.read(&format!("marks/feedback/{}.html", row[0])))
    };
    table(&project, "marks/marks.csv")[1..].iter().map(outcome).collect()
}

/// Each line has the cells between bars, then ` => ` and the outcome, and perhaps ` => ` and words of the page.
#[track_caller]
fn assert_marks(problem: &str, columns: &[&str], cases: &str) {
    let cases: Vec<Vec<&str>> =
        cases.trim().lines().map(|line| line.trim().split(" => ").collect()).collect();
    let rows = Vec::from_iter(
        cases.iter().map(|case| case[0].split('|').map(|cell| cell.replace('↵', "\n")).collect()),
    );
    let outcomes = marked(problem, columns, &rows);
    assert_eq!(outcomes.len(), cases.len());
    let is_off = |(case, (outcome, page)): &(&Vec<&str>, &(String, String))| {
        outcome != case[1] || !page.contains(case.get(2).unwrap_or(&""))
    };
    let report = |(case, (outcome, page)): (_, &(String, String))| {
        format!(
            "{case:?} got {outcome}: {}",
            page.split("<section").skip(1).collect::<String>().replace('\n', "")
        )
    };
    let faults = Vec::from_iter(cases.iter().zip(&outcomes).filter(is_off).map(report));
    assert!(faults.is_empty(), "{problem}\n{}", faults.join("\n"));
}

#[test]
fn eigenvalues() {
    assert_marks(
        "{matrix: [1 3; 4 2], find: [eigenvalues]}",
        &["eigenvalues"],
        r"
        5, -2 => 1
        −2; 5. => 1
        -2 5 => 1
        5 -2 => 1
        5↵-2 => 1
        (5, -2) => 1
        λ = {5, -2} => 1
        λ1 = 5 λ2 = -2 => 1
        $\lambda_1 = 5$ and $\lambda_2 = \frac{-4}{2}$ => 1
        x = 5 or x = -2 => 1
        (3 ± 7)/2 => 1
        5.0, -2.000 => 1
        '-2,5 => 1
        [5 -2] => 1
        λ = (5 -2) => 1
        5 / -2 => 1
        The eigenvalues are 5 and -2. => 1
        λ1: 5, λ2: -2 => 1
        λ ∈ {5, -2} => 1
        5 - 2 => can be read in two ways
        1. 5 2. -2 => can be read in two ways
        5 => 0.5 => incomplete
        5, 3 => 0.5 => at 3 the characteristic polynomial is −10
        5, -2, 7 => 0.667
        1, 2 => 0 => the diagonal entries
        -5, 2 => 0 => signs are reversed
        none => 0
        5.00000000000000000000000000000000001, -2 => 0.5
        five and minus two => not understood
        I do not know => not understood
        #NAME? => not understood
        5/2/2026 => looks like a date
        2-May => looks like a date
        46144 => looks like a date
        1/2i, 5 => can be read in two ways",
    );
    assert_marks(
        "{matrix: [2 1 0; 0 2 0; 0 0 1], find: [eigenvalues]}",
        &["eigenvalues"],
        "
        2, 1 => 1
        2, 1, 2 => 1
        2 (multiplicity 2), 1 => 1
        2 (twice), 1 => 1
        2 (2), 1 (1) => can be read in two ways
        2², 1 => can be read in two ways
        {2: 2, 1: 1} => can be read in two ways
        λ1 = λ2 = 2, λ3 = 1 => 1
        2, 1, 1 => 0.667 => multiplicities",
    );
    assert_marks(
        "{matrix: [1 1; 1 0], find: [eigenvalues], places: 3}",
        &["eigenvalues"],
        "
        1/2 ± 1/2 sqrt(5) => 1
        (1+√5)/2 ≈ 1.6, 2/(-1-5^(1/2)) => 1
        1.618, -0.618 => 1 => to the decimals given
        1,618; -0,618 => 1
        1.61803, -.61803 => 1
        1,618 -0,618 => 1
        1.618e0, -6.180E-01 => 1
        1.618..., -0.618... => 1
        1.6179…, -0.618 => can be read in two ways
        1.62, -0.62 => 0 => too few places
        1.619, -0.618 => 0.5",
    );
    assert_marks(
        "{matrix: [0 1 0; 0 0 1; 2 0 0], find: [eigenvalues]}",
        &["eigenvalues"],
        "
        2^(1/3), 2^(1/3) (-1 ± i sqrt(3))/2 => 1
        2^(1/3), 2^(1/3) e^(±2 pi i/3) => 1
        1.26, -0.63 ± 1.09i => 1",
    );
    assert_marks(
        "{matrix: [2/3 0; 1 3/2], find: [eigenvalues]}",
        &["eigenvalues"],
        "⅔, 1½ => 1\n0.(6), 1.5 => can be read in two ways\n66.7 %, 150% => 1",
    );
    assert_marks(
        "{matrix: [0 -6; 2 0], over: real}",
        &["eigenvalues", "eigenvectors"],
        "
        none|There are no real eigenvectors => 1
        ±2√3 i|none => 0.5",
    );
}

#[test]
fn eigenvectors_of_a_map() {
    assert_marks(
        "{map: {rule: 'a + bx + cx^2 -> (a + c) + 2b x + (a + c) x^2'}, find: [eigenvectors], points: 3}",
        &["eigenvectors"],
        "
        x, 1 + x^2, 1 - x^2 => 3
        (x + 1)^2, 3x, (x - 1)(x + 1)/2 => 3
        p1 = x; p2(x) = x² + 1; p3 = x² − 1 => 3
        λ = 2: x, 1 + x^2; λ = 0: 1 - x^2 => 3
        (0, 1, 0), (1, 0, 1), (1, 0, -1) => 3
        x, 1 + x^2, x^2 => 2
        2: x, 1 + x^2; 0: 1 - x^2 => can be read in two ways
        x^3 => not understood
        ",
    );
    assert_marks(
        "{map: {domain: P1, rule: p -> p'}, find: [eigenvectors]}",
        &["eigenvectors"],
        "1 => 1\np(x) = 5 => 1\nx => 0",
    );
    assert_marks(
        "{map: {rule: '[a b; c d] -> [0 2b+c; 0 3d]'}, find: [eigenvectors], points: 4}",
        &["eigenvectors"],
        "
        [1 0; 0 0], [0 1; -2 0], [0 1; 0 0], [0 0; 0 1] => 4
        X = [[0, 1], [-2, 0]] => 1
        [0 -2; 1 0] => 0
        (0, 1, -2, 0), (1, 0, 0, 0) => 2
        ",
    );
}

#[test]
fn eigenvectors() {
    assert_marks(
        "{matrix: [1 3; 4 2], find: [eigenvectors]}",
        &["eigenvectors"],
        r"
        (3, 4), (1, -1) => 1
        (-1,1)(0.75,1) => 1
        [3; 4], [1; -1] => 1
        [3 4]^T and [1 -1]' => 1
        <3,4>, <1,-1> => 1
        3 4↵1 -1 => 1
        [[3, 4], [1, -1]] => 1
        [3 1; 4 -1] => 1
        span{(3, 4)}, span{(1, -1)} => 1
        t(3, 4), (s, -s) => 1
        c1(3, 4), c₂(1, -1), c1, c₂ ≠ 0 => 1
        (3x, 4x), x != 0; (x, y) = (1, -1) => 1
        (3, 4) (λ = 5), (1, -1) (λ = -2) => 1
        For λ = 5, (3, 4). For λ = -2, (1, -1). => 1
        (3, 4) -(1, -1) => can be read in two ways
        3i + 4j, i - j => can be read in two ways
        λ = 5: v = (3, 4); λ = -2: v = (1, -1) => 1
        (3, 4) for 5, (1, -1) for -2 => 1
        \begin{pmatrix} 3 \\ 4 \end{pmatrix}, \frac{1}{\sqrt{2}} \begin{pmatrix} 1 \\ -1 \end{pmatrix} => 1
        (0.6, 0.8), (0.707, -0.707) => 1
        (3, 4) => 0.5 => incomplete
        (3, 4), (6, 8) => 0.5 => linearly dependent
        (0, 0), (3, 4) => 0.5 => zero vector
        (1, 1), (4, -3) => 0 => left eigenvector
        (1, 2), (1, -1) => 0.5 => Ax = (7, 8), but with λ = 4 you have λx = (4, 8)
        λ = 5: (1, -1); λ = -2: (3, 4) => 0
        (1, 2, 3) => not understood",
    );
    assert_marks(
        "{matrix: [2 1 1; 1 2 1; 1 1 2], find: [eigenvectors]}",
        &["eigenvectors"],
        "
        (5, -7, 2), (1, 1, -2), (2, 2, 2) => 1
        s(1, -1, 0) + t(1, 0, -1), r(1, 1, 1) => 1
        E1 = span{(1, -1, 0), (0, 1, -1)}, E4 = span{(1, 1, 1)} => 1
        (1, -1, 0), (0, 1, -1), (1, 0, -1) => 0.667 => linearly dependent",
    );
    assert_marks(
        "{matrix: [2 -1; 1 2], find: [eigenvectors]}",
        &["eigenvectors"],
        "
        (1, ±i) => 1
        [1 i]' [1 -i]' => 1
        no real eigenvectors => can be read in two ways
        (1+i, 1-i), (i, -1) => 1",
    );
}

#[test]
fn what_follows_from_her_own_slip_is_credited() {
    assert_marks(
        "{matrix: [1 3; 4 2], find: [characteristic-polynomial, eigenvalues], points: 2}",
        &["characteristic-polynomial", "eigenvalues"],
        "
        x^2 - 3x - 10|5, -2 => 2 => Read as λ^2 − 3·λ − 10
        [1 -3 -10]|5, -2 => 2
        x^2 - 3x + 2|1, 2 => 1 => follows correctly from your earlier mistake
        x^2 - 3x + 14|(3 ± i√47)/2 => 1
        x^2 - 4x + 4|2 => 1
        x^2 - 3x + 2|1 => 0
        x^2 - 3x + 2|5, -2 => 1
        x - 1|1 => 0",
    );
    assert_marks(
        "{matrix: [4 1; 2 3], find: [eigenvalues, eigenvectors, diagonalization, powers: {initial: [1, 0]}], points: 5}",
        &["eigenvalues", "eigenvectors", "P", "D", "powers"],
        "
        5, 2|(1, 1), (1, -2)|[1 1; 1 -2]|[5 0; 0 2]|2/3 5^k (1, 1) + 1/3 2^k (1, -2) => 5
        5, 2|(1, 1), (1, -2)|[1 1; 1 -2]|[5 0; 0 2]|(2/3)5^k (1, 1) + (1/3)2^k (1, -2) => 5
        5, 2|(1, 1), (1, -1)|[1 1; 1 -1]|[5 0; 0 2]|(5^k + 2^k, 5^k - 2^k)/2 => 4.5
        5, 2|(1, 1), (1, -1)|[1 1; 1 -3]|[5 0; 0 2]|(5^k + 2^k, 5^k - 2^k)/2 => 2.5",
    );
    assert_marks(
        "{matrix: [1 3; 4 2], find: [eigenvalues, phase-portrait], points: 2}",
        &["eigenvalues", "phase-portrait"],
        "
        1, 2|unstable node => 1 => follows correctly
        1, 2|source => 1
        1, 2|stable node => 0",
    );
}

#[test]
fn similarities() {
    assert_marks(
        "{matrix: [1 3; 4 2], find: [diagonalization]}",
        &["P", "D"],
        "
        [3 1; 4 -1]|[5 0; 0 -2] => 1
        P = [[-2, 3/4], [2, 1]]|D = diag(-2, 5) => 1
        3 1↵4 -1|5, -2 => 1
        3 1 / 4 -1|diag([5 -2]) => 1
        P^-1 = [1 1; 4 -3]|[5 0; 0 -2] => can be read in two ways
        [3 1; 4 -1]|[-2 0; 0 5] => 0.5 => not in the same order
        [3 4; 1 -1]|[5 0; 0 -2] => 0.5 => Rows and columns are exchanged
        [3 6; 4 8]|[5 0; 0 5] => 0 => linearly dependent
        [3 0; 4 0]|[5 0; 0 -2] => 0.5 => zero vector
        [1 0; 0 1]|[1 3; 4 2] => 0
        |[5 0; 0 -2] => 0.5
        none| => 0",
    );
    assert_marks(
        "{matrix: [2 1; 0 2], find: [diagonalization]}",
        &["P", "D"],
        "
        none|none => 1
        A is not diagonalizable| => 1
        [1 0; 0 1]|[2 0; 0 2] => 0
        no idea| => not understood",
    );
    assert_marks(
        "{matrix: [3 1; -1 1], find: [jordan-form]}",
        &["P", "J"],
        "
        [1 1; -1 0]|[2 1; 0 2] => 1
        [2 7; -2 -5]|[2 1; 0 2] => 1
        [1 1; 0 -1]|[2 0; 1 2] => 1
        [1 2; -1 0]|[2 1; 0 2] => 0.5 => differ
        [1 2; -1 0]|[2 2; 0 2] => 0
        [1 1; -1 -1]|[2 0; 0 2] => 0",
    );
    assert_marks(
        "{matrix: [2 1; 1 2], find: [orthogonal-diagonalization]}",
        &["Q", "D"],
        "
        1/sqrt(2) [1 1; 1 -1]|[3 0; 0 1] => 1
        [-0.707 0.707; 0.707 0.707]|[1 0; 0 3] => 1
        [1 1; 1 -1]|[3 0; 0 1] => 0.5 => not orthonormal",
    );
    assert_marks(
        "{matrix: [1 2; 3 4], find: [inverse]}",
        &["inverse"],
        "
        [-2 1; 3/2 -1/2] => 1
        A^-1 = -1/2 [4 -2; -3 1] => 1
        {{-2, 1}, {1.5, -0.5}} => 1
        [4 -2; -3 1] => 0 => constant factor
        [-2 1; 3/2 1/2] => 0 => wrong entries: 1
        [1 2; 3 4]^-1 => marked by hand
        singular => 0",
    );
}

#[test]
fn closed_forms() {
    assert_marks("{matrix: [2 1; 0 2], find: [powers: {at: [3]}], points: 2}", &["powers", "powers at 3"], "
        [2^k, k2^(k-1); 0, 2^k]|[8 12; 0 8] => 2
        A^n = 2^(n-1) [2 n; 0 2]|4[2 3; 0 2] => 2
        [2^k k; 0 2^k]|[8 12; 0 8] => 1 => At k = 2 your formula gives [4, 2; 0, 4], but the right value is [4, 4; 0, 4]
        [2 1; 0 2]^k|[8 12; 0 8] => marked by hand");
    assert_marks(
        "{matrix: [1 -1; 1 1], find: [powers: {initial: [1, 0]}]}",
        &["powers"],
        "
        2^(k/2) (cos(kπ/4), sin(k pi/4)) => 1
        (1+i)^k/2 (1, -i) + (1-i)^k/2 (1, i) => 1
        [1 1; -i i] diag((1+i)^m, (1-i)^m) (1/2, 1/2) for m >= 0 => 1
        1.2^(k/2) (cos(kπ/4), sin(kπ/4)) => can be read in two ways
        [1 1; -i i] [1+i 0; 0 1-i]^k [1 1; -i i]^-1 (1, 0) => 1",
    );
    assert_marks(
        "recurrence: {coefficients: [1, 1], initial: [1, 1], from: 1, letter: u, index: n}",
        &["powers"],
        "
        u_n = (((1+√5)/2)^n - ((1-√5)/2)^n)/√5 => 1
        0.4472 (1.6180^n - (-0.6180)^n) => 1
        (((1+√5)/2)^(n+1) - ((1-√5)/2)^(n+1))/√5 => 0",
    );
    assert_marks(
        "system: [u' = u + v, v' = 4u + v, u(0) = 2, v(0) = 0]",
        &["ode"],
        "
        e^(3t) (1, 2) + e^(-t) (1, -2) => 1
        v(t) = 2e^3t - 2e^-t, u(t) = exp(3t) + 1/e^t => 1
        [e^{3t} + e^{-t}; 2 e^{3t} - 2 e^{-t}] => 1
        e^(3t) (1, 2) => 0 => At t = 0
        (2, 0) => 0",
    );
    assert_marks(
        "system: [x' = y, y' = -x + 1]",
        &["ode"],
        "
        c1 (cos t, -sin t) + c2 (sin t, cos t) + (1, 0) => 1
        x = C_1 cos(t + 1) + 2C_2 sin(t) + 1 + cos(t), y = -C_1 sin(t + 1) + 2C_2 cos(t) - sin(t) => 1
        A (cos t, -sin t) + B (sin t, cos t) + (1, 0), A, B ∈ R => 1
        x = a cos t + b sin t + 1, y = b cos t - a sin t => 1
        x = A cos(t + B) + 1, y = -A sin(t + B) => marked by hand
        x = A cos(t + B) + 1, y = A sin(t + B) => 0 => does not satisfy
        c1 (cos t, -sin t) + (1, 0) => 0.5 => incomplete
        c1 (cos t, -sin t) + c2 (sin t, cos t) => 0",
    );
    assert_marks(
        "{matrix: [0 1; 0 0], find: [exponential]}",
        &["exponential"],
        "[1 t; 0 1] => 1\n[1 e^t; 0 1] => 0",
    );
    assert_marks(
        "{matrix: [0 1; 1 0], find: [exponential]}",
        &["exponential"],
        "
        [cosh t, sinh t; sinh t, cosh t] => 1 => cosh(t)
        [ch(t) sh(t); sh(t) ch(t)] => 1
        [cosh (t) sinh (t); sinh (t) cosh (t)] => 1
        cosh(t) [1 0; 0 1] - senh(-t) [0 1; 1 0] => 1
        [cosh t, -sinh t; sinh t, cosh t] => 0
        [cos t, sin t; sin t, cos t] => 0",
    );
    assert_marks(
        "system: [x' = 2y, y' = 2x]",
        &["ode"],
        "x = a cosh 2t + b sinh 2t, y = a sinh 2t + b cosh 2t => 1\nc1 (ch 2t, sh 2t) + c2 (sh 2t, ch 2t) => 1",
    );
}

#[test]
fn the_general_solution_of_a_recurrence() {
    // The roots are 2 and −1, and 9d = 3d + 2d + 1 gives d = 1/4.
    assert_marks(
        "recurrence: {coefficients: [1, 2], from: 1, letter: u, index: n, forcing: 3^n}",
        &["powers"],
        "
        c1 2^n + c2 (-1)^n + 3^n/4 => 1
        u_n = A (-1)^(n+1) + B 2^(n-1) + (3^n + 2^n)/4 => 1
        α (2^n + (-1)^n) + β 2^n + 0.25*3^n => 1
        u_n = λ 2^n + μ (-1)^n + 3^n/4 => 1
        c1 2^n + 3^n/4 => 0.5 => incomplete
        c1 2^n + c2 2^(n+1) + 3^n/4 => 0.5 => incomplete
        c1 2^n + c2 (-1)^n => 0 => does not satisfy the recurrence
        c1 (-2)^n + c2 + 3^n/4 => 0",
    );
    for (coefficients, cases) in [
        ("[4, -4]", "(a + b k) 2^k => 1\nk1 2^n + k2 n 2^n => 1\nc1 2^k + c2 2^k => 0.5"),
        ("[0, -1]", "A cos(kπ/2) + B sin(kπ/2) => 1\nc1 i^k + c2 (-i)^k => 1\nc1 + c2 (-1)^k => 0"),
        ("[1, 1]", "c1 ((1+√5)/2)^k + c2 ((1-√5)/2)^k => 1\nc1 ((1+√5)/2)^k => 0.5"),
        ("[3, 0]", "c 3^k => 1\nC*3^(k-1) => 1\n3^k => 0"),
        ("[0]", "0 => marked by hand"),
    ] {
        assert_marks(&format!("recurrence: {{coefficients: {coefficients}}}"), &["powers"], cases);
    }
}

#[test]
fn steady_states_portraits_and_choices() {
    assert_marks(
        "{matrix: [0.95 0.03; 0.05 0.97], find: [steady-state]}",
        &["steady-state"],
        "
        (3/8, 5/8) => 1
        q = 1/8 [3; 5] => 1
        37.5%, 62.5% => 1
        0,375; 0,625 => 1
        (0.38, 0.63) => 1
        38%, 63% => 1
        x = 3/8, y = 5/8 => 1
        y = 5/8, x = 3/8 => can be read in two ways
        (3, 5) => 0.5 => must add up to 1
        (1/2, 1/2) => 0 => not a steady state",
    );
    assert_marks(
        "{matrix: [-1 -2; 2 -1], find: [phase-portrait]}",
        &["phase-portrait"],
        "
        spiral sink => 1
        An asymptotically stable focus. => 1
        stabiler Strudel => 1
        устойчивый фокус => 1
        spiral => 1
        sink => marked by hand
        unstable spiral => 0.5
        saddle point => 0
        spiral or centre => not understood
        a whirlpool => not understood",
    );
    assert_marks(
        "{statement: a, choices: [red, green, blue], correct: [1, 3]}",
        &["answer"],
        "
        1, 3 => 1
        (c) and (a) => 1
        red;blue => 1
        3 => 0.5
        1, 2, 3 => 0.5
        1, 2 => 0
        7 => not understood",
    );
    assert_marks(
        "{statement: a, choices: ['2', '1', '5'], correct: 1}",
        &["answer"],
        "2 => can be read in two ways\na => 1\n5 => 0",
    );
    assert_marks(
        "{statement: a, correct: false}",
        &["answer"],
        "FALSE => 1\nfaux => 1\nT => 0\nmaybe => not understood",
    );
}

/// The self-check tests what is typed, and does not ask whether that is all.
#[test]
fn the_self_check_gives_the_same_verdicts() {
    let cases: Value = serde_yaml::from_str(&from_repository("tests/fixtures/typed-answers.yaml")).unwrap();
    for case in items(&cases) {
        let (mut problem, mut eigenvalues) = (case["problem"].clone(), String::new());
        (problem["id"], problem["find"]) =
            ("1".into(), "characteristic-polynomial, eigenvalues, eigenvectors".into());
        let attempts =
            Vec::from_iter(items(&case["attempts"]).iter().filter(|attempt| attempt["typed"] != ""));
        let place = |attempt: &Value| {
            ["polynomial", "eigenvalue", "eigenvector"]
                .iter()
                .position(|field| attempt["field"] == *field)
                .unwrap()
        };
        let row = |attempt: &&Value| {
            let mut cells = vec![
                String::new(),
                if place(attempt) == 2 { eigenvalues.clone() } else { String::new() },
                String::new(),
            ];
            cells[place(attempt)] = brief(&attempt["typed"]);
            eigenvalues = if place(attempt) == 1 { cells[1].clone() } else { eigenvalues.clone() };
            cells
        };
        let pages = marked(
            &problem.to_string(),
            &["characteristic-polynomial", "eigenvalues", "eigenvectors"],
            &Vec::from_iter(attempts.iter().map(row)),
        );
        for (attempt, (_, page)) in attempts.iter().zip(pages) {
            let section = page.split("<section").nth(1 + place(attempt)).unwrap();
            let notes =
                section.split("</strong>").nth(1).unwrap().replace("<p>The answer is incomplete.</p>", "");
            let verdict = match brief(&attempt["verdict"]).as_str() {
                "unread" => section.contains("pending"),
                "wrong" => !section.contains("class=\"right") && notes.contains("<p>"),
                _ => {
                    !section.contains("class=\"wrong")
                        && !section.contains("pending")
                        && !notes.contains("<p>")
                }
            };
            assert!(verdict, "{attempt}: {section}");
            contains(
                section,
                &[attempt["says"]
                    .as_str()
                    .filter(|says| attempt["verdict"] == "wrong" && !says.starts_with("at 3"))
                    .unwrap_or_default()],
            );
        }
    }
}

type Rows = [[i64; 3]; 3];

fn product(a: Rows, b: Rows) -> Rows {
    [0, 1, 2].map(|i| [0, 1, 2].map(|j| (0..3).map(|k| a[i][k] * b[k][j]).sum()))
}

fn transposed(a: Rows) -> Rows {
    [0, 1, 2].map(|i| [0, 1, 2].map(|j| a[j][i]))
}

proptest! {
    #![proptest_config(seeded(25))]
    #[test]
    fn disguises_are_right_and_each_slip_is_named(
        shears in [1..3i64, 1..3, 1..3, 1..3, 1..3],
        order in Just([0usize, 1, 2]).prop_shuffle(),
        scale in select(&["", "-2", "(1/3)", "√2", "(1+i)", "0.5"][..]),
        brackets in select(&[["(", ", ", ")"], ["[", "; ", "]"], ["[", " ", "]^T"], ["<", ",", ">"]][..]),
        mix in 1..4i64,
    ) {
        let shear = |(i, j): (usize, usize), by: i64| [0, 1, 2].map(|row| [0, 1, 2].map(|column| if (row, column) == (i, j) { by } else { (row == column).into() }));
        let each = [(2, 1), (0, 1), (1, 2), (2, 0), (1, 0)].into_iter().zip(shears);
        let (p, inverse) = each.fold((shear((0, 1), 0), shear((0, 1), 0)), |(p, inverse), (place, by)| (product(p, shear(place, by)), product(shear(place, -by), inverse)));
        let diagonal = |values: [i64; 3]| [0, 1, 2].map(|i| [0, 1, 2].map(|j| if i == j { values[i] } else { 0 }));
        let (values, a) = ([2, 2, -5], product(product(p, diagonal([2, 2, -5])), inverse));
        // Another basis of the plane, in another order.
        let columns = order.map(|j| transposed(product(p, [[1, 1, 0], [mix, mix + 1, 0], [0, 0, 1]]))[j]);
        let vector = |own: [i64; 3]| format!("{scale}{}{}{}", brackets[0], own.map(|x| x.to_string()).join(brackets[1]), brackets[2]);
        let (listed, in_order) = (|all: [[i64; 3]; 3]| all.map(vector).join(", "), order.map(|j| values[j]));
        let [basis, form] = [transposed(columns), diagonal(in_order)].map(|own| format!("{own:?}"));
        let (powers, turned) = (format!("{basis} {form}^k {basis}^-1"), diagonal([in_order[1], in_order[2], in_order[0]]));
        let right = [format!("{in_order:?}"), listed(columns), format!("{scale}{basis}"), form, powers];
        let with = |place: usize, typed: String| (0..5).map(|k| if k == place { typed.clone() } else { right[k].clone() }).collect::<Vec<_>>().join("|");
        let own_diagonal = [0, 1, 2].map(|i| a[i][i]);
        prop_assume!(own_diagonal.iter().all(|entry| !values.contains(entry)) && inverse.iter().all(|row| { let image = product(a, transposed([*row; 3])); values.iter().all(|value| (0..3).any(|i| image[i][0] != value * row[i])) }));
        let cases = [
            format!("{} => 5", right.join("|")),
            format!("{} => 4 => diagonal entries", with(0, format!("{own_diagonal:?}"))),
            format!("{} => 4 => signs are reversed", with(0, "-2, 5".to_owned())),
            format!("{} => 4 => left eigenvector", with(1, listed(inverse))),
            format!("{} => 4.667 => zero vector", with(1, listed([columns[0], [0; 3], columns[2]]))),
            format!("{} => 4.667 => linearly dependent", with(1, listed([columns[0], columns[0].map(|x| 3 * x), columns[2]]))),
            format!("{} => 4 => not in the same order", with(3, format!("{turned:?}"))),
        ];
        assert_marks(&format!("{{matrix: {a:?}, find: [eigenvalues, eigenvectors, diagonalization, powers], points: 5}}"), &["eigenvalues", "eigenvectors", "P", "D", "powers"], &cases.join("\n"));
    }
}
