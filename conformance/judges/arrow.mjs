// Judges the Arrow connector with apache-arrow: `describe FILE...`, `make FOLDER` or `exchange FOLDER`.
import * as A from "apache-arrow";
import { execFileSync } from "node:child_process";
import fs from "node:fs";

for (const [type, tool] of [[A.CompressionType.LZ4_FRAME, "lz4"], [A.CompressionType.ZSTD, "zstd"]]) {
  const run = (...flags) => (input) => new Uint8Array(execFileSync(tool, flags, { input }));
  A.compressionRegistry.set(type, { encode: run("-c", ...(tool === "lz4" ? ["-q", "-BD", "-B4"] : [])), decode: run("-dc") });
}

const json = (value) => JSON.stringify(value, (_, v) => (typeof v === "bigint" || Number.isNaN(v) ? String(v) : v));
const plain = (v) =>
  v instanceof A.Vector ? [...v].map(plain)
  : v instanceof A.StructRow ? Object.fromEntries([...v].map(([name, x]) => [name, plain(x)]))
  : v;

function describe(file) {
  const table = A.tableFromIPC(fs.readFileSync(file));
  console.log(`${table.numRows} rows in ${table.batches.length}`);
  table.schema.fields.forEach((field, i) => {
    const last = plain(table.getChildAt(i).slice(Math.max(0, table.numRows - 3)));
    console.log(`${field.name} ${field.type}${field.type.isOrdered ? " ordered" : ""} ${json(last)}`);
  });
}

function make(folder) {
  const of = A.vectorFromArray;
  const data = (type, values) => A.makeVector(A.makeData({ type, length: values.length, data: values }));
  const batch = (int, long) => new A.Table({
    i8: of([-128, null], new A.Int8()),
    u16: of([65535, null], new A.Uint16()),
    u32: of([4294967295, null], new A.Uint32()),
    i32: of([int, null], new A.Int32()),
    i64: of([long, null], new A.Int64()),
    u64: of([2n ** 64n - 1n, null], new A.Uint64()),
    f16: of([1.5, null], new A.Float16()),
    f32: of([0.25, null], new A.Float32()),
    nan: data(new A.Float64(), new Float64Array(new BigUint64Array([0x7ff80000000007a2n, 0n]).buffer)),
    large: of(["é", null], new A.LargeUtf8()),
    view: of(["longer than twelve bytes", null], new A.Utf8View()),
    day: of([new Date("1969-12-31"), null], new A.DateMillisecond()),
    time: data(new A.TimestampNanosecond("Asia/Tokyo"), new BigInt64Array([1700000000500000000n, 0n])),
    list: of([[1, null], null], new A.List(new A.Field("item", new A.Int32(), true))),
    struct: of([{ x: 1 }, null], new A.Struct([new A.Field("x", new A.Int32(), true)])),
  });
  const table = batch(1, 1n).concat(batch(-(2 ** 31), -(2n ** 63n)));
  fs.writeFileSync(`${folder}/types.arrow`, A.tableToIPC(table, "file"));
  fs.writeFileSync(`${folder}/types.arrows`, A.tableToIPC(table, "stream"));
  const numbers = new A.Table({ n: A.makeVector(new Int32Array(100000).map((_, i) => i % 7)) });
  fs.writeFileSync(`${folder}/lz4.arrow`, A.tableToIPC(numbers, "file", A.CompressionType.LZ4_FRAME));
  fs.writeFileSync(`${folder}/zstd.arrow`, A.tableToIPC(numbers, "file", A.CompressionType.ZSTD));

  // The writer sends a delta when a dictionary grows by a chunk, and a replacement when it is another.
  const type = new A.Dictionary(new A.Utf8(), new A.Int8());
  const first = of(["a", "b"], new A.Utf8());
  const batches = [[first, [1, 0]], [first.concat(of(["c"], new A.Utf8())), [2, 0]], [of(["z", "a"], new A.Utf8()), [0, 1]]]
    .map(([dictionary, codes]) => new A.RecordBatch({ f: A.makeData({ type, length: 2, data: Int8Array.from(codes), dictionary }) }));
  fs.writeFileSync(`${folder}/dictionaries.arrows`, A.RecordBatchStreamWriter.writeAll(batches).toUint8Array(true));
}

// Reads the tables that are ready, then sends two that have expired and tears the last line inside a character.
function exchange(folder, segment) {
  const manifest = `${folder}/manifest.jsonl`;
  for (const event of fs.readFileSync(manifest, "utf8").trim().split("\n").map((line) => JSON.parse(line))) {
    console.log(event.version, event.table_name, event.status, Object.keys(event).join());
    if (event.status !== "ready") continue;
    const { transport, locator, data_size, shape, expires_at } = event.payload;
    const file = transport === "file_arrow_ipc_v1" ? locator : `/dev/shm/${locator}`;
    console.log(transport, json(shape), fs.statSync(file).size === data_size, /^[\d-]{10}T[\d:]{8}[+-]\d{4}$/.test(expires_at));
    describe(file);
  }
  const table = A.tableFromArrays({ n: Int32Array.of(4, 5) });
  for (const layout of ["file", "stream"]) {
    const id = crypto.randomUUID();
    const bytes = A.tableToIPC(table, layout);
    const locator = layout === "file" ? `${folder}/payloads/${id}.arrow` : segment;
    fs.writeFileSync(layout === "file" ? locator : `/dev/shm/${locator}`, bytes, { flag: "wx" });
    const created_at = "2020-12-18T12:34:56+0900";
    const payload = {
      transport: layout === "file" ? "file_arrow_ipc_v1" : "shm_arrow_stream_v1",
      locator, data_size: bytes.length, shape: [2, 1], schema_sha256: "", created_at, expires_at: created_at,
    };
    const event = { version: 1, id, table_name: `表 ${layout}`, producer: "python", status: "ready", created_at, ttl_sec: 0, payload, metadata: {} };
    fs.appendFileSync(manifest, `${json(event)}\n`);
  }
  fs.appendFileSync(manifest, Buffer.from('{"version":1,"table_name":"表').subarray(0, -1));
}

const [command, ...rest] = process.argv.slice(2);
if (command === "describe") rest.forEach(describe);
else ({ make, exchange })[command](...rest);
