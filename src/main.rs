//! The `eigensheet` command.

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    eigensheet::run(&eigensheet::Registry::standard())
}
