package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;

/** The cases of a {@link Differential} that R has accepted: for each expression, a checksum of its inputs and results. */
final class Verdicts {
    private static final RdsOptions PLAIN =
            RdsOptions.defaults().withCompression(Compression.NONE).withWarnings(warning -> {});

    private final Path file;

    Verdicts(String name) {
        file = Path.of("src/test/resources/verdicts", name + ".txt");
    }

    void record(List<NamedList> cases) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, checksums(cases));
    }

    void requireAccepted(List<NamedList> cases) throws IOException {
        List<String> accepted = Files.readAllLines(file);
        assertThat(checksums(cases).stream().filter(line -> !accepted.contains(line)))
                .as("cases that differ from %s; if R agrees with them, record them with -Dbiocj.record=true", file)
                .isEmpty();
    }

    private static List<String> checksums(List<NamedList> cases) throws IOException {
        Map<String, CRC32> sums = new TreeMap<>();
        for (NamedList one : cases) {
            CRC32 sum =
                    sums.computeIfAbsent(one.get("expression", StringList.class).get(0), first -> new CRC32());
            // R judged that there was a refusal, not its wording.
            Rds.write(one.with("refusal", null), new CheckedOutputStream(OutputStream.nullOutputStream(), sum), PLAIN);
        }
        return sums.entrySet().stream()
                .map(entry -> "%08x %s".formatted(entry.getValue().getValue(), entry.getKey()))
                .toList();
    }
}
