package org.biocj.io.arrow;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** One line of the manifest that announces a table. Nothing in it is trusted. */
record Event(JsonNode line) {
    static final String FILE = "file_arrow_ipc_v1";
    static final String SHARED_MEMORY = "shm_arrow_stream_v1";
    static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss[XXX][XX]", Locale.ROOT);

    static String timestamp(Instant time) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxx", Locale.ROOT)
                .format(time.atOffset(ZoneOffset.UTC));
    }

    boolean isReady() {
        return line.path("status").asText().equals("ready")
                && line.hasNonNull("id")
                && line.hasNonNull("table_name")
                && payload().hasNonNull("locator");
    }

    String id() {
        return line.path("id").asText();
    }

    String name() {
        return line.path("table_name").asText();
    }

    String producer() {
        return line.path("producer").asText("");
    }

    String transport() {
        return payload().path("transport").asText();
    }

    String locator() {
        return payload().path("locator").asText();
    }

    long bytes() {
        return payload().path("data_size").asLong(-1);
    }

    Optional<Instant> expiry() {
        try {
            return Optional.of(OffsetDateTime.parse(payload().path("expires_at").asText(), TIME)
                    .toInstant());
        } catch (DateTimeException none) {
            return Optional.empty();
        }
    }

    TableExchange.Entry entry() {
        JsonNode shape = payload().path("shape");
        return new TableExchange.Entry(
                name(), producer(), shape.path(0).asLong(), shape.path(1).asInt(), bytes(), expiry());
    }

    private JsonNode payload() {
        return line.path("payload");
    }
}
