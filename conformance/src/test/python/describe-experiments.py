"""Writes loom and old AnnData files into a folder, and lists what Python reads from them and from the files below another.

Each line of NAME.txt in the first folder is the path of a part and its values, with tabs. A matrix gives its sums.
"""
import glob
import gzip
import os
import sys
import warnings

import anndata
import h5py
import numpy as np
import pandas as pd
from scipy import sparse

warnings.simplefilter("ignore")
samples = os.path.abspath(sys.argv[2])
os.chdir(sys.argv[1])


def word(x):
    if isinstance(x, (bytes, str)):
        return x.decode() if isinstance(x, bytes) else x
    return "NA" if pd.isna(x) else str(x).lower() if isinstance(x, (bool, np.bool_)) else repr(float(x))


def lines(path, x):
    if x is None:
        yield [path]
    elif isinstance(x, pd.DataFrame) or hasattr(x, "items") and not isinstance(x, pd.Series) and not sparse.issparse(x):
        for name, part in x.items():
            yield from lines(path + "/" + name, part)
    elif getattr(getattr(x, "dtype", None), "names", None):
        yield from lines(path, {name: x[name] for name in x.dtype.names})
    elif len(getattr(x, "shape", ())) == 2:
        if x.dtype == object:
            yield from lines(path, x.ravel(order="F"))
        else:
            for axis in (0, 1):
                yield from lines(f"{path}/sums{axis}", np.ravel(x.astype("f8").sum(axis)))
    else:
        if pd.api.types.is_categorical_dtype(x):
            x = pd.Categorical(x)
            yield from lines(path + ("/ordered" if x.ordered else "/levels"), x.categories)
        yield [path] + [word(each) for each in (x if np.ndim(x) else [x])]


def for_r(obsm):
    return {{"X_pca": "PCA", "X_umap": "UMAP", "X_tsne": "TSNE"}.get(key, key): value for key, value in obsm.items()}


def ann(a):
    parts = {"assays": {name: x.T for name, x in [("X", a.X), *getattr(a, "layers", {}).items()] if x is not None},
             "rows": {**a.var, **a.varm}, "rowNames": a.var_names}
    if isinstance(a, anndata.AnnData):
        parts.update(columns=a.obs, columnNames=a.obs_names, reduced=for_r(a.obsm), columnPairs=a.obsp, rowPairs=a.varp,
                     metadata=a.uns.data, raw=ann(a.raw) if a.raw else {})
    return parts


def tenx(f):
    m, about = f["matrix"], f["matrix/features"]
    return {"assays": {"counts": sparse.csc_matrix((m["data"], m["indices"], m["indptr"]), shape=m["shape"])},
            "rows": {ours: about[theirs][()] for ours, theirs in
                     {"ID": "id", "Symbol": "name", "Type": "feature_type", "genome": "genome"}.items()},
            "rowNames": about["id"][()], "columns": {"Barcode": m["barcodes"][()]}, "columnNames": m["barcodes"][()]}


def gct(path):
    sizes = [int(size) for size in open(path).read().split("\n")[1].split()]
    about_rows, about_columns = sizes[2:] or (1, 0)
    table = pd.read_table(path, skiprows=2, index_col=0, dtype=str)
    body = table.iloc[about_columns:]
    return {"assays": {"counts": body.iloc[:, about_rows:].to_numpy("f8")}, "rows": body.iloc[:, :about_rows],
            "columns": table.iloc[:about_columns, about_rows:].T, "rowNames": body.index,
            "columnNames": table.columns[about_rows:]}


def headless(path, sep="\t"):
    return pd.read_csv(path, sep=sep, header=None, comment="#").rename(columns=lambda i: f"V{i + 1}")


def describe(path, parts):
    with open(path.replace("/", "_") + ".txt", "w", encoding="utf-8") as out:
        print(path, *("\t".join(line) for line in lines("", parts)), sep="\n", file=out)


x = np.arange(12, dtype="f4").reshape(4, 3) % 5
genes, cells = ["CD3E", "β2M", "A&B", "LYZ"], ["c1", "cé", "c3"]

for version in (2, 3):
    def text(values):
        if version == 2:
            return np.array([each.encode("ascii", "xmlcharrefreplace") for each in values])
        # loomR declares its UTF-8 as ASCII.
        return np.array([each.encode() for each in values], h5py.string_dtype("ascii"))

    rows = {"Gene": genes, "Start": np.arange(4), "loadings": x[:, :2]}
    columns = {"CellID": cells, "Clusterings": np.array([(0, 1), (1, 1), (2, 0)], [("0", "i4"), ("1", "i4")])}
    with h5py.File(f"v{version}.loom", "w") as f:
        f.create_dataset("matrix", data=x, chunks=(2, 2), maxshape=(4, None), compression="gzip")
        f["layers/spliced"] = (2 * x).astype("u2")
        for group, values in (("row_attrs/", rows), ("col_attrs/", {**columns, "umap": x.T[:, :2]})):
            for name, value in values.items():
                f[group + name] = text(value) if isinstance(value, list) else value
        # Some writers store the ends of edges as fractions.
        for group, kind in (("row_graphs/near/", "i8"), ("col_graphs/near/", "f8")):
            f[group + "a"], f[group + "b"], f[group + "w"] = np.array([0, 2], kind), np.array([1, 0], kind), [.5, 2]
        home = f.attrs if version == 2 else f.create_group("attrs")
        home["title"], home["depth"] = text(["Zürich"]), 7
        home["LOOM_SPEC_VERSION"] = f"{version}.0.0"
    near = lambda n: {"near": sparse.coo_matrix(([.5, 2], ([0, 2], [1, 0])), shape=(n, n))}
    loom = {"assays": {"X": x, "spliced": 2 * x}, "rows": rows, "columns": columns, "rowNames": genes, "columnNames": cells,
            "reduced": {"umap": x.T[:, :2]}, "rowPairs": near(4), "columnPairs": near(3),
            "metadata": {"title": "Zürich", "depth": 7, "LOOM_SPEC_VERSION": f"{version}.0.0"}}
    describe(f"v{version}.loom", loom)

with h5py.File("old.h5ad", "w") as f:
    f["X"], f["layers/twice"], f["raw.X"] = x.T[:, :2], 2 * x.T[:, :2], x.T
    f["obs"] = np.array([(b"a", 1), (b"b", -1), (b"c", 0)], [("index", "S1"), ("type", "i1")])
    f["var"] = np.array([(b"g", 0), (b"h", 0)], [("index", "S1"), ("kind", "i1")])
    f["raw.var"] = np.array([(name, 7) for name in b"g h i j".split()], [("index", "S1"), ("n", "i4")])
    f["uns/type_categories"], f["uns/kind_categories"] = np.array([b"T", b"B"]), np.array([b"gene", b"peak"])
    for name, values in (("obsm", x.T), ("varm", x[:2])):
        f[name] = np.array([(row, row[:2]) for row in values], [("all", "f4", values.shape[1:]), ("two", "i8", (2,))])
old = ann(anndata.read_h5ad("old.h5ad"))
# anndata 0.8 fails at the loadings of an old raw.
with h5py.File("old.h5ad", "r+") as f:
    f["raw.varm"] = np.array([(row,) for row in x], [("PCs", "f4", (3,))])
old["raw"]["rows"]["PCs"] = x
describe("old.h5ad", old)

for name, packed, parts in (("v3.loom", "v3.loom.gz", loom), ("old.h5ad", "misnamed.h5.gz", old), ("v3.loom", "bare", loom)):
    with gzip.open(packed, "wb") as out:
        out.write(open(name, "rb").read())
    describe(packed, parts)

for pattern, read in (("*.h5ad", lambda path: ann(anndata.read_h5ad(path))), ("*.h5", lambda path: tenx(h5py.File(path))),
                      ("*.gct", gct), ("umi_tools.tsv.gz", pd.read_table), ("adata-comments.tsv", headless),
                      ("tissue_positions_list.csv", lambda path: headless(path, ","))):
    for path in glob.glob(f"{samples}/**/{pattern}", recursive=True):
        describe(path, read(path))
