//! SVG charts.

use std::path::Path;

use plotters::prelude::*;

use crate::Result;
use crate::page::figure;

/// Told apart with any colour vision.
const COLOURS: [RGBColor; 7] = [
    RGBColor(213, 94, 0),
    RGBColor(0, 114, 178),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(110, 110, 110),
];
const FONT: (&str, i32) = ("sans-serif", 15);
const TITLE_FONT: (&str, i32) = ("sans-serif", 19);

/// A title, and a value for each of the chart's labels.
pub type Panel = (String, Vec<f64>);

/// Horizontal bars: a row for each label, and the panels side by side.
pub fn bars(path: &Path, labels: &[String], panels: &[Panel]) -> Result {
    const LABELS_WIDTH: u32 = 250;
    const PANEL_WIDTH: u32 = 240;
    const ROW: i32 = 26;
    let size =
        (LABELS_WIDTH + PANEL_WIDTH * panels.len() as u32, ROW as u32 * (labels.len() as u32 + 2));
    let canvas = SVGBackend::new(path, size).into_drawing_area();
    canvas.fill(&WHITE)?;
    let top = |row: usize| ROW * (row as i32 + 1) + 12;
    for (row, label) in labels.iter().enumerate() {
        canvas.draw(&Text::new(label.as_str(), (8, top(row) + 4), FONT))?;
    }
    for (column, (title, values)) in panels.iter().enumerate() {
        let left = (LABELS_WIDTH + PANEL_WIDTH * column as u32) as i32;
        let scale = f64::from(PANEL_WIDTH - 60) / values.iter().copied().fold(0.0, f64::max);
        canvas.draw(&Text::new(title.as_str(), (left, 10), TITLE_FONT))?;
        for (row, &value) in values.iter().enumerate() {
            let right = left + (value * scale) as i32;
            let corners = [(left, top(row)), (right, top(row) + ROW - 6)];
            canvas.draw(&Rectangle::new(corners, COLOURS[column].filled()))?;
            canvas.draw(&Text::new(figure(value), (right + 5, top(row) + 4), FONT))?;
        }
    }
    Ok(canvas.present()?)
}

/// Nanoseconds against length, both on logarithmic axes, with a line for each series.
pub fn lines(path: &Path, title: &str, lengths: &[usize], series: &[Panel]) -> Result {
    let canvas = SVGBackend::new(path, (760, 420)).into_drawing_area();
    canvas.fill(&WHITE)?;
    let times = || series.iter().flat_map(|(_, times)| times.iter().copied());
    let (low, high) = (times().fold(f64::MAX, f64::min), times().fold(0.0, f64::max));
    let exponents = || lengths.iter().map(|len| len.ilog10() as i32);
    let mut chart = ChartBuilder::on(&canvas)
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
    for ((name, times), colour) in series.iter().zip(COLOURS) {
        let line = LineSeries::new(exponents().zip(times.iter().copied()), colour.stroke_width(2));
        chart
            .draw_series(line)?
            .label(name)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], colour.stroke_width(3)));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperLeft)
        .background_style(WHITE.mix(0.85))
        .label_font(FONT)
        .draw()?;
    Ok(canvas.present()?)
}
