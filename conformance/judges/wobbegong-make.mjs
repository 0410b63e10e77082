// Builds an experiment from the wobbegong specification alone, once in each byte order.
import { mkdirSync, writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";

for (const byte_order of ["little_endian", "big_endian"]) {
  const little = byte_order === "little_endian";
  const root = `${process.argv[2]}/${byte_order}`;

  const encode = (type, values) => {
    if (type === "string") return Buffer.from(values.map((x) => `${x ?? "\uFFFD"}\0`).join(""));
    if (type === "boolean") return Buffer.from(values.map((x) => (x === null ? 2 : Number(x))));
    const view = new DataView(new ArrayBuffer(values.length * (type === "double" ? 8 : 4)));
    values.forEach((x, i) => {
      if (type === "integer") view.setInt32(4 * i, x ?? -(2 ** 31), little);
      else if (x === null) view.setBigUint64(8 * i, 0x7ff00000000007a2n, little);
      else view.setFloat64(8 * i, x, little);
    });
    return new Uint8Array(view.buffer);
  };
  const put = (folder, file, content) => {
    mkdirSync(`${root}/${folder}`, { recursive: true });
    writeFileSync(`${root}/${folder}/${file}`, content);
  };
  const summary = (folder, fields) => put(folder, "summary.json", JSON.stringify(fields));
  const pack = (folder, file, arrays) => {
    const streams = arrays.map(([type, values]) => deflateRawSync(encode(type, values)));
    put(folder, file, Buffer.concat(streams));
    return streams.map((stream) => stream.length);
  };
  const frame = (folder, rowNames, columns) => {
    const arrays = Object.values(columns);
    const bytes = pack(folder, "content", [...arrays, ["string", rowNames]]);
    const layout = { names: Object.keys(columns), types: arrays.map(([type]) => type), bytes };
    summary(folder, { object: "data_frame", byte_order, row_count: rowNames.length, has_row_names: true, columns: layout });
  };
  const matrix = (folder, type, format, rows) => {
    const sparse = (row) => {
      const kept = [...row.keys()].filter((i) => row[i] !== 0);
      return [[type, kept.map((i) => row[i])], ["integer", kept.map((i, k) => i - (kept[k - 1] ?? 0))]];
    };
    const sizes = pack(folder, "content", format === "dense" ? rows.map((row) => [type, row]) : rows.flatMap(sparse));
    const half = (rest) => sizes.filter((_, i) => i % 2 === rest);
    const margins = [rows, rows[0].map((_, i) => rows.map((row) => row[i]))];
    const sums = margins.map((lines) => ["double", lines.map((line) => line.reduce((sum, x) => sum + x, 0))]);
    const counts = margins.map((lines) => ["integer", lines.map((line) => line.filter(Boolean).length)]);
    const statistics = {
      names: ["row_sum", "column_sum", "row_nonzero", "column_nonzero"],
      types: ["double", "double", "integer", "integer"],
      bytes: pack(folder, "stats", [...sums, ...counts]),
    };
    const row_bytes = format === "dense" ? sizes : { value: half(0), index: half(1) };
    summary(folder, { object: "matrix", byte_order, row_count: rows.length, column_count: 3, type, format, row_bytes, statistics });
  };

  const common = { column_count: 3, has_row_data: false, has_column_data: false };
  summary(".", {
    ...common, object: "single_cell_experiment", row_count: 3, has_row_data: true, assay_names: ["counts", "scaled"],
    reduced_dimension_names: ["PCA"], alternative_experiment_names: ["tags"],
  });
  frame("row_data", ["A", "B", "C"], {
    text: ["string", ["é😀", null, ""]],
    flag: ["boolean", [true, null, false]],
    count: ["integer", [-7, null, 70000]],
    score: ["double", [NaN, null, 0.1]],
  });
  matrix("assays/0", "integer", "sparse", [[0, 5, 300], [0, 0, 0], [1, 0, null]]);
  matrix("assays/1", "double", "dense", [[0.5, 1, 2], [3, null, 5], [6, 7, -8]]);
  const column_bytes = pack("reduced_dimensions/0", "content", [["double", [1, 2, 3]], ["double", [4, 5, 6]]]);
  summary("reduced_dimensions/0", { byte_order, row_count: 3, type: "double", column_bytes });
  summary("alternative_experiments/0", { ...common, object: "summarized_experiment", row_count: 1, assay_names: ["seen"] });
  matrix("alternative_experiments/0/assays/0", "boolean", "dense", [[true, false, null]]);
}
