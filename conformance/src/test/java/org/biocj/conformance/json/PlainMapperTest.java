package org.biocj.conformance.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.ser.impl.UnknownSerializer;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.conformance.Project;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.rds.RObject;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.utils.Column;
import org.biocj.utils.Extensible;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.NotABean;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;

/** Without our module, Jackson must not take a stray isX() or getX() for all that a value holds. */
class PlainMapperTest {
    private static final ObjectMapper PLAIN = new ObjectMapper();

    @Test
    void noValueClassLooksLikeABean() throws IOException, ClassNotFoundException {
        List<Class<?>> kinds = List.of(
                Column.class, Extensible.class, Subscript.class, Names.class, RNode.class, RFile.class, RObject.class);
        List<String> beans = new ArrayList<>();
        int checked = 0;
        for (String name : classNames()) {
            Class<?> type = Class.forName(name, false, getClass().getClassLoader());
            if (!type.isRecord() && kinds.stream().anyMatch(kind -> kind.isAssignableFrom(type))) {
                checked++;
                JsonSerializer<?> found = PLAIN.getSerializerProviderInstance().findValueSerializer(type);
                boolean refuses = found instanceof UnknownSerializer || NotABean.class.isAssignableFrom(type);
                if (!refuses && !Modifier.isAbstract(type.getModifiers()) && !type.isAnonymousClass()) {
                    beans.add(name);
                }
            }
        }
        assertThat(checked).isGreaterThan(50);
        assertThat(beans).isEmpty();
    }

    @Test
    void valuesAreRefused() {
        ObjectMapper lenient = new ObjectMapper().disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);
        Matrix dense = DenseMatrix.of(1, 1, IntegerList.of(1));
        for (Object value : List.of(
                dense,
                dense.lazy().transpose(),
                SparseMatrix.copyOf(dense),
                Positions.range(1, 0, 1),
                Names.of("a"),
                BiocFrame.empty(1),
                RString.of("a"),
                Factor.of("a"),
                NamedList.of(1),
                CompressedList.copyOf(List.of(IntegerList.of(1))))) {
            assertThatThrownBy(() -> lenient.writeValueAsString(value))
                    .isInstanceOf(JsonMappingException.class)
                    .hasMessageContaining("add connector-json");
        }
    }

    private static List<String> classNames() throws IOException {
        List<String> names = new ArrayList<>();
        for (String module : List.of(
                "biocutils",
                "biocframe",
                "compressedlists",
                "matrices",
                "ranges",
                "sequences",
                "experiments",
                "rds-bridge",
                "connectors/hdf5",
                "connectors/wobbegong",
                "singlecell")) {
            Path classes = Project.ROOT.resolve(module).resolve("target/classes");
            try (Stream<Path> files = Files.walk(classes.resolve("org"))) {
                files.map(file -> classes.relativize(file).toString())
                        .filter(file -> file.endsWith(".class"))
                        .forEach(file -> names.add(file.replace(".class", "").replaceAll("[/\\\\]", ".")));
            }
        }
        return names;
    }
}
