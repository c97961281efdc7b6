//! Times candidate shapes, to tune the automatic choice.

use tiered_vec::{Shape, TieredVec};

use crate::common::measure::compare;
use crate::common::sequence::Element;
use crate::common::workload::{Contender, Subject, Work, pushed};
use crate::page::{Table, duration};
use crate::{Result, USAGE};

pub fn report(args: &[String]) -> Result {
    let [bytes, len, shapes @ ..] = args else { return Err(USAGE.into()) };
    let (bytes, len): (usize, usize) = (bytes.parse()?, len.parse()?);
    let mut shapes = shapes.iter().map(|shape| parse(shape)).collect::<Result<Vec<_>>>()?;
    if shapes.is_empty() {
        shapes = candidates(bytes, len)?;
    }
    let time = match bytes {
        1 => time::<u8>,
        4 => time::<u32>,
        16 => time::<[u32; 4]>,
        64 => time::<[u32; 16]>,
        _ => return Err("BYTES is 1, 4, 16 or 64".into()),
    };
    let mut rows =
        shapes.into_iter().map(|shape| time(Some(shape), len)).collect::<Result<Vec<_>>>()?;
    rows.push(time(None, len)?);
    rows.sort_by(|a, b| a.1[0].total_cmp(&b.1[0]));

    let mut table = Table::new(["shape", "edit", "random read"]);
    rows.into_iter()
        .for_each(|(name, times)| table.row([name].into_iter().chain(times.map(duration))));
    println!("{table}");
    Ok(())
}

/// Pads the widths to four tiers, with ones under the root.
fn padded(mut widths: Vec<usize>) -> Result<Shape> {
    widths.splice(1..1, vec![1; 4_usize.saturating_sub(widths.len())]);
    Ok(Shape::new(&widths)?)
}

fn parse(shape: &str) -> Result<Shape> {
    padded(shape.split('-').map(str::parse).collect::<std::result::Result<_, _>>()?)
}

/// Shapes for the capacity that growth by `push` reaches, with a root of 8 to 512.
fn candidates(bytes: usize, len: usize) -> Result<Vec<Shape>> {
    const INNER: [&[usize]; 10] =
        [&[], &[8], &[16], &[32], &[64], &[128], &[16, 8], &[32, 8], &[32, 16], &[64, 16]];
    let leaves = [256, 512, 1024, 2048, 4096, 8192].map(|leaf_bytes| leaf_bytes / bytes);
    let lower = INNER.iter().flat_map(|inner| leaves.map(|leaf| [inner, &[leaf][..]].concat()));
    let widths = lower.map(|lower| {
        [vec![len.next_power_of_two() / lower.iter().product::<usize>()], lower].concat()
    });
    widths.filter(|widths| (8..=512).contains(&widths[0])).map(padded).collect()
}

fn time<E: Element>(shape: Option<Shape>, len: usize) -> Result<(String, [f64; 2])> {
    let mut vector = TieredVec::<E>::new();
    shape.map_or(Ok(()), |shape| vector.try_reshape(shape))?;
    let subject = Subject::new(pushed(vector, len)).scrambled();
    let name = format!(
        "{}{}",
        subject.sequence.shape(),
        if shape.is_none() { " (automatic)" } else { "" }
    );
    let mut contender: Box<dyn Contender> = Box::new(subject);
    Ok((name, [Work::Edit, Work::Read].map(|work| compare([&mut contender], work, len)[0])))
}
