//! Jacobi's rotations: Aₖ = GᵀAₖ₋₁G, where G turns the plane of the largest entry off the diagonal so as to clear it.
//!
//! tan 2θ = 2aᵢⱼ/(aᵢᵢ − aⱼⱼ) with −π/4 < θ ≤ π/4, and G has −sin θ at (i, j). The product of the G gathers the eigenvectors.

use super::{Description, Findings, Method, MethodError, Task};
use crate::algebra::{Matrix, Rational, Real};
use crate::language::message;
use crate::record::{Formula, Recorder, latex};
use crate::working::Facts;
use crate::working::forms::basis::transposed;
use crate::working::iteration::matrices::{self, Run, name};
use crate::working::iteration::{Grid, IN_FULL, certified, grid, line, outlook, times};

pub(super) struct Jacobi;

struct Rotation<'a> {
    i: usize,
    j: usize,
    /// None if the two diagonal entries are equal.
    tan_of_double: Option<Real<'a>>,
    tan: Real<'a>,
    cos: Real<'a>,
    sin: Real<'a>,
}

impl Method for Jacobi {
    fn describe(&self) -> Description {
        Description::worded("jacobi", message!("jacobi-title"), message!("jacobi-summary"))
            .iterative()
            .order_limit(12)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let (facts, stop, n) = (task.facts, task.stop(), task.order());
        if let Some((i, j)) = places(n).find(|&(i, j)| facts.matrix[(i, j)] != facts.matrix[(j, i)]) {
            let message = format!(
                "it needs a symmetric matrix, and the entries at ({0}, {1}) and ({1}, {0}) differ",
                i + 1,
                j + 1
            );
            return Err(MethodError::refusal(message, "correct the matrix, or use `qr`"));
        }
        work.say_message(message!("jacobi-rule"));
        work.explain(message!("iteration-exact"));
        task.iterated(work, |work| {
            certified(stop.accuracy(facts, 16 * n + n * n, 0), work, |real, work| {
                let mut v = grid(real, &Matrix::identity(n));
                let run = Run::new(facts, real, work, &stop, |work, k, a| {
                    let rotation = Rotation::new(a);
                    if k > 1 && facts.is_settled(&a[rotation.i][rotation.j].abs()) {
                        return Err(Some(message!("settled", count = k - 1)));
                    }
                    let next = rotation.similar(a);
                    v.iter_mut().for_each(|row| rotation.turn(row));
                    matrices::open(work, k, &stop);
                    rotation.show(facts, work, k, [a, &next]);
                    if k > 1 && stop.is_by_hand() {
                        let earlier = if k == 2 { "G_{1}".to_owned() } else { format!("V_{{{}}}", k - 1) };
                        work.show_beside(
                            line(format!("V_{{{k}}} = {earlier} G_{{{k}}}")).matrix(facts.figure(&v)),
                        );
                    }
                    Ok(next)
                });
                let (a, columns, last) = (grid(real, &facts.matrix), transposed(&v), run.last());
                let agrees = |j: usize| {
                    times(&a, &columns[j])
                        .iter()
                        .zip(times(&v, &last[j]))
                        .all(|(left, right)| left.overlaps(&right))
                };
                let holds = (0..n).all(agrees);
                let bound = Rational::ONE - Rational::fraction(2, (n * (n - 1)).max(2) as i64);
                let outlook = if n > 2 {
                    outlook::saying(message!("jacobi-converges", factor = latex(&bound)))
                } else {
                    outlook::Outlook::default()
                };
                let mut iterations = run.report(facts, work, &outlook);
                work.say_message(message!("jacobi-vectors"));
                if !stop.is_by_hand() && iterations.iterates.len() > 1 {
                    work.show([line(format!(r"V = G_{{1}} \cdots G_{{{}}}", iterations.iterates.len()))
                        .matrix(facts.figure(&v))]);
                }
                work.check_silently(
                    message!("check-jacobi", matrix = name(iterations.iterates.len())),
                    holds,
                );
                iterations.answer.push(line("V").matrix(facts.figure(&v)));
                iterations
            })
        })
    }
}

/// Above the diagonal, row by row.
fn places(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |i| (i + 1..n).map(move |j| (i, j)))
}

impl<'a> Rotation<'a> {
    /// For a matrix that is not diagonal.
    fn new(a: &Grid<'a>) -> Rotation<'a> {
        let (i, j) = Real::largest(places(a.len()).map(|(i, j)| &a[i][j]))
            .and_then(|k| places(a.len()).nth(k))
            .expect("it has an entry to clear");
        let (one, gap) = (a[i][j].arithmetic.integer(1), &a[i][i] - &a[j][j]);
        let secant = |tan: &Real<'a>| (&one + &(tan * tan)).sqrt();
        let tan_of_double = (!gap.is_zero()).then(|| &(&a[i][j] + &a[i][j]) / &gap);
        let tan = tan_of_double.as_ref().map_or(one.clone(), |double| double / &(&one + &secant(double)));
        let cos = &one / &secant(&tan);
        Rotation { i, j, tan_of_double, sin: &tan * &cos, tan, cos }
    }

    /// The row times G.
    fn turn(&self, row: &mut [Real<'a>]) {
        let Rotation { i, j, cos, sin, .. } = self;
        (row[*i], row[*j]) = (&(cos * &row[*i]) + &(sin * &row[*j]), &(cos * &row[*j]) - &(sin * &row[*i]));
    }

    fn similar(&self, a: &Grid<'a>) -> Grid<'a> {
        let (i, j, mut next) = (self.i, self.j, a.clone());
        for k in (0..a.len()).filter(|k| ![i, j].contains(k)) {
            self.turn(&mut next[k]);
            (next[i][k], next[j][k]) = (next[k][i].clone(), next[k][j].clone());
        }
        let (moved, zero) = (&self.tan * &a[i][j], self.tan.arithmetic.integer(0));
        (next[i][i], next[j][j], next[i][j], next[j][i]) =
            (&a[i][i] + &moved, &a[j][j] - &moved, zero.clone(), zero);
        next
    }

    fn show(&self, facts: &Facts, work: &mut Recorder, k: usize, [a, next]: [&Grid<'a>; 2]) {
        let (i, j) = (self.i, self.j);
        let number = |value: &Real| Formula::empty().value(facts.shown(value));
        let [cos, sin] = [("cos", &self.cos), ("sin", &self.sin)]
            .map(|(function, value)| line(format!(r"\{function} \theta")).then(number(value)));
        if k > IN_FULL {
            work.show([Formula::defining("(i⟦,⟧ j)").symbol(format!("({}⟦,⟧ {})", i + 1, j + 1)), cos, sin]);
            return matrices::show_later(facts, work, k, [], next);
        }
        work.say_message(message!("jacobi-pivot", row = i + 1, column = j + 1, matrix = name(k - 1)));
        match &self.tan_of_double {
            Some(double) => {
                let top = Formula::empty().count(2).times().factor(facts.shown(&a[i][j]));
                let cos_of_double = &(&self.cos * &self.cos) - &(&self.sin * &self.sin);
                work.show([line(r"\tan 2\theta")
                    .fraction(top, number(&a[i][i]).minus().factor(facts.shown(&a[j][j])))
                    .equals()
                    .then(number(double))]);
                work.explain(message!("jacobi-half-angle"));
                work.show([line(r"\cos 2\theta").then(number(&cos_of_double)), cos, sin]);
            }
            None => {
                work.say_message(message!("jacobi-quarter"));
                work.show([cos, sin]);
            }
        }
        let mut g = grid(self.cos.arithmetic, &Matrix::identity(a.len()));
        let mut product = a.clone();
        g.iter_mut().chain(&mut product).for_each(|row| self.turn(row));
        let (g_name, before) = (format!("G_{{{k}}}"), name(k - 1));
        work.show([
            line(g_name.clone()).matrix(facts.figure(&g)),
            line(format!("{before} {g_name}")).matrix(facts.figure(&product)),
        ]);
        work.show([
            line(format!("{} = {g_name}^{{T}} {before} {g_name}", name(k))).matrix(facts.figure(next))
        ]);
    }
}
