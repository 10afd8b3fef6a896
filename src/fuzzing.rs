//! Entry points for tests/fuzz. They solve no matrix of the input's, since the time for that rightly grows with the matrix.

use crate::markup::{Macros, prose, variable};
use crate::problem::{self, Defaults, Notes, Origin, Problem, Reading};
use crate::{Error, Format, Registry, Sheet, Solutions, render};
use std::path::Path;

/// The matrix parser, and its messages.
pub fn matrix(bytes: &[u8]) {
    if let Ok(source) = problem::decode(Path::new("matrix"), bytes, &mut Notes::default())
        && let Err(error) = problem::load_matrix(
            source,
            "",
            &Defaults::default(),
            &Registry::standard(),
            &mut Notes::default(),
        )
    {
        assert!(!error.to_string().is_empty());
    }
}

/// The reader of one entry, with one parameter, with several, and with values.
pub fn entry(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes).replace('\'', "");
    for letters in ["parameters: [k]", "parameters: [a, b, e, alpha]", "values: {t: [2, 0.5]}"] {
        set(format!("{letters}\nmatrix: [['{text}']]").as_bytes());
    }
}

/// The reader of formulas, in each place where one may stand.
pub fn equation(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let quoted = |start: &str| serde_json::Value::from(format!("{start}{text}"));
    for source in [
        format!("system: [{}, y' = x]", quoted("")),
        format!("system: [{}, y' = x]", quoted("x' = ")),
        format!("form: {}", quoted("")),
        format!("map: {{rule: {}}}", quoted("(x, y) -> ")),
        format!("map: {{rule: {}}}", quoted("")),
        format!("map: {{rule: {}}}", quoted("b + cx -> ")),
        format!("map: {{rule: {}}}", quoted("[b c; d e] -> ")),
        format!("map: {{domain: P2, rule: {}}}", quoted("p -> ")),
        format!("map: {{domain: M2, rule: {}}}", quoted("X -> ")),
        format!("recurrence: {{coefficients: [2], forcing: {}}}", quoted("")),
        format!("polynomials: {{characteristic: {}}}", quoted("")),
    ] {
        set(format!("values: {{a: 2}}\n{source}").as_bytes());
    }
}

/// The readers of a form's table and of a student's answers, with every judge.
pub fn answer(bytes: &[u8]) {
    const SET: &str = "problems: [{matrix: [1 1; 1 0], find: [characteristic-polynomial, eigenvalues, eigenvectors, inverse, \
        diagonalization, powers, ode, phase-portrait]}, {matrix: [1/2 1; 1/2 0], find: [steady-state]}, {statement: a, choices: [b, c], correct: 1}, \
        {map: {rule: a + bx -> b + ax}}, {map: {domain: M2, rule: X -> X^T}}]";
    const HEADINGS: &str = "Name,1: polynomial,1: eigenvalues,1: eigenvectors,1: inverse,1: P,1: D,1: powers,1: ode,\
        1: phase-portrait,2: steady-state,3: answer,4: eigenvectors,5: eigenvectors\n";
    let mut notes = Notes::default();
    let source = problem::decode(Path::new("set"), SET.as_bytes(), &mut notes).expect("it is text");
    let origin = Origin { name: "set", home: None, defaults: &Defaults::default() };
    let set = problem::load(source, &origin, &Registry::standard(), &mut notes)
        .expect("it is YAML")
        .remove(0)
        .expect("it is a set");
    let cell = format!(",\"{}\"", String::from_utf8_lossy(bytes).replace('"', ""));
    for table in
        [format!("{HEADINGS}Ida{}", cell.repeat(13)).into_bytes(), [HEADINGS.as_bytes(), bytes].concat()]
    {
        let outcome = crate::mark::mark(&set, Path::new("answers"), &table, &mut notes);
        assert!(outcome.err().is_none_or(|error| !error.to_string().contains("has a fault")));
    }
}

/// The set loader and its messages; then whatever prose it accepts, in every format.
pub fn set(bytes: &[u8]) {
    let Ok(source) = problem::decode(Path::new("set"), bytes, &mut Notes::default()) else { return };
    let origin = Origin { name: "set", home: None, defaults: &Defaults::default() };
    let mut notes = Notes::default();
    for set in problem::load(source, &origin, &Registry::standard(), &mut notes)
        .unwrap_or_else(|error| vec![Err(error)])
    {
        match set {
            Ok(set) => set
                .problems
                .iter()
                .flat_map(Problem::with_subproblems)
                .flat_map(|problem| problem.texts.of_question())
                .chain(set.intro.as_deref())
                .for_each(|prose| render::write_everywhere(&set.title, prose)),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
    show(notes);
}

/// The roster reader, for text in any encoding and for workbooks. The first byte chooses `column` and `header`.
pub fn roster(bytes: &[u8]) {
    let Some((choice, bytes)) = bytes.split_first() else { return };
    let columns: &[&str] = [&[][..], &["1"], &["2", "1"], &["Name"]][usize::from(choice % 4)];
    let header = [None, Some(true), Some(false)][usize::from(choice / 4 % 3)];
    let mut notes = Notes::default();
    match problem::read_roster(bytes, columns, header, &mut notes) {
        Ok(students) => {
            let listed =
                notes.rosters[0].rows.iter().filter(|(_, reading)| matches!(reading, Reading::Student(_)));
            assert_eq!(listed.count(), students);
        }
        Err(error) => notes.warn(error),
    }
    show(notes);
}

/// The readers of Markdown, LaTeX and macros, and every format's writer. The first line is the macro `\m`.
pub fn text(bytes: &[u8]) {
    let Some((body, text)) = str::from_utf8(bytes).ok().and_then(|text| text.split_once('\n')) else {
        return;
    };
    let (mut macros, mut faults) = (Macros::default(), Vec::new());
    let _ = macros.define("m", body);
    let title = prose::prepared_title(body, &macros, None, &mut faults);
    render::write_everywhere(&title, &prose::prepared(text, &macros, None, &mut faults));
}

/// `\var` and the text around it, in every text of a small problem that is solved. No mark may reach a page.
pub fn story(bytes: &[u8]) {
    let Ok(text) = str::from_utf8(bytes) else { return };
    let text = serde_json::Value::from(text);
    let set = format!(
        "problems:\n- {{values: {{p: -1.5, a_1: 2}}, matrix: [1 1; 1 a_1], title: {text}, statement: {text}, \
         parts: [{{find: {{powers: {{initial: [1, 2]}}}}, solution: {text}}}, {{statement: a, choices: [{text}, b], correct: 1}}]}}"
    );
    let Ok(solutions) = Solutions::from_yaml(&set, &Registry::standard()).map_err(|error| error.to_string())
    else {
        return;
    };
    for format in [Format::Markdown, Format::Html, Format::Tex, Format::Text, Format::Moodle] {
        let page = solutions.render(format, Sheet::Solutions).expect("what is solved can be written");
        assert!(!String::from_utf8_lossy(&page).contains(variable::is_mark));
    }
}

fn show(notes: Notes) {
    assert!(notes.warnings.into_iter().all(|warning| !Error::from(warning).to_string().is_empty()));
}
