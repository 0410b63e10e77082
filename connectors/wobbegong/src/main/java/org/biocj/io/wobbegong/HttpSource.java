package org.biocj.io.wobbegong;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import org.biocj.utils.internal.Text;

/** Files on a web server. HttpURLConnection is used because its time-out, unlike HttpClient's, covers the body too. */
final class HttpSource implements Source {
    private final String base;
    private final String query;
    private final int timeoutMillis;

    HttpSource(URI folder, Duration timeout) {
        if (!String.valueOf(folder.getScheme()).matches("(?i)https?") || folder.getRawAuthority() == null) {
            throw new IllegalArgumentException("open: " + folder + " is not an http or https address");
        }
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("open: the time-out is " + timeout + ", but must be positive");
        }
        base = folder.getScheme() + "://" + folder.getRawAuthority()
                + folder.getRawPath().replaceFirst("/*$", "/");
        query = folder.getRawQuery() == null ? "" : "?" + folder.getRawQuery();
        timeoutMillis = timeout.compareTo(Duration.ofMillis(Integer.MAX_VALUE)) > 0
                ? Integer.MAX_VALUE
                : (int) Math.max(1, timeout.toMillis());
    }

    /** Without the query, which may hold a token. */
    @Override
    public String locate(String path) {
        return base + path;
    }

    @Override
    public InputStream open(String path) throws IOException {
        HttpURLConnection connection = request(path);
        if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
            throw refusal(connection);
        }
        return connection.getInputStream();
    }

    @Override
    public byte[] read(String path, long start, int length) throws IOException {
        if (length == 0) {
            return new byte[0];
        }
        String range = start + "-" + (start + length - 1);
        HttpURLConnection connection = request(path);
        connection.setRequestProperty("Range", "bytes=" + range);
        int status = connection.getResponseCode();
        if (status != HttpURLConnection.HTTP_OK && status != HttpURLConnection.HTTP_PARTIAL) {
            throw refusal(connection);
        }
        try (InputStream body = connection.getInputStream()) {
            if (status == HttpURLConnection.HTTP_OK) {
                // The server ignores Range, and sends the whole file.
                body.skipNBytes(start);
            } else {
                String sent = Objects.requireNonNullElse(connection.getHeaderField("Content-Range"), "no range");
                if (!sent.toLowerCase(Locale.ROOT).startsWith("bytes " + start + "-")) {
                    throw new IOException("asked for bytes " + range + ", but the server sent " + Text.fit(sent, 60));
                }
            }
            return body.readNBytes(length);
        } catch (EOFException endsBeforeStart) {
            return new byte[0];
        }
    }

    private HttpURLConnection request(String path) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(base + path + query).toURL().openConnection();
        connection.setConnectTimeout(timeoutMillis);
        connection.setReadTimeout(timeoutMillis);
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Accept-Encoding", "identity");
        return connection;
    }

    private static IOException refusal(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        String moved = connection.getHeaderField("Location");
        connection.disconnect();
        return new IOException("the server answered with status " + status
                + (moved == null ? "" : ", pointing to " + Text.fit(moved, 200)));
    }
}
