package org.biocj.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;

/** The files of one sample, told by their names. The matrices go by the names of their assays. */
record TenxFiles(String sample, Map<String, TenxPath> matrices, TenxPath features, TenxPath barcodes, Cells cells) {
    private static final Pattern MATRIX = Pattern.compile("(.*)\\.mtx");
    private static final Pattern STEM = Pattern.compile("(.*)(matrix|(?<!un)spliced)(.*)");
    private static final Pattern FEATURES = Pattern.compile("(.*)(features|genes)\\.tsv");

    /** Which way the cells lie in the matrix file. */
    enum Cells {
        COLUMNS,
        ROWS,
        UNKNOWN
    }

    /** The names that a sample's files may have, without the ending of a codec. */
    private record Naming(Map<String, String> matrices, List<String> features, List<String> barcodes, Cells cells) {
        Naming(String stem, List<String> features, List<String> barcodes, Cells cells) {
            this(Map.of("counts", stem + ".mtx"), features, barcodes, cells);
        }

        boolean holds(String matrix) {
            return matrices.containsValue(Codec.plainName(matrix));
        }
    }

    static boolean hasMatrix(TenxPath folder) throws IOException {
        return folder.names().stream().map(Codec::plainName).anyMatch(MATRIX.asMatchPredicate());
    }

    static boolean hasSample(TenxPath folder) throws IOException {
        return !samples(folder).isEmpty();
    }

    /** A matrix file with the lists that lie beside it, if its name makes it part of a sample that has both. */
    static Optional<TenxFiles> around(TenxPath folder, String matrix) throws IOException {
        for (Naming sample : samples(folder).values()) {
            Optional<TenxPath> features = first(folder, sample.features());
            Optional<TenxPath> barcodes = first(folder, sample.barcodes());
            if (sample.holds(matrix) && features.isPresent() && barcodes.isPresent()) {
                return Optional.of(new TenxFiles(
                        folder.resolve(matrix).toString(),
                        Map.of("counts", folder.resolve(matrix)),
                        features.get(),
                        barcodes.get(),
                        sample.cells()));
            }
        }
        return Optional.empty();
    }

    static TenxFiles find(TenxPath folder, FormatOptions options) throws IOException {
        Map<String, Naming> all = samples(folder);
        Optional<String> named = options.setting("matrix");
        String prefix = named.isPresent() ? "" : choose(all, options);
        Naming naming = named.isPresent() ? named(named.get(), all) : Objects.requireNonNull(all.get(prefix));
        Map<String, TenxPath> matrices = new LinkedHashMap<>();
        for (Map.Entry<String, String> matrix : naming.matrices().entrySet()) {
            matrices.put(matrix.getKey(), require(folder, List.of(matrix.getValue()), "matrix", options));
        }
        List<String> features = options.setting("features").map(List::of).orElse(naming.features());
        if (options.setting("features").isEmpty() && first(folder, features).isEmpty()) {
            List<String> shared = sharedFeatures(folder);
            if (shared.size() == 1) {
                options.note("the sample has no features of its own, so those of " + shared.get(0) + " are used");
                features = shared;
            }
        }
        return new TenxFiles(
                (prefix.isEmpty() ? folder : folder.resolve(prefix)).toString(),
                matrices,
                require(folder, features, "features", options),
                require(
                        folder,
                        options.setting("barcodes").map(List::of).orElse(naming.barcodes()),
                        "barcodes",
                        options),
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
            Matcher matrix = MATRIX.matcher(Codec.plainName(name));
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
                .map(Codec::plainName)
                .distinct()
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
        if (found.size() != 1) {
            throw new BadFileException(Problem.of(
                            found.isEmpty() ? Problem.Kind.INVALID : Problem.Kind.DOUBT,
                            "the folder holds " + Text.count(all.size(), "sample") + " ("
                                    + Text.abridge(
                                            all.size(),
                                            i -> all.get(i).isEmpty() ? "one without a prefix" : all.get(i),
                                            ", ")
                                    + ")")
                    .withRemedy("choose one, as with %s", Setting.reading("prefix", all.get(0))));
        }
        return found.get(0);
    }

    private static boolean has(TenxPath folder, String name) {
        return first(folder, List.of(name)).isPresent();
    }

    private static Optional<TenxPath> first(TenxPath folder, List<String> names) {
        return names.stream().flatMap(name -> copies(folder, name)).findFirst();
    }

    /** The file of this name, and those that add the ending of a codec. */
    private static Stream<TenxPath> copies(TenxPath folder, String name) {
        return TextFile.endings(name).stream().map(folder::resolve).filter(TenxPath::isFile);
    }

    private static TenxPath require(TenxPath folder, List<String> names, String setting, FormatOptions options)
            throws IOException {
        TenxPath file = first(folder, names)
                .orElseThrow(() -> new BadFileException(Problem.of(
                                Problem.Kind.INVALID,
                                "the folder has no " + String.join(" or ", names) + ", compressed or not")
                        .withRemedy("name another file with %s", Setting.reading(setting, "NAME"))));
        if (options.setting(setting).isEmpty()) {
            for (TenxPath copy :
                    copies(folder, Codec.plainName(file.name())).skip(1).toList()) {
                if (checksum(copy, options) != checksum(file, options)) {
                    throw new BadFileException(Problem.doubt(file.name() + " and " + copy.name() + " differ")
                            .withRemedy("choose one, as with %s", Setting.reading(setting, copy.name())));
                }
            }
        }
        return file;
    }

    private static long checksum(TenxPath file, FormatOptions options) throws IOException {
        try {
            return file.text(options).readBytes(in -> {
                CheckedInputStream summed = new CheckedInputStream(in, new CRC32());
                summed.transferTo(OutputStream.nullOutputStream());
                return summed.getChecksum().getValue();
            });
        } catch (IOException e) {
            throw file.locate(e);
        }
    }
}
