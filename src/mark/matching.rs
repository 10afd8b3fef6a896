//! Whose answers each row holds. A row that could be another student's is nobody's.

use crate::diagnostic::{excerpt, nearest};
use crate::judging::words;
use crate::problem::{Enrolled, Notes, ProblemSet, Responses, Variant, slug, with_folders};
use std::collections::{BTreeSet, HashMap};

pub(super) struct Student<'a> {
    pub(super) variant: Variant,
    /// A place among the set's sheets.
    pub(super) sheet: usize,
    /// Those of her last row.
    pub(super) cells: Option<&'a [String]>,
    pub(super) submissions: usize,
}

/// The places of those who go by each spelling.
#[derive(Default)]
struct Index(HashMap<String, BTreeSet<usize>>);

fn exact(text: &str) -> String {
    text.trim_start_matches('\'').to_lowercase()
}

/// Without accents, and with the family name first or last.
fn loose(name: &str) -> String {
    let mut words = words::of(name);
    words.sort();
    words.join(" ")
}

/// A spreadsheet drops the zeros that an id starts with.
fn identity(text: &str) -> String {
    exact(text).trim_start_matches('0').to_owned()
}

impl Index {
    fn of(keys: impl Iterator<Item = (String, usize)>) -> Index {
        let mut index = Index::default();
        keys.filter(|(key, _)| !key.is_empty())
            .for_each(|(key, place)| index.0.entry(key).or_default().extend([place]));
        index
    }

    fn only(&self, key: &str) -> Option<usize> {
        self.0.get(key).filter(|places| places.len() == 1)?.first().copied()
    }
}

/// The roster in its order; or, for a set that names no students, those who have answered.
pub(super) fn class<'a>(
    set: &ProblemSet,
    responses: &'a Responses,
    answers: &HashMap<&str, usize>,
    notes: &mut Notes,
) -> Vec<Student<'a>> {
    let roster = || set.variants.iter().enumerate();
    let [names, loose_names] =
        [exact, loose].map(|key| Index::of(roster().map(|(place, variant)| (key(&variant.name), place))));
    let ids = Index::of(roster().flat_map(|(place, variant)| {
        variant
            .identities
            .iter()
            .map(|(_, id)| id)
            .chain([&variant.name])
            .map(move |id| (identity(id), place))
    }));
    let (headings, name_columns) = (responses.headings(), responses.name_columns());
    let others =
        Vec::from_iter((0..headings.len()).filter(|column| !answers.values().any(|answer| answer == column)));
    let is_rosters = |column: &usize| {
        set.variants.first().is_some_and(|own| {
            own.identities
                .iter()
                .any(|(heading, _)| slug(heading) == slug(&headings[*column]) && slug(heading) != "id")
        })
    };
    let identity_columns = responses.identity_columns();
    let id_columns = Vec::from_iter(others.iter().copied().filter(|column| {
        identity_columns.contains(column) || name_columns.contains(column) || is_rosters(column)
    }));
    let known_columns = Vec::from_iter(
        others
            .iter()
            .copied()
            .filter(|column| responses.is_known_column(*column) && !identity_columns.contains(column)),
    );

    let has_roster = set.has_named_students();
    let enrolled = roster().filter(|_| has_roster).map(|(sheet, variant)| Student {
        variant: variant.clone(),
        sheet,
        cells: None,
        submissions: 0,
    });
    let (mut class, mut places): (Vec<_>, HashMap<String, usize>) = (enrolled.collect(), HashMap::new());
    for (cells, row) in &responses.rows[1..] {
        let cell = |column: &usize| cells.get(*column).map_or("", String::as_str);
        if answers.values().all(|column| cell(column).is_empty()) {
            continue;
        }
        let joined = Vec::from_iter(name_columns.iter().map(cell)).join(" ").trim().to_owned();
        let by_name = |name: &str| names.only(&exact(name)).or_else(|| loose_names.only(&loose(name)));
        // A bare number is an id only under the heading of one.
        let of_cell = |column: &usize| match cell(column) {
            text if id_columns.contains(column) || text.contains('@') => {
                ids.only(&identity(text)).or_else(|| by_name(text))
            }
            text => by_name(text).filter(|_| text.contains(char::is_alphabetic)),
        };
        let found = BTreeSet::from_iter(others.iter().filter_map(of_cell).chain(by_name(&joined)));
        let ids_typed = Vec::from_iter(
            id_columns.iter().filter(|column| !name_columns.contains(column) && cell(column) != "anonymous"),
        );
        let labels = [&*joined]
            .into_iter()
            .chain(known_columns.iter().map(cell))
            .chain(ids_typed.iter().copied().map(cell));
        let labels = Vec::from_iter(labels.filter(|label| !slug(label).is_empty()));
        let label = labels
            .iter()
            .find(|label| has_roster || by_name(label).is_none())
            .or(labels.first())
            .copied()
            .unwrap_or_default();
        let sheet = match Vec::from_iter(found)[..] {
            _ if cells.iter().skip(headings.len()).any(|cell| !cell.is_empty()) => Err((
                format!("the row of `{}` has more cells than there are headings", excerpt(label)),
                "put quotation marks around an answer that has commas".to_owned(),
            )),
            [sheet] if has_roster || !label.is_empty() => Ok(sheet),
            [first, second, ..] => {
                let [first, second] = [first, second].map(|place| excerpt(&set.variants[place].name));
                Err((
                    format!("this row names both `{first}` and `{second}`"),
                    "correct its name, id or address".to_owned(),
                ))
            }
            _ if label.is_empty() => Err((
                "this row names no student".to_owned(),
                "give it a name, an id or an address, under a heading such as `Student`".to_owned(),
            )),
            _ if set.variants.is_empty() => Ok(0),
            _ if !has_roster => Err((
                format!("the row of `{}` names no variant", excerpt(label)),
                "add a column with her variant, such as `v01`".to_owned(),
            )),
            _ => {
                let near = nearest(label, set.variants.iter().map(|variant| &*variant.name));
                let help = near.map_or("correct the name, id or address".to_owned(), |name| {
                    format!("if it is `{name}`, correct the row")
                });
                Err((format!("`{}` is not on the roster", excerpt(label)), help))
            }
        };
        let sheet = match sheet {
            Ok(sheet) => sheet,
            Err((why, help)) => {
                notes.warn(row.error(format!("{why}, so the row is not marked")).help(help));
                continue;
            }
        };
        let place = if has_roster { sheet } else { *places.entry(exact(label)).or_insert(class.len()) };
        if place == class.len() {
            let identities = ids_typed
                .iter()
                .map(|column| (headings[**column].clone(), cell(column).to_owned()))
                .collect();
            class.push(Student {
                variant: Variant { name: label.to_owned(), folder: String::new(), identities },
                sheet,
                cells: None,
                submissions: 0,
            });
        }
        let student = &mut class[place];
        (student.sheet, student.cells, student.submissions) =
            (sheet, Some(&cells[..]), student.submissions + 1);
        if student.submissions > 1 {
            let message = format!(
                "`{}` has a second submission, and the later row is marked",
                excerpt(&student.variant.name)
            );
            notes.warn(row.error(message).help("to mark the earlier one, delete this row"));
        }
    }
    if !has_roster {
        let named = class.iter().map(|student| Enrolled {
            name: student.variant.name.clone(),
            identities: student.variant.identities.clone(),
        });
        let variants = with_folders(named.collect(), None);
        class.iter_mut().zip(variants).for_each(|(student, variant)| student.variant = variant);
    }
    class
}
