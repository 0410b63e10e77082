package org.biocj.rds.wire;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;

/** Names the things that people mistake for R's files. */
final class ForeignFiles {
    static final int START_LENGTH = 512;

    private static final Map<String, String> BY_MAGIC = Map.of(
            "version https://git-lfs", "a Git LFS pointer; fetch the real file with \"git lfs pull\"",
            "/annex/objects/", "a git-annex pointer; fetch the real file with \"git annex get\"",
            "\013\016\012\014", "a .qs file; load it with R's qs package and save it with saveRDS",
            "\013\016\012\301", "a .qs2 file; load it with R's qs2 package and save it with saveRDS",
            "\013\016\012\315", "a qdata file; load it with R's qs2 package and save it with saveRDS",
            "\211HDF\r\n", "an HDF5 file",
            "PK\003\004", "a zip archive; unpack it first",
            "PAR1", "a Parquet file",
            "%PDF", "a PDF document");

    private ForeignFiles() {}

    /** Says what a file is, from its first uncompressed bytes as Latin-1. */
    static String explain(String start) {
        if (start.isEmpty()) {
            return "the file is empty";
        } else if (start.matches("(?s)RD[ABX]1\\s.*")) {
            return "the workspace is in version 1 of the format, from before R 1.4; load and save it in R";
        }
        return "not an R data file: it is " + identify(start);
    }

    private static String identify(String start) {
        for (Map.Entry<String, String> known : BY_MAGIC.entrySet()) {
            if (start.startsWith(known.getKey())) {
                return known.getValue();
            }
        }
        String lower = start.toLowerCase(Locale.ROOT);
        if (lower.contains("<!doctype html") || lower.contains("<html")) {
            return "an HTML page, perhaps from a failed download";
        } else if (start.startsWith("ustar", 257)) {
            return "a tar archive; unpack it first";
        } else if (start.startsWith("\037\213")) {
            return "compressed twice; decompress it once first";
        } else if (start.chars().allMatch(c -> c >= ' ' || (c >= '\t' && c <= '\r'))) {
            String line = start.strip().lines().findFirst().orElse("").replaceAll("[^ -~]", "?");
            return "text that starts with \"" + line.substring(0, Math.min(line.length(), 40)) + "\"";
        }
        byte[] first = start.substring(0, Math.min(start.length(), 8)).getBytes(StandardCharsets.ISO_8859_1);
        return "unknown data that starts with the bytes "
                + HexFormat.ofDelimiter(" ").formatHex(first);
    }
}
