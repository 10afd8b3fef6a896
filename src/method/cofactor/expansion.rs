//! The determinant by its triangular shape where it has one, and else by cofactors.
//! Each minor gets a name, and is worked out only once.

use super::product::{Product, written};
use crate::algebra::Polynomial;
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::Facts;
use crate::working::Find;
use crate::working::roots::eigenvalues::DETERMINANT;
use crate::working::roots::factoring;

/// The rows and the columns that a minor keeps.
type Kept = (Vec<usize>, Vec<usize>);
/// Products to be added up, each with whether it is subtracted.
type Terms = Vec<(bool, Product)>;

struct Expansion<'a> {
    facts: &'a Facts,
    work: &'a mut Recorder,
    /// Minor k is called M_(k+1).
    minors: Vec<(Kept, Option<Product>)>,
    is_stated: bool,
}

/// With whether the last line ends in it.
pub(super) fn expand(work: &mut Recorder, facts: &Facts) -> (Product, bool) {
    let all: Vec<usize> = (0..facts.matrix.rows()).collect();
    let mut expansion = Expansion { facts, work, minors: Vec::new(), is_stated: false };
    (expansion.determinant(DETERMINANT, &(all.clone(), all)), expansion.is_stated)
}

fn minor_name(k: usize) -> String {
    format!("M_{{{}}}", k + 1)
}

fn sum(line: Formula, terms: &Terms) -> Formula {
    line.combination(terms.iter().map(|(is_negative, term)| term.term(*is_negative)))
}

fn total(terms: &Terms) -> Polynomial {
    let add = |sum: Polynomial, (is_negative, term): &(bool, Product)| {
        if *is_negative { &sum - &term.value() } else { &sum + &term.value() }
    };
    terms.iter().fold(Polynomial::ZERO, add)
}

impl Expansion<'_> {
    fn entry(&self, (rows, columns): &Kept, i: usize, j: usize) -> Polynomial {
        let entry = &self.facts.matrix[(rows[i], columns[j])];
        let entry =
            if rows[i] == columns[j] { Polynomial::with_root(entry) } else { Polynomial::constant(-entry) };
        if self.facts.presentation.subtracts_variable { -&entry } else { entry }
    }

    /// Where each block starts in the finest block triangular shape, upper or lower.
    fn blocks(&self, kept: &Kept) -> Vec<usize> {
        let n = kept.0.len();
        let starts = |is_upper: bool| {
            let is_zero =
                |i, j| if is_upper { self.entry(kept, i, j) } else { self.entry(kept, j, i) }.is_zero();
            (0..n).filter(|&start| (start..n).all(|i| (0..start).all(|j| is_zero(i, j)))).collect::<Vec<_>>()
        };
        [starts(false), starts(true)].into_iter().max_by_key(Vec::len).unwrap_or_default()
    }

    fn determinant(&mut self, name: &str, kept: &Kept) -> Product {
        let (n, starts, is_whole) = (kept.0.len(), self.blocks(kept), name == DETERMINANT);
        let figure =
            Figure::of_formulas(n, (0..n * n).map(|k| written(&self.entry(kept, k / n, k % n))).collect());
        let line = |figure: Figure| Formula::defining(name.to_owned()).matrix(figure.determinant()).equals();
        self.is_stated |= is_whole && (n == 2 || starts.len() == n);
        if starts.len() == n {
            let diagonal = Product((0..n).map(|i| self.entry(kept, i, i)).collect());
            if n > 1
                && if is_whole {
                    !self.facts.wants(Find::Eigenvalues) && self.facts.matrix.parameters().is_none()
                } else {
                    n > 2
                }
            {
                self.work.explain(message!("cofactor-triangular"));
            }
            self.work.show([line(figure).then(diagonal.gathered())]);
            // A product with one factor that holds λ is put in as it was written.
            let is_one_piece = !is_whole && diagonal.value().degree() <= 1;
            return if is_one_piece { Product(vec![diagonal.value()]) } else { diagonal };
        }
        if starts.len() > 1 {
            return self.by_blocks(line(figure.blocks(&starts)), kept, &starts);
        }
        if n > 2 {
            return self.by_cofactors(name, line(figure), kept);
        }

        let pair = |first, second| Product(vec![self.entry(kept, 0, first), self.entry(kept, 1, second)]);
        let terms = vec![(false, pair(0, 1)), (true, pair(1, 0))];
        let line = sum(line(figure), &terms);
        let is_simplified = terms
            .iter()
            .all(|(_, term)| term.0.iter().all(|factor| factor.degree() == 0 || factor.is_power_of_lambda()));
        let is_final = (is_simplified && total(&terms).degree() > 0 && terms[1].1.value().degree() == 0)
            || factoring::is_completed_square(self.facts);
        self.work.show([if is_final { line } else { line.equals().then(written(&total(&terms))) }]);
        Product(vec![total(&terms)])
    }

    fn by_blocks(&mut self, mut line: Formula, kept: &Kept, starts: &[usize]) -> Product {
        self.work.explain(message!("cofactor-blocks"));
        let (mut entries, mut minors) = (Vec::new(), Vec::new());
        for (&start, end) in starts.iter().zip(starts[1..].iter().copied().chain([kept.0.len()])) {
            match end - start {
                1 => entries.push(self.entry(kept, start, start)),
                _ => minors.push(self.minor((kept.0[start..end].to_vec(), kept.1[start..end].to_vec()))),
            }
        }
        let entries = Product(entries);
        if entries.value() != Polynomial::one() {
            line = entries.after(line);
        }
        self.work.show([minors.iter().fold(line, |line, &minor| line.symbol(minor_name(minor)))]);
        minors.into_iter().fold(entries, |product, minor| product.joined(self.value_of(minor)))
    }

    fn by_cofactors(&mut self, name: &str, line: Formula, kept: &Kept) -> Product {
        let n = kept.0.len();
        let places =
            |choice: usize| (0..n).map(move |k| if choice < n { (choice, k) } else { (k, choice - n) });
        let non_zero = |choice: usize| {
            places(choice).filter(|&(i, j)| !self.entry(kept, i, j).is_zero()).collect::<Vec<_>>()
        };
        let best = (0..2 * n).min_by_key(|&choice| non_zero(choice).len()).unwrap_or(0);
        let places = non_zero(best);
        self.announce(name, if best < n { "row" } else { "column" }, best % n + 1, places.len() < n);
        if places.is_empty() {
            self.work.show([line.count(0)]);
            return Product(vec![Polynomial::ZERO]);
        }
        let (mut parts, mut written) = (Vec::new(), Vec::new());
        for (i, j) in places {
            let mut smaller = kept.clone();
            smaller.0.remove(i);
            smaller.1.remove(j);
            let (is_negative, entry, minor) =
                ((i + j) % 2 == 1, Product(vec![self.entry(kept, i, j)]), self.minor(smaller));
            let (coefficient, factor) = entry.term(is_negative);
            written.push((coefficient, factor.symbol(minor_name(minor))));
            parts.push((is_negative, entry, minor));
        }
        self.work.show([line.combination(written)]);
        let terms = parts
            .into_iter()
            .map(|(is_negative, entry, minor)| (is_negative, entry.joined(self.value_of(minor))))
            .collect();
        self.add_up(name, terms)
    }

    fn announce(&mut self, name: &str, line: &'static str, number: usize, has_zeros: bool) {
        let minor = name.to_owned();
        let first = match (name == DETERMINANT, has_zeros) {
            (true, true) => message!("cofactor-expand-sparse", line, number),
            (true, false) => message!("cofactor-expand", line, number),
            (false, true) => message!("cofactor-expand-minor-sparse", line, number, minor),
            (false, false) => message!("cofactor-expand-minor", line, number, minor),
        };
        self.work.say_message(first);
        self.work.explain(message!("cofactor-rule"));
    }

    /// A factor that every term has stays in front.
    fn add_up(&mut self, name: &str, mut terms: Terms) -> Product {
        let mut line = sum(Formula::defining(name.to_owned()), &terms);
        let had_several = terms.len() > 1;
        terms.retain(|(_, term)| !term.value().is_zero());
        if let [(is_negative, only)] = &terms[..] {
            let product =
                Product(is_negative.then(|| -&Polynomial::one()).into_iter().collect()).joined(only.clone());
            if had_several || name != DETERMINANT {
                self.is_stated |= name == DETERMINANT;
                self.work.explain_or(message!("cofactor-keep-product"), message!("so"));
                self.work.show([if had_several {
                    line.equals()
                } else {
                    Formula::defining(name.to_owned())
                }
                .then(product.gathered())]);
            }
            return product;
        }
        let (mut common, before) = (Product(Vec::new()), terms.clone());
        let without = |terms: &Terms, factor: &Polynomial| -> Option<Terms> {
            terms.iter().map(|(is_negative, term)| Some((*is_negative, term.without(factor)?))).collect()
        };
        while let Some((factor, rest)) = terms
            .iter()
            .flat_map(|(_, term)| &term.0)
            .filter(|factor| factor.degree() == 1 && factor.leading().is_rational())
            .map(Polynomial::monic)
            .map(|factor| {
                if self.facts.presentation.subtracts_variable && factor.coefficient(0).looks_negative() {
                    -&factor
                } else {
                    factor
                }
            })
            .find_map(|factor| without(&terms, &factor).map(|rest| (factor, rest)))
        {
            common.0.push(factor);
            terms = rest;
        }
        if common.0.is_empty() {
            self.work.explain_or(message!("cofactor-put-in"), message!("so"));
        } else {
            self.show_hidden_factors(&before, &common);
            self.work.explain_or(message!("cofactor-common-factor"), message!("so"));
            line = common.after(line.equals()).group(sum(Formula::empty(), &terms));
        }
        self.is_stated |= name == DETERMINANT;
        common.0.push(total(&terms));
        self.work.show([line.equals().then(common.gathered())]);
        common
    }

    /// Factors each minor that has a common factor which cannot be seen.
    fn show_hidden_factors(&mut self, terms: &Terms, common: &Product) {
        let (mut lines, mut factored) = (Vec::new(), Vec::new());
        for whole in terms
            .iter()
            .flat_map(|(_, term)| &term.0)
            .filter(|factor| factor.degree() > 0 && !common.0.contains(factor))
        {
            let (mut found, mut rest) = (Vec::new(), Product(vec![whole.clone()]));
            for factor in &common.0 {
                if let Some(quotient) = rest.without(factor) {
                    found.push(factor.clone());
                    rest = quotient;
                }
            }
            let quotient = rest.value();
            let is_plain = whole.degree() == 1
                && (whole.coefficient(0).is_zero()
                    || [Polynomial::one(), -&Polynomial::one()].contains(&quotient));
            if !found.is_empty() && !factored.contains(whole) && !is_plain {
                found.extend([Polynomial::constant(quotient.leading()), quotient.monic()]);
                lines.push(written(whole).equals().combination([Product(found).term(false)]));
                factored.push(whole.clone());
            }
        }
        if !lines.is_empty() {
            self.work.say_message(message!("cofactor-reveal-factor"));
            self.work.show(lines);
        }
    }

    /// Its number.
    fn minor(&mut self, kept: Kept) -> usize {
        self.minors.iter().position(|(known, _)| *known == kept).unwrap_or_else(|| {
            self.minors.push((kept, None));
            self.minors.len() - 1
        })
    }

    fn value_of(&mut self, minor: usize) -> Product {
        let (kept, known) = self.minors[minor].clone();
        let value = known.unwrap_or_else(|| self.determinant(&minor_name(minor), &kept));
        self.minors[minor].1 = Some(value.clone());
        value
    }
}
