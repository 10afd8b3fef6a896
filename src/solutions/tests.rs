//! What only the crate itself can add: a result.

use super::*;
use crate::language::message;
use crate::method::{Description, Task};
use crate::record::{Formula, Recorder};
use crate::registry::Registered;
use crate::result::{Answer, Goal, Known, Need, Question, Role, Value};
use crate::working::MethodError;
use std::sync::Arc;

struct Square;

impl Goal for Square {
    fn describe(&self) -> Description {
        Description::named("square").flag("transposed", "Transposes it.")
    }

    fn needs(&self, _: &crate::Matrix) -> &'static [Need] {
        &[Need::Step("inverse")]
    }

    fn role(&self) -> Role {
        Role::Classic
    }

    fn question(&self, _: &Task) -> Question {
        Question::Noun(message!("two-sentences", first = "second", second = "power"))
    }

    fn work(&self, task: &Task, _: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let square = task.matrix() * task.matrix();
        let square = if task.flag("transposed") { square.transpose() } else { square };
        work.say("Multiply out.");
        work.show([Formula::defining("S").matrix(&square)]);
        Ok(vec![Value::Matrix("S".into(), square).under("square")])
    }
}

#[test]
fn a_new_result_takes_options_and_shows_in_every_format() {
    let mut registry = Registry::standard();
    let entry = Registered {
        description: Square.describe(),
        plugin: Box::new(Square) as Box<dyn Goal>,
        built_in: true,
    };
    registry.results = registry.results.iter().cloned().chain([Arc::new(entry)]).collect();
    let yaml = "{matrix: [[1, 20], [30, 4]], variants: 1, find: [square: {transposed: true}]}";
    let solutions = Solutions::from_yaml(yaml, &registry).unwrap();
    let page = |format, sheet| String::from_utf8(solutions.render(format, sheet).unwrap()).unwrap();
    for format in [Format::Html, Format::Markdown, Format::Tex, Format::Text] {
        assert!(page(format, Sheet::Questions).contains("Find the second power of"));
        assert!(page(format, Sheet::Solutions).contains("Multiply out."));
        assert!(page(format, Sheet::Answers).contains("616"));
    }
    let record = page(Format::Json, Sheet::Answers);
    assert!(record.contains(r#""square":[["601","150"],["100","616"]]"#), "{record}");
    assert!(page(Format::Markdown, Sheet::Solutions).contains("A^{-1}") && !record.contains(r#""inverse":"#));
    let refusal =
        Solutions::from_yaml("{matrix: 1, find: [square: {transpose: true}]}", &registry).unwrap_err();
    assert!(refusal.to_string().contains("did you mean `transposed`"));
}

#[test]
fn what_a_result_needs_is_listed_before_it() {
    let results = Registry::standard().results;
    for (position, result) in results.iter().enumerate() {
        for Need::Included(name) | Need::Step(name) in result.plugin.needs(&crate::Matrix::identity(2)) {
            assert!(results[..position].iter().any(|earlier| earlier.description.name == *name), "{name}");
        }
    }
}

struct InMemory(&'static [(&'static str, &'static str)]);

impl problem::Files for InMemory {
    fn read(&self, path: &Path, _: usize) -> std::io::Result<Vec<u8>> {
        let found = self.0.iter().find(|(name, _)| path.ends_with(name));
        found.map(|(_, text)| text.as_bytes().to_vec()).ok_or(std::io::ErrorKind::NotFound.into())
    }

    fn exists(&self, path: &Path) -> bool {
        self.read(path, 0).is_ok()
    }

    fn real_path(&self, path: &Path) -> Option<std::path::PathBuf> {
        Some(Path::new("course").join(path.file_name()?)).filter(|real| self.exists(real))
    }
}

#[test]
fn a_set_needs_no_files_but_those_that_its_host_hands_in() {
    let files = InMemory(&[
        (
            "set.yaml",
            "{variants: {roster: class.csv}, matrix: {file: a.csv}, statement: '![Disc](disc.svg)'}",
        ),
        ("class.csv", "Name\nIda Larch\nOtto Maple\n"),
        ("a.csv", "2,1\n1,2\n"),
        ("disc.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>"),
    ]);
    let (folder, mut notes) = (Path::new("course"), Notes::default());
    let home = Some(problem::Home { files: &files, folder, root: folder });
    let source = problem::read(&files, &folder.join("set.yaml"), &mut notes).unwrap();
    let origin = Origin { name: "set", home, defaults: &Defaults::default() };
    let set = problem::load(source, &origin, &Registry::standard(), &mut notes).unwrap().remove(0).unwrap();
    assert_eq!((set.variants.len(), set.images.len(), notes.warnings.len()), (2, 1, 0));
    let solutions = Solutions::of(set, Vec::new()).unwrap();
    assert_eq!(solutions.polynomials().next(), Some(&Polynomial::from_highest([1, -4, 3].map(Into::into))));
}
