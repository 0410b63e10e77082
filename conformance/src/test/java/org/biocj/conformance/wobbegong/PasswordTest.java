package org.biocj.conformance.wobbegong;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.biocj.frame.BiocFrame;
import org.biocj.io.wobbegong.Wobbegong;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A password in an address goes to its server, and nowhere else. */
class PasswordTest {
    @TempDir
    Path root;

    @BeforeEach
    void store() throws IOException {
        BiocFrame frame = BiocFrame.builder().column("n", IntegerList.of(1)).build();
        Formats.write(frame, root.resolve("site"), FormatOptions.defaults().withFormat("wobbegong"));
    }

    private static URI signed(URI address) {
        return URI.create(address.toString().replace("//", "//Aladdin:open%20sesame@"));
    }

    @Test
    void isSentButNeverShown() throws IOException {
        try (Server server = new Server(root, Server.Manner.GOOD)) {
            assertThat(Wobbegong.open(signed(server.address("site"))).toString())
                    .doesNotContain("sesame");
            // The example of RFC 7617.
            assertThat(server.credentials).containsExactly("Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");
            assertThatThrownBy(() -> Wobbegong.open(signed(server.address("none"))))
                    .hasMessageContaining("404")
                    .hasMessageNotContaining("sesame");
            URI wrongScheme = URI.create("x" + signed(server.address("site?token=t0ken")));
            assertThatThrownBy(() -> Wobbegong.open(wrongScheme))
                    .hasMessageContaining("not an http or https address")
                    .hasMessageNotContainingAny("sesame", "t0ken");
        }
    }

    @Test
    void doesNotFollowARedirectToAnotherServer() throws IOException {
        try (Server first = new Server(root, Server.Manner.GOOD);
                Server second = new Server(root, Server.Manner.GOOD)) {
            first.movedTo = second;
            assertThat(Wobbegong.open(signed(first.address("site"))).column("n"))
                    .isEqualTo(IntegerList.of(1));
            assertThat(first.credentials).isNotEmpty();
            assertThat(second.credentials).isEmpty();
        }
    }
}
