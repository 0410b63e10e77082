package org.biocj.io.text;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;

/** The files of one sample, told by their names. The matrices go by the names of their assays. */
record TenxFiles(String sample, Map<String, TenxPath> matrices, TenxPath features, TenxPath barcodes, Cells cells) {
    private static final Pattern MATRIX = Pattern.compile("(.*)\\.mtx(\\.gz)?");
    private static final Pattern STEM = Pattern.compile("(.*)(matrix|(?<!un)spliced)(.*)");
    private static final Pattern FEATURES = Pattern.compile("(.*)(features|genes)\\.tsv(\\.gz)?");

    /** Which way the cells lie in the matrix file. */
    enum Cells {
        COLUMNS,
        ROWS,
        UNKNOWN
    }

    /** The names that a sample's files may have, without ".gz". */
    private record Naming(Map<String, String> matrices, List<String> features, List<String> barcodes, Cells cells) {
        Naming(String stem, List<String> features, List<String> barcodes, Cells cells) {
            this(Map.of("counts", stem + ".mtx"), features, barcodes, cells);
        }

        boolean holds(String matrix) {
            return matrices.containsValue(matrix.replaceFirst("\\.gz$", ""));
        }
    }

    static boolean hasMatrix(TenxPath folder) throws IOException {
        return folder.names().stream().anyMatch(MATRIX.asMatchPredicate());
    }

    static boolean hasSample(TenxPath folder) throws IOException {
        return !samples(folder).isEmpty();
    }

    /** Whether a file in a folder is a matrix of one of its samples, and has its barcodes there. */
    static boolean isListed(TenxPath folder, String matrix) throws IOException {
        return samples(folder).values().stream()
                .anyMatch(sample ->
                        sample.holds(matrix) && first(folder, sample.barcodes()).isPresent());
    }

    static TenxFiles find(TenxPath folder, FormatOptions options) throws IOException {
        Map<String, Naming> all = samples(folder);
        Optional<String> named = options.setting("matrix");
        String prefix = named.isPresent() ? "" : choose(all, options);
        Naming naming = named.isPresent() ? named(named.get(), all) : Objects.requireNonNull(all.get(prefix));
        Map<String, TenxPath> matrices = new LinkedHashMap<>();
        for (Map.Entry<String, String> matrix : naming.matrices().entrySet()) {
            matrices.put(matrix.getKey(), require(folder, List.of(matrix.getValue()), "matrix"));
        }
        List<String> features = options.setting("features").map(List::of).orElse(naming.features());
        if (options.setting("features").isEmpty() && first(folder, features).isEmpty()) {
            List<String> shared = sharedFeatures(folder);
            if (shared.size() == 1) {
                options.warn("the sample has no features of its own, so those of " + shared.get(0) + " are used");
                features = shared;
            }
        }
        return new TenxFiles(
                (prefix.isEmpty() ? folder : folder.resolve(prefix)).toString(),
                matrices,
                require(folder, features, "features"),
                require(folder, options.setting("barcodes").map(List::of).orElse(naming.barcodes()), "barcodes"),
                naming.cells());
    }

    /** A matrix that the user names has the lists of its sample, or else the plain ones. It is turned to fit them. */
    private static Naming named(String matrix, Map<String, Naming> samples) {
        Map<String, String> counts = Map.of("counts", matrix);
        return samples.values().stream()
                .filter(sample -> sample.holds(matrix))
                .map(sample -> new Naming(
                        counts,
                        sample.features(),
                        sample.barcodes(),
                        sample.cells() == Cells.ROWS ? Cells.ROWS : Cells.UNKNOWN))
                .findFirst()
                .orElseGet(() -> new Naming(counts, featureNames("", ""), barcodeNames("", ""), Cells.UNKNOWN));
    }

    /** The samples by their prefixes, which are the whole stem of the matrix if more follows the word "matrix". */
    private static Map<String, Naming> samples(TenxPath folder) throws IOException {
        Map<String, Naming> samples = new TreeMap<>();
        for (String name : folder.names()) {
            Matcher matrix = MATRIX.matcher(name);
            if (matrix.matches()) {
                addSample(folder, matrix.group(1), samples);
            }
        }
        return samples;
    }

    private static void addSample(TenxPath folder, String stem, Map<String, Naming> samples) {
        Matcher parts = STEM.matcher(stem);
        if (parts.matches()) {
            String before = parts.group(1);
            String after = parts.group(3);
            String key = after.isEmpty() ? before : stem;
            List<String> barcodes = barcodeNames(before, after);
            boolean listed = first(folder, barcodes).isPresent();
            if (parts.group(2).equals("matrix")) {
                if (listed || (after.isEmpty() && !has(folder, "cell_metadata.csv") && !isKallisto(folder, stem))) {
                    samples.put(key, new Naming(stem, featureNames(before, after), barcodes, Cells.COLUMNS));
                    return;
                }
            } else if (listed) {
                Map<String, String> layers = new LinkedHashMap<>();
                Stream.of("spliced", "unspliced", "ambiguous")
                        .filter(layer -> has(folder, before + layer + after + ".mtx"))
                        .forEach(layer -> layers.put(layer, before + layer + after + ".mtx"));
                samples.putIfAbsent(key, new Naming(layers, featureNames(before, after), barcodes, Cells.COLUMNS));
                return;
            }
        }
        // Parse Biosciences
        String start = stem.replaceFirst("(count_matrix|DGE)$", "");
        if (!start.equals(stem) && has(folder, start + "cell_metadata.csv")) {
            List<String> genes = List.of(start + "all_genes.csv", start + "genes.csv");
            samples.put(start, new Naming(stem, genes, List.of(start + "cell_metadata.csv"), Cells.ROWS));
        } else if (isKallisto(folder, stem)) {
            samples.put(
                    stem, new Naming(stem, List.of(stem + ".genes.txt"), List.of(stem + ".barcodes.txt"), Cells.ROWS));
        } else if (stem.endsWith("quants_mat") && has(folder, stem + "_rows.txt")) {
            // alevin
            samples.put(stem, new Naming(stem, List.of(stem + "_cols.txt"), List.of(stem + "_rows.txt"), Cells.ROWS));
        } else if (first(folder, barcodeNames(stem + "_", "")).isPresent() && !has(folder, stem + "_matrix.mtx")) {
            samples.put(
                    stem, new Naming(stem, featureNames(stem + "_", ""), barcodeNames(stem + "_", ""), Cells.UNKNOWN));
        }
    }

    private static boolean isKallisto(TenxPath folder, String stem) {
        return has(folder, stem + ".barcodes.txt");
    }

    private static List<String> featureNames(String before, String after) {
        return List.of(
                before + "features" + after + ".tsv",
                before + "genes" + after + ".tsv",
                before + "peaks" + after + ".bed",
                before + "features" + after + ".txt",
                before + "genes" + after + ".txt");
    }

    private static List<String> barcodeNames(String before, String after) {
        return List.of(before + "barcodes" + after + ".tsv", before + "barcodes" + after + ".txt");
    }

    /** The lists of features without a matrix or barcodes of their own: another sample's list may be another genome's. */
    private static List<String> sharedFeatures(TenxPath folder) throws IOException {
        return folder.names().stream()
                .map(FEATURES::matcher)
                .filter(Matcher::matches)
                .filter(name ->
                        !has(folder, name.group(1) + "matrix.mtx") && !has(folder, name.group(1) + "barcodes.tsv"))
                .map(Matcher::group)
                .toList();
    }

    private static String choose(Map<String, Naming> samples, FormatOptions options) throws IOException {
        List<String> all = List.copyOf(samples.keySet());
        if (all.isEmpty()) {
            throw new IOException("the folder has no matrix.mtx or matrix.mtx.gz; the settings matrix, features and"
                    + " barcodes name the files of another layout");
        }
        Optional<String> wanted = options.setting("prefix");
        List<String> found = wanted.filter(all::contains)
                .map(List::of)
                .orElseGet(() -> all.stream()
                        .filter(prefix -> prefix.startsWith(wanted.orElse("")))
                        .toList());
        List<String> plain = found.stream()
                .filter(prefix ->
                        Objects.requireNonNull(samples.get(prefix)).matrices().containsValue(prefix + "matrix.mtx"))
                .toList();
        if (found.size() > 1 && plain.size() == 1) {
            options.warn(plain.get(0) + "matrix.mtx is read; the setting prefix chooses another of "
                    + Text.abridge(all.size(), i -> Text.quote(all.get(i)), ", "));
            return plain.get(0);
        }
        if (found.size() != 1) {
            throw new IOException("the folder holds " + Text.count(all.size(), "sample") + " ("
                    + Text.abridge(all.size(), all::get, ", ") + "); choose one with the setting prefix");
        }
        return found.get(0);
    }

    private static boolean has(TenxPath folder, String name) {
        return first(folder, List.of(name)).isPresent();
    }

    private static Optional<TenxPath> first(TenxPath folder, List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.of(name + ".gz", name))
                .map(folder::resolve)
                .filter(TenxPath::isFile)
                .findFirst();
    }

    private static TenxPath require(TenxPath folder, List<String> names, String setting) throws IOException {
        return first(folder, names)
                .orElseThrow(() -> new IOException("the folder has no " + String.join(" or ", names)
                        + ", gzipped or not; the setting " + setting + " names another file"));
    }
}
