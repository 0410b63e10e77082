"""Small AnnData objects that hold, between them, every odd thing that anndata can write."""
import numpy as np
import pandas as pd
from anndata import AnnData
from scipy import sparse

CELLS, GENES = 5, 4
INTEGERS = ["int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"]
FLOATS = ["float16", "float32", "float64"]
COMPLEX = ["complex64", "complex128"]
TEXTS = ["é", "細胞", "", "NA", "🧬 a\tb"]


def grid(*shape, dtype="float32"):
    """Counts with some zeros, of which no two lines are alike."""
    numbers = np.arange(np.prod(shape, dtype=int)).reshape(shape)
    return (numbers % 101 * (numbers % 3 > 0)).astype(dtype)


def base(**slots):
    data = AnnData(
        slots.pop("X", grid(CELLS, GENES)),
        obs=pd.DataFrame(index=[f"cell{i}" for i in range(CELLS)]),
        var=pd.DataFrame(index=[f"gene{i}" for i in range(GENES)]))
    for slot, values in slots.items():
        for key, value in values.items():
            getattr(data, slot)[key] = value
    return data


def table(index):
    count = len(index)
    return pd.DataFrame(
        {"z": grid(count), "a": grid(count, dtype="int16"), "kind": pd.Categorical(list("babab")[:count]), "text": TEXTS[:count]},
        index=index)


def compressed(kind, values, index_type="int32"):
    matrix = kind(values)
    matrix.indices, matrix.indptr = matrix.indices.astype(index_type), matrix.indptr.astype(index_type)
    return matrix


def widths():
    types = ["bool", *INTEGERS, *FLOATS]
    return base(
        layers={name: grid(CELLS, GENES, dtype=name) for name in types},
        obs={name: grid(CELLS, dtype=name) for name in types},
        obsm={name: grid(CELLS, 2, dtype=name) for name in ("bool", "uint8", "int64", "float16", "float32")},
        uns={"scalars": {name: np.dtype(name).type(1) for name in types}})


def complex_numbers():
    return base(
        obs={name: grid(CELLS, dtype=name) * (1 - 2j) for name in COMPLEX},
        layers={"waves": grid(CELLS, GENES, dtype="complex64") * 1j},
        uns={"scalar": np.complex128(1 + 2j), "narrow": np.complex64(0.1j), "matrix": grid(2, 3, dtype="complex128") + 0.1j})


def special_floats():
    values = [np.nan, np.inf, -np.inf, -0.0, 0.1]
    cells = np.resize(values, (CELLS, GENES))
    return base(
        X=cells.astype("float32"),
        layers={"sparse": sparse.csr_matrix(cells)},
        obs={name: np.array(values, name) for name in FLOATS},
        uns={"nan": np.nan, "whole": 2.0, "tiny": np.array([5e-324, 1.7976931348623157e308])})


def wide_integers():
    """Beyond R's integers, but within what its doubles hold exactly."""
    return base(
        X=grid(CELLS, GENES, dtype="int64") * 2**33,
        layers={"unsigned": grid(CELLS, GENES, dtype="uint32") + 2**31},
        obs={"reads": np.array([5 * 10**9, 7, 0, -(2**53), 2**53]), "least": np.array([-(2**31), 0, 1, 2, 2**31 - 1], "int32")},
        uns={"seed": 2**40, "unsigned": np.array([2**32 - 1], "uint32")})


def extreme_integers():
    limits = {name: np.array([np.iinfo(name).min, np.iinfo(name).max, 0, 1, np.iinfo(name).max - 1], name) for name in INTEGERS}
    return base(obs=limits, uns={"hash": np.uint64(2**64 - 1), "odd": 2**53 + 1, "matrix": np.array([[2**63 - 1, 1], [2, 3]])})


def sparse_matrices():
    zeros = sparse.csr_matrix(grid(CELLS, GENES))
    zeros.data[::2] = 0
    return base(
        X=compressed(sparse.csc_matrix, grid(CELLS, GENES)),
        layers={
            "wide": compressed(sparse.csr_matrix, grid(CELLS, GENES, dtype="int64"), "int64"),
            "narrow": sparse.csr_matrix(grid(CELLS, GENES, dtype="uint16")),
            "flags": sparse.csc_matrix(grid(CELLS, GENES, dtype="bool")),
            "stored_zeros": zeros,
            "nothing": sparse.csr_matrix((CELLS, GENES), dtype="float32")},
        obsm={"by_row": sparse.csr_matrix(grid(CELLS, 7)), "by_column": sparse.csc_matrix(grid(CELLS, 2, dtype="int32"))},
        varm={"sets": sparse.csr_matrix(grid(GENES, 3, dtype="bool"))},
        uns={"by_row": sparse.csr_matrix(grid(2, 3)), "inner": {"by_column": sparse.csc_matrix(grid(3, 2, dtype="int8"))}})


def graphs():
    # As in a neighbour search: the nearest first, and a twin at distance 0.
    nearest = sparse.csr_matrix((np.tile([0, 0.5], CELLS), [3, 1, 4, 0, 4, 3, 0, 2, 1, 0], np.arange(CELLS + 1) * 2))
    return base(
        obsp={
            "distances": nearest,
            "by_column": sparse.csc_matrix(grid(CELLS, CELLS)),
            "flags": sparse.csr_matrix(grid(CELLS, CELLS, dtype="bool")),
            "wide": compressed(sparse.csr_matrix, grid(CELLS, CELLS, dtype="int64"), "int64"),
            "nothing": sparse.csr_matrix((CELLS, CELLS)),
            "dense": grid(CELLS, CELLS)},
        varp={"dense": grid(GENES, GENES, dtype="int8"), "sparse": sparse.csr_matrix(grid(GENES, GENES))})


def categories():
    def coded(levels, **options):
        return pd.Categorical.from_codes([1, 0, -1, 1, 0], levels, **options)

    return base(
        obs={
            "unsorted": coded(["z", "a"]),
            "ordered": coded(["low", "high"], ordered=True),
            "unused": coded(["b", "a", "never"]),
            "digits": coded(["10", "9"]),
            "texts": coded(TEXTS),
            "integers": coded([10, 9]),
            "narrow": coded(np.array([3, 200], "uint8"), ordered=True),
            "floats": coded([0.1 + 0.2, 0.3, 1.0]),
            "singles": coded(np.array([0.1, 2], "float32")),
            "booleans": coded([False, True]),
            "many": coded([f"level{i}" for i in range(300)]),
            "none": pd.Categorical([None] * CELLS, pd.Index([], dtype="str"))},
        var={"kind": pd.Categorical(list("abab"))},
        uns={"unused_colors": np.array(["#ff0000", "#00ff00", "#0000ff"]), "alone": coded(["y", "x"], ordered=True)})


def nullables():
    gaps = [1, None, 0, 1, None]
    texts = ["a", None, "", "NA", "nan"]
    return base(
        obs={
            **{name: pd.array(gaps, name) for name in ("Int8", "Int32", "Int64", "UInt16", "UInt64", "boolean")},
            "full": pd.array(range(CELLS), "Int64"),
            "full_flags": pd.array([True] * CELLS, "boolean"),
            "all_gaps": pd.array([None] * CELLS, "Int32"),
            "text_na": pd.array(texts, "string"),
            "text_nan": pd.array(texts, "str"),
            "full_text": pd.array(list("abcde"), "string")},
        uns={"integers": pd.array(gaps, "Int16"), "texts": pd.array(texts, "string"), "one": pd.array([None], "boolean")})


def texts():
    data = base(
        obs={"名前": TEXTS, "objects": np.array(TEXTS, object), "with space": list("aabba"), "1": range(CELLS)},
        obsm={"labels": np.resize(TEXTS, (CELLS, 2))},
        uns={"größe": "µm", "blank": "", "list": TEXTS, "one": ["only"], "matrix": np.resize(TEXTS, (2, 3)), "long": "x" * 70_000})
    data.obs_names = TEXTS
    return data


def repeated_names():
    data = base(var={"symbol": list("abcd")})
    data.obs_names = pd.Index(list("aabab"), name="barcode")
    data.var_names = pd.Index(list("abcd"), name="symbol")
    data.obsm["frame"] = table(data.obs_names)
    return data


def numbered_names():
    return AnnData(grid(CELLS, GENES))


def arrays():
    return base(
        obsm={"cube": grid(CELLS, 2, 3), "vector": grid(CELLS), "one_column": grid(CELLS, 1), "spatial": grid(CELLS, 2, dtype="int64")},
        varm={"PCs": grid(GENES, 2, dtype="float64"), "cube": grid(GENES, 3, 2, dtype="int16")},
        uns={
            "spatial": {"slide": {"images": {"hires": grid(2, 4, 3), "lowres": grid(3, 2, 4, dtype="uint8")}, "scalefactors": {"spot": 0.5}}},
            "four": grid(2, 1, 3, 2, dtype="int32"),
            "flags": grid(2, 2, 2, dtype="bool"),
            "text_cube": np.resize(TEXTS, (2, 3, 2)),
            "one": np.array([7]),
            "one_by_one": np.array([[0.5]]),
            "no_dimensions": np.array(3.5),
            "list": [1, 2, 3]})


def embedding_names():
    """Names that R spells otherwise, and that would collide in its spelling."""
    names = ["X_pca", "PCA", "pca", "X_umap", "X_UMAP", "X_tsne", "X_scVI", "X_draw_graph_fa", "latent"]
    return base(
        obsm={name: grid(CELLS, 2) + i for i, name in enumerate(names)},
        layers={name: grid(CELLS, GENES) + i for i, name in enumerate(["counts", "logcounts", "X"], 1)},
        obs={"latent": grid(CELLS)},
        varm={"shared": grid(GENES, 2)},
        var={"shared": grid(GENES)})


def frames():
    data = base(uns={
        "named": table(pd.Index(list("xyz"), name="key")),
        "numbered": table(pd.RangeIndex(3)),
        "integers": table(pd.Index([30, 10, 20], dtype="int32")),
        "floats": table(pd.Index([0.5, 1.5])),
        "categorical": table(pd.CategoricalIndex(list("bab"), name="group"))})
    data.obsm["frame"] = table(data.obs_names)
    data.obsm["X_numbers"] = pd.DataFrame(grid(CELLS, 2), data.obs_names, ["b", "a"])
    data.varm["frame"] = table(data.var_names)
    return data


def records():
    fields = [("name", "O"), ("score", "float32"), ("rank", "uint8"), ("count", "int64"), ("kept", "bool")]
    rows = [("é", 0.1, 1, 2**40, True), ("bc", np.nan, 200, -1, False)]
    return base(uns={
        "mixed": np.array(rows, fields),
        "one": np.array(rows[:1], fields),
        "markers": {"names": np.rec.fromarrays([["a", "b"], ["c", "d"]], names="1,0")}})


def nesting():
    return base(uns={
        "none": None,
        "empty": {},
        "a": {"b": {"c": {"none": None, "empty": {}, "flag": False}}},
        "numbered": {"0": 1, "1": "two"},
        "like_a_frame": {"x": np.array([1, 2]), "y": np.array([3, 4])},
        "log1p": {"base": None}})


def empty_parts():
    data = base(
        obsm={"no_columns": grid(CELLS, 0)},
        uns={
            "list": [],
            "integers": grid(0, dtype="int16"),
            "flags": grid(0, dtype="bool"),
            "texts": np.array([], object),
            "matrix": grid(0, 3),
            "cube": grid(2, 0, 3),
            "frame": pd.DataFrame(),
            "no_rows": table(pd.Index(list("ab"))).iloc[:0],
            "no_columns": pd.DataFrame(index=list("ab"))})
    data.obsm["frame"] = pd.DataFrame(index=data.obs_names)
    return data


def no_cells():
    return base(obs={"size": grid(CELLS)}, obsm={"X_pca": grid(CELLS, 2)}, layers={"sparse": sparse.csr_matrix(grid(CELLS, GENES))})[:0].copy()


def no_genes():
    return base(obs={"size": grid(CELLS)})[:, :0].copy()


def nothing():
    return AnnData()


def no_x():
    return base(X=None, obs={"size": grid(CELLS)}, obsm={"X_umap": grid(CELLS, 2)})


def only_layers():
    return base(X=None, layers={"counts": grid(CELLS, GENES, dtype="int32")})


def with_raw():
    data = base(X=sparse.csr_matrix(grid(CELLS, GENES, dtype="int32")), var={"kind": pd.Categorical(list("abab"))}, varm={"PCs": grid(GENES, 2)})
    data.raw = data.copy()
    data = data[:, [2, 0, 1]].copy()
    data.X = grid(CELLS, 3, dtype="float64")
    return data


ALL = [
    widths, complex_numbers, special_floats, wide_integers, extreme_integers, sparse_matrices, graphs, categories, nullables, texts,
    repeated_names, numbered_names, arrays, embedding_names, frames, records, nesting, empty_parts, no_cells, no_genes, nothing, no_x,
    only_layers, with_raw]
