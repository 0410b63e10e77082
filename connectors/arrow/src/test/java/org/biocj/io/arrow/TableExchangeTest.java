package org.biocj.io.arrow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableExchangeTest {
    @TempDir
    Path folder;

    private static BiocFrame frame(int value) {
        return BiocFrame.builder().column("n", IntegerList.of(value)).build();
    }

    @Test
    void waitsForATableAndTakesTheLatest() throws Exception {
        TableExchange exchange = TableExchange.at(folder.resolve("new"));
        assertThat(exchange.get("t", Duration.ofMillis(60))).isEmpty();
        FutureTask<Optional<BiocFrame>> waiting = new FutureTask<>(() -> exchange.get("t", Duration.ofMinutes(1)));
        new Thread(waiting).start();
        exchange.withLifetime(Duration.ZERO).send("t", frame(1));
        assertThat(waiting.get()).contains(frame(1));
        exchange.withLifetime(Duration.ofHours(1)).send("t", frame(2));
        assertThat(exchange.deleteExpired()).hasSize(1);
        assertThat(exchange.get("t")).contains(frame(2));
    }

    @Test
    void readsEventsWithPythonsBareNaN() throws IOException {
        TableExchange exchange = TableExchange.at(folder);
        exchange.send("t", frame(1));
        Path manifest = folder.resolve("manifest.jsonl");
        // As json.dumps writes them.
        String metadata = "{\"scores\": [NaN, Infinity, -Infinity], ";
        Files.writeString(manifest, metadata + Files.readString(manifest).substring(1));
        assertThat(exchange.get("t")).contains(frame(1));
    }

    @Test
    void deletesNothingButItsOwnPayloads() throws IOException {
        Path home = folder.resolve("exchange");
        Path payloads = Files.createDirectories(home.resolve("payloads"));
        Path outside = folder.resolve("id.arrow");
        Formats.write(frame(1), outside);
        Path link = Files.createSymbolicLink(payloads.resolve("id.arrow"), outside);
        Path other = Files.copy(outside, payloads.resolve("other.arrow"));
        Files.createSymbolicLink(payloads.resolve("up"), folder);
        for (Object locator :
                List.of(outside, link, other, payloads + "/../../id.arrow", "../id.arrow", payloads + "/up/id.arrow")) {
            announce(home, "file_arrow_ipc_v1", locator, Files.size(outside));
        }
        announce(home, "shm_arrow_stream_v1", "../.." + outside, Files.size(outside));
        List<String> notes = new ArrayList<>();
        TableExchange exchange =
                TableExchange.at(home).withOptions(FormatOptions.defaults().withNotes(notes::add));
        assertThat(exchange.deleteExpired()).isEmpty();
        assertThat(List.of(outside, link, other)).allMatch(Files::exists);
        assertThat(notes).singleElement().asString().contains("other.arrow is kept");
        assertThatThrownBy(() -> exchange.get("t")).hasMessageContaining("is not one of this exchange's");

        Files.delete(link);
        Files.copy(outside, link);
        assertThat(exchange.deleteExpired()).hasSize(1);
        assertThat(link).doesNotExist();
    }

    @Test
    void doesNotFollowALinkedPayloadFolder() throws IOException {
        Path home = Files.createDirectory(folder.resolve("exchange"));
        Path outside = folder.resolve("id.arrow");
        Formats.write(frame(1), outside);
        Files.createSymbolicLink(home.resolve("payloads"), folder);
        announce(home, "file_arrow_ipc_v1", home.resolve("payloads/id.arrow"), Files.size(outside));
        announce(home, "file_arrow_ipc_v1", "payloads/id.arrow", Files.size(outside));
        assertThat(TableExchange.at(home).deleteExpired()).isEmpty();
        assertThat(outside).exists();
    }

    private static void announce(Path home, String transport, Object locator, long size) throws IOException {
        String line = """
                {"version":1,"id":"id","table_name":"t","status":"ready","payload":{"transport":"%s",\
                "locator":"%s","data_size":%d,"expires_at":"2020-01-01T00:00:00+0900"}}
                """.formatted(transport, locator, size);
        Files.writeString(home.resolve("manifest.jsonl"), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
