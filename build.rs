fn main() {
    // The templates are built into the binary.
    println!("cargo::rerun-if-changed=templates");
}
