//! Moodle XML and Canvas QTI. The right answers here were worked out by hand.

use crate::harness::{Outcome, Project, SMALL, contains, lacks, repository};
use crate::with_other_programs::{everything, node};

const FILES: [&str; 2] = ["moodle.xml", "qti.zip"];

fn grader(project: &Project, file: &str, arguments: &[&str]) -> String {
    let script = repository("tests/python/grade_quiz.py");
    Outcome::of(project.program("python3").arg(script).arg(file).args(arguments)).succeeds().stdout
}

/// Each attempt comes with the number of its boxes that are wrong.
fn assert_marks(yaml: &str, attempts: &[(&str, usize)]) {
    let project = Project::of(yaml);
    project.run("build --format moodle,qti").succeeds();
    for file in FILES {
        let typed = attempts.iter().map(|(typed, _)| *typed);
        let arguments: Vec<&str> = ["Problem 1, variant 1"].into_iter().chain(typed).collect();
        let marks = grader(&project, &format!("output/set/{file}"), &arguments);
        let expected =
            attempts.iter().map(|(typed, wrong)| format!("{}\n", typed.split('|').count() - wrong));
        assert_eq!(marks, expected.collect::<String>(), "{file}: {yaml}");
    }
}

#[test]
fn the_files_are_repeatable_known_as_ours_and_kept_from_a_handout() {
    let project = Project::of(format!("variants: 2\n{SMALL}"));
    project.run("build --format moodle,qti").succeeds().has_no_warning();
    let first = project.output();
    project.run("build --format moodle,qti").succeeds();
    assert_eq!(first, project.output());
    assert_eq!(project.read("output/set/moodle.xml").matches("type=\"cloze\"").count(), 2);
    project
        .run("build --format qti --sheets questions")
        .exits(2)
        .says(&["qti.zip holds the answers", "remove `qti`"]);
    project.run("build --format html --sheets questions").succeeds();
    assert!(FILES.iter().all(|file| !project.has(&format!("output/set/{file}"))));
}

#[test]
fn ids_outlast_a_new_title_and_order_and_differ_between_sets() {
    let (a, b) = ("{id: a, matrix: 1}", "{id: b, matrix: 2}");
    let project = Project::of(format!("problems: [{a}, {b}]"))
        .with("problems/week/set.yaml", format!("problems: [{a}, {b}]"));
    let ids = |set: &str| {
        project.run("build --format moodle").succeeds();
        let file = project.read(&format!("output/{set}/moodle.xml"));
        file.lines().filter(|line| line.starts_with("<idnumber>")).map(str::to_owned).collect::<Vec<_>>()
    };
    let before = ids("set");
    assert!(ids("week/set").iter().all(|id| !before.contains(id)));
    project.write("problems/set.yaml", format!("title: New\nproblems: [{b}, {a}]"));
    assert_eq!(ids("set"), [before[1].clone(), before[0].clone()]);
}

#[test]
fn what_no_key_can_mark_goes_to_the_teacher_with_its_share_of_the_points() {
    let project = Project::of("{matrix: [2 1; 1 2], points: 6, find: [eigenvalues, inverse, ode]}");
    project
        .run("build --format moodle")
        .succeeds()
        .says(&["fixed keys cannot mark", "Problem 1, written part"]);
    contains(
        &project.read("output/set/moodle.xml"),
        &["type=\"cloze\"", "type=\"essay\"", "<defaultgrade>2<"],
    );
    project.write("problems/set.yaml", "{matrix: [2 k; 1 2], parameters: [k]}");
    project.run("build --format moodle").succeeds().says(&["fixed keys cannot mark"]);
    lacks(&project.read("output/set/moodle.xml"), &["type=\"cloze\""]);
}

#[test]
fn a_question_too_long_for_canvas_is_refused() {
    let project = Project::of(format!("{{matrix: 1, statement: {}}}", "words ".repeat(2800)));
    project.run("build --format qti").fails(&["Canvas takes 16384", "shorten"]);
}

#[test]
#[ignore = "needs Python"]
fn right_answers_get_full_marks_in_each_spelling_and_wrong_ones_do_not() {
    // λ² − 3λ − 10; 5 with (3, 4), and −2 with (1, −1).
    assert_marks(
        "matrix: [1 3; 4 2]",
        &[
            ("-3|-10|5|-2|1|4/3|1|-1", 0),
            ("−3|-10.0| +5 |-2,00|1.0|1.3333|1.00000|−1", 0),
            ("-3|-10|-2|5|1|4/3|1|-1", 2),
            ("3|-10|5/2|-2+i|1|4|1|", 5),
        ],
    );
    assert_marks(
        "{matrix: [1/2 0; 1 -2/3], find: [characteristic-polynomial, eigenvalues]}",
        &[
            ("1/6|-1/3|-2/3|1/2", 0),
            ("0.1667|-.3333|-0.666667|0,50000", 0),
            ("1 / 6|−1/3|-0.6667|.50", 0),
            ("0.17|1/3|-0.6669|1", 4),
        ],
    );
    // (1 ± √5)/2, with (1, λ − 1).
    assert_marks(
        "matrix: [1 1; 1 0]",
        &[
            ("-1|-1|1.6180|-0.6180|1|0.6180|1|-1.6180", 0),
            ("-1|-1|1.618|-.618|1|0.618034|1|-1.61803", 0),
            ("-1|-1|1.62|0.618|1|0.6183|1|-1.6", 4),
        ],
    );
    // 1 ± 2i, with (1, ∓i).
    assert_marks(
        "matrix: [1 -2; 2 1]",
        &[("-2|5|1|2|1|-2|1|0|0|-1|1|0|0|1", 0), ("-2|5|1|-2|1|2|1|0|0|1|1|0|0|-1", 4)],
    );
    // 4 with (1, 1, 1); 1 twice, with (1, 0, −1) and (0, 1, −1).
    assert_marks("matrix: [2 1 1; 1 2 1; 1 1 2]", &[("-6|9|-4|4|1|1|1|1|1|1|0|-1|0|1|-1", 0)]);
    assert_marks(
        "{matrix: [1 2; 2 4], find: [characteristic-polynomial, inverse]}",
        &[("-5|0|none|None|none|none", 0), ("-5|0|0|0|0|0", 4)],
    );
    assert_marks(
        "{matrix: [3 1 0; 0 3 0; 0 0 3], find: [characteristic-polynomial, minimal-polynomial, jordan-form]}",
        &[("-9|27|-27|0|1|-6|9|3|3|3|1|0", 0), ("-9|27|-27|0|1|-6|9|3|3|3|0|1", 2)],
    );
    assert_marks(
        "{matrix: [1 1; 0 1], find: [characteristic-polynomial, diagonalization]}",
        &[("-2|1|1|1|1|0|none|none|no", 0), ("-2|1|1|1|1|0|0|1|yes", 3)],
    );
    assert_marks("{matrix: [0.4 0.3; 0.6 0.7], find: [steady-state]}", &[("1/3|0.6667|yes", 0)]);
    assert_marks(
        "{matrix: [0 1; -1 0], find: [phase-portrait]}",
        &[("centre|stable but not asymptotically stable", 0), ("spiral|unstable", 2)],
    );
    // (λ − 1/2)⁴ + 5(λ − 1/2)² + 5 has the roots 1/2 ± 1.90211i and 1/2 ± 1.17557i.
    assert_marks(
        "{matrix: [1/2 1 0 0; 0 1/2 1 0; 0 0 1/2 1; -5 0 -5 1/2], find: [characteristic-polynomial, eigenvalues]}",
        &[("-2|13/2|-11/2|101/16|1/2|1.9021|.5|-1.9021|0.5|1.1756|1/2|-1.1756", 0)],
    );
    assert_marks(
        "{matrix: [0.000001 0; 0 0], find: [characteristic-polynomial, eigenvalues]}",
        &[("-0.000001|0|1/1000000|0", 0), ("0|0|0.0000|0", 2)],
    );
}

#[test]
#[ignore = "needs Python, Node.js and `npm ci` in tests/browser"]
fn every_example_imports_and_mathjax_reads_its_formulas() {
    let marks =
        r"{1:SHORTANSWER:=x} {#1} [box1] \\\\( $\\text{{1:SA:=y}} \\left\\{ x \\right.$ ]]> @@PLUGINFILE@@";
    let project = everything()
        .with("problems/marks.yaml", format!("{{title: /a/b/, matrix: 7, statement: \"{marks}\"}}"));
    project.run("build --format moodle,qti").succeeds();
    let files = project.output().into_keys().filter(|path| FILES.iter().any(|file| path.ends_with(file)));
    let text: String = files.map(|path| grader(&project, &format!("output/{path}"), &[])).collect();
    lacks(&text, &["<script", "<iframe", "<img src=x", "href=\"javascript"]);
    project.write("all.html", &text);
    assert_eq!(
        node(&project, "mathjax.js", "all.html").succeeds().stdout.trim(),
        (text.matches(r"\)").count() + text.matches(r"\]").count()).to_string()
    );
    for file in FILES {
        assert_eq!(
            grader(&project, &format!("output/marks/{file}"), &["Problem 1, variant 1", "-7|7|1"]),
            "3\n"
        );
    }
}

fn moodle(yaml: &str) -> String {
    crate::harness::rendered(yaml, eigensheet::Format::Moodle, eigensheet::Sheet::Solutions)
}

/// The text of the question, without its keys.
fn layout(yaml: &str) -> String {
    let file = moodle(yaml);
    let form = file.split_once("In each box").unwrap().1.split("</questiontext>").next().unwrap();
    form.split("{1:").map(|piece| piece.split_once('}').map_or(piece, |(_, after)| after)).collect()
}

#[test]
fn the_boxes_give_nothing_away() {
    let of = |matrix: &str| {
        layout(&format!("{{matrix: {matrix}, find: [diagonalization, powers: {{at: [-1]}}]}}"))
    };
    for other in ["[1 1; 0 1]", "[2 0; 0 2]", "[2 4; 1 2]"] {
        assert_eq!(of(other), of("[1 3; 4 2]"), "{other}");
    }
}

#[test]
fn the_boxes_list_the_eigenvalues_as_the_feedback_does() {
    let file = moodle("{matrix: [1 0; 1 -2], find: [eigenvalues]}");
    let (question, feedback) = file.split_once("</questiontext>").unwrap();
    let keys: Vec<&str> =
        question.split("SHORTANSWER:=").skip(1).map(|key| key.split('~').next().unwrap()).collect();
    assert_eq!(keys, ["-2", "1"]);
    contains(feedback, &[r"\lambda_{1} = -2"]);
    lacks(question, &[r"\lambda_"]);
}

#[test]
fn moodle_is_told_all_that_it_would_get_wrong() {
    let project =
        Project::of("{points: 10, statement: 'Let f(y) and a(n) be given :-)', matrix: [1 1; 1 0]}");
    project.run("build --format moodle").succeeds().says(&["does not import points", "10 for `Problem 1`"]);
    let file = project.read("output/set/moodle.xml");
    contains(&file, &["/Problem 1 (10 points)<", "f(y&amp;#41;", "decimal mark", "Round only", "=-1.0000*"]);
    lacks(&file, &["(y)", "(n)", ":-)"]);
    project.write("problems/set.yaml", "{variants: 200, generate: {order: 3}}");
    project.run("build --format moodle").succeeds().says(&["no upload past 2 MB"]);
}

#[test]
#[ignore = "needs Python"]
fn the_system_marks_choices_and_true_or_false() {
    assert_marks("{statement: It is so., correct: false}", &[("2", 0), ("1", 1)]);
    assert_marks("{statement: Which?, choices: [a, b, c], correct: 3}", &[("3", 0), ("1", 1)]);
    assert_marks(
        "{statement: Which?, choices: [a, b, c, d], correct: [1, 2, 4]}",
        &[("1 2 4", 0), ("1 2", 1), ("1 2 3 4", 1)],
    );
    let parts = "matrix: [2 1; 1 2]\nparts:\n- find: eigenvalues\n- {statement: So., correct: true}\n\
                 - {statement: Which?, choices: [a, b], correct: 2}\n- {statement: Which?, choices: [a, b], correct: [1]}";
    assert_marks(parts, &[("3|1|True|(2)|yes|no", 0), ("3|1|False|(1)|yes|yes", 3)]);
}

#[test]
fn her_other_problems_are_essays_and_only_the_marker_sees_the_rubric() {
    let project = Project::of("{statement: Prove it., solution: Thus., rubric: RUBRIC, points: 4}");
    lacks(&project.run("build --format moodle").succeeds().stderr, &["fixed keys"]);
    let file = project.read("output/set/moodle.xml");
    let (for_students, for_marker) = file.split_once("<graderinfo").unwrap();
    contains(for_students, &["type=\"essay\"", "Problem 1, variant 1", "Thus.", "<defaultgrade>4<"]);
    lacks(for_students, &["RUBRIC"]);
    contains(for_marker, &["RUBRIC"]);
}

#[test]
fn parts_keep_their_letters_and_their_points() {
    let project = Project::of(
        "matrix: [2 1; 1 2]\nparts: [{find: eigenvalues, points: 3}, {statement: Why?, answer: So., points: 5}, {statement: So., correct: true, points: 2}]",
    );
    project.run("build --format moodle").succeeds();
    let file = project.read("output/set/moodle.xml");
    contains(
        &file,
        &["(a) Eigenvalues", "to mark: (b).", "<defaultgrade>5<", "Problem 1 (5 points)", "{4:MULTICHOICE"],
    );
    assert_eq!(file.matches("{3:SHORTANSWER").count(), 2);
}

#[test]
fn a_hidden_matrix_is_described_in_each_question_that_needs_it_and_shown_in_none() {
    let project = Project::of(
        "problems:\n- {id: a, matrix: [77 1; 0 2], show-matrix: false, statement: STORY, find: matrix}\n- {matrix: {of: a}, find: inverse}",
    );
    project.run("build --format moodle").succeeds();
    let file = project.read("output/set/moodle.xml");
    let texts: Vec<&str> =
        file.split("<questiontext").skip(1).filter_map(|rest| rest.split("{1:").next()).collect();
    assert!(
        texts.len() == 2 && texts.iter().all(|text| text.contains("STORY") && !text.contains("77")),
        "{texts:?}"
    );
}
