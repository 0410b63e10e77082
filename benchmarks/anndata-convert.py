"""Converts with anndata, compressing as BiocJ does. Usage: anndata-convert.py IN.h5|IN.h5ad|IN.zarr OUT.h5ad|OUT.zarr"""
import sys

import anndata
import h5py
import pandas as pd
from scipy import sparse
from zarr.codecs import ZstdCodec


def read_tenx(path):
    """What scanpy's read_10x_h5 does, without the time to import scanpy."""
    with h5py.File(path) as file:
        group = file["matrix"]
        features = {name: group["features"][name][:].astype(str) for name in ("id", "name", "feature_type")}
        genes, cells = group["shape"][:]
        counts = sparse.csr_matrix((group["data"][:], group["indices"][:], group["indptr"][:]), shape=(cells, genes))
        obs = pd.DataFrame(index=group["barcodes"][:].astype(str))
    return anndata.AnnData(counts, obs=obs, var=pd.DataFrame(features).set_index("id"))


source, target = sys.argv[1:]
data = {"h5": read_tenx, "h5ad": anndata.read_h5ad, "zarr": anndata.read_zarr}[source.rsplit(".")[-1]](source)
if target.endswith(".zarr"):
    anndata.io.write_zarr(target, data, compressors=ZstdCodec(level=1))
else:
    anndata.io.write_h5ad(target, data, compression="gzip", compression_opts=1, shuffle=True)
