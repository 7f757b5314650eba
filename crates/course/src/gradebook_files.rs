//! A gradebook as CSV: the whole table, and the marks as Canvas and Moodle import them.

use subpixel_formats::lesson::{Kind, Question};
use subpixel_formats::{as_text, csv_of_rows};

use crate::gradebook::{Gradebook, Row};
use crate::marking::number;

/// In percent, since students who had other versions may have had other numbers of questions.
fn mark(row: &Row) -> String {
    match row.most() {
        0 => String::new(),
        most => format!("{:.2}", 100.0 * row.score() as f64 / most as f64),
    }
}

fn account(row: &Row) -> String {
    as_text(row.file.account.trim())
}

fn cells((answer, is_right): &(String, Option<bool>), question: &Question) -> [String; 2] {
    let value = number(answer, &question.unit).ok().filter(|_| question.kind == Kind::Number);
    let points = is_right.map(|it| u8::from(it).to_string());
    [value.map_or_else(|| as_text(answer), |it| it.to_string()), points.unwrap_or_default()]
}

impl Gradebook {
    /// A row for each student: the score, each question's answer and its point, the account, and all attempts.
    pub fn csv(&self) -> String {
        let numbered = || (1..).zip(&self.questions);
        let mut header: Vec<String> = ["Student", "Score", "Out of"].map(String::from).into();
        header.extend(numbered().flat_map(|(at, it)| {
            [as_text(&format!("Q{at}: {}", it.1.ask)), format!("Q{at} points")]
        }));
        header.push("Email or ID".into());
        header.extend(numbered().map(|it| format!("Q{} attempts", it.0)));
        let row = |row: &Row| {
            let mut all =
                vec![as_text(&row.file.student), row.score().to_string(), row.most().to_string()];
            all.extend(
                row.cells.iter().zip(&self.questions).flat_map(|(cell, it)| cells(cell, &it.1)),
            );
            all.push(account(row));
            all.extend(
                self.questions.iter().map(|it| row.file.attempts(&it.0).count().to_string()),
            );
            all
        };
        csv_of_rows([header].into_iter().chain(self.rows.iter().map(row)))
    }

    /// Canvas tries `ID`, `SIS User ID`, `SIS Login ID` and then the name. `ID` is its own row number, which students do not know.
    pub fn for_canvas(&self) -> String {
        let title = as_text(&self.title);
        let head = [
            ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", &title],
            ["Points Possible", "", "", "", "", "100"],
        ];
        let row = |it: &Row| {
            vec![
                as_text(&it.file.student),
                String::new(),
                account(it),
                account(it),
                String::new(),
                mark(it),
            ]
        };
        csv_of_rows(
            head.into_iter().map(|it| it.map(String::from).into()).chain(self.rows.iter().map(row)),
        )
    }

    /// Moodle's import asks which column names the user. It would give a row that names nobody to the user before.
    pub fn for_moodle(&self) -> String {
        let head = vec!["Student".into(), "Email or ID".into(), as_text(&self.title)];
        let row = |it: &Row| vec![as_text(&it.file.student), account(it), mark(it)];
        csv_of_rows(
            [head]
                .into_iter()
                .chain(self.rows.iter().filter(|it| !account(it).is_empty()).map(row)),
        )
    }
}
