"""Fails unless the comparison tells apart each pair of values that differ in one respect."""
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import sparse

import oddities
from compare import differences, read
from oddities import base, compressed, grid


def frame(values, **options):
    return pd.DataFrame({"a": values}, **options)


def coded(*levels, **options):
    return frame(pd.Categorical(levels[:1], levels, **options))


def with_raw(**slots):
    data = base()
    data.raw = base(**slots)
    return data


def stored(value):
    with tempfile.TemporaryDirectory() as folder:
        base(uns={"inner": {"scalar": value}}).write_h5ad(Path(folder, "a.h5ad"))
        return read(Path(folder, "a.h5ad"))


CELLS = grid(3, 3)
CSR = sparse.csr_matrix(CELLS)
PAIRS = {
    "a value": (CELLS, CELLS.T),
    "a width": (CELLS, CELLS.astype("float64")),
    "a shape": (grid(3), grid(3, 1)),
    "the shape of nothing": (grid(0, 2), grid(0, 3)),
    "the last bit": (np.array([2**63 - 1]), np.array([2**63 - 2])),
    "the sign of zero": (np.array([0.0]), np.array([-0.0])),
    "NaN": (np.array([np.nan]), np.array([0.0])),
    "text and bytes": (np.array(["a"], object), np.array([b"a"], object)),
    "dense and sparse": (CELLS, CSR),
    "CSR and CSC": (CSR, CSR.tocsc()),
    "index types": (CSR, compressed(sparse.csr_matrix, CELLS, "int64")),
    "sparse values": (CSR, CSR * 2),
    "sparse places": (CSR, CSR[:, ::-1]),
    "a stored zero": (CSR * 0, sparse.csr_matrix((3, 3), dtype="float32")),
    "an array and a frame": (CELLS, pd.DataFrame(CELLS)),
    "the order of columns": (pd.DataFrame({"a": [1], "b": [1]}), pd.DataFrame({"b": [1], "a": [1]})),
    "a column": (frame([1]), frame([1]).assign(b=1)),
    "an index's name": (frame([1], index=["x"]), frame([1], index=pd.Index(["x"], name="id"))),
    "an index's type": (frame([1], index=[1]), frame([1], index=["1"])),
    "an index's values": (frame([1], index=["x"]), frame([1], index=["y"])),
    "categories and text": (coded("a"), frame(["a"])),
    "the type of categories": (coded(0, 1), coded(False, True)),
    "the order of categories": (coded("a", "b", "c"), coded("a", "c", "b")),
    "an unused category": (coded("a"), coded("a", "b")),
    "orderedness": (coded("a"), coded("a", ordered=True)),
    "codes": (pd.Categorical(["a", "b"]), pd.Categorical(["b", "a"])),
    "nullability": (frame([1]), frame(pd.array([1], "Int64"))),
    "a nullable's width": (pd.array([None], "Int8"), pd.array([None], "Int16")),
    "a nullable's values": (pd.array([1, None], "Int8"), pd.array([2, None], "Int8")),
    "the place of a gap": (pd.array([1, None], "Int8"), pd.array([None, 1], "Int8")),
    "the kind of gap": (frame(pd.array([None], "string")), frame(pd.array([None], "str"))),
    "None and absence": ({"a": None}, {}),
    "None and an empty mapping": ({"a": None}, {"a": {}}),
    "a scalar's type": (1, 1.0),
    "a scalar's text": ("a", "b"),
    "a scalar and an array": ("a", np.array(["a"], object)),
    "a scalar's stored width": (stored(np.float32(1)), stored(1.0)),
    "a field's type": (np.zeros(1, [("a", "f4")]), np.zeros(1, [("a", "f8")])),
    "the order of fields": (np.zeros(1, [("a", "f4"), ("b", "f4")]), np.zeros(1, [("b", "f4"), ("a", "f4")])),
    "an absent X": (base(), base(X=None)),
    "an absent raw": (base(), with_raw()),
    "raw's X": (with_raw(), with_raw(X=grid(5, 4) + 1)),
    "raw's var": (with_raw(), with_raw(var={"a": grid(4)})),
    "raw's varm": (with_raw(), with_raw(varm={"a": grid(4, 2)})),
    **{slot: (base(), base(**{slot: {"a": grid(*shape)}})) for slot, shape in {
        "obs": [5], "var": [4], "layers": [5, 4], "obsm": [5, 2], "varm": [4, 2], "obsp": [5, 5], "varp": [4, 4], "uns": [1]}.items()},
}

for respect, (one, other) in PAIRS.items():
    assert any(differences(one, other)) and any(differences(other, one)), f"misses {respect}"
for make in oddities.ALL:
    assert not any(differences(make(), make())), f"finds {make.__name__} unlike itself"
