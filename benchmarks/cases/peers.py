"""Python's side of the cases. sections/cases.R tells the arguments, the timing and the checksum."""
import ctypes
import ctypes.util
import gzip
import importlib
import os
import re
import statistics
import sys
import time
import traceback
from functools import cache, partial
from pathlib import Path


class Lazy:
    """A module that is imported on first use, so that a whole process pays only for what it needs."""

    def __init__(self, name):
        self.name = name

    def __getattr__(self, attribute):
        return getattr(importlib.import_module(self.name), attribute)


pl, np, feather, anndata, scanpy, h5py, scipy_io = map(Lazy, "polars numpy pyarrow.feather anndata scanpy h5py scipy.io".split())
wanted, pattern, seconds, scratch, *folders = sys.argv[1:]
cases, caches = [], []


def case(name, peer, work, check=lambda result: result, section="wide"):
    cases.append((section, name, peer, work, check))


def written(name, write, value):
    path = os.path.join(out, name)
    write(value, path)
    return path


def files(name, peer, read, write=None, **options):
    case(f"read {name}", peer, lambda: read(name), **options)
    if write:
        value = cached(lambda: read(name))
        case(f"write {name}", peer, lambda: written(name, write, value()), **options)
        case(f"convert {name}", peer, lambda: written(name, write, read(name)), section="command")


def cached(load):
    caches.append(cache(load))
    return caches[-1]


def read_csv(path, **options):
    return pl.read_csv(path, **options)


def write_csv(frame, path, **options):
    frame.write_csv(path, compression="gzip" if path.endswith(".gz") else "uncompressed", **options)


def read_arrow(path):
    return pl.read_ipc(path, memory_map=False)


read_bed = partial(read_csv, separator="\t", has_header=False)
write_bed = partial(write_csv, separator="\t", include_header=False)
gzip_buffer = cached(ctypes.create_string_buffer)
cached_bytes = cached(lambda path: Path(path).read_bytes())


def inflate(path):
    """Only inflates and checks the CRC, into memory that was touched before."""
    library = ctypes.CDLL(ctypes.util.find_library("deflate"))
    library.libdeflate_alloc_decompressor.restype = ctypes.c_void_p
    packed = cached_bytes(path)
    target = gzip_buffer(int.from_bytes(packed[-4:], "little"))
    state = ctypes.c_void_p(library.libdeflate_alloc_decompressor())
    status = library.libdeflate_gzip_decompress(state, packed, ctypes.c_size_t(len(packed)), target, ctypes.c_size_t(len(target)), None)
    library.libdeflate_free_decompressor(state)
    assert status == 0, f"{path} is not one gzip member"


def read_tenx(path):
    return scipy_io.mmread(f"{path}/matrix.mtx.gz").tocsc(), read_bed(f"{path}/features.tsv.gz"), read_bed(f"{path}/barcodes.tsv.gz")


def write_tenx(parts, path):
    os.makedirs(path, exist_ok=True)
    with gzip.open(f"{path}/matrix.mtx.gz", "wb", compresslevel=6) as file:
        scipy_io.mmwrite(file, parts[0])
    write_bed(parts[1], f"{path}/features.tsv.gz")
    write_bed(parts[2], f"{path}/barcodes.tsv.gz")


def read_loom(path):
    with h5py.File(path) as file:
        return file["matrix"][:], file["row_attrs/Gene"].asstr()[:], file["col_attrs/CellID"].asstr()[:]


def write_h5ad(data, path):
    anndata.io.write_h5ad(path, data, compression="gzip", compression_opts=1, shuffle=True)


def write_zarr(data, path):
    anndata.io.write_zarr(path, data, compressors=Lazy("zarr.codecs").ZstdCodec(level=1))


def first(parts):
    return parts[0]


def ends(bed):
    return bed[:, 2]


files("frame.csv", "polars", partial(read_csv, null_values="NA"), write_csv, section="tables")
files("reads.bed", "polars", read_bed, write_bed, check=ends, section="tables")
files("frame.jsonl", "polars", lambda path: pl.read_ndjson(path), lambda x, path: x.write_ndjson(path), section="tables")
files("frame.arrow", "polars", read_arrow, lambda x, path: x.write_ipc(path), section="tables")
files("sce-biocj.rds", "libdeflate, one thread", inflate, section="tables")

for name in "wide.csv", "quoted.csv", "levels.csv.gz":
    files(name, "polars", read_csv, write_csv)
files("long.tsv", "polars", partial(read_csv, separator="\t"), partial(write_csv, separator="\t"))
files("dense.csv", "polars", read_csv, write_csv, check=lambda x: x.drop("gene"))
files("contigs.bed.gz", "polars", read_bed, write_bed, check=ends)
files("nested.jsonl", "polars", lambda path: pl.read_ndjson(path), lambda x, path: x.write_ndjson(path))
files("nested.json", "polars", lambda path: pl.read_json(path), lambda x, path: x.write_json(path))
for name in "wide.arrow", "levels.arrow", "long.arrow", "lists.arrow":
    files(name, "polars", read_arrow, lambda x, path: x.write_ipc(path))
    files(name, "pyarrow", lambda path: feather.read_table(path), lambda x, path: feather.write_feather(x, path, "uncompressed"), check=lambda x: pl.from_arrow(x))
files("panel.mtx", "SciPy", lambda path: scipy_io.mmread(path).tocsc(), lambda x, path: scipy_io.mmwrite(path, x))
files("panel.10x", "SciPy", read_tenx, write_tenx, check=first)
files("panel.h5", "scanpy", lambda path: scanpy.read_10x_h5(path), check=lambda x: x.X.T)
for name in "panel.h5ad", "dense.h5ad":
    files(name, "anndata", lambda path: anndata.read_h5ad(path), write_h5ad, check=lambda x: x.X.T)
files("panel.zarr", "anndata", lambda path: anndata.read_zarr(path), write_zarr, check=lambda x: x.X.T)
files("dense.loom", "h5py", read_loom, check=first)

levels, wide, long, lists = (cached(lambda name=name: read_arrow(f"{name}.arrow").rechunk()) for name in ("levels", "wide", "long", "lists"))
keys = cached(lambda: levels()["key"].unique(maintain_order=True))
lookup = cached(lambda: keys().to_frame().with_row_index("rank"))
records = cached(lambda: levels().select("key", "k", "x").rows())
dense = cached(lambda: read_csv("dense.csv").drop("gene").to_numpy())
sparse = cached(lambda: scipy_io.mmread("panel.mtx").tocsc())
panel = cached(lambda: anndata.read_h5ad("panel.h5ad"))
scattered = cached(lambda length: np.arange(length // 2) * 7919 % length)


def many():
    return read_csv("many/*.csv")


case("read and combine many files", "polars", many)
case("subset a wide table", "polars", lambda: wide()[scattered(wide().height)])
case("subset long strings", "polars", lambda: long()[scattered(long().height)])
case("subset short lists", "polars", lambda: lists()[scattered(lists().height)])
case("filter by a number", "polars", lambda: levels().filter(pl.col("x") > 0.5))
case("combine wide tables", "polars", lambda: pl.concat([wide(), wide()], rechunk=True))
case("combine many levels", "polars", lambda: pl.concat([levels(), levels()], rechunk=True))
case("combine short lists", "polars", lambda: pl.concat([lists(), lists()], rechunk=True))
case("sort long strings", "polars", lambda: long()["text"].sort())
case("sort by many levels and a number", "polars", lambda: levels().sort("level", "x"))
case("unique strings", "polars", lambda: levels()["key"].unique(maintain_order=True))
case("unique long strings", "polars", lambda: long()["text"].unique(maintain_order=True))
case("unique integers", "polars", lambda: levels()["k"].unique(maintain_order=True))
case("match strings", "polars", lambda: levels().select("key").join(keys().to_frame().with_row_index(), "key", "left", maintain_order="left")["index"])
case("table of strings", "polars", lambda: levels()["key"].value_counts().sort("key")["count"])
case("split by many levels", "polars", lambda: levels().group_by("level").agg("x").sort("level")["x"])
case("means by many strings", "polars", lambda: levels().group_by("key").agg(pl.col("x").mean()).sort("key"))
case("medians by many levels", "polars", lambda: levels().group_by("level").agg(pl.col("x").median()).sort("level"))
case("merge on many strings", "polars", lambda: levels().join(lookup(), "key", maintain_order="left"))
tall = cached(lambda: wide().with_row_index("id").unpivot(index="id"))
case("pivot to a wide table", "polars", lambda: tall().pivot("variable", index="id", values="value"))
case("melt a wide table", "polars", lambda: wide().unpivot(index="c0"))
case("search long strings", "polars", lambda: long()["text"].str.contains("GATT[AC]CA"))
case("replace in strings", "polars", lambda: levels()["key"].str.replace_all("[0-4]+", "_"))
case("join strings", "polars", lambda: levels()["key"] + "_" + levels()["key"])
case("sums of short lists", "polars", lambda: lists()["k"].list.sum())
case("sort within short lists", "polars", lambda: lists()["k"].list.sort())
case("unique within short lists", "polars", lambda: lists()["key"].list.unique(maintain_order=True))
case("encode runs", "polars", lambda: levels()["run"].rle(), lambda x: x.struct["len"])
case("frame to records", "polars", lambda: levels().select("key", "k", "x").rows(), lambda x: pl.Series([row[1] for row in x]))
case("frame from records", "polars", lambda: pl.DataFrame(records(), schema=["key", "k", "x"], orient="row"))
for kind, peer, matrix in ("dense", "NumPy", dense), ("sparse", "SciPy", sparse):
    case(f"row sums, {kind}", peer, lambda x=matrix: x().sum(axis=1))
    case(f"column sums, {kind}", peer, lambda x=matrix: x().sum(axis=0), lambda sums: np.ravel(sums))
    case(f"subset rows, {kind}", peer, lambda x=matrix: x()[scattered(x().shape[0])])
    case(f"transpose, {kind}", peer, lambda x=matrix: x().T.tocsc() if x is sparse else np.asfortranarray(x().T))
    case(f"multiply elements, {kind}", peer, lambda x=matrix: x().multiply(x()) if x is sparse else x() * x())
case("subset an experiment's cells", "anndata", lambda: panel()[scattered(panel().n_obs)].copy(), lambda x: x.X.T)
case("combine experiments", "anndata", lambda: anndata.concat([panel(), panel()]), lambda x: x.X.T)

case("combine many files", "polars", lambda: written("many.csv", write_csv, many()), section="command")
case("filter levels.arrow", "polars", lambda: written("filtered.csv", write_csv, read_arrow("levels.arrow").filter(pl.col("x") > 0.5)), section="command")
case("subset panel.h5ad", "anndata", lambda: written("subset.h5ad", write_h5ad, anndata.read_h5ad("panel.h5ad")[:, :100].copy()), section="command")


def checksum(x):
    if isinstance(x, pl.DataFrame):
        return sum(map(checksum, x))
    if not isinstance(x, pl.Series):
        return checksum(pl.Series(np.ravel(x.sum(axis=1)) if x.ndim == 2 else x))
    if x.dtype == pl.Struct:
        return checksum(x.struct.unnest())
    if x.dtype == pl.List:
        return checksum(x.explode())
    numbers = x if x.dtype.is_numeric() or x.dtype == pl.Boolean else x.cast(pl.String).str.len_chars()
    return float((numbers.cast(pl.Float64).fill_null(0).to_numpy() * (1 + np.arange(len(x)) % 7)).sum())


def measure(work):
    result, times, budget = work(), [], float(seconds)
    while sum(times) < budget * (4 if len(times) < 3 else 1) or not times:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times[len(times) // 2:]), result


for folder in folders:
    os.chdir(folder)
    for section, name, peer, work, check in cases:
        if section != wanted or not re.search(pattern, name):
            continue
        out = os.path.join(scratch, os.path.basename(folder), peer)
        os.makedirs(out, exist_ok=True)
        if section == "command":
            print(peer, work(), sep="\t")
            sys.exit()
        try:
            milliseconds, result = measure(work)
            found = "NA" if result is None else result if isinstance(result, str) else checksum(check(result))
            print(os.path.basename(folder), name, peer, milliseconds, found, sep="\t", flush=True)
        except Exception:
            traceback.print_exc()
            print(os.path.basename(folder), name, peer, "NA", "NA", sep="\t", flush=True)
    for loaded in caches:
        loaded.cache_clear()
