"""The steps and plots of scanpy's tutorials, for a small number of cells."""
import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
import scanpy as sc

sc.settings.autoshow = False


def analyze(data):
    data.var_names_make_unique()
    data.var["mt"] = data.var_names.str.startswith("MT-")
    sc.pp.calculate_qc_metrics(data, qc_vars=["mt"], percent_top=[20], inplace=True)
    sc.pp.filter_cells(data, min_genes=10)
    sc.pp.filter_genes(data, min_cells=3)
    data.layers["counts"] = data.X.copy()
    sc.pp.normalize_total(data)
    sc.pp.log1p(data)
    sc.pp.highly_variable_genes(data, n_top_genes=50)
    sc.tl.score_genes(data, data.var_names[:5], ctrl_size=10, n_bins=5)
    data.raw = data
    data = data[:, data.var.highly_variable].copy()
    sc.pp.regress_out(data, ["total_counts"])
    sc.pp.scale(data, max_value=10)
    sc.pp.pca(data, n_comps=10)
    sc.pp.neighbors(data, n_neighbors=10)
    sc.tl.leiden(data, flavor="igraph", n_iterations=2)
    sc.tl.paga(data)
    sc.tl.umap(data, maxiter=10)
    sc.tl.dendrogram(data, "leiden")
    sc.tl.rank_genes_groups(data, "leiden", method="wilcoxon", pts=True)
    return data


def plot(data):
    """Draws what `analyze` found."""
    gene = data.var_names[0]
    sc.pl.violin(data, "total_counts", groupby="leiden")
    sc.pl.scatter(data, "total_counts", "n_genes_by_counts", color="pct_counts_mt")
    sc.pl.highly_variable_genes(data)
    sc.pl.pca(data, color=gene, annotate_var_explained=True)
    sc.pl.pca_loadings(data, components=[1, 2])
    sc.pl.umap(data, color=["leiden", gene], edges=True)
    sc.pl.paga(data)
    sc.pl.rank_genes_groups(data, n_genes=3)
    sc.pl.rank_genes_groups_dotplot(data, n_genes=2)
    sc.pl.heatmap(data, data.var_names[:3], "leiden", dendrogram=True)
    plt.close("all")
