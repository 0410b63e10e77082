package org.biocj.rds.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.Extras;
import org.biocj.utils.StringList;

/**
 * Decides which of the attributes that rode along on a value are still true of it. All are, until its shape changes.
 * After that only those known not to depend on the shape are, and a subclass survives only with all of them.
 */
record Survival(Residue residue, Extras extras, boolean sameMapping, Optional<String> brokenPromise) {
    private static final Set<String> ALWAYS = Set.of(
            "elementType",
            "metadata",
            "label",
            "labels",
            "units",
            "comment",
            "levels",
            "tzone",
            "balanced",
            "format.spss",
            "format.stata",
            "format.sas",
            "display_width",
            "na_values",
            "na_range",
            "ptype",
            "drops",
            ".internal.selfref",
            ".S3Class",
            "crs",
            "precision");

    /** Facts about columns, such as the variance that each principal component explains. */
    private static final Set<String> WHILE_COLUMNS_STAY = Set.of(
            "percentVar",
            "varExplained",
            "rotation",
            "featureLoadings",
            "factorData",
            "stdev",
            "scaled:center",
            "scaled:scale",
            "spec",
            "variable.labels",
            "sf_column",
            "agr");

    /** Subclasses that R's own subsetting leaves as they are, with all their extra slots and attributes. */
    private static final Set<String> INERT_CLASSES = Set.of("DESeqDataSet", "DESeqTransform", "DESeqResults", "BSseq");

    /** S3 classes that need no attributes, and so can stay when a subclass of theirs goes. */
    private static final Set<String> BARE_CLASSES = Set.of("tbl_df", "tbl", "data.table", "data.frame");

    RNode applyTo(RNode node, Consumer<String> warn) {
        List<String> classes = Residue.classes(residue.unclaimed());
        Map<String, RNode> kept = new LinkedHashMap<>(residue.unclaimed().asMap());
        List<String> dropped = new ArrayList<>();
        kept.forEach((name, value) -> {
            if (!name.equals("class")
                    && !(name.equals("contrasts") ? fitLevels(value, node) : holds(name, value, classes))) {
                dropped.add(name);
            }
        });
        boolean classGoes =
                !dropped.isEmpty() || !sameMapping || hasOtherElements(classes) || brokenPromise.isPresent();
        kept.keySet().removeAll(dropped);
        if (classGoes && !classes.isEmpty()) {
            List<String> bare = sameMapping
                    ? classes.stream().filter(BARE_CLASSES::contains).toList()
                    : List.of();
            if (!bare.equals(classes)) {
                dropped.add(0, "class " + classes.get(0));
                kept.keySet().removeIf(name -> name.equals("class") || (residue.isS4() && !name.equals("metadata")));
                if (!bare.isEmpty()) {
                    kept.put("class", RString.of(StringList.copyOf(bare)));
                }
            }
        }
        if (!dropped.isEmpty()) {
            warn.accept("dropped " + String.join(", ", dropped)
                    + brokenPromise
                            .map(reason -> ": " + reason)
                            .orElse(", which may no longer fit the changed object"));
        }
        return sameMapping ? attach(node, kept) : node;
    }

    private boolean holds(String name, RNode value, List<String> classes) {
        // None of these can run parallel to rows or columns.
        boolean shapeless = value instanceof RClosure
                || value instanceof RSymbol
                || (value instanceof RPairList && value.flags().isObject());
        if (!sameMapping) {
            return value instanceof RSymbol
                    || name.equals("elementType")
                    || (value instanceof RList list && list.length() == 0);
        }
        return shapeless
                || (!extras.rowsChanged() && !extras.columnsChanged())
                || ALWAYS.contains(name)
                || (!extras.columnsChanged() && WHILE_COLUMNS_STAY.contains(name))
                || (!classes.isEmpty() && INERT_CLASSES.contains(classes.get(0)));
    }

    /** A factor's matrix of contrasts has a row for each level, in order, and named after it. */
    private boolean fitLevels(RNode contrasts, RNode node) {
        Optional<RNode> rowNames = contrasts
                .attributes()
                .get("dimnames")
                .or(() -> contrasts.attributes().get("Dimnames"))
                .map(names -> names instanceof RList list && list.length() > 0
                        ? list.values().get(0)
                        : names)
                .filter(RString.class::isInstance);
        Optional<RNode> levels = node.attributes().get("levels");
        boolean untouched = !extras.rowsChanged() && !extras.columnsChanged();
        return sameMapping
                && (untouched || contrasts instanceof RString || levels.isEmpty() || rowNames.equals(levels));
    }

    /** A typed SimpleList promises the class of its elements, which may have been replaced. */
    private boolean hasOtherElements(List<String> classes) {
        return extras.columnsChanged() && !classes.isEmpty() && classes.get(0).matches("Simple.+List");
    }

    private RNode attach(RNode node, Map<String, RNode> kept) {
        Attributes attributes = node.attributes();
        for (Map.Entry<String, RNode> entry : kept.entrySet()) {
            attributes = attributes.with(entry.getKey(), entry.getValue());
        }
        if (node instanceof RVector vector) {
            RVector restored = vector.withAttributes(attributes);
            return residue.isS4() && kept.containsKey("class") ? restored.asS4() : restored;
        }
        return node instanceof RS4 object ? object.withAttributes(attributes) : node;
    }
}
