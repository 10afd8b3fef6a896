//! The iterative methods, against plain arithmetic in doubles and against closed forms.

use crate::harness::{brief, contains, items, lacks, record, refusal, rendered, seeded, working};
use crate::numerical::{Grid, assert_near, grid, identity, number, typed};
use eigensheet::*;
use proptest::prelude::*;
use serde_json::{Value, json};

fn iterations(matrix: &str, method: &str) -> Vec<Value> {
    items(&record(&format!("{{matrix: {matrix}, digits: 15, methods: [{method}]}}"))["methods"][0]["iterations"]).to_vec()
}

fn page(matrix: &str, method: &str) -> String {
    working(&format!("{{matrix: '{matrix}', methods: [{method}]}}"))
}

fn symmetric() -> impl Strategy<Value = Grid> {
    (2..=4usize, prop::collection::vec(-900..=900, 16)).prop_map(|(n, entries)| {
        Grid::from_fn(n, n, |i, j| f64::from(entries[4 * i.min(j) + i.max(j)]) / 100.0)
    })
}

proptest! {
    #![proptest_config(seeded(25))]
    #[test]
    fn vector_iterations_follow_their_rules(a in symmetric()) {
        let (n, ones) = (a.nrows(), Grid::from_element(a.nrows(), 1, 1.0));
        let quotient = |x: &Grid| (x.transpose() * &a * x)[0] / x.norm_squared();
        let solved = |shift: f64, x: &Grid| (&a - identity(n) * shift).lu().solve(x).unwrap();
        let mut x = ones.clone();
        for step in iterations(&typed(&a), "power: {steps: 4}") {
            let y = &a * &x;
            let largest = y[y.column(0).iamax()];
            x = y / largest;
            assert_near(&grid(&step["vector"]), &x);
            prop_assert!((number(&step["estimate"], 0.0) - largest).abs() < 1e-9);
        }
        for (method, shift) in [("inverse-iteration: {steps: 4, shift: 1/3, estimate: rayleigh}", Some(1.0 / 3.0)), ("rayleigh-iteration: {steps: 2}", None)] {
            let mut x = ones.clone();
            for step in iterations(&typed(&a), method) {
                x = solved(shift.unwrap_or(quotient(&x)), &x).normalize();
                assert_near(&grid(&step["vector"]), &x);
                prop_assert!((number(&step["estimate"], 0.0) - quotient(&x)).abs() < 1e-9);
            }
        }
    }

    #[test]
    fn matrix_iterations_follow_their_rules(a in symmetric()) {
        let mut expected = a.clone();
        for step in iterations(&typed(&a), "qr: {steps: 4}") {
            let qr = expected.qr();
            expected = qr.r() * qr.q();
            assert_near(&grid(&step["matrix"]), &expected);
        }
        let sorted = |mut values: Vec<f64>| {
            values.sort_by(f64::total_cmp);
            Grid::from_column_slice(values.len(), 1, &values)
        };
        for method in ["jacobi: {tolerance: 1e-9}", "qr: {shift: wilkinson, steps: 40}"] {
            let last = grid(&iterations(&typed(&a), method).last().unwrap()["matrix"]);
            assert_near(&sorted(last.diagonal().as_slice().to_vec()), &sorted(a.symmetric_eigenvalues().as_slice().to_vec()));
        }
    }
}

#[test]
fn the_exact_iteration_does_not_drift() {
    let (matrix, method) = ("9 7 -7; 6 9 -6; 6 7 -4", "power: {start: [1, 1, 2], steps: 200}");
    assert_eq!(iterations(&format!("'{matrix}'"), method)[199]["estimate"], "3.00000000000000");
    contains(
        &page(matrix, method),
        &["λ₁ is dominant, but x₀ has no component", "converge to λ₂ instead", "≈ 0.667"],
    );
}

#[test]
fn a_tie_between_pivots_goes_to_the_first_and_a_hidden_zero_is_zero() {
    let steps = iterations("'2 1 0; 1 2 1; 0 1 2'", "jacobi: {steps: 2}");
    assert_eq!(
        brief(&steps[0]["matrix"]),
        "3 0 0.707106781186548; 0 1 0.707106781186548; 0.707106781186548 0.707106781186548 2"
    );
    assert_eq!(steps[1]["matrix"][0][2], "0");
    // The first rotation leaves √2/2 − √2/2 at (2, 3), so that a second ends it.
    assert_eq!(iterations("'2 1 1; 1 2 1; 1 1 2'", "jacobi").len(), 2);
    // Here step k leaves 2·3ᵏ/(9ᵏ + 1) beside the diagonal.
    assert_eq!(
        iterations("'2 1; 1 2'", "qr: {steps: 200}")[199]["matrix"][0][1],
        "7.52972389919805*10^(-96)"
    );
}

#[test]
fn what_goes_wrong_is_explained() {
    for (matrix, method, why) in [
        ("0 1; 1 0", "power: {start: [1, 0]}", "have the same modulus"),
        ("1 -2; 2 1", "power", "keeps rotating"),
        ("1 1; 0 1", "power", "is defective"),
        ("1 -1; 1 -1", "power", "Step 1 gives the zero vector"),
        ("2 1; 1 2", "inverse-iteration: {shift: 3}", "is itself an eigenvalue"),
        ("2 1; 1 2", "inverse-iteration: {shift: 2, start: [1, 0]}", "equally near"),
        ("2 1; 1 2", "rayleigh-iteration", "μ₀ is exactly an eigenvalue"),
        ("2 1; 1 3", "rayleigh-iteration: {steps: 200}", "some 60 digits"),
        ("0 -1; 1 0", "rayleigh-iteration", "None is real"),
        ("0 1; 1 0", "qr: {tolerance: 0.01}", "not met within 200 steps"),
        ("1 2; 2 4", "qr", "has a 0 on its diagonal"),
        ("1 -2 0; 2 1 1; 1 0 0", "qr: {tolerance: 1e-3}", "A block of order 2 stays"),
        ("5", "jacobi", "no step is needed"),
    ] {
        contains(&page(matrix, method), &[why]);
    }
    contains(&refusal("{matrix: '1 2; 3 4', methods: jacobi}"), &["(1, 2) and (2, 1) differ", "use `qr`"]);
    contains(&refusal("{matrix: 1, methods: [qr: {steps: 201}]}"), &["from 1 to 200"]);
    contains(&refusal("{matrix: 1, methods: [qr: {tolerance: 0}]}"), &["at least 1e-50"]);
    contains(&refusal("{matrix: '1e300 1; 1 1', methods: [power: {steps: 200}]}"), &["fewer `steps`"]);
}

#[test]
fn there_is_no_polynomial_unless_it_is_asked_for() {
    let yaml = |rest: &str| format!("{{matrix: '2 1; 1 3', methods: [power: {{tolerance: 0.01}}], {rest}}}");
    lacks(&(working(&yaml("")) + &working(&yaml("find: eigenvalues"))), &["det", "polynomial"]);
    contains(&working(&yaml("find: characteristic-polynomial")), &["Faddeev", "λ² − 5λ + 5"]);
    contains(&rendered(&yaml(""), Format::Text, Sheet::Questions), &["less than 0.01", "x₀ = (1, 1)ᵀ"]);
    let method = &record(&yaml(""))["methods"][0];
    assert_eq!(
        (&method["options"], method.get("charpoly")),
        (&json!({"tolerance": "1/100", "start": ["1", "1"], "estimate": "largest"}), None)
    );
    // 4, 3.75, 3.666…, 3.636…, 3.625, 3.6206…
    assert_eq!(items(&method["iterations"]).len(), 6);
    lacks(&working("{matrix: '2 1; 1 3', methods: all}"), &["Power method"]);
}

/// Rutishauser's LR algorithm at order 2, with `error` added to an entry.
struct Lr(i64);

impl Method for Lr {
    fn describe(&self) -> Description {
        Description::new("lr", "LR algorithm", "").alias("qr").iterative().order_limit(2)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let mut a = task.matrix().clone();
        task.iterate(work, |_, _| {
            let lower = |entry: Scalar| {
                Matrix::from_fn(2, 2, |i, j| if i > j { entry.clone() } else { i64::from(i == j).into() })
            };
            let multiple = &a[(1, 0)] / &a[(0, 0)];
            a = (&(&lower(-&multiple) * &a) * &lower(multiple)).shifted(&self.0.into());
            Some(Approximation::Similar(a.clone()))
        })
    }
}

#[test]
fn a_plugin_hands_in_approximations_which_are_checked() {
    let solve = |error: i64| {
        let mut registry = Registry::standard();
        registry.register(Box::new(Lr(error))).unwrap();
        Solutions::from_yaml("{matrix: '2 1; 1 2', methods: [qr: {tolerance: 0.1}]}", &registry)
    };
    let found: Value =
        serde_json::from_slice(&solve(0).unwrap().render(Format::Json, Sheet::Solutions).unwrap()).unwrap();
    let steps = items(&found["problems"][0]["methods"][0]["iterations"]);
    assert_eq!((steps.len(), brief(&steps[0]["matrix"])), (4, "5/2 1; 3/4 3/2".into()));
    contains(&solve(1).unwrap_err().to_string(), &["`lr`", "other eigenvalues than A"]);
}

#[test]
fn the_key_has_the_caveats_of_the_solution() {
    for (matrix, method, caveat) in [
        ("[-6 9 3; 0 8 -2; 0 -1 7]", "power", &["λ₁ = 9", "The dominant eigenvalue λ₁ is not found"][..]),
        ("[2 1; 1 2]", "inverse-iteration", &["λ₂ = 1", "nearest to the shift, λ₂, is not found"]),
        ("[2 1; 0 2]", "power", &["slows the iteration"]),
        ("[0 1; 1 0]", "qr", &["same modulus"]),
        ("[2 1; 1 2]", "qr: {shift: rayleigh}", &["has not decreased"]),
    ] {
        let set = format!("{{matrix: {matrix}, methods: [{method}]}}");
        let key = crate::harness::rendered(&set, eigensheet::Format::Text, eigensheet::Sheet::Answers);
        contains(&key.replace('\n', " "), caveat);
    }
}
