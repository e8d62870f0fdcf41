//! Generates the C header into `OUT_DIR`.

use std::env;
use std::error::Error;
use std::path::Path;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    let bindings = cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file("cbindgen.toml")?)
        .with_src("src/ffi/mod.rs")
        .generate()?;
    bindings.write_to_file(Path::new(&env::var("OUT_DIR")?).join("nsfact.h"));

    // The tests compile C for this target.
    println!("cargo::rustc-env=NSFACT_TARGET={}", env::var("TARGET")?);
    Ok(())
}
