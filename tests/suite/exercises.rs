//! Questions as a book prints them, and the results that go with them. The values are found by hand, or in doubles.

use crate::harness::{brief, contains, items, lacks, record, refusal, rendered, seeded, sheet, working};
use crate::numerical::{
    Grid, assert_near, exponential, grid, grid_at, identity, matrices, number, power, typed, with_letter,
};
use eigensheet::{Format, Sheet};
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

fn small(order: usize) -> impl Strategy<Value = Grid> {
    prop::collection::vec(-3..=3i32, order * order)
        .prop_map(move |entries| Grid::from_fn(order, order, |i, j| entries[order * i + j].into()))
}

/// As `+ (2) x + (-1) y`.
fn combination(row: impl Iterator<Item = f64>, terms: &[&str]) -> String {
    row.zip(terms).map(|(number, term)| format!("+ ({number}) {term}")).collect()
}

fn results(yaml: &str) -> Value {
    lacks(&working(yaml), &["+ −1", "− −1", "⟦", "e⁰"]);
    record(yaml)["results"].clone()
}

/// The special value or the interval that holds it.
fn case_at(parametric: &Value, at: f64) -> &Value {
    let end = |end: &Value, infinity: f64| if end.is_null() { infinity } else { number(end, 0.0) };
    let special =
        items(&parametric["special"]).iter().find(|case| (number(&case["at"], 0.0) - at).abs() < 1e-9);
    let holds = |case: &&Value| end(&case["from"], f64::MIN) < at && at < end(&case["to"], f64::MAX);
    special.or_else(|| items(&parametric["intervals"]).iter().find(holds)).unwrap()
}

type Forcing = (&'static str, fn(f64) -> f64);

const FORCINGS: [Forcing; 9] = [
    ("0", |_| 0.0),
    ("3", |_| 3.0),
    ("t^2 - t", |t| t * t - t),
    ("e^t", f64::exp),
    ("2t e^(-2t)", |t| 2.0 * t * (-2.0 * t).exp()),
    ("cos t", f64::cos),
    ("e^(-t) sin(2t) + 1", |t| (-t).exp() * (2.0 * t).sin() + 1.0),
    ("exp(2t)/2", |t| (2.0 * t).exp() / 2.0),
    ("cosh t - t sinh(2t)", |t| t.cosh() - t * (2.0 * t).sinh()),
];
const STEP_FORCINGS: [Forcing; 5] = [
    ("0", |_| 0.0),
    ("2", |_| 2.0),
    ("n^2", |n| n * n),
    ("n 2^n", |n| n * n.exp2()),
    ("(-1)^n + 3^(n+1)", |n| (-1f64).powf(n) + 3f64.powf(n + 1.0)),
];

proptest! {
    #![proptest_config(seeded(40))]
    #[test]
    fn sources_give_their_matrix(a in small(3)) {
        let rows = [0, 1, 2].map(|i| combination(a.row(i).iter().copied(), &["x", "y", "z"]));
        let [x, y, z] = &rows;
        let of = |source: String| grid(&record(&format!("{{{source}, find: [matrix]}}"))["matrix"]);
        prop_assert_eq!(&of(format!("system: [x' = {x}, dy/dt = {y}, z'(t) = {z}]")), &a);
        prop_assert_eq!(&of(format!("map: {{rule: '(x, y, z) -> ({x}, {y}, {z})'}}")), &a);
        assert_near(&of(format!("form: x ({x}) + y ({y}) + z ({z})")), &((&a + a.transpose()) / 2.0));
    }

    #[test]
    fn maps_of_polynomials_and_matrices(b in small(2)) {
        let of = |map: String| grid(&record(&format!("{{map: {map}, find: [matrix]}}"))["matrix"]);
        let [c, d, e, h] = [b[0], b[1], b[2], b[3]];
        let expected = Grid::from_row_slice(3, 3, &[1.0 + e, h, h * h + 2.0 * d, 0.0, 1.0 + c, 2.0 * h, 0.0, 0.0, 1.0 + 2.0 * c]);
        prop_assert_eq!(of(format!(r#"{{domain: P2, rule: "p -> p(x + ({h})) + ({c}) x p' + ({d}) p'' + ({e}) p(0)"}}"#)), expected);
        let image = |j: usize| { let x = Grid::from_fn(2, 2, |row, column| f64::from(2 * row + column == j)); &b * &x - x.transpose() };
        prop_assert_eq!(of(format!("{{domain: M2, rule: 'X -> {} X - X^T'}}", typed(&b))), Grid::from_fn(4, 4, |i, j| image(j)[(i / 2, i % 2)]));
    }

    #[test]
    fn forced_solutions_satisfy_the_equation(a in matrices(), forcings in prop::collection::vec(select(&FORCINGS[..]), 6)) {
        let (n, t, step) = (a.nrows(), 0.4, 1e-5);
        let typed_forcing = Vec::from_iter(forcings[..n].iter().map(|own| own.0)).join(", ");
        let ode = &results(&format!("{{matrix: {}, digits: 15, find: [ode: {{initial: random, forcing: [{typed_forcing}]}}]}}", typed(&a)))["ode"];
        assert_near(&grid_at(&ode["solution"], 0.0), &grid(&ode["initial"]));
        for solution in [Some(&ode["solution"]), ode.get("particular")].into_iter().flatten() {
            let rate = (grid_at(solution, t + step) - grid_at(solution, t - step)) / (2.0 * step);
            let residual = rate - &a * grid_at(solution, t) - Grid::from_fn(n, 1, |i, _| forcings[i].1(t));
            prop_assert!(residual.amax() < 1e-4, "{residual}");
        }
    }

    #[test]
    fn terms_follow_the_recurrence(row in prop::collection::vec(-3..=4i32, 1..4), from in 0..4usize, forcing in select(&STEP_FORCINGS[..])) {
        let (order, start) = (row.len(), &[1, -2, 3][..row.len()]);
        let source = format!("coefficients: {row:?}, from: {from}, letter: u, index: n, forcing: {}", forcing.0);
        let [particular, general] = [format!(", initial: {start:?}"), String::new()].map(|rest| results(&format!("{{recurrence: {{{source}{rest}}}, digits: 15}}"))["powers"].clone());
        let next = |k: usize, earlier: &dyn Fn(usize) -> f64| (0..order).map(|j| f64::from(row[j]) * earlier(k + order - 1 - j)).sum::<f64>() + forcing.1(k as f64);
        let mut terms: Vec<f64> = [vec![f64::NAN; from], start.iter().map(|&own| own.into()).collect()].concat();
        (from..from + 6).for_each(|k| terms.push(next(k, &|j| terms[j])));
        let first = |result: &Value| result["valid_from"].as_u64().unwrap() as usize;
        prop_assert!((from..=from + order).contains(&first(&particular)));
        for (k, term) in terms.iter().enumerate().skip(first(&particular)) {
            prop_assert!((number(&particular["term"], k as f64) - term).abs() < 1e-6 * (1.0 + term.abs()));
        }
        let one = [("c1", 2.0), ("c2", -1.0), ("c3", 5.0)].iter().fold(general["term"].clone(), |term, (letter, value)| with_letter(&term, letter, *value));
        let k = first(&general);
        prop_assert!((next(k, &|j| number(&one, j as f64)) - number(&one, (k + order) as f64)).abs() < 1e-5);
    }

    #[test]
    fn only_real_eigenvalues_count(a in matrices()) {
        let [all, real] = ["complex", "real"].map(|over| results(&format!("{{matrix: {}, over: {over}, find: [eigenvectors, diagonalization]}}", typed(&a))));
        let kept = Vec::from_iter(items(&all["eigenvalues"]).iter().filter(|at| !brief(&at["value"]).contains('I')).cloned());
        prop_assert_eq!(items(&real["eigenvalues"]), &kept[..]);
        prop_assert_eq!(real["diagonalization"].is_null(), all["diagonalization"].is_null() || kept.len() < items(&all["eigenvalues"]).len());
    }

    #[test]
    fn polynomials_in_a_multiply_out(a in matrices(), c in -3..=3i32) {
        let (n, inverse) = (a.nrows(), a.clone().try_inverse().filter(|_| a.determinant().abs() > 1e-9));
        let of = format!("A^5 + ({c})A^2 - 2I{}", if inverse.is_some() { " + A^-1" } else { "" });
        let found = results(&format!("{{matrix: {}, digits: 15, find: [function: {{of: {of}}}, cayley-hamilton]}}", typed(&a)));
        let value = power(&a, 5) + power(&a, 2) * f64::from(c) - identity(n) * 2.0 + inverse.clone().unwrap_or(&a * 0.0);
        assert_near(&grid(&found["function"]["value"]), &value);
        let sum: f64 = items(&with_letter(&found["function"]["eigenvalues"], "I", 0.0)).iter().map(|own| number(own, 0.0)).sum();
        prop_assert!(items(&found["function"]["eigenvalues"]).len() == n && (sum - value.trace()).abs() < 1e-6);
        (2..=n).for_each(|k| assert_near(&grid(&found["cayley-hamilton"]["powers"][k - 2]), &power(&a, k)));
        match inverse {
            Some(inverse) => assert_near(&grid(&found["cayley-hamilton"]["inverse"]), &inverse),
            None => prop_assert!(found["cayley-hamilton"]["inverse"].is_null()),
        }
    }

    #[test]
    fn hidden_entries_are_found_again(a in small(2), eigenvalue in -3..=3i32) {
        let [w, y, x, z] = [a[0], a[1], a[2], a[3]];
        let unknowns = |matrix: String, letters: &str, given: String| results(&format!("{{matrix: {matrix}, parameters: [{letters}], find: [unknowns: {{{given}}}]}}"))["unknowns"].clone();
        let lambda = f64::from(eigenvalue);
        let found = unknowns(format!("[[a, {x}], [{y}, b]]"), "a, b", format!("eigenvalue: {lambda}, eigenvector: [1, 2]"));
        prop_assert_eq!(["a", "b"].map(|letter| number(&found[0][letter], 0.0)), [lambda - 2.0 * x, lambda - y / 2.0]);
        let found = unknowns(format!("[[a, 1], [b, {z}]]"), "a, b", format!("charpoly: x^2 - ({}) x + ({})", w + z, w * z - y));
        prop_assert_eq!(["a", "b"].map(|letter| number(&found[0][letter], 0.0)), [w, y]);
        let found = unknowns(format!("[[a, {x}], [{y}, a]]"), "a", format!("eigenvalue: {lambda}"));
        prop_assert_eq!(items(&found).len() as f64, if x * y == 0.0 { 1.0 } else { 1.0 + (x * y).signum() });
        prop_assert!(items(&found).iter().all(|own| ((number(&own["a"], 0.0) - lambda).powi(2) - x * y).abs() < 1e-9));
    }

    #[test]
    fn closed_forms_hold_at_every_value(entries in [0, 1, 2].map(|_| select(&["a", "a", "1", "0", "2a", "1-a", "-2"][..])), at in -2..=2i32) {
        let (matrix, at) = (json!([[entries[0], entries[1].replace("2a", "2*a")], ["0", format!("a+({})", entries[2])]]).to_string().replace("2a", "2*a"), f64::from(at));
        let a = grid(&with_letter(&serde_json::from_str(&matrix).unwrap(), "a", at));
        prop_assume!(entries[2] != "1-a" || entries[..2].iter().any(|own| own.contains('a')));
        let found = &results(&format!("{{matrix: {matrix}, parameters: [a], find: [powers, exponential, ode: {{initial: [1, 2]}}]}}"))["parametric"];
        let case = Some(case_at(found, at)).filter(|case| case.get("at").is_some()).unwrap_or(found);
        let formula = |result: &str, key: &str| with_letter(&case[result][key], "a", at);
        assert_near(&grid_at(&formula("powers", "formula"), 4.0), &power(&a, 4));
        assert_near(&grid_at(&formula("exponential", "formula"), 0.3), &exponential(&(&a * 0.3)));
        assert_near(&grid_at(&formula("ode", "solution"), 0.3), &(exponential(&(&a * 0.3)) * Grid::from_row_slice(2, 1, &[1.0, 2.0])));
    }

    #[test]
    fn each_case_agrees_with_its_own_matrix(b in small(2), at in -4..=4i32) {
        for (find, matrix, keys) in [
            ("quadratic-form", format!("[[{}, a], [a, a + ({})]]", b[0], b[1]), &["signature"][..]),
            ("phase-portrait", format!("[[a, {}], [{}, {}]]", b[0], b[1], b[2]), &["type", "stability"]),
        ] {
            let general = results(&format!("{{matrix: {matrix}, parameters: [a], find: [{find}]}}"));
            let own = results(&format!("{{matrix: {matrix}, values: {{a: {at}}}, find: [{find}]}}"));
            keys.iter().for_each(|key| assert_eq!(case_at(&general["parametric"], at.into())[key], own[find][key], "{matrix} at {at}"));
        }
    }

    #[test]
    fn jordan_forms_are_the_partitions(total in 1..=7usize, largest in 1..=7usize) {
        fn partitions(total: usize, most: usize) -> usize {
            if total == 0 { 1 } else { (1..=most.min(total)).map(|first| partitions(total - first, first)).sum() }
        }
        let largest = largest.min(total);
        let forms = |given: String| items(&results(&format!("polynomials: {{{given}}}"))["jordan-forms"]).to_vec();
        prop_assert_eq!(forms(format!("characteristic: (x-2)^{total} (x+1)^2")).len(), 2 * partitions(total, total));
        let both = forms(format!("characteristic: (x-2)^{total}, minimal: (x-2)^{largest}"));
        prop_assert_eq!(both.len(), partitions(total - largest, largest));
        prop_assert!(both.iter().all(|form| form["2"][0] == largest));
        prop_assert_eq!(both, forms(format!("minimal: (x-2)^{largest}, order: {total}")));
    }
}

#[test]
fn textbook_values() {
    let of = |yaml: &str, path: &str| brief(record(yaml).pointer(path).unwrap());
    assert_eq!(of("form: 3x² + 3y² - 2xy", "/matrix"), "3 -1; -1 3");
    assert_eq!(of("map: {domain: P2, rule: p -> (1 - x^2) p' + 2x p}", "/matrix"), "0 1 0; 2 0 2; 0 1 0");
    assert_eq!(
        of("{matrix: [4 1; -2 1], find: [function: {of: A^3 - 2A + I}]}", "/results/function/eigenvalues"),
        "22 5"
    );
    assert_eq!(
        of("{matrix: [1 2 3; 2 1 -4; 1 0 2], find: [cayley-hamilton]}", "/results/cayley-hamilton/inverse/0"),
        "-2/17 4/17 11/17"
    );
    let resonant = results("{system: [x' = x + y, y' = x + y + t], find: [ode: {initial: [0, 0]}]}");
    let rest = (2f64.exp() - 3.0) / 8.0;
    assert_near(
        &grid_at(&resonant["ode"]["solution"], 1.0),
        &Grid::from_row_slice(2, 1, &[rest - 0.25, rest + 0.25]),
    );
    let term = &results("recurrence: {coefficients: [1, 2], initial: [1, 3], from: 1, letter: u, index: n}")
        ["powers"]["term"];
    assert_eq!([1.0, 2.0, 6.0].map(|k| number(term, k).round()), [1.0, 3.0, 43.0]);
}

#[test]
fn the_answer_is_in_the_terms_of_the_question() {
    let key = |yaml: &str| sheet(yaml, Sheet::Answers);
    contains(&key("system: [u' = 4u - v, v' = 2u + v]"), &["u(t) = ", "v(t) = "]);
    contains(&key("map: {domain: P2, rule: p -> (1 - x^2) p' + 2x p}"), &["1 + 2x + x²", "1 − x²"]);
    contains(
        &key("recurrence: {coefficients: [3], initial: [5], from: 1, letter: u, index: n, forcing: 2}"),
        &["uₙ = 2", "n ≥ 1"],
    );
    contains(&key("{matrix: [0 -6; 2 0], over: real}"), &["A has no real eigenvalue"]);
    contains(
        &key("{form: x^2 + 2b x y + 16y^2, parameters: [b]}"),
        &["If −4 < b < 4, the form is positive definite"],
    );
    contains(
        &key("{matrix: [a 1; 1 2], parameters: [a], find: [unknowns: {eigenvector: [1, 0]}]}"),
        &["No real values"],
    );
    lacks(&key("{matrix: [1-p p; p 1-p], parameters: [p], find: [powers]}"), &["limit"]);
    lacks(&sheet("system: [x' = 4x - y, y' = 2x + y]", Sheet::Questions), &["A ="]);
}

#[test]
fn a_map_may_have_its_argument_written_out() {
    for (rule, matrix, shown) in [
        ("a + bx + cx^2 -> (a + c) + 2b x + (3a - c) x^2", "1 0 1; 0 2 0; 3 0 -1", "T(a + bx + cx²) ="),
        ("L(at² + bt + c) = 2a t + b", "0 1 0; 0 0 2; 0 0 0", "L(at² + bt + c) ="),
        ("T(a_0 + a_1 x) = a1 + (a₀ - 4a_1)(x + 1)", "1 -3; 1 -4", "T(a₀ + a₁x) ="),
        ("[a b; c d] -> [2c a+c; b-2c d]", "0 0 2 0; 1 0 1 0; 0 1 -2 0; 0 0 0 1", "X₁ ="),
        ("T([[a, b], [c, d]]) = [[d, -b], [-c, a]] + a I", "1 0 0 1; 0 -1 0 0; 0 0 -1 0; 2 0 0 0", "X₁ ="),
        ("a + bX -> b + 2aX", "0 1; 2 0", "T(a + bX) ="),
        ("[a\u{a0}b; c d] → [d\u{a0}−b; −c a]", "0 0 0 1; 0 -1 0 0; 0 0 -1 0; 1 0 0 0", "X₁"),
        (
            r"$T\left(\begin{pmatrix} a & b \\ c & d \end{pmatrix}\right) = \begin{pmatrix} d & a + b \\ c & a \end{pmatrix}$",
            "0 0 0 1; 1 1 0 0; 0 0 1 0; 1 0 0 0",
            "X₁",
        ),
        (
            r"T\begin{bmatrix} x \\ y \end{bmatrix} = \begin{bmatrix} x - y \\ 2x \end{bmatrix}",
            "1 -1; 2 0",
            "T(x, y) =",
        ),
        ("T[x; y] = [y; 2x]", "0 1; 2 0", "T(x, y) ="),
    ] {
        let yaml = format!("map: {{rule: '{rule}'}}");
        assert_eq!(brief(&record(&yaml)["matrix"]), matrix, "{rule}");
        contains(&sheet(&yaml, Sheet::Answers), &[shown]);
    }
    assert_eq!(
        brief(&record("map: {domain: P2, rule: T(p)(x) = p(2x + 1)}")["matrix"]),
        "1 1 1; 0 2 4; 0 0 4"
    );
}

#[test]
fn books_differ_in_their_notation() {
    for (yaml, matrix) in [
        ("system: [ẋ₁ = x₂, ẋ₂ = -4x₁]", "0 1; -4 0"),
        (r"{system: [x' = chi x + y, y' = \chi y + ch t], values: {chi: 2}}", "2 1; 0 2"),
        ("system: [i1' = -2i1 + i2, i2' = 3i1]", "-2 1; 3 0"),
        (r#"map: {domain: P2, rule: "P -> (X^2 - 1) P'' + 2X P'"}"#, "0 0 -2; 0 2 0; 0 0 6"),
    ] {
        assert_eq!(brief(&record(yaml)["matrix"]), matrix, "{yaml}");
    }
    contains(&sheet("map: {domain: P1, rule: T(f(t)) = t f'(t)}", Sheet::Questions), &["T(f(t)) ="]);
}

#[test]
fn a_question_without_a_matrix_is_worked_by_cofactors() {
    let methods =
        |yaml: &str| Vec::from_iter(items(&record(yaml)["methods"]).iter().map(|own| own["method"].clone()));
    for source in ["system: [x' = y, y' = x]", "form: x y", "map: {domain: P7, rule: p -> p'}"] {
        assert_eq!(methods(source), ["cofactor"], "{source}");
        assert_eq!(methods(&format!("{{{source}, methods: [krylov]}}")), ["krylov"], "{source}");
    }
    for source in
        ["map: {domain: P8, rule: p -> p'}", "recurrence: {coefficients: [1, 1]}", "matrix: [0 1; 1 0]"]
    {
        assert_eq!(methods(source), ["faddeev-leverrier"], "{source}");
    }
}

#[test]
fn a_current_may_be_called_i() {
    let circuit = "system: [I' = -I - V, V' = 2I - V]";
    assert_eq!(brief(&record(circuit)["matrix"]), "-1 -1; 2 -1");
    contains(&sheet(circuit, Sheet::Answers), &["I(t) = ", "V(t) = "]);
    let latex = |yaml: &str| rendered(yaml, Format::Tex, Sheet::Solutions);
    contains(&latex(circuit), &[r"\mathbf{I}"]);
    let loops = "system: [I1' = -4I1 + 4I2 + 12, I_2' = -1.6 I₁ + 1.2 I₂ + 4.8, I1(0) = 0, I2(0) = 0]";
    contains(&sheet(loops, Sheet::Answers), &["I₁(t) = −8e", "I₂(t) = −4e"]);
    lacks(&latex(loops), &[r"\mathbf{I}"]);
    lacks(&latex(&format!("{{{circuit}, language: ru}}")), &[r"\mathbf{I}"]);
}

#[test]
fn a_question_may_take_more_letters_than_are_spare() {
    let transpose = "map: {rule: '[a b c; d e f; g h i] -> [a d g; b e h; c f i]'}";
    contains(&sheet(transpose, Sheet::Answers), &["(λ − 1)⁶(λ + 1)³"]);
    for letters in ["abcdefghjlmn", "ABCDEFGHJKLM"] {
        let squares = Vec::from_iter(letters.chars().map(|letter| format!("{letter}^2")));
        contains(&working(&format!("form: {}", squares.join(" + "))), &["positive definite"]);
    }
}

#[test]
fn a_form_by_cases_need_not_be_symmetric() {
    // Its symmetric part is [1 1; 1 b], and the eigenvalues coincide at b = 1.
    let key =
        sheet("{matrix: [1 2; 0 b], parameters: [b], find: [eigenvectors, quadratic-form]}", Sheet::Answers);
    contains(
        &key,
        &["If b > 1, the form is positive definite", "If b = 1, the form is positive semidefinite"],
    );
}

#[test]
fn a_rank_that_never_drops_holds_for_every_value() {
    let of =
        |matrix: &str| working(&format!("{{matrix: {matrix}, parameters: [a], find: [diagonalization]}}"));
    contains(&of("[1 1 0; 0 a 0; 0 0 1]"), &["has rank 1 for every a"]);
    contains(&of("[1 a 0; 0 1 0; 0 0 2]"), &["has rank 2 for all but finitely many a"]);
}

#[test]
fn a_discriminant_that_is_never_negative_is_said_to_be() {
    let of = |matrix: &str| working(&format!("{{matrix: {matrix}, parameters: [b], find: [eigenvalues]}}"));
    contains(&of("[2 b; b 3]"), &["4b² + 1 ≥ 0. This holds for every value of b."]);
    contains(&of("[2 b; b 3]"), &["λ₂ = (5 − √(4b² + 1))/2."]);
    lacks(&of("[2 b; 1 3]"), &["This holds for every value"]);
}

#[test]
fn a_form_keeps_its_name() {
    let named = sheet("form: Q(x, y) = x^2 + 4xy + y^2", Sheet::Solutions);
    contains(&named, &["Q(x, y) = x²", "max Q = Q("]);
    lacks(&named, &["f(", "Q(Q"]);
}

#[test]
fn one_eigenvalue_is_in_the_singular() {
    for yaml in [
        "matrix: [2 1; 0 2]",
        "{matrix: [1 0 0; 0 0 -1; 0 1 0], over: real}",
        "{matrix: [a 1; 0 a], parameters: [a]}",
    ] {
        contains(&sheet(yaml, Sheet::Answers), &["The only eigenvalue, with a basis of its eigenspace, is"]);
    }
}

#[test]
fn resonance_goes_through_the_eigenvectors() {
    contains(&working("system: [x1' = x1 + x2, x2' = x1 + x2 + t]"), &["x = Py", "y₁′ = 2y₁"]);
    contains(&working("system: [x' = y, y' = -x + cos t]"), &["raise the degree"]);
}

#[test]
fn an_error_names_the_term_at_fault() {
    for (yaml, words) in [
        ("system: [x' = x + x y, y' = x]", "the term `x y` is not linear"),
        ("system: [x' = t x]", "`t x` has a coefficient that depends on the time"),
        ("system: [x' = x + 1/t]", "`1/t` cannot be a forcing term"),
        ("system: [x'' = x]", "higher order"),
        ("system: [x' = x, y' = y, x(0) = 1]", "each unknown needs"),
        ("form: x^2 + x + y^2", "`x` is not of degree 2"),
        ("map: {rule: '(x, y) -> (x + 1, y)'}", "`1` is not linear"),
        ("map: {rule: '(x, y) -> (x, y, x)'}", "not into the same space"),
        ("map: {domain: P2, rule: p -> p + x p}", "`x p` takes the basis polynomial of degree 2 out of P2"),
        ("map: {rule: a + bx -> a x^2}", "`a x^2` takes the basis polynomial of degree 0 out of P1"),
        ("map: {rule: a + bx -> a b + x}", "`a b` is not linear"),
        ("map: {rule: a + bx^2 -> a}", "what is mapped to what"),
        ("map: {rule: a + ax -> a}", "two meanings"),
        ("map: {domain: P3, rule: a + bx + cx^2 -> a}", "does not belong to the `domain`"),
        ("map: {rule: '[a b; c d] -> a + d'}", "not a matrix of order 2"),
        ("system: [x' + x = y, y' = x]", "solve each equation for its own derivative"),
        ("system: [S' = -S, Inf' = S - Inf]", "a name that an unknown cannot have"),
        ("system: [ẍ = -x]", "higher order"),
        ("system: [x' = x + tanh t]", "the function tanh"),
        ("map: {domain: P99, rule: p -> p}", "the limit is 12"),
        ("polynomials: {characteristic: (x-1)^2, minimal: x-2}", "does not divide"),
        ("polynomials: {characteristic: (x-1)^20}", "limit of 60"),
        ("matrix: [x' = 2x + y, y' = x]", "write `system:"),
        ("matrix: 3x^2 + 2xy", "write `form:"),
        ("{matrix: [1 2; 2 4], find: [function: {of: A^-1}]}", "singular"),
        ("{matrix: [a b; b a], parameters: [a, b], find: [unknowns: {eigenvalue: 1}]}", "not linear"),
        ("{matrix: [1 a; 1 0], parameters: [a], find: [ode]}", "no one real formula"),
        ("{matrix: [1 1; 0 1], find: [ode: {forcing: [t]}]}", "has 1 component"),
        ("{matrix: [1 i; 0 1], over: real}", "complex entries"),
    ] {
        contains(&refusal(yaml), &[words, "help:"]);
    }
}

const SHEET: &str = "
variants: 2
seed: own numbers
problems:
  - {system: [x' = a x + y + e^(a t), y' = x + a y, x(0) = a, y(0) = 0], values: {a: [2, 3]}}
  - {form: a x^2 + 2xy + a y^2, values: {a: [2, 3]}, parts: [{find: [matrix]}, {find: [quadratic-form]}]}
  - {map: {domain: M2, rule: X -> a X + X^T}, values: {a: [2, 3]}}
  - {recurrence: {coefficients: [a], forcing: k, from: 1}, values: {a: [2, 3]}}
  - {polynomials: {characteristic: (x-a)^3}, values: {a: [2, 3]}}
  - {matrix: [0 -a; 1 0], over: real, values: {a: [2, 3]}, find: [eigenvectors, diagonalization]}
  - {matrix: [1 2; 0 3], values: {a: [2, 3]}, find: [function: {of: A^2 - a A^-1}, cayley-hamilton]}
  - {matrix: [k 2; 1 1], parameters: [k], values: {a: [2, 3]}, find: [unknowns: {eigenvalue: a}]}
  - {matrix: [k 1; 0 1], parameters: [k], find: [powers, exponential, ode, phase-portrait]}
  - {form: x^2 + k x y + y^2, parameters: [k]}
";

#[test]
fn each_student_has_her_own_in_every_format_and_language() {
    let project = crate::harness::Project::of(SHEET);
    project.run("build --format json").succeeds();
    let [first, second] =
        [1, 2].map(|k| project.json(&format!("output/set/v0{k}/record.json"))["problems"].clone());
    (0..8).for_each(|k| assert_ne!(first[k], second[k], "problem {k}"));
    for (language, detail) in
        ["en", "de", "es", "fr", "ru", "uk"].into_iter().zip(["full", "brief"].into_iter().cycle())
    {
        let yaml = format!("language: {language}\ndetail: {detail}{}", SHEET.replace("variants: 2", ""));
        for format in
            [Format::Markdown, Format::Html, Format::Tex, Format::Text, Format::Json, Format::Moodle]
        {
            lacks(&rendered(&yaml, format, Sheet::Solutions), &["⟦", "⟧"]);
        }
    }
}
