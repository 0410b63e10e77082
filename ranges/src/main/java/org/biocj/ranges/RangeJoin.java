package org.biocj.ranges;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** Turns the hits of a search into the query's ranges with the metadata columns of both sides, and of the hits. */
final class RangeJoin {
    private final GRanges query;
    private final BiocFrame subjectColumns;
    private final Hits hits;

    private RangeJoin(GRanges query, Subject subject, Hits hits) {
        this.query = query;
        this.subjectColumns = OverlapIndex.rangesOf(subject).elementMetadata().withRowNames(Names.NONE);
        this.hits = hits;
    }

    static RangeJoin byOverlap(String operation, GRanges query, Subject subject, Overlap rule) {
        return new RangeJoin(
                query,
                subject,
                OverlapSearch.of(operation, query, subject, rule).hits());
    }

    static RangeJoin byNearest(String operation, GRanges query, Subject subject) {
        return new RangeJoin(
                query, subject, NeighbourSearch.of(operation, query, subject).distanceToNearest(false));
    }

    GRanges inner() {
        return joined(hits.from(), hits.to(), hits.elementMetadata());
    }

    /** Relies on the hits being sorted by query. */
    GRanges left() {
        Positions from = hits.from();
        int[] rows = new int[Math.addExact(from.length(), query.length())];
        int[] hitOfRow = new int[rows.length];
        int size = 0;
        for (int row = 0, hit = 0; row < query.length(); row++) {
            do {
                boolean found = hit < from.length() && from.get(hit) == row;
                rows[size] = row;
                hitOfRow[size++] = found ? hit++ : Positions.MISSING;
            } while (hit < from.length() && from.get(hit) == row);
        }
        Hits padded = hits.take(Positions.adopt(from.length(), Arrays.copyOf(hitOfRow, size)));
        return joined(
                Positions.adopt(query.length(), Arrays.copyOf(rows, size)), padded.to(), padded.elementMetadata());
    }

    private GRanges joined(Positions rows, Positions subjectRows, BiocFrame hitColumns) {
        GRanges ranges = query.take(rows);
        BiocFrame own = ranges.elementMetadata();
        BiocFrame other = subjectColumns.take(subjectRows);
        StringList ownNames = own.columnNames().values();
        StringList otherNames = other.columnNames().values();
        StringList hitNames = hitColumns.columnNames().values();
        Set<String> all = new HashSet<>(Bioc.combine(ownNames, otherNames).asList());
        // A column of the hits keeps its name, so that a program finds it whatever the inputs hold.
        return ranges.withElementMetadata(Bioc.combineColumns(
                suffixed(own, ".x", Bioc.combine(otherNames, hitNames), all),
                suffixed(other, ".y", Bioc.combine(ownNames, hitNames), all),
                hitColumns));
    }

    /** A suffix is repeated until the name is not yet taken, as after an earlier join. */
    private static BiocFrame suffixed(BiocFrame columns, String suffix, StringList others, Set<String> taken) {
        Names clashing = Names.from(others);
        String[] names = new String[columns.columnCount()];
        for (int column = 0; column < names.length; column++) {
            names[column] = columns.columnNames().getOrNull(column);
            if (names[column] != null && clashing.contains(names[column])) {
                do {
                    names[column] += suffix;
                } while (!taken.add(names[column]));
            }
        }
        return columns.withColumnNames(Names.of(names));
    }
}
