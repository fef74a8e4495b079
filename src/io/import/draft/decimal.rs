//! Which decimal mark a file has.

use super::gathered::Draft;
use crate::error::Error;
use crate::io::import::cells::numbers::Numbers;
use crate::io::import::cells::row::{Origin, excerpt};
use crate::io::number::with_mark;
use crate::io::overrides::DecimalMark::{self, Comma, Point};

impl Numbers {
    /// The mark that doubtful numbers have, if any are and it can be told.
    fn settle(&self, origin: Origin, draft: &mut Draft) -> Option<DecimalMark> {
        if self.saw_point && self.saw_comma {
            draft.warn("Some numbers have a decimal point, and others a decimal comma.");
        }
        let text = self.doubtful.as_ref()?;
        let given = draft.overrides.decimal;
        let usual = match (self.saw_point, self.saw_comma, origin) {
            (true, false, _) if given.is_none() => return Some(Point),
            (false, true, _) if given.is_none() => return Some(Comma),
            (_, true, _) | (_, _, Origin::Separated(b';')) => None,
            _ if text.contains(',') => None,
            (_, _, Origin::Separated(b',') | Origin::Spaced) if given.is_none() => {
                return Some(Point);
            }
            _ => Some(Point),
        };
        let [point, comma] = [Point, Comma].map(|mark| with_mark(text, mark).unwrap_or_default());
        let text = excerpt(text);
        if given.is_none() && usual.is_some() {
            draft.warn(format!("The point in numbers such as {text} is read as a decimal point."));
        }
        let labels = [format!("Decimal point: {point}"), format!("Decimal comma: {comma}")];
        let options = [(Point, "point", labels[0].as_str()), (Comma, "comma", labels[1].as_str())];
        let prompt = format!("The number “{text}” can be read in two ways. Which is meant?");
        draft.ask_word("decimal", prompt, options, given.or(usual));
        given.or(usual)
    }
}

/// Runs `read`, and runs it afresh if the numbers turn out to have decimal commas.
pub fn with_decimal_mark(
    origin: Origin,
    draft: &mut Draft,
    read: &dyn Fn(&mut Numbers, &mut Draft) -> Result<(), Error>,
) -> Result<(), Error> {
    let before = draft.clone();
    let mut numbers = Numbers::new(draft.overrides.decimal.unwrap_or(Point));
    read(&mut numbers, draft)?;
    if numbers.settle(origin, draft).is_some_and(|mark| mark != numbers.mark) {
        *draft = before;
        read(&mut Numbers::new(Comma), draft)?;
    }
    if numbers.saw_dash {
        draft.warn("A dash in place of a number is read as 0.");
    }
    if numbers.saw_times == [true; 2] {
        draft.warn(
            "Times with one colon are read as hours and minutes. Write 0:01:30 for 90 seconds.",
        );
    }
    Ok(())
}
