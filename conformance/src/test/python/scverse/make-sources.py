"""Has anndata write files to start round trips from. Usage: make-sources.py FOLDER [NAME=FILE.h5ad...]

Each source becomes NAME.h5ad, NAME.v3.zarr and NAME.v2.zarr. Unless it is empty, NAME.subset has a line with positions of
some of its cells, and one of genes. Without files, the sources are the oddities and the result of scanpy's pipeline.
"""
import os
import shutil
import sys
from pathlib import Path

# Compiling takes far longer than these few cells do.
os.environ["NUMBA_DISABLE_JIT"] = "1"
import anndata
import numpy as np
from scipy import sparse

import oddities

AS_IT_IS = {"convert_strings_to_categoricals": False}


def analyzed():
    import pipeline

    random = np.random.default_rng(1)
    means = random.lognormal(0, 1, (3, 100)).repeat(20, axis=0)
    data = anndata.AnnData(sparse.csr_matrix(random.poisson(means), dtype="float32"))
    data.obs_names = "cell" + data.obs_names
    data.var_names = "gene" + data.var_names
    data = pipeline.analyze(data)
    # Plots leave colours and positions behind.
    pipeline.plot(data)
    return data


def write_companions(data, prefix):
    if 0 not in data.shape:
        Path(prefix + ".subset").write_text(("3,0,1" if data.n_obs > 3 else "1") + "\n2,0")
    for version in (3, 2):
        with anndata.settings.override(zarr_write_format=version):
            data.write_zarr(f"{prefix}.v{version}.zarr", **AS_IT_IS)


os.chdir(sys.argv[1])
files = dict(argument.split("=", 1) for argument in sys.argv[2:])
for name, file in files.items():
    shutil.copyfile(file, name + ".h5ad")
    write_companions(anndata.read_h5ad(file), name)
for make in [] if files else [*oddities.ALL, analyzed]:
    made = make()
    made.write_h5ad(make.__name__ + ".h5ad", **AS_IT_IS)
    write_companions(made, make.__name__)
