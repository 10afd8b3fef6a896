//! The error against the step, on a logarithmic scale.

use crate::algebra::{Precision, Shown};
use crate::language::message;
use crate::record::Purpose;
use crate::record::{Anchor, Formula, Pen, Picture, Point, Shape};

const FRAME: [Point; 2] = [[190.0, 20.0], [900.0, 440.0]];
const TICK: f32 = 10.0;
const MOST_DOTS: usize = 50;

fn logarithm(value: &Shown) -> Option<f32> {
    let Shown::Real(decimal) = value.rounded(Precision::Digits(3)) else { return None };
    Some(decimal.significand.to_f64().log10() as f32 + decimal.exponent as f32)
}

/// The round distance between at most seven marks.
fn spacing(span: usize) -> usize {
    (0..)
        .flat_map(|power| [1, 2, 5].map(|first| first * 10usize.pow(power)))
        .find(|step| span <= 6 * step)
        .unwrap_or(span)
}

/// An error of 0 has no place on it. It takes three others to be worth drawing.
pub(super) fn picture(errors: &[Shown], rate: Option<&Shown>) -> Option<Picture> {
    let points: Vec<Point> =
        errors.iter().zip(1u8..).filter_map(|(error, k)| Some([k.into(), logarithm(error)?])).collect();
    let &[first, _, .., last] = &points[..] else { return None };
    let (low, high) =
        points.iter().fold((f32::MAX, f32::MIN), |(low, high), [_, y]| (low.min(*y), high.max(*y)));
    let every = spacing((high - low).ceil() as usize + 1);
    let (low, high) = (
        (low / every as f32).floor() as i64 * every as i64,
        ((high / every as f32).floor() as i64 + 1) * every as i64,
    );
    let [[left, top], [right, bottom]] = FRAME;
    let place = |[k, y]: Point| {
        [
            left + (right - left) * k / (errors.len() as f32 + 0.5),
            bottom - (bottom - top) * (y - low as f32) / (high - low) as f32,
        ]
    };
    let mut shapes = vec![Shape::line([[left, top], [left, bottom], [right, bottom]], Pen::Axis)];
    for k in (0..=errors.len()).step_by(spacing(errors.len() / 2)).skip(1) {
        let [x, _] = place([k as f32, 0.0]);
        shapes.push(Shape::line([[x, bottom], [x, bottom + TICK]], Pen::Axis));
        shapes.push(Shape::Label(
            [x, bottom + TICK + 0.7 * Picture::LINE],
            Anchor::Middle,
            Formula::empty().count(k),
        ));
    }
    for power in (low..=high).step_by(every) {
        let [_, y] = place([0.0, power as f32]);
        shapes.push(Shape::line([[left - TICK, y], [left, y]], Pen::Axis));
        let text = if power == 0 { "1".to_owned() } else { format!("10^{{{power}}}") };
        shapes.push(Shape::Label([left - 1.6 * TICK, y], Anchor::End, Formula::new(text)));
    }
    shapes.push(Shape::Label([right + Picture::LINE, bottom], Anchor::Middle, Formula::new("⟦k⟧")));
    let slope = rate.and_then(logarithm).filter(|slope| *slope < 0.0);
    if let Some(slope) = slope {
        let back = (last[0] - first[0]).min((last[1] - high as f32) / slope);
        shapes.push(Shape::line([place([last[0] - back, last[1] - slope * back]), place(last)], Pen::Dashed));
    }
    shapes.push(Shape::Line(points.iter().copied().map(place).collect(), Pen::Thin));
    shapes.extend(points.iter().filter(|_| points.len() <= MOST_DOTS).map(|point| Shape::Dot(place(*point))));
    let caption = message!("plot-caption");
    Some(Picture {
        purpose: Purpose::Illustration,
        height: bottom + 2.0 * Picture::LINE,
        shapes,
        description: message!(
            "plot-description",
            count = errors.len(),
            trend = if last[1] < first[1] - 0.5 { "falls" } else { "stays" }
        ),
        caption: if slope.is_some() {
            message!("two-sentences", first = caption, second = message!("plot-caption-rate"))
        } else {
            caption
        },
    })
}
