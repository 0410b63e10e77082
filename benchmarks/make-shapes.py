"""Simulates the inputs of the section wide, apart from those of make-shapes.R. Usage: make-shapes.py DIR ROWS"""
import gzip
import os
import sys

import anndata
import h5py
import numpy as np
import polars as pl
import scipy.io
import scipy.sparse

os.chdir(sys.argv[1])
rows = int(sys.argv[2])
random = np.random.default_rng(9)


def labels(prefix, numbers):
    return prefix + pl.Series(numbers).cast(pl.String)


def write_gzip(frame, path, **options):
    with gzip.open(path, "wb", compresslevel=1) as file:
        file.write(frame.write_csv(**options).encode())


# 2,000 columns, of integers and doubles in turn.
height = max(2, rows // 500)
wide = pl.DataFrame({f"c{i}": random.normal(size=height).round(4) if i % 2 else random.integers(999, size=height, dtype="i4") for i in range(2000)})
wide.write_csv("wide.csv")
wide.write_ipc("wide.arrow")

# Strings and levels that each occur a few times, and runs of about five.
levels = pl.DataFrame({
    "key": labels("key", random.integers(rows // 3, size=rows)),
    "level": labels("level", random.integers(rows // 5, size=rows)),
    "run": (random.random(rows) < 0.2).cumsum(dtype="i4"),
    "k": random.integers(rows, size=rows, dtype="i4"),
    "x": random.random(rows),
})
levels.with_columns(pl.col("level").cast(pl.Enum(levels["level"].unique().sort()))).write_ipc("levels.arrow", compression="zstd")
write_gzip(levels, "levels.csv.gz")
os.makedirs("many", exist_ok=True)
for number, part in enumerate(levels.iter_slices(max(100, rows // 500))):
    part.write_csv(f"many/{number:03}.csv")

phrases = pl.Series(['said "yes"', "one, two", "next\nline", "β-cell", "plain words"])
pl.DataFrame({name: phrases[random.integers(5, size=rows // 2)] + labels(", ", range(rows // 2)) for name in "abc"}).write_csv("quoted.csv", quote_style="always")

bases = np.frombuffer(b"ACGT", "u1")
texts = [random.choice(bases, length).tobytes().decode() for length in random.integers(500, 1500, rows // 25)]
long = pl.DataFrame({"id": labels("read", range(len(texts))), "text": texts})
long.write_csv("long.tsv", separator="\t")
long.write_ipc("long.arrow")

lists = levels.group_by("run", maintain_order=True).agg("k", "key")
lists.write_ipc("lists.arrow")
nested = lists.select("key", place=pl.struct("run", detail=pl.struct("k", first=pl.col("key").list.first())))
nested.write_ndjson("nested.jsonl")
nested.write_json("nested.json")

start = random.integers(10**6, size=rows)
contigs = pl.DataFrame({"contig": levels["level"], "start": start, "end": start + 100, "name": levels["key"]})
write_gzip(contigs, "contigs.bed.gz", separator="\t", include_header=False)

dense = random.normal(size=(max(2, rows // 100), 500)).round(4)
genes, cells = labels("gene", range(len(dense))), labels("cell", range(500))
pl.DataFrame(dense, schema=list(cells)).insert_column(0, genes.alias("gene")).write_csv("dense.csv")
anndata.AnnData(dense.T.copy(), obs={"obs_names": list(cells)}, var={"var_names": list(genes)}).write_h5ad("dense.h5ad")
with h5py.File("dense.loom", "w") as file:
    file.create_dataset("matrix", data=dense, chunks=True, compression="gzip", compression_opts=2)
    file["row_attrs/Gene"], file["col_attrs/CellID"] = list(genes), list(cells)
    file["attrs/LOOM_SPEC_VERSION"] = "3.0.0"

# Few features and many cells, as in a spatial panel.
counts = scipy.sparse.random_array((300, rows // 5), density=0.05, format="csc", dtype="i4", rng=random, data_sampler=lambda size: random.geometric(0.4, size))
genes, cells = labels("gene", range(300)), labels("cell", range(rows // 5))
scipy.io.mmwrite("panel.mtx", counts)
os.makedirs("panel.10x", exist_ok=True)
with gzip.open("panel.10x/matrix.mtx.gz", "wb", compresslevel=1) as file:
    scipy.io.mmwrite(file, counts)
write_gzip(pl.DataFrame({"id": genes, "name": genes, "type": "Gene Expression"}), "panel.10x/features.tsv.gz", separator="\t", include_header=False)
write_gzip(cells.to_frame("cell"), "panel.10x/barcodes.tsv.gz", include_header=False)
panel = anndata.AnnData(counts.T, obs={"obs_names": list(cells)}, var={"var_names": list(genes)})
panel.write_h5ad("panel.h5ad", compression="gzip")
panel.write_zarr("panel.zarr")
