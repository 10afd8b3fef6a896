//! Entries with i and square roots: how they are typed, solved and limited.

use crate::harness::{
    Project, brief, contains, items, lacks, record, records, refusal, rendered, seeded, warnings, working,
};
use eigensheet::*;
use proptest::prelude::*;

fn read(text: &str) -> String {
    brief(
        &record(&format!(
            "find: []\nparameters: [k, alpha, a_1]\nmatrix: |\n  {}",
            text.replace('\n', "\n  ")
        ))["matrix"],
    )
}

#[test]
fn each_notation_has_its_own_way_to_write_them() {
    for text in [
        "[1, 1-i; 2i, -3]",
        "[1 1 - 1i; 2*i -3]",
        "1.0000 + 0.0000i   1.0000 - 1.0000i\n0.0000 + 2.0000i  -3.0000 + 0.0000i",
        "np.array([[1, 1-1j], [2j, -3]], dtype=complex)",
        "[[ 1.+0.j  1.-1.j]\n [ 0.+2.j -3.+0.j]]",
        "[[ 1. +0.j  1. -1.j]\n [ 0. +2.j -3. +0.j]]",
        "[[(1+0j), (1-1j)], [complex(0, 2), (-3+0j)]]",
        "2×2 Matrix{Complex{Int64}}:\n 1+0im   1-1im\n 0+2im  -3+0im",
        "Matrix([[1, 1 - I], [2*I, -3]])",
        "matrix(CC, 2, 2, [1, 1-I, 2*I, -3])",
        "{{1, 1 - I}, {2 I, -3}}",
        "matrix([1, 1-%i], [2*%i, -3])",
        "     [,1]  [,2]\n[1,] 1+0i  1-1i\n[2,] 0+2i -3+0i",
        r"\begin{pmatrix} 1 & 1 - \mathrm{i} \\ 2\,i & -3 \end{pmatrix}",
        "(■(1&(2-2i)/2@2i&-3))",
        "1\t1-i\n2i\t-3",
        "%%MatrixMarket matrix array complex general\n2 2\n1 0\n0 2\n1 -1\n-3 0",
    ] {
        assert_eq!(read(text), "1 1-I; 2*I -3", "{text}");
    }
    for text in [
        "1/sqrt(2) * [1 1; 1 -1]",
        "(1/√2)[1 1; 1 -1]",
        "1/√2 (1 1; 1 -1)",
        "[1 1; 1 -1]/sqrt(2)",
        "np.array([[1, 1], [1, -1]]) / np.sqrt(2)",
        r"\frac{1}{\sqrt{2}}\begin{bmatrix} 1 & 1 \\ 1 & -1 \end{bmatrix}",
        r"\frac{\sqrt2}{2}\left(\begin{array}{cc} 1 & 1 \\ 1 & -1 \end{array}\right)",
        "{{1/Sqrt[2], Sqrt[2]/2}, {2^(-1/2), -Sqrt[1/2]}}",
        "[√2/2 √(8)/4; 2**-0.5*√1 -1/√2]",
    ] {
        assert_eq!(read(text), "1/2*sqrt(2) 1/2*sqrt(2); 1/2*sqrt(2) -1/2*sqrt(2)", "{text}");
    }
    for text in [
        "[k - 1, 2α; (k+1)^2, a1]",
        r"\begin{matrix} k-1 & 2\alpha \\ k^{2} + 2 k + 1 & a_{1} \end{matrix}",
        "[k-1 2*alpha; k²+2k+1 a₁]",
        "{{k - 1, 2 alpha}, {(k + 1) (k + 1), a1}}",
    ] {
        assert_eq!(read(text), "k-1 2*alpha; k^2+2*k+1 a1", "{text}");
    }
    assert_eq!(
        read("%%MatrixMarket matrix coordinate complex hermitian\n2 2 1\n2 1 1 2"),
        "0 1-2*I; 1+2*I 0"
    );
    assert_eq!(brief(&record("{matrix: 2e-1, parameters: e}")["matrix"]), "2*e-1");
}

#[test]
fn what_cannot_be_exact_or_is_past_a_limit_is_refused_by_name() {
    for (entry, why) in [
        ("2*pi", "holds π"),
        (r"\pi/2", "holds π"),
        ("e^2", "holds e"),
        (r"\cos\theta", "holds cos"),
        ("x+1", "`x`, which is not declared"),
        ("1/2i", "is ambiguous"),
        ("sqrt(1+sqrt(2))", "root of a root"),
        (r"\sqrt[3]{2}", "no square root"),
        ("i/(1+i*i)", "divides by zero"),
        ("i^65", "from −64 to 64"),
        ("((9+i)^64)^64", "grows past the limit"),
        ("√2+√3+√5+√7+i", "limit of 4 independent"),
        ("sqrt(1000003)", "radicand past the limit"),
        (&format!("{}i{}", "(".repeat(40), ")".repeat(40)), "nested past the limit"),
    ] {
        contains(&refusal(&format!("matrix: [['{entry}']]")), &[why, "row 1, column 1"]);
    }
    let large = |corner: &str, n: usize| {
        format!(
            "matrix: {:?}",
            (0..n)
                .map(|i| (0..n).map(|j| if i + j == 0 { corner } else { "1" }).collect::<Vec<_>>())
                .collect::<Vec<_>>()
        )
    };
    contains(&refusal(&large("i+√2+√3", 9)), &["the order is limited to 8"]);
    contains(&refusal("{matrix: [[i]], find: real-form}"), &["`real-form` does not take complex entries"]);
    contains(&refusal("{matrix: [[√2]], methods: power}"), &["does not take square roots", "`cofactor`"]);
    contains(&warnings("{matrix: [[i]], roots: newton}"), &["is passed over"]);
}

#[test]
fn eigenvalues_are_exact_up_to_a_quadratic_over_the_entries() {
    let values = |matrix: &str| {
        let found = record(&format!("{{matrix: '{matrix}', methods: all, find: all, digits: 12}}"));
        assert_eq!(
            (items(&found["methods"]).len(), found.get("charpoly"), found.get("factors")),
            (11, None, None)
        );
        brief(&items(&found["results"]["eigenvalues"]).iter().map(|entry| entry["value"].clone()).collect())
    };
    // The spin matrices for 1 and 3/2, in units of 1 and 1/2.
    assert_eq!(values("1/√2 * [0 -i 0; i 0 -i; 0 i 0]"), "1 -1 0");
    assert_eq!(values("0 √3 0 0; √3 0 2 0; 0 2 0 √3; 0 0 √3 0"), "3 -3 1 -1");
    assert_eq!(values("0 1; 3+2√2 0"), "1+sqrt(2) -1-sqrt(2)");
    assert_eq!(values("0 1; 1+i 0"), "sqrt(1+I) -sqrt(1+I)");
    assert_eq!(values("i 1; 0 i"), "I");
    // The cube roots of 2i, with ∛2 = 1.259921049894873… and ∛2·√3/2 = 1.091123635971721….
    assert_eq!(
        values("0 1 0; 0 0 1; 2i 0 0"),
        "1.09112363597+0.629960524947*I -1.25992104989*I -1.09112363597+0.629960524947*I"
    );
}

#[test]
fn a_complex_matrix_is_diagonalized_by_a_unitary_one_just_if_it_is_normal() {
    let found = |matrix: &str| {
        record(&format!("{{matrix: '{matrix}', find: unitary-diagonalization}}"))["results"]["orthogonal-diagonalization"].clone()
    };
    assert_eq!(brief(&found("1 i; -i 1")["Q"]), "1/2*sqrt(2) 1/2*sqrt(2); -1/2*sqrt(2)*I 1/2*sqrt(2)*I");
    assert_eq!(brief(&found("1 i; i 1")["D"]), "1+I 0; 0 1-I");
    assert!(found("1 i; 0 2").is_null());
    contains(
        &working("{matrix: '2 i 0; -i 2 0; 0 0 3', find: unitary-diagonalization}"),
        &["Unitary diagonalization", "Hermitian"],
    );
    lacks(
        &working("{matrix: 'i 1; 0 -i', methods: cofactor, find: [eigenvectors, ode]}"),
        &["is real", "cos", "real functions"],
    );
    for class in records(
        "{variants: 12, generate: {order: 3, kind: hermitian}, find: [eigenvalues, unitary-diagonalization]}",
    ) {
        assert!(
            class["matrix"].to_string().contains('I')
                && !class["results"]["orthogonal-diagonalization"].is_null()
        );
        lacks(&class["results"]["eigenvalues"].to_string(), &["sqrt", ".", "I"]);
    }
}

proptest! {
    #![proptest_config(seeded(25))]
    /// A + iB has the eigenvalues of the real [A −B; B A], less their conjugates.
    #[test]
    fn a_complex_matrix_agrees_with_its_real_double(n in 1..=3usize, parts in prop::collection::vec((-2..=2i32, -2..=2i32), 9)) {
        let parts: &[(i32, i32)] = &parts;
        let at = |i: usize, j: usize| parts[3 * (i % n) + j % n];
        let rows = |size: usize, entry: &dyn Fn(usize, usize) -> String| format!("{:?}", (0..size).map(|i| (0..size).map(|j| entry(i, j)).collect::<Vec<_>>()).collect::<Vec<_>>());
        let complex = rows(n, &|i, j| format!("{}+{}i", at(i, j).0, at(i, j).1));
        let real = rows(2 * n, &|i, j| [at(i, j).0, -at(i, j).1, at(i, j).1, at(i, j).0][2 * (i / n) + j / n].to_string());
        let page = |matrix: &str, find: &str| rendered(&format!("{{matrix: {matrix}, numbers: decimals, find: {find}}}"), Format::Text, Sheet::Answers);
        let double = page(&real, "eigenvalues");
        for line in page(&complex, "[all, powers, exponential, svd, gershgorin]").lines().filter(|line| line.trim_start().starts_with('λ')) {
            if let Some((_, value)) = line.split_once("≈ ") {
                contains(&double, &[value.split([',', ';', '(']).next().unwrap().split("  ").next().unwrap().trim_end_matches('.')]);
            }
        }
    }

    #[test]
    fn no_text_makes_the_reader_of_entries_panic(text in "([0-9ik√+*/^(){}., -]|sqrt|\\\\frac|e){1,24}") {
        let outcome = Solutions::from_yaml(&format!("{{matrix: [['{text}']], parameters: k, find: []}}"), &Registry::standard());
        prop_assert!(outcome.map_or_else(|error| error.to_string().contains("help"), |solved| solved.polynomials().count() == 1));
    }
}

struct Trace(bool);

impl Method for Trace {
    fn describe(&self) -> Description {
        let description = Description::new("trace", "Trace", "").order_limit(1);
        if self.0 { description.takes_radicals() } else { description }
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        task.conclude(work, Polynomial::from_highest([Scalar::ONE, -task.matrix().trace()]))
    }
}

#[test]
fn a_plugin_meets_such_entries_only_if_it_asks_to() {
    let solve = |opts_in: bool, yaml: &str| {
        let mut registry = Registry::standard();
        registry.register(Box::new(Trace(opts_in))).unwrap();
        Solutions::from_yaml(yaml, &registry)
            .map(|solved| String::from_utf8(solved.render(Format::Text, Sheet::Solutions).unwrap()).unwrap())
    };
    contains(
        &solve(false, "{matrix: [[i]], methods: trace}").unwrap_err().to_string(),
        &["`trace` does not take complex entries"],
    );
    contains(&solve(false, "{matrix: [[i]], methods: all}").unwrap(), &["not taken by", "trace"]);
    contains(&solve(true, "{matrix: [[i]], methods: trace}").unwrap(), &["λ − i"]);
    assert!(solve(true, "{matrix: [[k]], parameters: k, methods: trace}").is_err());
}

#[test]
fn each_student_draws_a_value_and_keeps_it() {
    let set = |class: &str| {
        format!(
            "{{seed: s, variants: {class}, matrix: [[6.26+0.11*t, 1], [1, c]], values: {{c: 2, t: {{from: 1, to: 3}}}}}}"
        )
    };
    let mut corners: Vec<String> =
        records(&set("5")).iter().map(|found| brief(&found["matrix"][0][0])).collect();
    corners.truncate(3);
    corners.sort();
    assert_eq!(corners, ["162/25", "637/100", "659/100"]);
    contains(&working("{matrix: [[6.26+0.11*t]], values: {t: 2}}"), &["6.48"]);
    contains(
        &refusal("{variants: 3, matrix: [[1/(t-2)]], values: {t: [1, 2, 3]}}"),
        &["with t = 2", "divides by zero"],
    );
    let project = Project::of(set("[Ada, Emmy]"));
    project.run("build --sheets questions,solutions --format json,md").succeeds();
    let before = project.read("output/set/emmy/record.json");
    project.write("problems/set.yaml", set("[Abel, Emmy]"));
    project.run("build --sheets questions,solutions --format json,md").succeeds();
    assert_eq!(project.read("output/set/emmy/record.json"), before);
}
