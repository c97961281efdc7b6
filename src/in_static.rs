//! The macro that declares a static together with its buffer.

/// Declares a `static` together with a hidden buffer, which only its initialiser can reach.
///
/// The initialiser is written like a closure, and runs at compile time. In `|buffer: [T; N]|`, `buffer`
/// is a `&'static mut [MaybeUninit<T>]` in which `in_buffer` has room for at least `N` elements. For a
/// map, `T` is `(K, V)`. The module [`fixed`](crate::fixed) names the collections' types.
///
/// The buffer is not initialised, so it lies in `.bss` and takes no flash. Nothing runs at start-up, and
/// the calling crate may forbid unsafe code. One call can declare several statics, each with its
/// attributes and its visibility.
///
/// # Examples
/// ```
/// # #![forbid(unsafe_code)]
/// use core::cell::RefCell;
/// use critical_section::Mutex;
/// use tiered_vec::{SortedMap, fixed, in_static};
///
/// in_static! {
///     /// The message that is due at each deadline.
///     pub static TIMERS: Mutex<RefCell<fixed::SortedMap<'static, u32, char>>> =
///         |buffer: [(u32, char); 256]| Mutex::new(RefCell::new(SortedMap::in_buffer(buffer)));
/// }
///
/// critical_section::with(|cs| {
///     let mut timers = TIMERS.borrow_ref_mut(cs);
///     assert!(timers.capacity() >= 256);
///     assert!(timers.try_insert(20, 'b').is_ok() && timers.try_insert(10, 'a').is_ok());
///     assert_eq!(timers.pop_first(), Some((10, 'a')));
/// });
/// ```
#[macro_export]
macro_rules! in_static {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis static $name:ident: $type:ty =
            |$buffer:ident: [$element:ty; $capacity:expr]| $initialiser:expr;
    )+) => {$(
        $(#[$attribute])*
        $visibility static $name: $type = {
            // Under `#[thread_local]` each thread would get a copy of the one borrow. Such a static has
            // no address at compile time, so this line refuses it.
            let _ = &raw const $name;

            // Items are not hygienic. This block hides them from the initialiser, and their names keep
            // them from shadowing anything in the element's type or the capacity.
            let $buffer: &'static mut [$crate::__MaybeUninit<$element>] = {
                const __TIERED_VEC_LEN: ::core::primitive::usize =
                    $crate::buffer_len::<$element>($capacity);
                static mut __TIERED_VEC_BUFFER: [$crate::__MaybeUninit<$element>; __TIERED_VEC_LEN] =
                    [const { $crate::__MaybeUninit::uninit() }; __TIERED_VEC_LEN];
                // SAFETY: this is the only borrow. No code outside this block can name the buffer, safe
                // code inside it cannot touch a `static mut`, and a static is initialised once.
                unsafe { &mut *&raw mut __TIERED_VEC_BUFFER }
            };
            $initialiser
        };
    )+};
}
