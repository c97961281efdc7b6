# Replays three editing traces, if ../shared/traces is there.
traces=../shared/traces
if [[ -d $traces ]]; then
    echo "Traces recorded by Joseph Gentle (CC BY 4.0)."
    cargo run --locked --release --example replay -- \
        "$traces"/{sveltecomponent,rustcode,seph-blog1}.json.gz
else
    echo "SKIPPED: $traces is not there, so no recorded trace was replayed"
fi
