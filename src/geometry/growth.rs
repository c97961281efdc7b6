//! When a vector is rebuilt, and to what capacity.

use core::num::{NonZeroU16, NonZeroUsize};

use crate::error::GrowthError;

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
    /// The vector shrinks under its capacity shifted right by this, or never if this is 0.
    shrink_bits: u8,
}

impl Growth {
    pub(crate) const DOUBLE: Self =
        Self { numerator: 2, denominator: NonZeroU16::MIN, shrink_bits: 0 };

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
        Ok(Self { numerator, denominator, shrink_bits: 0 })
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
        Self { shrink_bits: if shrinks { 2 } else { 0 }, ..self }
    }

    /// `capacity` times the factor, rounded down; saturates.
    #[inline]
    pub(crate) fn grown(self, capacity: usize) -> usize {
        // In two parts, so that no wider division is linked into 32-bit programs.
        let (numerator, denominator) =
            (self.numerator as usize, NonZeroUsize::from(self.denominator));
        let whole = (capacity / denominator).saturating_mul(numerator);
        whole.saturating_add((capacity % denominator).saturating_mul(numerator) / denominator)
    }

    #[inline]
    pub(crate) const fn shrinks(self) -> bool {
        self.shrink_bits != 0
    }

    /// Whether a vector with `capacity` slots and this length is to shrink.
    #[inline]
    pub(crate) fn shrinks_at(self, len: usize, capacity: usize) -> bool {
        self.shrinks() && len < capacity >> self.shrink_bits
    }

    /// The same, with the threshold halved until such a vector is no longer under it.
    pub(crate) fn postponed(mut self, len: usize, capacity: usize) -> Self {
        while self.shrinks_at(len, capacity) && u32::from(self.shrink_bits) < usize::BITS - 1 {
            self.shrink_bits += 1;
        }
        self
    }

    /// The same, as the user gave it.
    #[inline]
    pub(crate) const fn resumed(self) -> Self {
        self.shrinking(self.shrinks())
    }
}

impl Default for Growth {
    fn default() -> Self {
        Self::DOUBLE
    }
}
