package org.biocj.io.arrow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.biocj.frame.BiocFrame;
import org.biocj.io.arrow.internal.ArrowFormat;
import org.biocj.utils.Column;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/**
 * Hands frames between processes on one machine through a folder, in the layout of Python's allye_data_connector.
 * Immutable: each {@code with} method returns a changed copy. Every look-up reads the whole manifest.
 */
public final class TableExchange {
    private static final long POLL_MILLIS = 50;

    /** How a table travels. */
    public enum Transport {
        /** As an Arrow file in the exchange's folder. */
        FILE,
        /** As an Arrow stream in shared memory, on Linux only. */
        SHARED_MEMORY
    }

    /** What the manifest says of a table. */
    public record Entry(
            String name, String producer, long rowCount, int columnCount, long bytes, Optional<Instant> expiry) {}

    private final Path folder;
    private final Transport transport;
    private final @Nullable Duration lifetime;
    private final @Nullable String producer;
    private final FormatOptions options;

    private TableExchange(
            Path folder,
            Transport transport,
            @Nullable Duration lifetime,
            @Nullable String producer,
            FormatOptions options) {
        this.folder = folder;
        this.transport = transport;
        this.lifetime = lifetime;
        this.producer = producer;
        this.options = options;
    }

    /** The exchange in a folder, which the first {@link #send} creates. Tables travel as files and never expire. */
    public static TableExchange at(Path folder) {
        return new TableExchange(folder.toAbsolutePath(), Transport.FILE, null, null, FormatOptions.defaults());
    }

    /** Sends tables this way. */
    public TableExchange withTransport(Transport way) {
        return new TableExchange(folder, way, lifetime, producer, options);
    }

    /** Lets {@link #deleteExpired} delete a table this long after it is sent, in whole seconds. */
    public TableExchange withLifetime(Duration duration) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("withLifetime: " + duration + " is negative");
        }
        return new TableExchange(folder, transport, duration, producer, options);
    }

    /** Gets and lists only the tables of one producer, such as "python", "allye" or our own "biocj". */
    public TableExchange withOnlyProducer(String name) {
        return new TableExchange(folder, transport, lifetime, name, options);
    }

    /** Takes the listeners and the setting "compress" from these options. */
    public TableExchange withOptions(FormatOptions newOptions) {
        return new TableExchange(folder, transport, lifetime, producer, newOptions);
    }

    /** Publishes a frame, which takes the place of any earlier one of that name. */
    public void send(String name, BiocFrame frame) throws IOException {
        if (transport == Transport.SHARED_MEMORY && !Files.isDirectory(Payloads.SHARED)) {
            throw new IOException("send: shared memory needs " + Payloads.SHARED + "; send a file instead");
        }
        Path files = new Payloads(folder).files();
        if (Files.isSymbolicLink(files)) {
            throw new IOException("send: " + files + " is a link, but a folder is expected");
        }
        Files.createDirectories(files);
        Manifest manifest = new Manifest(folder);
        String id = UUID.randomUUID().toString();
        ObjectNode event = Manifest.JSON
                .createObjectNode()
                .put("version", 1)
                .put("id", id)
                .put("table_name", name)
                .put("producer", "biocj")
                .put("status", "writing")
                .put("created_at", Event.timestamp(Instant.now()))
                .put("ttl_sec", lifetime == null ? null : Long.valueOf(lifetime.toSeconds()))
                .putNull("payload");
        ObjectNode metadata = event.putObject("metadata");
        manifest.append(event);
        try {
            event.set("payload", store(id, frame));
        } catch (IOException | RuntimeException e) {
            metadata.put("error", e.toString());
            manifest.append(event.put("status", "error"));
            throw e;
        }
        manifest.append(event.put("status", "ready"));
    }

    private ObjectNode store(String id, BiocFrame frame) throws IOException {
        Payloads payloads = new Payloads(folder);
        boolean shared = transport == Transport.SHARED_MEMORY;
        Path file = shared
                ? Payloads.SHARED.resolve(payloads.sharedName(id))
                : payloads.files().resolve(id + ".arrow");
        if (shared) {
            // Every user can look into shared memory, and the write keeps these permissions.
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        try {
            format(shared).write(frame, file, options);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
        Instant now = Instant.now();
        int columns = frame.columnCount() + (frame.rowNames().isPresent() ? 1 : 0);
        ObjectNode payload = Manifest.JSON
                .createObjectNode()
                .put("transport", shared ? Event.SHARED_MEMORY : Event.FILE)
                .put("locator", (shared ? file.getFileName() : file).toString())
                .put("data_size", Files.size(file));
        payload.putArray("shape").add(frame.rowCount()).add(columns);
        return payload.put("schema_sha256", schemaHash(frame))
                .put("created_at", Event.timestamp(now))
                .put("expires_at", lifetime == null ? null : Event.timestamp(now.plus(lifetime)));
    }

    private static String schemaHash(BiocFrame frame) {
        String schema =
                (frame.columnNames().isPresent() ? frame.columnNames().values().asList() : List.of()) + "|"
                        + frame.columns().stream().map(Column::typeName).toList();
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(schema.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    private static ArrowFormat format(boolean shared) {
        return shared ? new ArrowFormat.IpcStream() : new ArrowFormat.IpcFile();
    }

    /**
     * The latest table of a name, if there is one.
     *
     * @throws IOException if its payload is gone, damaged or outside the exchange
     */
    public Optional<BiocFrame> get(String name) throws IOException {
        Event event = latest().get(name);
        if (event == null) {
            return Optional.empty();
        }
        Path file = new Payloads(folder)
                .locate(event)
                .orElseThrow(() -> new IOException("get: the payload of \"" + name
                        + "\" is gone or is not one of this exchange's: " + event.transport() + " " + event.locator()));
        return Optional.of(format(event.transport().equals(Event.SHARED_MEMORY)).read(file, BiocFrame.class, options));
    }

    /** As {@link #get(String)}, but waits this long for the table to appear. */
    public Optional<BiocFrame> get(String name, Duration timeout) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Optional<BiocFrame> frame = get(name);
        while (frame.isEmpty() && Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) < 0) {
            Thread.sleep(POLL_MILLIS);
            frame = get(name);
        }
        return frame;
    }

    /** The latest table of each name, sorted by name. Expired ones stay in the manifest, and so in this list. */
    public List<Entry> list() throws IOException {
        return latest().values().stream().map(Event::entry).toList();
    }

    private Map<String, Event> latest() throws IOException {
        Map<String, Event> latest = new TreeMap<>();
        for (Event event : new Manifest(folder).ready()) {
            if (producer == null || producer.equals(event.producer())) {
                latest.put(event.name(), event);
            }
        }
        return latest;
    }

    /**
     * Deletes the payloads of expired tables, replaced ones too, and returns those tables. Whatever else the manifest
     * names is left alone.
     */
    public List<Entry> deleteExpired() throws IOException {
        Payloads payloads = new Payloads(folder);
        Instant now = Instant.now();
        Map<Path, Event> expired = new LinkedHashMap<>();
        Set<Path> live = new HashSet<>();
        for (Event event : new Manifest(folder).ready()) {
            Path file = payloads.locate(event).orElse(null);
            if (file == null) {
                continue;
            }
            if (event.expiry().map(now::isBefore).orElse(true)) {
                live.add(file);
            } else if (isPayload(payloads, event, file)) {
                expired.put(file, event);
            }
        }
        List<Entry> deleted = new ArrayList<>();
        for (Map.Entry<Path, Event> payload : expired.entrySet()) {
            if (!live.contains(payload.getKey()) && Files.deleteIfExists(payload.getKey())) {
                deleted.add(payload.getValue().entry());
            }
        }
        return List.copyOf(deleted);
    }

    private boolean isPayload(Payloads payloads, Event event, Path file) throws IOException {
        try {
            if (payloads.isPayloadOf(event, file)) {
                return true;
            }
            options.note(file + " is kept: it is not the payload that the manifest describes");
            return false;
        } catch (NoSuchFileException deletedMeanwhile) {
            return false;
        }
    }
}
