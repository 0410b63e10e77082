package org.biocj.rds.edits;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.parts.LiteralParts;
import org.biocj.utils.Bioc;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Factor;
import org.biocj.utils.Positions;

/** What the subsetting methods of some containers do besides letting their parts follow. */
final class SubsetAdjustments {
    private static final RNode EMPTY_FRAME = RList.of()
            .withAttribute("names", RString.of())
            .withAttribute("row.names", RInteger.of())
            .withAttribute("class", RString.of("data.frame"));

    private SubsetAdjustments() {}

    /** Refuses what R refuses, and what gives an invalid object there. */
    static void requireAllowed(Container container, Along along, Positions taken) {
        String problem = "";
        if (taken.hasMissing()) {
            problem = "it cannot have missing " + Slot.noun(along);
        } else if (!container.lineage.follows(along)) {
            problem = "R allows no subset of its " + Slot.noun(along);
        } else if (container.lineage.knows("eSet") && taken.stream().distinct().count() < taken.length()) {
            problem = "its " + Slot.noun(along) + " need distinct names, so none can be taken twice";
        }
        if (!problem.isEmpty()) {
            throw new IllegalArgumentException(
                    "subset: the class is " + Nodes.className(container.in.node()) + ", and " + problem);
        }
    }

    static BiocFrame ofFrame(BiocFrame frame, ClassLineage lineage) {
        return lineage.knows("sample_data") ? withoutUnusedLevels(frame, name -> true) : frame;
    }

    /** The subset of a container, once its parts have followed. */
    static RNode after(Container before, NodeReader subset, Along along, Positions taken, NodeWriter out) {
        ClassLineage lineage = before.lineage;
        RNode whole = subset.node();
        if (lineage.knows("MSnSet")) {
            return edit(whole, "qual", node -> {
                if (subset.child("@qual", node).value() instanceof BiocFrame frame && frame.rowCount() > 0) {
                    out.warn("dropped the rows of qual, as MSnbase does in a subset");
                }
                return EMPTY_FRAME;
            });
        } else if (along == Along.ROWS) {
            return whole;
        } else if (lineage.knows("DGEList")) {
            return edit(whole, "samples", node -> withoutUnusedLevels(subset, node, "group"::equals, out));
        } else if (lineage.knows("MRexperiment")) {
            return edit(
                    whole,
                    "phenoData",
                    samples -> edit(samples, "data", node -> withoutUnusedLevels(subset, node, name -> true, out)));
        }
        return lineage.knows("MArrayLM") ? new LimmaCoefficients(subset, out).afterTaking(before.main(), taken) : whole;
    }

    private static RNode edit(RNode whole, String part, UnaryOperator<RNode> change) {
        return LiteralParts.find(whole, part)
                .map(found -> found.replace().apply(change.apply(found.node())))
                .orElse(whole);
    }

    private static RNode withoutUnusedLevels(NodeReader in, RNode node, Predicate<String> chosen, NodeWriter out) {
        return in.child("", node).value() instanceof BiocFrame frame
                ? out.write("", withoutUnusedLevels(frame, chosen))
                : node;
    }

    private static BiocFrame withoutUnusedLevels(BiocFrame frame, Predicate<String> chosen) {
        BiocFrame result = frame;
        for (String name : Bioc.dropMissing(frame.columnNames().values()).stream()
                .filter(chosen)
                .toList()) {
            if (frame.columnNames().contains(name) && frame.column(name) instanceof Factor factor) {
                result = result.withColumn(name, factor.dropUnusedLevels());
            }
        }
        return result;
    }
}
