package org.biocj.spark;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.spark.TaskContext;

/**
 * The scheme "remote": local folders that the connector can reach only through Hadoop. It notes what is opened. Below a
 * folder called "flaky", the first attempt of each task fails: on opening a file, or once it has written a whole one.
 */
public final class RemoteFileSystem extends RawLocalFileSystem {
    static final java.nio.file.Path EVENTS = java.nio.file.Path.of(System.getenv("SPARK_HOME"), "events.log");

    static String of(java.nio.file.Path local) {
        return "remote:" + local;
    }

    @Override
    public URI getUri() {
        return URI.create("remote:///");
    }

    @Override
    public String getScheme() {
        return "remote";
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {}

    @Override
    public FSDataInputStream open(Path path, int bufferSize) throws IOException {
        note("open", path);
        failOnce(path);
        return super.open(path, bufferSize);
    }

    @Override
    protected OutputStream createOutputStreamWithMode(Path path, boolean append, FsPermission permission)
            throws IOException {
        return new FilterOutputStream(super.createOutputStreamWithMode(path, append, permission)) {
            @Override
            public void close() throws IOException {
                super.close();
                failOnce(path);
            }
        };
    }

    private static void failOnce(Path path) throws IOException {
        if (path.toString().contains("/flaky/")
                && TaskContext.get() != null
                && TaskContext.get().attemptNumber() == 0) {
            note("fail", path);
            throw new IOException("the connection was lost");
        }
    }

    private static void note(String event, Path path) throws IOException {
        Files.writeString(
                EVENTS, event + " " + path.getName() + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
