package org.biocj.io.wobbegong;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Objects;
import java.util.Set;
import org.biocj.utils.parallel.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * Gets a server's last word on a request, through redirects and busy spells. HttpURLConnection is used because its
 * time-out, unlike HttpClient's, covers the body too; but it follows no 308, so all redirects are followed here.
 */
record HttpRequests(@Nullable String credentials, int timeoutMillis) {
    private static final Set<Integer> MOVED = Set.of(300, 301, 302, 303, 307, 308);
    private static final Set<Integer> BUSY = Set.of(429, 503);
    private static final int MAX_REDIRECTS = 20;
    private static final int MAX_RETRIES = 4;
    private static final long FIRST_PAUSE_MILLIS = 250;

    /** The answer, of any status, for a range such as {@code 0-9} or else the whole file. */
    HttpURLConnection get(URL address, @Nullable String range) throws IOException {
        long patience = timeoutMillis;
        for (int retry = 0; ; retry++) {
            HttpURLConnection answer = follow(address, range);
            if (!BUSY.contains(answer.getResponseCode()) || retry == MAX_RETRIES) {
                return answer;
            }
            long pause = Math.max(requestedPause(answer), FIRST_PAUSE_MILLIS << retry);
            if (pause > patience) {
                return answer;
            }
            patience -= pause;
            answer.disconnect();
            try {
                Thread.sleep(pause);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
    }

    /** In milliseconds. A date counts from the server's own clock, which may differ from ours. */
    private static long requestedPause(HttpURLConnection answer) {
        String after = Objects.requireNonNullElse(answer.getHeaderField("Retry-After"), "")
                .strip();
        return after.matches("[0-9]+")
                ? (long) (1000 * Double.parseDouble(after))
                : answer.getHeaderFieldDate("Retry-After", 0)
                        - answer.getHeaderFieldDate("Date", System.currentTimeMillis());
    }

    private HttpURLConnection follow(URL first, @Nullable String range) throws IOException {
        URL address = first;
        boolean isHome = true;
        for (int redirects = 0; ; redirects++) {
            HttpURLConnection answer = open(address, range, isHome);
            boolean isMoved = MOVED.contains(answer.getResponseCode());
            String location = answer.getHeaderField("Location");
            if (!isMoved || location == null || redirects == MAX_REDIRECTS || leavesProtocol(location, first)) {
                return answer;
            }
            answer.disconnect();
            address = new URL(address, location);
            isHome &= address.getHost().equalsIgnoreCase(first.getHost()) && port(address) == port(first);
        }
    }

    private static boolean leavesProtocol(String location, URL from) {
        try {
            return !new URL(from, location).getProtocol().equals(from.getProtocol());
        } catch (MalformedURLException unknown) {
            return true;
        }
    }

    private static int port(URL address) {
        return address.getPort() < 0 ? address.getDefaultPort() : address.getPort();
    }

    private HttpURLConnection open(URL address, @Nullable String range, boolean isHome) throws IOException {
        Pipeline.checkInterruption();
        HttpURLConnection connection = (HttpURLConnection) address.openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(timeoutMillis);
        connection.setReadTimeout(timeoutMillis);
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Accept-Encoding", "identity");
        if (range != null) {
            connection.setRequestProperty("Range", "bytes=" + range);
        }
        if (credentials != null && isHome) {
            connection.setRequestProperty("Authorization", credentials);
        }
        return connection;
    }
}
