"""Writes HDF5 and AnnData files into a folder, with what h5py reads back from each matrix."""
import os
import sys

import anndata
import h5py
import numpy as np
import pandas as pd
from scipy import sparse

os.chdir(sys.argv[1])
cells = np.arange(35).reshape(5, 7)

for version in ("earliest", "latest"):
    with h5py.File(version + ".h5", "w", libver=version, userblock_size=512) as f:
        for name, more in {"holes": {}, "holes-gzip": {"compression": "gzip"}, "holes-growing": {"maxshape": (None, 7)}}.items():
            holes = f.create_dataset(name, (5, 7), "f8", chunks=(2, 3), fillvalue=-2.5, **more)
            holes[2:4, 3:6] = cells[2:4, 3:6]
            holes[4, 6] = 9
        f.create_dataset("unwritten", (5, 7), "i4", fillvalue=7)
        f.create_dataset("unwritten-chunks", (5, 7), "i4", chunks=(2, 3), fillvalue=7)
        masked = f.create_dataset("masked", data=cells.astype("i4"), chunks=(2, 3), shuffle=True, compression="gzip")
        masked.id.write_direct_chunk((2, 3), np.arange(6, dtype="i4").tobytes(), filter_mask=3)
        masked.id.write_direct_chunk((0, 3), np.arange(6, dtype="i4").view("u1").reshape(6, 4).T.tobytes(), filter_mask=2)
        f.create_dataset("lzf", data=np.random.default_rng(1).random((5, 7)), chunks=(2, 3), compression="lzf")
        f.create_dataset("checked", data=cells, chunks=(2, 3), fletcher32=True)
        f.create_dataset("growing", data=cells, chunks=(2, 3), maxshape=(None, 7))
        f.create_dataset("checked-shuffled", data=cells * 999, chunks=(2, 3), fletcher32=True, shuffle=True)
        f.create_dataset("checked-odd", data=cells.astype("u1") + 220, chunks=(3, 3), fletcher32=True)
        f.create_dataset("unwritten-single", (4, 4), "i4", chunks=(4, 4), compression="gzip", fillvalue=7)
        f.create_dataset("unwritten-growing", (4, 4), "i4", chunks=(2, 2), maxshape=(None, 4), fillvalue=7)
        for name, most in {"roomy": (9, 20), "taller": (None, 20), "wider": (9, None), "endless": (None, None)}.items():
            f.create_dataset(name, data=cells, chunks=(2, 3), maxshape=most)
            f.create_dataset(name + "-gzip", (5, 7), "i4", chunks=(2, 3), maxshape=most, compression="gzip")[1:, 4:] = cells[1:, 4:]
        # An array index has pages from 1,025 chunks on if it is fixed, and from 131,061 on if it can grow.
        for name, length, most in (("paged", 1025, 1025), ("pages", 3500, 3500), ("levels", 140000, None)):
            for compression in (None, "gzip"):
                gaps = f.create_dataset(f"{name}-{compression}", (1, length), "i4", chunks=(1, 1), maxshape=(1, most), compression=compression)
                for at in (0, 5, 100, 300, 3000, 3499, 70000, 131060, 134500, 139999):
                    if at < length:
                        gaps[0, at] = at + 1
        f.create_dataset("last-only", (100, 100), "i4", chunks=(2, 2), maxshape=(None, 100))[99, 99] = 1
        early = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
        early.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
        f.create_dataset("implicit", data=cells, chunks=(2, 3), maxshape=(9, 20), dcpl=early)
        f["wide"] = np.arange(80000, dtype="i4").reshape(2, 40000)
        for kind in ("i1", "u1", ">i2", "u2", "u4", ">i8", "f2", ">f4", "?"):
            f["type" + kind] = (cells * 7 - 5).astype(kind)
    with h5py.File(version + ".h5") as f, open(version + ".txt", "w") as out:
        for name in sorted(f):
            print(name, *f[name][()].astype("f8").ravel(), file=out)

x = np.array([[1, 0, 2], [0, 0, 3], [4, 5, 0], [0, 6, 0]], dtype="f4")
obs = pd.DataFrame(
    {
        "kind": pd.Categorical(["b", None, "é", "b"], categories=["é", "b"], ordered=True),
        "count": pd.array([1, None, 3, 4], dtype="Int64"),
        "flag": pd.array([True, None, False, True], dtype="boolean"),
        "big": [2**60 + 1, 0, 1, 2],
    },
    index=["c1", "c2", "c3", "cé"],
)
for name, layout, compression in (
    ("dense", np.array, None),
    ("csr", sparse.csr_matrix, "gzip"),
    ("csc", sparse.csc_matrix, None),
    ("lzf", sparse.csr_matrix, "lzf"),
):
    data = anndata.AnnData(layout(x), obs=obs, var=pd.DataFrame(index=["g1", "g2", "g3"]))
    data.raw = data
    data.layers["twice"] = layout(2 * x)
    data.obsm["X_pca"] = x[:, :2]
    data.obsp["near"] = sparse.csr_matrix(([0.5], ([0], [2])), shape=(4, 4))
    data.uns = {"about": {"title": "tiny"}, "cube": np.zeros((2, 2, 2))}
    data.write(name + ".h5ad", compression=compression)

with h5py.File("odd.h5", "w") as f:
    for name, indices in (("unsorted", [2, 0, 2]), ("outside", [0, 1, 3])):
        for part, values in (("shape", [3, 1]), ("data", [1, 2, 4]), ("indices", indices), ("indptr", [0, 3])):
            f[name + "/" + part] = values
    blosc = f.create_dataset("blosc", (1, 1), "i4", compression=32001, allow_unknown_filter=True)
    blosc.id.write_direct_chunk((0, 0), bytes(20))
    flipped = f.create_dataset("flipped", data=cells, chunks=cells.shape, fletcher32=True)
    flipped.id.write_direct_chunk((0, 0), b"\1" + flipped.id.read_direct_chunk((0, 0))[1][1:])
    f["elsewhere"] = h5py.ExternalLink("latest.h5", "holes")
