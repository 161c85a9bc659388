use super::*;

fn write(yaml: &str) -> Value {
    let call = json!({"call": "write", "yaml": yaml, "format": "markdown", "show": "answer"});
    reply(call.to_string().as_bytes())
}

#[test]
fn a_fault_comes_with_its_line_cut_at_its_place() {
    let fault = &write("ring: k[α, y]\nideal: α^2, w*y\n")["faults"][0];
    let place = json!({"line": 2, "before": "ideal: α^2, ", "marked": "w", "after": "*y"});
    assert_eq!(fault["place"], place);
    assert_eq!(fault["cause"], "unknown variable `w`");
}

#[test]
fn a_warning_names_its_line() {
    let reply = write("ring: k[x, y]\nideal: x^2, m^3\n");
    assert!(
        reply["warnings"][0]
            .as_str()
            .unwrap()
            .starts_with("Line 2: `m`"),
        "{reply}"
    );
}

#[test]
fn a_call_that_is_no_json_is_a_fault() {
    assert!(reply(b"{")["faults"][0]["cause"].is_string());
}
