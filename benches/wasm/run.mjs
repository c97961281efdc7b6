// Times the workloads of src/lib.rs, and prints each contender's time over its peer's as a table.
import { readFileSync } from "node:fs";

const ROUNDS = 41;
// In the order of `prepare`. The first of each group is the peer.
const GROUPS = [
    ["`Vec`", "read, `Implicit`", "read, `Elastic`"],
    ["counted tree", "edit, `Implicit`", "edit, `Elastic`"],
    ["`BTreeMap`", "`get`, `SortedMap`"],
];

const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
const { prepare, run } = instance.exports;

const median = (numbers) => numbers.sort((a, b) => a - b)[numbers.length >> 1];

// The contenders take turns, and each round gives one ratio.
function ratios(firstColumn, count, len) {
    const jobs = Array.from({ length: count }, (_, at) => prepare(firstColumn + at, len));
    const rounds = Array.from({ length: ROUNDS }, () => {
        const results = jobs.map((job) => {
            const start = performance.now();
            return { checksum: run(job), time: performance.now() - start };
        });
        if (results.some(({ checksum }) => checksum !== results[0].checksum)) {
            throw new Error(`the contenders from column ${firstColumn} on differ at ${len}`);
        }
        return results.map(({ time }) => time / results[0].time);
    });
    return jobs.slice(1).map((_, at) => median(rounds.map((round) => round[at + 1])).toFixed(2));
}

const headings = GROUPS.flatMap(([peer, ...names]) => names.map((name) => `${name}, over ${peer}`));
console.log(`# wasm\n| \`u32\` | ${headings.join(" | ")} |\n|---|${"--:|".repeat(headings.length)}`);
for (const exponent of [3, 4, 5, 6]) {
    let column = 0;
    const cells = GROUPS.flatMap((group) => {
        column += group.length;
        return ratios(column - group.length, group.length, 10 ** exponent);
    });
    console.log(`| 10^${exponent} | ${cells.join(" | ")} |`);
}
