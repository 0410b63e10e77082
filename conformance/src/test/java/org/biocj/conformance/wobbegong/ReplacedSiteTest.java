package org.biocj.conformance.wobbegong;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.io.wobbegong.Wobbegong;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server's ETags depend on the content alone, as those of object stores do. */
class ReplacedSiteTest {
    @TempDir
    Path root;

    private void write(String gene, int count) throws IOException {
        Formats.write(
                SingleCellExperiment.of("counts", DenseMatrix.of(1, 1, IntegerList.of(count)))
                        .withRowNames(Names.of(gene)),
                root.resolve("site"),
                FormatOptions.defaults().withFormat("wobbegong"));
    }

    @Test
    void theNewValuesNeverComeUnderTheOldNames() throws IOException {
        write("CD4", 1);
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                byte[] file = Files.readAllBytes(
                        root.resolve(exchange.getRequestURI().getPath().substring(1)));
                exchange.getResponseHeaders().add("ETag", "\"" + Arrays.hashCode(file) + "\"");
                exchange.sendResponseHeaders(200, file.length);
                exchange.getResponseBody().write(file);
            }
        });
        server.start();
        try {
            URI site = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/site");
            Matrix used = Wobbegong.open(site).experiment().assay("counts");
            Matrix unused = Wobbegong.open(site).experiment().assay("counts");
            assertThat(used.get(0, 0)).isEqualTo(1);
            write("CD8", 2);

            for (Matrix early : List.of(used, unused)) {
                assertThat(Problem.of(catchThrowable(() -> early.get(0, 0))).kind())
                        .isEqualTo(Problem.Kind.DAMAGE);
            }
        } finally {
            server.stop(0);
        }
    }
}
