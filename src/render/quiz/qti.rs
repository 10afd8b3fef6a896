//! A QTI 1.2 package as Canvas writes it: one quiz, with a section for each group.

use super::key::{Key, MOST_PLACES};
use super::question::Offer;
use super::{COURSE, Group, Question, Quiz, short, xml};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::problem::Image;
use crate::render::document::signature;
use crate::render::document::statement::choice_label;
use crate::render::format::text;
use crate::render::sink::Sink;
use std::collections::BTreeMap;
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

/// In characters. Canvas replaces a longer question by a notice, and will not save an edit with longer feedback.
const LONGEST_QUESTION: usize = 16_384;
const LONGEST_FEEDBACK: usize = 5_120;
const IMAGES: &str = "$IMS-CC-FILEBASE$/images";
const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

type Shown<'a> = BTreeMap<&'a str, &'a Image>;

pub(super) fn write<'a>(quiz: &Quiz<'a>, out: &mut dyn Sink) -> Result<(), Diagnostic> {
    let failure = |error: &dyn std::error::Error| {
        Diagnostic::new(format!("qti.zip cannot be packed: {error}")).help("split the set into several files")
    };
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Deflated)
        .last_modified_time(DateTime::default());
    let (mut zip, id, mut images) =
        (ZipWriter::new(Cursor::new(Vec::new())), quiz.id(None, None), Shown::new());
    let mut put = |new_file: Option<&str>, bytes: &[u8]| {
        new_file.map_or(Ok(()), |name| zip.start_file(name, options)).map_err(|error| failure(&error))?;
        zip.write_all(bytes).map_err(|error| failure(&error))
    };
    let opening = format!(
        "{DECLARATION}<questestinterop xmlns=\"http://www.imsglobal.org/xsd/ims_qtiasiv1p2\">\n<assessment ident=\"{id}\" title=\"{}\">\n<section ident=\"root_section\">\n",
        attribute(&short(&text::plain_title(&quiz.set.title)))
    );
    put(Some(&format!("{id}/{id}.xml")), opening.as_bytes())?;
    for group in &quiz.groups {
        let section = format!(
            "<section ident=\"{}\" title=\"{}\">\n<selection_ordering><selection><selection_number>1</selection_number><selection_extension><points_per_item>{}</points_per_item></selection_extension></selection></selection_ordering>\n",
            quiz.id(Some(group), None),
            attribute(&group.name),
            group.points
        );
        put(None, section.as_bytes())?;
        for (variant, question) in group.questions.iter().enumerate() {
            put(None, item(quiz, group, question, variant, &mut images)?.as_bytes())?;
        }
        put(None, b"</section>\n")?;
    }
    put(None, b"</section>\n</assessment>\n</questestinterop>\n")?;
    for (name, image) in &images {
        put(Some(&format!("images/{name}")), &image.bytes)?;
    }
    put(Some("imsmanifest.xml"), manifest(&id, &images).as_bytes())?;
    zip.set_comment(signature::text(None)).map_err(|error| failure(&error))?;
    out.put(zip.finish().map_err(|error| failure(&error))?.get_ref());
    Ok(())
}

fn attribute(text: &str) -> String {
    xml(text).replace('"', "&quot;")
}

fn manifest(id: &str, images: &Shown) -> String {
    let image = |(number, name): (usize, &&str)| {
        format!(
            "<resource identifier=\"{id}-{number}\" type=\"webcontent\" href=\"images/{name}\"><file href=\"images/{name}\"/></resource>\n"
        )
    };
    format!(
        "{DECLARATION}<manifest identifier=\"{id}-manifest\" xmlns=\"http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1\">\n\
         <metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>\n<organizations/>\n<resources>\n\
         <resource identifier=\"{id}\" type=\"imsqti_xmlv1p2\"><file href=\"{id}/{id}.xml\"/></resource>\n{}</resources>\n</manifest>\n",
        images.keys().enumerate().map(image).collect::<String>()
    )
}

fn material(kind: &str, text: &str) -> String {
    format!("<material><mattext texttype=\"text/{kind}\">{}</mattext></material>", xml(text))
}

fn item<'a>(
    quiz: &Quiz<'a>,
    group: &Group,
    question: &'a Question,
    variant: usize,
    images: &mut Shown<'a>,
) -> Result<String, Diagnostic> {
    let (html, blanks) = with_blanks(quiz, group, variant);
    let (html, shown) = quiz.illustrated(question, &html, IMAGES);
    let length = html.chars().count();
    if length > LONGEST_QUESTION {
        let message = format!(
            "problem `{}` has {length} characters as a question, and Canvas takes {LONGEST_QUESTION}",
            group.problem.id
        );
        return Err(group
            .problem
            .place
            .error(message)
            .help("shorten its text or the set's `intro`, or ask for less in one problem"));
    }
    let feedback =
        [&question.solution, &question.answer].map(|html| quiz.illustrated(question, html, IMAGES));
    let (feedback, pictures) =
        feedback.into_iter().find(|(html, _)| html.chars().count() <= LONGEST_FEEDBACK).unwrap_or_default();
    images.extend(shown.into_iter().chain(pictures).map(|image| (image.name.as_str(), image)));
    let field = |label: &str, entry: &str| {
        format!(
            "<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{entry}</fieldentry></qtimetadatafield>"
        )
    };
    let mut out = format!(
        "<item ident=\"{}\" title=\"{}\">\n<itemmetadata><qtimetadata>{}{}</qtimetadata></itemmetadata>\n<presentation>\n{}\n",
        quiz.id(Some(group), Some(variant)),
        attribute(&group.question_name(variant)),
        field(
            "question_type",
            match group.offer(variant) {
                Some(Offer::Truth(_)) => "true_false_question",
                Some(Offer::Choices { takes_several: false, .. }) => "multiple_choice_question",
                Some(Offer::Choices { .. }) => "multiple_answers_question",
                None if group.is_written => "essay_question",
                None => "fill_in_multiple_blanks_question",
            }
        ),
        field("points_possible", &group.points.to_string()),
        material("html", &html),
    );
    if group.is_written {
        out += "<response_str ident=\"response1\" rcardinality=\"Single\"><render_fib><response_label ident=\"answer1\" rshuffle=\"No\"/></render_fib></response_str>\n";
    }
    let mut conditions = String::new();
    if let Some(offer) = &question.offer {
        let mut html = |own: &str| {
            let (own, shown) = quiz.illustrated(question, own, IMAGES);
            images.extend(shown.into_iter().map(|image| (image.name.as_str(), image)));
            material("html", &own)
        };
        let (choices, takes_several): (Vec<_>, _) = match offer {
            // Canvas knows these two by their English words.
            Offer::Truth(truth) => {
                (vec![(material("plain", "True"), *truth), (material("plain", "False"), !truth)], false)
            }
            Offer::Choices { choices, takes_several } => {
                (choices.iter().map(|(own, is_right)| (html(own), *is_right)).collect(), *takes_several)
            }
        };
        let [response, condition] = ticked(&choices, takes_several);
        (out, conditions) = (out + &response, condition);
    }
    for (number, (name, spellings)) in (1..).zip(&blanks) {
        let label = |(k, spelling): (usize, &String)| {
            format!(
                "<response_label ident=\"{number}{k:03}\">{}</response_label>",
                material("plain", spelling)
            )
        };
        out += &format!(
            "<response_lid ident=\"response_{name}\"><material><mattext>{name}</mattext></material><render_choice>{}</render_choice></response_lid>\n",
            spellings.iter().enumerate().map(label).collect::<String>()
        );
        // Canvas names the first label only, and counts every one as right.
        conditions += &format!(
            "<respcondition><conditionvar><varequal respident=\"response_{name}\">{number}000</varequal></conditionvar><setvar varname=\"SCORE\" action=\"Add\">{:.4}</setvar></respcondition>\n",
            100.0 / blanks.len() as f64
        );
    }
    out += "</presentation>\n<resprocessing>\n<outcomes><decvar maxvalue=\"100\" minvalue=\"0\" varname=\"SCORE\" vartype=\"Decimal\"/></outcomes>\n";
    if feedback.is_empty() {
        return Ok(out + &conditions + "</resprocessing>\n</item>\n");
    }
    out += "<respcondition continue=\"Yes\"><conditionvar><other/></conditionvar><displayfeedback feedbacktype=\"Response\" linkrefid=\"general_fb\"/></respcondition>\n";
    Ok(format!(
        "{out}{conditions}</resprocessing>\n<itemfeedback ident=\"general_fb\"><flow_mat>{}</flow_mat></itemfeedback>\n</item>\n",
        material("html", &feedback)
    ))
}

/// The response and the condition for full marks, from each choice's material and whether it is right.
fn ticked(choices: &[(String, bool)], takes_several: bool) -> [String; 2] {
    let label = |(number, (material, _)): (usize, &(String, bool))| {
        format!("<response_label ident=\"{number}\">{material}</response_label>")
    };
    let test = |(number, (_, is_right)): (usize, &(String, bool))| {
        let is_ticked = format!("<varequal respident=\"response1\">{number}</varequal>");
        if *is_right { Some(is_ticked) } else { takes_several.then(|| format!("<not>{is_ticked}</not>")) }
    };
    let tests: String = (1..).zip(choices).filter_map(test).collect();
    let (cardinality, tests) =
        if takes_several { ("Multiple", format!("<and>{tests}</and>")) } else { ("Single", tests) };
    [
        format!(
            "<response_lid ident=\"response1\" rcardinality=\"{cardinality}\"><render_choice>{}</render_choice></response_lid>\n",
            (1..).zip(choices).map(label).collect::<String>()
        ),
        format!(
            "<respcondition continue=\"No\"><conditionvar>{tests}</conditionvar><setvar varname=\"SCORE\" action=\"Set\">100</setvar></respcondition>\n"
        ),
    ]
}

/// The question's HTML, and each blank's name with all that it accepts.
fn with_blanks(quiz: &Quiz, group: &Group, variant: usize) -> (String, Vec<(String, Vec<String>)>) {
    let (note, question) = (|| message!("quiz-most-places", places = MOST_PLACES), group.questions[variant]);
    let (words, mut prefix, mut blanks) = (
        quiz.text(group, variant, note(), str::to_owned, |_, _| String::new()),
        "box".to_owned(),
        Vec::new(),
    );
    while words.contains(&format!("[{prefix}")) {
        prefix.push('x');
    }
    let html = quiz.text(group, variant, note(), str::to_owned, |key, _| {
        let name = format!("{prefix}{}", blanks.len() + 1);
        // A question has one kind of blank, so a choice is typed too.
        let (lead, spellings) = match key {
            Key::Number(number) => (String::new(), number.spellings(question.places, false)),
            Key::Word(word) => (String::new(), vec![word.clone()]),
            Key::Numbered(_, right) => (
                COURSE.say(&group.problem.voice, &message!("quiz-write-number")) + " ",
                vec![(right + 1).to_string(), choice_label(*right)],
            ),
            Key::Choice(options, right) => {
                let listed: String = (1..)
                    .zip(options)
                    .map(|(k, option)| format!("<br>({k}) {}", COURSE.text(option)))
                    .collect();
                let (number, how) =
                    (right + 1, COURSE.say(&group.problem.voice, &message!("quiz-write-number")));
                (
                    format!("{how}{listed}<br>"),
                    vec![number.to_string(), format!("({number})"), options[*right].clone()],
                )
            }
        };
        blanks.push((name.clone(), spellings));
        format!("{lead}[{name}]")
    });
    (html, blanks)
}
