//! What a question is about.

use crate::io::overrides::{ItemsIn, Overrides};

/// A field of `Overrides`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Key {
    Instance,
    Encoding,
    Rows,
    FirstRow,
    ItemsIn,
    Observations,
    NameColumn,
    ProfitColumn,
    MeanColumn,
    SpreadColumn,
    CopiesColumn,
    LowColumn,
    HighColumn,
    StartColumn,
    EndColumn,
    ThreePoint,
    Spread,
    Profit,
    Totals,
    Decimal,
    DateOrder,
    TimeUnit,
    Capacity,
    Rho,
    Risk,
}

impl Key {
    pub fn name(self) -> &'static str {
        match self {
            Self::Instance => "instance",
            Self::Encoding => "encoding",
            Self::Rows => "rows",
            Self::FirstRow => "first_row",
            Self::ItemsIn => "items_in",
            Self::Observations => "observations",
            Self::NameColumn => "name_column",
            Self::ProfitColumn => "profit_column",
            Self::MeanColumn => "mean_column",
            Self::SpreadColumn => "spread_column",
            Self::CopiesColumn => "copies_column",
            Self::LowColumn => "low_column",
            Self::HighColumn => "high_column",
            Self::StartColumn => "start_column",
            Self::EndColumn => "end_column",
            Self::ThreePoint => "three_point",
            Self::Spread => "spread",
            Self::Profit => "profit",
            Self::Totals => "totals",
            Self::Decimal => "decimal",
            Self::DateOrder => "date_order",
            Self::TimeUnit => "time_unit",
            Self::Capacity => "capacity",
            Self::Rho => "rho",
            Self::Risk => "risk",
        }
    }

    /// The columns that the user has chosen.
    pub fn columns(given: &Overrides) -> impl Iterator<Item = (Self, usize)> + use<> {
        let columns = [
            (Self::NameColumn, given.name_column),
            (Self::ProfitColumn, given.profit_column),
            (Self::MeanColumn, given.mean_column),
            (Self::SpreadColumn, given.spread_column),
            (Self::CopiesColumn, given.copies_column),
            (Self::LowColumn, given.low_column),
            (Self::HighColumn, given.high_column),
            (Self::StartColumn, given.start_column),
            (Self::EndColumn, given.end_column),
        ];
        columns.into_iter().filter_map(|(key, column)| Some((key, column.filter(|&at| at > 0)?)))
    }

    /// The answers that were given with a purpose, so that it is worth a warning if they have none.
    pub fn purposeful(given: &Overrides) -> impl Iterator<Item = Self> + use<> {
        let others = [
            (Self::Encoding, given.encoding.is_some()),
            (Self::Rows, given.rows.is_some()),
            (Self::FirstRow, given.first_row.is_some()),
            (Self::ItemsIn, given.items_in == Some(ItemsIn::Columns)),
            (Self::Observations, given.observations == Some(true)),
            (Self::ThreePoint, given.three_point == Some(true)),
            (Self::Spread, given.spread.is_some()),
            (Self::Profit, given.profit.is_some()),
        ];
        let others = others.into_iter().filter_map(|(key, is_given)| is_given.then_some(key));
        others.chain(Self::columns(given).map(|(key, _)| key))
    }
}
