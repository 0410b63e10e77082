"""Called by make.R: writes a table of cells, with two annotations and then the counts, as an h5ad file."""
import sys

import anndata
import pandas
import scipy.sparse

table = pandas.read_csv(sys.argv[1], index_col=0)
counts = table.iloc[:, 2:]
by_gene = sys.argv[2].endswith("csc.h5ad")
matrix = (scipy.sparse.csc_matrix if by_gene else scipy.sparse.csr_matrix)(counts.values.astype("float32"))
cells = anndata.AnnData(matrix, obs=table.iloc[:, :2].copy(), var=pandas.DataFrame(index=counts.columns))
cells.write_h5ad(sys.argv[2], compression="lzf" if by_gene else "gzip")
