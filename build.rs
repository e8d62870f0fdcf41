//! Sets up the C libraries for `make`.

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
}
