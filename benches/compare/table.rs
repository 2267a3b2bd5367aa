//! The results of a group, as a Markdown table.

use crate::measure::Row;
use crate::system::System;

pub const LEGEND: &str = "\
Times are the best wall-clock seconds of a whole process, with start-up and loading; gplc compiles
beforehand. \"vs\" is the peer's time over that of Ponens. Growth is the time over that in the row
above, at a tenth of the size. MiB is peak resident memory.";

struct Column {
    title: String,
    cells: Vec<Option<String>>,
    summary: String,
}

impl Column {
    fn numbers(title: String, values: &[Option<f64>], decimals: usize) -> Column {
        let cells = values.iter().map(|value| value.map(|value| format!("{value:.decimals$}")));
        Column { title, cells: cells.collect(), summary: String::new() }
    }
}

pub fn render(rows: &[Row]) -> String {
    let mut columns = columns(rows);
    columns.retain(|column| column.cells.iter().any(Option::is_some));
    let has_summary =
        rows.len() > 1 && columns[1..].iter().any(|column| !column.summary.is_empty());

    let mut lines = vec![String::from("|"); rows.len() + 2 + usize::from(has_summary)];
    for (index, column) in columns.iter().enumerate() {
        let cells = column.cells.iter().map(|cell| cell.as_deref().unwrap_or_default());
        let mut texts = vec![column.title.as_str()];
        texts.extend(cells.chain(has_summary.then_some(column.summary.as_str())));
        let width = texts.iter().map(|text| text.len()).fold(3, usize::max);
        let rule = "-".repeat(width - 1) + if index == 0 { "-" } else { ":" };
        texts.insert(1, &rule);
        for (line, text) in lines.iter_mut().zip(texts) {
            *line += &match index {
                0 => format!(" {text:<width$} |"),
                _ => format!(" {text:>width$} |"),
            };
        }
    }
    for row in rows {
        for (system, fault) in row.faults() {
            let (name, goal) = (&row.job.name, &row.job.goal);
            lines.push(format!("\n**{name}, `{goal}`, failed on {}**: {fault}", system.name()));
        }
    }
    lines.join("\n")
}

fn columns(rows: &[Row]) -> Vec<Column> {
    let each = |value: &dyn Fn(&Row) -> Option<f64>| rows.iter().map(value).collect::<Vec<_>>();
    let names = rows.iter().map(|row| Some(row.job.name.clone())).collect();
    let mut columns = vec![
        Column { title: "program".into(), cells: names, summary: "geometric mean".into() },
        Column::numbers("N".into(), &each(&|row| Some(row.job.size? as f64)), 0),
    ];
    for system in System::ALL {
        columns.push(Column::numbers(system.name().into(), &each(&|row| seconds(row, system)), 3));
    }
    for peer in System::ALL.into_iter().skip(1) {
        let ratios = each(&|row| Some(seconds(row, peer)? / seconds(row, System::Ponens)?));
        let column = Column::numbers(format!("vs {}", peer.name()), &ratios, 2);
        let summary = geometric_mean(&ratios).map(|mean| format!("{mean:.2}")).unwrap_or_default();
        columns.push(Column { summary, ..column });
    }
    for system in [System::Ponens, System::Swipl, System::Ocamlc, System::Elpi] {
        let later = rows.windows(2).map(|pair| growth(&pair[0], &pair[1], system));
        let factors: Vec<_> = [None].into_iter().chain(later).collect();
        columns.push(Column::numbers(format!("{} growth", system.name()), &factors, 1));
    }
    for system in System::ALL {
        let peaks = each(&|row| Some(row.run(system)?.peak_mib).filter(|&peak| peak > 0.0));
        columns.push(Column::numbers(format!("{} MiB", system.name()), &peaks, 0));
    }
    columns
}

fn seconds(row: &Row, system: System) -> Option<f64> {
    row.run(system).map(|run| run.seconds)
}

fn growth(small: &Row, large: &Row, system: System) -> Option<f64> {
    let factor = seconds(large, system)? / seconds(small, system)?;
    (small.job.name == large.job.name).then_some(factor)
}

fn geometric_mean(values: &[Option<f64>]) -> Option<f64> {
    let logs: Vec<f64> = values.iter().flatten().map(|value| value.ln()).collect();
    (!logs.is_empty()).then(|| (logs.iter().sum::<f64>() / logs.len() as f64).exp())
}
