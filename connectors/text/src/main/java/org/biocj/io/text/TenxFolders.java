package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;

/** Finds the counts below the folder of a run, or of the genomes of Cell Ranger 2. */
final class TenxFolders {
    private static final Pattern FILTERED =
            Pattern.compile("(sample_)?filtered(_(feature|peak|gene)_bc_matri(x|ces|ces_mex))?");
    private static final Pattern FILTERED_FILE = Pattern.compile("(sample_)?filtered_(feature|peak|gene)_bc_.*\\.h5");

    private TenxFolders() {}

    /** The folder itself if it holds a matrix, or else the one folder or HDF5 file below it that is meant. */
    static TenxPath choose(TenxPath folder, FormatOptions options) throws IOException {
        List<TenxPath> found = TenxFiles.hasSample(folder) ? List.of() : below(folder);
        if (found.isEmpty()) {
            return folder;
        }
        String names = Text.abridge(
                found.size(),
                i -> found.get(i)
                        .toString()
                        .substring(folder.toString().length())
                        .replaceFirst("^[/\\\\]", ""),
                ", ");
        if (found.size() > 1) {
            throw new IOException("the folder holds several matrices (" + names + "); open one of them");
        }
        options.skip("the counts are read from " + names);
        return found.get(0);
    }

    /** The filtered matrices of a run, or else the folders with a sample that lie directly in this one. */
    static List<TenxPath> below(TenxPath folder) throws IOException {
        for (TenxPath run : List.of(folder, folder.resolve("outs"), folder.resolve("count"))) {
            List<TenxPath> found = filtered(run);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return samplesIn(folder);
    }

    private static List<TenxPath> filtered(TenxPath run) throws IOException {
        List<String> names = run.names();
        List<TenxPath> found = new ArrayList<>();
        for (String name : names) {
            if (FILTERED.matcher(name).matches()) {
                TenxPath child = run.resolve(name);
                found.addAll(TenxFiles.hasSample(child) ? List.of(child) : samplesIn(child));
            }
        }
        return found.isEmpty()
                ? names.stream()
                        .filter(FILTERED_FILE.asMatchPredicate())
                        .map(run::resolve)
                        .filter(TenxPath::isFile)
                        .toList()
                : found;
    }

    private static List<TenxPath> samplesIn(TenxPath folder) throws IOException {
        List<TenxPath> found = new ArrayList<>();
        for (String name : folder.names()) {
            if (!name.startsWith(".") && TenxFiles.hasSample(folder.resolve(name))) {
                found.add(folder.resolve(name));
            }
        }
        return found;
    }
}
