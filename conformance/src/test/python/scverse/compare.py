"""Compares two AnnData files strictly, as today's anndata reads them. Usage: compare.py EXPECTED FOUND

Each is an .h5ad file or a .zarr folder. Every difference is printed, and any makes the exit code 1.
Three things do not count: the order of a mapping's keys, the order of the entries within a line of a sparse matrix, and
whether NumPy holds text as objects or as StringDType, which anndata chooses by the store. And text of a fixed width, which only
the oldest files give, may come back as ordinary text, as it does when anndata saves them.
"""
import sys
import warnings
from collections.abc import Mapping
from pathlib import Path

import anndata
import h5py
import numpy as np
import pandas as pd
import zarr
from scipy import sparse

SLOTS = ("X", "obs", "var", "layers", "obsm", "varm", "obsp", "varp", "uns", "raw")


def read(path):
    """The file's AnnData, with each numeric scalar of uns in its stored width, which anndata's reader drops."""
    is_zarr = Path(path).is_dir()
    with warnings.catch_warnings(action="ignore"):
        data = anndata.read_zarr(path) if is_zarr else anndata.read_h5ad(path)
        if is_zarr:
            restore_widths(data.uns, zarr.open_group(path, mode="r"), "uns")
        else:
            with h5py.File(path) as file:
                restore_widths(data.uns, file, "uns")
    return data


def restore_widths(values, root, path):
    for key, value in values.items():
        if isinstance(value, Mapping):
            restore_widths(value, root, f"{path}/{key}")
        elif isinstance(value, int | float | complex) and f"{path}/{key}" in root:
            values[key] = root[f"{path}/{key}"].dtype.type(value)


def differences(expected, found, path=""):
    """Yields a line for each way in which two values differ."""
    if isinstance(expected, np.str_) and type(found) is str:
        yield from unequal(path, "value", expected, found)
    elif type(expected) is not type(found):
        yield f"{path}: expected {type(expected).__name__} {brief(expected)}, found {type(found).__name__} {brief(found)}"
    elif isinstance(expected, anndata.AnnData):
        yield from unequal(path, "shape", expected.shape, found.shape)
        yield from attributes(expected, found, path, *SLOTS)
    elif isinstance(expected, anndata.Raw):
        yield from attributes(expected, found, path, "X", "var", "varm")
    elif isinstance(expected, Mapping):
        yield from members(expected, found, path, lambda values, key: values[key])
    elif isinstance(expected, pd.DataFrame):
        yield from frames(expected, found, path)
    elif isinstance(expected, pd.Index):
        yield from unequal(path, "name", expected.name, found.name)
        yield from differences(column(expected), column(found), path)
    elif isinstance(expected, pd.Categorical):
        yield from attributes(expected, found, path, "ordered", "categories", "codes")
    elif isinstance(expected, pd.api.extensions.ExtensionArray):
        yield from nullables(expected, found, path)
    elif sparse.issparse(expected):
        yield from unequal(path, "shape", expected.shape, found.shape)
        yield from attributes(in_order(expected), in_order(found), path, "indptr", "indices", "data")
    elif isinstance(expected, np.ndarray | np.generic | float | complex):
        yield from arrays(np.asarray(expected), np.asarray(found), path)
    else:
        yield from unequal(path, "value", expected, found)


def brief(value):
    return " ".join(repr(value).split())[:100]


def unequal(path, what, expected, found):
    if expected != found:
        yield f"{path}: expected {what} {expected!r}, found {found!r}"


def attributes(expected, found, path, *names):
    for name in names:
        yield from differences(getattr(expected, name), getattr(found, name), f"{path}/{name}")


def members(expected, found, path, get):
    # Among the layers, the key None is X.
    for key in sorted({*expected, *found} - {None}):
        if key not in found:
            yield f"{path}/{key}: is missing"
        elif key not in expected:
            yield f"{path}/{key}: was added"
        else:
            yield from differences(get(expected, key), get(found, key), f"{path}/{key}")


def frames(expected, found, path):
    yield from differences(expected.index, found.index, f"{path}/(index)")
    if sorted(expected) == sorted(found):
        yield from unequal(path, "columns", list(expected), list(found))
    yield from members(expected, found, path, lambda frame, name: column(frame[name]))


def column(values):
    return values.to_numpy() if isinstance(values.dtype, np.dtype) else values.array


def nullables(expected, found, path):
    # The dtype of text tells whether NaN or NA marks a gap.
    yield from unequal(path, "dtype", expected.dtype, found.dtype)
    yield from arrays(expected.isna(), found.isna(), f"{path}/(gaps)")
    if np.array_equal(expected.isna(), found.isna()):
        yield from arrays(expected.dropna().to_numpy(), found.dropna().to_numpy(), path)


def in_order(matrix):
    """A copy with each line's entries in order. SciPy's own copy would choose new types for the indices."""
    lines = np.repeat(np.arange(len(matrix.indptr) - 1), np.diff(matrix.indptr))
    order = np.lexsort((matrix.indices, lines))
    copy = type(matrix)(matrix.shape)
    copy.indptr, copy.indices, copy.data = matrix.indptr, matrix.indices[order], matrix.data[order]
    return copy


def arrays(expected, found, path):
    if expected.shape != found.shape:
        yield from unequal(path, "shape", expected.shape, found.shape)
    elif expected.dtype.names or found.dtype.names:
        yield from unequal(path, "fields", expected.dtype.names, found.dtype.names)
        for name in expected.dtype.names or ():
            if name in (found.dtype.names or ()):
                yield from arrays(expected[name], found[name], f"{path}/{name}")
    elif expected.dtype.kind == "U" and type_name(found) == "text":
        yield from arrays(expected.astype(object), found, path)
    else:
        yield from unequal(path, "dtype", type_name(expected), type_name(found))
        # Python's own values compare exactly across widths, and their text tells -0.0 from 0.0 and equates NaNs.
        ours, theirs = expected.ravel().tolist(), found.ravel().tolist()
        exact = repr if type_name(expected) == type_name(found) else lambda value: value if value == value else "NaN"
        wrong = [i for i, (a, b) in enumerate(zip(ours, theirs)) if exact(a) != exact(b)]
        if wrong:
            first = wrong[0]
            yield f"{path}: {len(wrong)} of {len(ours)} differ; at {first} expected {ours[first]!r}, found {theirs[first]!r}"


def type_name(array):
    return "text" if array.dtype.kind in "OT" else array.dtype.name


if __name__ == "__main__":
    lines = list(differences(read(sys.argv[1]), read(sys.argv[2])))
    print(*lines or ["equal"], sep="\n")
    sys.exit(bool(lines))
