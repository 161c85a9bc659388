//! The polynomial factor of each ideal of a layer, in the narrowest integers that cannot overflow.

use num_bigint::BigInt;

use super::coefficient::Coefficient;
use super::slicing::Slice;
use super::table::{Plan, Table};
use crate::algebra::{Numerator, Stopped};
use crate::numerator::meter::Meter;

pub enum Factors {
    Short(Table<i32>),
    Long(Table<i64>),
    Double(Table<i128>),
    Big(Table<BigInt>),
}

macro_rules! with_table {
    ($factors:expr, $table:ident => $body:expr) => {
        match $factors {
            Factors::Short($table) => $body,
            Factors::Long($table) => $body,
            Factors::Double($table) => $body,
            Factors::Big($table) => $body,
        }
    };
}

impl Factors {
    pub fn one() -> Self {
        Self::Short(Table::constant(1))
    }

    pub fn bytes(&self) -> usize {
        with_table!(self, table => table.bytes())
    }

    /// The work of carrying every factor along one slice.
    pub fn cost(&self) -> usize {
        with_table!(self, table => table.cost())
    }

    pub fn first(&self) -> Numerator {
        fn first<C: Coefficient>(table: &Table<C>) -> Numerator {
            Numerator::from_terms(table.terms(0).map(|(degree, c)| (degree, c.clone().into())))
        }
        with_table!(self, table => first(table))
    }

    /// Plans to carry the factors along `slices`, and widens them if the sums might overflow.
    pub fn plan(&mut self, slices: &[Slice], count: usize) -> Plan {
        let plan = with_table!(&*self, table => table.plan(slices, count));
        if with_table!(&*self, table => table.holds(plan.bits)) {
            return plan;
        }
        *self = match std::mem::replace(self, Self::one()) {
            Self::Short(table) => Self::Long(table.widened()),
            Self::Long(table) => Self::Double(table.widened()),
            Self::Double(table) => Self::Big(table.widened()),
            big => big,
        };
        self.plan(slices, count)
    }

    pub fn carry(
        &self,
        slices: &mut [Slice],
        plan: Plan,
        meter: &mut Meter,
    ) -> Result<Self, Stopped> {
        Ok(match self {
            Self::Short(table) => Self::Short(table.carry(slices, plan, meter)?),
            Self::Long(table) => Self::Long(table.carry(slices, plan, meter)?),
            Self::Double(table) => Self::Double(table.carry(slices, plan, meter)?),
            Self::Big(table) => Self::Big(table.carry(slices, plan, meter)?),
        })
    }
}
