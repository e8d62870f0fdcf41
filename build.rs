//! Sets up the C libraries for `make`, and with the feature `header` generates the C header.

use std::env;

fn main() {
    // `make` sets this for the libraries that it installs. Only those have the links that a program needs
    // to find them by this name, and only those bring an allocator, which a Rust program may have of its own.
    println!("cargo::rustc-check-cfg=cfg(c_library)");
    println!("cargo::rerun-if-env-changed=NSFACT_NAME_FLAG");
    if let Ok(flag) = env::var("NSFACT_NAME_FLAG") {
        println!("cargo::rustc-link-arg-cdylib={flag}");
        println!("cargo::rustc-cfg=c_library");
    }
    // The tests compile C for this target.
    println!("cargo::rustc-env=NSFACT_TARGET={}", env::var("TARGET").expect("cargo sets it"));
    #[cfg(feature = "header")]
    generate_header().expect("cbindgen writes the header into OUT_DIR");
}

#[cfg(feature = "header")]
fn generate_header() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    let bindings = cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file("cbindgen.toml")?)
        .with_src("src/ffi/mod.rs")
        .generate()?;
    bindings.write_to_file(format!("{}/nsfact.h", env::var("OUT_DIR")?));
    Ok(())
}
