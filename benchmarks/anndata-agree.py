"""Fails unless two AnnData files have the same counts, cells and genes. Usage: anndata-agree.py A B"""
import sys

import anndata

one, other = (anndata.read_zarr(path) if path.endswith(".zarr") else anndata.read_h5ad(path) for path in sys.argv[1:])
assert one.shape == other.shape and (one.X != other.X).sum() == 0, "the counts differ"
assert list(one.obs_names) == list(other.obs_names), "the cells differ"
assert list(one.var_names) == list(other.var_names), "the genes differ"
