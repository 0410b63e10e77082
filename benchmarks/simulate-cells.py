"""Simulates cells of known types, as Cell Ranger would store them. Usage: simulate-cells.py PREFIX CELLS

PREFIX.h5 gets the counts of 20,000 genes, of which a cell shows about 1,500. PREFIX.truth.tsv gets each cell's type.
"""
import sys

import h5py
import numpy as np

GENES = 20_000
MITOCHONDRIAL = 13
# Percent of the cells in each type. The types of a lineage differ less than the lineages do.
LINEAGES = [[22, 14, 3], [17, 6, 1], [12, 9, 2], [8, 4, 2]]
URN = 1 << 22

prefix, cell_count = sys.argv[1], int(sys.argv[2])
random = np.random.default_rng(17)


def regulated(expression, gene_count, log_spread):
    changed = expression.copy()
    changed[random.choice(GENES, gene_count, replace=False)] *= random.lognormal(0, log_spread, gene_count)
    return changed


def urn(expression):
    """Genes in proportion to their expression, so that drawing a read is one look-up."""
    expression[:MITOCHONDRIAL] = expression[MITOCHONDRIAL:].sum() / 20 / MITOCHONDRIAL
    return random.choice(GENES, URN, p=expression / expression.sum()).astype("i2")


ancestor = random.lognormal(0, 2, GENES)
urns = []
for lineage in LINEAGES:
    founder = regulated(ancestor, 1500, 1.2)
    urns += [urn(regulated(founder, 600, 1)) for _ in lineage]
urns = np.array(urns)
types = random.choice(len(urns), cell_count, p=np.ravel(LINEAGES) / 100)
depths = random.lognormal(np.log(2850), 0.35, cell_count).astype(int)

with h5py.File(prefix + ".h5", "w") as file:
    vectors = [file.create_dataset("matrix/" + name, (0,), kind, maxshape=(None,), chunks=(80_000,), shuffle=True, compression=4)
               for name, kind in [("indices", "i8"), ("data", "i4")]]
    ends = [0]
    for block in np.array_split(np.arange(cell_count), cell_count // 2000 + 1):
        cells = [np.unique(urns[types[cell], random.integers(URN, size=depths[cell])], return_counts=True) for cell in block]
        start = ends[-1]
        ends += list(start + np.cumsum([len(genes) for genes, _ in cells]))
        for vector, pieces in zip(vectors, zip(*cells)):
            vector.resize((ends[-1],))
            vector[start:] = np.concatenate(pieces)
    file["matrix/indptr"] = ends
    file["matrix/shape"] = np.int32([GENES, cell_count])
    file["matrix/barcodes"] = np.bytes_([f"cell{cell}" for cell in range(cell_count)])
    file["matrix/features/id"] = np.bytes_([f"feature{gene}" for gene in range(GENES)])
    file["matrix/features/name"] = np.bytes_([("MT-" if gene < MITOCHONDRIAL else "GENE") + str(gene) for gene in range(GENES)])
    file["matrix/features/feature_type"] = np.bytes_(["Gene Expression"] * GENES)

with open(prefix + ".truth.tsv", "w") as truth:
    print("cell\ttype", *(f"cell{cell}\t{kind}" for cell, kind in enumerate(types)), sep="\n", file=truth)
