package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;

/** Reads a list of features, and finds out what separates its columns and what each of them holds. */
final class TenxFeatures {
    private static final List<String> USUAL = List.of("ID", "Symbol", "Type", "Chromosome", "Start", "End");
    private static final Map<String, String> HEADINGS = Map.of("gene_id", "ID", "gene_name", "Symbol");
    private static final String GENES = "Gene Expression";
    private static final Set<String> TYPES = Set.of(
            GENES, "Antibody Capture", "CRISPR Guide Capture", "Multiplexing Capture", "Antigen Capture", "Peaks");

    /** A reference of several genomes puts a genome's name in front. */
    private static final Predicate<String> ENSEMBL =
            Pattern.compile("(.*_)?ENS[A-Z]*G[0-9][0-9.]*(_PAR_Y)?").asMatchPredicate();

    private TenxFeatures() {}

    /** A list that went through a spreadsheet or R may have lost its tabs. */
    static TenxList read(TenxPath file, FormatOptions options) throws IOException {
        Optional<Character> given = Settings.delimiter(options);
        if (given.isPresent()) {
            return split(file, given.get(), options);
        }
        TenxList whole = split(file, TenxList.usualDelimiter(file), options);
        for (char delimiter : new char[] {';', ',', ' '}) {
            if (delimiter != TenxList.usualDelimiter(file) && allHold(whole, delimiter)) {
                TenxList parts = split(file, delimiter, options);
                if (!areColumns(parts, delimiter)) {
                    throw Problem.doubt("every line has \"" + delimiter
                                    + "\", which may separate columns or be part of an ID")
                            .at(file.name())
                            .withRemedy(
                                    "use %s, or %s to keep each line whole",
                                    Setting.reading(
                                            "delimiter", delimiter == ' ' ? "space" : String.valueOf(delimiter)),
                                    Setting.reading("delimiter", "tab"))
                            .exception();
                }
                options.note(file.name() + " is read as separated by \"" + delimiter + "\", which every line has");
                return parts;
            }
        }
        return whole;
    }

    private static TenxList split(TenxPath file, char delimiter, FormatOptions options) throws IOException {
        if (delimiter != ' ' || file.hasEnding(".bed")) {
            return TenxList.read(file, delimiter, options);
        }
        // The third column, the type, has spaces of its own.
        List<String[]> lines = TenxList.read(file, '\t', options).columns().get(0).stream()
                .map(line -> line.split(" +", 3))
                .toList();
        return TenxList.of(
                file,
                List.of(),
                IntStream.range(0, 3)
                        .mapToObj(i -> StringList.generate(
                                lines.size(), row -> i < lines.get(row).length ? lines.get(row)[i] : null))
                        .toList());
    }

    private static boolean allHold(TenxList list, char delimiter) {
        return list.columns().size() == 1
                && list.length() > 0
                && list.columns().get(0).stream().allMatch(line -> line.indexOf(delimiter) > 0);
    }

    /** Names often hold spaces, so there the values must prove the columns. */
    private static boolean areColumns(TenxList parts, char delimiter) {
        List<StringList> columns = parts.columns();
        if (columns.stream().anyMatch(StringList::hasMissing)) {
            return false;
        }
        boolean hasIds =
                parts.file().hasEnding(".bed") || columns.stream().anyMatch(column -> count(column, ENSEMBL) > 0);
        if (delimiter == ' ' && !parts.file().hasEnding(".bed")) {
            return columns.size() == 3 ? count(columns.get(2), TYPES::contains) == parts.length() : hasIds;
        }
        return hasIds || Bioc.unique(columns.get(0)).length() == parts.length();
    }

    /** The columns under their names. The first holds the IDs. */
    static BiocFrame rowData(TenxList features, FormatOptions options) {
        List<String> names = options.setting("feature-columns")
                .map(given -> stated(given, features))
                .orElseGet(() -> features.header().isEmpty() ? byValues(features, options) : byHeader(features));
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
        if (features.header().isEmpty() || options.setting("feature-columns").isPresent()) {
            order.sort(Comparator.comparingInt(
                    i -> USUAL.contains(names.get(i)) ? USUAL.indexOf(names.get(i)) : USUAL.size()));
        }
        BiocFrame.Builder data = BiocFrame.builder();
        order.forEach(i -> data.column(names.get(i), features.columns().get(i).interned()));
        return data.build();
    }

    private static List<String> stated(String given, TenxList features) {
        List<String> names = List.of(given.split(",", -1));
        int width = features.columns().size();
        if (names.size() != width || !names.contains("ID") || Set.copyOf(names).size() != width) {
            throw Settings.bad(
                    "feature-columns",
                    given,
                    "a list of " + Text.count(width, "different name") + ", with ID among them,");
        }
        return names;
    }

    private static List<String> byHeader(TenxList features) {
        return IntStream.range(0, features.columns().size())
                .mapToObj(i -> HEADINGS.getOrDefault(features.heading(i), features.heading(i)))
                .toList();
    }

    /** Cell Ranger's order, unless Ensembl's IDs or the types of features stand elsewhere. */
    private static List<String> byValues(TenxList features, FormatOptions options) {
        List<StringList> columns = features.columns();
        int width = columns.size();
        int type = IntStream.range(0, width)
                .filter(i -> width > 1 && 2 * count(columns.get(i), TYPES::contains) > features.length())
                .findFirst()
                .orElse(-1);
        long genes = type < 0 ? features.length() : count(columns.get(type), GENES::equals);
        int id = ensemblColumn(columns, genes);
        if (id <= 0 && (type < 0 || type == 2)) {
            return IntStream.range(0, width)
                    .mapToObj(i -> i < USUAL.size() ? USUAL.get(i) : features.heading(i))
                    .toList();
        }
        String[] names = new String[width];
        Arrays.fill(names, "Symbol");
        if (type >= 0) {
            names[type] = "Type";
        }
        names[id >= 0 ? id : type == 0 ? 1 : 0] = "ID";
        int symbol = Arrays.asList(names).indexOf("Symbol");
        boolean isClear = symbol < 0
                || (id >= 0
                        && symbol == Arrays.asList(names).lastIndexOf("Symbol")
                        && count(columns.get(symbol), text -> text.chars().anyMatch(Character::isLetter)) > 0);
        if (!isClear) {
            throw Problem.doubt("its " + width
                            + " columns are not ID, symbol and type in that order, and no header names them")
                    .at(features.file().name())
                    .withRemedy(
                            "name each in turn, with ID, Symbol and Type among them, in %s",
                            Setting.reading("feature-columns", "NAMES"))
                    .exception();
        }
        options.note("the columns of " + features.file().name() + " are read as " + String.join(", ", names));
        return List.of(names);
    }

    /** The first column with the most of Ensembl's IDs, if over half of the genes have one there; or else -1. */
    private static int ensemblColumn(List<StringList> columns, long genes) {
        int found = -1;
        long most = genes / 2;
        for (int i = 0; i < columns.size(); i++) {
            long count = count(columns.get(i), text -> text.contains("ENS") && ENSEMBL.test(text));
            if (count > most) {
                most = count;
                found = i;
            }
        }
        return found;
    }

    private static long count(StringList column, Predicate<String> test) {
        return column.asList().stream()
                .filter(text -> text != null && test.test(text))
                .count();
    }
}
