//! Turns steps into blocks, and runs words and formulas together into paragraphs where the page asks for that.
//!
//! Prose that starts with a comma or a small letter continues the sentence of the formula before it.

use super::{Arena, Block, Chunk, DivisionTable, Line, Setting, is_led_to};
use crate::algebra::NumberStyle;
use crate::language::{Phrase, Voice, Words, message};
use crate::record::{Formula, Step, Term};

/// In ems and in lines. Anything larger is displayed, where it can be shrunk.
const WIDEST_CHUNK: f32 = 34.0;
const TALLEST_CHUNK: f32 = 12.0;
const MOST_TERMS_IN_A_SENTENCE: usize = 16;
/// In ems times lines. A box of more could not stay on one page.
const LARGEST_BOX: f32 = 700.0;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::render) enum Manner {
    /// Each formula on a line of its own.
    Displayed,
    /// Run into lines, and without headings.
    Running,
    /// The same for answers alone, which then need no box.
    Key,
}

pub(in crate::render) enum Piece<'a> {
    /// Markdown of one line.
    Words(Phrase),
    Formula(Line<'a>),
}

impl Piece<'_> {
    /// In ems.
    pub(in crate::render) fn width(&self) -> f32 {
        match self {
            Piece::Words(words) => {
                0.45 * words.chars().filter(|c| !"$\\{}^_".contains(*c)).count() as f32 + 0.3
            }
            Piece::Formula(line) => line.chunks.iter().map(Chunk::width).sum::<f32>() + 0.8,
        }
    }
}

/// Lays out the steps in turn, and says in which voice.
pub(in crate::render) fn each_block(
    mut steps: &[&Step],
    (style, manner): (NumberStyle, Manner),
    voice: &Voice,
    take: &mut dyn FnMut(Block, &Voice),
) {
    let (mut arena, mut follows_case) = (Arena::new(), false);
    while let Some(first) = steps.first() {
        arena.reset();
        let (setting, length) = (Setting::new(style, voice, &arena), paragraph_length(steps, manner, voice));
        match first {
            Step::Aside(other, inner) => {
                each_block(&Vec::from_iter(inner), (style, manner), &other.voice(voice), take)
            }
            Step::Conclusion(paragraphs) => conclusion(paragraphs, manner != Manner::Key, setting, take),
            Step::Heading(Words::Message(title))
                if manner == Manner::Running && title.id != message!("lettered").id => {}
            _ if length > 1
                || (length == 1
                    && (!matches!(first, Step::Prose(_)) || continues_sentence(first, voice))) =>
            {
                let leads =
                    matches!(steps[length - 1], Step::Prose(_)) && is_led_to(steps.get(length).copied());
                paragraph(&steps[..length], leads, setting, take)
            }
            step => match Block::new(step, steps.get(1).copied(), setting) {
                Some(Block::Division(table)) => {
                    take(Block::Division(DivisionTable { follows_case, ..table }), voice)
                }
                block => block.into_iter().for_each(|block| take(block, voice)),
            },
        }
        follows_case = length <= 1 && matches!(first, Step::Case(_));
        steps = &steps[length.max(1)..];
    }
}

fn formulas(step: &Step) -> Option<&[Formula]> {
    match step {
        Step::Formulas(formulas) => Some(formulas),
        Step::Answer(formulas) => Some(formulas),
        _ => None,
    }
}

fn continues_sentence(step: &Step, voice: &Voice) -> bool {
    matches!(step, Step::Prose(words @ Words::Message(_)) if voice.words(words).starts_with(|c: char| c == ',' || c.is_lowercase()))
}

/// Whether it is prose of ours that stops in the middle of a sentence.
fn is_open(step: &Step, voice: &Voice) -> bool {
    matches!(step, Step::Prose(words @ Words::Message(_)) if !voice.words(words).ends_with(['.', ':']))
}

fn terms(step: &Step) -> impl Iterator<Item = &Term> {
    formulas(step).into_iter().flatten().flat_map(|formula| &formula.0)
}

fn matrices(step: &Step) -> usize {
    let in_term = |term: &Term| match term {
        Term::Figure(_) => 1,
        Term::Combination(parts) => {
            parts.iter().flat_map(|(_, part)| &part.0).filter(|term| matches!(term, Term::Figure(_))).count()
        }
        _ => 0,
    };
    terms(step).map(in_term).sum()
}

/// How many of the first steps run together. 0 if the first is a block of its own.
fn paragraph_length(steps: &[&Step], manner: Manner, voice: &Voice) -> usize {
    let mut has_matrix = false;
    let joins = |&(place, &step): &(usize, &&Step)| {
        let before = place.checked_sub(1).map(|place| steps[place]);
        let follows_formula = before.and_then(formulas).is_some();
        let joins = match step {
            _ if continues_sentence(step, voice) => true,
            Step::Prose(words) if follows_formula && voice.words(words).starts_with('$') => false,
            Step::Prose(Words::Message(_)) if manner == Manner::Displayed => !has_matrix,
            _ if manner == Manner::Displayed => {
                let most_matrices =
                    usize::from(before.is_some_and(|before| continues_sentence(before, voice)));
                let is_short =
                    matrices(step) <= most_matrices && terms(step).count() <= MOST_TERMS_IN_A_SENTENCE;
                formulas(step).is_some() && is_short && before.is_some_and(|before| is_open(before, voice))
            }
            Step::Case(_) => place == 0,
            Step::Prose(_) => !follows_formula || matches!(steps[0], Step::Case(_)) || !has_matrix,
            // A formula does not start a sentence in the middle of a line.
            _ if matches!(before, Some(Step::Prose(words)) if voice.words(words).ends_with('.')) => false,
            _ => formulas(step).is_some() && (!follows_formula || !(has_matrix || matrices(step) > 0)),
        };
        has_matrix |= matrices(step) > 0;
        joins
    };
    steps.iter().enumerate().take_while(joins).count()
}

fn fits(line: &Line) -> bool {
    line.chunks.iter().all(|chunk| chunk.width() <= WIDEST_CHUNK)
        && line.parts().all(|part| part.height() <= TALLEST_CHUNK)
}

/// With their punctuation. `None` if a formula is too large for a line.
fn pieces<'a>(steps: &[&'a Step], setting: Setting<'a>) -> Option<Vec<Piece<'a>>> {
    let (voice, mut pieces) = (setting.voice, Vec::new());
    for (place, step) in steps.iter().enumerate() {
        let (own, end) = match (step, steps.get(place + 1)) {
            (Step::Prose(words), _) => {
                let words = voice.words(words);
                pieces.push(Piece::Words(
                    words.strip_prefix(',').map_or(words.clone(), |rest| Phrase::new(rest.trim_start())),
                ));
                continue;
            }
            (Step::Case(case), _) => (std::slice::from_ref(case), "{:}"),
            (_, Some(next @ Step::Prose(words))) if continues_sentence(next, voice) => {
                (formulas(step)?, if voice.words(words).starts_with(',') { "," } else { "" })
            }
            (_, Some(Step::Formulas(_) | Step::Answer(_))) => (formulas(step)?, ";"),
            _ => (formulas(step)?, "."),
        };
        for (number, formula) in (1..).zip(own) {
            let line = Some(Line::new(formula, setting)).filter(fits)?;
            pieces.push(Piece::Formula(
                line.ended(if number == own.len() { end } else { voice.separator().trim() }, setting),
            ));
        }
    }
    Some(pieces)
}

fn paragraph<'a>(steps: &[&'a Step], leads: bool, setting: Setting<'a>, take: &mut dyn FnMut(Block, &Voice)) {
    match pieces(steps, setting) {
        Some(pieces) => take(Block::Running { paragraphs: vec![pieces], boxed: false, leads }, setting.voice),
        None => displayed(steps, false, setting, take),
    }
}

fn displayed<'a>(
    steps: &[&'a Step],
    is_boxed: bool,
    setting: Setting<'a>,
    take: &mut dyn FnMut(Block, &Voice),
) {
    for (place, step) in steps.iter().enumerate() {
        let block = match Block::new(step, steps.get(place + 1).copied(), setting) {
            Some(Block::Formulas { lines, .. }) => Block::Formulas { lines, boxed: is_boxed },
            Some(Block::Prose { markdown, leads }) => {
                Block::Prose { markdown: Phrase::new(markdown.trim_start_matches([',', ' '])), leads }
            }
            Some(block) => block,
            None => continue,
        };
        take(block, setting.voice);
    }
}

fn conclusion<'a>(
    paragraphs: &'a [Vec<Step>],
    is_boxed: bool,
    setting: Setting<'a>,
    take: &mut dyn FnMut(Block, &Voice),
) {
    // In a box, each sentence starts a line.
    let is_one_line = |_: &Step, b: &Step| {
        !is_boxed || !matches!(b, Step::Prose(_)) || continues_sentence(b, setting.voice)
    };
    let paragraphs: Vec<Vec<&Step>> =
        paragraphs.iter().flat_map(|steps| steps.chunk_by(is_one_line)).map(Vec::from_iter).collect();
    let area = |piece: &Piece| match piece {
        Piece::Formula(line) => piece.width() * line.parts().map(|part| part.height()).fold(1.0, f32::max),
        words => words.width(),
    };
    let running: Option<Vec<_>> = paragraphs.iter().map(|steps| pieces(steps, setting)).collect();
    match running.filter(|all| all.iter().flatten().map(area).sum::<f32>() <= LARGEST_BOX) {
        Some(paragraphs) => take(Block::Running { paragraphs, boxed: is_boxed, leads: false }, setting.voice),
        None => paragraphs.iter().for_each(|steps| displayed(steps, is_boxed, setting, take)),
    }
}
