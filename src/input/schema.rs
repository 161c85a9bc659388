//! The JSON Schema of a problem file, for editors.

use serde_json::json;

use super::keys::{ProblemKeys, SCHEMA, SheetKeys, object, problems};

/// The schema as text. It describes the plain spellings: the reader takes more than YAML does.
pub fn schema() -> String {
    let problem = ProblemKeys::properties();
    let mut sheet = problem.clone();
    sheet.extend(SheetKeys::properties());
    sheet.insert(SCHEMA.into(), json!({"type": "string"}));
    let schema = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A hilbertex problem or sheet",
        "anyOf": [{"$ref": "#/definitions/sheet"}, problems()],
        "definitions": {"problem": object(problem), "sheet": object(sheet)},
    });
    format!("{schema:#}\n")
}
