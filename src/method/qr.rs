//! The QR algorithm: Aₖ₋₁ − sI = QR by Gram–Schmidt, with R's diagonal positive, and Aₖ = RQ + sI.
//!
//! With a shift, a last row that has vanished is set aside, and the steps go on in the block above it.

use super::{Description, Findings, Method, MethodError, Task};
use crate::algebra::{Matrix, Rational, Real};
use crate::language::message;
use crate::record::{Formula, Recorder};
use crate::working::Facts;
use crate::working::forms::basis::transposed;
use crate::working::iteration::Stop;
use crate::working::iteration::matrices::{self, Run, name};
use crate::working::iteration::{Grid, IN_FULL, certified, grid, less_on_diagonal, line, outlook, times};

/// Without a tolerance, entries below 10 to this power of A's largest are dropped.
const NEGLIGIBLE: i32 = -10;

pub(super) struct Qr;

struct Factors<'a> {
    /// Of Q.
    columns: Grid<'a>,
    r: Grid<'a>,
}

impl Method for Qr {
    fn describe(&self) -> Description {
        Description::worded("qr", message!("qr-title"), message!("qr-summary"))
            .iterative()
            .choice(
                "shift",
                &["rayleigh", "wilkinson"],
                "The last diagonal entry, or the nearer eigenvalue of the last block of order 2.",
            )
            .order_limit(12)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let (facts, stop, n, kind) = (task.facts, task.stop(), task.order(), task.choice("shift"));
        let (outlook, spread) = outlook::of_qr(facts)?;
        let outlook = kind.map_or(outlook, |kind| outlook::saying(message!("qr-shifted-speed", kind)));
        let negligible = stop
            .tolerance
            .as_ref()
            .map_or(facts.matrix.largest_entry() * Rational::power_of_ten(NEGLIGIBLE), |tolerance| {
                tolerance.rational().clone()
            });
        work.say_message(kind.map_or(message!("qr-rule"), |kind| message!("qr-shifted-rule", kind)));
        work.explain(message!("iteration-exact"));
        task.iterated(work, |work| {
            certified(
                stop.accuracy(facts, 3 * n.pow(3), if kind.is_some() { 0 } else { 2 * spread }),
                work,
                |real, work| {
                    let mut size = n;
                    let run = Run::new(facts, real, work, &stop, |work, k, a| {
                        let (mut a, earlier) = (a.clone(), size);
                        if kind.is_some() {
                            size = deflated(&mut a, size, &real.exact(negligible.clone()));
                        }
                        if size < 2 && kind.is_some() {
                            return Err(Some(message!("qr-all-deflated", count = k - 1)));
                        }
                        matrices::open(work, k, &stop);
                        if size < earlier {
                            work.say_message(message!("qr-deflate", size));
                        }
                        let shift = kind.map(|kind| shift(&a, size, kind == "wilkinson"));
                        Ok(step(facts, work, (k, &stop), a, size, shift))
                    });
                    run.report(facts, work, &outlook)
                },
            )
        })
    }
}

/// Clears the last rows of the leading block while they are negligible, and returns the order that is left.
fn deflated<'a>(a: &mut Grid<'a>, mut size: usize, negligible: &Real<'a>) -> usize {
    let vanishes = |a: &Grid<'a>, size: usize, rows: usize| {
        a[size - rows..size]
            .iter()
            .flat_map(|row| &row[..size - rows])
            .all(|entry| entry.abs().compare(negligible).is_lt())
    };
    while size > 1 {
        let rows = match () {
            () if vanishes(a, size, 1) => 1,
            () if vanishes(a, size, 2) && matrices::block(a, size - 2)[1].is_negative() => 2,
            () => break,
        };
        a[size - rows..size]
            .iter_mut()
            .for_each(|row| row[..size - rows].fill(negligible.arithmetic.integer(0)));
        size -= rows;
    }
    size
}

/// Wilkinson's is the lower of two that are equally near, and Rayleigh's where the block has no real eigenvalue.
fn shift<'a>(a: &Grid<'a>, size: usize, is_wilkinson: bool) -> Real<'a> {
    let last = &a[size - 1][size - 1];
    match is_wilkinson.then(|| matrices::block(a, size - 2)).filter(|[_, square]| !square.is_negative()) {
        Some([mean, square]) if last.compare(&a[size - 2][size - 2]).is_gt() => &mean + &square.sqrt(),
        Some([mean, square]) => &mean - &square.sqrt(),
        None => last.clone(),
    }
}

fn step<'a>(
    facts: &Facts,
    work: &mut Recorder,
    (k, stop): (usize, &Stop),
    mut a: Grid<'a>,
    size: usize,
    shift: Option<Real<'a>>,
) -> Grid<'a> {
    let block: Grid = a[..size].iter().map(|row| row[..size].to_vec()).collect();
    let block = shift.iter().fold(block, |block, shift| less_on_diagonal(&block, shift));
    let stated = shift.as_ref().map(|shift| line(format!("s_{{{k}}}")).value(facts.shown(shift)));
    if (k <= IN_FULL || stop.is_by_hand()) && shift.is_some() {
        let whole = if size == a.len() { name(k - 1) } else { "B".to_owned() };
        work.show(
            stated
                .clone()
                .into_iter()
                .chain([line(format!("{whole} - s_{{{k}}} I")).matrix(facts.figure(&block))]),
        );
    }
    let Factors { columns, r } = factors(facts, &block, (k == 1 && facts.is_small()).then_some(work));
    if r.iter().enumerate().any(|(i, row)| row[i].is_zero()) {
        work.say_once(message!("qr-singular"));
    }
    let product: Grid = r.iter().map(|row| times(&columns, row)).collect();
    let product = shift.iter().fold(product, |product, shift| less_on_diagonal(&product, &-shift));
    for j in size..a.len() {
        let column: Vec<Real> = a[..size].iter().map(|row| row[j].clone()).collect();
        a.iter_mut().zip(times(&columns, &column)).for_each(|(row, entry)| row[j] = entry);
    }
    a.iter_mut().zip(product).for_each(|(row, new)| row[..size].clone_from_slice(&new));
    if k > IN_FULL && !stop.is_by_hand() {
        matrices::show_later(facts, work, k, stated, &a);
        return a;
    }
    if shift.is_none() {
        work.say_message(message!("qr-factors", matrix = name(k - 1)));
    }
    work.show([
        line(format!("Q_{{{k}}}")).matrix(facts.figure(&transposed(&columns))),
        line(format!("R_{{{k}}}")).matrix(facts.figure(&r)),
    ]);
    let rule = match shift {
        _ if size < a.len() => String::new(),
        Some(_) => format!(" = R_{{{k}}} Q_{{{k}}} + s_{{{k}}} I"),
        None => format!(" = R_{{{k}}} Q_{{{k}}}"),
    };
    work.show([line(name(k) + &rule).matrix(facts.figure(&a))]);
    a
}

/// What is left of the vector beside the columns, and its part along each.
fn remainder<'a>(columns: &Grid<'a>, vector: &[Real<'a>]) -> (Vec<Real<'a>>, Vec<Real<'a>>) {
    let parts = times(columns, vector);
    let rest = |(i, component): (usize, &Real<'a>)| {
        columns.iter().zip(&parts).fold(component.clone(), |rest, (q, part)| &rest - &(part * &q[i]))
    };
    (vector.iter().enumerate().map(rest).collect(), parts)
}

/// Where a column depends on those before, Q takes what is left of the first unit vector that does not.
fn factors<'a>(facts: &Facts, a: &Grid<'a>, mut work: Option<&mut Recorder>) -> Factors<'a> {
    let (n, real) = (a.len(), a[0][0].arithmetic);
    let (mut columns, mut r) = (Grid::new(), vec![vec![real.integer(0); n]; n]);
    work.iter_mut().for_each(|work| work.say_message(message!("qr-gram-schmidt")));
    for (j, column) in transposed(a).iter().enumerate() {
        let (rest, parts) = remainder(&columns, column);
        let length = |vector: &[Real<'a>]| Real::dot(vector, vector).sqrt();
        r.iter_mut().zip(parts.into_iter().chain([length(&rest)])).for_each(|(row, part)| row[j] = part);
        let spare = || {
            grid(real, &Matrix::identity(n))
                .iter()
                .map(|unit| remainder(&columns, unit).0)
                .find(|rest| !rest.iter().all(Real::is_zero))
        };
        let (along, divisor) = match r[j][j].is_zero().then(spare).flatten() {
            Some(spare) => (spare.clone(), length(&spare)),
            None => (rest.clone(), r[j][j].clone()),
        };
        let reciprocal = &real.integer(1) / &divisor;
        columns.push(along.iter().map(|component| component * &reciprocal).collect());
        if let Some(work) = &mut work {
            let c = j + 1;
            let parts = (1..c).map(|i| {
                line(format!("r_{{{i}{c}}} = q_{{{i}}}^{{T}} a_{{{c}}}")).value(facts.shown(&r[i - 1][j]))
            });
            let less: String = (1..c).map(|i| format!(" - r_{{{i}{c}}} q_{{{i}}}")).collect();
            let own: [Formula; 3] = [
                line(format!("u_{{{c}}} = a_{{{c}}}{less}")).matrix(facts.column(&rest)),
                line(format!(r"r_{{{c}{c}}} = \|u_{{{c}}}\|")).value(facts.shown(&r[j][j])),
                line(format!("q_{{{c}}}")).matrix(facts.column(&columns[j])),
            ];
            if c > 1 {
                work.show(parts);
            }
            work.show(own);
        }
    }
    Factors { columns, r }
}
