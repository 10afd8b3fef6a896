//! Powers, exponentials, differential equations, the real form and Dunford's decomposition.

use crate::harness::{brief, contains, lacks, record, records, refusal, rendered, seeded, working};
use crate::numerical::{
    Grid, assert_near, exponential, grid, grid_at, identity, matrices, number, power, typed,
};
use eigensheet::{Format, Sheet};
use proptest::prelude::*;
use serde_json::Value;

fn results(a: &Grid, scale: &str, find: &str) -> Value {
    let yaml = format!("{{matrix: {}, digits: 15, scale: {scale}, find: [{find}]}}", typed(a));
    lacks(&working(&yaml), &["+ −", "− −", " 1ᵏ", "e⁰", "√1 ", " 1i", " 1t"]);
    record(&yaml)["results"].clone()
}

fn scales() -> impl Strategy<Value = &'static str> {
    prop::sample::select(vec!["auto", "auto", "last", "unit"])
}

proptest! {
    #![proptest_config(seeded(60))]
    #[test]
    fn powers_are_repeated_products(a in matrices(), scale in scales()) {
        let found = results(&a, scale, "powers: {at: [0, 3]}, powers: {initial: random}");
        for (result, start) in [(&found["powers"], identity(a.nrows())), (&found["powers-2"], grid(&found["powers-2"]["initial"]))] {
            let first = result["valid_from"].as_u64().unwrap() as usize;
            for k in first..first + 5 {
                assert_near(&grid_at(&result["formula"], k as f64), &(power(&a, k) * &start));
            }
            let [far, further] = [60, 61].map(|k| power(&a, k) * &start);
            prop_assert_eq!(result["limit"].is_null(), (&far - further).iter().any(|step| step.abs() > 1e-3));
        }
        assert_near(&grid(&found["powers"]["values"]["3"]), &power(&a, 3));
    }

    #[test]
    fn solutions_follow_the_series(a in matrices(), scale in scales()) {
        let found = results(&a, scale, "ode: {initial: random}, exponential: {at: [-1/2]}");
        let (ode, flow) = (&found["ode"], exponential(&(&a * 0.3)));
        assert_near(&grid_at(&found["exponential"]["formula"], 0.3), &flow);
        assert_near(&grid(&found["exponential"]["values"]["-1/2"]), &exponential(&(&a * -0.5)));
        assert_near(&grid_at(&ode["solution"], 0.3), &(&flow * grid(&ode["initial"])));
        let at_zero = grid_at(&ode["basis"], 0.0).transpose();
        assert_near(&grid_at(&ode["basis"], 0.3).transpose(), &(&flow * &at_zero));
        prop_assert!(at_zero.determinant().abs() > 1e-9);
    }

    #[test]
    fn the_forms_multiply_out(a in matrices(), scale in scales()) {
        let found = results(&a, scale, "real-form, dunford");
        let [d, n] = ["D", "N"].map(|key| grid(&found["dunford"][key]));
        assert_near(&(&d + &n), &a);
        assert_near(&(&d * &n), &(&n * &d));
        assert_near(&power(&n, a.nrows()), &(&a * 0.0));
        prop_assert_eq!(found["real-form"].is_null(), n.iter().any(|entry| *entry != 0.0));
        if !found["real-form"].is_null() {
            let [p, c] = ["P", "C"].map(|key| grid(&found["real-form"][key]));
            assert_near(&(&a * &p), &(&p * c));
            prop_assert!(p.determinant().abs() > 1e-9);
        }
    }
}

#[test]
fn formulas_are_written_as_a_book_has_them() {
    let answer = |matrix: &str, find: &str| {
        let page =
            rendered(&format!("{{matrix: '{matrix}', find: [{find}]}}"), Format::Markdown, Sheet::Answers);
        page.replace(r"\left[\begin{array}", "").replace(r" \end{array}\right]", "")
    };
    contains(&answer("2 1; 0 2", "powers"), &[r"2^k & k \cdot 2^{k - 1} \\ 0 & 2^k"]);
    contains(&answer("2 0; 2 1", "powers"), &["2^{k + 1} - 2 & "]);
    contains(&answer("0 -1; 1 0", "exponential"), &[r"\cos t & -\sin t \\ \sin t & \cos t"]);
    contains(&answer("1 -1; 1 1", "powers"), &[r"(\sqrt2)^k {cc} \cos \left(\frac{k \pi}{4}\right)"]);
    contains(&answer("0 1; 0 0", "ode"), &[r"c_1 {r} 1 \\ 0 + c_2 \left({r} 0 \\ 1 + t {r} 1 \\ 0\right)"]);
    contains(
        &answer("0.9 0.2; 0.1 0.8", "powers: {initial: [3, 0]}"),
        &[r"2 + (0.7)^k \\ 1 - (0.7)^k", r"x_0 = {r} 2 \\ 1"],
    );
}

#[test]
fn an_angle_is_exact_or_certified() {
    let rotation = |matrix: &str| {
        record(&format!("{{matrix: '{matrix}', digits: 20, find: real-form}}"))["results"]["real-form"]["rotations"][0].clone()
    };
    assert_eq!(
        [brief(&rotation("-1 -3; 1 -1")["angle"]), brief(&rotation("-3 -4; 4 -3")["angle"])],
        ["(2*pi)/3", "pi-atan(4/3)"]
    );
    assert!((number(&rotation("-3 -4; 4 -3")["scale"], 0.0) - 5.0).abs() < 1e-15);
    // The cube roots of 2 lie at 2π/3 = 2.09439510239319549230…
    assert_eq!(rotation("0 1 0; 0 0 1; 2 0 0")["angle"], "2.0943951023931954923");
    // atan(4/3) = 0.92729521800…
    contains(&working("{matrix: '3 -4; 4 3', find: real-form}"), &["θ = arctan(4/3) ≈ 0.9272952"]);
}

#[test]
fn a_singular_matrix_has_a_late_formula_and_no_negative_power() {
    let yaml = "{matrix: '0 1 0; 0 0 0; 0 0 2', find: [powers: {at: [1, -1]}]}";
    contains(&working(yaml), &["for k ≥ 2.", "no negative powers"]);
    assert_eq!(
        record(yaml)["results"]["powers"]["values"].as_object().unwrap().keys().collect::<Vec<_>>(),
        ["1"]
    );
    contains(&refusal("{matrix: 2, find: [powers: {at: [1001]}]}"), &["from -1000 to 1000"]);
    contains(&refusal("{matrix: '1e90 1; 1 1', find: [powers: {at: [1000]}]}"), &["the limit is 200000"]);
}

#[test]
fn what_two_parts_need_is_worked_out_once() {
    let text = working(
        "{matrix: '3 1 1; -1 1 0; 0 0 1', methods: cofactor, find: [ode, exponential, jordan-form, powers]}",
    );
    for passage in ["For a generalized eigenvector", "To invert P", "Each such chain"] {
        assert_eq!(text.matches(passage).count(), 1, "{passage}");
    }
}

#[test]
fn each_student_draws_a_start_that_stays() {
    let starts = |class: &str| -> Vec<String> {
        let yaml =
            format!("{{seed: s, variants: [{class}], matrix: '2 1; 1 2', find: [ode: {{initial: random}}]}}");
        records(&yaml).iter().map(|record| brief(&record["results"]["ode"]["initial"])).collect()
    };
    let class = starts("Ada, Emmy, Sofia, Olga");
    assert_eq!(starts("Olga"), class[3..]);
    assert!(class.iter().any(|start| *start != class[0]));
    let chain = record("{matrix: '0.9 0.2; 0.1 0.8', find: [powers: {initial: random}]}");
    assert_eq!(brief(&chain["results"]["powers"]["limit"]), "2/3 1/3");
}

#[test]
fn a_conjugate_pair_is_split_once() {
    let page = crate::harness::working("{matrix: [0 0 1; 1 0 0; 0 1 -1], find: [ode]}");
    crate::harness::contains(&page, &["two real solutions", "The general solution is", "x(t) ≈ c₁", "c₃"]);
}
