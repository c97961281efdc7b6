//! SVG charts.

use std::path::Path;

use plotters::prelude::*;

use crate::Result;
use crate::page::figure;

/// Told apart with any colour vision. This crate's are the warm ones.
const OUR_COLOURS: [RGBColor; 2] = [RGBColor(213, 94, 0), RGBColor(230, 159, 0)];
const OTHER_COLOURS: [RGBColor; 7] = [
    RGBColor(0, 114, 178),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
    RGBColor(0, 158, 115),
    RGBColor(120, 94, 240),
    RGBColor(150, 150, 150),
    RGBColor(0, 77, 64),
];
const FONT: (&str, i32) = ("sans-serif", 15);
const TITLE_FONT: (&str, i32) = ("sans-serif", 19);

/// A name, and a value for each length.
pub type Series = (String, Vec<f64>);

/// One row of a bar chart, with a value for each panel.
pub struct Bars {
    pub label: String,
    /// Rows of one family have one colour. Family 0 stands out.
    pub family: usize,
    pub values: Vec<f64>,
}

/// Horizontal bars in panels side by side. One that spans a factor of ten is logarithmic.
pub fn bars(path: &Path, title: &str, panels: &[&str], rows: &[Bars]) -> Result {
    const LABELS_WIDTH: i32 = 280;
    const PANEL_WIDTH: i32 = 220;
    const ROW: i32 = 26;
    let top = |row: usize| ROW * (row as i32 + 3) - 6;
    let left = |column: usize| LABELS_WIDTH + PANEL_WIDTH * column as i32;
    let size = (left(panels.len()) as u32, top(rows.len()) as u32 + 8);
    let canvas = SVGBackend::new(path, size).into_drawing_area();
    canvas.fill(&WHITE)?;
    canvas.draw(&Text::new(title, (8, 12), TITLE_FONT))?;
    for (row, bars) in rows.iter().enumerate() {
        canvas.draw(&Text::new(bars.label.as_str(), (8, top(row) + 4), FONT))?;
    }
    for (column, heading) in panels.iter().enumerate() {
        let (low, high) = extremes(rows.iter().map(|bars| bars.values[column]));
        let is_wide = high > 10.0 * low;
        let length = |value: f64| if is_wide { (2.0 * value / low).ln() } else { value };
        let heading = format!("{heading}{}", if is_wide { " (log scale)" } else { "" });
        canvas.draw(&Text::new(heading, (left(column), top(0) - ROW + 4), FONT))?;
        for (row, Bars { family, values, .. }) in rows.iter().enumerate() {
            let share = length(values[column]) / length(high);
            let right = left(column) + (share * f64::from(PANEL_WIDTH - 60)) as i32;
            let corners = [(left(column), top(row)), (right, top(row) + ROW - 6)];
            let colour = family.checked_sub(1).map_or(OUR_COLOURS[0], |other| OTHER_COLOURS[other]);
            canvas.draw(&Rectangle::new(corners, colour.filled()))?;
            canvas.draw(&Text::new(figure(values[column]), (right + 5, top(row) + 4), FONT))?;
        }
    }
    Ok(canvas.present()?)
}

fn extremes(values: impl Iterator<Item = f64>) -> (f64, f64) {
    values.fold((f64::MAX, 0.0), |(low, high), value| (low.min(value), high.max(value)))
}

/// Nanoseconds against length, both on logarithmic axes, with a line for each series. The first
/// two are this crate's. The legend stands beside the plot.
pub fn lines(path: &Path, title: &str, lengths: &[usize], series: &[Series]) -> Result {
    let canvas = SVGBackend::new(path, (940, 420)).into_drawing_area();
    canvas.fill(&WHITE)?;
    let (plot, legend) = canvas.split_horizontally(740);
    let (low, high) = extremes(series.iter().flat_map(|(_, times)| times.iter().copied()));
    let exponents = || lengths.iter().map(|len| len.ilog10() as i32);
    let mut chart = ChartBuilder::on(&plot)
        .caption(title, TITLE_FONT)
        .margin(20)
        .x_label_area_size(45)
        .y_label_area_size(90)
        .build_cartesian_2d(
            2..exponents().max().unwrap_or(2),
            (low / 1.5..high * 1.5).log_scale(),
        )?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .label_style(FONT)
        .x_desc("elements")
        .x_label_formatter(&|exponent| format!("10^{exponent}"))
        .y_label_formatter(&|&time| crate::page::duration(time))
        .draw()?;
    let colours = OUR_COLOURS.into_iter().chain(OTHER_COLOURS);
    for (at, ((name, times), colour)) in (0..).zip(series.iter().zip(colours)) {
        let (style, label) = match at {
            0 | 1 => (colour.stroke_width(5), format!("{name} (this crate)")),
            _ => (colour.stroke_width(2), name.clone()),
        };
        chart.draw_series(LineSeries::new(exponents().zip(times.iter().copied()), style))?;
        let top = 60 + 26 * at;
        legend.draw(&PathElement::new([(0, top + 7), (24, top + 7)], style))?;
        legend.draw(&Text::new(label, (32, top), FONT))?;
    }
    Ok(canvas.present()?)
}

/// A ratio for each length.
pub struct Curve {
    pub name: &'static str,
    pub points: Vec<(usize, f64)>,
}

pub struct Panel {
    pub title: String,
    pub curves: Vec<Curve>,
}

/// Ratios against length, both on logarithmic axes. The panels of a row share their scale, and a
/// curve has the colour of its name in `names`.
pub fn grid<const COLUMNS: usize>(
    path: &Path,
    names: &[&str],
    rows: &[[&Panel; COLUMNS]],
) -> Result {
    const COLOURS: [RGBColor; 3] = [OUR_COLOURS[0], OTHER_COLOURS[0], OTHER_COLOURS[3]];
    const LEGEND_HEIGHT: u32 = 30;
    let size = (310 * COLUMNS as u32, LEGEND_HEIGHT + 200 * rows.len() as u32);
    let canvas = SVGBackend::new(path, size).into_drawing_area();
    canvas.fill(&WHITE)?;
    let (legend, plots) = canvas.split_vertically(LEGEND_HEIGHT);
    let styles = Vec::from_iter(names.iter().zip(COLOURS.map(|colour| colour.stroke_width(2))));
    for (left, &(name, style)) in (20..).step_by(130).zip(&styles) {
        legend.draw(&PathElement::new([(left, 15), (left + 24, 15)], style))?;
        legend.draw(&Text::new(*name, (left + 32, 8), FONT))?;
    }
    for (panels, areas) in
        rows.iter().zip(plots.split_evenly((rows.len(), COLUMNS)).chunks(COLUMNS))
    {
        let points = || panels.iter().flat_map(|it| &it.curves).flat_map(|curve| &curve.points);
        let (low, high) = extremes(points().map(|point| point.1).chain([1.0]));
        let (shortest, longest) = extremes(points().map(|point| point.0 as f64));
        let mut ticks = match low < 0.1 {
            true => vec![0.0001, 0.001, 0.01, 0.1, 1.0],
            false => vec![0.25, 0.5, 1.0, 2.0, 4.0, 8.0],
        };
        ticks.retain(|tick| (low / 1.2..high * 1.2).contains(tick));
        for (panel, area) in panels.iter().zip(areas) {
            let mut chart = ChartBuilder::on(area)
                .caption(&panel.title, FONT)
                .margin(6)
                .margin_right(16)
                .x_label_area_size(22)
                .y_label_area_size(46)
                .build_cartesian_2d(
                    (shortest..longest * 1.01).log_scale(),
                    (low / 1.2..high * 1.2).log_scale().with_key_points(ticks.clone()),
                )?;
            chart
                .configure_mesh()
                .max_light_lines(0)
                .x_labels(6)
                .x_label_formatter(&|len| format!("10^{:.0}", len.log10()))
                .y_label_formatter(&|ratio| ratio.to_string())
                .draw()?;
            for curve in &panel.curves {
                let style = styles
                    .iter()
                    .find(|it| *it.0 == curve.name)
                    .ok_or("a curve without a colour")?
                    .1;
                let points = curve.points.iter().map(|&(len, ratio)| (len as f64, ratio));
                chart.draw_series(LineSeries::new(points, style))?;
            }
        }
    }
    Ok(canvas.present()?)
}
