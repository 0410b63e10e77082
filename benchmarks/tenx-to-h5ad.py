"""What scanpy's read_10x_h5 and write_h5ad do, without the time to import scanpy. Usage: tenx-to-h5ad.py IN.h5 OUT.h5ad"""
import sys

import anndata
import h5py
import pandas as pd
from scipy import sparse

with h5py.File(sys.argv[1]) as file:
    group = file["matrix"]
    features = {name: group["features"][name][:].astype(str) for name in ("id", "name", "feature_type")}
    genes, cells = group["shape"][:]
    counts = sparse.csr_matrix((group["data"][:], group["indices"][:], group["indptr"][:]), shape=(cells, genes))
    obs = pd.DataFrame(index=group["barcodes"][:].astype(str))
var = pd.DataFrame(features).set_index("id")
anndata.AnnData(counts, obs=obs, var=var, dtype=counts.dtype).write_h5ad(sys.argv[2], compression="gzip")
