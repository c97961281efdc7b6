//! The widths of a vector, as users give and see them.

use core::fmt;

use super::MAX_HEIGHT;
use crate::error::ShapeError;

/// The width of each tier, root first. The last is the number of slots in a leaf.
///
/// A tier of width 1 below the root costs nothing, so `[n, 1, 1, 1]` is one plain ring.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![1, 2, 3];
/// v.reshape(Shape::new(&[3, 2, 2, 8])?);
/// assert_eq!(v.shape().to_string(), "3-2-2-8");
/// # Ok::<(), ShapeError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Shape {
    /// Entries from `height` on are 1. None is zero, and the product fits `usize`.
    pub(super) widths: [usize; MAX_HEIGHT],
    pub(super) height: usize,
}

impl Shape {
    /// Makes a shape from its widths, root first.
    ///
    /// What depends on the vector is checked by [`try_reshape`](crate::TieredVec::try_reshape).
    ///
    /// # Errors
    /// If there are not 2 to 6 widths, one is zero, or their product overflows.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert!(Shape::new(&[64, 64, 64, 512]).is_ok());
    /// assert_eq!(Shape::new(&[usize::MAX, 2]), Err(ShapeError::Overflow));
    /// ```
    ///
    /// Takes O(1) time.
    pub fn new(widths: &[usize]) -> Result<Self, ShapeError> {
        let height = widths.len();
        if !(2..=MAX_HEIGHT).contains(&height) {
            return Err(ShapeError::UnsupportedHeight { height });
        }
        if let Some(tier) = widths.iter().position(|&width| width == 0) {
            return Err(ShapeError::ZeroWidth { tier });
        }
        let capacity = widths.iter().try_fold(1_usize, |slots, &width| slots.checked_mul(width));
        capacity.ok_or(ShapeError::Overflow)?;

        let mut shape = Self { widths: [1; MAX_HEIGHT], height };
        shape.widths[..height].copy_from_slice(widths);
        Ok(shape)
    }

    /// Returns the widths, root first.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(Shape::new(&[3, 8]).unwrap().widths(), [3, 8]);
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub fn widths(&self) -> &[usize] {
        &self.widths[..self.height]
    }

    /// Returns the number of slots: the product of the widths.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(Shape::new(&[3, 8]).unwrap().capacity(), 24);
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub fn capacity(&self) -> usize {
        self.widths.iter().product()
    }
}

impl fmt::Debug for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Shape").field(&self.widths()).finish()
    }
}

/// Writes the widths as the paper does: `64-64-64-512`.
impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.widths[0])?;
        self.widths()[1..].iter().try_for_each(|width| write!(f, "-{width}"))
    }
}
