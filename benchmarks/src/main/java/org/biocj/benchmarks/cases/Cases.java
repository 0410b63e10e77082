package org.biocj.benchmarks.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;

/** Times the chosen cases on one folder of inputs. sections/cases.R tells the arguments and the timing. */
public final class Cases {
    /** What of a result goes into the checksum. It is not timed. */
    interface View<T> {
        Object of(T result) throws Exception;
    }

    private final Pattern chosen;
    private final double seconds;
    private final Path inputs;
    private final Path outputs;
    private final Map<String, Object> loaded = new HashMap<>();

    private Cases(Pattern chosen, double seconds, Path scratch, Path inputs) throws IOException {
        this.chosen = chosen;
        this.seconds = seconds;
        this.inputs = inputs;
        this.outputs =
                Files.createDirectories(scratch.resolve(inputs.getFileName()).resolve("BiocJ"));
    }

    /** Prints a line for each case and folder. */
    public static void main(String[] arguments) throws IOException {
        for (String folder : List.of(arguments).subList(4, arguments.length)) {
            Cases cases = new Cases(
                    Pattern.compile(arguments[1]),
                    Double.parseDouble(arguments[2]),
                    Path.of(arguments[3]),
                    Path.of(folder));
            if (arguments[0].equals("tables")) {
                cases.readAndWrite("frame.csv", "reads.bed", "frame.jsonl", "frame.arrow");
                cases.readOnly("counts.csv", "sce-biocj.rds");
            } else if (arguments[0].equals("vcf")) {
                new VcfCases(cases).run();
            } else if (arguments[0].equals("ranges")) {
                new RangeCases(cases).run();
            } else if (arguments[0].equals("reads")) {
                ReadCases.run(cases);
            } else if (arguments[0].equals("sequences")) {
                new SequenceCases(cases).run();
            } else {
                new Wide(cases).run();
            }
        }
    }

    static Object read(Path file) throws IOException {
        FormatOptions options = FormatOptions.defaults().withAssaysInMemory();
        boolean isMatrix = file.endsWith("counts.csv") || file.endsWith("dense.csv");
        return Formats.read(file, Object.class, isMatrix ? options.withSetting("as", "matrix") : options);
    }

    Path path(String name) {
        return inputs.resolve(name);
    }

    /** A value that is made once, in a case's first call, which is not timed. */
    <T> T cached(String key, Class<T> type, Callable<? extends T> make) throws Exception {
        if (!loaded.containsKey(key)) {
            loaded.put(key, make.call());
        }
        return type.cast(loaded.get(key));
    }

    <T> T input(String name, Class<T> type) throws Exception {
        return cached(name, type, () -> type.cast(read(path(name))));
    }

    /** Frees the inputs and the cached values. */
    void forget() {
        loaded.clear();
    }

    void readOnly(String... names) {
        for (String name : names) {
            time("read " + name, () -> read(path(name)));
        }
    }

    void readAndWrite(String... names) {
        for (String name : names) {
            readOnly(name);
            time("write " + name, () -> write(input(name, Object.class), name));
            forget();
        }
    }

    Path write(Object value, String name) throws IOException {
        // The formats that are folders have no ending of their own.
        FormatOptions options = Files.isDirectory(path(name))
                ? FormatOptions.defaults().withFormat(name.substring(name.indexOf('.') + 1))
                : FormatOptions.defaults();
        Formats.write(value, outputs.resolve(name), options);
        return outputs.resolve(name);
    }

    void time(String name, Callable<Object> work) {
        time(name, work, result -> result);
    }

    <T> void time(String name, Callable<T> work, View<T> compared) {
        if (!chosen.matcher(name).find()) {
            return;
        }
        String found = "NA\tNA";
        try {
            Object result = compared.of(work.call());
            String check = result instanceof Path ? result.toString() : Double.toString(Checksum.of(result));
            found = milliseconds(work) + "\t" + check;
        } catch (Exception e) {
            System.err.println(name + ": " + e);
        }
        System.out.println(inputs.getFileName() + "\t" + name + "\tBiocJ\t" + found);
    }

    private double milliseconds(Callable<?> work) throws Exception {
        List<Double> times = new ArrayList<>();
        for (double spent = 0; times.isEmpty() || spent < seconds * (times.size() < 3 ? 4 : 1); ) {
            long start = System.nanoTime();
            // Kept, so that the compiler cannot drop the work.
            loaded.put("result", work.call());
            double time = (System.nanoTime() - start) / 1e9;
            loaded.remove("result");
            times.add(time);
            spent += time;
        }
        return 1000
                * DoubleList.copyOf(times.subList(times.size() / 2, times.size()))
                        .median();
    }
}
