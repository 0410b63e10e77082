package org.biocj.conformance.wobbegong;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.biocj.frame.BiocFrame;
import org.biocj.io.wobbegong.Wobbegong;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Redirects, and servers that are busy. */
class DetoursTest {
    @TempDir
    Path root;

    private Server server;
    private Wobbegong site;

    @BeforeEach
    void serve() throws IOException {
        BiocFrame frame = BiocFrame.builder().column("n", IntegerList.of(1)).build();
        Formats.write(frame, root.resolve("site"), FormatOptions.defaults().withFormat("wobbegong"));
        server = new Server(root, Server.Manner.GOOD);
        site = Wobbegong.open(URI.create(server.address("site").toString().replace("//", "//a:b@")));
        server.credentials.clear();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void answerFirst(int times, int status, String header, String value) {
        server.detours.addAll(Collections.nCopies(times, new Server.Detour(status, Map.of(header, value))));
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void aRedirectKeepsTheRangeAndOnlyAtHomeThePassword(int status) throws IOException {
        try (Server other = new Server(root, Server.Manner.GOOD)) {
            answerFirst(1, status, "Location", "../moved");
            answerFirst(1, status, "Location", other.address("site/content").toString());
            assertThat(site.column("n")).isEqualTo(IntegerList.of(1));
            assertThat(server.credentials).hasSize(2);
            assertThat(other.ranges).hasSize(1);
            assertThat(other.credentials).isEmpty();
        }
    }

    @Test
    void anotherProtocolIsNotFollowed() {
        answerFirst(1, 308, "Location", root.resolve("site/content").toUri().toString());
        assertThatThrownBy(() -> site.column("n")).hasMessageContaining("status 308, pointing to file:");
    }

    @Test
    void aRingOfRedirectsEnds() {
        answerFirst(22, 308, "Location", "content");
        assertThatThrownBy(() -> site.column("n")).hasMessageContaining("status 308");
        assertThat(server.detours).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"429 | 0", "503 | Sun, 06 Nov 1994 08:49:37 GMT", "503 | soon"})
    void aBusyServerIsAskedAgain(int status, String after) throws IOException {
        answerFirst(1, status, "Retry-After", after);
        assertThat(site.column("n")).isEqualTo(IntegerList.of(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"31", "99999999999999999999", "Fri, 01 Jan 2100 00:00:00 GMT"})
    void aPauseBeyondTheTimeOutIsAnError(String after) {
        answerFirst(1, 429, "Retry-After", after);
        assertThatThrownBy(() -> site.column("n")).hasMessageContaining("status 429, and Retry-After: " + after);
    }

    @Test
    void thePausesShareTheTimeOut() throws IOException {
        Wobbegong hasty = Wobbegong.open(server.address("site"), Duration.ofMillis(1900));
        answerFirst(2, 503, "Retry-After", "1");
        assertThatThrownBy(() -> hasty.column("n")).hasMessageContaining("status 503");
        assertThat(server.detours).isEmpty();
    }

    @Test
    void anInterruptEndsAPause() throws InterruptedException {
        answerFirst(1, 503, "Retry-After", "29");
        FutureTask<Object> read = new FutureTask<>(() -> site.column("n"));
        Thread reader = new Thread(read);
        reader.start();
        while (reader.isAlive() && reader.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(5);
        }
        reader.interrupt();
        assertThatThrownBy(() -> read.get(20, TimeUnit.SECONDS)).hasMessageContaining("interrupted");
    }
}
