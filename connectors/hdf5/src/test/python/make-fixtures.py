"""Writes a loom file and a file of arrays, tiny, gzipped and in HDF5's latest layout. It needs the zstd command. Run it from connectors/hdf5:

    python3 src/test/python/make-fixtures.py src/test/resources
"""
import gzip
import io
import subprocess
import sys

import h5py
import numpy as np

x = np.arange(12, dtype="i4").reshape(3, 4)
content = io.BytesIO()
with h5py.File(content, "w", libver="latest") as f:
    f.create_dataset("matrix", data=x, chunks=(2, 2), maxshape=(3, None), shuffle=True, fletcher32=True)
    f.create_dataset("layers/gaps", x.shape, "i4", chunks=(1, 1), maxshape=(None, 600))[2, 3] = 5
    f.create_dataset("layers/pages", x.shape, "i4", chunks=(1, 1), maxshape=(3, 600))[2, 3] = 5
    f.create_dataset("layers/unwritten", x.shape, "i4", chunks=x.shape, compression="gzip", fillvalue=7)
    zstd = f.create_dataset("layers/zstd", x.shape, "i4", chunks=x.shape, compression=32015, allow_unknown_filter=True)
    zstd.id.write_direct_chunk((0, 0), subprocess.run(["zstd"], input=x.tobytes(), capture_output=True, check=True).stdout)
    f["row_attrs/Gene"] = np.array([b"CD3E", b"&#946;2M", b"LYZ"])
    f["col_attrs/CellID"] = np.array([name.encode() for name in ("a", "é", "c", "d")], h5py.string_dtype("ascii"))
with open(sys.argv[1] + "/latest.loom.gz", "wb") as out:
    out.write(gzip.compress(content.getvalue(), mtime=0))

cube = np.arange(60, dtype=">i2").reshape(3, 4, 5)
content = io.BytesIO()
with h5py.File(content, "w", libver="latest") as f:
    f["cubes/contiguous"] = cube
    for name, most in dict(fixed=(3, 9, 8), extensible=(3, None, 8), tree=(None, 4, None)).items():
        f.create_dataset("cubes/" + name, data=cube, chunks=(2, 3, 2), maxshape=most, compression="gzip")
    f["text"] = np.array([["a", "é"], ["", "d"]], h5py.string_dtype())
    f["complex"] = np.array([1 + 2j, -0.5j], ">c8")
    f["none"] = h5py.Empty("f4")
    f.create_dataset("empty", (2, 0, 3), "f2")
    fields = [("name", h5py.string_dtype()), ("pair", "f4", (2,)), ("flag", "?")]
    f["records"] = np.array([("a", [1, 2], True), ("é", [3, 4], False)], fields)
    f.attrs["ordered"] = True
with open(sys.argv[1] + "/arrays.h5.gz", "wb") as out:
    out.write(gzip.compress(content.getvalue(), mtime=0))
