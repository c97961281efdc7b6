//! When a vector is rebuilt, and to what capacity.

use core::num::{NonZeroU16, NonZeroUsize};

use crate::error::GrowthError;
use crate::tuning::FAVOURS_SPEED;

/// How capacity follows the length. The default doubles it and never shrinks, as `Vec` does.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = tiered_vec![0_u8; 100];
/// v.set_growth(Growth::factor(5, 4)?);
/// v.push(1);
/// assert_eq!(v.capacity(), 125);
/// # Ok::<(), GrowthError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Growth {
    numerator: u32,
    denominator: NonZeroU16,
    shrinks: bool,
}

impl Growth {
    pub(crate) const DOUBLE: Self =
        Self { numerator: 2, denominator: NonZeroU16::MIN, shrinks: false };

    /// Multiplies the capacity of a full vector by `numerator / denominator`.
    ///
    /// A fraction with a numerator above 65,535 may be rounded up.
    ///
    /// # Errors
    /// If the denominator is zero or the fraction is not above 1.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(Growth::factor(2, 1), Ok(Growth::default()));
    /// assert_eq!(Growth::factor(3, 0), Err(GrowthError::ZeroDenominator));
    /// ```
    ///
    /// Takes O(1) time.
    pub const fn factor(mut numerator: u32, mut denominator: u32) -> Result<Self, GrowthError> {
        if denominator != 0 && numerator <= denominator {
            return Err(GrowthError::NotAboveOne);
        }
        // So that a remainder times the numerator fits a 32-bit `usize`. The denominator ends up as
        // 1, or below a numerator of 16 bits.
        while numerator >> 16 != 0 && denominator > 1 {
            (numerator, denominator) = (numerator.div_ceil(2), denominator / 2);
        }
        let Some(denominator) = NonZeroU16::new(denominator as u16) else {
            return Err(GrowthError::ZeroDenominator);
        };
        Ok(Self { numerator, denominator, shrinks: false })
    }

    /// Sets whether a removal that leaves the vector under a quarter full rebuilds it half full.
    ///
    /// The vector never shrinks below what `with_capacity` or `reserve` asked for. If the
    /// allocator refuses, the removal succeeds and the vector keeps its shape.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v: TieredVec<u32> = (0..1000).collect();
    /// v.set_growth(Growth::default().shrinking(true));
    /// v.truncate(10);
    /// assert_eq!(v.capacity(), 20);
    /// ```
    ///
    /// Takes O(1) time.
    #[must_use]
    pub const fn shrinking(self, shrinks: bool) -> Self {
        Self { shrinks, ..self }
    }

    /// `capacity` times the factor, rounded down; saturates.
    #[inline]
    pub(crate) fn grown(self, capacity: usize) -> usize {
        // In two parts, so that no wider division is linked into 32-bit programs.
        let (numerator, denominator) =
            (self.numerator as usize, NonZeroUsize::from(self.denominator));
        if FAVOURS_SPEED && denominator == NonZeroUsize::MIN {
            return capacity.saturating_mul(numerator);
        }
        let whole = (capacity / denominator).saturating_mul(numerator);
        whole.saturating_add((capacity % denominator).saturating_mul(numerator) / denominator)
    }

    #[inline]
    pub(crate) fn shrinks(self) -> bool {
        self.shrinks
    }

    /// The length under which a vector with `capacity` slots shrinks.
    #[inline]
    pub(crate) fn shrink_threshold(self, capacity: usize) -> usize {
        if self.shrinks { capacity / 4 } else { 0 }
    }
}

impl Default for Growth {
    fn default() -> Self {
        Self::DOUBLE
    }
}
