package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;

/** Finds the counts below the folder of a run, or of the genomes of Cell Ranger 2. */
final class TenxFolders {
    private static final Pattern FILTERED =
            Pattern.compile("(sample_)?filtered(_(feature|peak|gene)_bc_matri(x|ces|ces_mex))?");
    private static final Pattern FILTERED_FILE = Pattern.compile("(sample_)?filtered_(feature|peak|gene)_bc_.*\\.h5");

    private TenxFolders() {}

    /** The folder itself if it holds a matrix, or else the one folder or HDF5 file below it that is meant. */
    static Path choose(Path folder, FormatOptions options) throws IOException {
        List<Path> found = TenxFiles.hasSample(folder) ? List.of() : below(folder);
        if (found.isEmpty()) {
            return folder;
        }
        String names =
                Text.abridge(found.size(), i -> folder.relativize(found.get(i)).toString(), ", ");
        if (found.size() > 1) {
            throw new IOException("the folder holds several matrices (" + names + "); open one of them");
        }
        options.warn("the counts are read from " + names);
        return found.get(0);
    }

    /** The filtered matrices of a run, or else the folders with a sample that lie directly in this one. */
    static List<Path> below(Path folder) throws IOException {
        for (Path run : List.of(folder, folder.resolve("outs"), folder.resolve("count"))) {
            List<Path> found = filtered(run);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return samplesIn(folder);
    }

    private static List<Path> filtered(Path run) throws IOException {
        List<String> names = TenxFiles.names(run);
        List<Path> found = new ArrayList<>();
        for (String name : names) {
            if (FILTERED.matcher(name).matches()) {
                Path child = run.resolve(name);
                found.addAll(TenxFiles.hasSample(child) ? List.of(child) : samplesIn(child));
            }
        }
        return found.isEmpty()
                ? names.stream()
                        .filter(FILTERED_FILE.asMatchPredicate())
                        .map(run::resolve)
                        .filter(Files::isRegularFile)
                        .toList()
                : found;
    }

    private static List<Path> samplesIn(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        for (String name : TenxFiles.names(folder)) {
            if (!name.startsWith(".") && TenxFiles.hasSample(folder.resolve(name))) {
                found.add(folder.resolve(name));
            }
        }
        return found;
    }
}
