"""Judges the files that Hdf5WritingTest wrote into a folder. Usage: judge-written.py FOLDER"""
import glob
import os
import subprocess
import sys
import warnings

import anndata
import h5py
import numpy as np
import pandas as pd
from numpy.testing import assert_array_equal
from scipy import sparse

warnings.simplefilter("ignore")
# Whatever we write has its encoding stated.
warnings.simplefilter("error", anndata._warnings.OldFormatWarning)
os.chdir(sys.argv[1])
read = anndata.read_h5ad


def dense(x):
    return x.toarray() if sparse.issparse(x) else x


def values(series):
    return [None if pd.isna(each) else each for each in series]


def judge_parts():
    a = read("cells.h5ad")
    counts = np.array([[1, 0], [0, 0], [2, 3]])
    assert sparse.isspmatrix_csr(a.X) and a.X.dtype == "i4" and a.uns["X_name"] == "counts"
    assert_array_equal(a.X.toarray(), counts)
    assert_array_equal(read("cells.h5ad", backed="r").X[1:].toarray(), counts[1:])
    assert_array_equal(a.layers["tenth"].toarray(), counts / 10)
    assert_array_equal(a.layers["gaps"], [[1, np.nan], [3, 4], [5, 6]])
    assert a.layers["flags"].dtype == bool and a.layers["flags"].sum() == 2
    assert list(a.obs_names) == ["c1", "c2", "ç3"] and list(a.var_names) == ["g1", "g2"]
    assert [(name, str(a.obs[name].dtype), values(a.obs[name])) for name in a.obs] == [
        ("type", "category", ["T", None, "B"]),
        ("unknown", "category", [None, None, None]),
        ("n", "Int32", [1, None, 3]),
        ("ok", "boolean", [True, None, False]),
        ("big", "int64", [2**60, 0, -1]),
        ("x", "float64", [0.1, None, np.inf]),
        ("note", "category", ["", None, "NA"]),
        ("CD4_CD8", "object", ["β", "", "😀"]),
        ("n_2", "bool", [True, True, False]),
        ("_index_", "int32", [7, 7, 7]),
        ("day", "object", ["2020-02-29"] * 3),
        ("qc.sum", "int32", [4, 5, 6]),
        ("tags", "object", ['["a","b"]', "[]", '["c"]']),
    ]
    assert a.obs["type"].cat.ordered and list(a.obs["type"].cat.categories) == ["T", "B"]
    assert len(a.obs["unknown"].cat.categories) == 0
    assert list(a.var.columns) == ["seqnames", "start", "end", "width", "strand", "Symbol"]
    assert list(a.var["end"]) == [20, 9]
    assert_array_equal(a.obsm["X_pca"], [[1, 4], [2, 5], [3, 6.1]])
    assert_array_equal(a.varm["loadings"], [[1, 3], [2, 4]])
    assert_array_equal(a.obsp["near"].toarray(), [[0, 0, 0.5], [0, 0, 0], [0, 2, 0]])
    assert_array_equal(a.varp["linked"].toarray(), [[0, 1], [0, 0]])
    assert_array_equal(a.raw.X.toarray(), counts)
    assert_array_equal(a.uns["altExps"]["ADT"].X.toarray(), counts)
    assert a.uns["title"] == "Zürich" and a.uns["unnamed"] == {"1": 1, "2": "b"} and a.uns["a_b"] == 1 + 2j
    assert a.uns["none"].shape == (0,) and a.uns["colors"]["value"].to_dict() == {"T": "red", "B": "blue"}
    assert a.uns["markers"].tolist() == [("g2", 1.5), ("g1", 0.5)]
    assert_array_equal(a.uns["cube"], np.arange(12).reshape((2, 3, 2), order="F"))
    a.write_h5ad("rewritten.out")

    chosen = read("chosen.h5ad")
    assert_array_equal(chosen.X.toarray(), counts / 10)
    assert "counts" in chosen.layers and "tenth" not in chosen.layers
    with h5py.File("nullable.h5") as f:
        assert f["X/data"].compression is None and f["obs/note"].attrs["encoding-type"] == "nullable-string-array"
        assert list(f["obs/note/mask"]) == [False, True, False] and f["obs/note/mask"].dtype == bool
    for name, shape in (("bare", (3, 2)), ("no-cells", (0, 2)), ("no-genes", (3, 0)), ("no-assays", (3, 2))):
        assert read(name + ".h5ad").shape == shape, name


def judge_large():
    rows, columns = np.ogrid[:1500, :3001]
    expected = (np.maximum(0, (7 * rows + 3 * columns) % 23 - 19) * (columns // 600 != 1)).astype(float)
    expected[-1, -1] = 0.1
    for name, kind in (("sparse-COLUMNS", sparse.csr_matrix), ("sparse-ROWS", sparse.csc_matrix),
                       ("dense-COLUMNS", np.ndarray), ("dense-ROWS", np.ndarray)):
        a = read(name + ".h5ad")
        assert isinstance(a.X, kind) and np.array_equal(dense(a.X), expected.T), name
    names = read("names.h5ad").obs_names
    assert list(names) == ["x" * 300_000] + [f"cell{i}" for i in range(1, 40_000)]


judge_parts()
judge_large()
for file in glob.glob("*.h5*"):
    # It prints too slowly for all values of the large files.
    dump = subprocess.run(["h5dump"] + ["-H"] * (file.startswith(("dense", "sparse"))) + [file], capture_output=True)
    assert dump.returncode == 0 and not dump.stderr, (file, dump.stderr)
