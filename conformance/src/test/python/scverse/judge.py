"""Runs many checks in one process, since Python is slow to start. Usage: judge.py CHECKS

Each line of CHECKS names a function below and its arguments, separated by tabs. What is wrong, if anything, goes to the
file CHECKS.N, where N counts the lines from 0.
"""
import functools
import sys
import tempfile
import traceback
import warnings
from pathlib import Path

import anndata
import scanpy as sc
from scipy import sparse

import compare
import pipeline

read_once = functools.cache(compare.read)


def equal(expected, found):
    return compare.differences(read_once(expected), compare.read(found))


def subset(source, found, cells, genes):
    whole = read_once(source)
    # BiocJ keeps unused categories, as R does, and so their colours.
    with anndata.settings.override(remove_unused_categories=False):
        part = whole[positions(cells), positions(genes)].copy()
    # SciPy chooses new index types for a subset, where BiocJ keeps the file's.
    for before, after in zip(matrices(whole), matrices(part), strict=True):
        if sparse.issparse(before):
            after.indices, after.indptr = after.indices.astype(before.indices.dtype), after.indptr.astype(before.indptr.dtype)
    return compare.differences(part, compare.read(found))


def positions(text):
    return [int(word) for word in text.split(",")]


def matrices(data):
    slots = (data.layers, data.obsm, data.varm, data.obsp, data.varp)
    return [data.X, data.raw and data.raw.X, *(slot[key] for slot in slots for key in sorted(slot, key=str))]


def plots(file):
    pipeline.plot(compare.read(file))


def embedding(file, plot, colour):
    """A plot such as sc.pl.umap finds its embedding with no step before it."""
    data = compare.read(file)
    axes = getattr(sc.pl, plot)(data, color=colour)
    return compare.unequal(plot, "points", data.n_obs, len(axes.collections[0].get_offsets()))


def analysis(file):
    data = pipeline.analyze(compare.read(file))
    pipeline.plot(data)
    save(data)


def saves(file):
    save(compare.read(file))


def save(data):
    with tempfile.TemporaryDirectory() as folder:
        data.write_h5ad(Path(folder, "again.h5ad"))
        data.write_zarr(Path(folder, "again.zarr"))


def faults(check, *arguments):
    try:
        return "\n".join(globals()[check](*arguments) or ())
    except ModuleNotFoundError:
        raise
    except Exception:
        return traceback.format_exc()


warnings.simplefilter("ignore")
for number, line in enumerate(Path(sys.argv[1]).read_text("utf-8").splitlines()):
    Path(f"{sys.argv[1]}.{number}").write_text(faults(*line.split("\t")), "utf-8")
