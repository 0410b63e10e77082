package org.biocj.utils.format.spi;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.biocj.experiments.Pairs;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Hits;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.spi.Text;

/** Knows what a column holds besides its rows, and tells of each loss once. */
final class Losses {
    private final Notices notices;
    private final String table;
    private final Set<String> told = new HashSet<>();

    /** The table's name is empty if it is all that the file holds. */
    Losses(Notices notices, String table) {
        this.notices = notices;
        this.table = table;
    }

    void warn(String path, String what) {
        tell(subject(path) + " " + what);
    }

    private void tell(String message) {
        if (told.add(message)) {
            notices.warn(message);
        }
    }

    private String subject(String path) {
        if (path.isEmpty()) {
            return table.isEmpty() ? "the table" : table;
        }
        return (table.isEmpty() ? "" : table + ": ") + "column " + Text.quote(path);
    }

    /** Warns of what no table has a place for. */
    void ofAnnotations(String path, Column column) {
        if (!Extras.on(column).isEmpty()) {
            String owner = path.isEmpty() && table.isEmpty() ? "" : " of " + subject(path);
            Extras.describe(column).ifPresent(extras -> tell("dropped " + extras + owner));
        }
        if (column instanceof BiocFrame frame) {
            ofMetadata(path, frame.metadata());
            ofColumns(path, "the data about its columns", frame.columnData());
        } else if (column instanceof CompressedList<?> list) {
            ofMetadata(path, list.metadata());
            ofColumns(path, "the metadata columns of its elements", list.elementMetadata());
        } else if (column instanceof Coverage<?> coverage) {
            ofMetadata(path, coverage.metadata());
            ofColumns(path, "the metadata columns of its elements", coverage.elementMetadata());
        } else if (column instanceof XStringSet set) {
            ofMetadata(path, set.metadata());
            ofAnnotations(path, set.elementMetadata());
        } else if (column instanceof IRanges ranges) {
            ofMetadata(path, ranges.metadata());
            ofAnnotations(path, ranges.elementMetadata());
        } else if (column instanceof GRanges ranges) {
            ofMetadata(path, ranges.metadata());
            ofAnnotations(path, ranges.elementMetadata());
            Seqinfo genome = ranges.seqinfo();
            if (Stream.<Column>of(genome.lengths(), genome.circular(), genome.genomes())
                    .anyMatch(facts -> !Bioc.isMissing(facts).allTrue())) {
                warn(path, "loses the lengths, circularity and genome of its sequences");
            }
        } else if (column instanceof Pairs pairs) {
            ofAnnotations(path, pairs.hits());
        } else if (column instanceof Hits hits) {
            ofAnnotations(path, hits.elementMetadata());
            warn(path, "becomes positions that count from 0, without the lengths of the query and the subject");
        }
    }

    private void ofMetadata(String path, NamedList metadata) {
        if (metadata.length() > 0) {
            warn(path, "loses its metadata" + listed(metadata.names()));
        }
    }

    private void ofColumns(String path, String what, BiocFrame data) {
        if (data.columnCount() > 0) {
            warn(path, "loses " + what + listed(data.columnNames()));
        }
    }

    private static String listed(Names names) {
        return names.isPresent() ? ": " + Text.abridge(names.length(), names::getOrNull, ", ") : "";
    }
}
