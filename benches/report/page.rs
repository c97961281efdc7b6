//! A page of the docs, whose tables stand between `<!-- name -->` and `<!-- end -->`.

use std::fmt::{self, Display};
use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;

/// The repository. Cargo starts a benchmark in its package's folder.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the benchmarks lie in the repository")
}

pub struct Page {
    text: String,
    path: PathBuf,
}

impl Page {
    /// A draft is saved under `target/report`, and leaves `docs` alone.
    pub fn open(name: &str, draft: bool) -> Result<Self> {
        let root = root();
        let (file, folder) =
            (format!("{name}.md"), root.join(if draft { "target/report" } else { "docs" }));
        fs::create_dir_all(folder.join("charts"))?;
        Ok(Self {
            text: fs::read_to_string(root.join("docs").join(&file))?,
            path: folder.join(file),
        })
    }

    pub fn chart(&self, name: &str) -> PathBuf {
        self.path.with_file_name("charts").join(format!("{name}.svg"))
    }

    pub fn set(&mut self, name: &str, content: &dyn Display) -> Result {
        let marker = format!("<!-- {name} -->\n");
        let start =
            self.text.find(&marker).ok_or(format!("the page lacks {marker}"))? + marker.len();
        let len = self.text[start..].find("<!-- end -->").ok_or("the page lacks an end marker")?;
        self.text.replace_range(start..start + len, &content.to_string());
        println!("{content}");
        Ok(())
    }

    pub fn save(mut self) -> Result {
        self.set("machine", &machine()?)?;
        fs::write(&self.path, self.text)?;
        eprintln!("wrote {}", self.path.display());
        Ok(())
    }
}

fn machine() -> Result<String> {
    let cpuinfo = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let field = |name: &str| {
        let mut fields = cpuinfo.lines().filter_map(|line| line.split_once(':'));
        fields.find(|(key, _)| key.trim() == name).map_or("unknown", |(_, value)| value.trim())
    };
    let rustc = std::process::Command::new("rustc").arg("--version").output()?.stdout;
    Ok(format!(
        "Measured on {} (family {}, model {}), {} cores, {}, with {} and the {} back end.\n",
        field("model name"),
        field("cpu family"),
        field("model"),
        std::thread::available_parallelism()?,
        std::env::consts::OS,
        String::from_utf8(rustc)?.trim(),
        tiered_vec::backend(),
    ))
}

/// A Markdown table. The first row is its header.
pub struct Table(pub Vec<Vec<String>>);

impl Table {
    pub fn new(header: impl IntoIterator<Item: Into<String>>) -> Self {
        Self(vec![header.into_iter().map(Into::into).collect()])
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.0.push(cells.into_iter().collect());
    }

    /// A row of the labels, the first figure as `show` has it, and each other figure over the first.
    pub fn ratios(&mut self, labels: &[&str], figures: &[f64], show: fn(f64) -> String) {
        let labels = labels.iter().map(|&label| label.into());
        let ratios = figures[1..].iter().map(|figure| ratio(figure / figures[0]));
        self.row(labels.chain([show(figures[0])]).chain(ratios));
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (number, row) in self.0.iter().enumerate() {
            writeln!(f, "| {} |", row.join(" | "))?;
            if number == 0 {
                writeln!(f, "|{}", "---|".repeat(row.len()))?;
            }
        }
        Ok(())
    }
}

/// Three significant digits, or all the whole ones.
pub fn figure(value: f64) -> String {
    let decimals = (2.0 - value.log10().floor()).clamp(0.0, 3.0) as usize;
    format!("{value:.decimals$}")
}

pub fn duration(nanoseconds: f64) -> String {
    match nanoseconds {
        ..1e3 => format!("{} ns", figure(nanoseconds)),
        ..1e6 => format!("{} µs", figure(nanoseconds / 1e3)),
        _ => format!("{} ms", figure(nanoseconds / 1e6)),
    }
}

pub fn ratio(value: f64) -> String {
    match value {
        ..0.1 => format!("1/{:.0}", 1.0 / value),
        ..10.0 => format!("{value:.2}"),
        _ => format!("{value:.0}"),
    }
}

pub fn megabytes(bytes: usize) -> String {
    format!("{} MB", figure(bytes as f64 / 1e6))
}
