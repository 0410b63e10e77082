"""Writes one AnnData object as h5ad, and as Zarr in many dialects, into a folder."""
import pathlib
import shutil
import sys
import warnings

import anndata as ad
import numcodecs
import numpy as np
import pandas as pd
import scipy.sparse as sp
import zarr
from zarr.codecs import BloscCodec, BytesCodec, Crc32cCodec, GzipCodec, ShardingCodec, TransposeCodec, VLenUTF8Codec

warnings.simplefilter("ignore")
out = pathlib.Path(sys.argv[1])
random = np.random.default_rng(1)
CELLS, GENES = 300, 70

dense = random.poisson(0.4, (CELLS, GENES)).astype("f8")
dense[:160] = 0  # Whole chunks of the fill value, which get no file.
cells = ad.AnnData(
    sp.csr_matrix(random.poisson(0.4, (CELLS, GENES)).astype("f4")),
    obs=pd.DataFrame(
        {"type": pd.Categorical(random.choice(["B", "T", "细胞"], CELLS)), "größe": np.arange(CELLS), "no": False},
        index=pd.Index([f"cell{i}" for i in range(CELLS)], dtype=object),
    ),
    var=pd.DataFrame(index=pd.Index([f"gène{i}" for i in range(GENES)], dtype=object)),
    layers={"dense": dense},
    uns={
        "cube": np.arange(210, dtype="i2").reshape(5, 6, 7),
        "repeats": np.tile(random.integers(0, 256, 9000).astype("u1"), 4),
        "words": np.array([["a", "", "ü"], ["dd", "e", "f"]], dtype=object),
        "ranks": np.rec.fromarrays([np.array(["a", "βγ"], dtype=object), np.array([1.5, 2], "f4")], names="name,score"),
        "title": "a test",
        "count": 3,
    },
)
cells.write_h5ad(out / "expected.h5ad")
(out / "sound").mkdir()
for version in (2, 3):
    ad.settings.zarr_write_format = version
    cells.write_zarr(out / "sound" / f"default-{version}.zarr")
source = zarr.open_group(out / "sound/default-3.zarr", mode="r")


def copy(group, target, settings):
    target.attrs.update(group.attrs.asdict())
    for name, node in group.members():
        if isinstance(node, zarr.Group):
            copy(node, target.create_group(name), settings)
            continue
        values = np.asarray(node[...], dtype=node.dtype)
        chunks = tuple(size if name == "repeats" else size // 2 + 1 for size in values.shape)
        how = {"dtype": values.dtype, "chunks": chunks, **settings(values, chunks)}
        target.create_array(name, shape=values.shape, attributes=node.attrs.asdict(), **how)[...] = values


def dialect(name, version, settings):
    copy(source, zarr.open_group(out / "sound" / f"{name}.zarr", mode="w", zarr_format=version), settings)


def is_text(values):
    return values.dtype.kind in "OT"


def serializer(values, endian):
    return VLenUTF8Codec() if is_text(values) else BytesCodec(endian=endian)


def sharded(values, chunks):
    if values.ndim == 0 or values.dtype.names:
        return {}
    turn = TransposeCodec(order=np.roll(range(values.ndim), 1).tolist())
    inner = [turn, serializer(values, "big"), GzipCodec(), Crc32cCodec()]
    halves = tuple(size // 2 + 1 for size in chunks)
    codec = ShardingCodec(chunk_shape=halves, codecs=inner, index_location="start")
    return {"chunks": tuple(2 * size for size in halves), "serializer": codec, "compressors": None}


def fixed_text(values, kind):
    return {"dtype": f"{kind}12"} if is_text(values) else {}


dialect("index-first", 3, sharded)
dialect("blosc-3", 3, lambda *_: {"compressors": BloscCodec(shuffle="bitshuffle"), "chunk_key_encoding": {"name": "v2"}})
dotted = {"name": "default", "separator": "."}
dialect("plain-3", 3, lambda values, _: {"compressors": None, "chunk_key_encoding": dotted, **fixed_text(values, "U")})
for name, shuffle in [("lz4hc", 2), ("zstd", 0), ("zlib", 1), ("blosclz", 1)]:
    dialect(f"blosc-{name}", 2, lambda *_: {"compressors": numcodecs.Blosc(name, 9, shuffle)})
dialect("blosc-blocks", 2, lambda *_: {"compressors": numcodecs.Blosc("zstd", 1, 2, blocksize=1024)})
dialect("fortran", 2, lambda *_: {"compressors": numcodecs.Zstd(), "order": "F"})
nested = {"name": "v2", "separator": "/"}
dialect("nested", 2, lambda *_: {"compressors": numcodecs.GZip(), "chunk_key_encoding": nested})
dialect("lz4", 2, lambda values, _: {"compressors": numcodecs.LZ4(), **fixed_text(values, "<U")})
dialect(
    "big-endian",
    2,
    lambda values, _: {
        "compressors": numcodecs.Zlib(),
        "dtype": ">U12" if is_text(values) else values.dtype.newbyteorder(">"),
    },
)
shutil.make_archive(out / "zipped.zarr", "zip", out / "sound/default-3.zarr")
