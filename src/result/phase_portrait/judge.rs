//! The marking of a portrait's type, by its words.

use crate::judging::{Attempt, Judgement, Number, Review, words};
use crate::language::message;
use crate::result::Recorded;
use crate::result::expected::Expected;

/// The kinds of node come before the plain one.
const KINDS: [(&str, &str); 6] = [
    ("degenerate-node", "degener improper defective deficient entartet impropi impropre вырожд вирод"),
    ("star", "star stern estrella etoile proper дикрит звезд зірк"),
    ("node", "node nodal knoten nodo noeud nœud узел вузол"),
    ("saddle", "saddle sattel silla selle col седл сідл"),
    ("spiral", "spiral focus fokus strudel espiral foco foyer фокус спирал спірал"),
    ("centre", "centr center zentrum wirbel центр"),
];
/// Many books call a node by one of these alone, and some a spiral too.
const NODES_BY_FLOW: &str = "sink source senke quelle sumidero fuente puits";
const UNSTABLE: &str = "unstab instab inestab source repel repuls quelle fuente неуст нестіик";
const ATTRACTING: &str = "asympt asint sink attract atract senke sumidero puits асимпт";
const STABLE: &str = "stab estab neutral уст стіик";
const ALTERNATIVES: &str = "or oder o ou или або";

/// Those of her own two eigenvalues.
fn of_eigenvalues(values: &[Number]) -> Option<(&'static str, &'static str)> {
    let [first, second] = values else { return None };
    let stability =
        ["asymptotically-stable", "stable", "unstable"][(first.sign().max(second.sign()) + 1) as usize];
    match (first.is_real(), first.sign() * second.sign()) {
        (false, 0) => Some(("centre", stability)),
        (false, _) => Some(("spiral", stability)),
        (true, -1) => Some(("saddle", stability)),
        (true, sign) => (sign == 1).then_some(("node", stability)),
    }
}

/// The type earns the mark. A stability that is typed beside it must be right too, or else half is lost.
pub(super) fn judge(expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
    let (entry, words) = (expected.entry(), words::of(attempt.text()));
    let (&Recorded::Word(kind), &Recorded::Word(stability)) = (entry.field("type"), entry.field("stability"))
    else {
        return Err(Review::ForTeacher);
    };
    let named = Vec::from_iter(
        KINDS.iter().filter(|(_, stems)| words::has_stem(&words, stems)).map(|(kind, _)| *kind),
    );
    let is_node = |kind: &str| KINDS[..3].iter().any(|(own, _)| *own == kind);
    let typed = match named[..] {
        [] if kind == "borderline" || (kind == "spiral" && words::has_stem(&words, NODES_BY_FLOW)) => {
            return Err(Review::ForTeacher);
        }
        [] if words::has_stem(&words, NODES_BY_FLOW) && !words::has_any(&words, ALTERNATIVES) => "node",
        [only] | [only, "node"]
            if !words::has_any(&words, ALTERNATIVES) && (named.len() == 1 || is_node(only)) =>
        {
            only
        }
        _ => return Err(Review::Unread),
    };
    let claimed = match (
        words::has_negation(&words),
        [UNSTABLE, ATTRACTING, STABLE].map(|stems| words::has_stem(&words, stems)),
    ) {
        // As in "stable, but not asymptotically stable".
        (true, [false, true, true]) if typed == "centre" => Some("stable"),
        (true, _) | (_, [true, true, _]) => return Err(Review::Ambiguous),
        (_, [true, ..]) => Some("unstable"),
        (_, [_, true, _]) => Some("asymptotically-stable"),
        (_, [.., true]) => Some(if typed == "centre" { "stable" } else { "asymptotically-stable" }),
        _ => None,
    };
    let is_as_stable = |stability: &str| claimed.is_none_or(|own| own == stability);
    // Books differ on the names of the nodes and of the discrete types.
    let is_discrete = matches!(entry.field("discrete"), Recorded::Truth(true));
    match of_eigenvalues(&attempt.claims.borrow().eigenvalues) {
        _ if typed == kind && is_as_stable(stability) => Ok(Judgement::of(true)),
        _ if is_discrete || kind == "borderline" || (typed != kind && is_node(typed) && is_node(kind)) => {
            Err(Review::ForTeacher)
        }
        Some((own, stability)) if own == typed && is_as_stable(stability) => Ok(Judgement::following_on()),
        _ if typed == kind => Ok(Judgement::part(1, 2).saying(message!("marked-wrong-stability"))),
        _ => Ok(Judgement::of(false)),
    }
}
