//! What the fallible calls return.

use core::alloc::{Layout, LayoutError};
use core::error::Error;
use core::fmt;

/// Why a vector could not get the memory that it needed.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// assert_eq!(tiered_vec![1].try_reserve(usize::MAX), Err(TryReserveError::CapacityOverflow));
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum TryReserveError {
    /// The elements would take more than `isize::MAX` bytes, or their count would overflow.
    CapacityOverflow,
    /// The allocator refused a request, or the collection is in a buffer that is full.
    AllocError {
        /// The request. For a full buffer it has no bytes, because nothing was asked for.
        layout: Layout,
    },
}

impl TryReserveError {
    /// No allocator is ever asked for an empty block, so this is no allocator's refusal.
    pub(crate) const BUFFER_IS_FULL: Self = Self::AllocError { layout: Layout::new::<()>() };

    pub(crate) fn overflow(_: LayoutError) -> Self {
        Self::CapacityOverflow
    }

    /// Fails as `Vec` does. A full buffer is no failure of the heap, and so an ordinary panic.
    #[cold]
    #[track_caller]
    pub(crate) fn raise(self) -> ! {
        match self {
            Self::CapacityOverflow => panic!("capacity overflow"),
            Self::BUFFER_IS_FULL => panic!("the buffer is full"),
            #[cfg(feature = "alloc")]
            Self::AllocError { layout } => alloc::alloc::handle_alloc_error(layout),
            #[cfg(not(feature = "alloc"))]
            Self::AllocError { .. } => panic!("{self}"),
        }
    }
}

/// Turns the result of a fallible form into that of its panicking form.
#[inline]
#[track_caller]
pub(crate) fn infallible<R>(result: Result<R, TryReserveError>) -> R {
    match result {
        Ok(value) => value,
        Err(error) => error.raise(),
    }
}

impl fmt::Debug for TryReserveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::CapacityOverflow => f.write_str("CapacityOverflow"),
            Self::BUFFER_IS_FULL => f.write_str("AllocError(the buffer is full)"),
            Self::AllocError { layout } => {
                f.debug_struct("AllocError").field("layout", &layout).finish()
            }
        }
    }
}

impl fmt::Display for TryReserveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::CapacityOverflow => f.write_str("capacity overflow"),
            Self::BUFFER_IS_FULL => f.write_str("the buffer is full"),
            Self::AllocError { layout } => {
                write!(f, "memory allocation of {} bytes failed", layout.size())
            }
        }
    }
}

impl Error for TryReserveError {}

/// An insertion that failed, with the value that did not go in.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let error = tiered_vec!['a'].try_insert(5, 'b').unwrap_err();
/// assert_eq!(error.to_string(), "insertion index (is 5) should be <= len (is 1)");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct InsertError<T> {
    value: T,
    kind: InsertErrorKind,
}

/// Why an insertion failed. See [`InsertError::kind`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InsertErrorKind {
    /// The index was greater than the length.
    OutOfBounds {
        /// The index asked for.
        index: usize,
        /// The vector's length.
        len: usize,
    },
    /// The vector could not grow.
    Reserve(TryReserveError),
}

impl<T> InsertError<T> {
    pub(crate) fn new(value: T, kind: InsertErrorKind) -> Self {
        Self { value, kind }
    }

    /// The same error, holding a part of the value.
    pub(crate) fn map<U>(self, part: impl FnOnce(T) -> U) -> InsertError<U> {
        InsertError::new(part(self.value), self.kind)
    }

    pub(crate) fn no_room(value: T, error: TryReserveError) -> Self {
        Self::new(value, InsertErrorKind::Reserve(error))
    }

    /// Hands the value back.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// assert_eq!(tiered_vec!['a'].try_insert(5, 'b').unwrap_err().into_inner(), 'b');
    /// ```
    ///
    /// Takes O(1) time.
    pub fn into_inner(self) -> T {
        self.value
    }

    /// Tells why the insertion failed.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let error = tiered_vec!['a'].try_insert(5, 'b').unwrap_err();
    /// assert_eq!(error.kind(), InsertErrorKind::OutOfBounds { index: 5, len: 1 });
    /// ```
    ///
    /// Takes O(1) time.
    pub fn kind(&self) -> InsertErrorKind {
        self.kind
    }
}

/// Turns the result of a fallible insertion into that of its panicking form.
#[inline]
#[track_caller]
pub(crate) fn inserted<R, T>(result: Result<R, InsertError<T>>) -> R {
    match result {
        Ok(value) => value,
        Err(error) => error.kind.raise(),
    }
}

impl InsertErrorKind {
    #[cold]
    #[track_caller]
    pub(crate) fn raise(self) -> ! {
        match self {
            Self::OutOfBounds { .. } => panic!("{self}"),
            Self::Reserve(error) => error.raise(),
        }
    }
}

impl fmt::Display for InsertErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutOfBounds { index, len } => {
                write!(f, "insertion index (is {index}) should be <= len (is {len})")
            }
            Self::Reserve(error) => error.fmt(f),
        }
    }
}

/// Leaves the value out, so that `unwrap` and `?` work for any `T`.
impl<T> fmt::Debug for InsertError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("InsertError").field("kind", &self.kind).finish_non_exhaustive()
    }
}

impl<T> fmt::Display for InsertError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind.fmt(f)
    }
}

impl<T> Error for InsertError<T> {}

/// Why a [`Shape`](crate::Shape) could not be made or used. Tiers count from 0, the root.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// assert_eq!(Shape::new(&[4, 0]), Err(ShapeError::ZeroWidth { tier: 1 }));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ShapeError {
    /// There are fewer than 2 widths, or more than 6.
    UnsupportedHeight {
        /// The number of widths.
        height: usize,
    },
    /// A width is zero.
    ZeroWidth {
        /// The tier with that width.
        tier: usize,
    },
    /// The product of the widths overflows `usize`, or that many elements exceed `isize::MAX` bytes.
    Overflow,
    /// The shape's height is not the storage's.
    WrongHeight {
        /// The storage's height.
        expected: usize,
        /// The shape's height.
        found: usize,
    },
    /// A width below the root is no power of two.
    NotPowerOfTwo {
        /// The tier with that width.
        tier: usize,
        /// The width.
        width: usize,
    },
    /// A leaf would have more than 2<sup>16</sup> slots, or a child of the root more than
    /// 2<sup>31</sup> (2<sup>30</sup> in [`Elastic`](crate::storage::Elastic)).
    NodeTooLarge {
        /// The tier of that node.
        tier: usize,
        /// The most slots that it may have.
        limit: usize,
    },
    /// The elements do not fit.
    TooSmall {
        /// The shape's capacity.
        capacity: usize,
        /// The vector's length.
        len: usize,
    },
    /// The shape is valid, but there was no memory for it.
    Reserve(TryReserveError),
    /// [`Elastic`](crate::storage::Elastic) needs rings of at least 16 leaves of at least 2 slots.
    TooNarrow {
        /// The tier with that width.
        tier: usize,
        /// The least width that it may have.
        least: usize,
    },
}

impl fmt::Display for ShapeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnsupportedHeight { height } => {
                write!(f, "a shape has a height of 2 to 6 tiers, not {height}")
            }
            Self::ZeroWidth { tier } => write!(f, "the width of tier {tier} is zero"),
            Self::Overflow => f.write_str("the shape's capacity overflows"),
            Self::WrongHeight { expected, found } => {
                write!(f, "the shape's height is {found} but the storage has {expected} tiers")
            }
            Self::NotPowerOfTwo { tier, width } => {
                write!(f, "the width of tier {tier} (is {width}) should be a power of two")
            }
            Self::NodeTooLarge { tier, limit } => {
                write!(f, "a node of tier {tier} would have more than {limit} slots")
            }
            Self::TooNarrow { tier, least } => {
                write!(f, "the width of tier {tier} should be at least {least}")
            }
            Self::TooSmall { capacity, len } => {
                write!(f, "the shape's capacity (is {capacity}) is too small for len (is {len})")
            }
            Self::Reserve(error) => error.fmt(f),
        }
    }
}

impl Error for ShapeError {}

/// Why a fraction is no [`Growth`](crate::Growth) factor.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// assert_eq!(Growth::factor(2, 2), Err(GrowthError::NotAboveOne));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum GrowthError {
    /// The denominator is zero.
    ZeroDenominator,
    /// The fraction is 1 or less.
    NotAboveOne,
}

impl fmt::Display for GrowthError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ZeroDenominator => "the growth factor's denominator is zero",
            Self::NotAboveOne => "the growth factor should be above 1",
        })
    }
}

impl Error for GrowthError {}
