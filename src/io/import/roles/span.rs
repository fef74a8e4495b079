//! A weight that is the time from a start to an end.

use super::column::Column;
use super::spreads::unit_of_plain_times;
use super::survey::Survey;
use crate::io::import::cells::moment::Moment;
use crate::io::import::cells::unit::{MINUTES, scaled};
use crate::io::import::cells::{BadCell, Notation, Numbers, Row, quoted};
use crate::io::import::dialogue::{ColumnRole, Dialogue, Halt, Key, guess};
use crate::io::import::layout::{Fit, Role, Table};
use crate::io::overrides::DateOrder::{self, DayFirst, MonthFirst};

const START: &str = "start started starts begin began in from";
/// So many columns of times are tried in pairs.
const MOST_TRIED: usize = 8;

#[derive(Clone, Copy)]
pub struct Span {
    /// Of the start and of the end.
    pub columns: [usize; 2],
    /// Each has its date in the column on its left.
    has_date_columns: bool,
    order: DateOrder,
    /// If they are plain numbers, the minutes in their unit.
    pub plain: Option<f64>,
}

impl Span {
    fn new(columns: [usize; 2], survey: &Survey) -> Self {
        let has = |at: usize, wanted: fn(Moment) -> bool| {
            survey.find(at).and_then(|it| it.moment).is_some_and(wanted)
        };
        let is_split = |at| has(at, |it| it.day.is_none()) && has(at - 1, |it| it.clock.is_none());
        Self {
            columns,
            has_date_columns: columns.into_iter().all(is_split),
            order: DayFirst,
            plain: None,
        }
    }

    /// The minutes in this row, and whether midnight had to be assumed to lie among them.
    pub fn minutes(self, row: &Row, numbers: &mut Numbers) -> Result<(f64, bool), BadCell> {
        let [start, end] = self.columns;
        let elapsed = match self.plain {
            None => self.moment(row, start, "start")?.until(self.moment(row, end, "end")?),
            Some(factor) => {
                let start = numbers.any(row, start, "start")?;
                let minutes = scaled(numbers.any(row, end, "end")? - start, factor);
                if minutes < 0.0 { Err("lies before its start") } else { Ok((minutes, false)) }
            }
        };
        let text = || quoted(row.get(end).map_or("", |cell| cell.trimmed()));
        elapsed.map_err(|fault| row.refuse(end, "end", format!("{} {fault}", text())))
    }

    fn moment(self, row: &Row, column: usize, content: &str) -> Result<Moment, BadCell> {
        let read = |column| {
            let text = row.filled(column, content)?.trimmed();
            let refuse =
                || row.refuse(column, content, format!("{} is not a date or a time", quoted(text)));
            Moment::parse(text, self.order).ok_or_else(refuse)
        };
        let mut moment = read(column)?;
        if self.has_date_columns {
            moment.day = read(column - 1)?.day;
        }
        Ok(moment)
    }

    /// The first date that has only one reading settles the order of day and month. Without one,
    /// the order is asked for if some row's weight depends on it.
    fn find_order(self, table: &Table, dialogue: &mut Dialogue) -> Result<DateOrder, Halt> {
        let [start, end] = self.columns;
        let read = |row: &Row| {
            [DayFirst, MonthFirst].map(|order| {
                let span = Self { order, ..self };
                Some(span.moment(row, start, "").ok()?.until(span.moment(row, end, "").ok()?).ok())
            })
        };
        // 2024-05-06 and 6.5.2024 have one reading, and a log need not be searched for another.
        let is_open = |text: &str| text.split(['/', '-']).take(2).all(|part| part.len() <= 2);
        let dates = table
            .sample
            .iter()
            .filter_map(|row| row.get(start - usize::from(self.has_date_columns)));
        let given = dialogue.given.date_order;
        let must_search = given.is_none() && { dates }.any(|cell| is_open(cell.trimmed()));
        let mut doubt = None;
        for row in table.rows().take_while(|_| must_search) {
            let row = row?;
            match read(&row) {
                [Some(_), None] => return Ok(DayFirst),
                [None, Some(_)] => return Ok(MonthFirst),
                [Some(one), Some(other)] if one != other => {
                    _ = doubt.get_or_insert((row.title(), [one, other]))
                }
                _ => {}
            }
        }
        if doubt.is_none() && given.is_none() {
            return Ok(DayFirst);
        }
        let label = |index: usize, label: &str| match &doubt {
            Some((row, minutes)) => match minutes[index] {
                Some((minutes, _)) => format!("{label}. {row} takes {minutes} minutes"),
                None => format!("{label}. {row} ends before it starts"),
            },
            None => label.into(),
        };
        let choices = [(DayFirst, label(0, "3 April")), (MonthFirst, label(1, "March 4"))];
        dialogue.ask(Key::DateOrder, "Which day is a date such as 3/4/2024?", choices, given);
        given.ok_or(Halt::OpenQuestion)
    }
}

pub fn is_wanted(dialogue: &Dialogue) -> bool {
    dialogue.given.start_column.max(dialogue.given.end_column) > Some(0)
}

/// Offers the difference wherever two columns hold times, and asks unless the weight is named.
pub fn choose(
    survey: &mut Survey,
    table: &Table,
    dialogue: &mut Dialogue,
) -> Result<Option<Span>, Halt> {
    let given = dialogue.given;
    let found = find(survey, table, dialogue);
    let offer = |[start, end]: [usize; 2], answer, dialogue: &mut Dialogue| {
        let [from, to] = [start, end].map(|at| survey.title(at));
        let no = survey.columns.iter().any(|column| column.has_numbers && !column.is_index);
        let choices = [(start, format!("Yes: {to} minus {from}")), (0, "No".into())];
        let prompt = format!("Is the weight the time from {from} to {to}?");
        dialogue.ask(
            Key::StartColumn,
            prompt,
            choices.into_iter().take(1 + usize::from(no)),
            answer,
        );
    };
    if !is_wanted(dialogue) {
        let Some(pair @ [start, end]) = found else { return Ok(None) };
        let text = format!(
            "The weight can be the time from {} to {}.",
            survey.title(start),
            survey.title(end)
        );
        dialogue.note(guess(
            text,
            "For that",
            &format!("--start-column {start} --end-column {end}"),
        ));
        let is_settled = given.mean_column > Some(0)
            || given.start_column.is_some()
            || !survey.has_header && (given.spread.is_some() || given.spread_column.is_some())
            || survey.best(Role::Mean).iter().any(|at| !pair.contains(at));
        if !is_settled {
            offer(pair, None, dialogue);
        }
        return if is_settled { Ok(None) } else { Err(Halt::OpenQuestion) };
    }
    let [start, end] = [(given.start_column, 0), (given.end_column, 1)]
        .map(|(given, index)| given.or(found.map(|pair| pair[index])).filter(|&at| at > 0));
    match found.filter(|pair| pair.map(Some) == [start, end]) {
        Some(pair) => offer(pair, start, dialogue),
        None => survey.ask(Key::StartColumn, survey.which("start"), None, start, dialogue)?,
    }
    survey.ask(Key::EndColumn, survey.which("end"), None, end, dialogue)?;
    let (start, end) = start.zip(end).ok_or(Halt::OpenQuestion)?;
    if start == end {
        return Err(Halt::refusal(Key::EndColumn.name(), "is the column of the starts too"));
    }
    let mut span = Span::new([start, end], survey);
    let column = survey.take(start, ColumnRole::Start, "start", dialogue);
    if column.has_numbers && column.notation == Notation::Plain {
        let unit = column.unit().filter(|unit| unit.ratio_to(MINUTES).is_some());
        let unit = unit.or_else(|| unit_of_plain_times(&column.title, None, dialogue));
        span.plain = unit.ok_or(Halt::OpenQuestion)?.ratio_to(MINUTES);
    } else {
        span.order = span.find_order(table, dialogue)?;
    }
    survey.take(end, ColumnRole::End, "end", dialogue);
    if span.has_date_columns {
        survey.take(start - 1, ColumnRole::Date, "the start’s date", dialogue);
        survey.take(end - 1, ColumnRole::Date, "the end’s date", dialogue);
    }
    // From here on the start's column stands for the weight, to which a spread is converted.
    survey.measure_in_minutes(start);
    dialogue.note("Each weight is the time from its start to its end, in minutes.");
    dialogue.marks.derived = true;
    Ok(Some(span))
}

/// The likeliest two columns of which, in most rows, the second follows the first.
fn find(survey: &Survey, table: &Table, dialogue: &Dialogue) -> Option<[usize; 2]> {
    let given = [dialogue.given.start_column, dialogue.given.end_column];
    let is_free = |column: &&Column| {
        let is_duration = column.role.is_some_and(|(_, fit)| fit != Fit::Hinted);
        column.moment.is_some()
            && (given.contains(&Some(column.position)) || !column.taken && !is_duration)
    };
    let free: Vec<&Column> = survey.columns.iter().filter(is_free).take(MOST_TRIED).collect();
    let is_possible = |pair: &[&Column; 2]| {
        let columns = pair.map(|column| column.position);
        let span = Span::new(columns, survey);
        let is_valid = |row: &&Row| {
            let mut orders = [DayFirst, MonthFirst].into_iter();
            orders.any(|order| Span { order, ..span }.minutes(row, &mut Numbers::default()).is_ok())
        };
        given
            .iter()
            .zip(columns)
            .all(|(given, at)| given.is_none_or(|given| given == at || given == 0))
            && (columns[0] < columns[1] || columns[0] > columns[1] && pair[0].mentions(START))
            && 2 * table.sample.iter().filter(is_valid).count() >= table.sample.len()
    };
    let pairs = free.iter().flat_map(|&start| free.iter().map(move |&end| [start, end]));
    let lacks_clock = |column: &Column| column.moment.is_none_or(|moment| moment.clock.is_none());
    let best = pairs.filter(is_possible).min_by_key(|&[start, end]| {
        (lacks_clock(start), lacks_clock(end), !start.mentions(START), end.mentions(START))
    });
    best.map(|pair| pair.map(|column| column.position))
}
