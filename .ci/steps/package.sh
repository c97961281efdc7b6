# Runs a program outside the checkout on the packaged crate, and on a git URL of the last commit.
need git
cargo package --locked --package tiered-vec --allow-dirty --no-verify --target-dir "$scratch/target"
mkdir "$scratch/unpacked"
tar -xzf "$scratch"/target/package/tiered-vec-*.crate -C "$scratch/unpacked" --strip-components=1
# A repository of its own, because cargo cannot fetch from a shallow clone.
git init --quiet "$scratch/repository"
git archive HEAD | tar -x -C "$scratch/repository"
git -C "$scratch/repository" add --all
git -C "$scratch/repository" -c user.name=ci -c user.email=ci@example.invalid \
    commit --quiet --no-gpg-sign --message "Copy the last commit"

# use_from NAME SOURCE
use_from() {
    new_package "$1" <<END
[dependencies]
tiered-vec = { $2 }
END
    cp "$root/.ci/consumer.rs" src/main.rs
    cargo run --target-dir "$scratch/target"
}
use_from from-package "path = '$scratch/unpacked'"
use_from from-git "git = 'file://$scratch/repository'"
