# Runs the examples on good and bad arguments, and replay on good and bad files.
cargo build --locked --release --examples
examples=$(realpath "$CARGO_TARGET_DIR/release/examples")
replay=$examples/replay
"$examples/median"
for example in compare median replay; do
    [[ $("$examples/$example" --help) == "usage: $example"* ]] || fail "$example has no help"
    ! "$examples/$example" 1,5 2>"$scratch/errors" || fail "$example took a bad argument"
    grep "^$example: .*1,5" "$scratch/errors" || fail "$example does not name a bad argument"
done
cd "$scratch"

# trace PATCHES FINAL_TEXT
trace() {
    printf '{"startContent": "añb", "endContent": "%s", "txns": [{"patches": [%s]}]}' "$2" "$1"
}

# refuses MESSAGE ARGUMENT...
refuses() {
    local message=$1 status=0
    shift
    "$replay" "$@" >/dev/null 2>errors || status=$?
    cat errors
    ((status == 1)) || fail "exit status $status, not 1, for: replay $*"
    (($(wc -l <errors) == 1)) && grep -q "$message" errors || fail "expected one line: $message"
}

trace '[3, 0, "→cd"], [0, 1, ""], [1, 2, "é"], [0, 0, "x"], [4, 1, "e"]' xñéce >plain
{ printf '\xef\xbb\xbf' && cat plain; } >marked
gzip <plain >gzipped
gzip <marked >marked-gzipped
iconv -f UTF-8 -t UTF-16LE marked >utf-16le
iconv -f UTF-8 -t UTF-16BE marked >utf-16be
"$replay" plain marked gzipped marked-gzipped utf-16le utf-16be

: >empty
{ echo '// a note' && cat plain; } >commented
head -c 30 plain >cut
head -c 30 gzipped >cut-gzipped
trace '[4, 0, "x"]' "" >past-end
trace '[2, 2, ""]' "" >too-long
trace '[1, 18446744073709551615, ""]' "" >overflow
trace '[-1, 0, ""]' "" >negative
trace '[0, 1, ""]' añ >wrong-text
trace '' añb | iconv -f UTF-8 -t LATIN1 >latin-1
head -c 31 utf-16le >cut-utf-16

refuses usage
refuses 'missing: cannot read' missing
refuses 'empty: the file is empty' empty
refuses 'commented: not valid JSON: .* "// a note"' commented
refuses 'cut: not a valid trace' cut
refuses 'cut-gzipped: broken gzip' cut-gzipped
refuses 'patch 1 is out of range: it inserts' past-end
refuses 'patch 1 is out of range: it deletes' too-long
refuses 'patch 1 is out of range' overflow
refuses 'negative: not a valid trace' negative
refuses 'final text differs' wrong-text
refuses 'latin-1: the text is not valid UTF-8' latin-1
refuses 'cut-utf-16: the text is not valid UTF-16LE' cut-utf-16
