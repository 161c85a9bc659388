//! Math as MathML.

use std::sync::LazyLock;

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

/// Fails with the reason why the math cannot be read.
pub fn mathml(tex: &str, display: MathDisplay) -> Result<String, String> {
    static CONVERTER: LazyLock<LatexToMathML> = LazyLock::new(|| {
        LatexToMathML::new(MathCoreConfig::default()).expect("only macros can be faulty")
    });
    let converted = CONVERTER.convert_with_local_state(tex, display);
    converted
        .map(|converted| converted.mathml)
        .map_err(|error| error.to_string())
}
