//! What each method cost on this matrix: the point that the papers argue.

use super::question::method_title;
use super::worked::Worked;
use crate::language::{Message, Voice, message};
use crate::record::largest_number;

/// A longer number is given by its length.
const LONGEST_SHOWN: usize = 12;

#[derive(Debug)]
pub(crate) struct Comparison {
    pub(crate) lead: Message,
    /// The first is the header. Each cell is one line with `$math$`.
    pub(crate) rows: Vec<[String; 5]>,
    /// On the methods that were left out.
    pub(crate) notes: Vec<Message>,
}

/// If several methods find the polynomial.
pub(super) fn of(Worked { subject, facts, workings, .. }: &Worked, voice: &Voice) -> Option<Comparison> {
    let direct = || subject.methods.iter().zip(workings).filter(|(request, _)| !request.is_iterative());
    direct().nth(1)?;
    let say = |message: Message| voice.worded(&message).to_string();
    let header = [
        message!("comparison-method"),
        message!("comparison-additions"),
        message!("comparison-multiplications"),
        message!("comparison-largest"),
        message!("comparison-agrees"),
    ];
    let mut rows = vec![header.map(say)];
    for (request, working) in direct() {
        let findings = &working.findings;
        let largest =
            largest_number(working.steps.iter().take(findings.steps_to_polynomial + 1), false).to_string();
        rows.push([
            method_title(request, voice),
            findings.tally.additions.to_string(),
            findings.tally.multiplications.to_string(),
            if largest.len() > LONGEST_SHOWN {
                say(message!("comparison-digits", count = largest.len()))
            } else {
                largest
            },
            say(if findings.polynomial == facts.polynomial { message!("yes") } else { message!("no") }),
        ]);
    }
    let skipped = subject.skipped.iter().map(|entry| &entry.description);
    let (too_large, unsuited): (Vec<_>, Vec<_>) =
        skipped.partition(|method| method.order_limit < facts.matrix.rows());
    let mut notes = Vec::new();
    if !unsuited.is_empty() {
        let names = unsuited.iter().map(|method| format!("`{}`", method.name));
        notes.push(message!("comparison-unsuited", methods = voice.list(names.collect())));
    }
    if !too_large.is_empty() {
        let names = too_large.iter().map(|method| {
            say(message!("comparison-limit", method = method.name, order = method.order_limit))
        });
        notes.push(message!("comparison-skipped", methods = voice.list(names.collect())));
    }
    Some(Comparison { lead: message!("comparison-counted"), rows, notes })
}
