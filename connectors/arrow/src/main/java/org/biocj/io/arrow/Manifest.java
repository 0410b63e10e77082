package org.biocj.io.arrow;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** The append-only log of an exchange, one JSON object a line. */
record Manifest(Path folder) {
    // Python's json module writes NaN and Infinity bare.
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    // A file lock belongs to the whole process, so threads take turns here first.
    private static final Object APPENDING = new Object();

    Path file() {
        return folder.resolve("manifest.jsonl");
    }

    /** One write in append mode keeps the line whole even beside a writer whose kind of lock ignores ours. */
    void append(ObjectNode event) throws IOException {
        synchronized (APPENDING) {
            try (FileChannel lock = open(folder.resolve("manifest.lock"), StandardOpenOption.WRITE);
                    FileChannel log = open(file(), StandardOpenOption.APPEND)) {
                lock.lock(); // Closing the channel releases it.
                ByteBuffer line = StandardCharsets.UTF_8.encode((isTorn() ? "\n" : "") + event + "\n");
                log.write(line);
                if (line.hasRemaining()) {
                    throw new IOException("only part of an event could be written to " + file());
                }
            }
        }
    }

    private static FileChannel open(Path file, StandardOpenOption mode) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, mode, LinkOption.NOFOLLOW_LINKS);
    }

    private boolean isTorn() throws IOException {
        try (FileChannel log = FileChannel.open(file())) {
            ByteBuffer last = ByteBuffer.allocate(1);
            return log.size() > 0 && log.read(last, log.size() - 1) == 1 && last.get(0) != '\n';
        }
    }

    /** The events that announce a table, oldest first. */
    List<Event> ready() throws IOException {
        if (!Files.exists(file())) {
            return List.of();
        }
        // This reader replaces a character that was torn in two, where Files.lines would fail.
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file()), StandardCharsets.UTF_8))) {
            return reader.lines()
                    .flatMap(Manifest::parse)
                    .filter(Event::isReady)
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Stream<Event> parse(String line) {
        try {
            return Stream.of(new Event(JSON.readTree(line)));
        } catch (JsonProcessingException torn) {
            return Stream.empty();
        }
    }
}
