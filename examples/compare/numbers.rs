//! Numbers as people write and read them.

const MOST_ELEMENTS: f64 = 1e9;

/// Reads `1000000`, `1_000_000`, `1,000,000` or `1e6`.
pub fn parse_len(text: &str) -> Result<usize, String> {
    let is_group = |digits: &str| digits.len() == 3 && digits.bytes().all(|it| it.is_ascii_digit());
    if !text.split(',').skip(1).all(is_group) {
        return Err(format!("in {text:?}, a comma is not followed by three digits"));
    }
    match text.replace(['_', ','], "").parse::<f64>() {
        Err(_) => Err(format!("{text:?} is not a number")),
        Ok(len) if !(1.0..=MOST_ELEMENTS).contains(&len) => {
            Err(format!("{text} is not between 1 and {}", grouped(MOST_ELEMENTS)))
        }
        Ok(len) if len.fract() != 0.0 => Err(format!("{text} is not a whole number")),
        Ok(len) => Ok(len as usize),
    }
}

/// The nearest whole number, with its digits in threes.
pub fn grouped(value: f64) -> String {
    let mut digits = format!("{value:.0}");
    (1..digits.len()).rev().skip(2).step_by(3).for_each(|at| digits.insert(at, ','));
    digits
}

pub fn time(nanoseconds: f64) -> String {
    if nanoseconds < 100.0 { format!("{nanoseconds:.2}") } else { grouped(nanoseconds) }
}

pub fn relative(ours: f64, theirs: f64) -> String {
    let word = if ours < theirs { "faster" } else { "slower" };
    match (ours / theirs).max(theirs / ours) {
        ..=1.05 => "the same".into(),
        factor @ ..100.0 => format!("{factor:.1}x {word}"),
        factor => format!("{}x {word}", grouped(factor)),
    }
}

#[test]
fn lengths_are_read_as_people_write_them() {
    for text in ["1500000", "1_500_000", "1,500,000", "1.5e6", "15E5"] {
        assert_eq!(parse_len(text), Ok(1_500_000));
    }
    for (text, fault) in [
        ("1,5", "comma"),
        ("1,0000", "comma"),
        ("", "not a number"),
        ("many", "not a number"),
        ("0", "between"),
        ("nan", "between"),
        ("1e10", "between"),
        ("1.5", "whole"),
    ] {
        assert!(parse_len(text).is_err_and(|error| error.contains(fault)), "{text}");
    }
}

#[test]
fn figures_are_grouped_and_a_tie_is_called_one() {
    assert_eq!([999.4, 999.6, 1234567.0].map(grouped), ["999", "1,000", "1,234,567"]);
    let against_one = [1.04, 0.96, 1.06, 0.0004].map(|ours| relative(ours, 1.0));
    assert_eq!(against_one, ["the same", "the same", "1.1x slower", "2,500x faster"]);
}
