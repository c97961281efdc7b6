# Compiles and runs the examples in docs/embedded.md, as the doctests of a scratch crate.
new_package guide <<END
[dependencies]
allocator-api2-03 = { package = "allocator-api2", version = "0.3" }
bumpalo = { version = "3", features = ["allocator-api2"] }
critical-section = { version = "1", features = ["std"] }
embedded-alloc = { version = "0.7", default-features = false, features = ["llff"] }
talc = "5"

[dependencies.tiered-vec]
path = "$root"
default-features = false
features = ["allocator-api2-02", "allocator-api2-03"]
END
echo "#![doc = include_str!(\"$root/docs/embedded.md\")]" >src/lib.rs
cp "$root/Cargo.lock" .
cargo test --doc | expect_tests
