//! Operations on capacity, shape and growth, which leave the contents alone.

use arbitrary::Arbitrary;
use tiered_vec::storage::Storage;
use tiered_vec::{Growth, Shape, ShapeError, TryReserveError};

use super::elements::{Element, Tiered};
use super::inputs::{Count, Place, Widths};
use super::pair::Effect::Keeps;
use super::pair::{Pair, granted, nothing};
use crate::support::is_elastic;

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Memory {
    Reserve { additional: Count, exact: bool, fallible: bool },
    ReserveTooMuch,
    Shrink { to: Option<Place>, fallible: bool },
    Reshape { widths: Widths, fits: bool, fallible: bool },
    SetGrowth { excess: u8, denominator: u8, shrinks: bool },
}

impl Memory {
    pub fn apply<T: Element, S: Storage>(self, pair: &mut Pair<T, S>) {
        let (len, capacity) = (pair.len(), pair.tiered.capacity());
        match self {
            Self::Reserve { additional, exact, fallible } => {
                let additional = pair.count(additional);
                let succeeded = rebuild(pair, fallible, &mut |v| {
                    match (exact, fallible) {
                        (false, false) => v.reserve(additional),
                        (true, false) => v.reserve_exact(additional),
                        (false, true) => v.try_reserve(additional)?,
                        (true, true) => v.try_reserve_exact(additional)?,
                    }
                    assert!(v.capacity() >= capacity.max(len + additional));
                    Ok(())
                });
                if succeeded {
                    pair.reserved = pair.reserved.max(len + additional);
                }
            }
            Self::ReserveTooMuch => {
                _ = rebuild(pair, true, &mut |v| {
                    let overflows = size_of::<T>() > 0 || len > 0;
                    let expected = overflows.then_some(TryReserveError::CapacityOverflow);
                    assert_eq!(v.try_reserve(usize::MAX).err(), expected);
                    Ok(())
                })
            }
            Self::Shrink { to, fallible } => {
                pair.reserved = 0;
                rebuild(pair, fallible, &mut |v| {
                    let to = to.map(|to| to.up_to(2 * len + 8));
                    match (to, fallible) {
                        (None, false) => v.shrink_to_fit(),
                        (Some(to), false) => v.shrink_to(to),
                        (None, true) => v.try_shrink_to_fit()?,
                        (Some(to), true) => v.try_shrink_to(to)?,
                    }
                    assert!(v.capacity() >= to.unwrap_or(0).min(capacity));
                    assert!(len > 0 || to.is_some() || v.allocation_size() == 0);
                    Ok(())
                });
            }
            Self::Reshape { widths, fits, fallible } => {
                let mut shape = widths.shape::<S>();
                if fits {
                    let mut widths = shape.widths().to_vec();
                    widths[0] = widths[0].max(len.div_ceil(shape.capacity() / widths[0]));
                    shape = Shape::new(&widths).unwrap();
                }
                pair.reserved = pair.reserved.min(shape.capacity());
                let too_small = ShapeError::TooSmall { capacity: shape.capacity(), len };
                rebuild(pair, fallible, &mut |v| {
                    if shape.capacity() < len && !is_elastic::<S>() {
                        assert_eq!(v.try_reshape(shape), Err(too_small));
                        return Ok(());
                    } else if !fallible {
                        v.reshape(shape);
                    } else if let Err(error) = v.try_reshape(shape) {
                        let ShapeError::Reserve(error) = error else { panic!("{error}") };
                        return Err(error);
                    }
                    let fixed = usize::from(is_elastic::<S>());
                    assert_eq!(v.shape().widths()[fixed..], shape.widths()[fixed..]);
                    assert!(v.shape().capacity() >= shape.capacity());
                    Ok(())
                });
            }
            Self::SetGrowth { excess, denominator, shrinks } => {
                _ = rebuild(pair, false, &mut |v| {
                    let denominator = u32::from(denominator % 8) + 1;
                    let growth =
                        Growth::factor(denominator + u32::from(excess % 3) + 1, denominator);
                    let growth = growth.unwrap().shrinking(shrinks);
                    v.set_growth(growth);
                    assert_eq!(v.growth(), growth);
                    Ok(())
                })
            }
        }
    }
}

type Rebuild<'a, T, S> = &'a mut dyn FnMut(&mut Tiered<T, S>) -> Result<(), TryReserveError>;

/// Returns whether the action succeeded.
fn rebuild<T: Element, S: Storage>(
    pair: &mut Pair<T, S>,
    fallible: bool,
    action: Rebuild<T, S>,
) -> bool {
    let mut succeeded = false;
    let mut action = |v: &mut Tiered<T, S>| action(v).inspect(|()| succeeded = true);
    if fallible {
        pair.compare_fallible(Keeps, |v| granted(action(v)), |_| Vec::new());
    } else {
        pair.compare(Keeps, |v| nothing(action(v).unwrap()), |_| Vec::new());
    }
    succeeded
}
