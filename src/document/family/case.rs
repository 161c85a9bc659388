//! The working of one case.

use itertools::Itertools;
use serde::Serialize;

use super::print::Printer;
use super::result::{Statement, series};
use crate::document::notation::Formula;
use crate::parameters::{
    Argument, Case, Factor, Lattice, Lcm, Letter, Linear, Multivariate, Regularity, Term,
};

/// With more generators, only the lcms that do not cancel are listed.
const LISTED_GENERATORS: usize = 4;
/// A longer sum is not shown on the way to the degree.
const SHOWN_TERMS: usize = 8;

#[derive(Default, Serialize)]
pub struct CaseView {
    conditions: Vec<Formula>,
    /// `unit`, `ring`, `form`, `given`, `disjoint`, `triangular`, `lattice`, `maximal`, `variables` or `power`.
    kind: &'static str,
    /// Those that the working uses, in its order. Empty if they are as typed.
    generators: Vec<Formula>,
    dropped: Vec<Dropped>,
    layers: Vec<Vec<Entry>>,
    /// Whether the layers have the lcms that cancel too, and whether any do.
    is_complete: bool,
    cancels: bool,
    /// The degree of the only generator, or the exponent of a power.
    exponent: Formula,
    /// Of a power of variables: how many they are, how many monomials of degree `j` they have, and how many others there are.
    variables: Formula,
    layer_count: Formula,
    free: Formula,
    has_one_free: bool,
    /// Whether its sum is that of the ring less the ideal, and how many generators end in the variable `j + 1`.
    counts_ideal: bool,
    generator_count: Formula,
    /// The fewest variables that generate an ideal around this one.
    cover: Vec<Formula>,
    /// The series in each of its forms.
    series: Statement,
    numerator: Option<Statement>,
    is_squarefree: bool,
    /// The degree, from the derivative of the numerator.
    derivative: Statement,
    dimension: Formula,
    is_finite: bool,
    degree: Formula,
    from: Formula,
    is_always_polynomial: bool,
    /// As a sum of binomials, and then simplified.
    polynomial: Statement,
    at_zero: Option<Formula>,
    /// The genus in terms of the polynomial at 0.
    genus_rule: Option<Formula>,
}

#[derive(Serialize)]
struct Dropped {
    generator: Formula,
    divisor: Formula,
}

#[derive(Serialize)]
struct Entry {
    lcm: Formula,
    degree: Formula,
    cancelled: bool,
}

impl CaseView {
    pub fn new(printer: Printer, case: &Case, width: f64) -> Self {
        let (answer, typesetter) = (&case.answer, printer.typesetter);
        let symbols = &typesetter.symbols;
        let forms = [&answer.series]
            .into_iter()
            .chain(&answer.reduced)
            .map(|form| series(printer, form, width));
        let named = |term: Term| {
            [
                symbols.numerator.of(&[&symbols.series_variable]),
                printer.term(&term),
            ]
        };
        let binomials = (answer.sum.as_ref()).map(|sum| sum.polynomial(&Letter::Degree.into()));
        let polynomials = binomials
            .iter()
            .chain([&answer.polynomial])
            .map(|one| printer.term(one));
        let at_zero = typesetter.polynomial_at(&Formula::integer(0));
        let excess = Formula::sum([at_zero.clone(), Formula::integer(-1)]);
        let mut view = Self {
            conditions: case
                .conditions
                .iter()
                .map(|one| printer.condition(one))
                .collect(),
            series: Statement::displayed([typesetter.asked_series()].into_iter().chain(forms)),
            numerator: (answer.sum.as_ref()).map(|sum| Statement::new(named(sum.numerator()))),
            is_squarefree: answer.counts_subsets(),
            dimension: printer.linear(answer.dimension),
            is_finite: case.region.implies(-answer.dimension),
            degree: printer.term(&answer.degree),
            from: printer.term(&answer.from),
            is_always_polynomial: case.is_always_polynomial(),
            polynomial: Statement::new(
                [typesetter.polynomial_at(&symbols.degree)]
                    .into_iter()
                    .chain(polynomials.dedup()),
            ),
            at_zero: (answer.at_zero.as_ref()).map(|value| printer.term(value)),
            genus_rule: answer
                .genus
                .as_ref()
                .map(|_| match answer.dimension.as_constant() {
                    Some(dimension) if dimension % 2 == 0 => {
                        Formula::sum([Formula::integer(1), -at_zero])
                    }
                    Some(_) => excess,
                    None => {
                        Formula::integer(-1).raised(printer.compact(answer.dimension - 1)) * excess
                    }
                }),
            ..Self::default()
        };
        match &case.argument {
            Argument::Unit => view.kind = "unit",
            Argument::Regular(factors, reason) => view.regular(printer, factors, reason),
            Argument::Lattice(lattice) => view.lattice(printer, lattice, case),
            &Argument::Power {
                variables,
                exponent,
            } => view.power(printer, case, variables, exponent),
        }
        view
    }

    fn regular(&mut self, printer: Printer, factors: &[Factor], reason: &Regularity) {
        self.kind = match (factors, reason) {
            ([], _) => "ring",
            ([only], _) if only.count == 1.into() => {
                self.exponent = printer.term(&Term::from(-only.degree));
                "form"
            }
            (_, Regularity::Given) => "given",
            (_, Regularity::Disjoint) => "disjoint",
            (_, Regularity::Triangular(order)) => {
                self.generators = printer.items(order, r"\dots");
                "triangular"
            }
        };
    }

    fn lattice(&mut self, printer: Printer, lattice: &Lattice, case: &Case) {
        self.generators = lattice
            .generators
            .iter()
            .map(|p| printer.monomial(p))
            .collect();
        let dropped = lattice.dropped.iter().map(|(generator, divisor)| Dropped {
            generator: printer.monomial(generator),
            divisor: printer.monomial(divisor),
        });
        self.dropped = dropped.collect();
        let typed = printer
            .items(printer.typed_generators(), r"\dots")
            .into_iter()
            .map(|one| one.to_string());
        let all = self
            .generators
            .iter()
            .chain(self.dropped.iter().map(|one| &one.generator));
        if self.generators.is_empty() || typed.sorted().eq(all.map(Formula::to_string).sorted()) {
            self.generators.clear();
        }
        if let Some(factors) = lattice.coprime_factors() {
            return self.regular(printer, &factors, &Regularity::Disjoint);
        }
        self.kind = "lattice";
        self.is_complete = lattice.generators.len() <= LISTED_GENERATORS;
        self.cancels = lattice.layers.iter().flatten().any(|lcm| lcm.cancelled);
        let entries = |layer: &Vec<Lcm>| {
            let shown = layer
                .iter()
                .filter(|lcm| self.is_complete || !lcm.cancelled);
            let entry = shown.map(|lcm| Entry {
                lcm: printer.lcm(lcm.powers.iter().map(|(v, exponent)| (v, &exponent[..]))),
                degree: printer.degree(lcm.degree()),
                cancelled: lcm.cancelled,
            });
            entry.collect()
        };
        self.layers = lattice.layers.iter().map(entries).collect();
        let cover = lattice.cover.as_deref().unwrap_or_default();
        self.cover = printer.variables(cover);

        let (order, symbols) = (cover.len(), &printer.typesetter.symbols);
        let sign = if order % 2 == 0 { 1 } else { -1 };
        let derived = match order {
            1 | 2 => Formula::atom(format!("{}{}", symbols.numerator, "'".repeat(order))),
            _ => symbols.numerator.raised(format!("({order})")),
        };
        let factorial = match order {
            1 | 2 => Formula::integer(order),
            _ => Formula::atom(format!("{order}!")),
        };
        let derived = derived.of(&[&Formula::integer(1)]);
        let derived = if order == 1 {
            derived
        } else {
            derived.over(factorial)
        };
        let term = |&(coefficient, exponent): &(i64, Linear)| {
            let value = match order {
                1 => printer.compact(exponent).grouped(),
                _ => printer.term(&Term::Binomial(exponent.into(), (order as i64).into())),
            };
            match exponent.as_constant().filter(|_| order == 1) {
                Some(number) => Formula::integer(number * coefficient * sign),
                None => Formula::integer(coefficient * sign) * value,
            }
        };
        let terms = &lattice.numerator[1..];
        let sum = (terms.len() <= SHOWN_TERMS).then(|| Formula::sum(terms.iter().map(term)));
        let sides = [Formula::integer(sign) * derived].into_iter().chain(sum);
        self.derivative = Statement::new(sides.chain([printer.term(&case.answer.degree)]));
    }

    fn power(&mut self, printer: Printer, case: &Case, variables: Linear, exponent: Linear) {
        let index = Multivariate::from(Letter::Index(0));
        self.kind = match self.is_finite {
            true => "maximal",
            false if exponent == 1.into() => "variables",
            false => "power",
        };
        self.generators = printer.items(printer.typed_generators(), r"\dots");
        self.exponent = printer.linear(exponent);
        self.variables = printer.linear(variables);
        self.free = printer.linear(case.size - variables);
        self.has_one_free = case.size - variables == 1.into();
        self.layer_count = printer.term(&Term::binomial(
            index.clone() + (variables - 1),
            variables - 1,
        ));
        self.generator_count = printer.term(&Term::Binomial(index.clone() + (exponent - 1), index));
        self.counts_ideal = case.answer.reduced.is_some();
        let layers = case.answer.reduced.as_ref().unwrap_or(&case.answer.series);
        self.series =
            Statement::displayed([printer.typesetter.asked_series(), printer.term(layers)]);
        self.numerator = None;
    }
}
