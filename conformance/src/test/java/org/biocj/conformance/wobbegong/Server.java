package org.biocj.conformance.wobbegong;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Serves a folder on the loopback address, and answers range requests well or badly. */
final class Server implements AutoCloseable {
    enum Manner {
        GOOD,
        IGNORES_RANGE,
        WRONG_RANGE,
        SHORT,
        FAILS,
        SILENT,
        STALLS
    }

    record Detour(int status, Map<String, String> headers) {}

    final List<String> ranges = new CopyOnWriteArrayList<>();
    final List<String> credentials = new CopyOnWriteArrayList<>();

    /** Answers that are given first, one to a request. */
    final Queue<Detour> detours = new ConcurrentLinkedQueue<>();

    volatile Server movedTo;
    private final Path root;
    private final Manner manner;
    private final HttpServer server;

    Server(Path root, Manner manner) throws IOException {
        this.root = root;
        this.manner = manner;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    URI address(String folder) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + folder);
    }

    private void answer(HttpExchange exchange) throws IOException {
        Path file = root.resolve(exchange.getRequestURI().getPath().substring(1));
        String range = exchange.getRequestHeaders().getFirst("Range");
        credentials.addAll(exchange.getRequestHeaders().getOrDefault("Authorization", List.of()));
        Detour detour = detours.poll();
        if (detour != null) {
            detour.headers().forEach(exchange.getResponseHeaders()::add);
            send(exchange, detour.status(), new byte[1]);
        } else if (movedTo != null) {
            exchange.getResponseHeaders()
                    .add(
                            "Location",
                            movedTo.address(root.relativize(file).toString()).toString());
            send(exchange, 302, new byte[1]);
        } else if (!Files.isRegularFile(file)) {
            send(exchange, 404, new byte[1]);
        } else if (range == null || manner == Manner.IGNORES_RANGE) {
            send(exchange, 200, Files.readAllBytes(file));
        } else if (manner != Manner.SILENT) {
            ranges.add(root.relativize(file) + " " + range);
            answerRange(exchange, Files.readAllBytes(file), range.split("[=-]", -1));
        }
    }

    private void answerRange(HttpExchange exchange, byte[] bytes, String[] range) throws IOException {
        int start = Integer.parseInt(range[1]) + (manner == Manner.WRONG_RANGE ? 1 : 0);
        int end = Integer.parseInt(range[2]) - (manner == Manner.SHORT ? 1 : 0);
        exchange.getResponseHeaders().add("Content-Range", "bytes " + start + "-" + end + "/" + bytes.length);
        if (manner == Manner.STALLS) {
            exchange.sendResponseHeaders(206, end - start + 1L);
            exchange.getResponseBody().write(bytes[start]);
            exchange.getResponseBody().flush();
        } else {
            send(exchange, manner == Manner.FAILS ? 503 : 206, Arrays.copyOfRange(bytes, start, end + 1));
        }
    }

    private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
