package org.biocj.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.Hits;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * Links among the rows, or among the cells, of an experiment. As a column it has a row for each node, so that taking
 * rows keeps the links between the chosen nodes and renumbers them.
 */
public final class Pairs implements Column {
    private final @Nullable Adjacency adjacency;
    private volatile @Nullable Hits hits;

    private Pairs(Hits hits) {
        this.hits = hits;
        adjacency = null;
    }

    private Pairs(Adjacency adjacency) {
        this.adjacency = adjacency;
    }

    /** Links whose two ends point into the same nodes. They are kept sorted, as in R. */
    public static Pairs of(Hits hits) {
        Sizes.require(
                "Pairs",
                "the target of the hits",
                hits.to().sourceLength(),
                "node",
                hits.from().sourceLength());
        if (hits.from().hasMissing() || hits.to().hasMissing()) {
            throw new IllegalArgumentException("Pairs: a hit is missing, but each needs both its ends");
        }
        return new Pairs(sorted(hits));
    }

    /**
     * The links that a square matrix holds. The matrix may lie in a file: it is not read until the {@link #hits} are
     * needed, and taking nodes only subsets it.
     */
    public static Pairs fromAdjacency(Adjacency adjacency) {
        return new Pairs(adjacency);
    }

    /** Most graphs come sorted, and a sort would copy both ends of every link. */
    private static Hits sorted(Hits hits) {
        Positions from = hits.from();
        Positions to = hits.to();
        boolean isSorted = IntStream.range(1, hits.length())
                .allMatch(i ->
                        from.get(i - 1) == from.get(i) ? to.get(i - 1) <= to.get(i) : from.get(i - 1) < from.get(i));
        return isSorted ? hits : Bioc.sort(hits);
    }

    static BiocFrame requireAll(String operation, BiocFrame all, int nodeCount) {
        Sizes.require(operation, "the frame of pairs", all.rowCount(), "row", nodeCount);
        for (int i = 0; i < all.columnCount(); i++) {
            NamedParts.as(operation, NamedParts.label("column", all.columnNames(), i), all.column(i), Pairs.class);
        }
        return all;
    }

    /** The links. If they stand on a matrix, the first call reads it, and keeps 16 bytes for each link. */
    public Hits hits() {
        Hits known = hits;
        if (known == null) {
            known = sorted(Objects.requireNonNull(adjacency).readHits());
            hits = known;
        }
        return known;
    }

    /** The matrix that these links stand on, which a writer can stream. Empty if they were made from hits. */
    public Optional<Adjacency> adjacency() {
        return Optional.ofNullable(adjacency);
    }

    @Override
    public int length() {
        return adjacency != null ? adjacency.matrix().rowCount() : hits().from().sourceLength();
    }

    /** The links between the chosen nodes, sorted. A node that is chosen twice has its links twice. */
    @Override
    public Pairs take(Positions nodes) {
        if (nodes.isAllOf(length())) {
            return this;
        }
        if (adjacency != null && !nodes.hasMissing()) {
            return new Pairs(adjacency.take(nodes));
        }
        Hits links = hits();
        int[] first = new int[length()];
        int[] next = new int[nodes.length()];
        Arrays.fill(first, -1);
        for (int place = nodes.length() - 1; place >= 0; place--) {
            if (nodes.get(place) != Positions.MISSING) {
                next[place] = first[nodes.get(place)];
                first[nodes.get(place)] = place;
            }
        }
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        IntStream.Builder sources = IntStream.builder();
        for (int hit = 0; hit < links.length(); hit++) {
            for (int left = first[links.from().get(hit)]; left >= 0; left = next[left]) {
                for (int right = first[links.to().get(hit)]; right >= 0; right = next[right]) {
                    from.add(left);
                    to.add(right);
                    sources.add(hit);
                }
            }
        }
        BiocFrame data = links.elementMetadata()
                .take(Positions.adopt(links.length(), sources.build().toArray()));
        return new Pairs(sorted(link(nodes.length(), from.build(), to.build())
                .withElementMetadata(data)
                .withExtras(forms())));
    }

    @Override
    public Pairs concatenate(Inputs<?> inputs) {
        Inputs<Pairs> all = inputs.as(Pairs.class);
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        int nodesBefore = 0;
        for (Pairs pairs : all.list()) {
            for (int hit = 0; hit < pairs.hits().length(); hit++) {
                from.add(nodesBefore + pairs.hits().from().get(hit));
                to.add(nodesBefore + pairs.hits().to().get(hit));
            }
            nodesBefore += pairs.length();
        }
        BiocFrame data =
                all.map(pairs -> pairs.hits().elementMetadata()).relaxed().combineRows();
        Extras forms =
                Extras.combine(Extras.Along.ROWS, all.map(pairs -> pairs.hits().withExtras(pairs.forms())));
        return new Pairs(link(all.totalLength(), from.build(), to.build())
                .withElementMetadata(data)
                .withExtras(forms));
    }

    private Extras forms() {
        return Extras.NONE.withForms(hits().extras().forms());
    }

    private static Hits link(int nodeCount, IntStream from, IntStream to) {
        return Hits.of(Positions.adopt(nodeCount, from.toArray()), Positions.adopt(nodeCount, to.toArray()));
    }

    /** For each node, a list {@code to} of its partners, counted from 0, and a list for each metadata column. */
    @Override
    public List<ColumnPart> parts() {
        int[] counts = new int[length()];
        hits().from().stream().forEach(node -> counts[node]++);
        Partitioning byNode = Partitioning.fromLengths(IntegerList.adopt(counts));
        return hits().parts().stream()
                .skip(1)
                .map(part -> new ColumnPart(part.name(), CompressedList.of(part.values(), byNode)))
                .toList();
    }

    /** Never: a node that a join lacks simply has no links. */
    @Override
    public boolean isMissing(int node) {
        Objects.checkIndex(node, length());
        return false;
    }

    @Override
    public String cell(int node) {
        Objects.checkIndex(node, length());
        return "node";
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Pairs other && hits().equals(other.hits());
    }

    @Override
    public int hashCode() {
        return hits().hashCode();
    }

    @Override
    public String toString() {
        return hits().toString();
    }
}
