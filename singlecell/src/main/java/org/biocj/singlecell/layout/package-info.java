/** The optimisations behind UMAP and t-SNE. Not exported. */
package org.biocj.singlecell.layout;
