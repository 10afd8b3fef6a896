//! Reads `generate`, and refuses at once what no matrix can satisfy.

use super::{Kind, Recipe};
use crate::method::LARGEST_ORDER;
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::{self, Node};

const LARGEST_STRUCTURED_ORDER: usize = 12;
/// For the kinds whose candidates are mostly rejected.
const LARGEST_BY_TRIAL: usize = 6;
const LARGEST_EIGENVALUE: i64 = 1000;

const KINDS: [(&str, &Kind); 16] = [
    ("distinct", &Kind::Distinct),
    ("repeated", &Kind::Repeated),
    ("defective", &Kind::Defective),
    ("complex", &Kind::Complex),
    ("symmetric", &Kind::Symmetric),
    ("random", &Kind::Random),
    ("saddle", &Kind::Saddle),
    ("sink", &Kind::Sink),
    ("source", &Kind::Source),
    ("spiral", &Kind::Spiral),
    ("centre", &Kind::Centre),
    ("center", &Kind::Centre),
    ("stochastic", &Kind::Stochastic),
    ("dominant", &Kind::Dominant),
    ("hermitian", &Kind::Hermitian),
    ("decimal-symmetric", &Kind::DecimalSymmetric),
];

impl Reader<'_> {
    pub(in crate::problem) fn recipe(&mut self, key: &Node, node: Option<&Node>) -> Option<Recipe> {
        let errors_before = self.error_count();
        let no_order = |reader: &mut Self| {
            reader.fail(key, "`generate` needs `order`, `jordan` or `blocks`", "write `generate: {order: 3}`")
        };
        let Some(node) = node else { return no_order(self) };
        let fields = self.fields(node, &["order", "kind", "jordan", "blocks", "max-entry", "max-working"])?;
        let mut number = |key: &str, most: i64| {
            fields.get(key).and_then(|node| self.whole_number(node, &format!("`{key}`"), 1..=most))
        };
        let (order, max_entry, max_working) = (
            number("order", LARGEST_ORDER as i64),
            number("max-entry", 1_000_000),
            number("max-working", i64::MAX),
        );
        let structures =
            ["jordan", "blocks", "kind"].into_iter().filter_map(|key| Some((key, fields.get(key)?)));
        let structures: Vec<(&str, &Node)> = structures.collect();
        let kind = match structures[..] {
            [] => Kind::Distinct,
            [("jordan", node)] => Kind::Jordan(self.blocks(node)?),
            [("blocks", node)] => Kind::Blocks(self.structure(node)?),
            [(_, node)] => self.choice(node, "`kind`", &KINDS)?.clone(),
            [(first, _), (second, node), ..] => {
                self.fail(node, format!("`{first}` already fixes the kind"), format!("remove `{second}`"))?
            }
        };
        // The eigenvalues only tell the blocks apart here.
        let blocks: Option<Vec<(i64, usize)>> = match &kind {
            Kind::Jordan(blocks) => Some(blocks.clone()),
            Kind::Blocks(structure) => Some(
                (0..)
                    .zip(structure)
                    .flat_map(|(value, sizes)| sizes.iter().map(move |&size| (value, size)))
                    .collect(),
            ),
            _ => None,
        };
        if self.error_count() > errors_before {
            return None;
        }
        let order = match (&blocks, order.map(|order| order as usize)) {
            (Some(blocks), given) => match blocks.iter().map(|(_, size)| size).sum() {
                total if total > 0 && given.is_none_or(|order| order == total) => total,
                total => {
                    return self.fail(
                        node,
                        format!("the blocks of `{}` add up to order {total}", structures[0].0),
                        "correct the blocks, or remove `order`",
                    );
                }
            },
            (_, Some(order)) => order,
            _ if matches!(kind, Kind::Saddle | Kind::Sink | Kind::Source | Kind::Spiral | Kind::Centre) => 2,
            (_, None) => return no_order(self),
        };
        let impossible = match &kind {
            Kind::Spiral | Kind::Centre if order != 2 => {
                Some(("this kind has order 2", "remove `order`, or use `kind: complex`"))
            }
            Kind::Hermitian if max_working.is_some() => {
                Some(("`max-working` is not defined for complex entries", "remove it"))
            }
            Kind::Stochastic if max_entry.is_some() => {
                Some(("the entries of this kind are probabilities", "remove `max-entry`"))
            }
            Kind::Stochastic | Kind::Hermitian if order > LARGEST_BY_TRIAL => {
                Some(("this kind is limited to order 6", "lower `order`"))
            }
            Kind::Defective
            | Kind::Complex
            | Kind::Saddle
            | Kind::Stochastic
            | Kind::Dominant
            | Kind::Hermitian
                if order < 2 =>
            {
                Some(("this kind needs order 2 at least", "raise `order`"))
            }
            Kind::Repeated if order < 3 => Some((
                "below order 3, `repeated` is a multiple of the identity",
                "raise `order` to 3, or use `defective`",
            )),
            _ if order > 1
                && blocks.is_some_and(|blocks| blocks.iter().all(|block| *block == (blocks[0].0, 1))) =>
            {
                Some((
                    "these blocks make a multiple of the identity, which no similarity can disguise",
                    "add another eigenvalue or a larger block",
                ))
            }
            _ if order > LARGEST_STRUCTURED_ORDER && kind != Kind::Random => {
                Some(("only `kind: random` goes past the limit of order 12", "lower `order`"))
            }
            _ => None,
        };
        if let Some((message, help)) = impossible {
            return self.fail(node, message, help);
        }
        let max_entry = max_entry.unwrap_or(3 * order.max(4) as i64);
        Some(Recipe { order, kind, max_entry, max_working, scarce_chains: Default::default() })
    }

    fn block_size(&mut self, node: &Node) -> Option<usize> {
        Some(self.whole_number(node, "a block size", 1..=LARGEST_STRUCTURED_ORDER as i64)? as usize)
    }

    fn structure(&mut self, node: &Node) -> Option<Vec<Vec<usize>>> {
        let is_list = |node: &Node| matches!(&node.kind, yaml::Kind::List(items) if !items.is_empty());
        if !is_list(node) || !node.items().iter().all(is_list) {
            let help =
                "write `blocks: [[2], [1]]` for two eigenvalues, or `[[2, 1]]` for one with two blocks";
            return self.fail(node, "`blocks` must be a list of block sizes for each eigenvalue", help);
        }
        let sizes = |sizes: &Node| sizes.items().iter().map(|size| self.block_size(size)).collect();
        let mut structure: Vec<Vec<usize>> = node.items().iter().map(sizes).collect::<Option<_>>()?;
        // The order in which they were typed must not change the matrix.
        structure.iter_mut().for_each(|sizes| sizes.sort_unstable());
        structure.sort_unstable();
        Some(structure)
    }

    fn blocks(&mut self, node: &Node) -> Option<Vec<(i64, usize)>> {
        let yaml::Kind::Map(entries) = &node.kind else {
            return self.fail(
                node,
                "`jordan` must give block sizes for each eigenvalue",
                "write `jordan: {2: [2, 1], -1: [1]}`",
            );
        };
        let mut blocks: Vec<(i64, usize)> = Vec::new();
        for (eigenvalue, sizes) in entries {
            let value =
                self.whole_number(eigenvalue, "an eigenvalue", -LARGEST_EIGENVALUE..=LARGEST_EIGENVALUE)?;
            if blocks.iter().any(|(known, _)| *known == value) {
                return self.fail(
                    eigenvalue,
                    format!("duplicate key `{value}`"),
                    "list all its block sizes together, as in `[2, 1]`",
                );
            }
            for size in sizes.items() {
                blocks.push((value, self.block_size(size)?));
            }
        }
        // The order in which they were typed must not change the matrix.
        blocks.sort_unstable();
        Some(blocks)
    }
}
