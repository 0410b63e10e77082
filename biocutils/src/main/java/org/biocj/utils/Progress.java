package org.biocj.utils;

/** Hears how far long work has come. It is called on the thread that asked for the work, many times a second. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = (task, done, total) -> {};

    /**
     * One report.
     *
     * @param task what is being done, such as "reading"
     * @param done how much of it is done, in the task's own unit; bytes for files
     * @param total how much there is, or -1 if that is not known
     */
    void update(String task, long done, long total);
}
