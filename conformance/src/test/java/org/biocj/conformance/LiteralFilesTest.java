package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.WireFormat;
import org.biocj.rds.wire.Limits;
import org.biocj.rds.wire.Wire;
import org.biocj.rds.wire.WriteSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's files come back with the same uncompressed bytes. */
class LiteralFilesTest {
    @TempDir
    Path folder;

    @Test
    void theCasesComeBackUnchanged() throws IOException {
        assertUnchanged(Corpus.filesUnder(Corpus.cases()), 30);
    }

    @Test
    void theCorpusComesBackUnchanged() throws IOException {
        assertUnchanged(Corpus.filesUnder(Corpus.path("corpus")), 50);
    }

    @Test
    void theFilesOfRsInstallationComeBackUnchanged() throws IOException {
        List<Path> files = R.run("writeLines(unique(normalizePath(c(R.home(), R.home('share'), .libPaths()))))")
                .lines()
                .flatMap(root -> Corpus.filesUnder(Path.of(root)).stream())
                .distinct()
                .toList();
        assertUnchanged(files, 200);
    }

    private void assertUnchanged(List<Path> files, int atLeast) throws IOException {
        assertThat(files).hasSizeGreaterThanOrEqualTo(atLeast);
        List<Path> changed = new ArrayList<>();
        List<Path> asciiPairs = new ArrayList<>();
        for (Path path : files) {
            RFile file = parse(path);
            ByteArrayOutputStream ours = new ByteArrayOutputStream();
            Wire.unparse(file, ours, WriteSettings.of(Compression.NONE));
            if (file.header().format() == WireFormat.ASCII) {
                asciiPairs.add(path);
                asciiPairs.add(Files.write(folder.resolve("ascii" + asciiPairs.size()), ours.toByteArray()));
            } else if (!Arrays.equals(ours.toByteArray(), decompress(path))) {
                changed.add(path);
            }
        }
        assertThat(changed).isEmpty();
        // Text may spell a number in several ways, so R compares what it loads, in binary.
        assertThat(R.run("""
                contents <- function(path) {
                  workspace <- identical(readChar(con <- gzfile(path, "rb"), 2, TRUE), "RD")
                  close(con)
                  serialize(if (workspace) mget(load(path, into <- new.env()), into) else readRDS(path), NULL)
                }
                pairs <- matrix(commandArgs(TRUE), 2)
                for (i in seq_len(ncol(pairs))) if (!identical(contents(pairs[1, i]), contents(pairs[2, i]))) cat(pairs[1, i], "")
                """, asciiPairs.toArray())).isEmpty();
        System.out.println(files.size() + " files came back unchanged, " + asciiPairs.size() / 2 + " of them ASCII");
    }

    private static RFile parse(Path path) {
        try {
            return Wire.parse(path, Limits.DEFAULT);
        } catch (IOException e) {
            throw new UncheckedIOException(path.toString(), e);
        }
    }

    /** By commons-compress alone, which shares no code with our gzip reader or our detection. */
    static byte[] decompress(Path path) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            in.mark(2);
            boolean plain = "RXAB".indexOf(in.read()) >= 0 && in.read() != 'Z';
            in.reset();
            try (InputStream data = plain ? in : new CompressorStreamFactory(true).createCompressorInputStream(in)) {
                return data.readAllBytes();
            }
        }
    }
}
