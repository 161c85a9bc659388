//! The names of fields.

use crate::algebra::Field;
use crate::error::Fault;
use crate::input::digits::is_number;
use crate::input::excerpt::{Excerpt, Slice, is_blank};
use crate::input::list;

/// A field as the user named it.
#[derive(Clone, Debug, Default)]
pub struct FieldName {
    /// `None` for a letter such as `k`, which stands for any field.
    pub field: Option<Field>,
    pub symbol: Option<String>,
}

pub fn read(text: Slice<'_>) -> Result<FieldName, Fault> {
    const HELP: &str = "write `QQ`, or a prime field such as `ZZ/101` or `GF(2)`";
    let text = list::bare(text);
    let (plain, is_bold) = plain(text.text());
    let named = |field, symbol: &str| {
        Ok(FieldName {
            field,
            symbol: Some(symbol.into()),
        })
    };
    let refused = |cause: &str| Err(text.fault(cause).help(HELP));
    match plain.as_str() {
        "Q" | "QQ" | "qq" | "0" | "Rationals" | "rationals" | "RationalField" => {
            named(Some(Field::Rationals), "\\mathbb{Q}")
        }
        "R" | "RR" | "real" | "reals" | "RealField" => named(Some(Field::Rationals), "\\mathbb{R}"),
        "C" | "CC" | "complex" | "ComplexField" => named(Some(Field::Rationals), "\\mathbb{C}"),
        "" | "k" | "kk" | "Bbbk" => Ok(FieldName::default()),
        "KK" | "FF" => named(None, &format!("\\mathbb{{{}}}", &plain[..1])),
        "K" | "F" | "L" if is_bold => named(None, &format!("\\mathbb{{{plain}}}")),
        "K" | "F" | "L" => named(None, &plain),
        "Fp" | "FFp" | "Fq" | "GFp" | "GFq" | "Z/p" | "ZZ/p" | "Z/pZ" | "Zp" => Err(text
            .fault("the field needs a number for its prime")
            .help("write it as in `ZZ/101`; for any field, write `k`")),
        "Z" | "ZZ" | "integer" | "Integers" | "IntegerRing" => refused("the integers are not a field"),
        _ if plain.starts_with("frac") || plain.starts_with("Frac") || text.text().starts_with('(') && plain.contains(',') => Err(text
            .fault("fields with parameters are not implemented")
            .help("if the generators use no parameter, the prime field, such as `QQ` or `ZZ/101`, gives the same answer")),
        _ => match modulus(&plain).map(|digits| digits.parse().map(i64::unsigned_abs)) {
            Some(Ok(p)) if is_prime(p) => {
                named(Some(Field::Prime(p)), &format!("\\mathbb{{F}}_{{{p}}}"))
            }
            Some(Ok(n)) => refused(&format!(
                "{} is not a prime field, since {n} is not prime",
                text.quoted()
            )),
            Some(Err(_)) => refused("the prime of the field is past the limit of 2^63"),
            None => refused(&format!("unknown field {}", text.quoted())),
        },
    }
}

/// The field for which a symbol such as `\mathbb{F}_2` stands, unless it may stand for any.
pub fn of_symbol(symbol: &str) -> Option<Field> {
    let named = read(Excerpt::standalone("", symbol).all()).ok()?.field?;
    (named != Field::Rationals || plain(symbol).1).then_some(named)
}

/// The name without fonts and brackets, and whether it was in blackboard bold.
pub fn plain(name: &str) -> (String, bool) {
    use unicode_normalization::UnicodeNormalization;
    let is_bold = name.contains("\\mathbb") || name.contains(['𝕂', '𝔽']);
    let mut plain: String = name.chars().take(200).nfkc().collect();
    for font in [
        "\\mathbb",
        "\\mathbf",
        "\\mathrm",
        "\\operatorname",
        "\\text",
        "\\Bbb ",
        "\\Bbb{",
        "\\left",
        "\\right",
    ] {
        plain = plain.replace(font, "");
    }
    plain.retain(|c| !is_blank(c) && !"\\{}()_".contains(c));
    (plain, is_bold)
}

fn modulus(plain: &str) -> Option<&str> {
    let prefixes = [
        "ZZ/",
        "Z/",
        "GF",
        "FF",
        "F",
        "ZZ",
        "Z",
        "FiniteFieldofsize",
        "FiniteField",
        "GaloisField",
        "Zmod",
        "Integers",
        "gf",
        "zz/",
        "",
    ];
    prefixes.iter().find_map(|prefix| {
        let digits = plain.strip_prefix(prefix)?.trim_end_matches('Z');
        is_number(digits).then_some(digits)
    })
}

/// The test of Miller and Rabin, with bases that decide every number of 64 bits.
fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || BASES.iter().any(|&base| n.is_multiple_of(base)) {
        return BASES.contains(&n);
    }
    let times = |a: u64, b: u64| (u128::from(a) * u128::from(b) % u128::from(n)) as u64;
    let twos = (n - 1).trailing_zeros();
    BASES.iter().all(|&base| {
        let odd = (n - 1) >> twos;
        let power = (0..u64::BITS).rev().fold(1, |power, bit| {
            times(
                times(power, power),
                if odd >> bit & 1 == 1 { base } else { 1 },
            )
        });
        let squares = std::iter::successors(Some(power), |&power| Some(times(power, power)));
        power == 1 || squares.take(twos as usize).any(|square| square == n - 1)
    })
}
