//! The words that head a roster's columns, and those that label a row which is no student's.
//! They are spelt as `slug` spells them: in lower case, with hyphens, and without accents.

use crate::problem::class::names::slug;

/// A name decides its student's matrices, so where these fit they come before all the others.
const ENGLISH_AND_KIN: Words = Words {
    whole: "name student student-name full-name display-name students names nom nombre naam",
    first: "first-name firstname given-name first vorname prenom",
    last: "last-name lastname surname family-name last nachname nom name",
};

const OTHER_LANGUAGES: Words = Words {
    whole: "vollstandiger-name teilnehmer teilnehmer-in teilnehmende schuler schuler-in student-in studierende \
        studierender name-vorname vorname-nachname nombre-completo nombre-y-apellidos apellidos-y-nombre \
        apellidos-y-nombres apellidos-nombre alumno alumna alumnos alumno-a estudiante estudiantes nom-complet \
        nom-prenom nom-et-prenom prenom-nom etudiant etudiants etudiant-e eleve eleves nome-completo nominativo \
        cognome-e-nome nome-e-cognome cognome-nome studente studenti alunno nome-do-aluno aluno alunos aluno-a \
        estudante фио ф-и-о фио-студента фамилия-имя-отчество фамилия-имя фамилия-и-имя полное-имя студент \
        студенты обучающиися піб п-і-б піб-студента прізвище-ім-я-по-батькові прізвище-та-ім-я прізвище-ім-я \
        повне-ім-я студенти 姓名 学生姓名 學生姓名 全名 学生 學生 氏名 nome nombres имя ім-я 名字 名前",
    first: "first-names forename given-names vornamen nombre nombres nombre-s prenoms nome nome-proprio \
        primeiro-nome имя ім-я імя 名 名字 name",
    last: "familienname apellidos apellido apellido-s primer-apellido apellido-paterno nom-de-famille cognome \
        sobrenome apelido ultimo-nome фамилия прізвище 姓 姓氏",
};

const PATRONYMICS: &str = "отчество по-батькові";
const SECOND_SURNAMES: &str = "segundo-apellido apellido-materno";
const SURNAMES_THAT_LEAD: &str = "姓 姓氏";

/// Columns in which every student has something.
const IDENTITIES: &str = "id student-id id-number sis-user-id sis-login-id email e-mail email-address username \
    matrikelnummer e-mail-adresse anmeldename numero-de-id correo direccion-de-correo correo-electronico \
    numero-d-identification adresse-de-courriel courriel matricola indirizzo-email matricula endereco-de-email \
    адрес-электроннои-почты електронна-пошта 学号 學號 邮箱";

/// Headings that are also roles or people's names, and so prove nothing alone.
const AMBIGUOUS: &str = "student students first last id teilnehmer teilnehmer-in student-in schuler studierende \
    alumno alumna estudiante etudiant eleve studente alunno aluno estudante студент обучающиися 学生 學生";

const POINTS_POSSIBLE: &str = "points-possible mogliche-punkte puntos-posibles points-possibles punti-possibili \
    pontos-possiveis возможные-баллы можливі-бали 满分";
const SUMMARIES: &str = "date due-date points max-points class-average average overall-average mean median total \
    datum punkte kursdurchschnitt durchschnitt gesamtmittelwert fecha puntos promedio promedio-de-la-clase \
    promedio-general media media-de-la-clase moyenne moyenne-de-la-classe moyenne-generale data punti \
    media-del-corso media-della-classe pontos media-da-turma дата баллы среднии-балл итого бали середніи-бал \
    日期 分数 平均分 班级平均分";
const TEST_STUDENTS: &str = "student-test test-student testteilnehmer teststudent estudiante-de-prueba \
    prueba-estudiante-de etudiant-test test-etudiant studente-di-prova prova-studente-di aluno-de-teste \
    teste-aluno-de тестовыи-студент студент-тестовыи 测试学生";
const TITLE_WORDS: &str = "list roster class course group section liste kurs klasse gruppe lista curso clase grupo \
    classe cours groupe elenco corso turma список группа група курс";

struct Words {
    whole: &'static str,
    first: &'static str,
    last: &'static str,
}

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

/// A row, read as if it were the header.
pub(super) struct Headings(Vec<String>);

impl Headings {
    pub(super) fn of(cells: &[String]) -> Headings {
        Headings(cells.iter().map(|cell| slug(cell)).collect())
    }

    pub(super) fn is_known(&self, column: usize) -> bool {
        let lists = [ENGLISH_AND_KIN, OTHER_LANGUAGES].map(|words| [words.whole, words.first, words.last]);
        let lists = lists.as_flattened().iter().chain(&[PATRONYMICS, SECOND_SURNAMES, IDENTITIES]);
        self.0.get(column).is_some_and(|word| lists.into_iter().any(|words| is_among(words, word)))
    }

    pub(super) fn is_ambiguous(&self, column: usize) -> bool {
        is_among(AMBIGUOUS, &self.0[column])
    }

    pub(super) fn identity_columns(&self) -> Vec<usize> {
        (0..self.0.len()).filter(|&column| is_among(IDENTITIES, &self.0[column])).collect()
    }

    pub(super) fn is_canvas(&self) -> bool {
        self.0.iter().any(|word| word.starts_with("sis-") || word.ends_with("-sis") || word == "section")
    }

    pub(super) fn is_github_classroom(&self) -> bool {
        ["identifier", "github-username"].iter().all(|heading| self.0.iter().any(|word| word == heading))
    }

    /// In the order in which the name is written.
    pub(super) fn name_columns(&self) -> Option<Vec<usize>> {
        let (usual, other) = (ENGLISH_AND_KIN, OTHER_LANGUAGES);
        let parts = self.parts(&[usual.first, other.first], &[usual.last, other.last]);
        let is_part = |column: &usize| parts.as_ref().is_some_and(|parts| parts.contains(column));
        self.parts(&[usual.first], &[usual.last])
            .or_else(|| self.parts(&["name"], &["surname"]))
            .or_else(|| {
                self.column(&[usual.whole], None).filter(|column| !is_part(column)).map(|whole| vec![whole])
            })
            .or(parts)
            .or_else(|| self.column(&[other.whole], None).map(|whole| vec![whole]))
    }

    fn parts(&self, first: &[&str], last: &[&str]) -> Option<Vec<usize>> {
        let first = self.column(first, None)?;
        let last = self.column(last, Some(first))?;
        if is_among(SURNAMES_THAT_LEAD, &self.0[last]) {
            return Some(vec![last, first]);
        }
        let (patronymic, second) = (self.column(&[PATRONYMICS], None), self.column(&[SECOND_SURNAMES], None));
        Some([Some(first), patronymic, Some(last), second].into_iter().flatten().collect())
    }

    /// The column of the earliest of the words.
    fn column(&self, words: &[&str], except: Option<usize>) -> Option<usize> {
        let column =
            |word| (0..self.0.len()).find(|&column| self.0[column] == word && Some(column) != except);
        words.iter().flat_map(|words| words.split(' ')).find_map(column)
    }
}

pub(super) fn is_points_possible(text: &str) -> bool {
    is_among(POINTS_POSSIBLE, &slug(text))
}

pub(super) fn is_summary(text: &str) -> bool {
    is_among(SUMMARIES, &slug(text))
}

pub(super) fn is_test_student(text: &str) -> bool {
    is_among(TEST_STUDENTS, &slug(text))
}

/// Whether the text is plainly not a person's name.
pub(super) fn is_title(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit() || c == ':')
        || slug(text).split('-').any(|word| is_among(TITLE_WORDS, word))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_is_spelt_as_it_is_looked_up() {
        let names = [ENGLISH_AND_KIN, OTHER_LANGUAGES].map(|words| [words.whole, words.first, words.last]);
        let others = [
            PATRONYMICS,
            SECOND_SURNAMES,
            IDENTITIES,
            AMBIGUOUS,
            POINTS_POSSIBLE,
            SUMMARIES,
            TEST_STUDENTS,
            TITLE_WORDS,
        ];
        for word in names.as_flattened().iter().chain(&others).flat_map(|words| words.split(' ')) {
            assert_eq!(slug(word), word);
        }
    }
}
