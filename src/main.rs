fn main() -> std::process::ExitCode {
    hilbertex::run()
}
