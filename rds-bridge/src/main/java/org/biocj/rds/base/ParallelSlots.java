package org.biocj.rds.base;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Positions;

/**
 * An S4 vector that has no Java class, but of which we know the slots that have a value for each row.
 *
 * @param rest the object without those slots
 */
record ParallelSlots(RS4 rest, BiocFrame slots) {
    private record Family(Set<String> fixed, List<String> parallel) {
        boolean describes(RS4 object) {
            Set<String> others = new HashSet<>(object.attributes()
                    .without("class", "metadata", "elementType")
                    .names());
            return parallel.stream().allMatch(others::remove) && others.equals(fixed);
        }
    }

    /** S4Vectors' Pairs and Factor, and IRanges' Views. */
    private static final List<Family> FAMILIES = List.of(
            new Family(Set.of(), List.of("first", "second", "NAMES", "elementMetadata")),
            new Family(Set.of("levels"), List.of("index", "elementMetadata")),
            new Family(Set.of("subject"), List.of("ranges", "elementMetadata")));

    /** Empty if the object has any slot that is not known. */
    static Optional<ParallelSlots> read(NodeReader in, int rowCount) {
        if (!(in.node() instanceof RS4 object)) {
            return Optional.empty();
        }
        return FAMILIES.stream()
                .filter(family -> family.describes(object))
                .findFirst()
                .map(family -> split(object, family, in, rowCount))
                .filter(known -> known.slots.columns().stream().noneMatch(OpaqueColumn.class::isInstance));
    }

    private static ParallelSlots split(RS4 object, Family family, NodeReader in, int rowCount) {
        BiocFrame.Builder builder = BiocFrame.builder().rowCount(rowCount);
        for (String name : family.parallel()) {
            in.peek(name).ifPresent(slot -> builder.column(name, FrameColumns.column(slot, rowCount)));
        }
        BiocFrame slots = builder.build();
        String[] names = slots.columnNames().values().stream().toArray(String[]::new);
        return new ParallelSlots(object.withAttributes(object.attributes().without(names)), slots);
    }

    /** Empty if a row is missing, which these classes cannot hold. */
    Optional<ParallelSlots> take(Positions rows) {
        return rows.hasMissing() ? Optional.empty() : Optional.of(new ParallelSlots(rest, slots.take(rows)));
    }

    /** Empty unless all agree in the rest, such as their levels. */
    static Optional<ParallelSlots> combine(List<ParallelSlots> all) {
        RS4 rest = all.get(0).rest;
        return all.stream().allMatch(each -> each.rest.equals(rest))
                ? Optional.of(new ParallelSlots(
                        rest,
                        Bioc.combineRows(all.stream().map(ParallelSlots::slots).toList())))
                : Optional.empty();
    }

    RNode write(NodeWriter out) {
        RS4 object = rest;
        for (int i = 0; i < slots.columnCount(); i++) {
            String name = slots.columnNames().get(i);
            Column slot = slots.column(i);
            object = object.withAttribute(name, out.write("@" + name, slot));
        }
        return object;
    }
}
