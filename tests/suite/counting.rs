//! Every number in a solution is held against a count of monomials.

use hilbertex::Sheet;
use num_rational::BigRational;
use num_traits::Zero;
use serde_json::{Value, json};

use crate::random::{LAST_DEGREE, Problem, problems, runner};

fn solve(problem: &Problem, methods: &[&str]) -> Value {
    let sheet = Sheet::read("random.yaml", problem.yaml(methods)).unwrap();
    let all: Value = serde_json::from_str(&sheet.solve().unwrap().json().unwrap()).unwrap();
    all["problems"][0].clone()
}

fn strings(counts: impl Iterator<Item = usize>) -> Value {
    json!(counts.map(|count| count.to_string()).collect::<Vec<_>>())
}

#[test]
fn every_method_row_and_annihilator_counts_monomials() {
    let outcome = runner(200).run(&problems(), |problem| {
        let solution = solve(&problem, &problem.methods());
        let degrees = problem.first_degree..=LAST_DEGREE;
        let values = strings(
            problem
                .values(LAST_DEGREE)
                .into_iter()
                .skip(problem.first_degree as usize),
        );
        assert_eq!(solution["values"], values);
        for method in problem.methods() {
            assert_eq!(solution["methods"][method]["values"], values, "{method}");
        }
        for size in 1..=problem.weights.len() {
            let row = &solution["methods"]["annihilator"]["rows"][size - 1];
            let is_killed = |monomial: &Vec<u32>| {
                problem.contains(&[&monomial[..size - 1], &[monomial[size - 1] + 1]].concat())
            };
            let bases: Vec<_> = degrees
                .clone()
                .map(|degree| problem.standard(size, degree))
                .collect();
            assert_eq!(row["values"], strings(bases.iter().map(Vec::len)));
            assert_eq!(
                row["annihilator"],
                strings(
                    bases
                        .iter()
                        .map(|basis| basis.iter().filter(|m| is_killed(m)).count())
                )
            );
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn the_closed_form_of_a_large_ideal_has_working_of_its_own() {
    // The first is cut off in degree 12, and the second is the exterior algebra's series (1+t)^60.
    let squares = (1..=60)
        .map(|i| format!("x{i}^2"))
        .collect::<Vec<_>>()
        .join(", ");
    for (problem, values) in [
        (
            "variables: x, y, z\nideal: (x,y,z)^12\ndegrees: 10..12".into(),
            ["66", "78", "0"],
        ),
        (
            format!("variables: x1..x60\nideal: {squares}\ndegrees: 0..2"),
            ["1", "60", "1770"],
        ),
    ] {
        let sheet = Sheet::read("large.yaml", problem + "\nmethod: closed-form").unwrap();
        let all: Value = serde_json::from_str(&sheet.solve().unwrap().json().unwrap()).unwrap();
        assert_eq!(
            all["problems"][0]["methods"]["closed-form"]["values"],
            json!(values)
        );
    }
}

fn evaluate(polynomial: &Value, degree: u32) -> BigRational {
    let coefficients = polynomial.as_array().unwrap().iter().rev();
    let at = BigRational::from_integer(degree.into());
    coefficients.fold(BigRational::zero(), |sum, c| {
        sum * &at + c.as_str().unwrap().parse::<BigRational>().unwrap()
    })
}

#[test]
fn the_polynomial_holds_from_its_degree_and_not_before() {
    let outcome = runner(150).run(&problems(), |problem| {
        let solution = solve(&problem, &[]);
        let (polynomials, from) = match problem.is_weighted() {
            true => (
                solution["quasi_polynomial"].clone(),
                &solution["quasi_polynomial_from"],
            ),
            false => (
                json!([solution["polynomial"]]),
                &solution["polynomial_from"],
            ),
        };
        let (polynomials, from) = (
            polynomials.as_array().unwrap(),
            from.as_u64().unwrap() as u32,
        );
        let values = problem.values(from + 7);
        for degree in from.saturating_sub(1)..=from + 7 {
            let predicted = evaluate(&polynomials[degree as usize % polynomials.len()], degree);
            assert_eq!(
                predicted == BigRational::from_integer(values[degree as usize].into()),
                degree >= from,
                "degree {degree}"
            );
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn the_dimension_is_the_most_variables_that_hold_no_generator() {
    let outcome = runner(150).run(&problems(), |problem| {
        let n = problem.weights.len();
        let free = (0..1u32 << n).filter(|set| {
            !problem.contains(&(0..n).map(|v| 9 * (set >> v & 1)).collect::<Vec<_>>())
        });
        let dimension = free
            .map(|set| i64::from(set.count_ones()))
            .max()
            .unwrap_or(-1);
        assert_eq!(solve(&problem, &[])["dimension"], dimension);
        Ok(())
    });
    outcome.unwrap();
}
