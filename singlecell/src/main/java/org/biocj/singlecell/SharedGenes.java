package org.biocj.singlecell;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/**
 * The genes that cells share with a reference.
 *
 * @param rows for each of the cells' features, its row in the reference
 * @param respelt whether names were matched in spite of their spelling
 */
record SharedGenes(Positions rows, int count, boolean respelt) {
    /** An Ensembl ID, with any genome before it, any version after it, or a symbol on either side. */
    private static final Pattern ENSEMBL =
            Pattern.compile("(?:(.*?)[-_.:|]+)?(ENS[A-Z]*[GT]\\d{11})(?:\\.\\d+(?![^-_.:|]))?(?:[-_.:|](.+))?");
    /** Cell Ranger puts the genome's name first if there are several. */
    private static final Pattern GENOME = Pattern.compile("^(GRC[A-Z]\\d+|HG\\d\\d|MM\\d\\d)[-_]+");

    /** By the pair of namings that shares the most. Spelling counts, unless a tenth more is shared without it. */
    static SharedGenes of(List<StringList> ours, List<StringList> theirs, int featureCount) {
        SharedGenes exact = best(ours, theirs, featureCount, false);
        if (1.1 * exact.count >= Math.min(featureCount, exact.rows.length()) && exact.count > 0) {
            return exact;
        }
        SharedGenes loose = best(respelt(ours), respelt(theirs), featureCount, true);
        return loose.count > 1.1 * exact.count ? loose : exact;
    }

    /** Fewer genes than this point to another species or another kind of name, or are too few to correlate. */
    int usualLeast(int featureCount) {
        int smaller = Math.min(rows.length(), featureCount);
        int larger = Math.max(rows.length(), featureCount);
        return Math.max(smaller / 10, Math.max(Math.min(200, smaller / 2), Math.min(30, larger / 2)));
    }

    private static SharedGenes best(List<StringList> ours, List<StringList> theirs, int featureCount, boolean respelt) {
        SharedGenes best = new SharedGenes(Positions.adopt(featureCount, new int[0]), 0, respelt);
        for (StringList own : ours) {
            for (StringList other : theirs) {
                int[] rows = firstWithFirst(own, other);
                int count = (int) Arrays.stream(rows).filter(row -> row >= 0).count();
                best = count > best.count ? new SharedGenes(Positions.adopt(featureCount, rows), count, respelt) : best;
            }
        }
        return best;
    }

    /** Each naming as IDs and as symbols, since a name such as CD79A_ENSG00000105369 is both. */
    private static List<StringList> respelt(List<StringList> namings) {
        return namings.stream()
                .flatMap(
                        names -> Stream.of(names.map(name -> plain(name, true)), names.map(name -> plain(name, false))))
                .distinct()
                .toList();
    }

    /** Seurat turns underscores into dashes, and R's make.names turns dashes into points. */
    private static String plain(String name, boolean id) {
        String upper = GENOME.matcher(name.strip().toUpperCase(Locale.ROOT)).replaceFirst("");
        Matcher parts = ENSEMBL.matcher(upper);
        String chosen = parts.matches()
                ? Stream.of(id ? 2 : 1, 3, 2)
                        .map(parts::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                : upper;
        return chosen.replace('_', '-').replace('.', '-');
    }

    /** Of a repeated name only the first counts, and a missing or empty one matches nothing. */
    private static int[] firstWithFirst(StringList ours, StringList theirs) {
        Names own = Names.from(ours);
        Names other = Names.from(theirs);
        int[] rows = new int[ours.length()];
        Arrays.setAll(rows, row -> {
            String name = own.getOrNull(row);
            return name == null || name.isEmpty() || own.indexOf(name) != row ? Positions.MISSING : other.indexOf(name);
        });
        return rows;
    }
}
