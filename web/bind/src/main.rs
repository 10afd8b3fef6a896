//! `bind FILE NAME` writes an engine and its JavaScript into dist. Cargo.lock keeps this at wasm-bindgen's own version.

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [file, name] = &Vec::from_iter(std::env::args().skip(1))[..] else {
        return Err("usage: bind FILE NAME".into());
    };
    Ok(Bindgen::new()
        .input_path(file)
        .out_name(name)
        .web(true)?
        .omit_default_module_path(false)
        .remove_name_section(true)
        .generate("dist")?)
}
