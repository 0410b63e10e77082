package org.biocj.io.wobbegong;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Files on a web server. */
final class HttpSource implements Source {
    private final String base;
    private final String query;
    private final HttpRequests requests;

    /** The ETag, or else the date, with which each file was first sent. */
    private final Map<String, String> versions = new ConcurrentHashMap<>();

    HttpSource(URI folder, Duration timeout) {
        if (!String.valueOf(folder.getScheme()).matches("(?i)https?") || folder.getRawAuthority() == null) {
            throw new IllegalArgumentException(
                    "open: " + withoutSecrets(folder.toString()) + " is not an http or https address");
        }
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("open: the time-out is " + timeout + ", but must be positive");
        }
        String authority = folder.getRawAuthority();
        int at = authority.lastIndexOf('@');
        base = folder.getScheme() + "://" + authority.substring(at + 1)
                + folder.getRawPath().replaceFirst("/*$", "/");
        query = folder.getRawQuery() == null ? "" : "?" + folder.getRawQuery();
        int timeoutMillis = timeout.compareTo(Duration.ofMillis(Integer.MAX_VALUE)) > 0
                ? Integer.MAX_VALUE
                : (int) Math.max(1, timeout.toMillis());
        requests = new HttpRequests(at < 0 ? null : basic(authority.substring(0, at)), timeoutMillis);
    }

    private static String basic(String userInfo) {
        // In an address, unlike in a form, a plus is no space.
        String plain = URLDecoder.decode(userInfo.replace("+", "%2B"), StandardCharsets.UTF_8);
        String pair = userInfo.contains(":") ? plain : plain + ":";
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
    }

    private static String withoutSecrets(String address) {
        return address.replaceFirst("[?#].*", "").replaceFirst("[^/]*@", "");
    }

    /** Without the password and the query, which may hold a token. */
    @Override
    public String locate(String path) {
        return base + path;
    }

    @Override
    public InputStream open(String path) throws IOException {
        HttpURLConnection connection = request(path, null);
        if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
            throw refusal(connection);
        }
        requireUnchanged(path, connection);
        return connection.getInputStream();
    }

    @Override
    public byte[] read(String path, long start, int length) throws IOException {
        if (length == 0) {
            return new byte[0];
        }
        String range = start + "-" + (start + length - 1);
        HttpURLConnection connection = request(path, range);
        int status = connection.getResponseCode();
        if (status != HttpURLConnection.HTTP_OK && status != HttpURLConnection.HTTP_PARTIAL) {
            throw refusal(connection);
        }
        requireUnchanged(path, connection);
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

    /**
     * A file that is sent for the first time has nothing to be compared with, so those seen before are asked for again. An
     * ETag may depend on the content alone, and then a new site can have the old top summary.
     */
    private void requireUnchanged(String path, HttpURLConnection answer) throws IOException {
        String version = version(answer);
        try {
            if (version != null && !versions.containsKey(path)) {
                for (String seen : versions.keySet()) {
                    if (seen.equals(Summary.FILE) || !path.endsWith(Summary.FILE)) {
                        askAgain(seen);
                    }
                }
            }
            if (version != null && !version.equals(versions.computeIfAbsent(path, unseen -> version))) {
                throw Source.changed();
            }
        } catch (IOException e) {
            answer.disconnect();
            throw e;
        }
    }

    /** By GET, since a signed address may allow no HEAD. */
    private void askAgain(String path) throws IOException {
        HttpURLConnection connection = request(path, "0-0");
        if (connection.getResponseCode() >= HttpURLConnection.HTTP_MULT_CHOICE) {
            throw refusal(connection);
        }
        String version = version(connection);
        connection.getInputStream().close();
        if (version != null && !version.equals(versions.get(path))) {
            throw Source.changed();
        }
    }

    private static @Nullable String version(HttpURLConnection answer) {
        String tag = answer.getHeaderField("ETag");
        return tag == null ? answer.getHeaderField("Last-Modified") : tag.replaceFirst("^W/", "");
    }

    private HttpURLConnection request(String path, @Nullable String range) throws IOException {
        return requests.get(URI.create(base + path + query).toURL(), range);
    }

    private static IOException refusal(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        String moved = connection.getHeaderField("Location");
        String pause = connection.getHeaderField("Retry-After");
        connection.disconnect();
        return new IOException("the server answered with status " + status
                + (pause == null ? "" : ", and Retry-After: " + Text.fit(pause, 40))
                + (moved == null ? "" : ", pointing to " + Text.fit(withoutSecrets(moved), 200)));
    }
}
