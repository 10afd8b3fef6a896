//! Reads a map's eigenvectors where they are typed as polynomials or as matrices.

use super::grid::Grid;
use super::number::Number;
use super::reader::{ClaimedVector, Reader, sides, spelt};
use super::text;
use super::typed::Typed;
use super::verdict::Review;

impl Reader<'_> {
    pub(crate) fn eigenpolynomials(
        &self,
        source: &str,
        variable: &str,
    ) -> Result<Vec<ClaimedVector>, Review> {
        if !source.contains(variable)
            && let Ok(coordinates) = self.vectors(source)
        {
            return Ok(coordinates);
        }
        let letters = [spelt(&[variable])];
        self.elements(source, |side| {
            let typed = Typed::read(side, &letters, None)?;
            let mut all = self.evaluation(&typed, &[Number::ZERO]).coefficients(&typed.expression)?;
            if all.iter().skip(self.order).any(|own| !own.exactly().is_zero()) {
                return Err(Review::Unread);
            }
            // A bare number may be an eigenvalue, and a factor x may be the free multiple.
            self.doubt_if(!side.contains(variable) || side.starts_with(&format!("{variable}(")));
            all.resize(self.order, Number::ZERO);
            Ok((all.into(), typed.shown()))
        })
    }

    pub(crate) fn eigenmatrices(&self, source: &str) -> Result<Vec<ClaimedVector>, Review> {
        let order = self.order.isqrt();
        self.elements(source, |side| match self.value(side, Some(order))? {
            (matrix, shown) if [matrix.rows(), matrix.columns] == [order; 2] => {
                Ok((matrix.entries.into(), shown))
            }
            _ => Err(Review::Unread),
        })
    }

    /// `coordinates` reads one element. A list of coordinate vectors is taken too.
    fn elements(
        &self,
        source: &str,
        coordinates: impl Fn(&str) -> Result<(Grid, String), Review>,
    ) -> Result<Vec<ClaimedVector>, Review> {
        let listed = || {
            let (mut found, mut claimed) = (Vec::new(), None);
            for item in text::items(source) {
                if item.starts_with('λ') {
                    // It may belong to the element before it.
                    self.doubt_if(true);
                    claimed = sides(&item, |side| self.value(side, None))?
                        .pop()
                        .map(|(value, _)| value.entries[0].clone());
                    continue;
                }
                let (vector, shown) = coordinates(text::split_at(&item, "=").pop().unwrap_or(&item))?;
                found.push(((vector, claimed.clone()), shown));
            }
            Some(found).filter(|found| !found.is_empty()).ok_or(Review::Unread)
        };
        listed().map(|found| self.noted(found)).or_else(|why| self.vectors(source).map_err(|_| why))
    }
}
