package org.biocj.io.anndata.mapping;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The names of embeddings: scanpy looks for {@code X_umap}, and scater for {@code UMAP}. */
final class Embeddings {
    private static final String PREFIX = "X_";
    private static final Set<String> SCATER = Set.of("X_pca", "X_umap", "X_tsne");
    private static final Pattern KNOWN =
            Pattern.compile("(?i)pca|umap|t-?sne|harmony|corrected|mnn|diffmap|phate|lsi|ica|nmf|mds|scvi");

    private Embeddings() {}

    /** The key for a reduced dimension. */
    static String keyOf(String name) {
        return KNOWN.matcher(name).matches()
                ? PREFIX + name.toLowerCase(Locale.ROOT).replace("-", "")
                : name;
    }

    /** The name for an entry of obsm, among entries with these keys. */
    static String nameOf(String key, Collection<String> keys) {
        String name = SCATER.contains(key) ? key.substring(PREFIX.length()).toUpperCase(Locale.ROOT) : key;
        return keys.contains(name) ? key : name;
    }
}
